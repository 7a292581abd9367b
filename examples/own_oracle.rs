//! Any yes/no test becomes a search. This one compares weight distributions, which decides
//! equivalence for binary codes of dimension 2. Where such a test errs with a "yes", the search
//! ends in an error and never in a false certificate.

use equicode_std::{Error, Kind, Matrix, Query, RuntimeField, Verdict, solve_with};

/// The sorted weights of the three nonzero words.
fn weights(code: &Matrix) -> [u32; 3] {
    let (first, second) = (code.row(0), code.row(1));
    let sum = first.iter().zip(second).map(|(a, b)| a ^ b);
    let mut weights = [first.iter().sum(), second.iter().sum(), sum.sum()];
    weights.sort_unstable();
    weights
}

fn oracle(query: &Query<'_>) -> Result<bool, Error> {
    if query.rows() != 2 {
        return Err(Error::OracleFailed);
    }
    let [left, right] = Matrix::from_query(query)?;
    let answer = weights(&left) == weights(&right);
    println!("{:?} and {:?}: {answer}", weights(&left), weights(&right));
    Ok(answer)
}

fn main() -> Result<(), Error> {
    let field = RuntimeField::new(2)?;
    let g = Matrix::from_rows(&field, &[[1, 1, 0, 0, 1], [0, 0, 1, 1, 1]])?;
    let f = Matrix::from_rows(&field, &[[1, 1, 0, 1, 1], [0, 1, 1, 0, 1]])?;

    let report = solve_with(&g, &f, Kind::Permutation, &mut oracle)?;
    assert_eq!(report.verdict(), Verdict::Equivalent);
    println!("{:?}", report.certificate().map(|certificate| certificate.permutation()));
    Ok(())
}

//! Sizes and the field chosen at run time.

use equicode_std::{Error, Kind, Matrix, RuntimeField, solve};

fn main() -> Result<(), Error> {
    let field = RuntimeField::new(9)?;
    let g = Matrix::from_rows(&field, &[[1, 0, 1, 1, 4], [0, 1, 1, 3, 7]])?;
    let f = g.scrambled(Kind::Semilinear, 4);
    let report = solve(&g, &f, Kind::Semilinear)?;
    println!("{:?}", report.certificate().expect("a scrambled copy is equivalent"));
    Ok(())
}

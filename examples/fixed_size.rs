//! Sizes and the field fixed at compile time. Nothing here needs `std` but the printing.

use equicode_core::{Backtrack, Certificate, Error, Kind, Matrix, PrimeField, Verdict, Workspace};

fn main() -> Result<(), Error> {
    let g = Matrix::<PrimeField<5>, 2, 5>::new([[1, 0, 1, 1, 2], [0, 1, 1, 2, 0]]);
    let f = Matrix::new([[3, 1, 0, 2, 0], [4, 0, 1, 2, 3]]);

    let mut oracle = Backtrack::<PrimeField<5>, 2, 5>::new(10_000);
    let mut certificate = Certificate::new();
    let report = Workspace::new().solve(&g, &f, Kind::Linear, &mut oracle, &mut certificate)?;

    assert_eq!(report.verdict(), Verdict::Equivalent);
    println!("{certificate:?}");
    Ok(())
}

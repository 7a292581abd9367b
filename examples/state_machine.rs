//! The search driven by hand. Between `query` and `answer` it only waits, so the bit can come from
//! a serial line, an async task or another machine.

use equicode_std::{Backtrack, Error, Kind, Matrix, Oracle, RuntimeField, Workspace};

fn main() -> Result<(), Error> {
    let g = Matrix::random(&RuntimeField::new(7)?, 3, 8, 1)?;
    let f = g.scrambled(Kind::Linear, 2);

    let mut elsewhere = Backtrack::new(100_000);
    let mut workspace = Workspace::new();
    let mut reduction = workspace.start(&g, &f, Kind::Linear)?;
    while let Some(query) = reduction.query() {
        let bit = elsewhere.decide(&query)?;
        println!("{:?}", reduction.answer(bit)?);
    }

    let report = reduction.finish()?;
    println!("{:?}", report.certificate().expect("a scrambled copy is equivalent"));
    Ok(())
}

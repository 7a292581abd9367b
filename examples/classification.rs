//! Classifies the binary [6,3] codes, and proves the list complete with the mass formula.

use equicode_solver::{Error, Kind, Matrix, RuntimeField, Solver};

fn main() -> Result<(), Error> {
    // Every code is equivalent to some (I | A). The nine bits of a number are the entries of A.
    let field = RuntimeField::new(2)?;
    let systematic = |bits: u32| {
        let row = |i: u32| (0..6).map(move |j| (1 << i | bits >> (3 * i) << 3) >> j & 1);
        Matrix::new(&field, 3, 6, (0..3).flat_map(row).collect())
    };
    let codes: Vec<Matrix> = (0..1 << 9).map(systematic).collect::<Result<_, _>>()?;

    let classes = Solver::new().classify(codes.into_iter(), Kind::Permutation, |_| {})?;
    for class in &classes {
        println!("{}: group of order {}", class.key(), class.order());
    }

    // A class holds 6! / |group| codes, and GF(2)⁶ has 1395 subspaces of dimension 3.
    let sizes = classes.iter().map(|class| class.order().to_u128().map(|order| 720 / order));
    assert_eq!(sizes.sum::<Option<u128>>(), Some(1395));
    println!("{} classes", classes.len());
    Ok(())
}

//! The automorphism groups of the hexacode.

use equicode_solver::{Error, Kind, Matrix, RuntimeField, Solver};

fn main() -> Result<(), Error> {
    let rows = [[1, 0, 0, 1, 2, 2], [0, 1, 0, 2, 1, 2], [0, 0, 1, 2, 2, 1]];
    let hexacode = Matrix::from_rows(&RuntimeField::new(4)?, &rows)?;

    for (kind, published_order) in [(Kind::Linear, 1080), (Kind::Semilinear, 2160)] {
        let group = Solver::new().automorphism_group(&hexacode, kind)?;
        println!("{kind}: order {}, orbits {:?}", group.order(), group.orbits());
        group.generators().iter().for_each(|generator| println!("  {generator:?}"));
        assert_eq!(group.order().to_u128(), Some(published_order));
    }
    Ok(())
}

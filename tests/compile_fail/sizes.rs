use equicode_core::{Kind, Matrix, PrimeField, Verifier, Workspace};

type Gf2 = PrimeField<2>;

fn main() {
    Matrix::<Gf2, 1, 1>::zero();
    Matrix::<Gf2, 0, 3>::zero(); //~ at least one row and one column
    Matrix::<Gf2, 1, 0>::zero(); //~ at least one row and one column

    let _: Option<Verifier<Gf2, 1, 1024>> = None;
    let _: Option<Verifier<Gf2, 1, 1025>> = None; //~ E0277

    let (g, mut workspace) = (Matrix::<Gf2, 1, 2>::zero(), Workspace::<Gf2, 1, 2>::new());
    let _ = workspace.start(&g, &Matrix::<Gf2, 1, 2>::zero(), Kind::Linear);
    let _ = workspace.start(&g, &Matrix::<Gf2, 1, 3>::zero(), Kind::Linear); //~ E0277
    let _ = workspace.start(&g, &Matrix::<PrimeField<3>, 1, 2>::zero(), Kind::Linear); //~ E0277
}

use equicode_core::{ExtensionField, Matrix, PrimeField};

fn main() {
    PrimeField::<251>::new();
    PrimeField::<6>::new(); //~ must be prime
    PrimeField::<1>::new(); //~ must be prime
    PrimeField::<257>::new(); //~ too narrow
    Matrix::<PrimeField<9>, 1, 1>::new([[1]]); //~ must be prime

    ExtensionField::<2, 8>::new();
    ExtensionField::<4, 2>::new(); //~ must be prime
    ExtensionField::<5, 1>::new(); //~ degree 2 or more
    ExtensionField::<2, 9>::new(); //~ too narrow
    ExtensionField::<2, 17, u32>::new(); //~ too large for its tables
}

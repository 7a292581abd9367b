use equicode_core::{PrimeField, QueryBuffer};

fn main() {
    QueryBuffer::<PrimeField<2>, 2, 13>::for_lean::<7, 1>();
    QueryBuffer::<PrimeField<2>, 2, 12>::for_lean::<7, 1>(); //~ too small for its job

    QueryBuffer::<PrimeField<2>, 2, 35>::for_paper::<7, 1>();
    QueryBuffer::<PrimeField<2>, 2, 34>::for_paper::<7, 1>(); //~ too small for its job
}

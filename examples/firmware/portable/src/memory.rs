//! Holds the manual's table of memory to the real sizes of the types, on every target built.

use equicode_core::{
    Backtrack, Certificate, FixedField, Matrix, PrimeField, QueryBuffer, Shape, Sizes, Verifier,
    Workspace,
};

const _: () = {
    check::<PrimeField<2>, 12, 24>();
    check::<PrimeField<127>, 9, 5>();
    check::<PrimeField<65521, u16>, 31, 70>();
};

const fn check<F: FixedField, const K: usize, const N: usize>()
where
    Shape<K, N>: Sizes<F::Element>,
{
    let (e, w) = (size_of::<F::Element>(), size_of::<usize>());
    let wider = if K > N { K } else { N };
    takes::<Matrix<F, K, N>>(e * K * N);
    takes::<Certificate<F, K, N>>(e * (K * K + N) + w * N + 4);
    takes::<Verifier<F, K, N>>(e * K * (K + N));
    takes::<Workspace<F, K, N>>(
        e * (K * (K + N + wider) + 2 * (K + N)) + w * (10 * K + 15 * N + 1) + 24 * N,
    );
    takes::<Backtrack<F, K, N>>(
        2 * e * (K * N + K + N) + w * (5 * K + 2 * N) + 4 * (K * N + 2 * K + 6 * N) + 8,
    );
    takes::<QueryBuffer<F, K, N>>(2 * (e * K * N + w));
}

const fn takes<T>(bytes: usize) {
    const PADDING: usize = 16;
    assert!(
        bytes <= size_of::<T>() && size_of::<T>() < bytes + PADDING,
        "update docs/embedding.md"
    );
}

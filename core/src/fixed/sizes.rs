//! All of the typenum bounds. Stable Rust rejects `[T; K * N]`, so K and N are mapped to types and
//! multiplied there. The lengths mirror the `*_scratch` functions, and are checked against them.

use crate::Element;
use crate::scratch::{Scratch, ScratchSize};
use const_default::ConstDefault;
use core::ops::{Add, Mul};
use generic_array::{ArrayLength, GenericArray};
use typenum::{Const, Max, Maximum, Prod, Sum, ToUInt, U, U1, U2, U5, U6, U10, U12};

/// A matrix size, K rows by N columns, each from 1 to 1024. Where `usize` has 16 bits, a size
/// whose scratch it cannot count fails to compile.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Shape<const K: usize, const N: usize>;

/// The scratch arrays for a [`Shape`], with elements of type `E`.
///
/// Only code that is generic over K and N needs to name it, as `where Shape<K, N>: Sizes<F::Element>`.
#[diagnostic::on_unimplemented(message = "matrix sizes must be between 1 and 1024")]
pub trait Sizes<E>: sealed::Sealed {
    #[doc(hidden)]
    type Reduction: Arrays<E>;
    #[doc(hidden)]
    type Backtrack: Arrays<E>;
    #[doc(hidden)]
    type Verifier: ConstDefault + AsMut<[E]>;
}

mod sealed {
    pub trait Sealed {}

    impl<const K: usize, const N: usize> Sealed for super::Shape<K, N> {}
}

/// Owned scratch.
pub trait Arrays<E> {
    const ZEROED: Self;
    const SIZE: ScratchSize;

    fn scratch(&mut self) -> Scratch<'_, E>;
}

pub struct Pools<E, Elements: ArrayLength, Indices: ArrayLength, Labels: ArrayLength> {
    elements: GenericArray<E, Elements>,
    indices: GenericArray<usize, Indices>,
    labels: GenericArray<u32, Labels>,
}

impl<E, Elements: ArrayLength, Indices: ArrayLength, Labels: ArrayLength> Arrays<E>
    for Pools<E, Elements, Indices, Labels>
where
    GenericArray<E, Elements>: ConstDefault,
    GenericArray<usize, Indices>: ConstDefault,
    GenericArray<u32, Labels>: ConstDefault,
{
    const ZEROED: Self = Self {
        elements: ConstDefault::DEFAULT,
        indices: ConstDefault::DEFAULT,
        labels: ConstDefault::DEFAULT,
    };
    const SIZE: ScratchSize =
        ScratchSize { elements: Elements::USIZE, indices: Indices::USIZE, labels: Labels::USIZE };

    fn scratch(&mut self) -> Scratch<'_, E> {
        Scratch {
            elements: &mut self.elements,
            indices: &mut self.indices,
            labels: &mut self.labels,
        }
    }
}

/// `A·B + C·D`.
pub trait Dot {
    type Output: ArrayLength;
}

impl<A: Mul<B>, B, C: Mul<D>, D> Dot for (A, B, C, D)
where
    Prod<A, B>: Add<Prod<C, D>, Output: ArrayLength>,
{
    type Output = Sum<Prod<A, B>, Prod<C, D>>;
}

type Length<A, B, C, D> = <(A, B, C, D) as Dot>::Output;

/// The pools for K and N as types.
pub trait Layout<E> {
    type Reduction: Arrays<E>;
    type Backtrack: Arrays<E>;
    type Verifier: ConstDefault + AsMut<[E]>;
}

/// A reduction has (K + 2)·N + K·Wide elements.
type Wide<K, N> = Sum<Sum<K, U2>, Maximum<K, N>>;
type ReductionPools<E, K, N> =
    Pools<E, Length<Sum<K, U2>, N, K, Wide<K, N>>, Length<U12, N, U10, K>, Prod<U6, N>>;
type BacktrackPools<E, K, N> = Pools<
    E,
    Length<Length<U2, K, U2, U1>, N, U2, K>,
    Length<U2, N, U5, K>,
    Length<Sum<K, U6>, N, U2, K>,
>;

impl<E, K, N> Layout<E> for (K, N)
where
    K: Add<U2, Output: Add<Maximum<K, N>>> + Add<U6> + Max<N>,
    U6: Mul<N, Output: ArrayLength>,
    (Sum<K, U2>, N, K, Wide<K, N>): Dot,
    (U12, N, U10, K): Dot,
    (U2, K, U2, U1): Dot,
    (Length<U2, K, U2, U1>, N, U2, K): Dot,
    (U2, N, U5, K): Dot,
    (Sum<K, U6>, N, U2, K): Dot,
    (K, K, K, N): Dot,
    GenericArray<E, Length<K, K, K, N>>: ConstDefault,
    ReductionPools<E, K, N>: Arrays<E>,
    BacktrackPools<E, K, N>: Arrays<E>,
{
    type Reduction = ReductionPools<E, K, N>;
    type Backtrack = BacktrackPools<E, K, N>;
    type Verifier = GenericArray<E, Length<K, K, K, N>>;
}

impl<E: Element, const K: usize, const N: usize> Sizes<E> for Shape<K, N>
where
    Const<K>: ToUInt,
    Const<N>: ToUInt,
    (U<K>, U<N>): Layout<E>,
{
    type Reduction = <(U<K>, U<N>) as Layout<E>>::Reduction;
    type Backtrack = <(U<K>, U<N>) as Layout<E>>::Backtrack;
    type Verifier = <(U<K>, U<N>) as Layout<E>>::Verifier;
}

/// Called in `const` blocks, where a failure stops the build.
pub(super) const fn check_shape(rows: usize, columns: usize) {
    assert!(rows > 0 && columns > 0, "a matrix needs at least one row and one column");
}

/// Called in `const` blocks, to hold a type-level length to its `*_scratch` function.
pub(super) const fn check_length(owned: usize, needed: usize) {
    assert!(owned == needed, "the scratch for these sizes does not fit this target");
}

pub(super) const fn check_scratch(owned: ScratchSize, needed: ScratchSize) {
    check_length(owned.elements, needed.elements);
    check_length(owned.indices, needed.indices);
    check_length(owned.labels, needed.labels);
}

//! Prime fields fixed at compile time.

use super::primes::{is_prime, power};
use super::{Element, Field, FixedField};
use core::marker::PhantomData;

/// GF(P), with elements stored as `T`.
///
/// A `P` that is not prime, or whose elements do not fit `T`, fails to compile.
///
/// ```
/// use equicode_core::{Field, PrimeField};
///
/// assert_eq!(PrimeField::<7>::new().inv(3), 5);
/// assert_eq!(PrimeField::<65521, u16>::new().neg(1), 65520);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PrimeField<const P: u32, T = u8>(PhantomData<T>);

impl<const P: u32, T: Element> PrimeField<P, T> {
    /// The field.
    pub const fn new() -> Self {
        const {
            assert!(is_prime(P), "the characteristic must be prime");
            assert!(P - 1 <= T::LARGEST, "the element type is too narrow for this field");
        }
        Self(PhantomData)
    }

    #[inline]
    fn combine(a: T, b: T, narrow: impl Fn(u32, u32) -> u32, wide: impl Fn(u64, u64) -> u64) -> T {
        let (a, b): (u32, u32) = (a.into(), b.into());
        // Small microcontrollers divide 64-bit integers slowly.
        T::truncate(if T::LARGEST <= u16::LARGEST {
            narrow(a, b) % P
        } else {
            (wide(a.into(), b.into()) % u64::from(P)) as u32
        })
    }
}

impl<const P: u32, T: Element> Default for PrimeField<P, T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const P: u32, T: Element> FixedField for PrimeField<P, T> {
    const FIELD: &'static Self = &Self::new();
}

impl<const P: u32, T: Element> Field for PrimeField<P, T> {
    type Element = T;

    fn order(&self) -> u32 {
        P
    }

    fn characteristic(&self) -> u32 {
        P
    }

    fn degree(&self) -> u32 {
        1
    }

    #[inline]
    fn add(&self, a: T, b: T) -> T {
        Self::combine(a, b, u32::wrapping_add, u64::wrapping_add)
    }

    #[inline]
    fn neg(&self, a: T) -> T {
        if a == T::ZERO { a } else { T::truncate(P.wrapping_sub(a.into())) }
    }

    #[inline]
    fn mul(&self, a: T, b: T) -> T {
        Self::combine(a, b, u32::wrapping_mul, u64::wrapping_mul)
    }

    fn inv(&self, a: T) -> T {
        if a == T::ZERO { a } else { power(self, a, u64::from(P - 2)) }
    }

    fn frobenius(&self, a: T, _power: u32) -> T {
        a
    }
}

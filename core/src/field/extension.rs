//! Extension fields fixed at compile time.

use super::conway::conway_polynomial;
use super::primes::is_prime;
use super::tables::{LogTables, TABLE_WORDS_PER_ELEMENT, fill_tables};
use super::{Element, Field, FixedField};
use core::marker::PhantomData;

/// GF(Pᴱ) modulo the Conway polynomial, with elements stored as `T`.
///
/// The tables are built at compile time. They take 6 bytes for each element, with the order
/// rounded up to a power of 4. A `P` that is not prime, an `E` below 2, an order above 65,536
/// (4,096 where `usize` has 16 bits) or a `T` that is too narrow fails to compile.
///
/// ```
/// use equicode_core::{ExtensionField, Field};
///
/// let gf4 = ExtensionField::<2, 2>::new();
/// assert_eq!(gf4.mul(2, 2), 3);
/// assert_eq!(gf4.frobenius(3, 1), 2);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ExtensionField<const P: u32, const E: u32, T = u8>(PhantomData<T>);

/// Stable Rust has no `[u16; 3 * P.pow(E)]`, so the tables go into the least of a few fixed sizes
/// that holds them. Only the one chosen is filled and reaches the binary.
struct Tables<const P: u32, const E: u32, const WORDS: usize>;

impl<const P: u32, const E: u32, const WORDS: usize> Tables<P, E, WORDS> {
    #[allow(long_running_const_eval)]
    const FILLED: &'static [u16] = &{
        let mut words = [0; WORDS];
        let order = P.saturating_pow(E);
        let capacity = (WORDS / TABLE_WORDS_PER_ELEMENT) as u32;
        if let Some(modulus) = conway_polynomial(order)
            && is_prime(P)
            && capacity / 4 < order
            && order <= capacity
        {
            fill_tables(P, modulus, &mut words);
        }
        words
    };
}

impl<const P: u32, const E: u32, T: Element> ExtensionField<P, E, T> {
    const ORDER: u32 = P.saturating_pow(E);

    const TABLES: LogTables<'static> = LogTables {
        characteristic: P,
        order: Self::ORDER,
        words: match Self::ORDER {
            ..=4 => Tables::<P, E, 12>::FILLED,
            5..=16 => Tables::<P, E, 48>::FILLED,
            17..=64 => Tables::<P, E, 192>::FILLED,
            65..=256 => Tables::<P, E, 768>::FILLED,
            257..=1024 => Tables::<P, E, 3072>::FILLED,
            1025..=4096 => Tables::<P, E, 12288>::FILLED,
            #[cfg(not(target_pointer_width = "16"))]
            4097..=16384 => Tables::<P, E, 49152>::FILLED,
            #[cfg(not(target_pointer_width = "16"))]
            16385..=65536 => Tables::<P, E, 196608>::FILLED,
            _ => &[],
        },
    };

    /// The field.
    pub const fn new() -> Self {
        const {
            assert!(is_prime(P), "the characteristic must be prime");
            assert!(E >= 2, "an extension field has degree 2 or more: use PrimeField");
            assert!(!Self::TABLES.words.is_empty(), "the field is too large for its tables");
            assert!(Self::ORDER - 1 <= T::LARGEST, "the element type is too narrow for this field");
        }
        Self(PhantomData)
    }
}

impl<const P: u32, const E: u32, T: Element> Default for ExtensionField<P, E, T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const P: u32, const E: u32, T: Element> FixedField for ExtensionField<P, E, T> {
    const FIELD: &'static Self = &Self::new();
}

impl<const P: u32, const E: u32, T: Element> Field for ExtensionField<P, E, T> {
    type Element = T;

    fn order(&self) -> u32 {
        Self::ORDER
    }

    fn characteristic(&self) -> u32 {
        P
    }

    fn degree(&self) -> u32 {
        E
    }

    #[inline]
    fn add(&self, a: T, b: T) -> T {
        T::truncate(Self::TABLES.add(a.into(), b.into()))
    }

    #[inline]
    fn neg(&self, a: T) -> T {
        T::truncate(Self::TABLES.neg(a.into()))
    }

    #[inline]
    fn mul(&self, a: T, b: T) -> T {
        T::truncate(Self::TABLES.mul(a.into(), b.into()))
    }

    #[inline]
    fn inv(&self, a: T) -> T {
        T::truncate(Self::TABLES.inv(a.into()))
    }

    #[inline]
    fn frobenius(&self, a: T, power: u32) -> T {
        T::truncate(Self::TABLES.frobenius(a.into(), power % E))
    }
}

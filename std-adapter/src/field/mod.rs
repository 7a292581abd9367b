//! Fields chosen at run time.

pub(crate) mod bits;
mod bytes;
mod modulus;
mod packing;
mod prime;

use bits::{BitRows, WordRows};
use bytes::ByteRows;
use equicode_core::raw::{
    LogTables, MatrixMut, MatrixView, TABLE_WORDS_PER_ELEMENT, conway_polynomial, eliminate,
    fill_tables, multiply, power, prime_power,
};
use equicode_core::{Error, Field};
use fearless_simd::{Level, dispatch};
use prime::Prime;
use std::{fmt, sync::Arc};

/// Below this many entries in a row, vector instructions do not pay for their set-up.
const SHORTEST_VECTOR: usize = 24;

/// GF(q) for any prime power up to 65,536 or any prime below 2³². Clones are cheap.
///
/// An element is the integer whose base-p digits are its coefficients. The arithmetic is in the
/// trait [`Field`].
///
/// ```
/// use equicode_std::{Field, RuntimeField};
///
/// let aes = RuntimeField::with_modulus(2, &[1, 1, 0, 1, 1, 0, 0, 0, 1])?;
/// assert_eq!(aes.mul(0x53, 0xCA), 1);
/// assert!(RuntimeField::new(6).is_err());
/// # Ok::<(), equicode_std::Error>(())
/// ```
#[derive(Clone)]
pub struct RuntimeField {
    order: u32,
    degree: u32,
    prime: Prime,
    level: Level,
    tables: Arc<Tables>,
}

#[derive(Default)]
struct Tables {
    modulus: Vec<u32>,
    /// For an extension, core's logarithm tables; for a small prime, the inverses.
    words: Vec<u16>,
    /// Empty when the modulus is Conway's.
    to_conway: Vec<u16>,
}

impl RuntimeField {
    /// The field with `order` elements, modulo the Conway polynomial.
    ///
    /// # Errors
    /// [`Error::NotPrimePower`] or [`Error::FieldTooLarge`].
    pub fn new(order: u64) -> Result<Self, Error> {
        let too_large = Error::FieldTooLarge(order);
        let narrow = u32::try_from(order).map_err(|_| too_large)?;
        let (p, degree) = prime_power(narrow).ok_or(Error::NotPrimePower(order))?;
        let prime = Prime::new(p);
        let (modulus, words) = if degree == 1 {
            (vec![0, 1], prime.small_inverses())
        } else {
            let conway = conway_polynomial(narrow).ok_or(too_large)?;
            let mut words = vec![0; TABLE_WORDS_PER_ELEMENT * narrow as usize];
            fill_tables(p, conway, &mut words);
            (conway.iter().map(|&coefficient| coefficient.into()).collect(), words)
        };
        let tables = Arc::new(Tables { modulus, words, ..Tables::default() });
        Ok(Self { order: narrow, degree, prime, level: Level::new(), tables })
    }

    /// The monic modulus, from its constant term; `[0, 1]` for a prime field.
    pub fn modulus(&self) -> &[u32] {
        &self.tables.modulus
    }

    /// The image of `element` under a fixed isomorphism onto the field that [`new`](Self::new) makes.
    pub fn to_conway(&self, element: u32) -> u32 {
        self.tables.to_conway.get(element as usize).map_or(element, |&image| image.into())
    }

    /// The generator of the units that GAP writes `Z(q)`: the root of the Conway polynomial, or the
    /// least primitive root of a prime.
    pub fn primitive_element(&self) -> u32 {
        if self.degree > 1 {
            self.tables.words[1].into()
        } else {
            prime::least_primitive_root(self)
        }
    }

    /// `base` to the `exponent`.
    pub fn pow(&self, base: u32, exponent: u64) -> u32 {
        power(self, base, exponent)
    }

    #[inline]
    fn logs(&self) -> LogTables<'_> {
        LogTables {
            characteristic: self.prime.value(),
            order: self.order,
            words: &self.tables.words,
        }
    }
}

impl Field for RuntimeField {
    type Element = u32;

    #[inline]
    fn order(&self) -> u32 {
        self.order
    }

    #[inline]
    fn characteristic(&self) -> u32 {
        self.prime.value()
    }

    #[inline]
    fn degree(&self) -> u32 {
        self.degree
    }

    #[inline]
    fn add(&self, a: u32, b: u32) -> u32 {
        if self.degree == 1 { self.prime.add(a, b) } else { self.logs().add(a, b) }
    }

    #[inline]
    fn neg(&self, a: u32) -> u32 {
        if self.degree == 1 { self.prime.neg(a) } else { self.logs().neg(a) }
    }

    #[inline]
    fn mul(&self, a: u32, b: u32) -> u32 {
        if self.degree == 1 { self.prime.mul(a, b) } else { self.logs().mul(a, b) }
    }

    #[inline]
    fn inv(&self, a: u32) -> u32 {
        if self.degree > 1 {
            return self.logs().inv(a);
        }
        self.tables
            .words
            .get(a as usize)
            .map_or_else(|| self.prime.inv(a), |&inverse| inverse.into())
    }

    #[inline]
    fn frobenius(&self, a: u32, power: u32) -> u32 {
        if self.degree == 1 || power == 0 {
            a
        } else {
            self.logs().frobenius(a, power % self.degree)
        }
    }

    #[inline]
    fn add_multiple(&self, target: &mut [u32], source: &[u32], factor: u32) {
        let long = target.len() >= SHORTEST_VECTOR;
        if self.characteristic() == 2 && factor == 1 {
            target.iter_mut().zip(source).for_each(|(entry, term)| *entry ^= term);
        } else if long && self.degree == 1 && self.order < 1 << 16 {
            dispatch!(self.level, _ => self.prime.add_multiple(target, source, factor));
        } else {
            target
                .iter_mut()
                .zip(source)
                .for_each(|(entry, &term)| *entry = self.add(*entry, self.mul(factor, term)));
        }
    }

    fn row_reduce(
        &self,
        matrix: &mut MatrixMut<'_, u32>,
        mut columns: impl Iterator<Item = usize>,
        mut on_pivot: impl FnMut(usize, usize, usize),
    ) -> usize {
        if self.order == 2 && matrix.view().rows().max(matrix.view().columns()) <= WordRows::MOST {
            packing::row_reduce::<WordRows>(self, matrix, &mut columns, &mut on_pivot)
        } else if self.order == 2 {
            packing::row_reduce::<BitRows>(self, matrix, &mut columns, &mut on_pivot)
        } else if ByteRows::suits(self, matrix.view().columns()) {
            packing::row_reduce::<ByteRows>(self, matrix, &mut columns, &mut on_pivot)
        } else {
            eliminate(self, matrix, columns, on_pivot)
        }
    }

    fn multiply(
        &self,
        left: MatrixView<'_, u32>,
        right: MatrixView<'_, u32>,
        product: &mut MatrixMut<'_, u32>,
    ) {
        if self.order == 2 {
            packing::multiply::<BitRows>(self, left, right, product);
        } else if ByteRows::suits(self, right.columns()) {
            packing::multiply::<ByteRows>(self, left, right, product);
        } else {
            multiply(self, left, right, product);
        }
    }
}

impl PartialEq for RuntimeField {
    fn eq(&self, other: &Self) -> bool {
        self.order == other.order && self.modulus() == other.modulus()
    }
}

impl Eq for RuntimeField {}

impl fmt::Display for RuntimeField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "GF({})", self.order)
    }
}

impl fmt::Debug for RuntimeField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self} modulo {:?}", self.modulus())
    }
}

#[cfg(test)]
mod tests;

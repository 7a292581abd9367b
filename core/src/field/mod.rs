//! Finite fields.

pub(crate) mod conway;
mod element;
mod extension;
mod prime;
pub(crate) mod primes;
pub(crate) mod tables;

pub use element::Element;
pub use extension::ExtensionField;
pub use prime::PrimeField;

use crate::echelon;
use crate::view::{MatrixMut, MatrixView};

/// Arithmetic in GF(q).
///
/// An element is the integer below q whose base-p digits are its coefficients. For other
/// integers the results are unspecified.
///
/// [`PrimeField`] and [`ExtensionField`] cover most needs. A field of your own may override the
/// two row operations, where elimination and the verifier spend their time.
pub trait Field {
    /// The integer type that holds an element.
    type Element: Element;

    /// The number of elements, q = pᵉ.
    fn order(&self) -> u32;
    /// The prime p.
    fn characteristic(&self) -> u32;
    /// The degree e over the prime field.
    fn degree(&self) -> u32;

    /// a + b.
    fn add(&self, a: Self::Element, b: Self::Element) -> Self::Element;
    /// −a.
    fn neg(&self, a: Self::Element) -> Self::Element;
    /// a · b.
    fn mul(&self, a: Self::Element, b: Self::Element) -> Self::Element;
    /// 1 / a, and zero for zero.
    fn inv(&self, a: Self::Element) -> Self::Element;
    /// a raised to p^`power`.
    fn frobenius(&self, a: Self::Element, power: u32) -> Self::Element;

    /// a − b.
    #[inline]
    fn sub(&self, a: Self::Element, b: Self::Element) -> Self::Element {
        self.add(a, self.neg(b))
    }

    /// Multiplies each entry of `row` by `factor`.
    fn scale_row(&self, row: &mut [Self::Element], factor: Self::Element) {
        for entry in row {
            *entry = self.mul(*entry, factor);
        }
    }

    /// Adds `factor · source` to `target`, which has the same length.
    fn add_multiple(
        &self,
        target: &mut [Self::Element],
        source: &[Self::Element],
        factor: Self::Element,
    ) {
        for (entry, &term) in target.iter_mut().zip(source) {
            *entry = self.add(*entry, self.mul(factor, term));
        }
    }

    /// Runs `eliminate` on the matrix. A host field packs the rows first.
    #[doc(hidden)]
    fn row_reduce(
        &self,
        matrix: &mut MatrixMut<'_, Self::Element>,
        columns: impl Iterator<Item = usize>,
        on_pivot: impl FnMut(usize, usize, usize),
    ) -> usize
    where
        Self: Sized,
    {
        echelon::eliminate(self, matrix, columns, on_pivot)
    }

    /// Writes `left · right` into `product`. A host field packs the rows first.
    #[doc(hidden)]
    fn multiply(
        &self,
        left: MatrixView<'_, Self::Element>,
        right: MatrixView<'_, Self::Element>,
        product: &mut MatrixMut<'_, Self::Element>,
    ) where
        Self: Sized,
    {
        multiply(self, left, right, product);
    }
}

/// Writes `left · right` into `product`, by row operations.
pub fn multiply<F: Field>(
    field: &F,
    left: MatrixView<'_, F::Element>,
    right: MatrixView<'_, F::Element>,
    product: &mut MatrixMut<'_, F::Element>,
) {
    for row in 0..left.rows() {
        let target = product.row_mut(row);
        target.fill(F::Element::ZERO);
        for (term, &factor) in (0..left.columns()).zip(left.row(row)) {
            if factor != F::Element::ZERO {
                field.add_multiple(target, right.row(term), factor);
            }
        }
    }
}

/// A field that is fixed by its type, so that it needs no memory.
pub trait FixedField: Field + Sized + 'static {
    /// The field.
    const FIELD: &'static Self;
}

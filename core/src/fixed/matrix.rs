//! Matrices of fixed size.

use super::sizes::check_shape;
use crate::view::MatrixView;
use crate::{Element, FixedField};

/// A K × N generator matrix over `F`. Rows may be dependent, and columns zero or repeated.
///
/// Entries are checked against the field when the matrix is used. A size of zero fails to compile.
pub struct Matrix<F: FixedField, const K: usize, const N: usize> {
    entries: [[F::Element; N]; K],
}

super::plain_data!(Matrix { entries });

impl<F: FixedField, const K: usize, const N: usize> Matrix<F, K, N> {
    /// The matrix with these rows.
    pub const fn new(rows: [[F::Element; N]; K]) -> Self {
        const { check_shape(K, N) };
        // Naming the field runs its compile-time checks.
        let _ = F::FIELD;
        Self { entries: rows }
    }

    /// The zero matrix, to be filled in place.
    pub const fn zero() -> Self {
        Self::new([[F::Element::ZERO; N]; K])
    }

    /// The rows.
    pub const fn as_rows(&self) -> &[[F::Element; N]; K] {
        &self.entries
    }

    /// The rows, to change.
    pub const fn as_rows_mut(&mut self) -> &mut [[F::Element; N]; K] {
        &mut self.entries
    }

    /// Gives each column a colour, which an equivalence must keep. Otherwise all have colour 0.
    pub const fn with_colours<'a>(&'a self, colours: &'a [u32; N]) -> Coloured<'a, F, K, N> {
        Coloured { view: self.view().with_colours(colours) }
    }

    pub(super) const fn view(&self) -> MatrixView<'_, F::Element> {
        MatrixView::new(self.entries.as_flattened(), K, N)
    }
}

/// A borrowed [`Matrix`] with the colours of its columns. A plain `&Matrix` converts into one.
pub struct Coloured<'a, F: FixedField, const K: usize, const N: usize> {
    pub(super) view: MatrixView<'a, F::Element>,
}

impl<F: FixedField, const K: usize, const N: usize> Clone for Coloured<'_, F, K, N> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: FixedField, const K: usize, const N: usize> Copy for Coloured<'_, F, K, N> {}

impl<F: FixedField, const K: usize, const N: usize> core::fmt::Debug for Coloured<'_, F, K, N> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Coloured").field(&self.view).finish()
    }
}

impl<'a, F: FixedField, const K: usize, const N: usize> From<&'a Matrix<F, K, N>>
    for Coloured<'a, F, K, N>
{
    fn from(matrix: &'a Matrix<F, K, N>) -> Self {
        Self { view: matrix.view() }
    }
}

//! Gauss–Jordan elimination, written once for plain and for packed rows.

use crate::view::MatrixMut;
use crate::{Element, Field};

/// Rows that the elementary operations can act on.
#[doc(hidden)]
pub trait RowStore<F: Field> {
    fn rows(&self) -> usize;
    fn entry(&self, row: usize, column: usize) -> F::Element;
    fn swap(&mut self, first: usize, second: usize);
    fn scale(&mut self, field: &F, row: usize, factor: F::Element);
    /// Subtracts `factor` times row `source` from row `target`. The factor may be zero.
    fn subtract(&mut self, field: &F, target: usize, source: usize, factor: F::Element);

    /// Clears the rest of `column` with `row`, whose entry there is one.
    #[inline(always)]
    fn clear(&mut self, field: &F, row: usize, column: usize) {
        for target in 0..self.rows() {
            if target != row {
                self.subtract(field, target, row, self.entry(target, column));
            }
        }
    }
}

impl<F: Field> RowStore<F> for MatrixMut<'_, F::Element> {
    fn rows(&self) -> usize {
        self.view().rows()
    }

    #[inline]
    fn entry(&self, row: usize, column: usize) -> F::Element {
        self.view().get(row, column)
    }

    fn swap(&mut self, first: usize, second: usize) {
        let (first, second) = self.two_rows(first, second);
        first.iter_mut().zip(second).for_each(|(a, b)| core::mem::swap(a, b));
    }

    fn scale(&mut self, field: &F, row: usize, factor: F::Element) {
        field.scale_row(self.row_mut(row), factor);
    }

    #[inline]
    fn subtract(&mut self, field: &F, target: usize, source: usize, factor: F::Element) {
        if factor != F::Element::ZERO {
            let (target, source) = self.two_rows(target, source);
            field.add_multiple(target, source, field.neg(factor));
        }
    }
}

/// Turns `column` into the unit vector of `row`, with a pivot from that row or a later one.
/// Returns the row that was swapped in, or `None` if the column is zero from `row` on.
#[inline(always)]
pub(crate) fn pivot<F: Field>(
    field: &F,
    store: &mut impl RowStore<F>,
    row: usize,
    column: usize,
) -> Option<usize> {
    let found = (row..store.rows()).find(|&r| store.entry(r, column) != F::Element::ZERO)?;
    if found != row {
        store.swap(row, found);
    }
    let lead = store.entry(row, column);
    if lead != F::Element::ONE {
        store.scale(field, row, field.inv(lead));
    }
    store.clear(field, row, column);
    Some(found)
}

/// Pivots on each of `columns` that is independent of the earlier ones, and returns the rank.
/// `on_pivot` gets the pivot's row, its column, and the row that was swapped into place.
#[inline(always)]
pub fn eliminate<F: Field>(
    field: &F,
    store: &mut impl RowStore<F>,
    columns: impl Iterator<Item = usize>,
    mut on_pivot: impl FnMut(usize, usize, usize),
) -> usize {
    let mut rank = 0;
    for column in columns {
        if rank == store.rows() {
            break;
        }
        if let Some(swapped) = pivot(field, store, rank, column) {
            on_pivot(rank, column, swapped);
            rank = rank.saturating_add(1);
        }
    }
    rank
}

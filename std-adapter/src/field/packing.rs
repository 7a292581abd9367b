//! Runs core's elimination on packed rows, with the widest vector instructions that the CPU has.

use super::RuntimeField;
use equicode_core::Field;
use equicode_core::raw::{MatrixMut, MatrixView, RowStore, eliminate};
use fearless_simd::dispatch;

/// Rows in a denser form. Methods are `inline(always)`, so that they are compiled for each CPU.
pub(super) trait Packed: RowStore<RuntimeField> {
    fn zero(rows: usize, columns: usize) -> Self;
    fn pack(&mut self, row: usize, entries: &[u32]);
    fn unpack(&self, row: usize, entries: &mut [u32]);
}

#[inline(always)]
fn pack<P: Packed>(matrix: MatrixView<'_, u32>, spare_rows: usize) -> P {
    let mut packed = P::zero(matrix.rows() + spare_rows, matrix.columns());
    for row in 0..matrix.rows() {
        packed.pack(row, matrix.row(row));
    }
    packed
}

pub(super) fn row_reduce<P: Packed>(
    field: &RuntimeField,
    matrix: &mut MatrixMut<'_, u32>,
    columns: &mut dyn Iterator<Item = usize>,
    on_pivot: &mut dyn FnMut(usize, usize, usize),
) -> usize {
    dispatch!(field.level, _ => {
        let mut packed = pack::<P>(matrix.view(), 0);
        let rank = eliminate(field, &mut packed, columns, on_pivot);
        for row in 0..packed.rows() {
            packed.unpack(row, matrix.row_mut(row));
        }
        rank
    })
}

pub(super) fn multiply<P: Packed>(
    field: &RuntimeField,
    left: MatrixView<'_, u32>,
    right: MatrixView<'_, u32>,
    product: &mut MatrixMut<'_, u32>,
) {
    /// Rows of the product built together, so that each row of `right` is fetched once for them all.
    const BATCH: usize = 16;
    dispatch!(field.level, _ => {
        let mut packed = pack::<P>(right, BATCH);
        let zeros = vec![0; right.columns()];
        for first in (0..left.rows()).step_by(BATCH) {
            let batch = first..left.rows().min(first + BATCH);
            let sum = |row: usize| right.rows() + row - first;
            for term in 0..right.rows() {
                for row in batch.clone() {
                    packed.subtract(field, sum(row), term, field.neg(left.get(row, term)));
                }
            }
            for row in batch {
                packed.unpack(sum(row), product.row_mut(row));
                packed.pack(sum(row), &zeros);
            }
        }
    });
}

/// Two different rows of `stride` lanes each.
#[inline(always)]
pub(super) fn two_rows<T>(
    lanes: &mut [T],
    stride: usize,
    first: usize,
    second: usize,
) -> (&mut [T], &mut [T]) {
    let (low, high) = lanes.split_at_mut(first.max(second) * stride);
    let (low, high) = (&mut low[first.min(second) * stride..][..stride], &mut high[..stride]);
    if first < second { (low, high) } else { (high, low) }
}

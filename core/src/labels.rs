//! Labels on columns that every equivalence respects, once some columns are pinned.
//!
//! They are hashes. A collision only merges labels, which costs work but never an answer.

use crate::echelon::pivot;
use crate::points::Points;
use crate::scratch::Scratch;
use crate::sort::{collect, sort};
use crate::view::{MatrixMut, MatrixView};
use crate::{Element, Field};

pub(crate) const fn mix(label: u32, value: u32) -> u32 {
    let hash = (label.rotate_left(13) ^ value.wrapping_mul(0x9E37_79B1)).wrapping_add(0x7F4A_7C15);
    let hash = (hash ^ hash >> 16).wrapping_mul(0x85EB_CA6B);
    let hash = (hash ^ hash >> 13).wrapping_mul(0xC2B2_AE35);
    hash ^ hash >> 16
}

/// A hash of the labels that ignores their order.
pub(crate) fn checksum(labels: impl Iterator<Item = u32>) -> u32 {
    labels.fold(0, |sum, label| sum.wrapping_add(mix(label, 0)))
}

/// Pivots on column `pinned` in row `depth` and refines `labels`. The rows below the pivots are
/// the columns modulo the span of the pins; each label takes in those of its class there.
///
/// Returns the checksum of the new labels, or `None` if the column lies in the span.
pub(crate) fn pin<F: Field>(
    field: &F,
    projective: bool,
    matrix: &mut MatrixMut<'_, F::Element>,
    (depth, pinned): (usize, usize),
    labels: &mut [u32],
    mut scratch: Scratch<'_, F::Element>,
) -> Option<u32> {
    pivot(field, matrix, depth, pinned)?;
    labels[pinned] = mix(labels[pinned], 1);
    let mut scratch = scratch.reborrow();
    let points = Points::new(field, matrix.view().rows_from(depth + 1), projective, &mut scratch);
    let order = &mut scratch.indices[..labels.len()];
    points.sort(&|_| 0, order);
    // The pinned column is zero in the quotient, so its mark singles out the class of the span.
    for class in points.classes(order) {
        let neighbours = checksum(class.iter().map(|&column| labels[column]));
        class.iter().for_each(|&column| labels[column] = mix(labels[column], neighbours));
    }
    Some(checksum(labels.iter().copied()))
}

/// Refines `labels` by what is invariant of each column in a systematic form on pinned columns:
/// its support or, without scalars, its entries.
pub(crate) fn refine_by_coordinates<E: Element>(
    systematic: MatrixView<'_, E>,
    projective: bool,
    labels: &mut [u32],
) {
    let largest = if projective { 1 } else { u32::MAX };
    for row in 0..systematic.rows() {
        for (label, &entry) in labels.iter_mut().zip(systematic.row(row)) {
            *label = mix(*label, largest.min(entry.into()));
        }
    }
}

/// The first of `columns` among those whose label the fewest of them share.
pub(crate) fn rarest(
    columns: impl Iterator<Item = usize>,
    labels: &[u32],
    order: &mut [usize],
) -> Option<usize> {
    let order = collect(columns, order);
    sort(order, &|a, b| labels[a].cmp(&labels[b]));
    let groups = order.chunk_by(|&a, &b| labels[a] == labels[b]);
    groups.map(|group| (group.len(), group[0])).min().map(|(_, column)| column)
}

//! Labels on columns that every equivalence respects, once some columns are pinned.
//!
//! They are hashes. A collision only merges labels, which costs work but never an answer.

use crate::echelon::pivot;
use crate::points::Points;
use crate::scratch::Scratch;
use crate::sort::{collect, sort};
use crate::view::{MatrixMut, MatrixView};
use crate::{Element, Field};

/// Comparing each two columns of a class pays only while the class is this small.
const SMALL_CLASS: usize = 4;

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
/// the columns modulo the span of the pins. Each label takes in those of its class there, and
/// which pins make up the column or its differences from the others in the class.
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
    let mut scratch = scratch.reborrow();
    let (matrix, quotient) = (matrix.view(), matrix.view().rows_from(depth + 1));
    let points = Points::new(field, quotient, projective, &mut scratch);
    let order = &mut scratch.indices[..labels.len()];
    points.sort(&|_| 0, order);
    let in_pins = |entry: &dyn Fn(usize) -> F::Element| {
        (0..=depth).fold(0, |hash, row| mix_coordinate(hash, entry(row), projective))
    };
    let scaled = |row, column| field.mul(matrix.get(row, column), points.scale(column));
    let difference = |a, b| in_pins(&|row| field.sub(scaled(row, a), scaled(row, b)));
    for class in points.classes(order) {
        let neighbours = checksum(class.iter().map(|&column| labels[column]));
        let in_span = quotient.is_zero_column(class[0]);
        for &column in class {
            let relations = match class.len() {
                _ if in_span => in_pins(&|row| matrix.get(row, column)),
                2..=SMALL_CLASS => checksum(class.iter().map(|&other| difference(column, other))),
                _ => 0,
            };
            labels[column] = mix(mix(labels[column], neighbours), relations);
        }
    }
    Some(checksum(labels.iter().copied()))
}

/// Refines `labels` by the columns of a systematic form on pinned columns. [`pin`] includes this.
pub(crate) fn refine_by_coordinates<E: Element>(
    systematic: MatrixView<'_, E>,
    projective: bool,
    labels: &mut [u32],
) {
    for row in 0..systematic.rows() {
        for (label, &entry) in labels.iter_mut().zip(systematic.row(row)) {
            *label = mix_coordinate(*label, entry, projective);
        }
    }
}

/// What is invariant of a coordinate: whether it is zero or, without scalars, its value.
fn mix_coordinate<E: Element>(label: u32, entry: E, projective: bool) -> u32 {
    mix(label, if projective { (entry != E::ZERO).into() } else { entry.into() })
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

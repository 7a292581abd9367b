//! Projective classes: columns up to a scalar, or just equal columns when D must be the identity.

use crate::labels::mix;
use crate::scratch::{Scratch, take};
use crate::sort::{count_up, sort};
use crate::view::MatrixView;
use crate::{Element, Field};
use core::cmp::Ordering;

/// The columns of a matrix, each scaled to start with 1 and hashed for quick comparison.
pub(crate) struct Points<'a, F: Field> {
    field: &'a F,
    matrix: MatrixView<'a, F::Element>,
    scales: &'a [F::Element],
    hashes: &'a [u32],
}

impl<'a, F: Field> Points<'a, F> {
    /// Takes one element and one label of `scratch` for each column.
    pub(crate) fn new(
        field: &'a F,
        matrix: MatrixView<'a, F::Element>,
        projective: bool,
        scratch: &mut Scratch<'a, F::Element>,
    ) -> Self {
        let scales = take(&mut scratch.elements, matrix.columns());
        let hashes = take(&mut scratch.labels, matrix.columns());
        scales.fill(if projective { F::Element::ZERO } else { F::Element::ONE });
        hashes.fill(0);
        let absorb = |hash: u32, entry: F::Element| {
            (hash.rotate_left(5) ^ entry.into()).wrapping_mul(0x9E37_79B1).wrapping_add(1)
        };
        for row in (0..matrix.rows()).map(|row| matrix.row(row)) {
            if projective {
                for ((hash, scale), &entry) in hashes.iter_mut().zip(&mut *scales).zip(row) {
                    if *scale == F::Element::ZERO {
                        *scale = field.inv(entry);
                    }
                    *hash = absorb(*hash, field.mul(entry, *scale));
                }
            } else {
                hashes.iter_mut().zip(row).for_each(|(hash, &entry)| *hash = absorb(*hash, entry));
            }
        }
        Self { field, matrix, scales, hashes }
    }

    /// An order on classes: equal exactly when the two columns are in the same class.
    pub(crate) fn compare(&self, column: usize, other: &Self, other_column: usize) -> Ordering {
        self.hashes[column]
            .cmp(&other.hashes[other_column])
            .then_with(|| self.normalised(column).cmp(other.normalised(other_column)))
    }

    /// The scalar that makes a column the representative of its class.
    pub(crate) fn scale(&self, column: usize) -> F::Element {
        self.scales[column]
    }

    fn normalised(&self, column: usize) -> impl Iterator<Item = F::Element> {
        let scale = self.scales[column];
        (0..self.matrix.rows()).map(move |row| self.field.mul(self.matrix.get(row, column), scale))
    }

    /// Lists the columns by class, then by `key`, then by index.
    pub(crate) fn sort(&self, key: &dyn Fn(usize) -> u32, order: &mut [usize]) {
        count_up(order);
        sort(order, &|a, b| self.hashes[a].cmp(&self.hashes[b]).then_with(|| key(a).cmp(&key(b))));
        // Only if hashes collide are whole columns compared at every step.
        let collides = |pair: &[usize]| {
            self.hashes[pair[0]] == self.hashes[pair[1]]
                && self.compare(pair[0], self, pair[1]).is_ne()
        };
        if order.windows(2).any(collides) {
            sort(order, &|a, b| self.compare(a, self, b).then_with(|| key(a).cmp(&key(b))));
        }
    }

    /// The classes in a list made by [`Self::sort`].
    pub(crate) fn classes<'o>(&self, order: &'o [usize]) -> impl Iterator<Item = &'o [usize]> {
        order.chunk_by(|&a, &b| self.compare(a, self, b).is_eq())
    }

    /// A hash of the list of points, in the order of the columns.
    pub(crate) fn fingerprint(&self, weights: &[u32], seed: u64) -> u64 {
        self.hashes.iter().zip(weights).fold(seed, |state, (&hash, &weight)| {
            let word = u64::from(hash) << 32 | u64::from(mix(weight, hash));
            (state.rotate_left(23) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15)
        })
    }
}

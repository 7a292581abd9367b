//! The paper's preprocessing: zero columns, dependent rows and projective classes; and its undoing.
//!
//! Colours become multiplicities. Classes of one size whose columns are coloured differently are
//! padded to different sizes, so an oracle that knows nothing of colours still respects them.

use crate::points::Points;
use crate::scratch::{Scratch, take};
use crate::sort::{collect, count_up, sort};
use crate::view::{MatrixMut, MatrixView};
use crate::{Element, Field, Reason};
use core::cmp::Ordering;

/// A code without its zero columns and dependent rows: the base of every query.
/// Unless said otherwise, a column is an index into the base.
pub(crate) struct Prepared<'a, E> {
    pub(crate) source: MatrixView<'a, E>,
    /// Independent rows of the source, in order.
    pub(crate) rows: &'a [usize],
    /// The source's nonzero columns in order, then its zero columns by colour.
    pub(crate) columns: &'a [usize],
    /// The number of nonzero columns.
    pub(crate) length: usize,
    /// The first independent columns.
    pub(crate) pivots: &'a [usize],
    /// For each column, the first of its class.
    pub(crate) leaders: &'a mut [usize],
    /// For each column, the size of its class.
    sizes: &'a mut [usize],
    /// For each column, the size of its class with padding.
    pub(crate) weights: &'a mut [u32],
}

impl<'a, E: Element> Prepared<'a, E> {
    /// Leaves the reduced echelon form of the base at the front of `work`.
    pub(super) fn new<F: Field<Element = E>>(
        field: &F,
        source: MatrixView<'a, E>,
        work: &mut [E],
        scratch: &mut Scratch<'a, E>,
    ) -> Self {
        let columns = take(&mut scratch.indices, source.columns());
        let (mut length, mut zeros) = (0, columns.len());
        for column in 0..source.columns() {
            if source.is_zero_column(column) {
                zeros -= 1;
                columns[zeros] = column;
            } else {
                columns[length] = column;
                length += 1;
            }
        }
        sort(&mut columns[length..], &|a, b| source.colour(a).cmp(&source.colour(b)));

        let mut base = MatrixMut::new(work, source.rows(), length);
        for row in 0..source.rows() {
            let entries = source.row(row);
            base.row_mut(row)
                .iter_mut()
                .zip(&*columns)
                .for_each(|(entry, &column)| *entry = entries[column]);
        }
        let rows = take(&mut scratch.indices, source.rows());
        let pivots = take(&mut scratch.indices, source.rows());
        count_up(rows);
        let rank = field.row_reduce(&mut base, 0..length, |row, column, swapped| {
            pivots[row] = column;
            rows.swap(row, swapped);
        });
        sort(&mut rows[..rank], &|_, _| Ordering::Equal);
        Self {
            source,
            rows: &rows[..rank],
            columns,
            length,
            pivots: &pivots[..rank],
            leaders: take(&mut scratch.indices, length),
            sizes: take(&mut scratch.indices, length),
            weights: take(&mut scratch.labels, length),
        }
    }

    pub(super) fn colour(&self, column: usize) -> u32 {
        self.source.colour(self.columns[column])
    }

    /// The columns that get copies for their colours, and how many.
    pub(crate) fn padding(&self) -> impl Iterator<Item = (usize, usize)> {
        let leaders = (0..self.length).filter(|&column| self.leaders[column] == column);
        leaders
            .map(|column| (column, self.weights[column] as usize - self.sizes[column]))
            .filter(|&(_, copies)| copies > 0)
    }

    fn zero_colours(&self) -> impl Iterator<Item = u32> {
        (self.length..self.columns.len()).map(|column| self.colour(column))
    }

    /// Fills in the leaders and the unpadded sizes, and lists the classes by size and then by their colours.
    fn find_classes<'s, F: Field<Element = E>>(
        &mut self,
        points: &Points<'_, F>,
        indices: &mut &'s mut [usize],
    ) -> (&'s [usize], &'s [usize]) {
        let order = take(indices, self.length);
        points.sort(&|column| self.colour(column), order);
        let mut next = 0;
        let starts = points.classes(order).map(|class| {
            let leader = class.iter().copied().min().unwrap_or_default();
            for &column in class {
                (self.leaders[column], self.sizes[column]) = (leader, class.len());
                self.weights[column] = class.len() as u32;
            }
            next += class.len();
            next - class.len()
        });
        let starts = collect(starts, take(indices, order.len()));
        sort(starts, &|a, b| self.compare(self.class(order, a), self, self.class(order, b)));
        (order, starts)
    }

    fn class<'s>(&self, order: &'s [usize], start: usize) -> &'s [usize] {
        &order[start..start + self.sizes[order[start]]]
    }

    /// Orders classes by size and then by their colours.
    fn compare(&self, class: &[usize], other: &Self, other_class: &[usize]) -> Ordering {
        let colours = class.iter().map(|&column| self.colour(column));
        let other_colours = other_class.iter().map(|&column| other.colour(column));
        class.len().cmp(&other_class.len()).then_with(|| colours.cmp(other_colours))
    }
}

/// Compares what needs no oracle, and weighs the classes. `forms` are the echelon forms of the
/// bases. Returns a fingerprint of the weighted bases, or why they cannot be equivalent.
pub(super) fn compare<F: Field>(
    field: &F,
    projective: bool,
    [left, right]: &mut [Prepared<'_, F::Element>; 2],
    forms: [MatrixView<'_, F::Element>; 2],
    mut scratch: Scratch<'_, F::Element>,
) -> Result<u64, Reason> {
    let require = |holds: bool, reason| if holds { Ok(()) } else { Err(reason) };
    require(left.columns.len() == right.columns.len(), Reason::Lengths)?;
    require(left.rows.len() == right.rows.len(), Reason::Ranks)?;
    require(left.length == right.length, Reason::ZeroColumns)?;

    let mut scratch = scratch.reborrow();
    let [left_points, right_points] =
        forms.map(|form| Points::new(field, form, projective, &mut scratch));
    let (left_order, left_starts) = left.find_classes(&left_points, &mut scratch.indices);
    let (right_order, right_starts) = right.find_classes(&right_points, &mut scratch.indices);
    let left_sizes = left_starts.iter().map(|&start| left.class(left_order, start).len());
    let right_sizes = right_starts.iter().map(|&start| right.class(right_order, start).len());
    require(left_sizes.eq(right_sizes), Reason::ClassSizes)?;
    require(left.zero_colours().eq(right.zero_colours()), Reason::Colours)?;

    let (mut weight, mut previous) = (0, &left_order[..0]);
    for (&left_start, &right_start) in left_starts.iter().zip(right_starts) {
        let (class, image) =
            (left.class(left_order, left_start), right.class(right_order, right_start));
        require(left.compare(class, right, image).is_eq(), Reason::Colours)?;
        if left.compare(previous, left, class).is_ne() {
            weight = (class.len() as u32).max(weight + 1);
        }
        class.iter().for_each(|&column| left.weights[column] = weight);
        image.iter().for_each(|&column| right.weights[column] = weight);
        previous = class;
    }
    Ok(right_points
        .fingerprint(right.weights, left_points.fingerprint(left.weights, field.order().into())))
}

/// Undoes the preprocessing: extends `images`, a map between the bases, to all columns.
pub(super) fn restore<E>(
    [left, right]: &[Prepared<'_, E>; 2],
    images: &[usize],
    permutation: &mut [usize],
) {
    for (column, &source) in left.columns.iter().enumerate() {
        permutation[source] = right.columns[images.get(column).copied().unwrap_or(column)];
    }
}

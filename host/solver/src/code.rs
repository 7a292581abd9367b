//! Codes in systematic form, and the linear algebra on them.

use crate::RuntimeField;
use crate::orbits::Orbits;
use equicode_core::Field;
use equicode_core::raw::{MatrixMut, MatrixView, forest_scalars};
use equicode_std::raw::write_dual;

pub(crate) type View<'a> = MatrixView<'a, u32>;

/// A generator matrix of full rank in which column `pivots[i]` is the i-th unit vector.
#[derive(Clone)]
pub(crate) struct Code {
    entries: Vec<u32>,
    length: usize,
    pivots: Vec<usize>,
}

impl Code {
    /// The span of the rows in `entries`.
    pub(crate) fn span(field: &RuntimeField, entries: Vec<u32>, length: usize) -> Self {
        Self::pivoting_on(field, entries, length, 0..length)
    }

    /// The same code with its pivots as early as possible in `order`, which holds an information set.
    pub(crate) fn repivoted(&self, field: &RuntimeField, order: &[usize]) -> Self {
        Self::pivoting_on(field, self.entries.clone(), self.length, order.iter().copied())
    }

    fn pivoting_on(
        field: &RuntimeField,
        mut entries: Vec<u32>,
        length: usize,
        order: impl Iterator<Item = usize>,
    ) -> Self {
        let pivots = reduce(field, &mut entries, length, order);
        entries.truncate(pivots.len() * length);
        Self { entries, length, pivots }
    }

    pub(crate) fn rank(&self) -> usize {
        self.pivots.len()
    }

    pub(crate) fn length(&self) -> usize {
        self.length
    }

    pub(crate) fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    pub(crate) fn entries(&self) -> &[u32] {
        &self.entries
    }

    pub(crate) fn rows(&self) -> std::slice::ChunksExact<'_, u32> {
        self.entries.chunks_exact(self.length)
    }

    pub(crate) fn view(&self) -> View<'_> {
        MatrixView::new(&self.entries, self.rank(), self.length)
    }

    /// The columns that are not pivots.
    pub(crate) fn redundant_columns(&self) -> Vec<usize> {
        let mut is_pivot = vec![false; self.length];
        self.pivots.iter().for_each(|&pivot| is_pivot[pivot] = true);
        (0..self.length).filter(|&column| !is_pivot[column]).collect()
    }

    pub(crate) fn dual(&self, field: &RuntimeField) -> Self {
        let pivots = self.redundant_columns();
        let mut entries = vec![0; pivots.len() * self.length];
        write_dual(field, self.view(), &self.pivots, &mut entries);
        Self { entries, length: self.length, pivots }
    }

    /// Whether the two have the same words.
    pub(crate) fn equals(&self, field: &RuntimeField, other: &Self) -> bool {
        self.rank() == other.rank() && other.repivoted(field, &self.pivots).entries == self.entries
    }

    /// The code or its dual, whichever has the smaller dimension.
    pub(crate) fn into_smaller(self, field: &RuntimeField) -> Self {
        if 2 * self.rank() > self.length { self.dual(field) } else { self }
    }

    /// For each of these disjoint sets of columns, its part of the rows that have their pivots there.
    pub(crate) fn split(&self, sets: &[Vec<usize>]) -> Vec<Self> {
        let mut row_of = vec![None; self.length];
        self.rows().zip(&self.pivots).for_each(|(row, &pivot)| row_of[pivot] = Some(row));
        let select = |columns: &Vec<usize>| {
            let mut code = Self { entries: Vec::new(), length: columns.len(), pivots: Vec::new() };
            for (place, row) in columns
                .iter()
                .enumerate()
                .filter_map(|(place, &column)| Some((place, row_of[column]?)))
            {
                code.entries.extend(columns.iter().map(|&column| row[column]));
                code.pivots.push(place);
            }
            code
        };
        sets.iter().map(select).collect()
    }

    /// The columns of the indecomposable direct summands. A zero column is a summand of its own.
    pub(crate) fn components(&self) -> Vec<Vec<usize>> {
        if self.is_plainly_connected() {
            return vec![(0..self.length).collect()];
        }
        let mut components = Orbits::new(self.length);
        for (row, &pivot) in self.rows().zip(&self.pivots) {
            for column in (0..self.length).filter(|&column| row[column] != 0) {
                components.join(pivot, column);
            }
        }
        components.into_sets()
    }

    /// Whether two sweeps over the rows link all columns. They vectorise, and usually do.
    fn is_plainly_connected(&self) -> bool {
        let Some(first) = self.rows().next() else { return false };
        let mut reached = first.to_vec();
        (0..2).any(|_| {
            for row in self.rows() {
                if row.iter().zip(&reached).fold(false, |any, (&a, &b)| any | (a != 0) & (b != 0)) {
                    reached.iter_mut().zip(row).for_each(|(mark, &entry)| *mark |= entry);
                }
            }
            !reached.contains(&0)
        })
    }

    /// The generator matrix, with columns in this order, that all of the code's bases lead to; and
    /// if `projective`, all scalings of its columns too. It commutes with field automorphisms.
    pub(crate) fn normal_form(
        &self,
        field: &RuntimeField,
        order: &[usize],
        projective: bool,
    ) -> Vec<u32> {
        let mut form = select_columns(self.view(), order);
        reduce(field, &mut form, self.length, 0..self.length);
        if projective {
            let (rows, columns) =
                unit_forest(field, MatrixView::new(&form, self.rank(), self.length));
            for (row, &left) in form.chunks_exact_mut(self.length).zip(&rows) {
                for (entry, &right) in row.iter_mut().zip(&columns) {
                    *entry = field.mul(field.mul(left, *entry), right);
                }
            }
        }
        form
    }
}

/// Eliminates on the columns in `order`, and returns the pivots. Later rows are zero in all of them.
pub(crate) fn reduce(
    field: &RuntimeField,
    entries: &mut [u32],
    length: usize,
    order: impl Iterator<Item = usize>,
) -> Vec<usize> {
    let rows = entries.len() / length;
    let mut pivots = Vec::with_capacity(rows.min(length));
    field.row_reduce(&mut MatrixMut::new(entries, rows, length), order, |_, column, _| {
        pivots.push(column)
    });
    pivots
}

pub(crate) fn select_columns(matrix: View<'_>, columns: &[usize]) -> Vec<u32> {
    let mut entries = Vec::with_capacity(matrix.rows() * columns.len());
    for row in (0..matrix.rows()).map(|row| matrix.row(row)) {
        entries.extend(columns.iter().map(|&column| row[column]));
    }
    entries
}

/// Scalars for the rows and for the columns that make a spanning forest of the support all ones.
pub(crate) fn unit_forest(field: &RuntimeField, matrix: View<'_>) -> (Vec<u32>, Vec<u32>) {
    let (mut rows, mut columns) = (vec![0; matrix.rows()], vec![0; matrix.columns()]);
    let mut queue = vec![0; rows.len() + columns.len()];
    forest_scalars(
        field,
        |row, column| matrix.get(row, column),
        |_, _| 1,
        &mut rows,
        &mut columns,
        &mut queue,
    );
    (rows, columns)
}

pub(crate) fn transpose(matrix: View<'_>) -> Vec<u32> {
    /// Rows read together, so that each cache line written is filled at once.
    const BAND: usize = 16;
    let (rows, entries) = (matrix.rows(), matrix.entries());
    let mut transposed = vec![0; entries.len()];
    for first in (0..rows).step_by(BAND) {
        for (column, target) in transposed.chunks_exact_mut(rows).enumerate() {
            for (entry, row) in target[first..].iter_mut().zip(first..first + BAND) {
                *entry = entries[row * matrix.columns() + column];
            }
        }
    }
    transposed
}

pub(crate) fn product(field: &RuntimeField, left: View<'_>, right: View<'_>) -> Vec<u32> {
    let mut entries = vec![0; left.rows() * right.columns()];
    field.multiply(left, right, &mut MatrixMut::new(&mut entries, left.rows(), right.columns()));
    entries
}

pub(crate) fn twisted(field: &RuntimeField, mut entries: Vec<u32>, power: u32) -> Vec<u32> {
    if power != 0 {
        entries.iter_mut().for_each(|entry| *entry = field.frobenius(*entry, power));
    }
    entries
}

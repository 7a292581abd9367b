//! Seeded random codes and random equivalent copies. Not for keys: the generator is PCG.

use crate::memory::zeros;
use crate::{Isometry, Matrix, RuntimeField};
use equicode_core::raw::MatrixMut;
use equicode_core::{Error, Field, Kind};
use oorandom::Rand32;

impl Matrix {
    /// A uniformly random matrix among those of the greatest rank.
    ///
    /// # Errors
    /// [`Error::EmptyMatrix`] or [`Error::OutOfMemory`].
    pub fn random(
        field: &RuntimeField,
        rows: usize,
        columns: usize,
        seed: u64,
    ) -> Result<Self, Error> {
        if rows == 0 || columns == 0 {
            return Err(Error::EmptyMatrix);
        }
        Ok(full_rank(field, columns, zeros(rows.saturating_mul(columns))?, &mut Rand32::new(seed)))
    }

    /// `S · α(G) · P · D` for a uniformly random certificate of this kind. Colours move with their
    /// columns.
    #[must_use]
    pub fn scrambled(&self, kind: Kind, seed: u64) -> Self {
        // Another stream than `random`'s, so that one seed can serve both.
        let (field, mut random) = (self.field(), Rand32::new_inc(seed, 1));
        let mut permutation: Vec<usize> = (0..self.columns()).collect();
        for last in 1..self.columns() {
            permutation.swap(last, random.rand_range(0..last as u32 + 1) as usize);
        }
        let scalars = if kind.scales(field) { 1..field.order() } else { 1..2 };
        let diagonal = permutation.iter().map(|_| random.rand_range(scalars.clone())).collect();
        let moved = self.moved_unchecked(&Isometry::new(
            permutation,
            diagonal,
            random.rand_range(0..kind.twists(field)),
        ));

        let change = full_rank(field, self.rows(), vec![0; self.rows() * self.rows()], &mut random);
        let mut entries = vec![0; self.entries().len()];
        field.multiply(
            change.view(),
            moved.view(),
            &mut MatrixMut::new(&mut entries, self.rows(), self.columns()),
        );
        moved.with_entries(entries)
    }
}

fn full_rank(
    field: &RuntimeField,
    columns: usize,
    mut entries: Vec<u32>,
    random: &mut Rand32,
) -> Matrix {
    loop {
        entries.fill_with(|| random.rand_range(0..field.order()));
        let matrix = Matrix::from_valid(field, columns, entries.clone());
        if matrix.rank() == matrix.rows().min(columns) {
            return matrix;
        }
    }
}

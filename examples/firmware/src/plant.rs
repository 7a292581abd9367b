//! Random instances, built in place and with no path to a panic.

use equicode_core::{Certificate, Field, FixedField, Matrix};

/// Makes test data from a xorshift generator, which is not fit for keys.
pub struct Planter {
    state: u32,
}

impl Default for Planter {
    fn default() -> Self {
        Self { state: 0x9E37_79B9 }
    }
}

impl Planter {
    /// Fills `matrix` with random entries.
    pub fn fill<F: FixedField<Element = u8>, const K: usize, const N: usize>(
        &mut self,
        matrix: &mut Matrix<F, K, N>,
    ) {
        for entry in matrix.as_rows_mut().as_flattened_mut() {
            *entry = self.below(F::FIELD.order()) as u8;
        }
    }

    /// Sets `f` to `S · α(g) · P · D`, for random S, P and D and this power of Frobenius.
    /// `secret` gets the four parts.
    pub fn disguise<F: FixedField<Element = u8>, const K: usize, const N: usize>(
        &mut self,
        g: &Matrix<F, K, N>,
        frobenius: u32,
        f: &mut Matrix<F, K, N>,
        secret: &mut Certificate<F, K, N>,
    ) {
        let field = F::FIELD;
        *secret.frobenius_mut() = frobenius;
        self.shuffle(secret.permutation_mut());
        for scalar in secret.diagonal_mut() {
            *scalar = self.below(field.order() - 1).saturating_add(1) as u8;
        }
        self.make_invertible(field, secret.basis_change_mut());

        // Entry by entry, so that it shares no matrix code with the verifier.
        for (image, factors) in f.as_rows_mut().iter_mut().zip(secret.basis_change()) {
            for (column, &place) in (0..N).zip(secret.permutation()) {
                let entries = g.as_rows().iter().filter_map(|row| row.get(column));
                let sum = entries.zip(factors).fold(0, |sum, (&entry, &factor)| {
                    field.add(sum, field.mul(factor, field.frobenius(entry, frobenius)))
                });
                if let (Some(entry), Some(&scalar)) =
                    (image.get_mut(place), secret.diagonal().get(place))
                {
                    *entry = field.mul(sum, scalar);
                }
            }
        }
        #[cfg(feature = "planted-error")]
        if let Some(row) = f.as_rows_mut().first_mut() {
            row.fill(0);
        }
    }

    /// Fisher–Yates, from the inside out.
    fn shuffle(&mut self, permutation: &mut [usize]) {
        for last in 0..permutation.len() {
            let other = self.below((last as u32).saturating_add(1)) as usize;
            let moved = permutation.get(other).copied().unwrap_or(last);
            for (place, value) in [(last, moved), (other, last)] {
                if let Some(slot) = permutation.get_mut(place) {
                    *slot = value;
                }
            }
        }
    }

    /// The identity, after random row operations.
    fn make_invertible<const K: usize>(
        &mut self,
        field: &impl Field<Element = u8>,
        rows: &mut [[u8; K]; K],
    ) {
        for (i, row) in (0..K).zip(&mut *rows) {
            (0..K).zip(row).for_each(|(j, entry)| *entry = u8::from(i == j));
        }
        for index in 0..K {
            if let Some((before, [target, after @ ..])) = rows.split_at_mut_checked(index) {
                for source in before.iter().chain(&*after) {
                    field.add_multiple(target, source, self.below(field.order()) as u8);
                }
            }
        }
    }

    fn below(&mut self, bound: u32) -> u32 {
        self.state ^= self.state << 13;
        self.state ^= self.state >> 17;
        self.state ^= self.state << 5;
        ((u64::from(self.state) * u64::from(bound)) >> 32) as u32
    }
}

//! Borrowed matrices and certificates. No access here can panic or wrap around: outside a matrix,
//! rows are empty and entries are zero.

use crate::{Element, Error, Field};

/// A row-major matrix, with a colour for each column or none at all.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct MatrixView<'a, E> {
    entries: &'a [E],
    rows: usize,
    columns: usize,
    colours: &'a [u32],
}

#[doc(hidden)]
impl<'a, E: Element> MatrixView<'a, E> {
    /// `entries` must hold `rows · columns` values.
    pub const fn new(entries: &'a [E], rows: usize, columns: usize) -> Self {
        Self { entries, rows, columns, colours: &[] }
    }

    #[must_use]
    pub const fn with_colours(mut self, colours: &'a [u32]) -> Self {
        self.colours = colours;
        self
    }

    pub const fn rows(&self) -> usize {
        self.rows
    }

    pub const fn columns(&self) -> usize {
        self.columns
    }

    pub const fn entries(&self) -> &'a [E] {
        self.entries
    }

    #[inline]
    pub fn row(&self, row: usize) -> &'a [E] {
        let rest = self.entries.get(row.saturating_mul(self.columns)..);
        rest.and_then(|rest| rest.get(..self.columns)).unwrap_or_default()
    }

    #[inline]
    pub fn get(&self, row: usize, column: usize) -> E {
        self.row(row).get(column).copied().unwrap_or(E::ZERO)
    }

    #[inline]
    pub fn colour(&self, column: usize) -> u32 {
        self.colours.get(column).copied().unwrap_or(0)
    }

    pub fn is_zero_column(&self, column: usize) -> bool {
        (0..self.rows).all(|row| self.get(row, column) == E::ZERO)
    }

    /// The rows from `first` on.
    #[must_use]
    pub fn rows_from(&self, first: usize) -> Self {
        let entries = self.entries.get(first.saturating_mul(self.columns)..).unwrap_or_default();
        Self { entries, rows: self.rows.saturating_sub(first), ..*self }
    }

    pub fn check_entries(&self, field: &impl Field<Element = E>) -> Result<(), Error> {
        let outside = |&entry: &E| entry.into() >= field.order();
        // The maximum vectorises; a search with an early exit does not.
        if !self.entries.iter().copied().max().is_some_and(|entry| outside(&entry)) {
            return Ok(());
        }
        for row in 0..self.rows {
            if let Some(column) = self.row(row).iter().position(outside) {
                return Err(Error::EntryOutsideField { row, column });
            }
        }
        Ok(())
    }
}

/// A row-major matrix to work in.
#[derive(Debug)]
#[doc(hidden)]
pub struct MatrixMut<'a, E> {
    entries: &'a mut [E],
    rows: usize,
    columns: usize,
}

#[doc(hidden)]
impl<'a, E: Element> MatrixMut<'a, E> {
    /// Uses the first `rows · columns` of `entries`, which must hold that many.
    pub fn new(entries: &'a mut [E], rows: usize, columns: usize) -> Self {
        let entries = entries.get_mut(..rows.saturating_mul(columns)).unwrap_or_default();
        Self { entries, rows, columns }
    }

    /// A copy of `source` at the front of `entries`.
    pub fn copy_of(source: MatrixView<'_, E>, entries: &'a mut [E]) -> Self {
        let copy = Self::new(entries, source.rows, source.columns);
        copy.entries.iter_mut().zip(source.entries).for_each(|(entry, &value)| *entry = value);
        copy
    }

    /// The same matrix, for a shorter time.
    pub fn reborrow(&mut self) -> MatrixMut<'_, E> {
        MatrixMut::new(self.entries, self.rows, self.columns)
    }

    #[inline]
    pub fn view(&self) -> MatrixView<'_, E> {
        MatrixView::new(self.entries, self.rows, self.columns)
    }

    #[inline]
    pub fn row_mut(&mut self, row: usize) -> &mut [E] {
        row_in(self.entries, row, self.columns)
    }

    /// Two different rows, in the order named.
    #[inline]
    pub fn two_rows(&mut self, first: usize, second: usize) -> (&mut [E], &mut [E]) {
        // Not `get_disjoint_mut`: optimised for size, it keeps a path to a panic.
        let columns = self.columns;
        let [lower, upper] = [first.min(second), first.max(second)];
        let halves = self.entries.split_at_mut_checked(upper.saturating_mul(columns));
        let (front, back) = halves.unwrap_or_default();
        let (lower, upper) = (row_in(front, lower, columns), row_in(back, 0, columns));
        if first < second { (lower, upper) } else { (upper, lower) }
    }

    /// Applies a power of Frobenius to every entry.
    pub fn twist(&mut self, field: &impl Field<Element = E>, power: u32) {
        if power != 0 && power != field.degree() {
            self.entries.iter_mut().for_each(|entry| *entry = field.frobenius(*entry, power));
        }
    }
}

#[inline]
fn row_in<E>(entries: &mut [E], row: usize, columns: usize) -> &mut [E] {
    let rest = entries.get_mut(row.saturating_mul(columns)..);
    rest.and_then(|rest| rest.get_mut(..columns)).unwrap_or_default()
}

/// The parts of a certificate.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct CertificateView<'a, E> {
    pub basis_change: MatrixView<'a, E>,
    pub permutation: &'a [usize],
    pub diagonal: &'a [E],
    pub frobenius: u32,
}

/// Room for a certificate.
#[derive(Debug)]
#[doc(hidden)]
pub struct CertificateMut<'a, E> {
    pub basis_change: MatrixMut<'a, E>,
    pub permutation: &'a mut [usize],
    pub diagonal: &'a mut [E],
    pub frobenius: &'a mut u32,
}

impl<E: Element> CertificateMut<'_, E> {
    pub(crate) fn view(&self) -> CertificateView<'_, E> {
        CertificateView {
            basis_change: self.basis_change.view(),
            permutation: self.permutation,
            diagonal: self.diagonal,
            frobenius: *self.frobenius,
        }
    }
}

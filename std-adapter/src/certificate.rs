//! Certificates of any size.

use crate::matrix::flatten;
use crate::memory::zeros;
use crate::{Matrix, RuntimeField};
use equicode_core::raw::{CertificateMut, CertificateView, MatrixMut, MatrixView, check_isometry};
use equicode_core::{Error, Kind};

/// (P, D, α): a map on words that keeps their weights.
///
/// Entry `i` goes to place `j = permutation[i]`, is raised to the power p^`frobenius`, and is then
/// multiplied by `diagonal[j]`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Isometry {
    permutation: Vec<usize>,
    diagonal: Vec<u32>,
    frobenius: u32,
}

impl Isometry {
    /// The map with these parts. They are checked when it is used.
    pub fn new(permutation: Vec<usize>, diagonal: Vec<u32>, frobenius: u32) -> Self {
        Self { permutation, diagonal, frobenius }
    }

    /// Where each column goes.
    pub fn permutation(&self) -> &[usize] {
        &self.permutation
    }

    /// The scalar at each place.
    pub fn diagonal(&self) -> &[u32] {
        &self.diagonal
    }

    /// The power of Frobenius that is α.
    pub fn frobenius(&self) -> u32 {
        self.frobenius
    }

    pub(crate) fn check(&self, field: &RuntimeField, length: usize) -> Result<(), Error> {
        Error::check_length(length, self.permutation.len())?;
        Error::check_length(length, self.diagonal.len())?;
        let Self { permutation, diagonal, frobenius } = self;
        Ok(check_isometry(
            field,
            Kind::Semilinear,
            permutation,
            diagonal,
            *frobenius,
            &mut vec![0; length],
        )?)
    }
}

/// (S, P, D, α) with `S · α(G) · P · D = F`.
///
/// S has a row for each row of F and a column for each row of G. When it is square it is invertible.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Certificate {
    rows: usize,
    columns: usize,
    basis_change: Vec<u32>,
    isometry: Isometry,
}

impl Certificate {
    /// A certificate from elsewhere, for [`verify`](crate::verify) to judge.
    ///
    /// # Errors
    /// [`Error::RaggedRow`].
    pub fn new(basis_change: Vec<Vec<u32>>, isometry: Isometry) -> Result<Self, Error> {
        let (columns, entries) = flatten(&basis_change)?;
        Ok(Self { rows: basis_change.len(), columns, basis_change: entries, isometry })
    }

    /// The rows of S.
    pub fn basis_change(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        (0..self.rows).map(|row| self.view().basis_change.row(row))
    }

    /// P, D and α.
    pub fn isometry(&self) -> &Isometry {
        &self.isometry
    }

    /// Where each column of G goes.
    pub fn permutation(&self) -> &[usize] {
        self.isometry.permutation()
    }

    /// The scalar at each column of F.
    pub fn diagonal(&self) -> &[u32] {
        self.isometry.diagonal()
    }

    /// The power of Frobenius that is α.
    pub fn frobenius(&self) -> u32 {
        self.isometry.frobenius()
    }

    /// Room for a certificate from `g` to `f`.
    pub(crate) fn blank(g: &Matrix, f: &Matrix, permutation: Vec<usize>) -> Result<Self, Error> {
        let isometry = Isometry::new(permutation, vec![0; g.columns()], 0);
        Ok(Self {
            rows: f.rows(),
            columns: g.rows(),
            basis_change: zeros(f.rows().saturating_mul(g.rows()))?,
            isometry,
        })
    }

    pub(crate) fn view(&self) -> CertificateView<'_, u32> {
        let Isometry { permutation, diagonal, frobenius } = &self.isometry;
        let basis_change = MatrixView::new(&self.basis_change, self.rows, self.columns);
        CertificateView { basis_change, permutation, diagonal, frobenius: *frobenius }
    }

    pub(crate) fn view_mut(&mut self) -> CertificateMut<'_, u32> {
        let Isometry { permutation, diagonal, frobenius } = &mut self.isometry;
        let basis_change = MatrixMut::new(&mut self.basis_change, self.rows, self.columns);
        CertificateMut { basis_change, permutation, diagonal, frobenius }
    }
}

//! Certificates of fixed size.

use super::sizes::check_shape;
use crate::view::{CertificateMut, CertificateView, MatrixMut, MatrixView};
use crate::{Element, FixedField};

/// (S, P, D, α) with `S · α(G) · P · D = F`.
///
/// Column `i` of G goes to place `j = permutation[i]`, and `diagonal[j] · S · α(gᵢ) = fⱼ`, where
/// α raises to the power p^`frobenius`. The `_mut` methods are for filling in a certificate that
/// came from elsewhere; a [`Verifier`](crate::Verifier) tells whether it is valid.
pub struct Certificate<F: FixedField, const K: usize, const N: usize> {
    basis_change: [[F::Element; K]; K],
    permutation: [usize; N],
    diagonal: [F::Element; N],
    frobenius: u32,
}

super::plain_data!(Certificate { basis_change, permutation, diagonal, frobenius });

impl<F: FixedField, const K: usize, const N: usize> Certificate<F, K, N> {
    /// Room for a certificate, all zero and so not valid.
    pub const fn new() -> Self {
        const { check_shape(K, N) };
        let zero = F::Element::ZERO;
        Self {
            basis_change: [[zero; K]; K],
            permutation: [0; N],
            diagonal: [zero; N],
            frobenius: 0,
        }
    }

    /// The rows of S.
    pub const fn basis_change(&self) -> &[[F::Element; K]; K] {
        &self.basis_change
    }

    /// Where each column of G goes.
    pub const fn permutation(&self) -> &[usize; N] {
        &self.permutation
    }

    /// The scalar at each column of F.
    pub const fn diagonal(&self) -> &[F::Element; N] {
        &self.diagonal
    }

    /// The power of Frobenius that is α.
    pub const fn frobenius(&self) -> u32 {
        self.frobenius
    }

    /// The rows of S, to change.
    pub const fn basis_change_mut(&mut self) -> &mut [[F::Element; K]; K] {
        &mut self.basis_change
    }

    /// The permutation, to change.
    pub const fn permutation_mut(&mut self) -> &mut [usize; N] {
        &mut self.permutation
    }

    /// The scalars, to change.
    pub const fn diagonal_mut(&mut self) -> &mut [F::Element; N] {
        &mut self.diagonal
    }

    /// The power of Frobenius, to change.
    pub const fn frobenius_mut(&mut self) -> &mut u32 {
        &mut self.frobenius
    }

    pub(super) fn view_mut(&mut self) -> CertificateMut<'_, F::Element> {
        let Self { basis_change, permutation, diagonal, frobenius } = self;
        CertificateMut {
            basis_change: MatrixMut::new(basis_change.as_flattened_mut(), K, K),
            permutation,
            diagonal,
            frobenius,
        }
    }

    pub(super) const fn view(&self) -> CertificateView<'_, F::Element> {
        CertificateView {
            basis_change: MatrixView::new(self.basis_change.as_flattened(), K, K),
            permutation: &self.permutation,
            diagonal: &self.diagonal,
            frobenius: self.frobenius,
        }
    }
}

impl<F: FixedField, const K: usize, const N: usize> Default for Certificate<F, K, N> {
    fn default() -> Self {
        Self::new()
    }
}

//! Verification at a fixed size.

use super::sizes::{check_length, check_shape};
use super::{Certificate, Coloured, Shape, Sizes};
use crate::verify::{verify, verify_scratch};
use crate::{Error, FixedField, Kind};
use const_default::ConstDefault;

/// Checks certificates, in K·(K + N) elements of memory. It uses none of the search code, and
/// has no path to a panic.
///
/// ```
/// use equicode_core::{Certificate, Kind, Matrix, PrimeField, Verifier};
///
/// let g = Matrix::<PrimeField<5>, 1, 2>::new([[1, 2]]);
/// let f = Matrix::new([[2, 3]]);
/// let mut certificate = Certificate::new();
/// *certificate.basis_change_mut() = [[1]];
/// *certificate.permutation_mut() = [1, 0];
/// *certificate.diagonal_mut() = [1, 3];
/// assert!(Verifier::new().verify(&g, &f, Kind::Linear, &certificate).is_ok());
/// assert!(Verifier::new().verify(&g, &f, Kind::Permutation, &certificate).is_err());
/// ```
pub struct Verifier<F: FixedField, const K: usize, const N: usize>
where
    Shape<K, N>: Sizes<F::Element>,
{
    scratch: <Shape<K, N> as Sizes<F::Element>>::Verifier,
}

super::opaque_debug!(Verifier {});

impl<F: FixedField, const K: usize, const N: usize> Verifier<F, K, N>
where
    Shape<K, N>: Sizes<F::Element>,
{
    /// The memory, all zero.
    pub const fn new() -> Self {
        const {
            check_shape(K, N);
            check_length(size_of::<Self>() / size_of::<F::Element>(), verify_scratch(K, N));
        }
        Self { scratch: ConstDefault::DEFAULT }
    }

    /// Checks that `S · α(G) · P · D = F`, that S is invertible, that the kind allows D and α, and
    /// that colours are kept.
    ///
    /// # Errors
    /// [`Error::InvalidCertificate`] with the first flaw, or [`Error::EntryOutsideField`].
    pub fn verify<'a>(
        &mut self,
        g: impl Into<Coloured<'a, F, K, N>>,
        f: impl Into<Coloured<'a, F, K, N>>,
        kind: Kind,
        certificate: &Certificate<F, K, N>,
    ) -> Result<(), Error> {
        verify(
            F::FIELD,
            kind,
            g.into().view,
            f.into().view,
            certificate.view(),
            self.scratch.as_mut(),
        )
    }
}

impl<F: FixedField, const K: usize, const N: usize> Default for Verifier<F, K, N>
where
    Shape<K, N>: Sizes<F::Element>,
{
    fn default() -> Self {
        Self::new()
    }
}

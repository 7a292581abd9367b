//! Ending a reduction in a certificate of fixed size.

use super::Certificate;
use crate::{Error, Exchange, FixedField, Oracle, Reduction, Report};

impl<F: FixedField> Reduction<'_, F> {
    /// Ends the search. For equivalent codes it lifts the permutation, verifies the result and
    /// leaves it in `certificate`; otherwise the certificate's contents mean nothing.
    ///
    /// # Errors
    /// [`Error::InconsistentOracle`] if the answers lead to no certificate, and
    /// [`Error::OutOfTurn`] if a question is still open.
    pub fn finish<const K: usize, const N: usize>(
        self,
        certificate: &mut Certificate<F, K, N>,
    ) -> Result<Report, Error> {
        self.finish_into(certificate.view_mut())
    }

    /// Puts every question to `oracle`, tells `trace` of each answer, and finishes.
    ///
    /// # Errors
    /// Those of the oracle, except that a spent budget gives
    /// [`Verdict::Unknown`](crate::Verdict::Unknown); those of [`finish`](Self::finish); and
    /// [`Error::UnsupportedOracle`] if the oracle names a kind that cannot serve this search.
    pub fn run<const K: usize, const N: usize>(
        self,
        oracle: &mut (impl Oracle<F> + ?Sized),
        trace: impl FnMut(Exchange),
        certificate: &mut Certificate<F, K, N>,
    ) -> Result<Report, Error> {
        self.run_into(oracle, trace, certificate.view_mut())
    }
}

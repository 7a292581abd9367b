//! The blocking driver.

use super::Reduction;
use crate::view::CertificateMut;
use crate::{Error, Exchange, Field, Oracle, Report, Verdict};

impl<F: Field> Reduction<'_, F> {
    /// `run`, into borrowed memory.
    #[doc(hidden)]
    pub fn run_into(
        mut self,
        oracle: &mut (impl Oracle<F> + ?Sized),
        mut trace: impl FnMut(Exchange),
        certificate: CertificateMut<'_, F::Element>,
    ) -> Result<Report, Error> {
        if let Some(kind) = oracle.kind().filter(|&kind| kind != self.options.oracle_kind()) {
            return Err(Error::UnsupportedOracle { search: self.options.kind(), oracle: kind });
        }
        while let Some(query) = self.query() {
            match oracle.decide(&query) {
                Ok(equivalent) => trace(self.answer(equivalent)?),
                Err(Error::BudgetSpent) => {
                    self.stats.record(self.length);
                    return Ok(Report { verdict: Verdict::Unknown, stats: self.stats });
                }
                Err(error) => return Err(error),
            }
        }
        self.finish_into(certificate)
    }
}

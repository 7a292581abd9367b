//! The blocking driver.

use super::{Reduction, State};
use crate::view::CertificateMut;
use crate::{Error, Exchange, Field, Kind, Oracle, Reason, Report, Verdict};

impl<F: Field> Reduction<'_, F> {
    /// `run`, into borrowed memory.
    #[doc(hidden)]
    pub fn run_into(
        mut self,
        oracle: &mut (impl Oracle<F> + ?Sized),
        mut trace: impl FnMut(Exchange),
        certificate: CertificateMut<'_, F::Element>,
    ) -> Result<Report, Error> {
        if let Some(kind) = oracle.kind() {
            self.rephrase_for(kind)?;
        }
        while let Some(query) = self.query() {
            match oracle.decide(&query) {
                Ok(equivalent) => trace(self.answer(equivalent)?),
                Err(Error::BudgetSpent) => {
                    self.stats.record(self.length);
                    let verdict = match self.state {
                        State::Auditing => Verdict::Inequivalent(Reason::ClassSizes),
                        _ => Verdict::Unknown,
                    };
                    return Ok(Report { verdict, stats: self.stats });
                }
                Err(error) => return Err(error),
            }
        }
        self.finish_into(certificate)
    }

    /// Earlier answers would be about another problem, so the kind can change only before them.
    fn rephrase_for(&mut self, kind: Kind) -> Result<(), Error> {
        if kind == self.options.oracle_kind() {
            return Ok(());
        }
        self.options = self.options.with_oracle_kind(kind);
        self.options.check(self.board.field)?;
        if self.stats.oracle_calls() > 0 {
            return Err(Error::OutOfTurn);
        }
        self.measure(None)
    }
}

//! Deciding and certifying equivalence.

use crate::budget::Budget;
use crate::orbits::mapping;
use crate::structure::Structure;
use crate::{Error, Kind, Matrix, Options, Reason, Report, Solver, Verdict};

impl Solver {
    /// Decides whether `g` and `f` are equivalent, by the reduction with [`oracle`](Self::oracle).
    ///
    /// # Errors
    /// [`Error::FieldsDiffer`], [`Error::UnsupportedOracle`] or [`Error::OutOfMemory`].
    pub fn solve(
        &self,
        g: &Matrix,
        f: &Matrix,
        options: impl Into<Options>,
    ) -> Result<Report, Error> {
        equicode_std::solve_with(g, f, options, &mut self.oracle())
    }

    /// As [`solve`](Self::solve), but takes the permutation straight from the canonical forms.
    ///
    /// # Errors
    /// [`Error::FieldsDiffer`] or [`Error::OutOfMemory`].
    pub fn solve_direct(&self, g: &Matrix, f: &Matrix, kind: Kind) -> Result<Report, Error> {
        let inequivalent = |reason| Ok(Report::direct(Verdict::Inequivalent(reason), None));
        let [left, right] = match Structure::pair(g, f, kind, &Budget::new(self)) {
            Ok(Ok(structures)) => structures,
            Ok(Err(reason)) => return inequivalent(reason),
            Err(Error::BudgetSpent) => return Ok(Report::direct(Verdict::Unknown, None)),
            Err(error) => return Err(error),
        };
        let Some(twist) = left.twists_onto(&right).next() else {
            return inequivalent(Reason::CanonicalForms);
        };
        let certificate = equicode_std::lift(
            g,
            f,
            kind,
            &mapping(g.columns(), &left.order(twist), &right.order(0)),
        )?;
        Ok(Report::direct(Verdict::Equivalent, Some(certificate)))
    }
}

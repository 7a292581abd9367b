//! SearchLCE and SearchGCE as a state machine.

mod board;
mod driver;
mod lean;
mod length;
mod paper;
mod prepare;
mod start;
mod step;

pub(crate) use prepare::Prepared;
pub use start::reduction_scratch;

use crate::lift::lift;
use crate::query::Pin;
use crate::view::CertificateMut;
use crate::{
    Error, Exchange, Field, Inconsistency, Options, Query, Reason, Report, Stats, Verdict,
};
use board::Board;
use core::fmt;
use lean::Lean;

#[derive(Clone, Copy)]
enum State {
    /// The opening question is out.
    Opening,
    /// The opening question is out, though the class sizes already prove that the answer is no.
    /// The paper asks it, and it exposes an oracle that decides a coarser equivalence.
    Auditing,
    /// The last pin is a proposal, and the question about it is out.
    Proposing,
    /// The permutation is complete.
    Matched,
    Inequivalent(Reason),
    Failed(Error),
}

/// The search, with no I/O of its own: take a [`query`](Self::query), get it decided anywhere,
/// hand in the [`answer`](Self::answer), and [`finish`](Self::finish) when no query is left.
///
/// ```
/// use equicode_core::{Backtrack, Certificate, Kind, Matrix, Oracle, PrimeField, Verdict, Workspace};
///
/// let g = Matrix::<PrimeField<3>, 2, 4>::new([[1, 0, 1, 1], [0, 1, 1, 2]]);
/// let f = Matrix::new([[1, 1, 0, 2], [2, 0, 1, 2]]);
/// let mut oracle = Backtrack::<PrimeField<3>, 2, 4>::new(1_000);
/// let mut workspace = Workspace::new();
/// let mut reduction = workspace.start(&g, &f, Kind::Linear)?;
/// while let Some(query) = reduction.query() {
///     let bit = oracle.decide(&query)?;
///     reduction.answer(bit)?;
/// }
/// let mut certificate = Certificate::<_, 2, 4>::new();
/// assert_eq!(reduction.finish(&mut certificate)?.verdict(), Verdict::Equivalent);
/// # Ok::<(), equicode_core::Error>(())
/// ```
pub struct Reduction<'a, F: Field> {
    board: Board<'a, F>,
    options: Options,
    /// `None` for the paper's strategy, which keeps nothing beyond the board.
    lean: Option<Lean<'a>>,
    state: State,
    pins: &'a mut [Pin],
    /// The pins that the oracle has accepted, and the query's length with them.
    accepted: usize,
    accepted_length: usize,
    /// The power of Frobenius applied to G for a linear oracle in a semilinear search.
    twist: u32,
    /// The length of the open query, and the class size that its cross-ratio summand outgrows.
    length: usize,
    anchor: Option<usize>,
    fingerprint: u64,
    stats: Stats,
}

impl<F: Field> fmt::Debug for Reduction<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reduction")
            .field("options", &self.options)
            .field("stats", &self.stats)
            .finish_non_exhaustive()
    }
}

impl<F: Field> Reduction<'_, F> {
    /// The open question, or `None` when it is time to [`finish`](Self::finish).
    #[inline]
    pub fn query(&self) -> Option<Query<'_, F>> {
        let pins = match self.state {
            State::Opening | State::Auditing => 0,
            State::Proposing => self.accepted + 1,
            _ => return None,
        };
        let kind = self.options.oracle_kind();
        let variant =
            u64::from(self.twist) << 3 | (kind as u64) << 1 | u64::from(self.anchor.is_some());
        Some(Query {
            field: self.board.field,
            kind,
            codes: &self.board.codes,
            pins: &self.pins[..pins],
            twist: self.twist,
            anchor: self.anchor,
            columns: self.length,
            fingerprint: self.fingerprint ^ variant,
        })
    }

    /// Takes the oracle's answer to the open question, and returns the record of it for a trace.
    ///
    /// # Errors
    /// [`Error::InconsistentOracle`] ends the search. [`Error::OutOfTurn`] if no question is open.
    #[inline]
    pub fn answer(&mut self, equivalent: bool) -> Result<Exchange, Error> {
        let proposal = match self.state {
            State::Opening | State::Auditing => None,
            State::Proposing => Some(self.pins[self.accepted]),
            _ => return Err(Error::OutOfTurn),
        };
        self.stats.record(self.length);
        let [left, right] = &self.board.codes;
        let exchange = Exchange {
            call: self.stats.oracle_calls(),
            pin: proposal.map(|pin| (left.columns[pin.columns[0]], right.columns[pin.columns[1]])),
            columns: self.length,
            answer: equivalent,
        };
        self.step(proposal, equivalent).inspect_err(|&error| self.state = State::Failed(error))?;
        Ok(exchange)
    }

    /// What the oracle has been asked so far.
    pub fn stats(&self) -> Stats {
        self.stats
    }

    /// `finish`, into borrowed memory.
    #[doc(hidden)]
    pub fn finish_into(
        self,
        mut certificate: CertificateMut<'_, F::Element>,
    ) -> Result<Report, Error> {
        let verdict = match self.state {
            State::Opening | State::Auditing | State::Proposing => return Err(Error::OutOfTurn),
            State::Failed(error) => return Err(error),
            State::Inequivalent(reason) => Verdict::Inequivalent(reason),
            State::Matched => {
                let Board { field, kind, codes, images, scratch, .. } = self.board;
                Error::check_length(codes[0].columns.len(), certificate.permutation.len())?;
                prepare::restore(&codes, images, certificate.permutation);
                match lift(field, kind, codes[0].source, codes[1].source, &mut certificate, scratch)
                {
                    Ok(()) => Verdict::Equivalent,
                    Err(Error::NoLift) => return Err(Inconsistency::NoCertificate.into()),
                    Err(error) => return Err(error),
                }
            }
        };
        Ok(Report { verdict, stats: self.stats })
    }
}

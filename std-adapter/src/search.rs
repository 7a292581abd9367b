//! Core's reduction at any size.

use crate::memory::{Memory, at_least};
use crate::{Backtrack, Certificate, Matrix, Query, RuntimeField};
use equicode_core::raw::{Pin, reduction_scratch};
use equicode_core::{Error, Exchange, Options, Oracle, Stats, Verdict};

/// Decides whether `g` and `f` are equivalent, with [`Backtrack`] and no limit on its work.
///
/// # Errors
/// Those of [`Workspace::start`].
///
/// ```
/// use equicode_std::{Kind, Matrix, RuntimeField, Verdict, solve};
///
/// let field = RuntimeField::new(3)?;
/// let (g, f) = (Matrix::from_rows(&field, &[[1, 1]])?, Matrix::from_rows(&field, &[[1, 2]])?);
/// assert_eq!(solve(&g, &f, Kind::Linear)?.verdict(), Verdict::Equivalent);
/// assert!(solve(&g, &f, Kind::Permutation)?.certificate().is_none());
/// # Ok::<(), equicode_std::Error>(())
/// ```
pub fn solve(g: &Matrix, f: &Matrix, options: impl Into<Options>) -> Result<Report, Error> {
    solve_with(g, f, options, &mut Backtrack::new(u64::MAX))
}

/// Decides whether `g` and `f` are equivalent, by asking `oracle`.
///
/// # Errors
/// Those of [`Workspace::start`] and of [`Reduction::run`].
///
/// ```
/// use equicode_std::{Backtrack, Kind, Matrix, Oracle, Query, RuntimeField, Verdict, solve_with};
///
/// let g = Matrix::random(&RuntimeField::new(7)?, 3, 8, 1)?;
/// let mut oracle = |query: &Query| {
///     println!("asked about length {}", query.columns());
///     Backtrack::new(100_000).decide(query)
/// };
/// let report = solve_with(&g, &g.scrambled(Kind::Linear, 2), Kind::Linear, &mut oracle)?;
/// assert_eq!(report.verdict(), Verdict::Equivalent);
/// # Ok::<(), equicode_std::Error>(())
/// ```
pub fn solve_with(
    g: &Matrix,
    f: &Matrix,
    options: impl Into<Options>,
    oracle: &mut (impl Oracle<RuntimeField> + ?Sized),
) -> Result<Report, Error> {
    Workspace::new().start(g, f, options.into().suited_to(oracle))?.run(oracle, |_| {})
}

/// The end of a search.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Report {
    verdict: Verdict,
    stats: Stats,
    certificate: Option<Certificate>,
}

impl Report {
    /// For the solver, whose direct method asks no oracle.
    #[doc(hidden)]
    pub fn direct(verdict: Verdict, certificate: Option<Certificate>) -> Self {
        Self { verdict, stats: Stats::default(), certificate }
    }

    fn of(report: equicode_core::Report, certificate: Certificate) -> Self {
        let certificate = (report.verdict() == Verdict::Equivalent).then_some(certificate);
        Self { verdict: report.verdict(), stats: report.stats(), certificate }
    }

    /// The answer.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// What the oracle was asked.
    pub fn stats(&self) -> Stats {
        self.stats
    }

    /// The verified certificate, if the codes are equivalent.
    pub fn certificate(&self) -> Option<&Certificate> {
        self.certificate.as_ref()
    }

    /// As [`certificate`](Self::certificate), to keep.
    pub fn into_certificate(self) -> Option<Certificate> {
        self.certificate
    }
}

/// The memory for a search. It grows as needed and can be used again and again.
#[derive(Clone, Debug, Default)]
pub struct Workspace {
    memory: Memory,
    pins: Vec<Pin>,
}

impl Workspace {
    /// No memory yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Preprocesses `g` and `f`, and returns the state machine.
    ///
    /// # Errors
    /// [`Error::FieldsDiffer`], [`Error::UnsupportedOracle`] or [`Error::OutOfMemory`].
    pub fn start<'a>(
        &'a mut self,
        g: &'a Matrix,
        f: &'a Matrix,
        options: impl Into<Options>,
    ) -> Result<Reduction<'a>, Error> {
        let field = g.common_field(f)?;
        let (rows, columns) = (g.rows().max(f.rows()), g.columns().max(f.columns()));
        let (scratch, pins) = (
            self.memory.scratch(reduction_scratch(rows, columns))?,
            at_least(&mut self.pins, columns)?,
        );
        let machine = equicode_core::Reduction::new(
            field,
            [g.view(), f.view()],
            options.into(),
            scratch,
            pins,
        )?;
        Ok(Reduction { machine, certificate: Certificate::blank(g, f, vec![0; g.columns()])? })
    }
}

/// The search as a state machine: take a [`query`](Self::query), get it decided anywhere, hand in
/// the [`answer`](Self::answer), and [`finish`](Self::finish) when no query is left.
///
/// ```
/// use equicode_std::{Backtrack, Kind, Matrix, Oracle, RuntimeField, Verdict, Workspace};
///
/// let g = Matrix::random(&RuntimeField::new(5)?, 3, 7, 1)?;
/// let (f, mut workspace) = (g.scrambled(Kind::Linear, 2), Workspace::new());
/// let mut reduction = workspace.start(&g, &f, Kind::Linear)?;
/// while let Some(query) = reduction.query() {
///     let equivalent = Backtrack::new(100_000).decide(&query)?;
///     reduction.answer(equivalent)?;
/// }
/// assert_eq!(reduction.finish()?.verdict(), Verdict::Equivalent);
/// # Ok::<(), equicode_std::Error>(())
/// ```
#[derive(Debug)]
pub struct Reduction<'a> {
    machine: equicode_core::Reduction<'a, RuntimeField>,
    certificate: Certificate,
}

impl Reduction<'_> {
    /// The open question, or `None` when it is time to finish.
    pub fn query(&self) -> Option<Query<'_>> {
        self.machine.query()
    }

    /// Takes the oracle's answer to the open question, and returns the record of it for a trace.
    ///
    /// # Errors
    /// [`Error::InconsistentOracle`] ends the search. [`Error::OutOfTurn`] if no question is open.
    pub fn answer(&mut self, equivalent: bool) -> Result<Exchange, Error> {
        self.machine.answer(equivalent)
    }

    /// What the oracle has been asked so far.
    pub fn stats(&self) -> Stats {
        self.machine.stats()
    }

    /// Ends the search. For equivalent codes it lifts the permutation and verifies the result.
    ///
    /// # Errors
    /// [`Error::InconsistentOracle`] if the answers lead to no certificate, and
    /// [`Error::OutOfTurn`] if a question is still open.
    pub fn finish(mut self) -> Result<Report, Error> {
        Ok(Report::of(self.machine.finish_into(self.certificate.view_mut())?, self.certificate))
    }

    /// Puts every question to `oracle`, tells `trace` of each answer, and finishes.
    ///
    /// # Errors
    /// Those of the oracle, except that a spent budget gives [`Verdict::Unknown`], and those of
    /// [`finish`](Self::finish). [`Error::UnsupportedOracle`] if the oracle's kind cannot serve.
    pub fn run(
        mut self,
        oracle: &mut (impl Oracle<RuntimeField> + ?Sized),
        trace: impl FnMut(Exchange),
    ) -> Result<Report, Error> {
        Ok(Report::of(
            self.machine.run_into(oracle, trace, self.certificate.view_mut())?,
            self.certificate,
        ))
    }
}

//! The decision oracle.

use crate::{Error, Field, Kind, Query};

/// Anything that can tell whether two codes are equivalent. Closures qualify.
///
/// An oracle is not trusted: a wrong "yes" ends in [`Error::InconsistentOracle`], never in a
/// false certificate. A wrong "no" to the opening question cannot be caught, and gives
/// [`Reason::Oracle`](crate::Reason::Oracle).
///
/// ```
/// use equicode_core::{Certificate, Error, Kind, Matrix, PrimeField, Query, Workspace};
///
/// // Their weights differ, but this oracle calls all codes equivalent.
/// let g = Matrix::<PrimeField<2>, 3, 4>::new([[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 1]]);
/// let f = Matrix::new([[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 0]]);
/// let mut liar = |_: &Query<'_, PrimeField<2>>| Ok(true);
/// let outcome = Workspace::new().solve(&g, &f, Kind::Linear, &mut liar, &mut Certificate::new());
/// assert!(matches!(outcome, Err(Error::InconsistentOracle(_))));
/// ```
pub trait Oracle<F: Field> {
    /// Whether the two sides of the query are equivalent under the query's kind.
    ///
    /// # Errors
    /// [`Error::BudgetSpent`] makes the verdict unknown. Any other error, such as
    /// [`Error::OracleFailed`], ends the search with that error.
    fn decide(&mut self, query: &Query<'_, F>) -> Result<bool, Error>;

    /// The only kind that this oracle decides, if it cannot decide them all.
    fn kind(&self) -> Option<Kind> {
        None
    }
}

impl<F: Field, T: FnMut(&Query<'_, F>) -> Result<bool, Error>> Oracle<F> for T {
    fn decide(&mut self, query: &Query<'_, F>) -> Result<bool, Error> {
        self(query)
    }
}

/// Adapts an oracle that decides one kind to searches of another.
///
/// A linear oracle serves a semilinear search by being asked the opening question for each field
/// automorphism. A semilinear oracle serves a linear search through a direct summand of four
/// points whose cross-ratio no automorphism fixes; those queries have two more rows.
///
/// ```
/// use equicode_core::{Backtrack, Certificate, ExtensionField, Kind, Matrix, OfKind, Verdict, Workspace};
///
/// type Gf4 = ExtensionField<2, 2>;
/// let g = Matrix::<Gf4, 2, 4>::new([[1, 0, 1, 1], [0, 1, 1, 2]]);
/// let f = Matrix::new([[1, 0, 1, 1], [0, 1, 1, 3]]);
/// let mut oracle = OfKind::new(Kind::Semilinear, Backtrack::<Gf4, 4, 8>::new(10_000));
/// let mut certificate = Certificate::new();
/// let report = Workspace::new().solve(&g, &f, Kind::Linear, &mut oracle, &mut certificate)?;
/// assert_eq!((report.verdict(), certificate.frobenius()), (Verdict::Equivalent, 0));
/// # Ok::<(), equicode_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct OfKind<O> {
    kind: Kind,
    oracle: O,
}

impl<O> OfKind<O> {
    /// Declares that `oracle` is to be asked only questions of this kind.
    pub const fn new(kind: Kind, oracle: O) -> Self {
        Self { kind, oracle }
    }

    /// Gives the oracle back.
    pub fn into_inner(self) -> O {
        self.oracle
    }
}

impl<F: Field, O: Oracle<F>> Oracle<F> for OfKind<O> {
    fn decide(&mut self, query: &Query<'_, F>) -> Result<bool, Error> {
        self.oracle.decide(query)
    }

    fn kind(&self) -> Option<Kind> {
        Some(self.kind)
    }
}

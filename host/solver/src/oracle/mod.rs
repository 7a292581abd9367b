//! The solver as a yes/no oracle.
//!
//! The queries of one search are the same two bases with more and more classes singled out by their
//! sizes. So the bases are labelled once, and each later query is a question about the group.

mod chain;
mod instance;
mod matching;

use crate::budget::Budget;
use crate::structure::Structure;
use crate::{Error, Matrix, RuntimeField, Solver};
use equicode_std::{Oracle, Query, Side};
use instance::Instance;
use std::fmt;

/// Reading the clock costs more than most answers do, so it is done once in this many.
const QUERIES_PER_CHECK: u32 = 64;

/// The solver behind the [`Oracle`] trait, from [`Solver::oracle`]. It answers from the query
/// alone, and keeps its work for the next query on the same bases.
pub struct SolverOracle {
    budget: Budget,
    queries: u32,
    /// The fingerprint of the latest bases, and what is known of them unless they plainly differ.
    known: Option<(u64, Option<Instance>)>,
}

impl Solver {
    /// An oracle with this solver's limits. Its time runs from now, over all of its queries.
    pub fn oracle(&self) -> SolverOracle {
        SolverOracle { budget: Budget::new(self), queries: 0, known: None }
    }
}

impl Oracle<RuntimeField> for SolverOracle {
    fn decide(&mut self, query: &Query<'_>) -> Result<bool, Error> {
        self.queries = (self.queries + 1) % QUERIES_PER_CHECK;
        // A verdict rests on the opening answer, so that one never relies on a fingerprint.
        if query.is_opening()
            || self
                .known
                .as_ref()
                .is_none_or(|(fingerprint, _)| *fingerprint != query.fingerprint())
        {
            self.known = None;
            let (left, right) = (base(query, query.left())?, base(query, query.right())?);
            let structures = Structure::pair(&left, &right, query.kind(), &self.budget)?;
            self.known = Some((query.fingerprint(), structures.ok().map(Instance::new)));
        } else if self.queries == 0 {
            self.budget.check()?;
        }
        let instance = self.known.as_mut().and_then(|(_, instance)| instance.as_mut());
        Ok(instance.is_some_and(|instance| instance.admits(query.pins().map(|pin| pin.columns))))
    }
}

impl fmt::Debug for SolverOracle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SolverOracle").finish_non_exhaustive()
    }
}

/// A side without its pins. The sizes of its classes become colours.
fn base(query: &Query<'_>, side: Side<'_>) -> Result<Matrix, Error> {
    let (rows, columns) = (query.rows(), query.base_columns());
    let mut entries = Vec::with_capacity(rows * columns);
    (0..rows).for_each(|row| entries.extend((0..columns).map(|column| side.entry(row, column))));
    Matrix::new(query.field(), rows, columns, entries)?
        .with_colours((0..columns).map(|column| side.weight(column)).collect())
}

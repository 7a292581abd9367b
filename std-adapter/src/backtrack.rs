//! Core's oracle at any size.

use crate::memory::Memory;
use crate::{Query, RuntimeField};
use equicode_core::{Error, Oracle, raw};

/// An oracle for all three kinds. It backtracks over the images of a basis, so it suits small codes.
#[derive(Clone, Debug)]
pub struct Backtrack {
    memory: Memory,
    budget: u64,
}

impl Backtrack {
    /// An oracle that visits at most `budget` search nodes over all of its queries, and then
    /// answers [`Error::BudgetSpent`].
    pub fn new(budget: u64) -> Self {
        Self { memory: Memory::default(), budget }
    }

    /// The search nodes that are left.
    pub fn budget(&self) -> u64 {
        self.budget
    }

    /// Replaces the budget.
    pub fn set_budget(&mut self, budget: u64) {
        self.budget = budget;
    }
}

impl Oracle<RuntimeField> for Backtrack {
    fn decide(&mut self, query: &Query<'_>) -> Result<bool, Error> {
        let (rows, points) = (query.rows(), query.base_columns());
        let scratch = self.memory.scratch(raw::backtrack_scratch(rows, points))?;
        let [mut left, mut right] =
            [query.left(), query.right()].map(|side| side.weighted_columns());
        raw::backtrack(
            query.field(),
            query.kind(),
            (rows, points),
            [&mut left, &mut right],
            &mut self.budget,
            scratch,
        )
    }
}

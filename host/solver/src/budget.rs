//! The limits of one running job. They can end it, but never change its result.

use crate::{Error, Solver};
use std::fmt;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

pub(crate) struct Budget {
    solver: Solver,
    deadline: Option<Instant>,
    held: AtomicUsize,
}

impl Budget {
    /// Starts the clock.
    pub(crate) fn new(solver: &Solver) -> Self {
        let deadline = solver.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        Self { solver: solver.clone(), deadline, held: AtomicUsize::new(0) }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        let cancelled = self.solver.cancel.as_ref().is_some_and(|flag| flag.load(Relaxed));
        let late = self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
        if cancelled || late { Err(Error::BudgetSpent) } else { Ok(()) }
    }

    /// A claim on memory, so far of none.
    pub(crate) fn lease(&self) -> Lease<'_> {
        Lease { budget: self, bytes: AtomicUsize::new(0) }
    }

    pub(crate) fn announce(&self, phase: fmt::Arguments<'_>) {
        if let Some(progress) = &self.solver.progress {
            progress(&phase.to_string());
        }
    }
}

/// Memory counted against a [`Budget`] until this is dropped.
pub(crate) struct Lease<'a> {
    budget: &'a Budget,
    bytes: AtomicUsize,
}

impl Lease<'_> {
    /// To be called before allocating.
    pub(crate) fn grow(&self, bytes: usize) -> Result<(), Error> {
        let Some(limit) = self.budget.solver.memory_limit else { return Ok(()) };
        self.bytes.fetch_add(bytes, Relaxed);
        if self.budget.held.fetch_add(bytes, Relaxed) + bytes > limit {
            Err(Error::BudgetSpent)
        } else {
            Ok(())
        }
    }
}

impl Drop for Lease<'_> {
    fn drop(&mut self) {
        if *self.bytes.get_mut() > 0 {
            self.budget.held.fetch_sub(*self.bytes.get_mut(), Relaxed);
        }
    }
}

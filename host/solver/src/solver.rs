//! The entry point and its limits. Each job adds its methods in its own file.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::{fmt, time::Duration};

pub(crate) type Progress = Arc<dyn Fn(&str) + Send + Sync>;

/// Limits and hooks for the solver's jobs. By default there are none.
///
/// A job that reaches a limit ends in [`Error::BudgetSpent`](crate::Error::BudgetSpent), or in
/// [`Verdict::Unknown`](crate::Verdict::Unknown) if it has a verdict to give.
#[derive(Clone, Default)]
pub struct Solver {
    pub(crate) timeout: Option<Duration>,
    pub(crate) memory_limit: Option<usize>,
    pub(crate) cancel: Option<Arc<AtomicBool>>,
    pub(crate) progress: Option<Progress>,
}

impl Solver {
    /// A solver without limits.
    pub fn new() -> Self {
        Self::default()
    }

    /// Limits the time of each job. It is checked between steps, the longest of which is one
    /// elimination on the code.
    #[must_use]
    pub fn with_timeout(mut self, timeout: Duration) -> Self {
        self.timeout = Some(timeout);
        self
    }

    /// Limits the bytes that a job holds in word lists, graphs and search trees. Copies of the
    /// input matrices are not counted.
    #[must_use]
    pub fn with_memory_limit(mut self, bytes: usize) -> Self {
        self.memory_limit = Some(bytes);
        self
    }

    /// Stops jobs soon after `flag` is set.
    #[must_use]
    pub fn with_cancel(mut self, flag: Arc<AtomicBool>) -> Self {
        self.cancel = Some(flag);
        self
    }

    /// Tells `progress`, in words meant for people, when a long phase starts.
    #[must_use]
    pub fn with_progress(mut self, progress: impl Fn(&str) + Send + Sync + 'static) -> Self {
        self.progress = Some(Arc::new(progress));
        self
    }
}

impl fmt::Debug for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Solver");
        fields
            .field("timeout", &self.timeout)
            .field("memory_limit", &self.memory_limit)
            .finish_non_exhaustive()
    }
}

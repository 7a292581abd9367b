//! What the work is doing, for the progress line.

use super::lock;
use indicatif::HumanCount;
use std::io::{self, IsTerminal};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

/// Quick runs show no progress.
const DELAY: Duration = Duration::from_secs(1);

#[derive(Default)]
pub(crate) struct Progress {
    is_shown: bool,
    phase: Mutex<String>,
    codes: AtomicU64,
    queries: AtomicU64,
}

impl Progress {
    pub(super) fn new() -> Self {
        Self { is_shown: io::stderr().is_terminal(), ..Self::default() }
    }

    pub(crate) fn is_shown(&self) -> bool {
        self.is_shown
    }

    /// Names the phase. An empty name hides the line.
    pub(crate) fn enter(&self, phase: &str) {
        if self.is_shown {
            phase.clone_into(&mut lock(&self.phase));
        }
    }

    pub(crate) fn count_code(&self) {
        self.codes.fetch_add(1, Ordering::Relaxed);
    }

    pub(crate) fn set_queries(&self, answered: u64) {
        self.queries.store(answered, Ordering::Relaxed);
    }

    pub(super) fn line(&self, elapsed: Duration) -> Option<String> {
        let phase = lock(&self.phase);
        if elapsed < DELAY || phase.is_empty() {
            return None;
        }
        let mut line = format!("{} s: {phase}", elapsed.as_secs());
        for (counter, unit) in [(&self.codes, "codes read"), (&self.queries, "queries answered")] {
            let count = counter.load(Ordering::Relaxed);
            if count > 2 {
                line += &format!(", {} {unit}", HumanCount(count));
            }
        }
        Some(line)
    }
}

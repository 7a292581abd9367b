//! The user's limits on time and memory.

use bytesize::ByteSize;
use equicode_std::Error;
use std::time::{Duration, Instant};

/// How long the work has to notice the deadline by itself, and so report what it has counted.
const GRACE: Duration = Duration::from_millis(250);

#[derive(Clone, Copy)]
pub(crate) struct Limits {
    start: Instant,
    time: Option<Duration>,
    memory: Option<usize>,
}

impl Limits {
    pub(crate) fn from_now(time: Option<Duration>, memory: Option<usize>) -> Self {
        Self { start: Instant::now(), time, memory }
    }

    pub(crate) fn elapsed(&self) -> Duration {
        self.start.elapsed()
    }

    pub(crate) fn time_left(&self) -> Option<Duration> {
        self.time.map(|time| time.saturating_sub(self.elapsed()))
    }

    pub(crate) fn is_late(&self) -> bool {
        self.time_left() == Some(Duration::ZERO)
    }

    pub(crate) fn memory(&self) -> Option<usize> {
        self.memory
    }

    /// Whether the process must be stopped, whatever it is doing.
    pub(super) fn is_overrun(&self) -> bool {
        let resident = || memory_stats::memory_stats().map_or(0, |usage| usage.physical_mem);
        self.time.is_some_and(|time| self.elapsed() >= time.saturating_add(GRACE))
            || self.memory.is_some_and(|bytes| resident() > bytes)
    }

    /// Which limit ended the work.
    pub(crate) fn reason(&self) -> String {
        match (self.time, self.memory) {
            (Some(time), _) if self.is_late() => {
                format!("the time limit of {} s was reached", time.as_secs_f64())
            }
            (_, Some(bytes)) => {
                // In the units that it was most likely given in.
                let size = ByteSize(bytes as u64).display();
                let size = if bytes.is_multiple_of(1000) { size.si() } else { size.iec() };
                format!("the memory limit of {size} was reached")
            }
            _ => Error::BudgetSpent.to_string(),
        }
    }
}

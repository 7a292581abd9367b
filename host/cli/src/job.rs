//! What every command works with.

use crate::arguments::Common;
use crate::input::Input;
use crate::outcome::{Answer, Failure};
use crate::supervisor::{Limits, Supervisor};
use equicode_formats::{Language, json};
use equicode_solver::Solver;
use equicode_std::{Kind, RuntimeField};

/// The form of an answer.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    Text,
    Json,
    Snippet(Language),
}

pub(crate) struct Job {
    pub(crate) flags: Common,
    pub(crate) input: Input,
    pub(crate) supervisor: &'static Supervisor,
}

impl Job {
    /// Does the work within the limits that the flags set, delivers its outcome and exits.
    pub(crate) fn run(flags: &Common, work: impl FnOnce(&Self) -> Result<Answer, Failure>) -> ! {
        let supervisor = Supervisor::new(Limits::from_now(flags.timeout, flags.memory));
        supervisor.run(|| work(&Self::start(flags.clone(), supervisor)?))
    }

    fn start(flags: Common, supervisor: &'static Supervisor) -> Result<Self, Failure> {
        if let Some(threads) = flags.threads {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global();
            pool.map_err(|cause| Failure::new(format!("cannot start {threads} threads: {cause}")))?;
        }
        Ok(Self { input: Input::new(&flags, supervisor)?, flags, supervisor })
    }

    pub(crate) fn kind(&self) -> Kind {
        self.flags.kind.unwrap_or_default()
    }

    pub(crate) fn style(&self, language: Option<Language>) -> Style {
        language.map_or(if self.flags.json { Style::Json } else { Style::Text }, Style::Snippet)
    }

    /// A solver with what is left of the limits, for the phase of this name.
    pub(crate) fn solver(&self, phase: &str) -> Solver {
        let Supervisor { limits, progress, .. } = self.supervisor;
        progress.enter(phase);
        let mut solver = Solver::new();
        if progress.is_shown() {
            solver = solver.with_progress(|phase| progress.enter(phase));
        }
        if let Some(time) = limits.time_left() {
            solver = solver.with_timeout(time);
        }
        if let Some(bytes) = limits.memory() {
            solver = solver.with_memory_limit(bytes);
        }
        solver
    }

    /// Makes "unknown" the answer on standard output, should a limit end the run from now on.
    pub(crate) fn prepare_unknown(&self, style: Style, field: Option<&RuntimeField>) {
        let (kind, field) = (self.kind(), field.cloned());
        self.supervisor.on_unknown(move |reason| match style {
            Style::Text => Some(format!("unknown: {reason}\n").into_bytes()),
            Style::Json => {
                let mut output = Vec::new();
                json::write_unknown(&mut output, field.as_ref(), kind, reason).ok()?;
                Some(output)
            }
            Style::Snippet(_) => None,
        });
    }
}

//! Standard output and standard error, shared with the progress line.

use indicatif::ProgressBar;
use std::io::{self, IsTerminal, Write};

/// A pipe takes this much in one piece, so shards that share one do not mix their lines.
const BATCH_BYTES: usize = 4096;

pub(super) struct Console {
    /// Whole lines that wait for standard output.
    pending: Vec<u8>,
    is_terminal: bool,
    spinner: Option<ProgressBar>,
}

impl Console {
    pub(super) fn new() -> Self {
        Self { pending: Vec::new(), is_terminal: io::stdout().is_terminal(), spinner: None }
    }

    pub(super) fn print(&mut self, lines: &[u8]) -> io::Result<()> {
        if self.pending.len() + lines.len() > BATCH_BYTES {
            self.flush()?;
        }
        if self.is_terminal || lines.len() > BATCH_BYTES {
            self.hide_progress();
            return io::stdout().write_all(lines);
        }
        self.pending.extend_from_slice(lines);
        Ok(())
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        let written = io::stdout().write_all(&self.pending).and_then(|()| io::stdout().flush());
        self.pending.clear();
        written
    }

    pub(super) fn say(&mut self, message: &str) {
        self.hide_progress();
        // There is nowhere left to report a failure of standard error.
        io::stderr().write_all(format!("{message}\n").as_bytes()).ok();
    }

    pub(super) fn show_progress(&mut self, message: String) {
        self.spinner.get_or_insert_with(ProgressBar::new_spinner).set_message(message);
        self.spinner.iter().for_each(ProgressBar::tick);
    }

    pub(super) fn hide_progress(&mut self) {
        if let Some(spinner) = self.spinner.take() {
            spinner.finish_and_clear();
        }
    }
}

//! How a run can end.

use equicode_std::{Error, Verdict};
use std::path::{Path, PathBuf};
use std::{fmt::Display, io};

/// The exit status, as with `diff`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    /// Equivalent, valid or done.
    Yes = 0,
    /// Inequivalent or invalid.
    No = 1,
    Error = 2,
    Unknown = 3,
}

impl From<Verdict> for Status {
    fn from(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Equivalent => Self::Yes,
            Verdict::Inequivalent(_) => Self::No,
            _ => Self::Unknown,
        }
    }
}

/// A command's result, rendered before any of it is shown, so that no limit cuts it short.
pub(crate) struct Answer {
    pub(crate) status: Status,
    pub(crate) output: Vec<u8>,
    /// A file to save, and its contents.
    pub(crate) file: Option<(PathBuf, Vec<u8>)>,
}

impl Answer {
    pub(crate) fn new(status: Status, output: Vec<u8>) -> Self {
        Self { status, output, file: None }
    }

    pub(crate) fn render(
        status: Status,
        write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>,
    ) -> Result<Self, Failure> {
        let mut output = Vec::new();
        write(&mut output)?;
        Ok(Self::new(status, output))
    }

    /// The end of a command that has printed its result as it went.
    pub(crate) fn streamed() -> Self {
        Self::new(Status::Yes, Vec::new())
    }
}

/// Why a command has no answer.
#[derive(Debug)]
pub(crate) enum Failure {
    /// The time or the memory ran out.
    Spent,
    /// A message that starts with the name of a file.
    InFile(String),
    Other(String),
}

impl Failure {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self::Other(message.into())
    }

    pub(crate) fn in_file(name: impl Display, message: impl Display) -> Self {
        Self::InFile(format!("{name}: {message}"))
    }

    pub(crate) fn at_line(path: &Path, line: usize, message: impl Display) -> Self {
        Self::in_file(format_args!("{}:{line}", path.display()), message)
    }
}

impl From<equicode_formats::Error> for Failure {
    fn from(error: equicode_formats::Error) -> Self {
        Self::InFile(error.to_string())
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::BudgetSpent => Self::Spent,
            _ => Self::new(error.to_string()),
        }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::new(error.to_string())
    }
}

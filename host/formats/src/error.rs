//! Messages about a place in a file.

use std::{fmt, sync::Arc};

/// A message whose file is not named yet. Line 0 stands for the whole file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Remark {
    pub(crate) line: usize,
    pub(crate) text: Box<str>,
}

pub(crate) type Parsed<T> = Result<T, Remark>;

impl Remark {
    #[cold]
    pub(crate) fn new(line: usize, text: impl fmt::Display) -> Self {
        Self { line, text: text.to_string().into() }
    }

    fn show(&self, file: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            0 => write!(f, "{file}: {}", self.text),
            line => write!(f, "{file}:{line}: {}", self.text),
        }
    }
}

/// Returns a [`Remark`] about a line as the error.
macro_rules! refuse {
    ($line:expr, $($message:tt)*) => {
        return Err($crate::error::Remark::new($line, format_args!($($message)*)))
    };
}
pub(crate) use refuse;

/// Input for a message: short, and without characters that could steer a terminal.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut characters = text.trim().chars().map(|c| match c {
        _ if c.is_whitespace() => ' ',
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    });
    let start: String = characters.by_ref().take(LONGEST).collect();
    format!("`{start}{}`", if characters.next().is_some() { "..." } else { "" })
}

/// Why a file could not be read. It displays as `FILE:LINE: cause`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    file: Arc<str>,
    remark: Remark,
}

impl Error {
    pub(crate) fn new(file: &Arc<str>, remark: Remark) -> Self {
        Self { file: Arc::clone(file), remark }
    }

    /// The line, from 1, unless the whole file is at fault.
    pub fn line(&self) -> Option<usize> {
        Some(self.remark.line).filter(|&line| line > 0)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.remark.show(&self.file, f)
    }
}

impl core::error::Error for Error {}

/// Something that was assumed in reading, which the user should see.
/// It displays as `FILE:LINE: text`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    file: Arc<str>,
    remark: Remark,
}

impl Notice {
    pub(crate) fn new(file: &Arc<str>, remark: Remark) -> Self {
        Self { file: Arc::clone(file), remark }
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.remark.show(&self.file, f)
    }
}

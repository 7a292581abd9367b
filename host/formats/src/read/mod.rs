//! Reading a stream of codes: what all formats share.

pub(crate) mod cells;
mod context;
mod grid;
pub(crate) mod header;
mod notices;
pub(crate) mod prose;

pub(crate) use context::{Context, Previous};
pub(crate) use grid::{Draft, Grid};

use crate::error::{Parsed, Remark, refuse};
use crate::text::{Buffered, Decoded, Lines};
use crate::{Code, Error, Notice, ReadOptions, formats};
use std::{fmt, fs::File, io::Read, iter::FusedIterator, path::Path, sync::Arc};

/// The codes in a file or a stream, one at a time. It holds two matrices at most, or one list of
/// matrices, and does its own buffering. It ends after an error; a file with no code is one.
///
/// ```
/// use equicode_formats::{ReadOptions, Reader};
///
/// let text = "GF(3)\n1 0 2\nGF(2)\n101\n01\n";
/// let mut codes = Reader::new("two.txt", text.as_bytes(), &ReadOptions::new())?;
/// assert_eq!(codes.next().unwrap()?.matrix().entries(), [1, 0, 2]);
/// assert!(codes.next().unwrap().unwrap_err().to_string().starts_with("two.txt:5: "));
/// # Ok::<(), equicode_formats::Error>(())
/// ```
pub struct Reader<R> {
    name: Arc<str>,
    context: Context,
    has_ended: bool,
    lines: Buffered<Decoded<R>>,
}

impl Reader<File> {
    /// Opens a file.
    ///
    /// # Errors
    /// The file cannot be opened, and those of [`new`](Self::new).
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Self, Error> {
        let name = path.as_ref().display().to_string();
        match File::open(path) {
            Ok(file) => Self::new(&name, file, options),
            Err(cause) => Err(Error::new(&name.into(), Remark::new(0, cause))),
        }
    }
}

impl<R: Read> Reader<R> {
    /// Starts to read `source`, which messages call `name`.
    ///
    /// # Errors
    /// The options name no field or no polynomial, or the source is neither text nor `.npy`.
    pub fn new(name: &str, source: R, options: &ReadOptions) -> Result<Self, Error> {
        let name = Arc::from(name);
        let context = Context::new(options).map_err(|remark| Error::new(&name, remark))?;
        let lines = Buffered::open(source).map_err(|remark| Error::new(&name, remark))?;
        Ok(Self { name, context, has_ended: false, lines })
    }

    /// Reads to the end, and returns the only code.
    ///
    /// # Errors
    /// The input is malformed, or holds no code or a second one.
    pub fn only(mut self) -> Result<Code, Error> {
        let Some(code) = self.next().transpose()? else {
            return Err(Error::new(&self.name, Remark::new(0, "no code is left")));
        };
        match self.next().transpose()? {
            None => Ok(code),
            Some(second) => Err(second.error("a second code starts here, but one was expected")),
        }
    }
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Code, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.has_ended {
            return None;
        }
        let outcome = next_draft(&mut self.lines, &mut self.context).transpose();
        self.has_ended = !matches!(outcome, Some(Ok(_)));
        let file = &self.name;
        Some(outcome?.map_err(|remark| Error::new(file, remark)).map(|draft| Code {
            matrix: draft.matrix,
            file: Arc::clone(file),
            line: draft.line,
            inferred: draft.is_inferred,
            notices: draft.notices.into_iter().map(|it| Notice::new(file, it)).collect(),
        }))
    }
}

impl<R: Read> FusedIterator for Reader<R> {}

impl<R> fmt::Debug for Reader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("name", &self.name).finish_non_exhaustive()
    }
}

/// A code is held back until the next has been read, so that notices about the text after the last
/// one have a code to go with. An error that comes up meanwhile waits its turn.
fn next_draft(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<Option<Draft>> {
    while context.failure.is_none() && !context.is_past_a_draft() {
        match formats::read_some(lines, context) {
            Ok(true) => {}
            Ok(false) => {
                context.give_notices_to_last();
                context.failure = check_end(context).err();
                break;
            }
            Err(remark) => context.failure = Some(remark),
        }
    }
    context.take_draft().map(Ok).or_else(|| context.failure.take().map(Err)).transpose()
}

fn check_end(context: &Context) -> Parsed<()> {
    context.check_nothing_awaited()?;
    match context.format {
        _ if context.has_read_any() => Ok(()),
        Some(format) => refuse!(0, "no matrix in the format {format} was found"),
        None => refuse!(0, "no matrix was found"),
    }
}

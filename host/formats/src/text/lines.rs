//! A stream as numbered lines, with one line held at a time.

use super::Tokens;
use super::decode::{Decoded, decoded, line_text};
use crate::error::{Parsed, Remark, refuse};
use crate::limits;
use std::io::{self, ErrorKind, Read};

const BUFFER: usize = 1 << 16;
const PREVIEW: usize = 1 << 10;

/// A line without its ending, which may be LF, CRLF or CR.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    pub(crate) number: usize,
    pub(crate) text: &'a str,
}

impl<'a> Line<'a> {
    /// The tokens of a part of this line.
    pub(crate) fn tokens(self, part: &'a str) -> Tokens<'a> {
        Tokens::new(part, self.number)
    }
}

pub(crate) struct Buffered<R: ?Sized> {
    buffer: Box<[u8]>,
    start: usize,
    end: usize,
    is_drained: bool,
    after_return: bool,
    line: String,
    skipped: usize,
    statements: usize,
    /// Line ends so far; a joined line has several.
    endings: usize,
    number: usize,
    is_held: bool,
    source: R,
}

/// So that the readers are compiled once, whatever the source.
pub(crate) type Lines<'a> = Buffered<dyn Read + 'a>;

impl<R: Read> Buffered<Decoded<R>> {
    pub(crate) fn open(source: R) -> Parsed<Self> {
        Ok(Self {
            buffer: vec![0; BUFFER].into(),
            start: 0,
            end: 0,
            is_drained: false,
            after_return: false,
            line: String::new(),
            skipped: 0,
            statements: 0,
            endings: 0,
            number: 0,
            is_held: false,
            source: decoded(source)?,
        })
    }
}

impl Lines<'_> {
    /// Holds the next line unless one is held. False at the end.
    #[inline]
    pub(crate) fn load(&mut self) -> Parsed<bool> {
        if !self.is_held {
            self.is_held = self.read_line()?;
        }
        Ok(self.is_held)
    }

    /// As [`load`](Self::load), past blank lines.
    pub(crate) fn load_nonblank(&mut self) -> Parsed<bool> {
        while self.load()? && self.line().text.trim_ascii().is_empty() {
            self.advance();
        }
        Ok(self.is_held)
    }

    /// The line that was loaded last.
    #[inline]
    pub(crate) fn line(&self) -> Line<'_> {
        Line { number: self.number, text: &self.line[self.skipped..] }
    }

    /// Lets go of the held line.
    #[inline]
    pub(crate) fn advance(&mut self) {
        self.is_held = false;
    }

    /// Lets go of the first bytes of the held line.
    pub(crate) fn drop_start(&mut self, bytes: usize) -> Parsed<()> {
        (self.skipped, self.statements) = (self.skipped + bytes, self.statements + 1);
        // What is left is examined anew each time, which must not add up to quadratic time.
        if self.statements > limits::STATEMENTS {
            refuse!(
                self.number,
                "the statements on one line are over the limit of {}",
                limits::STATEMENTS
            );
        }
        Ok(())
    }

    /// The first bytes after the held line.
    pub(crate) fn preview(&mut self) -> Parsed<&[u8]> {
        while self.end - self.start < PREVIEW && self.fill()? {}
        Ok(&self.buffer[self.start..self.end.min(self.start + PREVIEW)])
    }

    fn read_line(&mut self) -> Parsed<bool> {
        let mut bytes = std::mem::take(&mut self.line).into_bytes();
        bytes.clear();
        (self.skipped, self.statements) = (0, 0);
        let (number, mut piece) = (self.endings + 1, 0);
        loop {
            if self.start == self.end && !self.fill()? {
                if bytes.is_empty() {
                    return Ok(false);
                }
                break;
            }
            if std::mem::take(&mut self.after_return) && self.buffer[self.start] == b'\n' {
                self.start += 1;
            }
            let waiting = &self.buffer[self.start..self.end];
            let ending = memchr::memchr2(b'\n', b'\r', waiting);
            let part = &waiting[..ending.unwrap_or(waiting.len())];
            limits::check_text(number, bytes.len() + part.len())?;
            limits::check_memory(number, bytes.try_reserve(part.len()))?;
            bytes.extend_from_slice(part);
            self.start += ending.map_or(waiting.len(), |at| at + 1);
            if let Some(at) = ending {
                (self.after_return, self.endings) = (waiting[at] == b'\r', self.endings + 1);
                if !is_continued(&bytes[piece..]) {
                    break;
                }
                bytes.pop();
                piece = bytes.len();
            }
        }
        (self.line, self.number) = (line_text(number, bytes)?, number);
        Ok(true)
    }

    /// Reads more into the buffer, which must have room. False at the end.
    fn fill(&mut self) -> Parsed<bool> {
        self.buffer.copy_within(self.start..self.end, 0);
        (self.start, self.end) = (0, self.end - self.start);
        while !self.is_drained {
            match self.source.read(&mut self.buffer[self.end..]) {
                Ok(0) => self.is_drained = true,
                Ok(count) => {
                    self.end += count;
                    return Ok(true);
                }
                Err(cause) if cause.kind() == ErrorKind::Interrupted => {}
                Err(cause) => return Err(Remark::new(0, cause)),
            }
        }
        Ok(false)
    }
}

/// GAP breaks long lines with a backslash, even inside a token. After other text it is no break.
#[inline]
fn is_continued(line: &[u8]) -> bool {
    let is_gap_output = |byte: &u8| b"0123456789 .,*^()[]zZmodpObj".contains(byte);
    line.strip_suffix(b"\\").is_some_and(|start| start.iter().all(is_gap_output))
}

/// The bytes after the held line, for binary formats.
impl Read for Lines<'_> {
    fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
        if self.start == self.end {
            self.fill().map_err(|remark| io::Error::other(String::from(remark.text)))?;
        }
        let count = (&self.buffer[self.start..self.end]).read(target)?;
        self.start += count;
        Ok(count)
    }
}

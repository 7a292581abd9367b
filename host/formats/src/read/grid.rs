//! A matrix while it is read.

use crate::error::{Parsed, Remark, refuse};
use crate::field::{Alphabet, Fields, Origin};
use crate::limits;
use crate::text::Tokens;
use equicode_std::{Field, Matrix};

/// A matrix that has been read.
pub(crate) struct Draft {
    pub(crate) matrix: Matrix,
    pub(crate) line: usize,
    pub(crate) is_inferred: bool,
    pub(crate) notices: Vec<Remark>,
}

pub(crate) struct Grid {
    pub(crate) alphabet: Alphabet,
    pub(crate) line: usize,
    /// The format itself says that this is a parity-check matrix.
    pub(crate) is_parity_check: bool,
    entries: Vec<u32>,
    rows: usize,
    columns: usize,
    /// The most entries that may be read before a row ends.
    longest: usize,
}

impl Grid {
    pub(crate) fn new(line: usize, alphabet: Alphabet, capacity: usize) -> Self {
        let (entries, longest) = (Vec::with_capacity(capacity), limits::LENGTH);
        Self { alphabet, line, is_parity_check: false, entries, rows: 0, columns: 0, longest }
    }

    pub(crate) fn rows(&self) -> usize {
        self.rows
    }

    pub(crate) fn columns(&self) -> usize {
        self.columns
    }

    pub(crate) fn first_row(&self) -> &[u32] {
        &self.entries[..self.columns]
    }

    /// The number of entries since the last row ended.
    #[inline]
    pub(crate) fn pending(&self) -> usize {
        self.entries.len() - self.rows * self.columns
    }

    /// Expects all entries in one run, for [`reshape`](Self::reshape).
    pub(crate) fn allow_flat(&mut self) {
        self.longest = limits::ENTRIES;
    }

    #[inline]
    pub(crate) fn push(&mut self, line: usize, element: u32) -> Parsed<()> {
        if self.pending() >= self.longest {
            refuse!(line, "a list of entries is over the limit of {}", self.longest);
        }
        limits::check_memory(line, self.entries.try_reserve(1))?;
        self.entries.push(element);
        Ok(())
    }

    /// Lets `fill` append at most `most` elements, and keeps them if it returns true.
    #[inline]
    pub(crate) fn try_extend(
        &mut self,
        line: usize,
        most: usize,
        fill: impl FnOnce(&mut Vec<u32>) -> bool,
    ) -> Parsed<bool> {
        let before = self.entries.len();
        limits::check_memory(line, self.entries.try_reserve(most))?;
        let is_kept = fill(&mut self.entries);
        if !is_kept {
            self.entries.truncate(before);
        }
        Ok(is_kept)
    }

    pub(crate) fn read_entry(
        &mut self,
        tokens: &mut Tokens<'_>,
        fields: &mut Fields,
    ) -> Parsed<()> {
        let line = tokens.line();
        let element = self.alphabet.entry(tokens, fields, &mut self.entries)?;
        self.push(line, element)
    }

    /// Reads a scalar, which may tell the field, and multiplies the entries so far by it.
    pub(crate) fn scale(&mut self, mut tokens: Tokens<'_>, fields: &mut Fields) -> Parsed<()> {
        let factor = self.alphabet.entry(&mut tokens, fields, &mut self.entries)?;
        self.alphabet.field().scale_row(&mut self.entries, factor);
        Ok(())
    }

    #[inline]
    pub(crate) fn end_row(&mut self, line: usize) -> Parsed<()> {
        let (found, expected) = (self.pending(), self.columns);
        if self.rows > 0 && found != expected {
            let entries = if found == 1 { "entry" } else { "entries" };
            refuse!(line, "this row has {found} {entries}, but the first row has {expected}");
        }
        (self.rows, self.columns) = limits::check_shape(line, self.rows as u64 + 1, found as u64)?;
        Ok(())
    }

    /// Gives the entries the shape that the header on `line` states. If they came in rows, those
    /// must agree with it.
    pub(crate) fn reshape(&mut self, line: usize, (rows, columns): (usize, usize)) -> Parsed<()> {
        let (count, found) = (self.entries.len(), (self.rows, self.columns));
        if self.rows > 0 && found != (rows, columns) {
            let (k, n) = found;
            refuse!(line, "the header says {rows} x {columns}, but the matrix is {k} x {n}");
        }
        if count != rows * columns {
            refuse!(line, "the header says {rows} x {columns}, but {count} entries follow");
        }
        (self.rows, self.columns) = (rows, columns);
        Ok(())
    }

    /// Sets all elements at once, row after row.
    pub(crate) fn fill(&mut self, shape: (usize, usize), elements: Vec<u32>) -> Parsed<()> {
        self.entries = elements;
        self.reshape(self.line, shape)
    }

    pub(super) fn into_draft(self) -> Parsed<Draft> {
        let Self { alphabet, line, rows, columns, entries, .. } = self;
        let matrix = Matrix::new(alphabet.field(), rows, columns, entries)
            .map_err(|cause| Remark::new(line, cause))?;
        let is_inferred = alphabet.origin() == Origin::Inferred;
        Ok(Draft { matrix, line, is_inferred, notices: Vec::new() })
    }
}

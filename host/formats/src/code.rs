//! A code that has been read.

use crate::error::Remark;
use crate::field::subfield::{common_order, embed};
use crate::{Error, Notice, ReadOptions, Reader};
use equicode_std::{Field, Matrix, RuntimeField};
use std::{io::Read, sync::Arc};

/// A generator matrix, where it stood, and what was assumed in reading it.
#[derive(Clone, Debug)]
pub struct Code {
    pub(crate) matrix: Matrix,
    pub(crate) file: Arc<str>,
    pub(crate) line: usize,
    /// The entries name their own fields, as GAP's do, and the least that holds all was taken.
    pub(crate) inferred: bool,
    pub(crate) notices: Vec<Notice>,
}

impl Code {
    /// Reads the only code in `source`, which messages call `name`.
    ///
    /// # Errors
    /// Those of [`Reader`], and a second code.
    pub fn read(name: &str, source: impl Read, options: &ReadOptions) -> Result<Self, Error> {
        Reader::new(name, source, options)?.only()
    }

    /// The generator matrix.
    pub fn matrix(&self) -> &Matrix {
        &self.matrix
    }

    /// As [`matrix`](Self::matrix), to keep.
    pub fn into_matrix(self) -> Matrix {
        self.matrix
    }

    /// The line on which the code starts, from 1.
    pub fn line(&self) -> usize {
        self.line.max(1)
    }

    /// What was assumed. A [`Reader`] gives the same notice only once.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// Brings two codes into one field. Only a field that was inferred from GAP's entries is
    /// enlarged, and its code gains a notice.
    ///
    /// # Errors
    /// The fields differ, and cannot be enlarged to the same one.
    ///
    /// ```
    /// use equicode_formats::{Code, ReadOptions};
    ///
    /// let read = |text: &str| Code::read("-", text.as_bytes(), &ReadOptions::new());
    /// let (mut a, mut b) = (read("[[Z(2)^0, Z(4)]]")?, read("[[Z(2)^0, Z(8)]]")?);
    /// a.meet(&mut b)?;
    /// assert_eq!(a.matrix().field().to_string(), "GF(64)");
    /// # Ok::<(), equicode_formats::Error>(())
    /// ```
    pub fn meet(&mut self, other: &mut Self) -> Result<(), Error> {
        let (mine, theirs) = (self.matrix.field(), other.matrix.field());
        if mine == theirs {
            return Ok(());
        }
        let can_reach = |code: &Self, field: &RuntimeField| {
            code.inferred || code.matrix.field().order() == field.order()
        };
        let common = common_order(mine, theirs).and_then(|order| RuntimeField::new(order).ok());
        let Some(common) = common.filter(|it| can_reach(self, it) && can_reach(other, it)) else {
            let file = &self.file;
            return Err(other.error(format_args!(
                "the fields differ: this code is over {theirs}, and that in {file} is over {mine}"
            )));
        };
        self.enlarge(&common)?;
        other.enlarge(&common)
    }

    fn enlarge(&mut self, field: &RuntimeField) -> Result<(), Error> {
        if self.matrix.field() != field {
            let mut entries = self.matrix.entries().to_vec();
            embed(self.matrix.field(), field, &mut entries);
            self.matrix = Matrix::new(field, self.matrix.rows(), self.matrix.columns(), entries)
                .map_err(|cause| self.error(cause))?;
            let text = format_args!("read over {field}, which holds the entries of both codes");
            self.notices.push(Notice::new(&self.file, Remark::new(self.line, text)));
        }
        Ok(())
    }

    pub(crate) fn error(&self, cause: impl std::fmt::Display) -> Error {
        Error::new(&self.file, Remark::new(self.line, cause))
    }
}

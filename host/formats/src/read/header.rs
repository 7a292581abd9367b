//! What a header line claims about the matrix after it.

use crate::error::{Parsed, refuse};
use crate::limits;
use crate::text::Tokens;
use equicode_std::Matrix;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Height {
    /// Of the code.
    Dimension(u64),
    /// Of the matrix as it is written.
    Rows(u64),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Claim {
    pub(crate) line: usize,
    pub(crate) length: u64,
    pub(crate) height: Height,
}

impl Claim {
    /// Reads `[n, k]` or `[n, k, d]`, if it comes next. The distance is not checked.
    pub(crate) fn parameters(tokens: &mut Tokens<'_>) -> Option<Self> {
        let line = tokens.line();
        let length = tokens.eat(b'[').then(|| tokens.eat_integer())??;
        let dimension = tokens.eat(b',').then(|| tokens.eat_integer())??;
        if tokens.eat(b',') {
            tokens.eat_integer()?;
        }
        tokens.eat(b']').then_some(Self { line, length, height: Height::Dimension(dimension) })
    }

    pub(crate) fn differs_from(&self, other: &Self) -> bool {
        (self.length, self.height) != (other.length, other.height)
    }

    pub(super) fn check_limits(&self) -> Parsed<()> {
        let (Height::Dimension(height) | Height::Rows(height)) = self.height;
        limits::check_shape(self.line, height.max(1), self.length).map(drop)
    }

    /// `code` came from a matrix of `rows` rows.
    pub(super) fn check(&self, code: &Matrix, rows: usize) -> Parsed<()> {
        let Self { line, length, height } = *self;
        if length != code.columns() as u64 {
            let found = code.columns();
            refuse!(line, "the header says length {length}, but the rows have {found} entries");
        }
        match height {
            Height::Rows(stated) if stated != rows as u64 => {
                refuse!(line, "the header says {stated} rows, but the matrix has {rows}")
            }
            Height::Rows(_) => Ok(()),
            Height::Dimension(stated) => match code.rank() {
                rank if rank as u64 == stated => Ok(()),
                rank => refuse!(
                    line,
                    "the header says dimension {stated}, but the {rows} rows after it give {rank}"
                ),
            },
        }
    }
}

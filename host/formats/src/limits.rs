//! The largest input that is read. `docs/formats.md` states the same figures.

use crate::error::{Parsed, Remark, refuse};
use equicode_std::Matrix;

/// Columns, and also rows, of one matrix.
pub const LENGTH: usize = 1 << 20;
/// Entries of one matrix: 1 GiB in memory.
pub const ENTRIES: usize = 1 << 28;
/// Brackets inside brackets.
pub(crate) const NESTING: usize = 32;
/// Definitions and LaTeX delimiters that share a line.
pub(crate) const STATEMENTS: usize = 64;
/// Bytes of one line, or of one bracketed expression.
pub(crate) const TEXT: usize = 1 << 30;

/// The shape as `usize`, if a matrix may have it.
pub(crate) fn check_shape(line: usize, rows: u64, columns: u64) -> Parsed<(usize, usize)> {
    if rows == 0 || columns == 0 {
        refuse!(line, "a matrix needs at least one row and one column");
    }
    if columns > LENGTH as u64 {
        refuse!(line, "the length is over the limit of {LENGTH}");
    }
    if rows > LENGTH as u64 {
        refuse!(line, "the number of rows is over the limit of {LENGTH}");
    }
    if rows * columns > ENTRIES as u64 {
        refuse!(line, "a {rows} x {columns} matrix is over the limit of {ENTRIES} entries");
    }
    Ok((rows as usize, columns as usize))
}

/// Refuses a line or an expression of this many bytes if it is too long.
#[inline]
pub(crate) fn check_text(line: usize, bytes: usize) -> Parsed<()> {
    if bytes > TEXT {
        refuse!(line, "a line or an expression is over the limit of {TEXT} bytes");
    }
    Ok(())
}

/// Reports a failed reservation, where plain growth would abort the process.
#[inline]
pub(crate) fn check_memory<T, E>(line: usize, outcome: Result<T, E>) -> Parsed<T> {
    outcome.map_err(|_| Remark::new(line, "there is not enough memory for this matrix"))
}

/// Zeros that cost nothing until they are touched.
pub(crate) fn zeros(line: usize, count: usize) -> Parsed<Vec<u32>> {
    check_memory(line, equicode_std::raw::zeros(count))
}

/// The dual, if it is within the limits. The rank is found only when they depend on it.
pub(crate) fn dual(line: usize, checks: &Matrix) -> Parsed<Matrix> {
    let length = checks.columns();
    let check = |rank: usize| {
        check_shape(line, length.saturating_sub(rank).max(1) as u64, length as u64)
            .map_err(|it| Remark::new(line, format_args!("the code is too large: {}", it.text)))
    };
    check(checks.rows())?;
    if check(0).is_err() {
        check(checks.rank())?;
    }
    Ok(checks.dual())
}

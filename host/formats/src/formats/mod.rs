//! One file for each format, and their detection.
//!
//! Detection goes line by line, so that codes may stand amid prose. A [`Part`] looks at the held
//! line. If that opens its kind of header or matrix, it reads all of it and returns true.

mod alist;
mod calls;
mod codetables;
mod expression;
mod gap;
mod json;
mod latex;
mod leon;
mod list;
mod magma;
mod matrix_market;
mod native;
mod npy;
mod qext;
mod sage;

pub(crate) use npy::Stack;

use crate::Format::{self, *};
use crate::error::{Parsed, refuse};
use crate::read::{Context, prose};
use crate::text::{Lines, without_comment};

type Part = fn(&mut Lines<'_>, &mut Context) -> Parsed<bool>;

/// In the order in which they are tried, each with the formats that it belongs to.
const PARTS: [(Part, &[Format]); 15] = [
    (native::read_field_line, &[Native, Plain, List, Json, Sage, Gap, Magma, Latex]),
    (matrix_market::read, &[MatrixMarket]),
    (pass_comment, &[]),
    (qext::read, &[Qext]),
    (leon::read, &[Leon]),
    (json::read, &[Json]),
    (latex::read, &[Latex]),
    (codetables::read_header, &[Codetables]),
    (magma::read_header, &[Magma, Sage, Codetables, Native, Plain]),
    (sage::read_header, &[Sage]),
    (gap::read_display_header, &[Gap]),
    (calls::read_definition, &[Sage, Gap, Magma, List]),
    (expression::read, &[List, Json, Sage, Gap, Magma, Codetables]),
    (alist::read, &[Alist]),
    (native::read_rows, &[Native, Plain, Gap]),
];

/// Reads a header, a matrix or a line of text. False at the end of the input.
pub(crate) fn read_some(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    if lines.line().number == 0 && npy::read(lines, context)? {
        return Ok(true);
    }
    if !lines.load_nonblank()? {
        return Ok(false);
    }
    for (part, formats) in PARTS {
        let is_allowed =
            formats.is_empty() || context.format.is_none_or(|it| formats.contains(&it));
        if is_allowed && part(lines, context)? {
            return Ok(true);
        }
    }
    prose::pass(lines.line(), context)?;
    lines.advance();
    Ok(true)
}

/// `#`, `//`, `%` and `/* */`.
fn pass_comment(lines: &mut Lines<'_>, _: &mut Context) -> Parsed<bool> {
    let (opening, text) = (lines.line().number, lines.line().text.trim_ascii());
    if text.starts_with("/*") {
        while !lines.line().text.contains("*/") {
            lines.advance();
            if !lines.load()? {
                refuse!(opening, "a comment is never closed");
            }
        }
        let line = lines.line();
        if line.text.split_once("*/").is_some_and(|(_, rest)| !without_comment(rest).is_empty()) {
            refuse!(line.number, "start a new line after this comment");
        }
    } else if !text.starts_with('%') && !without_comment(text).is_empty() {
        return Ok(false);
    }
    lines.advance();
    Ok(true)
}

//! The lines with which Sage describes a row space or a large matrix. The rows after them, and
//! Sage's input, are [expressions](super::expression).

use crate::error::{Parsed, quoted, refuse};
use crate::field::Statement;
use crate::read::Context;
use crate::read::header::{Claim, Height};
use crate::text::{Lines, Tokens};

pub(super) fn read_header(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let line = lines.line();
    let mut tokens = line.tokens(line.text);
    let Some((length, height)) = shape(&mut tokens).filter(|_| tokens.eat_words("over")) else {
        return Ok(false);
    };
    let Some(statement) = Statement::read_ring(&mut tokens)? else {
        refuse!(line.number, "{} is not a finite field", quoted(tokens.rest()));
    };
    context.claim(Claim { line: line.number, length, height }, statement)?;
    lines.advance();
    Ok(true)
}

/// `Vector space of degree 8 and dimension 3`, `Free module of degree 8 and rank 3` or
/// `30 x 60 dense matrix`.
fn shape(tokens: &mut Tokens<'_>) -> Option<(u64, Height)> {
    if let Some(rows) = tokens.eat_integer() {
        let columns = tokens.eat_words("x").then(|| tokens.eat_integer())??;
        let is_matrix = tokens.eat_words("dense matrix") || tokens.eat_words("sparse matrix");
        return is_matrix.then_some((columns, Height::Rows(rows)));
    }
    tokens.eat_words("sparse");
    let is_space =
        tokens.eat_words("vector space of degree") || tokens.eat_words("free module of degree");
    let length = is_space.then(|| tokens.eat_integer())??;
    let has_dimension = tokens.eat_words("and dimension") || tokens.eat_words("and rank");
    // It is the dimension of the rows' span even when they are parity checks.
    Some((length, Height::Rows(has_dimension.then(|| tokens.eat_integer())??)))
}

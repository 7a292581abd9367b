//! The header of a code as Magma and Sage print it: `[7, 4, 3] Linear Code over GF(2)`.
//! The rows after it, and Magma's input, are [expressions](super::expression).

use crate::error::{Parsed, refuse};
use crate::field::Statement;
use crate::read::Context;
use crate::read::header::Claim;
use crate::text::{Line, Lines, contains, split_once};

pub(super) fn read_header(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let line = lines.line();
    // A header may be set off in bold in Markdown.
    let text = line.text.trim_matches([' ', '\t', '*']);
    let Some((claim, statement)) = header(line, text)? else { return Ok(false) };
    context.claim(claim, statement)?;
    lines.advance();
    Ok(true)
}

pub(super) fn header<'a>(line: Line<'a>, text: &'a str) -> Parsed<Option<(Claim, Statement)>> {
    let parts = text.starts_with(['[', '(']).then(|| split_once(text, " over ")).flatten();
    let Some((description, ring)) = parts.filter(|(before, _)| contains(before, "code")) else {
        return Ok(None);
    };
    let mut tokens = line.tokens(ring);
    let Some(statement) = Statement::read_ring(&mut tokens)? else { return Ok(None) };
    let ends_here = tokens.rest().trim_matches([':', ',', '.', ' ']).is_empty();
    let is_additive = contains(description, "additive") || contains(description, "quantum");
    if is_additive && (ends_here || contains(ring, "stabili")) {
        refuse!(line.number, "an additive or quantum code need not be linear, and is not read");
    }
    let claim = Claim::parameters(&mut line.tokens(description)).filter(|_| ends_here);
    Ok(claim.map(|claim| (claim, statement)))
}

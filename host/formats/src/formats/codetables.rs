//! The construction pages of codetables.de. Their matrix is an [expression](super::expression).

use crate::error::{Parsed, refuse};
use crate::field::{Statement, Strength};
use crate::read::Context;
use crate::read::header::Claim;
use crate::text::{Lines, Tokens};

/// `Construction of a linear code [30,3] over GF(4):`, or the step `[1]: [30, 3] Linear Code ...`.
pub(super) fn read_header(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let line = lines.line();
    let mut tokens = line.tokens(line.text);
    let (claim, statement) = if tokens.eat_words("construction of a linear code") {
        let claim = Claim::parameters(&mut tokens).filter(|_| tokens.eat_words("over"));
        let Some(header) = claim.zip(Statement::read(&mut tokens)?) else { return Ok(false) };
        header
    } else {
        let step = tokens.eat(b'[').then(|| tokens.eat_integer()).flatten();
        let step = step.filter(|_| tokens.eat(b']') && tokens.eat(b':'));
        let Some(step) = step else { return Ok(false) };
        let Some(header) = super::magma::header(line, tokens.rest())? else { return Ok(false) };
        let title = context.withdraw_claim();
        if step != 1 || title.is_some_and(|title| title.differs_from(&header.0)) {
            refuse!(
                title.map_or(line.number, |title| title.line),
                "the page builds its code in steps, which are not carried out; to read a stored \
                 matrix, keep only that matrix and its step as [1]"
            );
        }
        header
    };
    context.claim(claim, statement)?;
    lines.advance();
    Ok(true)
}

/// The `standing` field, with the root that `w:=Root(x^2 + x + 1)[1,1];` names.
pub(super) fn with_root(
    standing: Option<&Statement>,
    mut tokens: Tokens<'_>,
    context: &Context,
) -> Parsed<Statement> {
    let line = tokens.line();
    let given = context.fields.given_order().map(|order| Statement::new(line, order));
    let Some(mut statement) = standing.cloned().or(given) else {
        refuse!(line, "a modulus is stated but no field; give --field");
    };
    (statement.generator, statement.modulus) = (Some(tokens.take().text.into()), None);
    statement.read_modulus(&mut tokens)?;
    if statement.modulus.is_none() {
        refuse!(line, "expected `where w:=Root(polynomial)`");
    }
    Ok(Statement { line, strength: Strength::Stated, ..statement })
}

//! The first line of GAP's `Display` over an extension field: `z = Z(8)`. The rows after it are
//! [plain](super::native), and GAP's lists are [expressions](super::expression).

use crate::error::Parsed;
use crate::field::{Statement, Strength};
use crate::read::Context;
use crate::text::Lines;

pub(super) fn read_display_header(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let line = lines.line();
    let mut tokens = line.tokens(line.text);
    if !(tokens.eat_words("z") && tokens.eat(b'=') && tokens.eat_words("Z")) {
        return Ok(false);
    }
    let Some(order) = Statement::order_argument(&mut tokens) else {
        return Err(tokens.peek().unexpected("the order of a field"));
    };
    tokens.expect(b')')?;
    tokens.expect_end()?;
    context.announce(Statement {
        generator: Some("z".into()),
        // `Display` names the least field that holds the entries.
        strength: Strength::Inferred,
        ..Statement::new(line.number, order)
    })?;
    lines.advance();
    Ok(true)
}

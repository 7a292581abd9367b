//! The library files of Leon's programs: `LIBRARY c; c = seq(q, k, n, seq(entries)); FINISH;`.

use crate::error::{Parsed, refuse};
use crate::field::Statement;
use crate::limits;
use crate::read::{Context, Previous, cells};
use crate::text::{Brackets, Class, Lines, Passage};

pub(super) fn read(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let (start, mut tokens) = (lines.line().number, lines.line().tokens(lines.line().text));
    if !(tokens.eat_words("library") && tokens.second().symbol() == b';') {
        return Ok(false);
    }
    let mut passage = Passage::starting_at(start);
    loop {
        if !lines.load_nonblank()? {
            refuse!(start, "the library has no `FINISH;`; is the file cut short?");
        }
        // A line that starts with `&` is a comment.
        if lines.line().text.trim_ascii_start().starts_with('&') {
            lines.advance();
            continue;
        }
        passage.push_balanced(lines, Brackets::Usual)?;
        if ends_with_finish(passage.text()) {
            break;
        }
    }

    let mut tokens = passage.tokens(passage.text());
    while !(tokens.eat(b'=') && tokens.eat_words("seq") && tokens.eat(b'(')) {
        if tokens.take().class == Class::End {
            refuse!(start, "the library holds no code: expected `name = seq(q, k, n, seq(...));`");
        }
    }
    let header = tokens.line();
    let mut number =
        |what| tokens.expect_integer(what).and_then(|it| tokens.expect(b',').map(|()| it));
    let (order, rows, columns) =
        (number("the order of the field")?, number("the dimension")?, number("the length")?);
    let shape = limits::check_shape(header, rows, columns)?;
    if !(tokens.eat_words("seq") && tokens.eat(b'(')) {
        return Err(tokens.peek().unexpected("`seq(` and the entries"));
    }
    let mut grid = context.grid(start, Some(&Statement::new(header, order)))?;
    grid.alphabet.require_modulus("Leon's");
    grid.allow_flat();
    cells::read_run(&mut grid, &mut tokens, &mut context.fields, b',')?;
    b"));".iter().try_for_each(|&symbol| tokens.expect(symbol))?;
    if !tokens.eat_words("finish") {
        return Err(tokens.peek().unexpected("`FINISH;`"));
    }
    tokens.expect(b';')?;
    tokens.expect_end()?;
    grid.reshape(header, shape)?;
    context.finish(grid, Previous::Closed).map(|()| true)
}

fn ends_with_finish(text: &str) -> bool {
    let text = text.strip_suffix(';').unwrap_or_default().trim_ascii_end().as_bytes();
    text.last_chunk::<6>().is_some_and(|end| end.eq_ignore_ascii_case(b"finish"))
}

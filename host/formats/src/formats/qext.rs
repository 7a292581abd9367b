//! Q-Extension: a line `? k n q name`, then k rows, packed or with commas.

use crate::error::{Parsed, refuse};
use crate::field::Statement;
use crate::limits;
use crate::read::prose::{Look, look};
use crate::read::{Context, Previous, cells};
use crate::text::{Class, Line, Lines};

pub(super) fn is_header(line: Line<'_>) -> bool {
    let mut tokens = line.tokens(line.text);
    (tokens.eat(b'?') || tokens.eat(b'!')) && tokens.peek().class == Class::Number
}

pub(super) fn read(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let line = lines.line();
    if !is_header(line) {
        return Ok(false);
    }
    let (header, mut tokens) = (line.number, line.tokens(line.text));
    tokens.take();
    let rows = tokens.expect_integer("the dimension")?;
    let columns = tokens.expect_integer("the length")?;
    let order = tokens.expect_integer("the order of the field")?;
    let shape = limits::check_shape(header, rows, columns)?;
    let mut grid = context.grid(header, Some(&Statement::new(header, order)))?;
    grid.alphabet.require_modulus("Qext");
    lines.advance();
    while lines.load_nonblank()? {
        let line = lines.line();
        if !cells::read_plain_line(&mut grid, line)? {
            if is_header(line) || look(line.text) != Look::Row {
                break;
            }
            cells::read_line(&mut grid, line, &mut context.fields)?;
        }
        if grid.rows() == 0 && grid.pending() != shape.1 {
            let found = grid.pending();
            refuse!(
                header,
                "the header says length {columns}, but its first row has {found} entries"
            );
        }
        grid.end_row(line.number)?;
        lines.advance();
    }
    grid.reshape(header, shape)?;
    context.finish(grid, Previous::Closed).map(|()| true)
}

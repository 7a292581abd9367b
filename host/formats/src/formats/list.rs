//! Entries in brackets: nested lists, and rows one under another as Sage and Magma print them.

use crate::error::{Parsed, refuse};
use crate::field::Statement;
use crate::limits;
use crate::read::{Context, Grid, Previous, cells};
use crate::text::Tokens;

/// What the text around a list says about it.
#[derive(Default)]
pub(super) struct Setting<'a> {
    pub(super) line: usize,
    pub(super) field: Option<Statement>,
    /// The number of columns, and before it perhaps that of rows.
    pub(super) sizes: Vec<u64>,
    /// GAP's `* Z(3)^0`.
    pub(super) factor: Option<Tokens<'a>>,
    /// Integers are multiples of 1, as in Sage, GAP and Magma.
    pub(super) reduces_integers: bool,
    pub(super) is_parity_check: bool,
}

pub(super) fn closer(opener: u8) -> Option<u8> {
    match opener {
        b'[' => Some(b']'),
        b'(' => Some(b')'),
        b'{' => Some(b'}'),
        _ => None,
    }
}

/// How many brackets open at the start of the text.
pub(super) fn depth(text: &str) -> usize {
    let symbols = text.bytes().filter(|byte| !byte.is_ascii_whitespace());
    symbols.take_while(|&byte| closer(byte).is_some()).count()
}

/// Reads rows, a matrix or a list of matrices, which must be all that `tokens` holds.
pub(super) fn read(mut tokens: Tokens<'_>, setting: &Setting, context: &mut Context) -> Parsed<()> {
    let tokens = &mut tokens;
    match depth(tokens.rest()) {
        0 => return Err(tokens.peek().unexpected("a list of rows")),
        1 => matrix(tokens, None, setting, setting.line, context)?,
        2 => each(tokens, None, |tokens, is_first| {
            let line = if is_first { setting.line } else { tokens.line() };
            let close = open(tokens)?;
            matrix(tokens, Some(close), setting, line, context)
        })?,
        3 => {
            let close = open(tokens)?;
            each(tokens, Some(close), |tokens, _| {
                let (line, close) = (tokens.line(), open(tokens)?);
                matrix(tokens, Some(close), setting, line, context)
            })?;
        }
        _ => refuse!(tokens.line(), "lists are nested deeper than a list of matrices"),
    }
    tokens.expect_end()
}

fn open(tokens: &mut Tokens<'_>) -> Parsed<u8> {
    let token = tokens.take();
    closer(token.symbol()).ok_or_else(|| token.unexpected("an opening bracket"))
}

/// Reads items, with or without commas, up to and including `close` or else to the end.
fn each<'a>(
    tokens: &mut Tokens<'a>,
    close: Option<u8>,
    mut item: impl FnMut(&mut Tokens<'a>, bool) -> Parsed<()>,
) -> Parsed<()> {
    let mut is_first = true;
    while !close.map_or(tokens.is_done(), |close| tokens.eat(close)) {
        if tokens.rest().starts_with("...") {
            refuse!(tokens.line(), "`...` stands for rows that were left out in printing");
        }
        item(tokens, std::mem::take(&mut is_first))?;
        tokens.eat(b',');
    }
    Ok(())
}

fn matrix(
    tokens: &mut Tokens<'_>,
    close: Option<u8>,
    setting: &Setting,
    line: usize,
    context: &mut Context,
) -> Parsed<()> {
    let mut grid = context.grid(line, setting.field.as_ref())?;
    grid.is_parity_check = setting.is_parity_check;
    if setting.reduces_integers {
        grid.alphabet.refuse_digits();
    }
    if let Some(factor) = setting.factor {
        // On no entries yet, this only learns the field.
        grid.scale(factor, &mut context.fields)?;
    }
    if let [rows, columns] = setting.sizes[..] {
        limits::check_shape(line, rows, columns)?;
    }
    let mut layout = Layout { first_line: tokens.line(), ..Layout::default() };
    let is_flat = close.is_none() && !setting.sizes.is_empty() && is_one_group(tokens.rest());
    if is_flat {
        grid.allow_flat();
    }
    each(tokens, close, |tokens, _| group(tokens, &mut grid, is_flat, &mut layout, context))?;
    match setting.sizes[..] {
        [] => layout.check(&grid, context)?,
        [columns] => {
            let rows =
                if is_flat { grid.pending() as u64 / columns.max(1) } else { grid.rows() as u64 };
            grid.reshape(line, limits::check_shape(line, rows.max(1), columns)?)?;
        }
        [rows, columns] => grid.reshape(line, limits::check_shape(line, rows, columns)?)?,
        _ => refuse!(line, "expected at most two sizes before the entries"),
    }
    if let Some(factor) = setting.factor {
        grid.scale(factor, &mut context.fields)?;
    }
    context.finish(
        grid,
        if close.is_some() || is_flat { Previous::Closed } else { Previous::BracketRows },
    )
}

fn is_one_group(text: &str) -> bool {
    text.matches('[').take(2).count() == 1
}

/// Reads one pair of brackets: a row, or rows that `;` parts.
fn group(
    tokens: &mut Tokens<'_>,
    grid: &mut Grid,
    is_flat: bool,
    layout: &mut Layout,
    context: &mut Context,
) -> Parsed<()> {
    let (opening, close) = (tokens.line(), open(tokens)?);
    // Sage draws a rule between blocks of rows.
    if tokens.rest().starts_with("--") || tokens.rest().starts_with("-+") {
        while tokens.eat(b'-') || tokens.eat(b'+') {}
        return tokens.expect(close);
    }
    // Magma's `[K | ...]` names where the entries lie.
    if tokens.second().symbol() == b'|' && context.variable(tokens.peek().text).is_some() {
        tokens.take();
    }
    loop {
        let line = tokens.line();
        layout.has_commas |= cells::read_run(grid, tokens, &mut context.fields, b',')?;
        if !is_flat {
            grid.end_row(line)?;
        }
        if !tokens.eat(b';') || tokens.peek().symbol() == close {
            break;
        }
    }
    layout.shares_line |= layout.last_line == opening;
    layout.last_line = tokens.line();
    tokens.expect(close)?;
    match tokens.peek().symbol() {
        b',' if closer(tokens.second().symbol()).is_some() => layout.comma_joints += 1,
        symbol if closer(symbol).is_some() => layout.bare_joints += 1,
        _ => {}
    }
    Ok(())
}

/// How the rows stood on the page, which can show that they are not one matrix.
#[derive(Default)]
struct Layout {
    first_line: usize,
    last_line: usize,
    has_commas: bool,
    shares_line: bool,
    comma_joints: usize,
    bare_joints: usize,
}

impl Layout {
    fn check(&self, grid: &Grid, context: &Context) -> Parsed<()> {
        let (line, spans_lines) = (self.first_line, self.last_line > self.first_line);
        if grid.rows() == 1 && spans_lines && !context.has_claim() && !self.has_commas {
            refuse!(line, "one row runs over several lines; part rows with `;` or with brackets");
        }
        let is_mixed = self.comma_joints > 0 && self.bare_joints > 0;
        if !self.has_commas && grid.columns() > 1 && (is_mixed || self.shares_line && spans_lines) {
            refuse!(line, "these rows seem to belong to several matrices; print each on its own");
        }
        Ok(())
    }
}

//! Rows on lines of their own: the native format, plain and packed integers, CSV, and the body of
//! GAP's `Display`.

use crate::error::{Parsed, quoted, refuse};
use crate::field::Statement;
use crate::read::prose::{Look, look};
use crate::read::{Context, Grid, Previous, cells};
use crate::text::{Class, Line, Lines, strip_prefix, without_comment};

/// `GF(q)`, perhaps with a modulus or a remark.
pub(super) fn read_field_line(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let Some(statement) = field_line(lines.line())? else { return Ok(false) };
    context.announce(statement)?;
    lines.advance();
    // Spares the common case the other formats' questions.
    if lines.load()?
        && context.format.is_none()
        && lines.line().text.bytes().all(|byte| byte.is_ascii_digit() || byte == b' ')
        && lines.line().text.starts_with(|c: char| c.is_ascii_digit())
    {
        read_matrix(lines, context)?;
    }
    Ok(true)
}

/// The line, if it starts as a field line does. A spreadsheet may have padded and quoted it.
fn field_text(line: &str) -> Option<&str> {
    let text = line.trim_start_matches([' ', '\t', ',', ';', '"']);
    let rest = strip_prefix(text, "GF")?.trim_ascii_start();
    let is_array = rest.strip_prefix('(').is_some_and(|it| it.trim_ascii_start().starts_with('['));
    (rest.starts_with(|c: char| c == '(' || c.is_ascii_digit()) && !is_array).then_some(text)
}

fn field_line(line: Line<'_>) -> Parsed<Option<Statement>> {
    let Some(text) = field_text(line.text).map(without_comment) else { return Ok(None) };
    let mut tokens = line.tokens(text);
    let Some(mut statement) = Statement::read(&mut tokens)? else {
        refuse!(line.number, "expected a field such as GF(4), found {}", quoted(text));
    };
    while tokens.eat(b',') || tokens.eat(b';') || tokens.eat(b':') {}
    if tokens.peek().class == Class::Number && look(tokens.rest()) == Look::Row
        || tokens.rest().starts_with("[[")
    {
        refuse!(line.number, "the rows must start on the line after the field");
    }
    statement.read_modulus(&mut tokens)?;
    Ok(Some(statement))
}

pub(super) fn read_rows(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let line = lines.line();
    if !is_row(line) || without_comment(line.text).contains('[') {
        return Ok(false);
    }
    match (context.previous, context.title) {
        _ if context.is_announced() => {}
        (Previous::Nothing, _) => {}
        (Previous::OpenRows { is_titled }, Some(title)) if is_titled || title.is_prompt => {
            context.notice(title.line, "each title is taken to start another code");
        }
        (Previous::OpenRows { .. }, Some(title)) => refuse!(
            title.line,
            "text stands between rows; start it with #, or start another code with a GF(q) line"
        ),
        _ => return Ok(false),
    }
    read_matrix(lines, context).map(|()| true)
}

fn is_row(line: Line<'_>) -> bool {
    field_text(line.text).is_none()
        && !line.text.trim_ascii_start().starts_with(['%', '/'])
        && !super::qext::is_header(line)
        && look(line.text) == Look::Row
}

fn read_matrix(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<()> {
    let first = lines.line().number;
    let mut grid = context.grid(first, None)?;
    let (mut indent, mut gaps) = (None, Gaps::default());
    while lines.load()? {
        let line = lines.line();
        let empty_cells = if cells::read_plain_line(&mut grid, line)? {
            0
        } else if field_text(line.text).is_some() {
            break;
        } else if is_row(line) {
            doubt_last_cell(line, context);
            cells::read_line(&mut grid, line, &mut context.fields)?
        } else if is_gap(line.text) {
            gaps.note(line, grid.rows());
            lines.advance();
            continue;
        } else {
            break;
        };
        let expected = *indent.get_or_insert(empty_cells);
        if empty_cells != expected {
            let at = if empty_cells > expected { line.number } else { first };
            refuse!(at, "the first cell is empty: an entry is missing, or the table has labels");
        }
        grid.end_row(line.number)?;
        lines.advance();
    }
    doubt_labels(&grid, first, context);

    gaps.doubt(grid.rows(), context);
    context.finish(grid, Previous::OpenRows { is_titled: context.title.is_some() })
}

/// A line that does not end a matrix: a comment, a rule or nothing.
fn is_gap(line: &str) -> bool {
    let text = line.trim_ascii();
    if text.starts_with('%') {
        return !text.starts_with("%%");
    }
    look(text) == Look::Empty && !text.starts_with(['[', '{', '/']) || text.starts_with("//")
}

/// A spreadsheet pads its rows, and a column that has lost its entries looks the same.
fn doubt_last_cell(line: Line<'_>, context: &mut Context) {
    let text = without_comment(line.text).trim_ascii_end();
    let is_empty =
        |separator| text.strip_suffix(separator).is_some_and(|it| it.contains(separator));
    if [',', ';'].into_iter().any(is_empty) {
        context.notice(line.number, "empty cells at the end of a row are passed over");
    }
}

/// Tables that number their columns start with 0, 1, 2, ... or 1, 2, 3, ...
fn doubt_labels(grid: &Grid, line: usize, context: &mut Context) {
    let row = grid.first_row();
    let counts_up = row.len() > 2 && row[0] < 2 && row.windows(2).all(|it| it[1] == it[0] + 1);
    if counts_up && grid.rows() > 1 && !context.is_announced() {
        context.notice(line, "read as a row; if it numbers the columns, remove it");
    }
}

/// Blank lines do not end a matrix. Between blocks of several rows they may have been meant to.
#[derive(Default)]
struct Gaps {
    /// The line of the first gap after a block, and the rows before it.
    suspect: Option<(usize, usize)>,
    rows_before_last: usize,
}

impl Gaps {
    fn note(&mut self, line: Line<'_>, rows: usize) {
        if rows > self.rows_before_last + 1 {
            self.suspect.get_or_insert((line.number, rows));
        }
        self.rows_before_last = rows;
    }

    fn doubt(&self, rows: usize, context: &mut Context) {
        if let Some((line, before)) = self.suspect
            && rows > before + 1
            && !context.is_announced()
        {
            context.notice(line, "the matrix goes on past this line; a GF(q) line starts another");
        }
    }
}

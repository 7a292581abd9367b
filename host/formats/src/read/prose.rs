//! Telling text from rows, so that a damaged row is never passed over as text.

use super::{Context, Previous};
use crate::error::{Parsed, quoted, refuse};
use crate::field::{Statement, Strength, is_generator_name};
use crate::text::{self, Line, without_comment, without_prompt};

/// This many cells are enough to judge a line.
const SAMPLE: usize = 256;

/// A line of text before a matrix.
#[derive(Clone, Copy)]
pub(crate) struct Title {
    pub(crate) line: usize,
    pub(super) names_parity_check: bool,
    /// It starts a call that is not known, such as `Transpose(`.
    pub(super) opens_call: bool,
    pub(crate) is_prompt: bool,
    /// The lengths of rows that it resembles: by its cells, its last entries, and its last digits.
    lengths: [usize; 3],
    starts_with_number: bool,
}

impl Title {
    /// Gives a notice if the line could have been a row of this length.
    pub(super) fn doubt(&self, context: &mut Context, length: usize) {
        if self.starts_with_number || self.lengths.contains(&length) && !self.is_prompt {
            let line = self.line;
            context.notice(line, format_args!("line {line} was taken for text, not for a row"));
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Look {
    /// Neither letters nor digits: blank, a rule, a fence, or a row of empty cells.
    Empty,
    Text,
    Row,
}

#[derive(PartialEq, Eq)]
enum Cell<'a> {
    Entry,
    /// An entry if the rest of the line agrees.
    Generator(&'a str),
    Word,
}

fn cells(line: &str) -> impl DoubleEndedIterator<Item = Cell<'_>> {
    const NOT_NUMBERS: [&str; 9] =
        ["nan", "na", "n/a", "null", "none", "inf", "true", "false", "?"];
    line.split([' ', '\t', ',', ';', '|', '&']).filter_map(|cell| {
        let cell = cell.trim_start_matches([':', '=']).trim_matches(|c| "[](){}\"'+-".contains(c));
        let count = |test: fn(&u8) -> bool| cell.bytes().filter(test).count();
        let (digits, letters) = (count(u8::is_ascii_digit), count(u8::is_ascii_alphabetic));
        let name = cell.split(['^', '+', '-', '*']).next().unwrap_or_default();
        let is_date = cell.contains(':') || cell.matches(['-', '/', '.']).count() > 1;
        Some(match cell.as_bytes() {
            [b'.'] | [b'#', b'A'..=b'Z', ..] => Cell::Entry,
            _ if NOT_NUMBERS.iter().any(|word| cell.eq_ignore_ascii_case(word)) => Cell::Entry,
            _ if !cell.chars().any(char::is_alphanumeric) => return None,
            _ if cell.starts_with("Z(") || cell.starts_with("ZmodpZObj") => Cell::Entry,
            _ if is_generator_name(name) => Cell::Generator(name),
            [b'0'..=b'9', ..] if cell.contains(['*', '^']) => Cell::Entry,
            [b'0'..=b'9', ..] if !is_date && letters <= digits => Cell::Entry,
            _ if !is_date && digits >= 3 * (cell.len() - digits) => Cell::Entry,
            _ => Cell::Word,
        })
    })
}

pub(crate) fn look(line: &str) -> Look {
    let line = without_comment(line);
    if has_parameters_and_words(line) {
        return Look::Text;
    }
    let (mut entries, mut generators, mut words, mut leading) = (0, 0, 0, 0);
    let (mut name, mut names_differ) = (None, false);
    for cell in cells(line).take(SAMPLE) {
        match cell {
            Cell::Entry => entries += 1,
            Cell::Word => words += 1,
            Cell::Generator(this) => {
                generators += 1;
                names_differ |= *name.get_or_insert(this) != this;
            }
        }
        if words + generators == 0 {
            leading = entries;
        }
    }
    let is_row = match (entries, generators, words) {
        (0, 0, 0) => return Look::Empty,
        _ if leading >= 3 => true,
        (1.., _, _)
            if line.starts_with('[')
                && line.trim_end_matches(',').ends_with(']')
                && !line.contains(['<', '(']) =>
        {
            true
        }
        // Equations such as `n = 7, k = 4` have few cells at either end.
        (_, _, 0) if line.find('=').is_some_and(|at| at > 0) => {
            [line.split('=').next(), line.rsplit('=').next()]
                .into_iter()
                .flatten()
                .any(|end| cells(end).nth(2).is_some())
        }
        (0, _, 0) => !names_differ && (generators > 1 || line.contains(['[', '^', '+'])),
        (_, _, 0) => true,
        (2, 0, 1) => leading > 0,
        _ => entries + if names_differ { 0 } else { generators / 2 } > 2 * words,
    };
    if is_row { Look::Row } else { Look::Text }
}

/// Whether the line is a title such as `Golay [24, 12, 8]`, `(7, 4) Hamming` or `[[5, 1, 3]] code`.
fn has_parameters_and_words(line: &str) -> bool {
    let (open, close) = if line.starts_with('(') { ('(', ')') } else { ('[', ']') };
    let Some((before, rest)) = line.split_once(open) else { return false };
    let Some((inside, after)) = rest.split_once(close) else { return false };
    let is_wordy = |part: &str| cells(part).take(SAMPLE).any(|cell| cell == Cell::Word);
    (1..=2).contains(&inside.matches(',').take(3).count())
        && !after.trim_start_matches([']', ',', ' ']).starts_with(open)
        && (is_wordy(before) || is_wordy(after))
}

/// Passes over a line that no format reads.
pub(crate) fn pass(line: Line<'_>, context: &mut Context) -> Parsed<()> {
    let text = without_comment(line.text);
    match look(text) {
        Look::Empty => return Ok(()),
        Look::Text => {}
        Look::Row => {
            let (shown, number) = (quoted(text), line.number);
            let is_closed = context.previous == Previous::Closed || context.format.is_some();
            let is_safe = is_closed
                && !context.is_announced()
                && !text.starts_with('[')
                && text.matches('[').count() < 2;
            match context.format {
                _ if is_safe => {}
                Some(format) => refuse!(number, "{shown} is not in the format {format}"),
                None => refuse!(number, "cannot read {shown}; if it is text, start it with #"),
            }
            context.notice(number, format_args!("line {number} is part of no matrix: {shown}"));
            return Ok(());
        }
    }
    let title = Title {
        line: line.number,
        names_parity_check: text::contains(text, "parity") && !text::contains(text, "generator"),
        opens_call: text.ends_with(['(', '[', ','])
            && text.matches('(').count() > text.matches(')').count()
            && text
                .split('(')
                .next()
                .is_some_and(|name| name.ends_with(char::is_alphanumeric) && !name.contains('\\')),
        is_prompt: without_prompt(text).len() < text.len(),
        lengths: [
            cells(text).count(),
            cells(text.rsplit('=').next().unwrap_or(text))
                .rev()
                .take_while(|cell| *cell != Cell::Word)
                .count(),
            text.bytes().rev().take_while(u8::is_ascii_digit).count(),
        ],
        starts_with_number: text.starts_with(|c: char| c.is_ascii_digit()),
    };
    if context.title.is_none() && matches!(context.previous, Previous::OpenRows { .. }) {
        title.doubt(context, context.last_length());
    }
    context.title = Some(title);
    if let Some(statement) = mention(line, text) {
        context.suggest(Statement { strength: Strength::Mentioned, ..statement });
    }
    Ok(())
}

/// The first field that a text names, as `GF(9)` or `q = 9`.
fn mention(line: Line<'_>, text: &str) -> Option<Statement> {
    let mut tokens = line.tokens(text.trim_matches('"'));
    while !tokens.is_done() {
        // Text need not be well formed, so what cannot be read names no field.
        if let Some(mut statement) = Statement::read(&mut tokens).ok()? {
            statement.read_modulus(&mut tokens).ok();
            return Some(statement);
        }
        if tokens.take().text == "q" && tokens.eat(b':') | tokens.eat(b'=') {
            return Some(Statement::new(line.number, Statement::order(&mut tokens)?));
        }
    }
    None
}

//! Finds and gathers an expression that holds a matrix: Sage, GAP, Magma, NumPy or a bare list.

use super::calls::{head, tail};
use super::list::{self, Setting, closer, depth};
use crate::error::{Parsed, quoted, refuse};

use crate::read::Context;
use crate::read::prose::{Look, look};
use crate::text::{self, Brackets, Lines, Passage, without_comment, without_prompt};

pub(super) fn read(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let Some(brackets) = opens(lines, context)? else { return Ok(false) };
    let line = lines.line().number;
    let mut passage = Passage::starting_at(line);
    passage.push_balanced(lines, brackets)?;
    let start = {
        let mut tokens = passage.tokens(without_label(passage.text()));
        if !head(&mut tokens, &mut Setting::default(), context)? || tokens.is_done() {
            refuse!(line, "cannot read {}: expected a list of entries", quoted(passage.text()));
        }
        passage.text().len() - tokens.rest().len()
    };
    if depth(&passage.text()[start..]) == 1 {
        gather_rows(&mut passage, lines, context)?;
    } else if lines.load()? && lines.line().text.starts_with("modulo ") {
        // The last line of GAP's `Display` over a large prime field.
        passage.push_balanced(lines, Brackets::Usual)?;
    }

    let mut setting = Setting { line, ..Setting::default() };
    head(&mut passage.tokens(without_label(passage.text())), &mut setting, context)?;
    let (body, rest) = split_lists(&passage.text()[start..]);
    tail(passage.tokens(rest), &mut setting, context)?;
    list::read(passage.tokens(body), &setting, context).map(|()| true)
}

/// Whether the held line starts an expression, and which brackets that has.
fn opens(lines: &mut Lines<'_>, context: &Context) -> Parsed<Option<Brackets>> {
    let line = lines.line();
    let whole = without_comment(without_prompt(line.text));
    let text = without_label(whole);
    let mut tokens = line.tokens(text);
    if !head(&mut tokens, &mut Setting::default(), context)? {
        return Ok(None);
    }
    let (before, list) = text.split_at(text.len() - tokens.rest().len());
    let kind = if before.contains('<') { Brackets::WithAngles } else { Brackets::Usual };
    let is_unclosed = |open, close| text.matches(open).count() > text.matches(close).count();
    let opens = match list.trim_start_matches(['[', '(', '{', ' ', '\t']) {
        _ if list.is_empty() => is_unclosed('(', ')') || is_unclosed('<', '>'),
        _ if !before.is_empty() => true,
        "" => return Ok(next_line_goes_on(lines)?.then_some(kind)),
        // A named flat list on one line is more likely weights or a permutation.
        _ if text.len() < whole.len() && depth(list) == 1 && !is_unclosed('[', ']') => {
            is_row(list) && (!list.contains(',') || list.trim_end_matches(';').contains(';'))
        }
        _ if list.starts_with('(') && depth(list) == 1 => {
            is_row(list) && list.contains(',') && context.is_announced()
        }
        _ => is_row(list),
    };
    Ok(opens.then_some(kind))
}

/// Whether the text starts with entries in brackets, whatever may follow a whole matrix.
fn is_row(text: &str) -> bool {
    let (lists, rest) = split_lists(text);
    let is_tail = |start| rest.trim_ascii_start().starts_with(start);
    let has_tail = ["*", ";", "where ", ">"].into_iter().any(is_tail);
    look(if has_tail { lists } else { text }) == Look::Row
}

/// After a bracket on a line of its own: whether entries follow, rather than headers or text.
fn next_line_goes_on(lines: &mut Lines<'_>) -> Parsed<bool> {
    let preview = String::from_utf8_lossy(lines.preview()?);
    let mut next = preview.split(['\n', '\r']).map(|line| without_comment(without_prompt(line)));
    Ok(next
        .find(|line| !line.is_empty())
        .is_some_and(|line| line.trim_matches(['[', '(', ' ']).is_empty() || is_row(line)))
}

/// The text after `G =`, `G :=` or `Generator matrix:`, or all of it.
fn without_label(text: &str) -> &str {
    let start = &text[..text.find(['[', '(', '{', '\n']).unwrap_or(text.len())];
    text[start.rfind(['=', ':']).map_or(0, |at| at + 1)..].trim_ascii_start()
}

/// Appends the rows that stand under the first, and a `where` clause after them.
fn gather_rows(passage: &mut Passage, lines: &mut Lines<'_>, context: &mut Context) -> Parsed<()> {
    let (mut rows, mut gap, mut is_double_spaced) = (1, None, false);
    let ends_in_row = |passage: &Passage| {
        passage.text().trim_ascii_end().trim_end_matches(',').ends_with([']', ')'])
    };
    let mut goes_on = ends_in_row(passage);
    while goes_on && lines.load()? {
        let line = lines.line();
        let text = without_comment(line.text);
        if text.is_empty() {
            gap = gap.or(line.text.trim_ascii().is_empty().then_some(line.number));
            lines.advance();
            continue;
        }
        if text.starts_with("where ") && text::contains(text, "Root(") {
            return passage.push_balanced(lines, Brackets::Usual);
        }
        // Right under a row, whatever stands in brackets is one too, however damaged.
        let is_next = gap.is_none() && text.starts_with('[') && text.ends_with(']');
        let is_tuple = text.starts_with('(') && passage.text().starts_with('(');
        if depth(text) != 1 || !(is_next || (text.starts_with('[') || is_tuple) && is_row(text)) {
            break;
        }
        if let Some(gap) = gap.take().filter(|_| !context.has_claim()) {
            is_double_spaced |= rows == 1;
            if !is_double_spaced {
                context.notice(gap, "a blank line after rows in brackets starts another code");
                break;
            }
            context
                .notice(gap, "the rows in brackets around this blank line are read as one matrix");
        }
        passage.push_balanced(lines, Brackets::Usual)?;
        (rows, goes_on) = (rows + 1, ends_in_row(passage));
    }
    Ok(())
}

/// Splits the text after the lists that it starts with.
fn split_lists(text: &str) -> (&str, &str) {
    let (first, mut depth, mut end) = (text.bytes().next(), 0usize, 0);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b' ' | b'\t' | b'\n' | b',' => {}
            _ if depth == 0 && Some(byte) != first => break,
            b']' | b')' | b'}' if depth > 0 => {
                depth -= 1;
                end = at + 1;
            }
            _ => depth += usize::from(closer(byte).is_some()),
        }
    }
    text.split_at(if depth > 0 { text.len() } else { end })
}

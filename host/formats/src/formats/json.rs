//! `{"format": 1, "field": {"order": 4, "modulus": [1, 1, 1]}, "matrix": [[1, 2]]}`, any number.

use super::list::{self, Setting};
use crate::error::{Parsed, refuse};
use crate::field::Statement;
use crate::json::document::{Document, parse};
use crate::read::Context;
use crate::text::{Brackets, Lines, Passage};
use serde_json::value::RawValue;

pub(super) fn read(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    if !opens(lines)? {
        return Ok(false);
    }
    let mut passage = Passage::starting_at(lines.line().number);
    passage.push_balanced(lines, Brackets::Usual)?;
    let whole = passage.text();
    let (mut line, mut counted) = (passage.first_line(), 0);
    let documents: Vec<&RawValue> = match whole.starts_with('[') {
        true => parse(&passage, whole, "JSON")?,
        false => return read_document(&passage, context).map(|()| true),
    };
    for text in documents.into_iter().map(RawValue::get) {
        let offset = text.as_ptr().addr() - whole.as_ptr().addr();
        line += whole[std::mem::replace(&mut counted, offset)..offset].matches('\n').count();
        let mut own = Passage::starting_at(line);
        own.push(line, text)?;
        read_document(&own, context)?;
    }
    Ok(true)
}

/// Whether an object, or an array of objects, starts on the held line.
fn opens(lines: &mut Lines<'_>) -> Parsed<bool> {
    let is_mark = |byte: &u8| !byte.is_ascii_whitespace();
    let mut marks: Vec<u8> = lines.line().text.bytes().filter(is_mark).take(3).collect();
    if let b"{" | b"[" | b"[{" = &marks[..] {
        marks.extend(lines.preview()?.iter().copied().filter(is_mark).take(2));
    }
    Ok(marks.starts_with(b"{\"") || marks.starts_with(b"[{\""))
}

fn read_document(passage: &Passage, context: &mut Context) -> Parsed<()> {
    let (document, line) = (Document::parse(passage)?, passage.first_line());
    let Some(matrix) = document.matrix else {
        refuse!(line, "the JSON document has no `matrix`");
    };
    let field = document.field(passage)?.map(|(field, line)| Statement {
        modulus: field.modulus.map(|modulus| modulus.iter().map(|it| it.0.into()).collect()),
        ..Statement::new(line, field.order.0)
    });
    list::read(
        passage.tokens(matrix.get()),
        &Setting { line, field, ..Setting::default() },
        context,
    )
}

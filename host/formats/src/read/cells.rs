//! The entries of one row.

use super::Grid;
use crate::error::{Parsed, quoted, refuse};
use crate::field::Fields;
use crate::limits;
use crate::text::{Class, Line, Tokens, without_comment};
use equicode_std::Field;

/// Reads entries up to a closing bracket, a `;` that is no `separator`, or the end. Returns whether
/// the separator stood between them, rather than blanks. Bars between blocks count as either.
pub(crate) fn read_run(
    grid: &mut Grid,
    tokens: &mut Tokens<'_>,
    fields: &mut Fields,
    separator: u8,
) -> Parsed<bool> {
    let (mut uses_separator, mut is_first) = (None, true);
    loop {
        let (mut separators, mut has_bar) = (0, false);
        while let symbol @ (b'|' | b',' | b';') = tokens.peek().symbol()
            && (symbol == b'|' || symbol == separator)
        {
            separators += usize::from(symbol == separator);
            has_bar |= symbol == b'|';
            tokens.take();
        }
        let next = *tokens.peek();
        if next.class == Class::End || matches!(next.symbol(), b']' | b')' | b'}' | b';') {
            return Ok(uses_separator == Some(true));
        }
        if separators > usize::from(!is_first) {
            refuse!(next.line, "an entry is missing before {}", quoted(tokens.rest()));
        }
        if !std::mem::take(&mut is_first) && !has_bar {
            if separators == 0 && !next.is_spaced {
                return Err(next.unexpected("a separator after an entry"));
            }
            if *uses_separator.get_or_insert(separators > 0) != (separators > 0) {
                let (separator, rest) = (char::from(separator), quoted(tokens.rest()));
                refuse!(next.line, "both `{separator}` and blanks separate entries, at {rest}");
            }
        }
        grid.read_entry(tokens, fields)?;
    }
}

/// Reads a line that holds plain integers only, the common case, or returns false.
#[inline]
pub(crate) fn read_plain_line(grid: &mut Grid, line: Line<'_>) -> Parsed<bool> {
    let bytes = line.text.trim_ascii().as_bytes();
    if !bytes.first().is_some_and(u8::is_ascii_digit) {
        return Ok(false);
    }
    let (bound, may_pack) = (grid.alphabet.plain_bound(), may_pack(grid));
    let digit = |byte: u8| u32::from(byte.wrapping_sub(b'0'));
    let most = bytes.len().min(limits::LENGTH + 1);
    grid.try_extend(line.number, most, |entries| {
        let (start, small) = (entries.len(), bound.min(10));
        let separator = bytes.iter().copied().find(|byte| !byte.is_ascii_digit());
        match separator {
            None if may_pack && bytes.len() == most => {
                entries.extend(bytes.iter().map(|&byte| digit(byte)));
                bytes.iter().fold(true, |so_far, &byte| so_far & (digit(byte) < small))
            }
            Some(separator @ (b' ' | b',' | b'\t' | b';')) => {
                let (pairs, last) = bytes.as_chunks::<2>();
                let fits = |pair: &[u8; 2]| (digit(pair[0]) < small) & (pair[1] == separator);
                if let [last] = *last
                    && pairs.len() < most
                    && pairs.iter().fold(digit(last) < small, |so_far, pair| so_far & fits(pair))
                {
                    entries.extend(pairs.iter().map(|pair| digit(pair[0])));
                    entries.push(digit(last));
                    return true;
                }
                let cells = bytes.split(|&byte| byte == separator);
                cells.filter(|cell| separator != b' ' || !cell.is_empty()).all(|cell| {
                    let value = plain_integer(cell).filter(|&value| value < bound);
                    entries.extend(value);
                    value.is_some() && entries.len() - start < most
                })
            }
            _ => false,
        }
    })
}

#[inline]
fn plain_integer(cell: &[u8]) -> Option<u32> {
    if let [] | [b'0', _, ..] = cell {
        return None;
    }
    cell.iter().try_fold(0u32, |value, &byte| {
        value.checked_mul(10)?.checked_add(char::from(byte).to_digit(10)?)
    })
}

fn may_pack(grid: &Grid) -> bool {
    grid.alphabet.field().order() < 10
}

/// Reads a line that is one row, in any spelling. Returns the number of empty cells before it.
pub(crate) fn read_line(grid: &mut Grid, line: Line<'_>, fields: &mut Fields) -> Parsed<usize> {
    let whole = without_comment(line.text);
    let text = whole.trim_start_matches([',', ';', ' ', '\t']);
    let empty_cells = whole[..whole.len() - text.len()].matches([',', ';']).count();
    let text = text.trim_end_matches([',', ';', ' ', '\t']);
    if is_packed(text.trim_matches('"')) && may_pack(grid) {
        for digit in text.chars().filter_map(|digit| digit.to_digit(10)) {
            grid.push(line.number, grid.alphabet.integer(line.number, false, digit.into())?)?;
        }
        return Ok(empty_cells);
    }
    if text.len() > 1 && text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit()) {
        let field = grid.alphabet.field();
        refuse!(
            line.number,
            "entries of {field} need spaces between them, unlike {}",
            quoted(text)
        );
    }
    let separator = if text.contains(';') { b';' } else { b',' };
    if separator == b';' && text.contains(',') || text.contains('\t') && has_bare_comma(text) {
        refuse!(
            line.number,
            "a comma stands inside an entry; write integers, with no decimal comma"
        );
    }
    let mut tokens = line.tokens(text);
    read_run(grid, &mut tokens, fields, separator)?;
    tokens.expect_end().map(|()| empty_cells)
}

fn has_bare_comma(text: &str) -> bool {
    text.as_bytes().windows(2).any(|pair| pair[0] == b',' && pair[1].is_ascii_digit())
}

/// Whether each digit is an entry: `1011`, or blocks such as `1000 011`. Short numbers are not
/// blocks, since `1 0 12` and `10 11` more likely have entries outside the field.
fn is_packed(text: &str) -> bool {
    let mut blocks = text.split([' ', '\t', '|']).filter(|block| !block.is_empty());
    let is_digits = text.bytes().all(|byte| byte.is_ascii_digit() || b" \t|".contains(&byte));
    let last = blocks.next_back().unwrap_or_default();
    is_digits && blocks.all(|block| block.len() >= if last.len() >= 3 { 3 } else { 4 })
}

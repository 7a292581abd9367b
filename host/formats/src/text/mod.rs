//! From bytes to lines and tokens. Nothing here knows of fields or matrices.

mod decode;
mod lines;
mod passage;
pub(crate) mod polynomial;
mod tokens;

pub(crate) use decode::Decoded;
pub(crate) use lines::{Buffered, Line, Lines};
pub(crate) use passage::{Brackets, Passage};
pub(crate) use tokens::{Class, Tokens};

/// What follows `prefix`, whose case does not matter.
pub(crate) fn strip_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

/// The text before and after the first `needle`, which is ASCII and whose case does not matter.
pub(crate) fn split_once<'a>(text: &'a str, needle: &str) -> Option<(&'a str, &'a str)> {
    let first = *needle.as_bytes().first()?;
    memchr::memchr2_iter(first.to_ascii_lowercase(), first.to_ascii_uppercase(), text.as_bytes())
        .find_map(|at| Some((&text[..at], strip_prefix(&text[at..], needle)?)))
}

pub(crate) fn contains(text: &str, needle: &str) -> bool {
    split_once(text, needle).is_some()
}

/// Whether a comment that runs to the end of the line starts here. A spreadsheet's error values
/// look like one, but stand for entries.
fn starts_comment(text: &str) -> bool {
    const CELL_ERRORS: [&str; 6] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!"];
    text.starts_with("//")
        || text.starts_with('#') && !CELL_ERRORS.iter().any(|error| text.starts_with(error))
}

/// The line up to its comment, trimmed.
pub(crate) fn without_comment(line: &str) -> &str {
    let end =
        memchr::memchr2_iter(b'#', b'/', line.as_bytes()).find(|&at| starts_comment(&line[at..]));
    line[..end.unwrap_or(line.len())].trim_ascii()
}

/// The line without the prompt of an interactive session, trimmed.
pub(crate) fn without_prompt(line: &str) -> &str {
    let line = line.trim_ascii();
    if let Some(rest) = line.strip_prefix("In [").or_else(|| line.strip_prefix("Out["))
        && let Some(rest) = rest.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix("]:")
    {
        return rest.trim_ascii();
    }
    // Python's continuation prompt, unlike NumPy's mark for rows that are left out.
    if line.starts_with("... ") && line.contains(['[', ']', ')']) {
        return line[3..].trim_ascii();
    }
    ["sage:", "....:", "...:", "gap>", ">>>", "> "]
        .iter()
        .find_map(|prompt| line.strip_prefix(prompt).map(str::trim_ascii))
        .filter(|rest| !rest.starts_with(';'))
        .unwrap_or(line)
}

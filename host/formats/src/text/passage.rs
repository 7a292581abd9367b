//! Lines gathered into one text, for formats that name the field after the entries.

use super::{Lines, Tokens, starts_comment, without_prompt};
use crate::error::{Parsed, refuse};
use crate::limits;

/// What counts as a bracket, besides `()`, `[]` and `{}`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Brackets {
    Usual,
    /// Magma's `<>` too.
    WithAngles,
}

/// Consecutive lines. Line ends are kept, so that every part knows its line.
pub(crate) struct Passage {
    text: String,
    first_line: usize,
    last_line: usize,
}

impl Passage {
    pub(crate) fn starting_at(line: usize) -> Self {
        Self { text: String::new(), first_line: line, last_line: line }
    }

    /// All lines that are left, unchanged.
    pub(crate) fn rest(lines: &mut Lines<'_>) -> Parsed<Self> {
        let mut passage = Self::starting_at(1);
        while lines.load()? {
            passage.push(lines.line().number, lines.line().text)?;
            lines.advance();
        }
        Ok(passage)
    }

    /// Appends text that stands on this line.
    pub(crate) fn push(&mut self, line: usize, text: &str) -> Parsed<()> {
        let gap = line.saturating_sub(self.last_line);
        let more = gap.saturating_add(text.len());
        limits::check_text(line, self.text.len().saturating_add(more))?;
        limits::check_memory(line, self.text.try_reserve(more))?;
        self.text.extend(std::iter::repeat_n('\n', gap));
        self.text.push_str(text);
        self.last_line += gap;
        Ok(())
    }

    /// Appends the held line, and more until all brackets are closed, without prompts and comments.
    pub(crate) fn push_balanced(&mut self, lines: &mut Lines<'_>, kind: Brackets) -> Parsed<()> {
        let opening = lines.line().number;
        let (mut depth, mut in_comment) = (0, false);
        while lines.load()? {
            let line = lines.line();
            let (number, mut rest) = (line.number, without_prompt(line.text));
            loop {
                if in_comment {
                    let Some((_, after)) = rest.split_once("*/") else { break };
                    (rest, in_comment) = (after, false);
                    self.push(number, " ")?;
                }
                let end = scan(number, rest, kind, &mut depth)?;
                self.push(number, &rest[..end])?;
                let Some(comment) = rest[end..].strip_prefix("/*") else { break };
                (rest, in_comment) = (comment, true);
            }
            lines.advance();
            if depth == 0 && !in_comment {
                return Ok(());
            }
        }
        refuse!(opening, "a bracket is never closed; is the file cut short?")
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn first_line(&self) -> usize {
        self.first_line
    }

    /// The line on which `part`, a slice of the text, starts.
    pub(crate) fn line_of(&self, part: &str) -> usize {
        let offset = part.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        let before = self.text.as_bytes().get(..offset).unwrap_or_default();
        self.first_line + memchr::memchr_iter(b'\n', before).count()
    }

    /// The tokens of `part`, a slice of the text.
    pub(crate) fn tokens<'a>(&self, part: &'a str) -> Tokens<'a> {
        Tokens::new(part, self.line_of(part))
    }
}

/// Follows the depth of brackets up to a comment or the end, and returns that place.
fn scan(line: usize, text: &str, kind: Brackets, depth: &mut usize) -> Parsed<usize> {
    let (mut in_string, mut is_escaped) = (false, false);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            _ if std::mem::take(&mut is_escaped) => {}
            b'"' => in_string = !in_string,
            _ if in_string => is_escaped = byte == b'\\',
            b'<' | b'>' if kind == Brackets::Usual => {}
            b'[' | b'(' | b'{' | b'<' => {
                *depth += 1;
                if *depth > limits::NESTING {
                    refuse!(line, "brackets are nested over the limit of {}", limits::NESTING);
                }
            }
            b']' | b')' | b'}' | b'>' if *depth == 0 => {
                refuse!(line, "`{}` closes no bracket", char::from(byte))
            }
            b']' | b')' | b'}' | b'>' => *depth -= 1,
            b'#' | b'/' if starts_comment(&text[at..]) || text[at..].starts_with("/*") => {
                return Ok(at);
            }
            _ => {}
        }
    }
    Ok(text.len())
}

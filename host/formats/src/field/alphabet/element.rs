//! The element parser that all formats share.

use super::{Alphabet, Origin, no_field};
use crate::error::{Parsed, quoted, refuse};
use crate::field::Fields;
use crate::text::polynomial::{Term, term};
use crate::text::{Class, Tokens, strip_prefix};
use equicode_std::Field;

/// Names that need no declaration. Letters that are slips for digits are left out.
pub(crate) fn is_generator_name(name: &str) -> bool {
    match name.as_bytes() {
        [letter] => letter.is_ascii_alphabetic() && !b"oOlIi".contains(letter),
        [b'z', degree @ ..] if degree.iter().all(u8::is_ascii_digit) => true,
        _ => ["alpha", "omega", "zeta"].contains(&name) || name.ends_with(".1"),
    }
}

impl Alphabet {
    /// Reads one entry. If that enlarges the field, the `earlier` entries are rewritten.
    pub(crate) fn entry(
        &mut self,
        tokens: &mut Tokens<'_>,
        fields: &mut Fields,
        earlier: &mut [u32],
    ) -> Parsed<u32> {
        let first = *tokens.peek();
        match (first.class, first.text) {
            (Class::Quoted, text) => {
                let mut inner = Tokens::new(text, tokens.take().line);
                let entry = self.entry(&mut inner, fields, earlier)?;
                let rest = inner.is_done().then_some(entry);
                return rest.ok_or_else(|| first.unexpected("an entry"));
            }
            (Class::Symbol, ".") if tokens.rest().starts_with("..") => {
                refuse!(first.line, "`...` stands for entries that were left out in printing");
            }
            (Class::Symbol, ".") => {
                tokens.take();
                return Ok(0);
            }
            (Class::Symbol, "#") | (Class::Word, "n" | "N") if is_missing(tokens.rest()) => {
                let cell =
                    tokens.rest().split([' ', '\t', ',', ';', ']']).next().unwrap_or_default();
                refuse!(first.line, "{} is not an entry", quoted(cell));
            }
            (Class::Word, _) if first.is_word("true") || first.is_word("false") => {
                return Ok(tokens.take().is_word("true").into());
            }
            (Class::Number, text) if self.field.order() > 1000 && has_thousands(text) => {
                refuse!(
                    first.line,
                    "the point in {text} may mark decimals or thousands; remove it"
                );
            }
            (Class::Number, _) if tokens.is_last_of_entry() => {
                return self.integer(first.line, false, tokens.expect_integer("an integer")?);
            }
            _ => {}
        }
        if let Some(element) = self.gap_element(tokens, fields, earlier)? {
            return Ok(element);
        }
        self.sum(tokens, earlier)
    }

    fn sum(&mut self, tokens: &mut Tokens<'_>, earlier: &[u32]) -> Parsed<u32> {
        let line = tokens.line();
        let (mut sum, mut terms, mut constants, mut highest) = (0, 0, 0, 0);
        loop {
            let Term { is_negative, coefficient, power } = term(tokens, "an entry")?;
            let mut value = 1;
            if let Some((name, exponent)) = power {
                self.meet_generator(line, name, earlier)?;
                (value, highest) = (self.root_power(exponent), highest.max(exponent));
            } else {
                constants += 1;
            }
            let factor = self.integer(line, is_negative, coefficient)?;
            // In `1 -1` the sign starts another entry; in `a - 1` and `a-1` it does not.
            let goes_on = matches!(tokens.peek().symbol(), b'+' | b'-')
                && (!tokens.peek().is_spaced || tokens.second().is_spaced);
            terms += 1;
            if terms == 1 && power.is_none() && !goes_on {
                return Ok(factor);
            }
            if constants > 1 || factor >= self.field.characteristic() {
                refuse!(line, "a sign stands between two entries; put it next to its number");
            }
            sum = self.field.add(sum, self.field.mul(factor, value));
            if !goes_on {
                break;
            }
        }
        // Sums are printed reduced, so a higher power betrays a larger field.
        let field = &self.field;
        if highest >= if terms > 1 { field.degree() } else { field.order() }.into() {
            refuse!(line, "the exponent {highest} is too large for an entry of {field}");
        }
        Ok(sum)
    }

    fn meet_generator(&mut self, line: usize, name: &str, earlier: &[u32]) -> Parsed<()> {
        match &self.generator {
            Some(known) if known == name && self.field.degree() > 1 => return Ok(()),
            Some(known) if self.field.degree() > 1 => {
                let (name, known) = (quoted(name), quoted(known));
                refuse!(line, "{name} is not an entry: the field's generator is called {known}");
            }
            _ if !is_generator_name(name) => refuse!(line, "{} is not an entry", quoted(name)),
            _ if self.origin == Origin::Unknown => return Err(no_field(line, name)),
            _ if self.field.degree() == 1 => {
                refuse!(line, "{} is not an entry of the prime field {}", quoted(name), self.field);
            }
            _ => {}
        }
        // Sage calls the generator of GF(p^n) `zn`.
        if let Some(degree) = name.strip_prefix('z').filter(|digits| !digits.is_empty())
            && degree.parse().is_ok_and(|degree: u32| degree != self.field.degree())
        {
            refuse!(line, "{name} generates a field of degree {degree}, unlike {}", self.field);
        }
        self.generator = Some(name.into());
        self.turn_symbolic(line, earlier)
    }
}

/// `n/a`, or a spreadsheet's error value.
fn is_missing(text: &str) -> bool {
    text.starts_with('#') || strip_prefix(text, "n/a").is_some()
}

fn has_thousands(number: &str) -> bool {
    number.split_once('.').is_some_and(|(whole, rest)| whole != "0" && rest.len() == 3)
}

//! The element parser that all formats share.

use super::{Fields, Statement, subfield};
use crate::error::{Parsed, Remark, quoted, refuse};
use crate::text::polynomial::{Term, term};
use crate::text::{Class, Tokens};
use equicode_std::{Field, RuntimeField};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// By the file or by the user.
    Stated,
    /// The least field that holds GAP's entries so far.
    Inferred,
    /// Nothing names a field: it is GF(2) as long as the entries are 0 and 1.
    Unknown,
}

/// What integers from p up mean in an extension field.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Digits {
    Coefficients,
    /// Nothing: beside a generator, integers are multiples of 1.
    Refused,
    /// Coefficients, but this program's modulus may not be Conway's.
    UnknownModulus(&'static str),
}

/// Turns the entries of one matrix into elements of the Conway field.
pub(crate) struct Alphabet {
    field: RuntimeField,
    /// The field in a modulus that was named.
    written: Option<RuntimeField>,
    origin: Origin,
    digits: Digits,
    generator: Option<String>,
    /// The generator is that of the subfield of this order.
    root_of: Option<u64>,
    /// GAP's `Z(q)` by q, as far as they were met.
    roots: Vec<(u64, u32)>,
}

/// Names that need no declaration. Letters that are slips for digits are left out.
pub(crate) fn is_generator_name(name: &str) -> bool {
    match name.as_bytes() {
        [letter] => letter.is_ascii_alphabetic() && !b"oOlIi".contains(letter),
        [b'z', degree @ ..] if degree.iter().all(u8::is_ascii_digit) => true,
        _ => ["alpha", "omega", "zeta"].contains(&name) || name.ends_with(".1"),
    }
}

impl Alphabet {
    pub(super) fn new(field: RuntimeField, written: Option<RuntimeField>, origin: Origin) -> Self {
        let digits = Digits::Coefficients;
        Self { field, written, origin, digits, generator: None, root_of: None, roots: Vec::new() }
    }

    pub(super) fn with_root_of(self, order: u64) -> Self {
        Self { root_of: Some(order), ..self }
    }

    pub(super) fn declare_generator(&mut self, name: Option<&str>) {
        if let Some(name) = name {
            (self.generator, self.digits) = (Some(name.into()), Digits::Refused);
        }
    }

    /// For systems in which an integer is a multiple of 1.
    pub(crate) fn refuse_digits(&mut self) {
        self.digits = Digits::Refused;
    }

    /// For a program with moduli of its own. GF(4) has only one.
    pub(crate) fn require_modulus(&mut self, program: &'static str) {
        if self.written.is_none() && self.field.order() > 4 {
            self.digits = Digits::UnknownModulus(program);
        }
    }

    pub(crate) fn field(&self) -> &RuntimeField {
        &self.field
    }

    pub(crate) fn origin(&self) -> Origin {
        self.origin
    }

    /// Integers below this stand for themselves.
    #[inline]
    pub(crate) fn plain_bound(&self) -> u32 {
        let is_plain = self.digits == Digits::Coefficients
            && self.written.as_ref().is_none_or(|written| *written == self.field);
        if is_plain { self.field.order() } else { self.field.characteristic() }
    }

    /// The element that an integer stands for.
    #[inline]
    pub(crate) fn integer(&self, line: usize, is_negative: bool, value: u64) -> Parsed<u32> {
        let field = &self.field;
        if value < field.characteristic().into() && (!is_negative || value == 0) {
            return Ok(value as u32);
        }
        let sign = if is_negative { "-" } else { "" };
        if value == u64::MAX {
            refuse!(line, "an entry is too large for any field");
        }
        if self.origin == Origin::Unknown {
            return Err(no_field(line, &format!("{sign}{value}")));
        }
        if value >= field.order().into() {
            refuse!(line, "the entry {sign}{value} is outside {field}");
        }
        match self.digits {
            _ if is_negative && field.degree() == 1 => Ok(field.neg(value as u32)),
            Digits::Refused if value < field.characteristic().into() => Ok(field.neg(value as u32)),
            _ if is_negative => {
                refuse!(line, "the entry -{value} is negative, and {field} is not a prime field")
            }
            Digits::Coefficients => {
                Ok(self.written.as_ref().map_or(value as u32, |it| it.to_conway(value as u32)))
            }
            Digits::Refused => Err(self.ambiguous_integer(line)),
            Digits::UnknownModulus(program) => refuse!(
                line,
                "the entry {value} depends on the modulus of {field}, which {program} files do not \
                 state and which need not be Conway's; give it with --modulus"
            ),
        }
    }

    /// The root of the modulus, raised to `exponent`.
    pub(crate) fn root_power(&self, exponent: u64) -> u32 {
        let root = match (&self.written, self.root_of) {
            (_, Some(order)) => subfield::generator(&self.field, order).unwrap_or(1),
            (Some(written), _) => written.to_conway(written.characteristic()),
            _ => self.field.primitive_element(),
        };
        self.field.pow(root, exponent)
    }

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
            (Class::Word, _) if first.is_word("true") || first.is_word("false") => {
                return Ok(tokens.take().is_word("true").into());
            }
            (Class::Number, text) if self.field.order() > 1000 && has_thousands(text) => {
                refuse!(
                    first.line,
                    "the point in {text} may mark decimals or thousands; remove it"
                );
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

    fn turn_symbolic(&mut self, line: usize, earlier: &[u32]) -> Parsed<()> {
        if std::mem::replace(&mut self.digits, Digits::Refused) != Digits::Refused
            && earlier.iter().any(|&entry| entry >= self.field.characteristic())
        {
            return Err(self.ambiguous_integer(line));
        }
        Ok(())
    }

    fn ambiguous_integer(&self, line: usize) -> Remark {
        let (field, p) = (&self.field, self.field.characteristic());
        let text = format_args!(
            "integers from {p} up are ambiguous in this matrix over {field}: here they would be \
             reduced modulo {p}; write them with the generator"
        );
        Remark::new(line, text)
    }

    /// Reads `Z(q)^i`, `0*Z(q)` or `ZmodpZObj(i, p)`, if one comes next.
    fn gap_element(
        &mut self,
        tokens: &mut Tokens<'_>,
        fields: &mut Fields,
        earlier: &mut [u32],
    ) -> Parsed<Option<u32>> {
        let (rest, line) = (tokens.rest(), tokens.line());
        let mut ahead = *tokens;
        let (order, factor, exponent);
        if rest.starts_with("ZmodpZObj(") && ahead.eat_words("ZmodpZObj") && ahead.eat(b'(') {
            factor = ahead.expect_integer("a residue")?;
            ahead.expect(b',')?;
            (order, exponent) = (ahead.expect_integer("a prime")?, 0);
            ahead.expect(b')')?;
        } else {
            factor = ahead.eat_integer().unwrap_or(1);
            let is_bare = ahead.rest().len() == rest.len();
            if !(is_bare || ahead.eat(b'*')) || !ahead.rest().starts_with("Z(") {
                return Ok(None);
            }
            ahead.take();
            order = Statement::order_argument(&mut ahead)
                .ok_or_else(|| ahead.peek().unexpected("the order of a field"))?;
            ahead.expect(b')')?;
            exponent = if ahead.eat_power() { ahead.expect_integer("an exponent")? } else { 1 };
        }
        if exponent == u64::MAX {
            refuse!(line, "an exponent is too large");
        }
        *tokens = ahead;
        self.turn_symbolic(line, earlier)?;
        let root = self.gap_root(line, order, fields, earlier)?;
        Ok(Some(self.field.mul(self.integer(line, false, factor)?, self.field.pow(root, exponent))))
    }

    fn gap_root(
        &mut self,
        line: usize,
        order: u64,
        fields: &mut Fields,
        earlier: &mut [u32],
    ) -> Parsed<u32> {
        if let Some(&(_, root)) = self.roots.iter().find(|known| known.0 == order) {
            return Ok(root);
        }
        let own = fields.conway(line, order)?;
        let common = match self.origin {
            Origin::Unknown => Some(order),
            Origin::Inferred => subfield::common_order(&self.field, &own),
            Origin::Stated => None,
        };
        if let Some(common) = common {
            let larger = fields.conway(line, common)?;
            if larger != self.field {
                subfield::embed(&self.field, &larger, earlier);
                self.roots.clear();
            }
            (self.field, self.origin) = (larger, Origin::Inferred);
        }
        let Some(root) = subfield::generator(&self.field, order) else {
            refuse!(line, "Z({order}) is an element of {own}, which is outside {}", self.field);
        };
        self.roots.push((order, root));
        Ok(root)
    }
}

fn no_field(line: usize, entry: &str) -> Remark {
    let entry = quoted(entry);
    let text =
        format_args!("the entry {entry} is not 0 or 1, and no field is stated; give --field");
    Remark::new(line, text)
}

fn has_thousands(number: &str) -> bool {
    number.split_once('.').is_some_and(|(whole, rest)| whole != "0" && rest.len() == 3)
}

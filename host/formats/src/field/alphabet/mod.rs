//! What the entries of one matrix mean.

mod element;
mod gap;

pub(crate) use element::is_generator_name;

use super::subfield;
use crate::error::{Parsed, Remark, quoted, refuse};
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
}

fn no_field(line: usize, entry: &str) -> Remark {
    let entry = quoted(entry);
    let text =
        format_args!("the entry {entry} is not 0 or 1, and no field is stated; give --field");
    Remark::new(line, text)
}

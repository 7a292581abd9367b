//! The ways in which a file names a field.

use crate::error::{Parsed, refuse};
use crate::text::polynomial::{self, Polynomial};
use crate::text::{Class, Tokens};
use equicode_core::raw::prime_power;

/// How far a statement binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strength {
    /// The format's own way to say it: `--field` must agree.
    Stated,
    /// The least field that holds the entries: `--field` may be larger.
    Inferred,
    /// Found in a title or in prose: `--field` overrides it.
    Mentioned,
}

#[derive(Clone, Debug)]
pub(crate) struct Statement {
    pub(crate) line: usize,
    pub(crate) order: u64,
    pub(crate) modulus: Option<Polynomial>,
    /// What the file calls the root of the modulus.
    pub(crate) generator: Option<String>,
    pub(crate) strength: Strength,
}

impl Statement {
    pub(crate) fn new(line: usize, order: u64) -> Self {
        Self { line, order, modulus: None, generator: None, strength: Strength::Stated }
    }

    /// Reads `GF(9)`, `GF(3^2)`, `GF(3, 2)`, `GF(9, 'a', modulus=x^2 + 1)`, `ext<GF(3) | x^2 + 1>`
    /// or `Finite Field in a of size 3^2`, if one comes next.
    pub(crate) fn read(tokens: &mut Tokens<'_>) -> Parsed<Option<Self>> {
        let (mut ahead, line) = (*tokens, tokens.line());
        let statement = if ahead.eat_words("finite field") {
            Self::in_words(&mut ahead, line)
        } else if ahead.eat_words("ext") && ahead.eat(b'<') {
            Self::extension(&mut ahead)?
        } else {
            Self::call(&mut ahead, line)?
        };
        if statement.is_some() {
            *tokens = ahead;
        }
        Ok(statement)
    }

    /// As [`read`](Self::read), where a ring that is no finite field is an error.
    pub(crate) fn read_ring(tokens: &mut Tokens<'_>) -> Parsed<Option<Self>> {
        const RINGS: [&str; 7] = [
            "IntegerRing",
            "Integers",
            "IntegerModRing",
            "Zmod",
            "ZmodnZ",
            "ResidueClassRing",
            "GR",
        ];
        let (mut ahead, line) = (*tokens, tokens.line());
        let is_call = RINGS.iter().any(|ring| ahead.eat_words(ring)) && ahead.eat(b'(');
        if !is_call && !ahead.eat_words("ring of integers modulo") {
            if tokens.peek().is_word("GaloisRing") {
                refuse!(line, "a Galois ring is not a field; only codes over fields are read");
            }
            return Self::read(tokens);
        }
        let Some(order) = ahead.eat_integer() else { return Ok(None) };
        let statement = Self::residues(line, order)?;
        if is_call && !ahead.eat(b')') {
            refuse!(line, "this ring is not a field; only codes over fields are read");
        }
        *tokens = ahead;
        Ok(Some(statement))
    }

    /// The integers modulo `order`, which must be a prime.
    pub(crate) fn residues(line: usize, order: u64) -> Parsed<Self> {
        if order < 1 << 32 && !is_prime(order) {
            refuse!(
                line,
                "the integers modulo {order} are not a field; only codes over fields are read"
            );
        }
        Ok(Self::new(line, order))
    }

    /// Reads what is left of the line, which may go on to give a modulus.
    pub(crate) fn read_modulus(&mut self, tokens: &mut Tokens<'_>) -> Parsed<()> {
        const KEYWORDS: [&str; 7] =
            ["modulus", "modulo", "mod", "polynomial", "irreducible_poly", "PrimitiveP", "Root"];
        while !tokens.is_done() {
            let mut ahead = *tokens;
            let word = ahead.take();
            if KEYWORDS.iter().any(|keyword| word.is_word(keyword)) {
                if ahead.rest().starts_with("(x)") {
                    ahead = Tokens::new(&ahead.rest()[3..], ahead.line());
                }
                while ahead.eat(b':') || ahead.eat(b'=') || ahead.eat(b'(') {}
            } else if word.is_word("x") && ahead.eat_power() {
                ahead = *tokens;
            } else {
                *tokens = ahead;
                continue;
            }
            self.modulus = Some(polynomial::modulus(&mut ahead)?);
            *tokens = ahead;
            break;
        }
        Ok(())
    }

    /// Reads `9` or `3^2`.
    pub(crate) fn order(tokens: &mut Tokens<'_>) -> Option<u64> {
        let base = tokens.eat_integer()?;
        Some(if tokens.eat_power() { power(base, tokens.eat_integer()?) } else { base })
    }

    /// Reads `(9)`, `(3^2)` or `(3, 2)`, up to the closing bracket or a further argument.
    pub(crate) fn order_argument(tokens: &mut Tokens<'_>) -> Option<u64> {
        let order = tokens.eat(b'(').then(|| Self::order(tokens))??;
        if tokens.peek().symbol() == b','
            && let Some(degree) = tokens.second().integer()
        {
            tokens.take();
            tokens.take();
            return Some(power(order, degree));
        }
        Some(order)
    }

    fn call(tokens: &mut Tokens<'_>, line: usize) -> Parsed<Option<Self>> {
        let name = tokens.take();
        if !["GF", "FiniteField", "GaloisField"].iter().any(|known| name.is_word(known)) {
            return Ok(None);
        }
        let Some(order) = Self::order_argument(tokens) else { return Ok(None) };
        let mut statement = Self::new(line, order);
        while tokens.eat(b',') {
            let has_key = tokens.second().symbol() == b'=';
            let key = has_key.then(|| [tokens.take(), tokens.take()][0].text);
            match (key, *tokens.peek()) {
                (Some("modulus"), value) if value.text == "conway" => drop(tokens.take()),
                (None | Some("name" | "names"), value) if value.class == Class::Quoted => {
                    statement.generator = Some(tokens.take().text.into());
                }
                (None | Some("modulus" | "irreducible_poly"), _) => {
                    statement.modulus = Some(polynomial::modulus(tokens)?);
                }
                _ => drop(tokens.take()),
            }
        }
        // GAP's `GF(3, x^2 + 1)` names the prime field and a polynomial over it.
        if statement.modulus.is_some() && is_prime(order) {
            statement.extend_by_modulus();
        }
        tokens.expect(b')').map(|()| Some(statement))
    }

    fn extension(tokens: &mut Tokens<'_>) -> Parsed<Option<Self>> {
        let line = tokens.line();
        let Some(mut statement) = Self::call(tokens, line)?.filter(|it| is_prime(it.order)) else {
            refuse!(line, "write the field as ext<GF(p) | polynomial>, with a prime p");
        };
        while !tokens.eat(b'|') && !tokens.is_done() {
            tokens.take();
        }
        if tokens.second().symbol() == b'>' {
            statement.order = power(statement.order, tokens.expect_integer("a degree")?);
        } else {
            statement.modulus = Some(polynomial::modulus(tokens)?);
            statement.extend_by_modulus();
        }
        tokens.expect(b'>').map(|()| Some(statement))
    }

    fn extend_by_modulus(&mut self) {
        if let Some(modulus) = &self.modulus {
            self.order = power(self.order, modulus.len() as u64 - 1);
        }
    }

    fn in_words(tokens: &mut Tokens<'_>, line: usize) -> Option<Self> {
        let generator = tokens.eat_words("in").then(|| tokens.take().text.into());
        let order = tokens.eat_words("of size").then(|| Self::order(tokens))??;
        Some(Self { generator, ..Self::new(line, order) })
    }
}

fn power(base: u64, exponent: u64) -> u64 {
    base.saturating_pow(exponent.try_into().unwrap_or(u32::MAX))
}

fn is_prime(order: u64) -> bool {
    u32::try_from(order).ok().and_then(prime_power).is_some_and(|(_, degree)| degree == 1)
}

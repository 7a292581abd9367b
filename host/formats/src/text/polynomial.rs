//! Sums of terms such as `2*a^3`, for entries and for moduli.

use super::{Class, Tokens};
use crate::error::{Parsed, refuse};

/// No field has a modulus of higher degree.
const HIGHEST_DEGREE: usize = 16;

/// Coefficients as they were written, from the constant term.
pub(crate) type Polynomial = Vec<i64>;

pub(crate) struct Term<'a> {
    pub(crate) is_negative: bool,
    pub(crate) coefficient: u64,
    /// The variable and its exponent.
    pub(crate) power: Option<(&'a str, u64)>,
}

/// Reads a term with its sign. Messages call it `what`.
pub(crate) fn term<'a>(tokens: &mut Tokens<'a>, what: &str) -> Parsed<Term<'a>> {
    let is_negative = tokens.eat(b'-');
    if !is_negative {
        tokens.eat(b'+');
    }
    let mut coefficient = 1;
    if tokens.peek().class != Class::Word {
        let is_number = tokens.peek().class == Class::Number;
        coefficient = tokens.expect_integer(if is_number { "an integer" } else { what })?;
        let is_adjacent = tokens.peek().class == Class::Word && !tokens.peek().is_spaced;
        if !is_adjacent && !tokens.eat(b'*') {
            return Ok(Term { is_negative, coefficient, power: None });
        }
    }
    let name = tokens.take();
    if name.class != Class::Word {
        return Err(name.unexpected("the name of the generator"));
    }
    let exponent = if tokens.eat_power() { tokens.expect_integer("an exponent")? } else { 1 };
    Ok(Term { is_negative, coefficient, power: Some((name.text, exponent)) })
}

/// Reads a modulus: `x^2 + 1`, or its coefficients from the constant term, `[1, 0, 1]` or `1,0,1`.
pub(crate) fn modulus(tokens: &mut Tokens<'_>) -> Parsed<Polynomial> {
    const WANTED: &str = "a modulus such as x^2 + 1";
    let line = tokens.line();
    if tokens.peek().class == Class::Quoted {
        return whole_modulus(Tokens::new(tokens.take().text, line));
    }
    let is_bracketed = tokens.eat(b'[');
    let is_list =
        is_bracketed || tokens.peek().class == Class::Number && tokens.second().symbol() == b',';
    let (mut coefficients, mut variable) = (Polynomial::new(), None);
    loop {
        let Term { is_negative, coefficient, power } = term(tokens, WANTED)?;
        let degree = match power {
            None if is_list => coefficients.len(),
            None => 0,
            Some((name, degree)) if !is_list && *variable.get_or_insert(name) == name => {
                degree.try_into().unwrap_or(usize::MAX)
            }
            Some(_) => refuse!(line, "expected {WANTED}, in one variable"),
        };
        let (Ok(coefficient), 0..=HIGHEST_DEGREE) = (u32::try_from(coefficient), degree) else {
            refuse!(line, "the modulus is too large for any supported field");
        };
        coefficients.resize(coefficients.len().max(degree + 1), 0);
        coefficients[degree] += i64::from(coefficient) * if is_negative { -1 } else { 1 };
        let goes_on =
            if is_list { tokens.eat(b',') } else { matches!(tokens.peek().symbol(), b'+' | b'-') };
        if !goes_on {
            break;
        }
    }
    if is_bracketed {
        tokens.expect(b']')?;
    }
    if variable.is_some_and(|name| name.len() > 4) {
        refuse!(line, "expected {WANTED}, written out");
    }
    Ok(coefficients)
}

/// Reads a modulus that nothing may follow.
pub(crate) fn whole_modulus(mut tokens: Tokens<'_>) -> Parsed<Polynomial> {
    let polynomial = modulus(&mut tokens)?;
    tokens.expect_end().map(|()| polynomial)
}

/// `x^2+2*x+2` for `[2, 2, 1]`. It has no spaces, since QDistRnd splits its line at them.
pub(crate) fn spell(coefficients: &[u32]) -> String {
    let terms = coefficients.iter().enumerate().rev().filter(|(_, coefficient)| **coefficient != 0);
    let terms = terms.map(|(degree, &coefficient)| match (degree, coefficient) {
        (0, _) => coefficient.to_string(),
        (1, 1) => "x".into(),
        (1, _) => format!("{coefficient}*x"),
        (_, 1) => format!("x^{degree}"),
        _ => format!("{coefficient}*x^{degree}"),
    });
    terms.collect::<Vec<_>>().join("+")
}

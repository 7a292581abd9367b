//! Schur powers: the spans of coordinatewise products of words. For algebraic codes they grow
//! slowly, and the last one before the whole space has a small dual. The j-th power also sees only
//! the j-th powers of the column scalars, which may keep an inner product when the scalars do not.

use super::{Context, Findings, Source, Subject, cost};
use crate::Error;
use crate::code::Code;
use crate::engine::Partition;
use crate::form::InnerProduct;
use equicode_core::Field;

const MOST_GENERATIONS: u32 = 4;

struct Powers {
    subject: Subject,
    /// The latest power, if past the first, and its exponent.
    power: Option<Code>,
    exponent: u32,
    /// The latest power whose dual is smaller than the code, yet more than a line's worth.
    smallest: Option<Subject>,
    wants_product: bool,
    /// The work so far and the next step's, so that a long chain gives way to other sources.
    price: Option<f64>,
}

pub(super) fn register(context: &Context<'_>, subject: &Subject, findings: &mut Findings) {
    // The powers of a projective line are Reed–Solomon codes, which say nothing more.
    let is_line = subject.code.rank() <= 2 && subject.scalars > 2;
    if subject.generation < MOST_GENERATIONS && !is_line {
        let price = Some(
            10.0 * cost::SET_UP + step_cost(context, &subject.code, subject.code.rank()) / 2.0,
        );
        let powers = Powers {
            subject: subject.clone(),
            power: None,
            exponent: 1,
            smallest: None,
            wants_product: true,
            price,
        };
        findings.sources.push(Box::new(powers));
    }
}

fn step_cost(context: &Context<'_>, code: &Code, power_rank: usize) -> f64 {
    let (products, length) = (code.rank() * power_rank, code.length());
    products as f64
        * (length as f64 + products.min(length) as f64 * cost::row_operation(context.field, length))
}

impl Source for Powers {
    fn price(&self, _: &Partition) -> Option<f64> {
        self.price
    }

    fn develop(
        &mut self,
        context: &Context<'_>,
        _: &mut Partition,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        let (field, code) = (context.field, &*self.subject.code);
        let previous = self.power.as_ref().unwrap_or(code);
        let power = schur_product(context, code, previous, self.power.is_none())?;
        self.exponent += 1;
        let codimension = code.length() - power.rank();
        let has_grown = power.rank() > previous.rank();

        let scalars = self.subject.scalars / gcd(self.subject.scalars, self.exponent);
        let derived = || self.subject.derive(field, power.clone(), scalars);
        let is_new = has_grown || !self.subject.is_projective() && field.order() > 2;
        if self.wants_product
            && is_new
            && codimension > 0
            && InnerProduct::kept_by(field, scalars).is_some()
        {
            self.wants_product = false;
            findings.study(context, derived());
        } else if (2..code.rank()).contains(&codimension) {
            self.smallest = Some(derived());
        }
        if has_grown && codimension > 1 {
            self.price = self.price.map(|price| price + step_cost(context, code, power.rank()));
            self.power = Some(power);
        } else {
            (self.price, self.power) = (None, None);
            if let Some(subject) = self.smallest.take() {
                findings.study(context, subject);
            }
        }
        Ok(())
    }
}

fn schur_product(
    context: &Context<'_>,
    code: &Code,
    other: &Code,
    is_square: bool,
) -> Result<Code, Error> {
    let (field, length) = (context.field, code.length());
    let most_rows = (code.rank() * other.rank()).min(3 * length);
    let lease = context.budget.lease();
    lease.grow(8 * most_rows * length)?;
    let mut entries = Vec::new();
    for (index, row) in code.rows().enumerate() {
        for other_row in other.rows().skip(if is_square { index } else { 0 }) {
            entries.extend(row.iter().zip(other_row).map(|(&a, &b)| field.mul(a, b)));
        }
        if entries.len() >= 2 * length * length {
            context.budget.check()?;
            let span = Code::span(field, entries, length);
            if span.rank() == length {
                return Ok(span);
            }
            entries = span.entries().to_vec();
        }
    }
    Ok(Code::span(field, entries, length))
}

fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

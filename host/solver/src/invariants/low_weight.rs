//! The supports of all words up to a weight, in the code and in its dual, a few weights at a time.

use super::design::{Design, Incidence};
use super::pairs::{MOST_POINTS, Pairs};
use super::{Context, Findings, Source, Subject, cost};
use crate::Error;
use crate::code::Code;
use crate::engine::Partition;
use crate::form::InnerProduct;
use crate::words::{Ladder, Supports, ones};
use std::rc::Rc;

/// The dual of a long code of low rate takes 4·n² bytes.
const LONGEST_DUAL: usize = 1 << 14;

pub(super) fn register(context: &Context<'_>, subject: &Subject, findings: &mut Findings) {
    let code = &subject.code;
    findings.sources.push(Box::new(LowWeight::new(context, code.clone())));
    if subject.generation == 0 && code.length() <= LONGEST_DUAL {
        let price = 2.0 * cost::SET_UP
            + cost::elimination(context.field, code.length() - code.rank(), code.length());
        let subject = subject.clone();
        findings.offer(price, move |context, findings| add_dual(context, &subject, findings));
    }
}

struct LowWeight {
    code: Rc<Code>,
    ladder: Ladder,
}

impl LowWeight {
    fn new(context: &Context<'_>, code: Rc<Code>) -> Self {
        Self { ladder: Ladder::new(context.field, &code), code }
    }
}

impl Source for LowWeight {
    fn price(&self, _: &Partition) -> Option<f64> {
        self.ladder.price()
    }

    fn develop(
        &mut self,
        context: &Context<'_>,
        _: &mut Partition,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        let (supports, points) =
            (self.ladder.climb(context.field, &self.code, context.budget)?, self.code.length());
        if supports.len() > 0 {
            let design = Rc::new(design(context, &supports, points)?);
            if points <= MOST_POINTS {
                findings.invariants.push(Box::new(Pairs::new(design.clone(), points)));
            }
            findings.invariants.push(Box::new(Incidence(design)));
        }
        Ok(())
    }
}

/// Each word gives its support, or its zeros if they are fewer.
fn design(context: &Context<'_>, supports: &Supports, points: usize) -> Result<Design, Error> {
    let incidences: usize = supports.iter().map(|(weight, _)| weight.min(points - weight)).sum();
    context.lease.grow(4 * incidences + supports.len() * (8 + points / 8))?;
    let mut design = Design::with_capacity(supports.len(), incidences);
    for (weight, bits) in supports.iter() {
        if 2 * weight <= points {
            design.push(0, ones(bits));
        } else {
            design.push(1, (0..points).filter(|&point| bits[point / 64] >> (point % 64) & 1 == 0));
        }
    }
    Ok(design)
}

fn add_dual(
    context: &Context<'_>,
    subject: &Subject,
    findings: &mut Findings,
) -> Result<(), Error> {
    let (field, code) = (context.field, &subject.code);
    let is_self_dual =
        |product: InnerProduct| 2 * product.hull_dimension(field, code) == code.length();
    // A self-dual code's dual would only repeat its supports.
    if !InnerProduct::kept_by(field, subject.scalars).is_some_and(is_self_dual) {
        context.lease.grow(4 * code.length() * (code.length() - code.rank()))?;
        findings.sources.push(Box::new(LowWeight::new(context, Rc::new(code.dual(field)))));
    }
    Ok(())
}

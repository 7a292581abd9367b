//! The line behind a Reed–Solomon code that turns up as a derived code, or whose column scalars are
//! too few for the line to stand in for it.

use super::{Context, Findings, Source, Subject, cost};
use crate::engine::Partition;
use crate::{Error, reed_solomon};
use equicode_core::Field;

struct Curve(Option<Subject>);

pub(super) fn register(context: &Context<'_>, subject: &Subject, findings: &mut Findings) {
    if reed_solomon::is_possible(context.field, &subject.code) {
        findings.sources.push(Box::new(Curve(Some(subject.clone()))));
    }
}

impl Source for Curve {
    fn price(&self, _: &Partition) -> Option<f64> {
        self.0.as_ref().map(|subject| cost::SET_UP + 10.0 * subject.code.entries().len() as f64)
    }

    fn develop(
        &mut self,
        context: &Context<'_>,
        _: &mut Partition,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        let (field, Some(subject)) = (context.field, self.0.take()) else { return Ok(()) };
        if let Some(line) = reed_solomon::line(field, &subject.code) {
            findings.study(context, subject.derive(field, line, field.order() - 1));
        }
        Ok(())
    }
}

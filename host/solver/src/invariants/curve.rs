//! The line behind a Reed–Solomon code that turns up as a derived code, or whose column scalars are
//! too few for the line to stand in for it.

use super::{Context, Findings, Subject, cost};
use crate::reed_solomon;
use equicode_core::Field;

pub(super) fn register(context: &Context<'_>, subject: &Subject, findings: &mut Findings) {
    if reed_solomon::is_possible(context.field, &subject.code) {
        let (subject, price) =
            (subject.clone(), cost::SET_UP + 10.0 * subject.code.entries().len() as f64);
        findings.offer(price, move |context, findings| {
            let field = context.field;
            if let Some(line) = reed_solomon::line(field, &subject.code) {
                findings.study(context, subject.derive(field, line, field.order() - 1));
            }
            Ok(())
        });
    }
}

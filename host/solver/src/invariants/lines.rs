//! The projective lines that are left when a code is projected from k − 2 of its points.

use super::Context;
use crate::Error;
use crate::code::{Code, reduce};

/// Visits the two rows of each line. The code's rank must be at least 2.
pub(super) fn for_each_line(
    context: &Context<'_>,
    code: &Code,
    mut visit: impl FnMut(&[u32], &[u32]) -> Result<(), Error>,
) -> Result<(), Error> {
    project(context, &mut code.entries().to_vec(), code.length(), code.length(), &mut visit)
}

/// Projects from every independent set of points below `below`, until two rows are left.
fn project(
    context: &Context<'_>,
    rows: &mut [u32],
    length: usize,
    below: usize,
    visit: &mut impl FnMut(&[u32], &[u32]) -> Result<(), Error>,
) -> Result<(), Error> {
    let Some(more) = (rows.len() / length).checked_sub(3) else {
        context.budget.check()?;
        return visit(&rows[..length], &rows[length..]);
    };
    for point in more..below {
        // The rows keep their span, so nothing needs undoing.
        if !reduce(context.field, rows, length, [point].into_iter()).is_empty() {
            project(context, &mut rows[length..], length, point, visit)?;
        }
    }
    Ok(())
}

//! Cross-ratios. Projecting from k − 2 points leaves a line, on which any four points have a
//! j-invariant. Adding these up labels each set of four points. It is what splits MDS codes and
//! codes over very large fields, whose light words say nothing.

use super::design::{Design, Incidence};
use super::lines::for_each_line;
use super::{Context, Findings, Subject, cost};
use crate::Error;
use crate::code::Code;
use crate::hash::chain;
use equicode_core::Field;
use std::rc::Rc;

/// In smaller fields all sets of four points on a line look alike.
const SMALLEST_FIELD: u32 = 7;
const MOST_POINTS: usize = 100;

pub(super) fn register(context: &Context<'_>, subject: &Subject, findings: &mut Findings) {
    let (rank, length) = (subject.code.rank(), subject.code.length());
    if context.field.order() >= SMALLEST_FIELD
        && rank >= 2
        && rank + 2 <= length
        && length <= MOST_POINTS
    {
        let each = 25.0 + 5.0 * f64::from(context.twists());
        let lines = cost::binomial(length, rank - 2)
            * (500.0 + each * cost::binomial(length - rank + 2, 4));
        let (code, price) = (subject.code.clone(), lines + 50.0 * cost::binomial(length, 4));
        findings.offer(price, move |context, findings| {
            if price > cost::NOTICEABLE {
                context.budget.announce(format_args!("computing cross-ratios of {length} points"));
            }
            findings.invariants.push(Box::new(Incidence(Rc::new(design(context, &code)?))));
            Ok(())
        });
    }
}

fn design(context: &Context<'_>, code: &Code) -> Result<Design, Error> {
    let count = cost::binomial(code.length(), 4).round() as usize;
    context.lease.grow(28 * count)?;
    let mut sums = vec![0; count];
    for_each_line(context, code, |xs, ys| {
        add_line(context, xs, ys, &mut sums);
        Ok(())
    })?;

    let (mut design, all) =
        (Design::with_capacity(count, 4 * count), (0..code.length()).collect::<Vec<_>>());
    for_each_quadruple(&all, |index, quadruple| design.push(sums[index], quadruple.into_iter()));
    Ok(design)
}

fn add_line(context: &Context<'_>, xs: &[u32], ys: &[u32], sums: &mut [u32]) {
    let field = context.field;
    let points: Vec<usize> =
        (0..xs.len()).filter(|&point| xs[point] != 0 || ys[point] != 0).collect();
    // For each pair of places in `points`: their determinant and its inverse.
    let size = points.len();
    let mut pairs = vec![(0, 0); size * size];
    for (i, &a) in points.iter().enumerate() {
        for (j, &b) in points.iter().enumerate().skip(i + 1) {
            let determinant = field.sub(field.mul(xs[a], ys[b]), field.mul(xs[b], ys[a]));
            pairs[i * size + j] = (determinant, field.inv(determinant));
        }
    }
    for_each_quadruple(&points, |index, [a, b, c, d]| {
        let [x, y, z] = [[a, b, c, d], [a, c, b, d], [a, d, b, c]].map(|[a, b, c, d]| {
            let (first, second) = (pairs[a * size + b], pairs[c * size + d]);
            (field.mul(first.0, second.0), field.mul(first.1, second.1))
        });
        // With y = x + z, the j-invariant is (y² − xz)³ / (xyz)² up to a constant.
        let top = field.sub(field.mul(y.0, y.0), field.mul(x.0, z.0));
        let root = field.mul(field.mul(x.1, y.1), field.mul(z.1, top));
        let j = field.mul(field.mul(root, root), top);
        let coincidences = u32::from(x.0 == 0) + u32::from(y.0 == 0) + u32::from(z.0 == 0);
        sums[index] = sums[index].wrapping_add(chain(coincidences, context.untwisted(j)));
    });
}

/// Visits each set of four of `points`, which are in order, with its rank among all sets of four
/// numbers and its places in `points`.
fn for_each_quadruple(points: &[usize], mut visit: impl FnMut(usize, [usize; 4])) {
    let choose =
        |n: usize, k: usize| (0..k).fold(1, |product, i| product * n.saturating_sub(i) / (i + 1));
    let ranks: Vec<[usize; 3]> = points
        .iter()
        .map(|&point| [choose(point, 2), choose(point, 3), choose(point, 4)])
        .collect();
    for d in 0..points.len() {
        for c in 0..d {
            for b in 0..c {
                for (a, &first) in points[..b].iter().enumerate() {
                    visit(first + ranks[b][0] + ranks[c][1] + ranks[d][2], [a, b, c, d]);
                }
            }
        }
    }
}

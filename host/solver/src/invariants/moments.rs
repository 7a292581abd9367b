//! A graph from the lines that projections leave. With one point at infinity and another at zero, the
//! coordinates of the rest are fixed up to a common factor, and so are the ratios of their power
//! sums. It says less than all cross-ratios do, but reaches long codes over large fields.

use super::graph::{self, Graph};
use super::lines::for_each_line;
use super::{Context, Findings, Subject, cost};
use crate::code::Code;
use crate::hash::chain;
use crate::{Error, RuntimeField};
use equicode_core::Field;

/// Over smaller fields there are always light words, which are cheaper.
const SMALLEST_FIELD: u32 = 16;
/// Power sums of degrees below this are used.
const DEGREES: usize = 8;
/// The degrees compared. Every characteristic leaves some of them independent.
const RATIOS: [[usize; 2]; 6] = [[1, 2], [1, 3], [2, 3], [2, 4], [3, 5], [5, 7]];

pub(super) fn register(context: &Context<'_>, subject: &Subject, findings: &mut Findings) {
    let (rank, length) = (subject.code.rank(), subject.code.length());
    if context.field.order() >= SMALLEST_FIELD && rank >= 2 && length <= graph::MOST_POINTS {
        let pairs = cost::binomial(length, rank - 2) * cost::power((length + 2 - rank) as f64, 2);
        let (code, price) = (subject.code.clone(), cost::SET_UP + 500.0 * pairs);
        findings.offer(price, move |context, findings| {
            if price > cost::NOTICEABLE {
                context.budget.announce(format_args!("computing power sums of {length} points"));
            }
            findings.invariants.push(Box::new(graph(context, &code)?));
            Ok(())
        });
    }
}

fn graph(context: &Context<'_>, code: &Code) -> Result<Graph, Error> {
    let length = code.length();
    context.lease.grow(4 * length * length)?;
    let mut labels = vec![0; length * length];
    for_each_line(context, code, |xs, ys| {
        labels.chunks_exact_mut(length).enumerate().try_for_each(|(point, row)| {
            add_row(context, xs, ys, [xs[point], ys[point]], row);
            context.budget.check()
        })
    })?;
    Ok(Graph { points: (0..length).collect(), labels })
}

fn add_row(context: &Context<'_>, xs: &[u32], ys: &[u32], infinity: [u32; 2], row: &mut [u32]) {
    let field = context.field;
    let coordinates: Vec<Option<u32>> =
        xs.iter().zip(ys).map(|(&x, &y)| coordinate(field, infinity, [x, y])).collect();
    let mut sums = [0; DEGREES];
    for &x in coordinates.iter().flatten() {
        sums.iter_mut().fold(1, |power, sum| {
            *sum = field.add(*sum, power);
            field.mul(power, x)
        });
    }
    for (entry, origin) in row.iter_mut().zip(coordinates) {
        *entry = entry.wrapping_add(origin.map_or(0, |origin| label(context, sums, origin)));
    }
}

/// Some affine coordinate on the line without `infinity`. Zero columns have none.
fn coordinate(field: &RuntimeField, [a, b]: [u32; 2], [x, y]: [u32; 2]) -> Option<u32> {
    let determinant = field.sub(field.mul(a, y), field.mul(b, x));
    (determinant != 0).then(|| field.mul(if a == 0 { y } else { x }, field.inv(determinant)))
}

/// Hashes what is invariant of the power sums, once `origin` has been moved to zero.
fn label(context: &Context<'_>, mut sums: [u32; DEGREES], origin: u32) -> u32 {
    let field = context.field;
    for round in 1..DEGREES {
        for degree in (round..DEGREES).rev() {
            sums[degree] = field.sub(sums[degree], field.mul(origin, sums[degree - 1]));
        }
    }
    // Without tables inverses are dear, but then chance agreements are rare too.
    let ratios = if field.order() > 1 << 16 { &RATIOS[2..3] } else { &RATIOS };
    ratios.iter().fold(1, |hash, &[low, high]| {
        let (top, bottom) = (field.pow(sums[high], low as u64), field.pow(sums[low], high as u64));
        let ratio = context.untwisted(field.mul(top, field.inv(bottom)));
        chain(hash, if bottom == 0 { !u32::from(top == 0) } else { ratio })
    })
}

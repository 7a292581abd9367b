//! All words of the code: a table of the first rows' span, against every combination of the rest.

use super::planes::{LARGEST_FIELD, Planes, Table};
use super::walk::{Buffers, Multiples};
use super::{Job, Parameters};
use crate::Error;
use crate::invariants::cost::{binomial, power};
use equicode_core::Field;

/// The table should stay in the nearest caches.
const MOST_TABLE_LIMBS: f64 = 4096.0;

pub(super) fn cost(parameters: Parameters) -> f64 {
    let Parameters { order, planes, length, rank, .. } = parameters;
    if order > LARGEST_FIELD || rank > 64 {
        return f64::INFINITY;
    }
    let units = f64::from(order - 1);
    power(order.into(), rank) / units * Planes::comparison_cost(planes, length)
        + units * (rank * length * planes) as f64
}

pub(super) fn run(job: &Job<'_>) -> Result<(), Error> {
    let (order, rank) = (job.field.order() as usize, job.code.rank());
    let multiples = Multiples::new(job.field, job.code.view());
    let (planes, width) = (multiples.planes, multiples.planes.width());

    let fits =
        |&rows: &usize| rows == 1 || power(order as f64, rows) * width as f64 <= MOST_TABLE_LIMBS;
    let tabled = (1..rank.min(rank / 2 + 2)).take_while(fits).count();
    let entries = order.pow(tabled as u32);
    // The first qʲ entries are the span of the first j rows.
    let mut span = vec![0; entries * width];
    for row in 0..tabled {
        let (earlier, later) = span.split_at_mut(order.pow(row as u32) * width);
        multiples.extend(row, earlier, later);
    }
    let table = Table::new(planes, &span);
    let scan = |word: &[u64], count: usize, Buffers { near, places }: &mut Buffers| {
        table.scan(word, count, job.collector.bound(), near);
        near.drain(..)
            .try_for_each(|entry| job.collector.add(table.difference(word, entry, places), places))
    };

    let mut buffers = Buffers::default();
    for row in 0..tabled {
        multiples
            .of(row)
            .take(1)
            .try_for_each(|word| scan(word, order.pow(row as u32), &mut buffers))?;
    }
    // A word has a nonzero entry at the pivot of each row in it.
    for count in (1..=rank - tabled).take_while(|&count| count <= job.collector.bound()) {
        let cost = binomial(rank - tabled, count)
            * power((order - 1) as f64, count - 1)
            * span.len() as f64
            / 4.0;
        multiples.walk(tabled..rank, count, cost, job.budget, |word, _, buffers| {
            scan(word, entries, buffers)
        })?;
    }
    Ok(())
}

//! Complete lists of a code's lightest words, as supports.
//!
//! A [`Ladder`] plans from the code's parameters alone which weights to list next and by which
//! method. How a method then proceeds may depend on the basis and on threads; its result may not.

mod collector;
mod exhaustive;
mod information_sets;
mod ladder;
mod planes;
mod sharing;
mod syndromes;
mod walk;
mod zeros;

pub(crate) use collector::Supports;
pub(crate) use ladder::Ladder;

use crate::budget::Budget;
use crate::code::Code;
use crate::invariants::cost::NOTICEABLE;
use crate::{Error, RuntimeField};
use collector::Collector;
use equicode_core::Field;
use planes::Planes;
use rayon::prelude::*;

/// The parameters that cost estimates may see.
#[derive(Clone, Copy)]
struct Parameters {
    order: u32,
    /// Bits in a packed element.
    planes: usize,
    length: usize,
    rank: usize,
    /// How many disjoint information sets there are, and how much the next few overlap.
    whole_sets: usize,
    overlaps: [usize; 4],
}

impl Parameters {
    /// Hopes for as many disjoint information sets as would fit.
    fn new(field: &RuntimeField, code: &Code) -> Self {
        let (length, rank) = (code.length(), code.rank());
        let overlaps = [rank - length % rank, rank, rank, rank];
        Self {
            order: field.order(),
            planes: Planes::count(field),
            length,
            rank,
            whole_sets: length / rank,
            overlaps,
        }
    }
}

/// One run of a method: it gives `collector` each word within its bound once, up to a scalar.
struct Job<'a> {
    field: &'a RuntimeField,
    code: &'a Code,
    collector: &'a Collector<'a>,
    budget: &'a Budget,
}

/// Runs the tasks on all cores if their `cost` together is worth it.
fn run_tasks<T: Sync>(
    tasks: &[T],
    cost: f64,
    run: impl Fn(&T) -> Result<(), Error> + Send + Sync,
) -> Result<(), Error> {
    if cost > NOTICEABLE {
        tasks.par_iter().with_max_len(1).try_for_each(run)
    } else {
        tasks.iter().try_for_each(run)
    }
}

/// The places of the set bits, in order.
pub(crate) fn ones(bits: &[u64]) -> impl Iterator<Item = usize> {
    let (mut rest, mut limb, mut offset) = (bits.iter(), 0u64, 0usize.wrapping_sub(64));
    std::iter::from_fn(move || {
        while limb == 0 {
            limb = *rest.next()?;
            offset = offset.wrapping_add(64);
        }
        let place = offset + limb.trailing_zeros() as usize;
        limb &= limb - 1;
        Some(place)
    })
}

fn bitset(length: usize, places: impl Iterator<Item = usize>) -> Vec<u64> {
    let mut bits = vec![0; length.div_ceil(64)];
    places.for_each(|place| bits[place / 64] |= 1 << (place % 64));
    bits
}

#[cfg(test)]
mod tests;

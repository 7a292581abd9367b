//! Walks through the combinations of packed rows, with one addition for each.

use super::planes::Planes;
use super::run_tasks;
use crate::budget::Budget;
use crate::code::View;
use crate::invariants::cost::NOTICEABLE;
use crate::{Error, RuntimeField};
use equicode_core::Field;
use fearless_simd::Level;
use std::ops::Range;

/// Every nonzero multiple of every row.
pub(super) struct Multiples {
    pub(super) planes: Planes,
    words: Vec<u64>,
    units: usize,
}

/// Buffers that a visitor may use, one set for each task.
#[derive(Default)]
pub(super) struct Buffers {
    pub(super) near: Vec<usize>,
    pub(super) places: Vec<u64>,
}

impl Multiples {
    pub(super) fn new(field: &RuntimeField, rows: View<'_>) -> Self {
        let (planes, units) =
            (Planes::new(field, rows.columns(), Level::new()), field.order() as usize - 1);
        let mut words = vec![0; rows.rows() * units * planes.width()];
        let mut scaled = Vec::new();
        for (row, multiples) in words.chunks_exact_mut(units * planes.width()).enumerate() {
            for (factor, word) in (1..).zip(multiples.chunks_exact_mut(planes.width())) {
                if factor > 1 {
                    scaled.clear();
                    scaled.extend(rows.row(row).iter().map(|&entry| field.mul(factor, entry)));
                }
                planes.pack(if factor > 1 { &scaled } else { rows.row(row) }, word);
            }
        }
        Self { planes, words, units }
    }

    /// The multiples of a row, itself first.
    pub(super) fn of(&self, row: usize) -> std::slice::ChunksExact<'_, u64> {
        let span = self.units * self.planes.width();
        self.words[row * span..][..span].chunks_exact(self.planes.width())
    }

    /// Fills `sums` with each multiple of `row` added to each of `words`.
    pub(super) fn extend(&self, row: usize, words: &[u64], sums: &mut [u64]) {
        for (multiple, sums) in self.of(row).zip(sums.chunks_exact_mut(words.len().max(1))) {
            self.planes.add_to_each(words, multiple, sums);
        }
    }

    /// Visits each combination of exactly `count` of `rows` whose last coefficient is 1, with its
    /// rows in falling order. `cost` is that of all the visits.
    pub(super) fn walk<V>(
        &self,
        rows: Range<usize>,
        count: usize,
        cost: f64,
        budget: &Budget,
        visit: V,
    ) -> Result<(), Error>
    where
        V: Fn(&[u64], &[usize], &mut Buffers) -> Result<(), Error> + Sync,
    {
        let walk = Walk { multiples: self, floor: rows.start, count, budget, visit };
        let width = self.planes.width();
        let run = |prefix: &[Range<usize>]| {
            walk.descend(
                prefix,
                rows.end,
                &mut vec![0; (count + 1) * width],
                &mut Vec::with_capacity(count),
                &mut Buffers::default(),
            )
        };
        if cost <= NOTICEABLE {
            return run(&[]);
        }
        // A task fixes the top two rows.
        let seconds = |top: usize| if count > 1 { rows.start..top } else { 0..1 };
        let tasks: Vec<(usize, usize)> = rows
            .clone()
            .rev()
            .flat_map(|top| seconds(top).rev().map(move |second| (top, second)))
            .collect();
        run_tasks(&tasks, cost, |&(top, second)| run(&[top..top + 1, second..second + 1]))
    }
}

struct Walk<'a, V> {
    multiples: &'a Multiples,
    floor: usize,
    count: usize,
    budget: &'a Budget,
    visit: V,
}

impl<V: Fn(&[u64], &[usize], &mut Buffers) -> Result<(), Error>> Walk<'_, V> {
    /// `sums` starts with the sum so far. `prefix` narrows the choice of the first few rows.
    fn descend(
        &self,
        prefix: &[Range<usize>],
        below: usize,
        sums: &mut [u64],
        chosen: &mut Vec<usize>,
        buffers: &mut Buffers,
    ) -> Result<(), Error> {
        let (planes, depth) = (self.multiples.planes, chosen.len());
        let (sum, deeper) = sums.split_at_mut(planes.width());
        let (after, allowed) =
            (self.count - depth - 1, prefix.get(depth).cloned().unwrap_or(0..below));
        if after > 0 || depth == 0 {
            self.budget.check()?;
        }
        for row in allowed.start.max(self.floor + after)..allowed.end {
            chosen.push(row);
            for multiple in self.multiples.of(row).take(if depth == 0 { 1 } else { usize::MAX }) {
                planes.add(sum, multiple, &mut deeper[..sum.len()]);
                if after == 0 {
                    (self.visit)(&deeper[..sum.len()], chosen, buffers)?;
                } else {
                    self.descend(prefix, row, deeper, chosen, buffers)?;
                }
            }
            chosen.pop();
        }
        Ok(())
    }
}

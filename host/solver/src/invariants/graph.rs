//! Colour refinement on a complete graph with labelled edges.

use super::{Context, Invariant};
use crate::engine::Partition;
use crate::hash::chain;
use fearless_simd::{Level, dispatch};

/// A graph takes 4·n² bytes.
pub(super) const MOST_POINTS: usize = 1 << 15;

pub(super) struct Graph {
    /// The points that the graph is on. The set must be invariant.
    pub(super) points: Vec<usize>,
    /// A row of scattered labels for each of them.
    pub(super) labels: Vec<u32>,
}

impl Invariant for Graph {
    fn cost(&self) -> u64 {
        self.labels.len() as u64 / 2
    }

    fn refine(&self, _: &Context<'_>, partition: &mut Partition, _: &[usize]) -> u64 {
        let (mut keys, mut work) = (vec![0; partition.points()], 0);
        loop {
            let paints = partition.paints();
            let paints: Vec<u32> = self.points.iter().map(|&point| paints[point]).collect();
            dispatch!(Level::new(), _ => {
                for (place, row) in self.labels.chunks_exact(paints.len()).enumerate() {
                    let mut sum = 0u32;
                    for (&label, &paint) in row.iter().zip(&paints) {
                        sum = sum.wrapping_add(label.wrapping_mul(paint));
                    }
                    keys[self.points[place]] = chain(sum, row[place]);
                }
            });
            work += self.labels.len() as u64 / 4 + 4 * keys.len() as u64;
            if !partition.split(&keys) || partition.is_discrete() {
                return work;
            }
        }
    }
}

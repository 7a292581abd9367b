//! Labelled sets of points, and colour refinement on their incidence.

use super::{Context, Invariant};
use crate::engine::Partition;
use crate::hash::scatter;
use std::rc::Rc;

/// Blocks in no particular order.
pub(super) struct Design {
    points: Vec<u32>,
    /// For each block: where its points end, and its label.
    blocks: Vec<(u32, u32)>,
}

impl Design {
    pub(super) fn with_capacity(blocks: usize, incidences: usize) -> Self {
        Self { points: Vec::with_capacity(incidences), blocks: Vec::with_capacity(blocks) }
    }

    pub(super) fn push(&mut self, label: u32, points: impl Iterator<Item = usize>) {
        self.points.extend(points.map(|point| point as u32));
        self.blocks.push((self.points.len() as u32, label));
    }

    pub(super) fn len(&self) -> usize {
        self.blocks.len()
    }

    pub(super) fn incidences(&self) -> usize {
        self.points.len()
    }

    pub(super) fn block(&self, index: usize) -> &[u32] {
        let start = index.checked_sub(1).map_or(0, |previous| self.blocks[previous].0);
        &self.points[start as usize..self.blocks[index].0 as usize]
    }

    /// The same for blocks that have equally many points of each paint.
    #[inline]
    fn hash(&self, index: usize, paints: &[u32]) -> u32 {
        let add = |sum: u32, &point: &u32| sum.wrapping_add(paints[point as usize]);
        scatter(self.block(index).iter().fold(self.blocks[index].1, add))
    }

    /// Of the classes of these blocks that meet the cells alike, the smallest with `fewest` or more.
    pub(super) fn rarest_class(
        &self,
        blocks: &[usize],
        partition: &Partition,
        fewest: usize,
    ) -> Option<Vec<usize>> {
        let paints = partition.paints();
        let mut hashed: Vec<(u32, usize)> =
            blocks.iter().map(|&index| (self.hash(index, &paints), index)).collect();
        hashed.sort_unstable_by_key(|&(hash, _)| hash);
        let classes = hashed.chunk_by(|a, b| a.0 == b.0).filter(|class| class.len() >= fewest);
        Some(classes.min_by_key(|class| class.len())?.iter().map(|&(_, index)| index).collect())
    }

    /// Colour refinement with just these blocks. Returns the work done.
    pub(super) fn refine_with(
        &self,
        blocks: impl Iterator<Item = usize> + Clone,
        partition: &mut Partition,
    ) -> u64 {
        let (mut keys, mut work) = (vec![0u32; partition.points()], 0);
        loop {
            let paints = partition.paints();
            for index in blocks.clone() {
                let (block, hash) = (self.block(index), self.hash(index, &paints));
                block.iter().for_each(|&point| {
                    keys[point as usize] = keys[point as usize].wrapping_add(hash)
                });
                work += block.len() as u64 + 4;
            }
            work += 4 * keys.len() as u64;
            if !partition.split(&keys) || partition.is_discrete() {
                return work;
            }
        }
    }
}

/// Colour refinement with all the blocks.
pub(super) struct Incidence(pub(super) Rc<Design>);

impl Invariant for Incidence {
    fn cost(&self) -> u64 {
        2 * self.0.incidences() as u64
    }

    fn refine(&self, _: &Context<'_>, partition: &mut Partition, _: &[usize]) -> u64 {
        self.0.refine_with(0..self.0.len(), partition)
    }
}

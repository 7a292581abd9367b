//! The derived design: the blocks through the individualised points. It is small deep in the tree,
//! and counting its blocks through each pair of points sees past the t-designs that blind colour
//! refinement.

use super::design::Design;
use super::graph::Graph;
use super::{Context, Invariant};
use crate::engine::Partition;
use crate::hash::scatter;
use crate::words::ones;
use fearless_simd::{Level, dispatch};
use std::cell::OnceCell;
use std::rc::Rc;

/// Beyond this the table of pairs is too large to fill at every node.
pub(super) const MOST_POINTS: usize = 2048;

pub(super) struct Pairs {
    design: Rc<Design>,
    points: usize,
    /// For each point, a bit for each block. Most random codes never need it.
    incidence: OnceCell<Vec<u64>>,
}

impl Pairs {
    pub(super) fn new(design: Rc<Design>, points: usize) -> Self {
        Self { design, points, incidence: OnceCell::new() }
    }

    fn bitsets(&self, blocks: impl ExactSizeIterator<Item = usize>) -> Vec<u64> {
        let limbs = blocks.len().div_ceil(64);
        let mut bits = vec![0; self.points * limbs];
        for (place, block) in blocks.enumerate() {
            for &point in self.design.block(block) {
                bits[point as usize * limbs + place / 64] |= 1 << (place % 64);
            }
        }
        bits
    }

    /// The blocks through as many of the first points of `path` as leave two or more.
    fn derived_blocks(&self, incidence: &[u64], path: &[usize]) -> Option<Vec<usize>> {
        let limbs = incidence.len() / self.points;
        let mut through: Option<Vec<u64>> = None;
        for &point in path {
            let mut narrowed = incidence[point * limbs..][..limbs].to_vec();
            narrowed
                .iter_mut()
                .zip(through.iter().flatten())
                .for_each(|(bits, &earlier)| *bits &= earlier);
            if ones(&narrowed).nth(1).is_none() {
                break;
            }
            through = Some(narrowed);
        }
        through.map(|bits| ones(&bits).collect())
    }

    fn count_pairs(&self, incidence: &[u64]) -> Graph {
        let (points, limbs) = (self.points, incidence.len() / self.points);
        let mut labels = vec![0; points * points];
        dispatch!(Level::new(), _ => {
            for (a, blocks) in incidence.chunks_exact(limbs).enumerate() {
                for (b, others) in incidence.chunks_exact(limbs).enumerate().take(a + 1) {
                    let mut count = 0u64;
                    for (&x, &y) in blocks.iter().zip(others) {
                        count += u64::from((x & y).count_ones());
                    }
                    labels[a * points + b] = scatter(count as u32);
                    labels[b * points + a] = labels[a * points + b];
                }
            }
        });
        Graph { points: (0..points).collect(), labels }
    }
}

impl Invariant for Pairs {
    fn cost(&self) -> u64 {
        (2000 + 2 * self.points * self.points + self.design.incidences() / 8) as u64
    }

    fn refine(&self, context: &Context<'_>, partition: &mut Partition, path: &[usize]) -> u64 {
        let whole = self.incidence.get_or_init(|| self.bitsets(0..self.design.len()));
        let by_pairs = |incidence: &[u64], partition: &mut Partition| {
            (self.points * (2 * self.points + incidence.len() / 4)) as u64
                + self.count_pairs(incidence).refine(context, partition, path)
        };
        let (blocks, mut work) = match self.derived_blocks(whole, path) {
            Some(blocks) => {
                let mut work = 2 * self.design.refine_with(blocks.iter().copied(), partition);
                if !partition.is_discrete() {
                    work += by_pairs(&self.bitsets(blocks.iter().copied()), partition);
                }
                (blocks, work)
            }
            // The root has had its turn with the whole design.
            None if !path.is_empty() => return 0,
            None => ((0..self.design.len()).collect(), by_pairs(whole, partition)),
        };
        // Colours narrow the design down as further individualised points would.
        if (path.len() + 2..self.points / 2).contains(&partition.cell_count())
            && blocks.len() >= 4 * self.points
        {
            work += 30 * blocks.len() as u64;
            let rarest = self.design.rarest_class(&blocks, partition, self.points / 2);
            if let Some(class) = rarest.filter(|class| class.len() < blocks.len()) {
                work += by_pairs(&self.bitsets(class.into_iter()), partition);
            }
        }
        work
    }
}

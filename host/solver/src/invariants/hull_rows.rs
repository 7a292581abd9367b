//! Carries the projector past a hull. At a point where the hull vanishes, the projector's row is a
//! word that is defined modulo the hull. So when that point has a cell of its own, the hull and the
//! row span an invariant subcode, whose classes of columns tell apart the points of the hull's support.

use super::span::class_sums;
use super::{Context, Invariant};
use crate::code::{View, product};
use crate::engine::Partition;
use crate::hash::chain;

/// Each row about halves the cells, so a few go a long way.
const MOST_ROWS: usize = 24;

pub(super) struct HullRows {
    pub(super) hull: Vec<u32>,
    /// The points where the hull vanishes, in order.
    pub(super) points: Vec<usize>,
    /// The projector's row at the i-th point is the i-th row of `coefficients` times `solutions`.
    pub(super) coefficients: Vec<u32>,
    pub(super) solutions: Vec<u32>,
    pub(super) projective: bool,
}

impl Invariant for HullRows {
    fn cost(&self) -> u64 {
        (self.solutions.len() + MOST_ROWS * (4 * self.hull.len() + self.solutions.len() / 32))
            as u64
    }

    fn refine(&self, context: &Context<'_>, partition: &mut Partition, _: &[usize]) -> u64 {
        let (length, rank) = (partition.points(), self.coefficients.len() / self.points.len());
        let places = partition
            .singles()
            .filter_map(|point| self.points.binary_search(&point).ok())
            .take(MOST_ROWS);
        let chosen: Vec<u32> =
            places.flat_map(|place| &self.coefficients[place * rank..][..rank]).copied().collect();
        if chosen.is_empty() {
            return 0;
        }
        let rows = product(
            context.field,
            View::new(&chosen, chosen.len() / rank, rank),
            View::new(&self.solutions, rank, length),
        );
        let (mut keys, paints) = (vec![0; length], partition.paints());
        for row in rows.chunks_exact(length) {
            let subcode = [&self.hull, row].concat();
            let (_, sums) = class_sums(
                context,
                View::new(&subcode, subcode.len() / length, length),
                self.projective,
                &paints,
            );
            keys.iter_mut().zip(sums).for_each(|(key, sum)| *key = chain(*key, sum));
        }
        partition.split(&keys);
        self.cost()
    }
}

//! Runs the invariants on a partition until none of them splits a cell.

use super::Partition;
use crate::Error;
use crate::invariants::{Context, Invariant};

#[derive(Default)]
pub(super) struct Refiner {
    /// Cheapest first.
    invariants: Vec<Box<dyn Invariant>>,
    /// For each invariant, the number of cells at which it last left the root stable.
    root_stable_at: Vec<usize>,
}

impl Refiner {
    pub(super) fn add(&mut self, invariant: Box<dyn Invariant>) {
        let place = self.invariants.partition_point(|other| other.cost() <= invariant.cost());
        self.invariants.insert(place, invariant);
        self.root_stable_at.insert(place, 0);
    }

    pub(super) fn len(&self) -> usize {
        self.invariants.len()
    }

    /// About the work of one node.
    pub(super) fn node_cost(&self) -> u64 {
        self.invariants.iter().map(|invariant| invariant.cost()).sum()
    }

    pub(super) fn refine_root(
        &mut self,
        context: &Context<'_>,
        root: &mut Partition,
    ) -> Result<u64, Error> {
        stabilise(context, &self.invariants, &mut self.root_stable_at, root, &[])
    }

    /// Returns the work done.
    pub(super) fn refine(
        &self,
        context: &Context<'_>,
        partition: &mut Partition,
        path: &[usize],
    ) -> Result<u64, Error> {
        stabilise(context, &self.invariants, &mut vec![0; self.len()], partition, path)
    }
}

/// A dear invariant runs only when all the cheaper ones have nothing more to say.
fn stabilise(
    context: &Context<'_>,
    invariants: &[Box<dyn Invariant>],
    stable_at: &mut [usize],
    partition: &mut Partition,
    path: &[usize],
) -> Result<u64, Error> {
    let mut work = 0;
    while let Some(next) = stable_at.iter().position(|&cells| cells != partition.cell_count()) {
        if partition.is_discrete() {
            break;
        }
        context.budget.check()?;
        work += invariants[next].refine(context, partition, path);
        stable_at[next] = partition.cell_count();
    }
    Ok(work)
}

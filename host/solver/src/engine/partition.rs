//! Ordered partitions of the points.

use crate::hash::{chain_wide, scatter};

/// The order of the cells is invariant; the order within a cell means nothing.
#[derive(Clone)]
pub(crate) struct Partition {
    order: Vec<usize>,
    /// For each point, the place where its cell starts.
    starts: Vec<u32>,
    cells: usize,
    /// A hash of every split so far.
    trace: u64,
}

impl Partition {
    /// One cell for each colour.
    pub(crate) fn new(colours: &[u32]) -> Self {
        let mut partition = Self {
            order: (0..colours.len()).collect(),
            starts: vec![0; colours.len()],
            cells: 1,
            trace: 0,
        };
        partition.split(colours);
        partition
    }

    pub(crate) fn points(&self) -> usize {
        self.order.len()
    }

    pub(crate) fn cell_count(&self) -> usize {
        self.cells
    }

    pub(crate) fn is_discrete(&self) -> bool {
        self.cells == self.order.len()
    }

    /// Equal for nodes that an automorphism exchanges.
    pub(crate) fn signature(&self) -> (usize, u64) {
        (self.cells, self.trace)
    }

    pub(crate) fn into_order(self) -> Vec<usize> {
        self.order
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = &[usize]> {
        self.order.chunk_by(|&a, &b| self.starts[a] == self.starts[b])
    }

    /// The points that have a cell of their own.
    pub(crate) fn singles(&self) -> impl Iterator<Item = usize> {
        self.cells().filter(|cell| cell.len() == 1).map(|cell| cell[0])
    }

    /// For each point, a scattered name of its cell.
    pub(crate) fn paints(&self) -> Vec<u32> {
        self.starts.iter().map(|&start| scatter(start)).collect()
    }

    /// Splits each cell by the points' keys, which must be invariant. Returns whether any split.
    pub(crate) fn split(&mut self, keys: &[u32]) -> bool {
        let (before, mut start) = (self.cells, 0);
        while start < self.order.len() {
            let size = self.order[start..]
                .iter()
                .take_while(|&&point| self.starts[point] as usize == start)
                .count();
            if size > 1 {
                let cell = &mut self.order[start..start + size];
                cell.sort_unstable_by_key(|&point| keys[point]);
                let mut place = start;
                for part in cell.chunk_by(|&a, &b| keys[a] == keys[b]) {
                    part.iter().for_each(|&point| self.starts[point] = place as u32);
                    self.trace =
                        chain_wide(self.trace, (place as u64) << 32 | u64::from(keys[part[0]]));
                    self.cells += usize::from(place > start);
                    place += part.len();
                }
            }
            start += size;
        }
        self.cells > before
    }

    /// A copy with `point` in a cell of its own, just before the rest of its old cell.
    pub(crate) fn individualised(&self, point: usize) -> Self {
        let keys: Vec<u32> = (0..self.points()).map(|other| u32::from(other != point)).collect();
        let mut child = self.clone();
        child.split(&keys);
        child
    }
}

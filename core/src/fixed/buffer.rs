//! The paper's BuildQuery into a fixed-capacity buffer.

use crate::{Error, FixedField, Kind, Options, Query, Strategy};
use core::fmt::{self, Debug, Formatter};
use heapless::Vec;

/// A query written out, for an oracle that wants real matrices: up to `CAPACITY` columns of K
/// entries on each side. [`Options::longest_query`] gives the capacity that a job needs.
///
/// ```
/// use equicode_core::{Kind, Options, PrimeField, QueryBuffer};
///
/// const CAPACITY: usize = Options::new(Kind::Linear).longest_query(4, 7, 1);
/// let buffer = QueryBuffer::<PrimeField<2>, 4, CAPACITY>::for_lean::<7, 1>();
/// assert!(buffer.left().is_empty());
/// ```
pub struct QueryBuffer<F: FixedField, const K: usize, const CAPACITY: usize> {
    sides: [Vec<[F::Element; K], CAPACITY>; 2],
}

impl<F: FixedField, const K: usize, const CAPACITY: usize> QueryBuffer<F, K, CAPACITY> {
    /// An empty buffer. A query that is too long for it is an error at run time.
    pub const fn new() -> Self {
        Self { sides: [const { Vec::new() }; 2] }
    }

    /// An empty buffer for the lean strategy on codes of length N with classes of at most M
    /// columns. If it is too small for that, it fails to compile.
    ///
    /// Colours, and a semilinear oracle in a linear search, make queries longer than this allows.
    pub const fn for_lean<const N: usize, const M: usize>() -> Self {
        const { Self::check_capacity(Strategy::Lean, N, M) };
        Self::new()
    }

    /// As [`for_lean`](Self::for_lean), for the paper's strategy.
    pub const fn for_paper<const N: usize, const M: usize>() -> Self {
        const { Self::check_capacity(Strategy::Paper, N, M) };
        Self::new()
    }

    const fn check_capacity(strategy: Strategy, columns: usize, largest_class: usize) {
        let needed = Options::new(Kind::Linear).with_strategy(strategy).longest_query(
            K,
            columns,
            largest_class,
        );
        assert!(needed <= CAPACITY, "the query buffer is too small for its job");
    }

    /// Replaces the contents with `query`. Rows beyond the query's are zero.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`], which says how many rows or columns were needed.
    pub fn fill(&mut self, query: &Query<'_, F>) -> Result<(), Error> {
        self.sides.iter_mut().for_each(|columns| columns.clear());
        for (needed, capacity) in [(query.rows(), K), (query.columns(), CAPACITY)] {
            if needed > capacity {
                return Err(Error::BufferTooSmall { needed, capacity });
            }
        }
        for (columns, side) in self.sides.iter_mut().zip([query.left(), query.right()]) {
            columns.extend(
                side.sources().map(|source| core::array::from_fn(|row| side.entry(row, source))),
            );
        }
        Ok(())
    }

    /// The columns of the left side.
    pub fn left(&self) -> &[[F::Element; K]] {
        &self.sides[0]
    }

    /// The columns of the right side.
    pub fn right(&self) -> &[[F::Element; K]] {
        &self.sides[1]
    }
}

impl<F: FixedField, const K: usize, const CAPACITY: usize> Debug for QueryBuffer<F, K, CAPACITY> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let [left, right] = &self.sides;
        f.debug_struct("QueryBuffer").field("left", left).field("right", right).finish()
    }
}

impl<F: FixedField, const K: usize, const CAPACITY: usize> Default for QueryBuffer<F, K, CAPACITY> {
    fn default() -> Self {
        Self::new()
    }
}

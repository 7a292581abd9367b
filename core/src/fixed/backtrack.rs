//! Core's oracle at a fixed size.

use super::sizes::{Arrays, check_scratch, check_shape};
use super::{Shape, Sizes};
use crate::backtrack::{backtrack, backtrack_scratch};
use crate::{Error, FixedField, Kind, Oracle, Query};

type Memory<F, const K: usize, const N: usize> =
    <Shape<K, N> as Sizes<<F as crate::Field>::Element>>::Backtrack;

/// An oracle for all three kinds that needs no heap, for codes with at most K rows and N distinct
/// columns. It backtracks over the images of a basis, so it suits small codes.
///
/// Queries with the cross-ratio summand (see [`OfKind`](crate::OfKind)) need K + 2 and N + 4.
///
/// ```
/// use equicode_core::{Backtrack, Kind, PrimeField};
///
/// let mut oracle = Backtrack::<PrimeField<3>, 2, 3>::new(100);
/// let left = [([1, 0], 1), ([0, 1], 1), ([1, 1], 2)];
/// let right = [([2, 0], 2), ([0, 1], 1), ([1, 2], 1)];
/// assert!(oracle.decide_columns(Kind::Linear, left, right)?);
/// assert!(!oracle.decide_columns(Kind::Linear, left, [([1, 0], 2), ([0, 1], 2)])?);
/// # Ok::<(), equicode_core::Error>(())
/// ```
pub struct Backtrack<F: FixedField, const K: usize, const N: usize>
where
    Shape<K, N>: Sizes<F::Element>,
{
    memory: Memory<F, K, N>,
    budget: u64,
}

super::opaque_debug!(Backtrack { budget });

impl<F: FixedField, const K: usize, const N: usize> Backtrack<F, K, N>
where
    Shape<K, N>: Sizes<F::Element>,
{
    /// An oracle that visits at most `budget` search nodes over all of its queries, and then
    /// answers [`Error::BudgetSpent`]. A node takes time about K·N.
    pub const fn new(budget: u64) -> Self {
        const {
            check_shape(K, N);
            check_scratch(<Memory<F, K, N> as Arrays<F::Element>>::SIZE, backtrack_scratch(K, N));
        }
        Self { memory: Arrays::ZEROED, budget }
    }

    /// The search nodes that are left.
    pub const fn budget(&self) -> u64 {
        self.budget
    }

    /// Replaces the budget. An oracle made with a budget of 0 is all zero, and takes no flash.
    pub const fn set_budget(&mut self, budget: u64) {
        self.budget = budget;
    }

    /// Decides a question that is no longer a [`Query`], such as one that came over a wire. Each
    /// side is a list of columns with their numbers of copies.
    ///
    /// # Errors
    /// [`Error::BudgetSpent`], [`Error::EntryOutsideField`], [`Error::BufferTooSmall`] for more
    /// than N distinct columns, or [`Error::SizeOverflow`] for 2³² copies of one.
    pub fn decide_columns(
        &mut self,
        kind: Kind,
        left: impl IntoIterator<Item = ([F::Element; K], usize)>,
        right: impl IntoIterator<Item = ([F::Element; K], usize)>,
    ) -> Result<bool, Error> {
        let by_row =
            |(column, copies): ([F::Element; K], usize)| (move |row: usize| column[row], copies);
        let (mut left, mut right) = (left.into_iter().map(by_row), right.into_iter().map(by_row));
        backtrack(
            F::FIELD,
            kind,
            (K, N),
            [&mut left, &mut right],
            &mut self.budget,
            self.memory.scratch(),
        )
    }
}

impl<F: FixedField, const K: usize, const N: usize> Oracle<F> for Backtrack<F, K, N>
where
    Shape<K, N>: Sizes<F::Element>,
{
    fn decide(&mut self, query: &Query<'_, F>) -> Result<bool, Error> {
        if query.rows() > K {
            return Err(Error::BufferTooSmall { needed: query.rows(), capacity: K });
        }
        let [mut left, mut right] =
            [query.left(), query.right()].map(|side| side.weighted_columns());
        backtrack(
            F::FIELD,
            query.kind(),
            (query.rows(), N),
            [&mut left, &mut right],
            &mut self.budget,
            self.memory.scratch(),
        )
    }
}

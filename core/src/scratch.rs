//! Caller-owned working memory.

use crate::Error;

/// How much scratch a routine needs. Sums saturate, so an overflow reads as "too small".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct ScratchSize {
    pub elements: usize,
    pub indices: usize,
    pub labels: usize,
}

/// Σ count · size, saturating.
pub(crate) const fn total(terms: &[(usize, usize)]) -> usize {
    let (mut sum, mut index) = (0usize, 0);
    while index < terms.len() {
        sum = sum.saturating_add(terms[index].0.saturating_mul(terms[index].1));
        index += 1;
    }
    sum
}

/// Working memory. Its contents on entry never matter.
#[derive(Debug)]
#[doc(hidden)]
pub struct Scratch<'a, E> {
    pub elements: &'a mut [E],
    pub indices: &'a mut [usize],
    pub labels: &'a mut [u32],
}

impl<E> Scratch<'_, E> {
    pub(crate) fn require(&self, size: ScratchSize) -> Result<(), Error> {
        let parts = [
            (size.elements, self.elements.len()),
            (size.indices, self.indices.len()),
            (size.labels, self.labels.len()),
        ];
        match parts.into_iter().find(|(needed, capacity)| needed > capacity) {
            Some((needed, capacity)) => Err(Error::BufferTooSmall { needed, capacity }),
            None => Ok(()),
        }
    }

    /// The same memory, for a shorter time.
    pub(crate) fn reborrow(&mut self) -> Scratch<'_, E> {
        Scratch { elements: self.elements, indices: self.indices, labels: self.labels }
    }
}

/// Cuts `count` values off the front of a pool that [`Scratch::require`] has checked.
pub(crate) fn take<'a, T>(pool: &mut &'a mut [T], count: usize) -> &'a mut [T] {
    let (taken, rest) = core::mem::take(pool).split_at_mut(count);
    *pool = rest;
    taken
}

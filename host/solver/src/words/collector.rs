//! Keeps the lightest complete weight classes among the words that it is given.

use crate::Error;
use crate::budget::{Budget, Lease};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

/// Supports in no particular order.
pub(crate) struct Supports {
    /// For each: its weight, then its bits.
    records: Vec<u64>,
    stride: usize,
}

impl Supports {
    pub(crate) fn len(&self) -> usize {
        self.records.len() / self.stride
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (usize, &[u64])> {
        self.records.chunks_exact(self.stride).map(|record| (record[0] as usize, &record[1..]))
    }

    fn drop_heavier_than(&mut self, bound: usize) {
        let mut kept = 0;
        for start in (0..self.records.len()).step_by(self.stride) {
            if self.records[start] as usize <= bound {
                self.records.copy_within(start..start + self.stride, kept);
                kept += self.stride;
            }
        }
        self.records.truncate(kept);
    }
}

/// Which words to keep.
#[derive(Clone, Copy)]
pub(super) struct Request {
    pub(super) lightest: usize,
    pub(super) heaviest: usize,
    /// The bound falls to the least weight at which there are this many words.
    pub(super) enough: usize,
    /// It falls below any weight at which there are more than this many.
    pub(super) too_many: usize,
}

struct Store {
    supports: Supports,
    by_weight: Vec<usize>,
    within_bound: usize,
    leased: usize,
}

/// Counts only grow and the bound only falls, so the outcome is the same in any order of arrival.
pub(super) struct Collector<'a> {
    request: Request,
    bound: AtomicUsize,
    store: Mutex<Store>,
    lease: Lease<'a>,
}

impl<'a> Collector<'a> {
    pub(super) fn new(length: usize, request: Request, budget: &'a Budget) -> Self {
        let stride = 1 + length.div_ceil(64);
        let supports = Supports { records: Vec::with_capacity(60 * stride), stride };
        let store = Store {
            supports,
            by_weight: vec![0; request.heaviest + 1],
            within_bound: 0,
            leased: 0,
        };
        Self {
            request,
            bound: AtomicUsize::new(request.heaviest),
            store: Mutex::new(store),
            lease: budget.lease(),
        }
    }

    /// The least weight that matters.
    pub(super) fn lightest(&self) -> usize {
        self.request.lightest
    }

    /// The greatest weight that still matters.
    pub(super) fn bound(&self) -> usize {
        self.bound.load(Relaxed)
    }

    pub(super) fn add(&self, weight: usize, support: &[u64]) -> Result<(), Error> {
        let store = &mut *self.store.lock().unwrap_or_else(PoisonError::into_inner);
        let mut bound = self.bound();
        if !(self.request.lightest..=bound).contains(&weight) {
            return Ok(());
        }
        let records = &mut store.supports.records;
        records.push(weight as u64);
        records.extend_from_slice(support);
        if records.capacity() > store.leased {
            self.lease.grow(8 * (records.capacity() - store.leased))?;
            store.leased = records.capacity();
        }
        store.by_weight[weight] += 1;
        store.within_bound += 1;
        while store.within_bound - store.by_weight[bound] >= self.request.enough
            || store.within_bound > self.request.too_many
        {
            store.within_bound -= store.by_weight[bound];
            bound -= 1;
        }
        self.bound.store(bound, Relaxed);
        if store.supports.records.len() > (2 * store.within_bound + 1024) * store.supports.stride {
            store.supports.drop_heavier_than(bound);
        }
        Ok(())
    }

    /// The final bound, and all words within it.
    pub(super) fn finish(self) -> (usize, Supports) {
        let bound = self.bound();
        let mut supports = self.store.into_inner().unwrap_or_else(PoisonError::into_inner).supports;
        supports.drop_heavier_than(bound);
        (bound, supports)
    }
}

//! Information sets that overlap as little as possible, by Edmonds' matroid partitioning.
//!
//! The first j sets together cover as many columns as any j sets can. The overlaps are therefore
//! invariants of the code, and the cost model may use them.

use crate::budget::Budget;
use crate::code::Code;
use crate::{Error, RuntimeField};
use std::collections::VecDeque;

/// A systematic form whose first `own` pivots belong to no other set.
pub(super) struct Share {
    pub(super) form: Code,
    own: usize,
}

impl Share {
    pub(super) fn overlap(&self) -> usize {
        self.form.rank() - self.own
    }
}

struct Sharing<'a> {
    field: &'a RuntimeField,
    shares: Vec<Share>,
    /// For each column, the set that has it.
    owners: Vec<Option<usize>>,
}

/// Enough sets for words up to weight `heaviest`; always at least one.
pub(super) fn share_columns(
    field: &RuntimeField,
    code: &Code,
    heaviest: usize,
    budget: &Budget,
) -> Result<Vec<Share>, Error> {
    let (mut sharing, lease) =
        (Sharing { field, shares: Vec::new(), owners: vec![None; code.length()] }, budget.lease());
    while sharing.shares.len() <= heaviest {
        lease.grow(8 * code.entries().len())?;
        let (newest, free) = (sharing.shares.len(), sharing.columns_of(None));
        let form = code.repivoted(field, &[free, code.pivots().to_vec()].concat());
        let own =
            form.pivots().iter().take_while(|&&pivot| sharing.owners[pivot].is_none()).count();
        form.pivots()[..own].iter().for_each(|&pivot| sharing.owners[pivot] = Some(newest));
        sharing.shares.push(Share { form, own });
        while sharing.shares[newest].overlap() > 0 && sharing.grow_newest() {
            budget.check()?;
        }
        // Such a set would have to list heavier words than are wanted before it proved anything.
        if sharing.shares[newest].overlap() > heaviest.min(code.rank() - 1) {
            sharing.shares.pop();
            break;
        }
    }
    Ok(sharing.shares)
}

impl Sharing<'_> {
    fn columns_of(&self, owner: Option<usize>) -> Vec<usize> {
        (0..self.owners.len()).filter(|&column| self.owners[column] == owner).collect()
    }

    /// Looks for a shortest chain in which a free column displaces one from a set, that one
    /// displaces another, and the last is independent of the newest set. Returns whether it found one.
    fn grow_newest(&mut self) -> bool {
        let newest = self.shares.len() - 1;
        let mut queue = VecDeque::from(self.columns_of(None));
        let mut displaced_by = vec![None; self.owners.len()];
        while let Some(column) = queue.pop_front() {
            let Share { form, own } = &self.shares[newest];
            if !form.view().rows_from(*own).is_zero_column(column) {
                self.shift(column, &displaced_by);
                return true;
            }
            for Share { form, own } in &self.shares {
                for (row, &pivot) in form.rows().zip(&form.pivots()[..*own]) {
                    if row[column] != 0 && pivot != column && displaced_by[pivot].is_none() {
                        displaced_by[pivot] = Some(column);
                        queue.push_back(pivot);
                    }
                }
            }
        }
        false
    }

    fn shift(&mut self, last: usize, displaced_by: &[Option<usize>]) {
        let (mut owner, mut changed) = (Some(self.shares.len() - 1), Vec::new());
        for column in std::iter::successors(Some(last), |&column| displaced_by[column]) {
            changed.extend(owner);
            owner = std::mem::replace(&mut self.owners[column], owner);
        }
        for set in changed {
            let (own, form) = (self.columns_of(Some(set)), &self.shares[set].form);
            self.shares[set] = Share {
                form: form.repivoted(self.field, &[&own, form.pivots()].concat()),
                own: own.len(),
            };
        }
    }
}

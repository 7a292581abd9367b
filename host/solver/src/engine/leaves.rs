//! The leaves of the search tree, compared on the code itself.

use crate::Error;
use crate::budget::Lease;
use crate::code::twisted;
use crate::hash::chain_wide;
use crate::invariants::{Context, Subject};
use crate::orbits::mapping;
use equicode_core::Field;
use std::cmp::Ordering;
use std::collections::HashMap;

/// At most this many leaves, and this many points in all their orders, are remembered.
const MOST_LEAVES: usize = 1 << 19;
const MOST_POINTS: usize = 1 << 25;

#[derive(Clone)]
struct Leaf {
    order: Vec<usize>,
    path: Vec<usize>,
}

pub(super) enum Visit {
    /// No earlier leaf has this form. It may not have fitted into memory.
    New { remembered: bool },
    /// An earlier leaf has this form. Their paths agree in the first `common` points.
    Repeat { automorphism: Vec<usize>, common: usize },
}

pub(super) struct Leaves<'a> {
    context: &'a Context<'a>,
    subject: &'a Subject,
    /// By a hash of the form.
    seen: HashMap<u64, Leaf>,
    /// For each twist, the least twisted form among the leaves with the least signatures.
    best: Vec<(Vec<u32>, Leaf)>,
    lease: Lease<'a>,
}

impl<'a> Leaves<'a> {
    pub(super) fn new(context: &'a Context<'a>, subject: &'a Subject) -> Self {
        Self {
            context,
            subject,
            seen: HashMap::new(),
            best: Vec::new(),
            lease: context.budget.lease(),
        }
    }

    fn form(&self, order: &[usize]) -> Vec<u32> {
        self.subject.code.normal_form(self.context.field, order, self.subject.is_projective())
    }

    /// `versus_best` compares the signatures along `path` with those of the best leaves so far.
    pub(super) fn visit(
        &mut self,
        order: Vec<usize>,
        path: &[usize],
        versus_best: Ordering,
    ) -> Result<Visit, Error> {
        let (field, form) = (self.context.field, self.form(&order));
        let hash = form.iter().fold(0, |hash, &entry| chain_wide(hash, entry.into()));
        let best = self.best.first().filter(|(best, _)| *best == form).map(|(_, leaf)| leaf);
        if let Some(earlier) =
            best.or_else(|| self.seen.get(&hash).filter(|leaf| self.form(&leaf.order) == form))
        {
            let automorphism = mapping(order.len(), &earlier.order, &order);
            let common = earlier.path.iter().zip(path).take_while(|(a, b)| a == b).count();
            return Ok(Visit::Repeat { automorphism, common });
        }

        let leaf = Leaf { order, path: path.to_vec() };
        if versus_best.is_lt() {
            self.best = (0..self.context.twists())
                .map(|power| (twisted(field, form.clone(), power), leaf.clone()))
                .collect();
        } else if versus_best.is_eq() {
            for (power, best) in (0..).zip(&mut self.best) {
                if form
                    .iter()
                    .map(|&entry| field.frobenius(entry, power))
                    .lt(best.0.iter().copied())
                {
                    *best = (twisted(field, form.clone(), power), leaf.clone());
                }
            }
        }
        let remembered = self.seen.len() < MOST_LEAVES.min(MOST_POINTS / leaf.order.len()).max(1);
        if remembered {
            self.lease.grow(
                size_of::<(u64, Leaf)>() + size_of_val(&leaf.order[..]) + size_of_val(path),
            )?;
            self.seen.entry(hash).or_insert(leaf);
        }
        Ok(Visit::New { remembered })
    }

    pub(super) fn into_orders(self) -> Vec<Vec<usize>> {
        self.best.into_iter().map(|(_, leaf)| leaf.order).collect()
    }
}

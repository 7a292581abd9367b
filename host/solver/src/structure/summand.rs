//! An indecomposable summand with its canonical labellings.

use super::{Part, Tower};
use crate::budget::Budget;
use crate::code::twisted;
use crate::engine::{Labelling, label};
use crate::invariants::Context;
use crate::{Error, Kind, RuntimeField};
use std::cmp::Reverse;
use std::rc::Rc;

/// A summand's linear canonical form. Large summands sort first, and zero columns last.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Form {
    size: Reverse<usize>,
    pub(crate) colours: Vec<u32>,
    pub(crate) entries: Vec<u32>,
}

pub(crate) struct Summand {
    /// Its columns in the whole code. The tower's columns are places in this list.
    pub(crate) columns: Vec<usize>,
    pub(crate) tower: Tower,
    /// Of the tower's core.
    pub(crate) labelling: Labelling,
    /// For each allowed power of Frobenius, the form of the summand's image.
    pub(crate) forms: Vec<Form>,
}

impl Summand {
    pub(super) fn new(
        field: &RuntimeField,
        kind: Kind,
        part: Part,
        budget: &Budget,
    ) -> Result<Self, Error> {
        budget.check()?;
        let (projective, code) = (kind.scales(field), Rc::new(part.code));
        let (tower, core, colours) =
            Tower::new(field, projective, code.clone(), part.colours.clone());
        let labelling =
            label(&Context { field, kind, budget, lease: budget.lease() }, core, &colours)?;
        let mut forms: Vec<Form> = Vec::with_capacity(labelling.orders.len());
        for (twist, points) in (0..).zip(&labelling.orders) {
            let order = tower.expand(points);
            let entries = match forms.first() {
                Some(first) if *points == labelling.orders[0] => first.entries.clone(),
                _ => code.normal_form(field, &order, projective),
            };
            let colours = order.iter().map(|&column| part.colours[column]).collect();
            forms.push(Form {
                size: Reverse(entries.len()),
                colours,
                entries: twisted(field, entries, twist),
            });
        }
        Ok(Self { columns: part.columns, tower, labelling, forms })
    }

    /// Its columns in the whole code, in the order of a form.
    pub(crate) fn order(&self, twist: usize) -> Vec<usize> {
        self.in_whole(self.tower.expand(&self.labelling.orders[twist]))
    }

    fn in_whole(&self, mut columns: Vec<usize>) -> Vec<usize> {
        columns.iter_mut().for_each(|column| *column = self.columns[*column]);
        columns
    }

    /// Their product is the number of permutations that linear automorphisms induce.
    pub(super) fn order_factors(&self) -> impl Iterator<Item = usize> {
        self.labelling
            .orbit_sizes
            .iter()
            .copied()
            .chain(self.tower.twin_counts().flat_map(|count| 2..=count))
    }

    /// The images of [`Self::columns`] under each generator of the core's group.
    pub(crate) fn core_generators(&self) -> impl Iterator<Item = Vec<usize>> {
        self.labelling.generators.iter().map(|generator| self.in_whole(self.tower.lift(generator)))
    }

    /// Sets of lists of columns; the lists in a set may be exchanged freely.
    pub(crate) fn twins(&self) -> impl Iterator<Item = Vec<Vec<usize>>> {
        self.tower
            .twins()
            .map(|twins| twins.into_iter().map(|columns| self.in_whole(columns)).collect())
    }
}

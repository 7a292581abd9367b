//! What splits the points. An [`Invariant`] refines partitions at every node of the search; a
//! [`Source`] builds invariants at a price. A new one is a new file and a line in [`Findings::study`].
//!
//! Everything here, prices and work included, must be the same for equivalent codes with
//! corresponding partitions. Sets must be complete, never samples, and a hash may only merge cells.

pub(crate) mod cost;
mod cross_ratios;
mod curve;
mod design;
mod graph;
mod hull_rows;
mod lines;
mod low_weight;
mod moments;
mod pairs;
mod powers;
mod projector;
mod span;
mod spectrum;

use crate::budget::{Budget, Lease};
use crate::code::Code;
use crate::engine::Partition;
use crate::{Error, Kind, RuntimeField};
use equicode_core::Field;
use std::rc::Rc;

/// What every step of one labelling shares.
pub(crate) struct Context<'a> {
    pub(crate) field: &'a RuntimeField,
    pub(crate) kind: Kind,
    pub(crate) budget: &'a Budget,
    /// The memory of the structures built so far.
    pub(crate) lease: Lease<'a>,
}

impl Context<'_> {
    pub(crate) fn twists(&self) -> u32 {
        self.kind.twists(self.field)
    }

    /// The same for all images of `value` under the allowed field automorphisms.
    #[inline]
    fn untwisted(&self, value: u32) -> u32 {
        (1..self.twists()).fold(value, |least, power| least.min(self.field.frobenius(value, power)))
    }
}

/// The code being labelled, or one derived from it that every equivalence carries along.
#[derive(Clone)]
pub(crate) struct Subject {
    pub(crate) code: Rc<Code>,
    /// Equivalences scale this code's columns by roots of unity of this order.
    scalars: u32,
    /// The number of derivations that led here.
    generation: u32,
}

impl Subject {
    pub(crate) fn main(context: &Context<'_>, code: Rc<Code>) -> Self {
        Self { code, scalars: scalar_order(context.field, context.kind), generation: 0 }
    }

    pub(crate) fn is_projective(&self) -> bool {
        self.scalars > 1
    }

    /// A derived code, or its dual if that is smaller.
    fn derive(&self, field: &RuntimeField, code: Code, scalars: u32) -> Self {
        Self { code: Rc::new(code.into_smaller(field)), scalars, generation: self.generation + 1 }
    }
}

/// The order of the group of column scalars.
pub(crate) fn scalar_order(field: &RuntimeField, kind: Kind) -> u32 {
    if kind.scales(field) { field.order() - 1 } else { 1 }
}

pub(crate) trait Invariant {
    /// About the work of one call, which orders the invariants.
    fn cost(&self) -> u64;

    /// Splits cells until it can split no more, and returns the work done. `path` lists the
    /// individualised points.
    fn refine(&self, context: &Context<'_>, partition: &mut Partition, path: &[usize]) -> u64;
}

pub(crate) trait Source {
    /// The estimated cost of [`Self::develop`], or `None` if it has nothing to offer now.
    fn price(&self, root: &Partition) -> Option<f64>;

    /// Builds the next piece of structure. It may also split the root directly.
    fn develop(
        &mut self,
        context: &Context<'_>,
        root: &mut Partition,
        findings: &mut Findings,
    ) -> Result<(), Error>;
}

/// What the engine has yet to take in.
#[derive(Default)]
pub(crate) struct Findings {
    pub(crate) invariants: Vec<Box<dyn Invariant>>,
    pub(crate) sources: Vec<Box<dyn Source>>,
    /// Every code so far, since different derivations often meet.
    studied: Vec<Subject>,
}

/// A source with a single piece of structure.
struct Offer<Build> {
    price: f64,
    build: Option<Build>,
}

impl<Build: FnOnce(&Context<'_>, &mut Findings) -> Result<(), Error>> Source for Offer<Build> {
    fn price(&self, _: &Partition) -> Option<f64> {
        self.build.as_ref().map(|_| self.price)
    }

    fn develop(
        &mut self,
        context: &Context<'_>,
        _: &mut Partition,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        self.build.take().map_or(Ok(()), |build| build(context, findings))
    }
}

impl Findings {
    /// Offers to run `build` once, at this price.
    fn offer(
        &mut self,
        price: f64,
        build: impl FnOnce(&Context<'_>, &mut Self) -> Result<(), Error> + 'static,
    ) {
        self.sources.push(Box::new(Offer { price, build: Some(build) }));
    }

    /// Sets every kind of invariant to work on a code.
    pub(crate) fn study(&mut self, context: &Context<'_>, subject: Subject) {
        let is_known = |known: &Subject| {
            known.scalars == subject.scalars && known.code.equals(context.field, &subject.code)
        };
        if subject.code.rank() == 0 || self.studied.iter().any(is_known) {
            return;
        }
        for register in [
            span::register,
            spectrum::register,
            low_weight::register,
            projector::register,
            powers::register,
            cross_ratios::register,
            curve::register,
            moments::register,
        ] {
            register(context, &subject, self);
        }
        self.studied.push(subject);
    }
}

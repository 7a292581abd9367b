//! Individualisation and refinement, on a code with distinct, coloured points.
//!
//! The engine buys structure only as it needs it. Each source names a price for its next piece.
//! Before paying the lowest, the engine tries the search tree on an allowance tied to that price.
//! Prices, allowances and the test for an exhausted allowance are all invariants of the code, so
//! equivalent codes end with the same structure, and the least leaf is a canonical form.

mod leaves;
mod partition;
mod refiner;
mod tree;

pub(crate) use partition::Partition;

use crate::Error;
use crate::code::Code;
use crate::invariants::{Context, Findings, Source, Subject, cost};
use refiner::Refiner;
use std::rc::Rc;
use tree::Allowance;

/// Prices are rough nanoseconds. Above this, the tree is the better hope.
const HOPELESS: f64 = 1e14;

/// What the engine finds out about a code.
pub(crate) struct Labelling {
    /// For each allowed field automorphism α, the points in the canonical order of α(code).
    pub(crate) orders: Vec<Vec<usize>>,
    /// The permutations of the linear automorphisms: strong generators for `base`.
    pub(crate) generators: Vec<Vec<usize>>,
    pub(crate) base: Vec<usize>,
    /// The orbit of each base point under the stabiliser of the earlier ones.
    pub(crate) orbit_sizes: Vec<usize>,
}

pub(crate) fn label(
    context: &Context<'_>,
    code: Rc<Code>,
    colours: &[u32],
) -> Result<Labelling, Error> {
    let mut root = Partition::new(colours);
    let subject = Subject::main(context, code);
    let mut findings = Findings::default();
    if !root.is_discrete() {
        findings.study(context, subject.clone());
    }
    let (mut refiner, mut sources) = (Refiner::default(), Vec::<Box<dyn Source>>::new());
    let mut failure: Option<Failure> = None;
    loop {
        findings.invariants.drain(..).for_each(|invariant| refiner.add(invariant));
        sources.append(&mut findings.sources);
        refiner.refine_root(context, &mut root)?;
        if root.is_discrete() {
            let orders = vec![root.into_order(); context.twists() as usize];
            return Ok(Labelling {
                orders,
                generators: Vec::new(),
                base: Vec::new(),
                orbit_sizes: Vec::new(),
            });
        }

        let offers = sources
            .iter()
            .enumerate()
            .filter_map(|(index, source)| Some((index, source.price(&root)?)));
        let offer =
            offers.filter(|&(_, price)| price < HOPELESS).min_by(|a, b| a.1.total_cmp(&b.1));
        let leaf_cost = cost::leaf(context.field, &subject.code);
        let allowance = offer.map(|(_, price)| allowance(price, &refiner, &root, leaf_cost));
        let state = (refiner.len(), root.cell_count());
        let is_worth_trying = |(allowance, (_, price)): (Allowance, (usize, f64))| {
            allowance.leaves >= 8 * (leaf_cost + refiner.node_cost())
                && failure
                    .as_ref()
                    .is_none_or(|failure| failure.allows_retry(state, allowance, price))
        };
        if allowance.zip(offer).is_none_or(is_worth_trying) {
            if let Some(labelling) = tree::search(context, &subject, &refiner, &root, allowance)? {
                return Ok(labelling);
            }
            failure = allowance.map(|allowance| Failure {
                state,
                allowance: allowance.leaves,
                paid_since: 0.0,
            });
        }
        if let Some((index, price)) = offer {
            context.budget.check()?;
            sources[index].develop(context, &mut root, &mut findings)?;
            failure.iter_mut().for_each(|failure| failure.paid_since += price);
        }
    }
}

/// The last search that ran out of allowance.
struct Failure {
    /// The number of invariants, and of cells at the root.
    state: (usize, usize),
    allowance: u64,
    paid_since: f64,
}

impl Failure {
    /// Structure that is cheap next to a failed search is bought first.
    fn allows_retry(&self, state: (usize, usize), allowance: Allowance, next_price: f64) -> bool {
        let has_news = state != self.state || allowance.leaves >= 8 * self.allowance;
        has_news && 2.0 * (self.paid_since + next_price) >= self.allowance as f64
    }
}

/// A failed search should cost a fraction of the next piece of structure, or a bounded multiple of
/// the structure already bought.
fn allowance(price: f64, refiner: &Refiner, root: &Partition, leaf_cost: u64) -> Allowance {
    let (points, node_cost) = (root.points() as u64, refiner.node_cost() + leaf_cost);
    let share = (price / 8.0) as u64;
    let nodes =
        if refiner.len() > 1 && root.cell_count() <= 8 || 2 * root.cell_count() > root.points() {
            64
        } else if refiner.len() > 1 {
            16
        } else {
            return Allowance { leaves: share / 4, path: share / 4 };
        };
    // Very symmetric codes have few leaves, but at the end of long paths.
    let depth = points.saturating_mul(node_cost).min(200_000_000);
    Allowance { leaves: share + nodes * node_cost, path: share + nodes * node_cost + depth }
}

//! The search tree, depth first, pruned by the automorphisms that its leaves reveal.

use super::leaves::{Leaves, Visit};
use super::{Labelling, Partition, Refiner};
use crate::Error;
use crate::invariants::{Context, Subject, cost};
use crate::orbits::Orbits;
use std::cmp::Ordering;

/// Limits that depend on the tree alone, not on the order in which it is walked.
///
/// A limited search prunes by automorphisms only, so it meets every orbit of leaves, and the sum
/// over those orbits and the longest path are the same however the points are numbered.
#[derive(Clone, Copy)]
pub(super) struct Allowance {
    /// On the sum, over inequivalent leaves, of each one's share of the work above it.
    pub(super) leaves: u64,
    /// On the work along any one path.
    pub(super) path: u64,
}

/// Where a node stands.
#[derive(Clone, Copy)]
struct Standing {
    is_first: bool,
    /// Whether the signatures down to here are those of the first path.
    like_first: bool,
    versus_best: Ordering,
    path_work: u64,
    /// The work down to here, each ancestor's divided among its children.
    share: u64,
}

struct Node {
    partition: Partition,
    standing: Standing,
    /// The points of the target cell, in order, and how many have been dealt with.
    children: Vec<usize>,
    next: usize,
    /// Under those of the first `absorbed` automorphisms that fix the path to here.
    orbits: Orbits,
    absorbed: usize,
}

impl Node {
    fn new(partition: Partition, standing: Standing) -> Self {
        // Large cells make shallow trees.
        let largest = partition
            .cells()
            .reduce(|best, cell| if cell.len() > best.len() { cell } else { best });
        let mut children = largest.unwrap_or_default().to_vec();
        children.sort_unstable();
        Self {
            orbits: Orbits::new(partition.points()),
            partition,
            standing,
            children,
            next: 0,
            absorbed: 0,
        }
    }

    /// The next child that is in no earlier child's orbit.
    fn next_child(&mut self, automorphisms: &[Vec<usize>], path: &[usize]) -> Option<usize> {
        if self.next > 0 {
            for automorphism in &automorphisms[self.absorbed..] {
                if path.iter().all(|&point| automorphism[point] == point) {
                    for &child in &self.children {
                        self.orbits.join(child, automorphism[child]);
                    }
                }
            }
            self.absorbed = automorphisms.len();
        }
        self.next += 1 + self.children[self.next..]
            .iter()
            .position(|&child| self.orbits.least(child) == child)?;
        Some(self.children[self.next - 1])
    }

    fn first_orbit_size(&mut self) -> usize {
        self.children.iter().filter(|&&child| self.orbits.least(child) == self.children[0]).count()
    }
}

/// Returns `None` if the tree is larger than the allowance. Without one, it also prunes the nodes
/// whose signatures rule out both an automorphism and the canonical leaf.
pub(super) fn search(
    context: &Context<'_>,
    subject: &Subject,
    refiner: &Refiner,
    root: &Partition,
    allowance: Option<Allowance>,
) -> Result<Option<Labelling>, Error> {
    let (points, leaf_cost) = (root.points(), cost::leaf(context.field, &subject.code));
    if allowance.is_none_or(|allowance| allowance.leaves as f64 > cost::NOTICEABLE) {
        context.budget.announce(format_args!("searching the orders of {points} points"));
    }
    let standing = Standing {
        is_first: true,
        like_first: true,
        versus_best: Ordering::Less,
        path_work: 0,
        share: 0,
    };
    let (mut stack, mut path) = (vec![Node::new(root.clone(), standing)], Vec::new());
    let (mut leaves, mut spent) = (Leaves::new(context, subject), 0);
    let (mut first_signatures, mut best_signatures) = (Vec::new(), Vec::new());
    let (mut automorphisms, mut base, mut orbit_sizes) = (Vec::new(), Vec::new(), Vec::new());
    let (lease, mut deepest) = (context.budget.lease(), 0);

    while let Some(depth) = stack.len().checked_sub(1) {
        let node = &mut stack[depth];
        path.truncate(depth);
        let Some(child) = node.next_child(&automorphisms, &path) else {
            if node.standing.is_first {
                orbit_sizes.push(node.first_orbit_size());
            }
            stack.pop();
            continue;
        };
        context.budget.check()?;
        path.push(child);
        let mut partition = node.partition.individualised(child);
        let work = cost::node(points) + refiner.refine(context, &mut partition, &path)?;

        let (signature, parent) = (partition.signature(), node.standing);
        let is_first = base.is_empty();
        if is_first {
            first_signatures.push(signature);
        }
        let standing = Standing {
            is_first,
            like_first: parent.like_first && first_signatures[depth] == signature,
            versus_best: parent.versus_best.then_with(|| signature.cmp(&best_signatures[depth])),
            path_work: parent.path_work + work,
            share: parent.share / node.children.len() as u64 + work,
        };
        match allowance {
            Some(allowance) if standing.path_work > allowance.path => return Ok(None),
            None if standing.versus_best.is_gt() && !standing.like_first => continue,
            _ => {}
        }
        if !partition.is_discrete() {
            if depth >= deepest {
                deepest += 1;
                lease.grow(4 * points * size_of::<usize>())?;
            }
            stack.push(Node::new(partition, standing));
            continue;
        }

        match leaves.visit(partition.into_order(), &path, standing.versus_best)? {
            Visit::Repeat { automorphism, common } => {
                lease.grow(size_of_val(&automorphism[..]))?;
                automorphisms.push(automorphism);
                // All that is left below the common ancestor's child mirrors what has been seen.
                stack.truncate(common + 1);
            }
            Visit::New { remembered } => {
                spent += standing.share + leaf_cost;
                if allowance.is_some_and(|allowance| spent > allowance.leaves || !remembered) {
                    return Ok(None);
                }
                if is_first {
                    base.clone_from(&path);
                }
                if standing.versus_best.is_lt() {
                    best_signatures = stack[1..]
                        .iter()
                        .map(|node| node.partition.signature())
                        .chain([signature])
                        .collect();
                    stack.iter_mut().for_each(|node| node.standing.versus_best = Ordering::Equal);
                }
            }
        }
    }

    // They were found from the deepest stabiliser up, so those that merge orbits are strong generators.
    let mut orbits = Orbits::new(points);
    automorphisms.retain(|automorphism| orbits.absorb(automorphism));
    orbit_sizes.reverse();
    Ok(Some(Labelling {
        orders: leaves.into_orders(),
        generators: automorphisms,
        base,
        orbit_sizes,
    }))
}

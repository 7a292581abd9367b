//! The equivalences between two summands that agree with the pins so far.

use super::chain::Chain;
use crate::orbits::{Orbits, mapping};
use crate::structure::Summand;
use std::collections::HashMap;

/// On the cores they are the maps right⁻¹ ∘ h ∘ left, for h in the chain's group.
pub(super) struct Matching {
    chain: Chain,
    left: Vec<usize>,
    right: Vec<usize>,
    orbits: Vec<usize>,
    /// By floor of the tower and pinned point: its image, and its source.
    images: HashMap<(usize, usize), usize>,
    sources: HashMap<(usize, usize), usize>,
}

impl Matching {
    /// The summands must have the same form, the left one under `twist`.
    pub(super) fn new([left, right]: [&Summand; 2], twist: usize) -> Self {
        let (labelling, degree) = (&left.labelling, left.labelling.orders[0].len());
        let chain = Chain::new(degree, &labelling.base, &labelling.generators);
        Self {
            left: (0..degree).collect(),
            right: mapping(degree, &right.labelling.orders[0], &labelling.orders[twist]),
            orbits: Orbits::of(degree, chain.generators()).into_names(),
            chain,
            images: HashMap::new(),
            sources: HashMap::new(),
        }
    }

    /// Whether one of them takes the one column to the other.
    pub(super) fn allows(&self, summands: [&Summand; 2], columns: [usize; 2]) -> bool {
        let [(left_trail, left), (right_trail, right)] =
            [0, 1].map(|side| summands[side].tower.trail(columns[side]));
        let fits = |floor: usize| {
            let ((source, colour), (image, image_colour)) = (left_trail[floor], right_trail[floor]);
            colour == image_colour
                && self.images.get(&(floor, source)).is_none_or(|&pinned| pinned == image)
                && self.sources.get(&(floor, image)).is_none_or(|&pinned| pinned == source)
        };
        self.orbits[self.left[left]] == self.orbits[self.right[right]]
            && (0..left_trail.len()).all(fits)
    }

    /// Keeps only those that do. There must be some.
    pub(super) fn pin(&mut self, summands: [&Summand; 2], columns: [usize; 2]) {
        let [(left_trail, left), (right_trail, right)] =
            [0, 1].map(|side| summands[side].tower.trail(columns[side]));
        for (floor, (&(source, _), &(image, _))) in left_trail.iter().zip(&right_trail).enumerate()
        {
            self.images.insert((floor, source), image);
            self.sources.insert((floor, image), source);
        }
        if self.chain.generators().next().is_some() {
            self.chain.stabilise([
                (self.left[left], &mut self.left),
                (self.right[right], &mut self.right),
            ]);
            self.orbits = Orbits::of(self.left.len(), self.chain.generators()).into_names();
        }
    }
}

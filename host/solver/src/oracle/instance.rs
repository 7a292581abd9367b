//! What the oracle knows about one pair of base matrices.

use super::matching::Matching;
use crate::hash::chain_wide;
use crate::orbits::Orbits;
use crate::structure::{Structure, Summand};
use std::collections::HashMap;

/// A left column and a right column.
pub(super) type Pin = [usize; 2];

pub(super) struct Instance {
    structures: [Structure; 2],
    /// For each side and column: its summand, and its place there.
    homes: [Vec<(usize, usize)>; 2],
    /// For each right column, a hash of its orbit under the linear automorphisms.
    orbits: Vec<u64>,
    /// The field automorphisms that make the bases linearly equivalent.
    twists: Vec<Twist>,
    /// The pins that `twists` have taken in.
    accepted: Vec<Pin>,
}

struct Twist {
    power: usize,
    /// For each left column, a hash of the orbit that it can go to.
    orbits: Vec<u64>,
    /// Whether some equivalence with this automorphism agrees with the accepted pins.
    alive: bool,
    /// By left summand: its partner, and the maps between them.
    matchings: HashMap<usize, (usize, Matching)>,
    is_taken: Vec<bool>,
}

impl Instance {
    pub(super) fn new(structures: [Structure; 2]) -> Self {
        let [left, right] = &structures;
        let homes = structures.each_ref().map(|structure| {
            let mut homes =
                vec![(0, 0); structure.summands.iter().map(|summand| summand.columns.len()).sum()];
            for (index, summand) in structure.summands.iter().enumerate() {
                summand
                    .columns
                    .iter()
                    .enumerate()
                    .for_each(|(place, &column)| homes[column] = (index, place));
            }
            homes
        });
        let twist = |power| Twist {
            power,
            orbits: orbit_hashes(left, power, homes[0].len()),
            alive: true,
            matchings: HashMap::new(),
            is_taken: vec![false; right.summands.len()],
        };
        let twists = left.twists_onto(right).map(twist).collect();
        Self {
            orbits: orbit_hashes(right, 0, homes[1].len()),
            twists,
            homes,
            structures,
            accepted: Vec::new(),
        }
    }

    /// Whether some equivalence agrees with all the pins.
    pub(super) fn admits(&mut self, mut pins: impl DoubleEndedIterator<Item = Pin>) -> bool {
        let Some(last) = pins.next_back() else { return !self.twists.is_empty() };
        // Most proposals leave their orbit, whatever the earlier pins are.
        if self.twists.iter().all(|twist| twist.orbits[last[0]] != self.orbits[last[1]]) {
            return false;
        }
        let earlier: Vec<Pin> = pins.collect();
        if !earlier.starts_with(&self.accepted) {
            self.accepted.clear();
            for twist in &mut self.twists {
                twist.alive = true;
                twist.matchings.clear();
                twist.is_taken.fill(false);
            }
        }
        for &pin in &earlier[self.accepted.len()..] {
            let place = Place::of(&self.structures, &self.homes, pin);
            self.twists.iter_mut().for_each(|twist| twist.pin(&place));
        }
        self.accepted = earlier;
        let place = Place::of(&self.structures, &self.homes, last);
        self.twists.iter().any(|twist| twist.allows(&place))
    }
}

/// A pin in terms of summands.
struct Place<'a> {
    indices: [usize; 2],
    summands: [&'a Summand; 2],
    columns: [usize; 2],
}

impl<'a> Place<'a> {
    fn of(structures: &'a [Structure; 2], homes: &[Vec<(usize, usize)>; 2], pin: Pin) -> Self {
        let homes = [0, 1].map(|side| homes[side][pin[side]]);
        let summands = [0, 1].map(|side| &structures[side].summands[homes[side].0]);
        Self { indices: homes.map(|home| home.0), summands, columns: homes.map(|home| home.1) }
    }
}

impl Twist {
    fn allows(&self, &Place { indices: [left, right], summands, columns }: &Place<'_>) -> bool {
        self.alive
            && match self.matchings.get(&left) {
                Some((partner, matching)) => {
                    *partner == right && matching.allows(summands, columns)
                }
                None => {
                    !self.is_taken[right]
                        && summands[0].forms[self.power] == summands[1].forms[0]
                        && Matching::new(summands, self.power).allows(summands, columns)
                }
            }
    }

    fn pin(&mut self, place: &Place<'_>) {
        self.alive = self.allows(place);
        if self.alive {
            let [left, right] = place.indices;
            let (_, matching) = self
                .matchings
                .entry(left)
                .or_insert_with(|| (right, Matching::new(place.summands, self.power)));
            matching.pin(place.summands, place.columns);
            self.is_taken[right] = true;
        }
    }
}

/// Hashes for each column the form of its summand and the first canonical place of its orbit there.
fn orbit_hashes(structure: &Structure, twist: usize, length: usize) -> Vec<u64> {
    let (mut hashes, mut form_number, mut previous) = (vec![0; length], 0, None);
    for summand in structure.arranged(twist) {
        let (form, labelling) = (Some(&summand.forms[twist]), &summand.labelling);
        form_number += u64::from(std::mem::replace(&mut previous, form) != form);
        let order = &labelling.orders[twist];
        let orbits =
            Orbits::of(order.len(), labelling.generators.iter().map(Vec::as_slice)).into_names();
        let mut first_places = vec![0; order.len()];
        order
            .iter()
            .enumerate()
            .rev()
            .for_each(|(place, &point)| first_places[orbits[point]] = place as u64);
        for (place, &column) in summand.columns.iter().enumerate() {
            hashes[column] = chain_wide(
                chain_wide(0, form_number),
                first_places[orbits[summand.tower.trail(place).1]],
            );
        }
    }
    hashes
}

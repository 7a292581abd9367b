//! Shrinks an indecomposable code to a core with distinct points and rate at most one half, by
//! merging classes of points and passing to the dual, in turn, and from a Reed–Solomon code to its
//! line. No step changes which permutations are equivalences, except that the members of a class may
//! be permuted freely.

use crate::classes::leaders;
use crate::code::Code;
use crate::orbits::{Orbits, mapping};
use crate::{RuntimeField, reed_solomon};
use std::rc::Rc;

/// One merging: its points are the classes of the floor above, or the columns on the top floor.
struct Floor {
    colours: Vec<u32>,
    class_of: Vec<usize>,
    /// The members of each class, in the order of their colours.
    classes: Vec<Vec<usize>>,
}

impl Floor {
    fn members(&self, classes: &[usize]) -> Vec<usize> {
        classes.iter().flat_map(|&class| &self.classes[class]).copied().collect()
    }

    /// The sets of points that can be permuted freely.
    fn twins(&self) -> impl Iterator<Item = &[usize]> {
        self.classes
            .iter()
            .flat_map(|class| class.chunk_by(|&a, &b| self.colours[a] == self.colours[b]))
    }
}

/// The mergings from the top down.
pub(crate) struct Tower {
    floors: Vec<Floor>,
}

impl Tower {
    /// Also returns the core and its colours, which stand for the colours of each class's members.
    pub(super) fn new(
        field: &RuntimeField,
        projective: bool,
        mut code: Rc<Code>,
        mut colours: Vec<u32>,
    ) -> (Self, Rc<Code>, Vec<u32>) {
        let mut floors = Vec::new();
        while code.length() > 1 {
            let leaders = leaders(field, code.view(), projective);
            if leaders.iter().enumerate().any(|(point, &leader)| point != leader) {
                let floor = merge(&leaders, colours);
                colours = class_colours(&floor);
                let mut kept: Vec<usize> = floor.classes.iter().map(|class| class[0]).collect();
                code.pivots().iter().for_each(|&pivot| kept[floor.class_of[pivot]] = pivot);
                code = code.split(&[kept]).swap_remove(0).into();
                floors.push(floor);
            }
            if 2 * code.rank() <= code.length() {
                break;
            }
            code = code.dual(field).into();
        }
        if projective && reed_solomon::is_possible(field, &code) {
            code = reed_solomon::line(field, &code).map_or(code, Rc::new);
        }
        (Self { floors }, code, colours)
    }

    /// The columns that these points of the core stand for, class by class.
    pub(super) fn expand(&self, points: &[usize]) -> Vec<usize> {
        self.expand_from(self.floors.len(), points)
    }

    fn expand_from(&self, floor: usize, points: &[usize]) -> Vec<usize> {
        self.floors[..floor]
            .iter()
            .rev()
            .fold(points.to_vec(), |points, floor| floor.members(&points))
    }

    /// A column's point and colour on each floor, and then its point in the core.
    pub(crate) fn trail(&self, column: usize) -> (Vec<(usize, u32)>, usize) {
        let (mut trail, mut point) = (Vec::new(), column);
        for floor in &self.floors {
            trail.push((point, floor.colours[point]));
            point = floor.class_of[point];
        }
        (trail, point)
    }

    /// The sizes of the sets that can be permuted freely.
    pub(super) fn twin_counts(&self) -> impl Iterator<Item = usize> {
        self.floors.iter().flat_map(Floor::twins).map(<[usize]>::len)
    }

    /// Each such set, as the columns of each of its members.
    pub(super) fn twins(&self) -> impl Iterator<Item = Vec<Vec<usize>>> {
        self.floors.iter().enumerate().flat_map(move |(depth, floor)| {
            floor.twins().map(move |twins| {
                twins.iter().map(|&point| self.expand_from(depth, &[point])).collect()
            })
        })
    }

    /// The permutation of the columns that induces this one of the core.
    pub(super) fn lift(&self, permutation: &[usize]) -> Vec<usize> {
        let from = self.expand(&(0..permutation.len()).collect::<Vec<_>>());
        mapping(from.len(), &from, &self.expand(permutation))
    }
}

fn merge(leaders: &[usize], colours: Vec<u32>) -> Floor {
    let mut classes = Orbits::of(leaders.len(), [leaders]).into_sets();
    let mut class_of = vec![0; leaders.len()];
    for (index, class) in classes.iter_mut().enumerate() {
        class.sort_by_key(|&point| colours[point]);
        class.iter().for_each(|&point| class_of[point] = index);
    }
    Floor { colours, class_of, classes }
}

/// Numbers the classes by the colours of their members.
fn class_colours(floor: &Floor) -> Vec<u32> {
    let colours = |class: usize| floor.classes[class].iter().map(|&point| floor.colours[point]);
    let mut order: Vec<usize> = (0..floor.classes.len()).collect();
    order.sort_by(|&a, &b| colours(a).cmp(colours(b)));
    let mut ranks = vec![0; order.len()];
    for (rank, alike) in (0..).zip(order.chunk_by(|&a, &b| colours(a).eq(colours(b)))) {
        alike.iter().for_each(|&class| ranks[class] = rank);
    }
    ranks
}

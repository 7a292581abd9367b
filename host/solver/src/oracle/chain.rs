//! Stabiliser chains of permutation groups whose order is known.

use crate::Order;
use crate::hash::chain_wide;
use crate::orbits::inverse;
use std::sync::Arc;

struct Generator {
    forward: Vec<usize>,
    backward: Vec<usize>,
}

/// The orbit of a base point, under generators that fix the earlier base points.
struct Link {
    generators: Vec<Arc<Generator>>,
    /// It starts with the base point.
    orbit: Vec<usize>,
    /// For each other point of the orbit, the generator that first reached it.
    reached_by: Vec<Option<u32>>,
}

impl Link {
    fn new(base: usize, degree: usize, generators: Vec<Arc<Generator>>) -> Self {
        let mut link = Self { generators, orbit: vec![base], reached_by: vec![None; degree] };
        link.close();
        link
    }

    fn contains(&self, point: usize) -> bool {
        point == self.orbit[0] || self.reached_by[point].is_some()
    }

    fn close(&mut self) {
        let mut next = 0;
        while let Some(&point) = self.orbit.get(next) {
            for (index, generator) in (0..).zip(&self.generators) {
                let image = generator.forward[point];
                if image != self.orbit[0] && self.reached_by[image].is_none() {
                    self.reached_by[image] = Some(index);
                    self.orbit.push(image);
                }
            }
            next += 1;
        }
    }

    /// Follows `map` with an element that takes `point`, which is in the orbit, to the base point.
    fn bring_home(&self, mut point: usize, map: &mut [usize]) {
        while let Some(index) = self.reached_by[point] {
            let backward = &self.generators[index as usize].backward;
            map.iter_mut().for_each(|image| *image = backward[*image]);
            point = backward[point];
        }
    }
}

pub(super) struct Chain {
    degree: usize,
    /// The whole group first.
    links: Vec<Link>,
}

impl Chain {
    /// From generators that are strong for `base`.
    pub(super) fn new(degree: usize, base: &[usize], generators: &[Vec<usize>]) -> Self {
        let mut generators: Vec<_> = generators.iter().cloned().map(shared).collect();
        let link = |&point: &usize| {
            let link = Link::new(point, degree, generators.clone());
            generators.retain(|generator| generator.forward[point] == point);
            link
        };
        Self { degree, links: base.iter().map(link).filter(|link| link.orbit.len() > 1).collect() }
    }

    pub(super) fn generators(&self) -> impl Iterator<Item = &[usize]> {
        self.links
            .iter()
            .take(1)
            .flat_map(|link| &link.generators)
            .map(|generator| &generator.forward[..])
    }

    /// Shrinks the group to the stabiliser of one point. Each map is followed by an element of the
    /// old group that takes its own point, which is in that point's orbit, there.
    pub(super) fn stabilise(&mut self, maps: [(usize, &mut [usize]); 2]) {
        let point = maps[0].0;
        if self.generators().all(|generator| generator[point] == point) {
            return;
        }
        if !self.links[0].contains(point) {
            self.rebase(point);
        }
        let top = self.links.remove(0);
        maps.into_iter().for_each(|(point, map)| top.bring_home(point, map));
    }

    fn order(&self) -> Order {
        Order::product(self.links.iter().map(|link| link.orbit.len()))
    }

    /// Sifts random elements into a chain that starts at `point`. The known order says when that
    /// chain is complete, so chance affects only the time taken.
    fn rebase(&mut self, point: usize) {
        let (order, mut random) = (self.order(), 0);
        let mut rebased =
            Self { degree: self.degree, links: vec![Link::new(point, self.degree, Vec::new())] };
        while rebased.order() != order {
            let mut element: Vec<usize> = (0..self.degree).collect();
            for link in &self.links {
                random = chain_wide(random, 0);
                link.bring_home(
                    link.orbit[(random >> 32) as usize % link.orbit.len()],
                    &mut element,
                );
            }
            rebased.sift_in(element);
        }
        *self = rebased;
    }

    fn sift_in(&mut self, mut element: Vec<usize>) {
        let mut depth = 0;
        while let Some(link) =
            self.links.get(depth).filter(|link| link.contains(element[link.orbit[0]]))
        {
            link.bring_home(element[link.orbit[0]], &mut element);
            depth += 1;
        }
        if depth == self.links.len() {
            let Some(moved) = (0..self.degree).find(|&point| element[point] != point) else {
                return;
            };
            self.links.push(Link::new(moved, self.degree, Vec::new()));
        }
        let generator = shared(element);
        for link in &mut self.links[..=depth] {
            link.generators.push(generator.clone());
            link.close();
        }
    }
}

fn shared(forward: Vec<usize>) -> Arc<Generator> {
    Arc::new(Generator { backward: inverse(&forward), forward })
}

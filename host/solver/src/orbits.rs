//! Union–find, for orbits and for connected components.

/// Each set is named by its least member.
#[derive(Clone)]
pub(crate) struct Orbits {
    parents: Vec<usize>,
}

impl Orbits {
    pub(crate) fn new(points: usize) -> Self {
        Self { parents: (0..points).collect() }
    }

    pub(crate) fn of<'a>(points: usize, generators: impl IntoIterator<Item = &'a [usize]>) -> Self {
        let mut orbits = Self::new(points);
        for generator in generators {
            orbits.absorb(generator);
        }
        orbits
    }

    pub(crate) fn least(&mut self, mut point: usize) -> usize {
        while self.parents[point] != point {
            self.parents[point] = self.parents[self.parents[point]];
            point = self.parents[point];
        }
        point
    }

    /// Returns whether the two were apart.
    pub(crate) fn join(&mut self, a: usize, b: usize) -> bool {
        let (a, b) = (self.least(a), self.least(b));
        self.parents[a.max(b)] = a.min(b);
        a != b
    }

    /// Joins each point with its image, and returns whether any two sets merged.
    pub(crate) fn absorb(&mut self, permutation: &[usize]) -> bool {
        let merges = permutation
            .iter()
            .enumerate()
            .filter(|&(point, &image)| point != image && self.join(point, image));
        merges.count() > 0
    }

    /// For each point, the least of its set.
    pub(crate) fn into_names(mut self) -> Vec<usize> {
        for point in 0..self.parents.len() {
            self.parents[point] = self.parents[self.parents[point]];
        }
        self.parents
    }

    /// The sets, each in order, in the order of their least members.
    pub(crate) fn into_sets(self) -> Vec<Vec<usize>> {
        let (mut places, mut sets) = (self.into_names(), Vec::<Vec<usize>>::new());
        for point in 0..places.len() {
            places[point] = if places[point] == point { sets.len() } else { places[places[point]] };
            sets.resize_with(sets.len().max(places[point] + 1), Vec::new);
            sets[places[point]].push(point);
        }
        sets
    }
}

/// The permutation that takes `from[i]` to `to[i]`, and fixes the other points below `degree`.
pub(crate) fn mapping(degree: usize, from: &[usize], to: &[usize]) -> Vec<usize> {
    let mut permutation: Vec<usize> = (0..degree).collect();
    from.iter().zip(to).for_each(|(&point, &image)| permutation[point] = image);
    permutation
}

pub(crate) fn inverse(permutation: &[usize]) -> Vec<usize> {
    let mut inverse = vec![0; permutation.len()];
    permutation.iter().enumerate().for_each(|(point, &image)| inverse[image] = point);
    inverse
}

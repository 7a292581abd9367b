//! The order of the group that some isometries generate, by the deterministic Schreier–Sims method.

use equicode_std::{Field, Isometry, RuntimeField};
use std::collections::HashMap;

type Permutation = Vec<usize>;

fn then(first: &[usize], second: &[usize]) -> Permutation {
    first.iter().map(|&point| second[point]).collect()
}

fn inverse(permutation: &[usize]) -> Permutation {
    let mut points: Permutation = (0..permutation.len()).collect();
    points.sort_by_key(|&point| permutation[point]);
    points
}

/// For each point: generators that fix all earlier points, and an element for each of its images.
struct Table(Vec<(Vec<Permutation>, HashMap<usize, Permutation>)>);

impl Table {
    fn contains(&self, level: usize, element: Permutation) -> bool {
        let strip = |element: Permutation, point: usize| match element[point] {
            image if image == point => Some(element),
            image => Some(then(&element, &inverse(self.0[point].1.get(&image)?))),
        };
        (level..element.len()).try_fold(element, strip).is_some()
    }

    fn add(&mut self, level: usize, generator: Permutation) {
        if self.contains(level, generator.clone()) {
            return;
        }
        let mut pending: Vec<Permutation> =
            self.0[level].1.values().map(|known| then(known, &generator)).collect();
        self.0[level].0.push(generator);
        while let Some(element) = pending.pop() {
            match self.0[level].1.get(&element[level]) {
                Some(known) => self.add(level + 1, then(&element, &inverse(known))),
                None => {
                    pending
                        .extend(self.0[level].0.iter().map(|generator| then(&element, generator)));
                    self.0[level].1.insert(element[level], element);
                }
            }
        }
    }
}

/// Isometries act faithfully on the words of weight one.
pub(crate) fn generated_order(
    field: &RuntimeField,
    length: usize,
    generators: &[Isometry],
) -> u128 {
    let units = field.order() as usize - 1;
    let identity: Permutation = (0..length * units).collect();
    let mut table = Table(
        identity
            .iter()
            .map(|&point| (Vec::new(), HashMap::from([(point, identity.clone())])))
            .collect(),
    );
    for isometry in generators {
        let image = |&word: &usize| {
            let place = isometry.permutation()[word / units];
            let entry = field.frobenius((word % units) as u32 + 1, isometry.frobenius());
            place * units + field.mul(entry, isometry.diagonal()[place]) as usize - 1
        };
        table.add(0, identity.iter().map(image).collect());
    }
    table.0.iter().map(|(_, images)| images.len() as u128).product()
}

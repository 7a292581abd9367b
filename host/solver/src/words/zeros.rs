//! Light words by their zeros, with no loop over scalars. A word of minimal support is a hyperplane
//! spanned by points. Projecting from its first k − 2 independent points leaves a line, on which
//! its other points coincide. Only words of minimal support are found.

use super::{Job, Parameters, bitset, run_tasks};
use crate::code::{reduce, transpose};
use crate::invariants::cost::NOTICEABLE;
use crate::{Error, RuntimeField};
use equicode_core::Field;

/// Places on the line are counted modulo this, and the counts then confirmed.
const COUNTERS: usize = 256;

pub(super) fn cost(parameters: Parameters, heaviest: usize) -> f64 {
    let Parameters { order, length, rank, .. } = parameters;
    if rank < 2 {
        return f64::INFINITY;
    }
    let (mut nodes, mut entries) = (1.0, (rank * length) as f64);
    for chosen in 1..rank - 1 {
        nodes *= (heaviest + chosen) as f64 / chosen as f64;
        let later = length - chosen - heaviest * chosen / (chosen + 1);
        entries += nodes * ((rank - chosen).max(3) * (later + 1)) as f64;
    }
    // Large primes have no table of inverses.
    entries * if order > 4096 && !order.is_power_of_two() { 20.0 } else { 3.0 }
        + (rank * rank * length) as f64
}

pub(super) fn run(job: &Job<'_>) -> Result<(), Error> {
    let (rank, length, heaviest) = (job.code.rank(), job.code.length(), job.collector.bound());
    let points = transpose(job.code.view());
    let cost = cost(Parameters::new(job.field, job.code), heaviest);
    // A task fixes how many points are passed over before each of the first few choices.
    let mut tasks = vec![Vec::new()];
    for _ in 0..(rank - 2).min(3) {
        if cost > NOTICEABLE && tasks.len() < 64 {
            let extend = |task: Vec<usize>| {
                let spare = heaviest - task.iter().sum::<usize>();
                (0..=spare).map(move |passed| [&task[..], &[passed]].concat())
            };
            tasks = tasks.into_iter().flat_map(extend).collect();
        }
    }
    run_tasks(&tasks, cost, |task| {
        let mut search =
            Search { job, task, chosen: Vec::new(), counters: [0; COUNTERS], counted: 0 };
        search.descend(&points, 0, &mut vec![0; length * rank * (rank - 1) / 2])
    })
}

struct Search<'a> {
    job: &'a Job<'a>,
    task: &'a [usize],
    chosen: Vec<usize>,
    /// Each line counts up from `counted`, which saves clearing them.
    counters: [u64; COUNTERS],
    counted: u64,
}

impl Search<'_> {
    /// `points` are those after the last one chosen, modulo the span of the chosen. Of the earlier
    /// points, `missed` were outside the span of those before them and passed over.
    fn descend(&mut self, points: &[u32], missed: usize, spare: &mut [u32]) -> Result<(), Error> {
        let (field, dimension) = (self.job.field, self.job.code.rank() - self.chosen.len());
        if dimension == 2 {
            return self.on_line(points, missed);
        }
        if dimension > 5 || self.chosen.is_empty() {
            self.job.budget.check()?;
        }
        let first = self.job.code.length() - points.len() / dimension;
        let independent =
            points.chunks_exact(dimension).enumerate().filter_map(|(place, point)| {
                Some((place, point, point.iter().position(|&entry| entry != 0)?))
            });
        for (passed, (place, centre, lead)) in independent.enumerate() {
            if missed + passed > self.job.collector.bound() {
                break;
            }
            if self.task.get(self.chosen.len()).is_none_or(|&wanted| wanted == passed) {
                let later = &points[(place + 1) * dimension..];
                if dimension == 3
                    && missed + passed + self.fewest_missed(centre, lead, later)
                        > self.job.collector.bound()
                {
                    continue;
                }
                let (projected, spare) =
                    spare.split_at_mut(later.len() / dimension * (dimension - 1));
                project(field, centre, lead, later, projected);
                self.chosen.push(first + place);
                self.descend(projected, missed + passed, spare)?;
                self.chosen.pop();
            }
        }
        Ok(())
    }

    /// No line through `centre` misses fewer of these points of a plane. Nearly all time goes here.
    #[inline]
    fn fewest_missed(&mut self, centre: &[u32], lead: usize, points: &[u32]) -> usize {
        let field = self.job.field;
        let (scale, others) =
            (field.neg(field.inv(centre[lead])), [(lead + 1) % 3, (lead + 2) % 3]);
        let factors = others.map(|other| field.mul(centre[other], scale));
        let (start, mut fullest) = (self.counted, self.counted);
        for point in points.as_chunks::<3>().0 {
            let x = field.add(point[others[0]], field.mul(factors[0], point[lead]));
            let y = field.add(point[others[1]], field.mul(factors[1], point[lead]));
            if let Some(place) = place_on_line(field, [x, y]) {
                let counter = &mut self.counters[place as usize % COUNTERS];
                *counter = start.max(*counter) + 1;
                fullest = fullest.max(*counter);
                self.counted += 1;
            }
        }
        (self.counted - fullest) as usize
    }

    fn on_line(&self, points: &[u32], missed: usize) -> Result<(), Error> {
        let (field, points) = (self.job.field, points.as_chunks::<2>().0);
        let mut sorted: Vec<(u32, usize)> = (self.job.code.length() - points.len()..)
            .zip(points)
            .filter_map(|(index, &point)| Some((place_on_line(field, point)?, index)))
            .collect();
        sorted.sort_unstable();
        for together in sorted.chunk_by(|a, b| a.0 == b.0) {
            let weight = missed + sorted.len() - together.len();
            if (self.job.collector.lightest()..=self.job.collector.bound()).contains(&weight) {
                self.report(together[0].1, weight)?;
            }
        }
        Ok(())
    }

    /// If the word is lighter than counted, it also holds a point that was passed over, and it is
    /// reported from there.
    fn report(&self, last: usize, weight: usize) -> Result<(), Error> {
        let (code, mut rows) = (self.job.code, self.job.code.entries().to_vec());
        reduce(self.job.field, &mut rows, code.length(), self.chosen.iter().copied().chain([last]));
        let word = &rows[rows.len() - code.length()..];
        let support = (0..word.len()).filter(|&point| word[point] != 0);
        if support.clone().count() == weight {
            self.job.collector.add(weight, &bitset(word.len(), support))
        } else {
            Ok(())
        }
    }
}

#[inline(always)]
fn place_on_line(field: &RuntimeField, [x, y]: [u32; 2]) -> Option<u32> {
    (x | y != 0).then(|| if x == 0 { field.order() } else { field.mul(y, field.inv(x)) })
}

/// Writes `points` modulo `centre`, without the coordinate `lead`.
#[inline]
fn project(
    field: &RuntimeField,
    centre: &[u32],
    lead: usize,
    points: &[u32],
    projected: &mut [u32],
) {
    let (dimension, scale) = (centre.len(), field.neg(field.inv(centre[lead])));
    for (kept, coordinate) in (0..dimension).filter(|&coordinate| coordinate != lead).enumerate() {
        let factor = field.mul(centre[coordinate], scale);
        for (point, image) in
            points.chunks_exact(dimension).zip(projected.chunks_exact_mut(dimension - 1))
        {
            image[kept] = field.add(point[coordinate], field.mul(factor, point[lead]));
        }
    }
}

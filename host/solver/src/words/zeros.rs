//! Light words by their zeros, with no loop over scalars. A word of minimal support is a hyperplane
//! spanned by points. Projecting from its first k − 2 independent points leaves a line, on which
//! its other points coincide. Only words of minimal support are found.

use super::{Job, Parameters, bitset, run_tasks};
use crate::code::{reduce, transpose};
use crate::invariants::cost::binomial;
use crate::{Error, RuntimeField};
use equicode_core::Field;

/// Places on the line are counted modulo this, and the counts then confirmed.
const COUNTERS: usize = 256;

pub(super) fn cost(parameters: Parameters, heaviest: usize) -> f64 {
    let Parameters { order, length, rank, .. } = parameters;
    if rank < 2 {
        return f64::INFINITY;
    }
    let on_line = (length - heaviest + 2 - rank + heaviest / (rank - 1)) as f64;
    let each = if order > 4096 { 60.0 } else { 8.0 };
    // Small weights spend their time on the way down rather than on the lines.
    binomial(heaviest + rank - 1, rank - 2) * (30.0 + each * on_line)
        + (rank * rank * length) as f64
}

pub(super) fn run(job: &Job<'_>) -> Result<(), Error> {
    let (rank, length, heaviest) = (job.code.rank(), job.code.length(), job.collector.bound());
    let points = transpose(job.code.view());
    // A task fixes how many points are passed over before each of the first few choices.
    let mut tasks = vec![Vec::new()];
    for _ in 0..(rank - 2).min(3) {
        if tasks.len() < 64 {
            let extend = |task: Vec<usize>| {
                let spare = heaviest - task.iter().sum::<usize>();
                (0..=spare).map(move |passed| [&task[..], &[passed]].concat())
            };
            tasks = tasks.into_iter().flat_map(extend).collect();
        }
    }
    let cost = cost(Parameters::new(job.field, job.code), heaviest);
    if cost <= crate::invariants::cost::NOTICEABLE {
        tasks = vec![Vec::new()];
    }
    run_tasks(&tasks, cost, |task| {
        let mut search =
            Search { job, task, chosen: Vec::new(), places: Vec::new(), counters: [0; COUNTERS] };
        search.descend(&points, 0, &mut vec![0; length * rank * (rank - 1) / 2])
    })
}

struct Search<'a> {
    job: &'a Job<'a>,
    task: &'a [usize],
    chosen: Vec<usize>,
    places: Vec<u32>,
    counters: [u32; COUNTERS],
}

impl Search<'_> {
    /// `points` are those after the last one chosen, modulo the span of the chosen. Of the earlier
    /// points, `missed` were outside the span of those before them and passed over.
    fn descend(&mut self, points: &[u32], missed: usize, spare: &mut [u32]) -> Result<(), Error> {
        let (field, dimension) = (self.job.field, self.job.code.rank() - self.chosen.len());
        if dimension == 2 {
            return self.on_line(points, missed);
        }
        if dimension > 4 || self.chosen.is_empty() {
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

    fn on_line(&mut self, points: &[u32], missed: usize) -> Result<(), Error> {
        const ZERO: u32 = u32::MAX;
        let (field, points) = (self.job.field, points.as_chunks::<2>().0);
        self.places.clear();
        self.places.extend(points.iter().map(|&[x, y]| match (x, y) {
            (0, 0) => ZERO,
            (0, _) => field.order(),
            _ => field.mul(y, field.inv(x)),
        }));
        let (mut outside, mut fullest) = (0, 0);
        for &place in self.places.iter().filter(|&&place| place != ZERO) {
            outside += 1;
            self.counters[place as usize % COUNTERS] += 1;
            fullest = fullest.max(self.counters[place as usize % COUNTERS]);
        }
        self.places.iter().for_each(|&place| self.counters[place as usize % COUNTERS] = 0);
        if missed + outside - fullest as usize > self.job.collector.bound() {
            return Ok(());
        }

        let first = self.job.code.length() - points.len();
        let mut sorted: Vec<(u32, usize)> =
            self.places.iter().copied().zip(first..).filter(|&(place, _)| place != ZERO).collect();
        sorted.sort_unstable();
        for together in sorted.chunk_by(|a, b| a.0 == b.0) {
            let weight = missed + outside - together.len();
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

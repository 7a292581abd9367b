//! Meet in the middle, for binary codes of high rate: the lower half of a word's support has the
//! same syndrome as the upper half. Halves are made one bucket of syndromes at a time, so that
//! little memory is needed.

use super::{Job, Parameters, bitset, run_tasks};
use crate::Error;
use crate::hash::chain_wide;
use crate::invariants::cost::binomial;
use equicode_std::raw::pack_word;

/// A bucket should fit the second cache, and must fit in memory.
const GOOD_BUCKET: f64 = 3e4;
const LARGEST_BUCKET: f64 = 2e7;

fn index_bits(length: usize) -> usize {
    length.next_power_of_two().ilog2().max(1) as usize
}

/// More buckets than columns would leave most look-ups empty.
fn bucket_bits(length: usize, half: usize) -> u32 {
    let wanted = (binomial(length, half) / GOOD_BUCKET).min((length / 2) as f64) as usize;
    wanted.max(1).ilog2()
}

pub(super) fn cost(parameters: Parameters, heaviest: usize) -> f64 {
    let Parameters { order, length, rank, .. } = parameters;
    let (lower, upper) = (heaviest / 2, heaviest.div_ceil(2));
    if order != 2
        || upper * index_bits(length) > 64
        || binomial(length, lower) > LARGEST_BUCKET * f64::from(1 << bucket_bits(length, lower))
    {
        return f64::INFINITY;
    }
    15.0 * (binomial(length, lower) + binomial(length, upper)) + 2.0 * (rank * length) as f64
}

pub(super) fn run(job: &Job<'_>) -> Result<(), Error> {
    let (code, length) = (job.code, job.code.length());
    // A linear hash of each column's syndrome. Matches are checked on the code.
    let mut hashes = vec![0; length];
    code.redundant_columns()
        .into_iter()
        .for_each(|column| hashes[column] = chain_wide(chain_wide(1, column as u64), 0));
    for (row, &pivot) in code.rows().zip(code.pivots()) {
        hashes[pivot] =
            row.iter().zip(&hashes).fold(0, |sum, (&entry, &hash)| sum ^ (hash * u64::from(entry)));
    }
    let mut rows = vec![Vec::new(); length];
    for (row, &pivot) in code.rows().zip(code.pivots()) {
        rows[pivot] = row.chunks(64).map(pack_word).collect();
    }

    let mut weight = job.collector.lightest();
    while weight <= job.collector.bound() {
        let bits = bucket_bits(length, weight / 2);
        let mut by_bucket = vec![Vec::new(); 1 << bits];
        (0..length).rev().for_each(|column| {
            by_bucket[hashes[column] as usize % (1 << bits)].push((column, hashes[column]))
        });
        let halves =
            Halves { job, hashes: &hashes, by_bucket, rows: &rows, index_bits: index_bits(length) };
        let buckets: Vec<u64> = (0..1 << bits).collect();
        run_tasks(&buckets, 15.0 * binomial(length, weight.div_ceil(2)), |&bucket| {
            halves.join(bucket, weight)
        })?;
        weight += 1;
    }
    Ok(())
}

struct Halves<'a> {
    job: &'a Job<'a>,
    hashes: &'a [u64],
    /// The columns and their hashes, in falling order, by the low bits of the hash.
    by_bucket: Vec<Vec<(usize, u64)>>,
    /// For each pivot column, the support of its row.
    rows: &'a [Vec<u64>],
    index_bits: usize,
}

impl Halves<'_> {
    /// Visits each set of `size` more columns from `from` on whose hash falls into `bucket`. A set
    /// is packed into a number, its last column in the lowest bits.
    fn visit(
        &self,
        bucket: u64,
        size: usize,
        from: usize,
        (hash, set): (u64, u64),
        visit: &mut impl FnMut(u64, u64),
    ) {
        let with =
            |column: usize, other: u64| (hash ^ other, set << self.index_bits | column as u64);
        let last = |(hash, set): (u64, u64), from: usize, visit: &mut dyn FnMut(u64, u64)| {
            let columns = &self.by_bucket[(hash ^ bucket) as usize & (self.by_bucket.len() - 1)];
            for &(column, other) in columns.iter().take_while(|&&(column, _)| column >= from) {
                visit(hash ^ other, set << self.index_bits | column as u64);
            }
        };
        match size {
            0 => visit(hash, set),
            1 => last((hash, set), from, visit),
            2 => (from..self.hashes.len())
                .for_each(|column| last(with(column, self.hashes[column]), column + 1, visit)),
            _ if self.job.budget.check().is_err() => {}
            _ => (from..self.hashes.len()).for_each(|column| {
                self.visit(bucket, size - 1, column + 1, with(column, self.hashes[column]), visit)
            }),
        }
    }

    fn columns(&self, set: u64, size: usize) -> impl Iterator<Item = usize> + Clone {
        (0..size).map(move |place| {
            (set >> (place * self.index_bits)) as usize & ((1 << self.index_bits) - 1)
        })
    }

    fn join(&self, bucket: u64, weight: usize) -> Result<(), Error> {
        let (lower_size, upper_size, length) = (weight / 2, weight.div_ceil(2), self.hashes.len());
        let lease = self.job.budget.lease();
        lease.grow(48 * (binomial(length, lower_size) as usize / self.by_bucket.len()))?;
        let mut lowers = Vec::new();
        self.visit(bucket, lower_size, 0, (0, 0), &mut |hash, set| lowers.push((hash, set)));

        // Chains of places in `lowers`, counted from 1.
        let slots = (2 * lowers.len()).next_power_of_two().max(2);
        let slot = |hash: u64| (hash >> (64 - slots.ilog2())) as usize;
        let (mut heads, mut links) = (vec![0u32; slots], Vec::with_capacity(lowers.len()));
        for (place, &(hash, _)) in (1..).zip(&lowers) {
            links.push(std::mem::replace(&mut heads[slot(hash)], place));
        }
        let mut outcome = Ok(());
        let mut probe = |hash: u64, upper: u64| {
            let mut next = heads[slot(hash)];
            while let Some(place) = (next as usize).checked_sub(1) {
                let (other, lower) = lowers[place];
                if other == hash
                    && self.columns(lower, lower_size).next()
                        < self.columns(upper, upper_size).last()
                    && outcome.is_ok()
                {
                    outcome = self.confirm(
                        weight,
                        self.columns(lower, lower_size).chain(self.columns(upper, upper_size)),
                    );
                }
                next = links[place];
            }
        };
        if lower_size == upper_size {
            lowers.iter().for_each(|&(hash, set)| probe(hash, set));
        } else {
            self.visit(bucket, upper_size, 0, (0, 0), &mut probe);
        }
        outcome.and(self.job.budget.check())
    }

    fn confirm(
        &self,
        weight: usize,
        columns: impl Iterator<Item = usize> + Clone,
    ) -> Result<(), Error> {
        let support = bitset(self.hashes.len(), columns.clone());
        let mut word = vec![0; support.len()];
        for column in columns {
            word.iter_mut().zip(&self.rows[column]).for_each(|(bits, row)| *bits ^= row);
        }
        if word == support { self.job.collector.add(weight, &support) } else { Ok(()) }
    }
}

//! The Brouwer–Zimmermann method. A light word is light on one of several nearly disjoint
//! information sets, so it is a combination of few rows of that set's systematic form.

use super::planes::{LARGEST_FIELD, Planes, Table};
use super::sharing::Share;
use super::walk::{Buffers, Multiples};
use super::{Job, Parameters, bitset, ones};
use crate::Error;
use crate::code::{View, select_columns};
use crate::invariants::cost::{NOTICEABLE, binomial, power};
use equicode_core::Field;

/// The table of the last rows' combinations should stay in the second cache.
const MOST_TABLE_LIMBS: f64 = 5e4;

/// The combinations of exactly `weight` rows, up to a scalar.
fn combinations(order: u32, rank: usize, weight: usize) -> f64 {
    if weight == 0 { 0.0 } else { binomial(rank, weight) * power(f64::from(order - 1), weight - 1) }
}

pub(super) fn cost(parameters: Parameters, heaviest: usize) -> f64 {
    let Parameters { order, planes, length, rank, whole_sets, overlaps } = parameters;
    if order > LARGEST_FIELD {
        return f64::INFINITY;
    }
    let (mut needed, mut words, mut up_to_weight) = (heaviest + 1, 0.0, 0.0);
    for weight in 0..=rank {
        let level = combinations(order, rank, weight);
        up_to_weight += level;
        words += level * whole_sets.min(needed) as f64;
        needed = needed.saturating_sub(whole_sets);
        for overlap in overlaps.into_iter().filter(|&overlap| overlap <= weight).take(needed) {
            words += if weight == overlap { up_to_weight } else { level };
            needed -= 1;
        }
        if needed == 0 || words.is_infinite() {
            break;
        }
    }
    let each_set =
        (rank * length) as f64 * (4.0 + rank as f64 / 16.0 + f64::from(order - 1) * planes as f64);
    words * Planes::comparison_cost(planes, length - rank) * 1.3
        + each_set * (whole_sets + 1).min(heaviest + 1) as f64
}

struct InformationSet {
    /// Its columns, the same as bits, and how many of them earlier sets have too.
    pivots: Vec<usize>,
    mask: Vec<u64>,
    overlap: usize,
    redundant: Vec<usize>,
    multiples: Multiples,
    /// Every word with fewer than this many nonzero entries on the set has been seen.
    covered: usize,
}

pub(super) fn run(job: &Job<'_>, shares: &[Share]) -> Result<(), Error> {
    let (order, rank) = (job.field.order(), job.code.rank());
    let mut sets: Vec<InformationSet> =
        shares.iter().map(|share| InformationSet::new(job, share)).collect();
    // An unseen word has at least this weight.
    let floor = |sets: &[InformationSet]| {
        sets.iter().map(|set| set.covered.saturating_sub(set.overlap)).sum::<usize>()
    };
    while floor(&sets) <= job.collector.bound() && sets.iter().all(|set| set.covered <= rank) {
        let to_raise_floor = |set: &InformationSet| {
            (set.covered..=set.covered.max(set.overlap))
                .map(|weight| combinations(order, rank, weight))
                .sum::<f64>()
        };
        let next = (0..sets.len())
            .min_by(|&a, &b| to_raise_floor(&sets[a]).total_cmp(&to_raise_floor(&sets[b])))
            .unwrap_or(0);
        list_level(job, &sets, &sets[next])?;
        sets[next].covered += 1;
    }
    Ok(())
}

impl InformationSet {
    fn new(job: &Job<'_>, share: &Share) -> Self {
        let (pivots, redundant) = (share.form.pivots().to_vec(), share.form.redundant_columns());
        let rows = select_columns(share.form.view(), &redundant);
        let multiples = Multiples::new(job.field, View::new(&rows, pivots.len(), redundant.len()));
        let mask = bitset(job.code.length(), pivots.iter().copied());
        Self { pivots, mask, overlap: share.overlap(), redundant, multiples, covered: 1 }
    }
}

/// Lists the words with exactly `set.covered` nonzero entries on `set` that no set has covered.
fn list_level(job: &Job<'_>, sets: &[InformationSet], set: &InformationSet) -> Result<(), Error> {
    let (order, rank, weight) = (job.field.order(), job.code.rank(), set.covered);
    let (words, width) = (combinations(order, rank, weight), set.multiples.planes.width() as f64);
    let fits = |&tabled: &usize| {
        let entries = combinations(order, rank, tabled) * f64::from(order - 1);
        tabled == 1 || entries * width <= MOST_TABLE_LIMBS && entries * 16.0 <= words
    };
    let tabled = (1..weight).take_while(fits).count();
    let low = LowRows::new(&set.multiples, rank, tabled);

    let visit = |word: &[u64], rows: &[usize], Buffers { near, places }: &mut Buffers| {
        let Some(spare) = job.collector.bound().checked_sub(weight) else { return Ok(()) };
        low.table.scan(word, low.below[rows[rows.len() - 1]], spare, near);
        near.drain(..).try_for_each(|entry| {
            let total = weight + low.table.difference(word, entry, places);
            let pivots = rows
                .iter()
                .chain(&low.rows[entry * tabled..][..tabled])
                .map(|&row| set.pivots[row]);
            let support = bitset(
                job.code.length(),
                ones(places).map(|place| set.redundant[place]).chain(pivots),
            );
            let weight_on = |set: &InformationSet| {
                set.mask
                    .iter()
                    .zip(&support)
                    .map(|(a, b)| (a & b).count_ones() as usize)
                    .sum::<usize>()
            };
            if sets.iter().all(|set| weight_on(set) >= set.covered) {
                job.collector.add(total, &support)
            } else {
                Ok(())
            }
        })
    };
    let cost = if words * width > 4.0 * NOTICEABLE { words * width } else { 0.0 };
    set.multiples.walk(tabled..rank, weight - tabled, cost, job.budget, visit)
}

/// All combinations of a fixed number of rows, in the order of their last row.
struct LowRows {
    table: Table,
    /// The rows of each entry.
    rows: Vec<usize>,
    /// For each row, the number of entries that use only earlier rows.
    below: Vec<usize>,
}

impl LowRows {
    fn new(multiples: &Multiples, rank: usize, count: usize) -> Self {
        let width = multiples.planes.width();
        let (mut words, mut rows, mut below) = (vec![0; width], Vec::new(), vec![1; rank]);
        for used in 0..count {
            let (mut longer, mut longer_rows) = (Vec::new(), Vec::new());
            for (row, below) in below.iter_mut().enumerate() {
                let shorter = std::mem::replace(below, longer.len() / width);
                let start = longer.len();
                longer.resize(start + multiples.of(row).len() * shorter * width, 0);
                multiples.extend(row, &words[..shorter * width], &mut longer[start..]);
                for entry in multiples.of(row).flat_map(|_| 0..shorter) {
                    longer_rows.extend_from_slice(&rows[entry * used..][..used]);
                    longer_rows.push(row);
                }
            }
            (words, rows) = (longer, longer_rows);
        }
        Self { table: Table::new(multiples.planes, &words), rows, below }
    }
}

//! Each method against a plain listing of the code.

use super::collector::Request;
use super::planes::{Planes, Table};
use super::*;
use crate::{Matrix, Solver};
use equicode_core::Field;
use fearless_simd::Level;

type Run = fn(&Job<'_>) -> Result<(), Error>;

fn by_information_sets(job: &Job<'_>) -> Result<(), Error> {
    information_sets::run(
        job,
        &sharing::share_columns(job.field, job.code, job.collector.bound(), job.budget)?,
    )
}

fn listed(
    run: Run,
    field: &RuntimeField,
    code: &Code,
    request: Request,
) -> (usize, Vec<Vec<usize>>) {
    let budget = Budget::new(&Solver::new());
    let collector = Collector::new(code.length(), request, &budget);
    run(&Job { field, code, collector: &collector, budget: &budget }).unwrap();
    let (bound, supports) = collector.finish();
    let mut supports: Vec<Vec<usize>> =
        supports.iter().map(|(_, bits)| ones(bits).collect()).collect();
    supports.sort();
    (bound, supports)
}

/// The support of every word whose first nonzero coefficient is 1.
fn all_supports(field: &RuntimeField, code: &Code) -> Vec<Vec<usize>> {
    let (mut span, mut supports) = (vec![vec![0; code.length()]], Vec::new());
    for row in code.rows() {
        for (factor, index) in (1..field.order())
            .flat_map(|factor| (0..span.len()).map(move |index| (factor, index)))
            .collect::<Vec<_>>()
        {
            let word: Vec<u32> = span[index]
                .iter()
                .zip(row)
                .map(|(&a, &b)| field.add(a, field.mul(factor, b)))
                .collect();
            if factor == 1 {
                supports.push((0..word.len()).filter(|&place| word[place] != 0).collect());
            }
            span.push(word);
        }
    }
    supports.sort();
    supports
}

/// A random code, with a zero and a repeated column for odd seeds.
fn sample(field: &RuntimeField, rank: usize, length: usize, seed: u64) -> Code {
    let mut entries = Matrix::random(field, rank, length, seed).unwrap().entries().to_vec();
    for row in entries.chunks_exact_mut(length).filter(|_| seed % 2 == 1) {
        (row[1], row[3]) = (0, row[0]);
    }
    Code::span(field, entries, length)
}

#[test]
fn every_method_lists_exactly_the_light_words() {
    let cases = [
        (2, 9, 16),
        (2, 12, 30),
        (2, 7, 70),
        (2, 5, 140),
        (3, 6, 14),
        (3, 4, 66),
        (4, 5, 11),
        (5, 4, 13),
        (7, 4, 9),
        (8, 3, 12),
        (9, 4, 10),
        (25, 3, 9),
        (31, 2, 40),
    ];
    for (order, rank, length) in cases {
        let field = RuntimeField::new(order).unwrap();
        for seed in 0..4 {
            let code = sample(&field, rank, length, seed);
            let all = all_supports(&field, &code);
            let distance = all.iter().map(Vec::len).min().unwrap();
            for heaviest in distance..=(distance + 3).min(length - rank) {
                let request = Request {
                    lightest: 1 + seed as usize / 2,
                    heaviest,
                    enough: usize::MAX,
                    too_many: usize::MAX,
                };
                let light: Vec<_> = all
                    .iter()
                    .filter(|support| (request.lightest..=heaviest).contains(&support.len()))
                    .cloned()
                    .collect();
                let found = |run: Run| listed(run, &field, &code, request).1;
                let case =
                    format!("GF({order}) [{length}, {rank}], seed {seed}, weight {heaviest}");
                assert_eq!(found(exhaustive::run), light, "{case}");
                assert_eq!(found(by_information_sets), light, "{case}");
                if order == 2 && heaviest <= 8 {
                    assert_eq!(found(syndromes::run), light, "{case}");
                }
                if length <= 40 {
                    let contains = |big: &[usize], small: &[usize]| {
                        small.len() < big.len() && small.iter().all(|place| big.contains(place))
                    };
                    let minimal = light
                        .iter()
                        .filter(|support| !all.iter().any(|other| contains(support, other)));
                    assert_eq!(found(zeros::run), minimal.cloned().collect::<Vec<_>>(), "{case}");
                }
            }
        }
    }
}

#[test]
fn the_methods_agree_on_runs_long_enough_for_threads() {
    let request =
        |heaviest| Request { lightest: 1, heaviest, enough: usize::MAX, too_many: usize::MAX };
    let binary = RuntimeField::new(2).unwrap();
    let code = sample(&binary, 110, 130, 2);
    let expected = listed(by_information_sets, &binary, &code, request(6));
    assert!(expected.1.len() > 1000);
    assert_eq!(listed(syndromes::run, &binary, &code, request(6)), expected);

    // Words within twice the distance, less one, are all minimal.
    let field = RuntimeField::new(5).unwrap();
    let code = sample(&field, 11, 26, 2);
    let expected = listed(exhaustive::run, &field, &code, request(8));
    assert!(expected.1.iter().all(|support| support.len() >= 7) && !expected.1.is_empty());
    assert_eq!(listed(zeros::run, &field, &code, request(8)), expected);
    assert_eq!(listed(by_information_sets, &field, &code, request(8)), expected);
}

#[test]
fn the_bound_falls_to_whole_weight_classes() {
    let field = RuntimeField::new(2).unwrap();
    let code = sample(&field, 12, 26, 0);
    let all = all_supports(&field, &code);
    let up_to =
        |weight| all.iter().filter(|support| support.len() <= weight).cloned().collect::<Vec<_>>();
    let enough_at = (1..).find(|&weight| up_to(weight).len() >= 40).unwrap();
    for run in [exhaustive::run as Run, by_information_sets, syndromes::run] {
        let request = Request { lightest: 1, heaviest: 12, enough: 40, too_many: usize::MAX };
        assert_eq!(listed(run, &field, &code, request), (enough_at, up_to(enough_at)));
        let request = Request { too_many: up_to(enough_at).len() - 1, ..request };
        assert_eq!(listed(run, &field, &code, request), (enough_at - 1, up_to(enough_at - 1)));
    }
}

#[test]
fn packed_words_agree_with_scalar_arithmetic_at_each_vector_width() {
    let best = Level::new();
    #[allow(unused_mut)]
    let mut levels = vec![Level::baseline(), best];
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    levels.extend(
        [best.as_sse4_2().map(Level::Sse4_2), best.as_avx2().map(Level::Avx2)]
            .into_iter()
            .flatten(),
    );
    for (order, length, level) in [2, 3, 4, 5, 7, 9, 16, 27, 127, 251, 256]
        .into_iter()
        .flat_map(|order| [1, 63, 64, 65, 130].map(|length| (order, length)))
        .flat_map(|(order, length)| levels.iter().map(move |&level| (order, length, level)))
    {
        let field = RuntimeField::new(order).unwrap();
        let (planes, words) = (
            Planes::new(&field, length, level),
            Matrix::random(&field, 35, length, order).unwrap(),
        );
        let pack = |entries: &[u32]| {
            let mut word = vec![0; planes.width()];
            planes.pack(entries, &mut word);
            word
        };
        let sum: Vec<u32> =
            words.row(0).iter().zip(words.row(1)).map(|(&a, &b)| field.add(a, b)).collect();
        let mut packed_sum = vec![0; planes.width()];
        planes.add(&pack(words.row(0)), &pack(words.row(1)), &mut packed_sum);
        assert_eq!(packed_sum, pack(&sum), "GF({order}), length {length}");

        let table =
            Table::new(planes, &(0..35).flat_map(|row| pack(words.row(row))).collect::<Vec<_>>());
        let distance = |row: usize| words.row(row).iter().zip(&sum).filter(|(a, b)| a != b).count();
        for count in [0, 1, 15, 16, 17, 35] {
            let mut near = Vec::new();
            table.scan(&packed_sum, count, distance(7), &mut near);
            assert_eq!(
                near,
                (0..count).filter(|&row| distance(row) <= distance(7)).collect::<Vec<_>>()
            );
        }
    }
}

#[test]
fn the_sets_cover_as_many_columns_as_the_matroid_union_theorem_allows() {
    let (field, budget) = (RuntimeField::new(2).unwrap(), Budget::new(&Solver::new()));
    for seed in 0..60 {
        let code = sample(&field, 4, 11, seed);
        let rank_of = |subset: usize| {
            crate::code::reduce(
                &field,
                &mut code.entries().to_vec(),
                11,
                (0..11).filter(|column| subset >> column & 1 == 1),
            )
            .len()
        };
        let ranks: Vec<usize> = (0..1 << 11).map(rank_of).collect();
        let mut covered = 0;
        for (sets, share) in (1..).zip(sharing::share_columns(&field, &code, 11, &budget).unwrap())
        {
            covered += code.rank() - share.overlap();
            let most = (0..1usize << 11)
                .map(|subset| 11 - subset.count_ones() as usize + sets * ranks[subset])
                .min();
            assert_eq!(Some(covered), most, "seed {seed}, {sets} sets");
        }
    }
}

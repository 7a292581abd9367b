//! Verdicts against brute force, inequivalent pairs included.

use crate::support::{
    audited, backtrack, checked, expect, fields_and_kinds, small_code, strategies,
};
use equicode_std::{Kind, Matrix, Options, Reason, Strategy, Verdict, solve};
use equicode_tests::{KINDS, Random, brute, codes, field, matrix};

/// Every code is compared with one code of every class.
#[test]
fn all_tiny_codes_fall_into_the_right_classes() {
    let mut random = Random::new(1);
    for (q, n, k) in [
        (2, 6, 3),
        (2, 6, 2),
        (3, 4, 2),
        (3, 5, 3),
        (4, 4, 2),
        (4, 4, 3),
        (5, 4, 2),
        (7, 3, 1),
        (4, 3, 3),
    ] {
        let all = codes::all(&field(q), n, k);
        for kind in KINDS {
            let classes = codes::classes(&all, kind);
            for class in &classes {
                let f = random.copy(&all[class[0]], kind);
                for (index, g) in all.iter().enumerate() {
                    for options in strategies(kind) {
                        expect(class.contains(&index), [g, &f], options, &mut backtrack());
                    }
                }
            }
        }
    }
}

#[test]
fn all_colourings_fall_into_the_right_classes() {
    // A zero column, an equal pair, a proportional pair and a lone column.
    let code = matrix(3, &[[0, 1, 1, 0, 0, 1], [0, 0, 0, 1, 2, 1]]);
    let colouring = |digits: u32| (0..6).map(|place| digits >> place & 1).collect();
    let all: Vec<Matrix> =
        (0..64).map(|digits| code.clone().with_colours(colouring(digits)).unwrap()).collect();
    for (g, f) in all.iter().flat_map(|g| all.iter().map(move |f| (g, f))) {
        for options in [Kind::Permutation, Kind::Linear].into_iter().flat_map(strategies) {
            expect(brute::equivalent(g, f, options.kind()), [g, f], options, &mut backtrack());
        }
    }
}

#[test]
fn near_misses_and_every_query_about_them_agree_with_brute_force() {
    let (mut random, mut left_to_the_oracle) = (Random::new(2), 0);
    for (field, kind) in fields_and_kinds(&[2, 3, 4, 5, 8, 9]) {
        for round in 0..80 {
            let g = small_code(&mut random, &field, 3, 8);
            let g = random.coloured(&g, 1 + round % 3);
            let changed = match round % 4 {
                0 => random.coloured(&g, 1 + round % 3),
                1 => random.copy(&g, Kind::Semilinear),
                _ => random.near_miss(&g),
            };
            let f = random.copy(&changed, kind);
            let f = random.regenerated(&f, f.rows() + round as usize % 2);
            for options in strategies(kind) {
                let report =
                    checked(brute::equivalent(&g, &f, kind), [&g, &f], options, &mut audited);
                left_to_the_oracle +=
                    usize::from(report.verdict() == Verdict::Inequivalent(Reason::Oracle));
            }
        }
    }
    assert!(left_to_the_oracle > 50, "only {left_to_the_oracle} pairs passed the preprocessing");
}

#[test]
fn summands_cannot_be_twisted_one_by_one() {
    // Each summand is a line whose points have different multiplicities, so no symmetry undoes a twist.
    let line = |x: u32, more: usize| {
        let points = [[1, 0], [0, 1], [1, 1], [1, x]].into_iter().enumerate();
        points.flat_map(move |(index, point)| vec![point; index + 1 + more])
    };
    let sum = |first: u32, second: u32| {
        let columns = line(first, 0)
            .map(|[a, b]| vec![a, b, 0, 0])
            .chain(line(second, 1).map(|[a, b]| vec![0, 0, a, b]));
        equicode_tests::from_columns(&field(4), &columns.collect::<Vec<_>>())
    };
    for options in strategies(Kind::Semilinear) {
        expect(true, [&sum(2, 2), &sum(3, 3)], options, &mut audited);
        expect(false, [&sum(2, 2), &sum(2, 3)], options, &mut audited);
    }
}

#[test]
fn the_reason_names_the_first_invariant_that_differs() {
    let g = matrix(5, &[[1, 0, 1, 1], [0, 1, 1, 2]]);
    for (f, reason, calls) in [
        (matrix(5, &[[1, 0, 1], [0, 1, 1]]), Reason::Lengths, 0),
        (matrix(5, &[[1, 2, 1, 1], [2, 4, 2, 2]]), Reason::Ranks, 0),
        (matrix(5, &[[1, 0, 1, 0], [0, 1, 1, 0]]), Reason::ZeroColumns, 0),
        (matrix(5, &[[1, 0, 1, 1], [0, 1, 1, 1]]), Reason::ClassSizes, 1),
        (g.clone().with_colours(vec![0, 0, 0, 1]).unwrap(), Reason::Colours, 0),
        (matrix(5, &[[1, 0, 1, 2], [0, 1, 1, 3]]), Reason::Oracle, 1),
    ] {
        let report = solve(&g, &f, Kind::Permutation).unwrap();
        assert_eq!(
            (report.verdict(), report.stats().oracle_calls()),
            (Verdict::Inequivalent(reason), calls)
        );
        assert!(!brute::equivalent(&g, &f, Kind::Permutation));
    }
}

/// The columns (2, 5) and (3, 3641954041) have the same hash in core.
#[test]
fn classes_whose_hashes_collide_stay_apart() {
    let code = |last: u32| {
        let first_rows = [1, 0, 2, 3, 2, 3, if last == 5 { 2 } else { 3 }];
        matrix(4_294_967_291, &[first_rows, [0, 1, 5, 3_641_954_041, 5, 3_641_954_041, last]])
    };
    let (g, f) = (code(5), code(3_641_954_041));
    for seed in 0..10 {
        let report = solve(&g, &g.scrambled(Kind::Permutation, seed), Kind::Permutation).unwrap();
        assert_eq!(report.verdict(), Verdict::Equivalent);
    }
    let options = Options::new(Kind::Permutation).with_strategy(Strategy::Paper);
    let verdict = solve(&g, &f, options).unwrap().verdict();
    assert_eq!(verdict, Verdict::Inequivalent(Reason::Oracle));
}

//! The lean strategy's bounds, and `Options::longest_query`.

use crate::support::{
    STRATEGIES, backtrack, checked, fields_and_kinds, largest_class, points, small_code, strategies,
};
use equicode_std::{Error, Kind, Matrix, Options, Query, Stats, Strategy};
use equicode_tests::{KINDS, Random, brute, codes, columns, field, from_columns};

#[track_caller]
fn assert_within_bounds(stats: Stats, code: &Matrix, kind: Kind) {
    let (n, k, m) = (code.columns(), brute::rank(code), largest_class(code, kind));
    let pins = (2 * k).saturating_sub(1);
    assert!(stats.oracle_calls() <= (1 + pins * n) as u64, "{stats:?} {code:?}");
    assert!(
        stats.longest_query() <= n + pins * m.saturating_sub(1) + k * pins,
        "{stats:?} {code:?}"
    );
}

/// Knows one equivalence, and says yes to exactly the pins that agree with it. That is the truth
/// for a code without symmetry, and for any other code it still leads to that equivalence.
fn informed_oracle(
    [g, f]: [&Matrix; 2],
    kind: Kind,
    permutation: &[usize],
) -> impl FnMut(&Query<'_>) -> Result<bool, Error> + use<> {
    let f_points = points(f, kind);
    let nonzero = points(g, kind).into_iter().zip(permutation).filter(|(point, _)| point.is_some());
    let wanted: Vec<_> = nonzero.map(|(_, &place)| f_points[place].clone()).collect();
    let offered: Vec<_> = f_points.into_iter().filter(Option::is_some).collect();
    move |query| {
        let mut pins = query.left().blocks().zip(query.right().blocks());
        Ok(pins.all(|(left, right)| wanted[left.column] == offered[right.column]))
    }
}

#[test]
fn calls_and_lengths_stay_within_the_bounds() {
    let mut random = Random::new(1);
    for (field, kind) in fields_and_kinds(&[2, 3, 4, 7, 16]) {
        for _ in 0..60 {
            let g = small_code(&mut random, &field, 4, 16);
            let report = checked(true, [&g, &random.copy(&g, kind)], kind.into(), &mut backtrack());
            assert_within_bounds(report.stats(), &g, kind);
        }
    }
    // Symmetry leaves the filters nothing to rule out.
    for g in [codes::hexacode(), codes::ternary_golay(), codes::golay()] {
        let report = checked(
            true,
            [&g, &random.copy(&g, Kind::Linear)],
            Kind::Linear.into(),
            &mut backtrack(),
        );
        assert_within_bounds(report.stats(), &g, Kind::Linear);
    }
}

#[test]
fn a_code_that_needs_every_link_gets_a_certificate() {
    // Two columns join each pair of neighbouring rows, and no column joins three.
    let (k, mut random) = (5, Random::new(2));
    let column = |row: usize, next: u32| {
        (0..k).map(|r| if r == row + 1 { next } else { (r == row).into() }).collect()
    };
    let links = (0..k - 1).flat_map(|row| [column(row, 1), column(row, 2 + row as u32)]);
    let g =
        from_columns(&field(8), &(0..k).map(|row| column(row, 0)).chain(links).collect::<Vec<_>>());
    for kind in [Kind::Linear, Kind::Semilinear].repeat(10) {
        let report = checked(true, [&g, &random.copy(&g, kind)], kind.into(), &mut backtrack());
        assert_within_bounds(report.stats(), &g, kind);
    }
}

#[test]
fn codes_too_large_to_filter_get_certificates() {
    let mut random = Random::new(3);
    let cases =
        [(2, Kind::Linear), (3, Kind::Permutation), (7, Kind::Linear), (4, Kind::Semilinear)];
    for ((order, kind), degenerate) in
        cases.into_iter().flat_map(|case| [(case, false), (case, true)])
    {
        let g = if degenerate {
            random.degenerate(&field(order), 104, 260)
        } else {
            random.matrix(&field(order), 104, 260)
        };
        let length = points(&g, kind).iter().flatten().count();
        assert!(brute::rank(&g).pow(2) * length > 1 << 21, "the code is below FILTER_LIMIT");
        let (f, permutation) = random.copy_with_permutation(&g, kind);
        let report = checked(
            true,
            [&g, &f],
            kind.into(),
            &mut informed_oracle([&g, &f], kind, &permutation),
        );
        assert_within_bounds(report.stats(), &g, kind);

        let lied_to = equicode_std::solve_with(&g, &f, kind, &mut |_: &Query<'_>| Ok(true));
        assert!(matches!(lied_to, Err(Error::InconsistentOracle(_))), "{lied_to:?}");
    }
}

#[test]
fn a_long_binary_code_takes_far_fewer_calls_and_columns_than_in_the_paper() {
    let (mut random, kind) = (Random::new(4), Kind::Linear);
    let g = random.matrix(&field(2), 10, 200);
    let (f, permutation) = random.copy_with_permutation(&g, kind);
    let [lean, paper] = strategies(kind).map(|options| {
        checked(true, [&g, &f], options, &mut informed_oracle([&g, &f], kind, &permutation)).stats()
    });
    assert!(8 * lean.oracle_calls() <= paper.oracle_calls(), "{lean:?} {paper:?}");
    assert!(100 * lean.total_columns() <= paper.total_columns(), "{lean:?} {paper:?}");
}

#[test]
fn at_half_rate_it_takes_no_more_calls_or_columns_than_the_paper() {
    let mut random = Random::new(6);
    for (field, kind) in fields_and_kinds(&[2, 3, 4, 127]) {
        for k in [4, 8, 16] {
            let g = random.matrix(&field, k, 2 * k);
            let (f, permutation) = random.copy_with_permutation(&g, kind);
            let [lean, paper] = strategies(kind).map(|options| {
                let mut oracle = informed_oracle([&g, &f], kind, &permutation);
                checked(true, [&g, &f], options, &mut oracle).stats()
            });
            assert!(lean.oracle_calls() <= paper.oracle_calls(), "{lean:?} {paper:?}");
            assert!(lean.total_columns() <= paper.total_columns(), "{lean:?} {paper:?}");
        }
    }
}

#[test]
fn no_query_is_longer_than_longest_query_says() {
    let mut random = Random::new(5);
    for (field, kind) in fields_and_kinds(&[2, 4, 9]) {
        for _ in 0..40 {
            // One heavy class makes the longest queries.
            let mut columns = columns(&small_code(&mut random, &field, 3, 7));
            columns.extend(vec![columns[0].clone(); random.below(4)]);
            let g = from_columns(&field, &columns);
            let (g, f) = (random.copy(&g, kind), random.copy(&g, kind));
            let oracle_kinds = KINDS
                .into_iter()
                .filter(|&other| (other == Kind::Permutation) == (kind == Kind::Permutation));
            for options in
                oracle_kinds.flat_map(|other| strategies(kind).map(|o| o.with_oracle_kind(other)))
            {
                let longest =
                    checked(true, [&g, &f], options, &mut backtrack()).stats().longest_query();
                let bound = options.longest_query(g.rows(), g.columns(), largest_class(&g, kind));
                assert!(longest <= bound, "{longest} > {bound}: {options:?} {g:?}");
            }
        }
    }
}

#[test]
fn longest_query_is_the_worst_case_over_all_class_sizes() {
    for (k, n) in (1..8).flat_map(|k| (1..40).map(move |n| (k, n))) {
        for (strategy, summand) in STRATEGIES.into_iter().flat_map(|s| [(s, false), (s, true)]) {
            let oracle_kind = if summand { Kind::Semilinear } else { Kind::Linear };
            let options =
                Options::new(Kind::Linear).with_strategy(strategy).with_oracle_kind(oracle_kind);
            let mut worst = 0;
            for m in 1..=n {
                let classes = n - m + 1;
                let pins = classes.min(2 * k - 1);
                let (appended, largest) = match strategy {
                    Strategy::Paper => ((1..=classes).map(|j| j * m).sum(), 2 * classes * m),
                    _ => ((1..=pins).map(|j| m + j - 1).sum::<usize>(), m + pins),
                };
                worst = worst.max(n + appended + if summand { 4 * largest + 10 } else { 0 });
                assert_eq!(options.longest_query(k, n, m), worst, "{options:?} {k} {n} {m}");
            }
        }
    }
}

#[test]
fn longest_query_saturates_at_once() {
    for options in strategies(Kind::Linear) {
        assert_eq!(options.longest_query(usize::MAX, usize::MAX, usize::MAX), usize::MAX);
        assert_eq!(options.longest_query(3, usize::MAX / 2, usize::MAX), usize::MAX);
        assert_eq!(options.longest_query(0, 0, 0), 0);
    }
}

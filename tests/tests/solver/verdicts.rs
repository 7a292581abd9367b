//! Verdicts and oracle answers against brute force and core's oracle, above all on near misses.

use crate::families::*;
use equicode_solver::{Kind, Matrix, Options, Reason, Solver, Strategy, Verdict};
use equicode_std::{Backtrack, Field, Isometry, Oracle, Query, solve_with};
use equicode_tests::{Arithmetic, KINDS, Random, brute, codes, field, from_columns, rows};
use std::collections::HashMap;

/// Every route gives the expected verdict, and the two oracles agree on every query.
fn check(g: &Matrix, f: &Matrix, kind: Kind, equivalent: bool) {
    let solver = Solver::new();
    let mut reports = vec![solver.solve_direct(g, f, kind).unwrap()];
    let mut oracle = solver.oracle();
    let mut both = |query: &Query| {
        let answer = oracle.decide(query);
        assert_eq!(answer, Backtrack::new(u64::MAX).decide(query), "{kind} {g:?} {f:?}");
        answer
    };
    let other = if kind == Kind::Linear { Kind::Semilinear } else { Kind::Linear };
    for strategy in [Strategy::Lean, Strategy::Paper] {
        for oracle_kind in [kind]
            .into_iter()
            .chain((kind != Kind::Permutation && g.field().degree() > 1).then_some(other))
        {
            let options = Options::new(kind).with_strategy(strategy).with_oracle_kind(oracle_kind);
            reports.push(solve_with(g, f, options, &mut both).unwrap());
        }
    }
    for report in reports {
        assert_eq!(
            matches!(report.verdict(), Verdict::Inequivalent(_)),
            !equivalent,
            "{kind} {g:?} {f:?}"
        );
        assert_eq!(
            report.certificate().is_some_and(|certificate| brute::is_certificate(
                g,
                f,
                kind,
                certificate
            )),
            equivalent
        );
    }
    assert_eq!(solver.key(g, kind) == solver.key(f, kind), equivalent);
}

#[test]
fn copies_and_codes_with_one_entry_changed() {
    let (mut random, mut counts) = (Random::new(7), [0; 2]);
    for round in 0..700 {
        let (field, kind) = (field(random.pick(&[2, 3, 4, 5, 8, 9])), random.pick(&KINDS));
        let (rows, length) = (1 + random.below(3), 2 + random.below(7));
        let g = if round % 2 == 0 {
            random.degenerate(&field, rows, length)
        } else {
            random.matrix(&field, rows, length)
        };
        let g = if round % 3 == 0 { random.coloured(&g, 2) } else { g };
        let changed = if round % 5 == 0 { g.clone() } else { random.near_miss(&g) };
        let f = random.copy(&changed, kind);
        let equivalent = brute::equivalent(&g, &f, kind);
        counts[usize::from(equivalent)] += 1;
        check(&g, &f, kind, equivalent);
        if round % 4 == 0 {
            check(&g.dual(), &f.dual(), kind, equivalent);
        }
    }
    assert!(counts.iter().all(|&count| count > 150), "{counts:?}");
}

#[test]
fn codes_with_the_same_weight_enumerator() {
    let mut random = Random::new(8);
    for (order, length, rank) in [(2, 10, 4), (3, 8, 3), (4, 7, 3), (7, 7, 3)] {
        let (field, mut seen, mut misses) = (field(order), HashMap::<Vec<usize>, Matrix>::new(), 0);
        let arithmetic = Arithmetic::of(&field);
        for _ in 0..150 {
            let code = random.matrix(&field, rank, length);
            let message = |number: u32| {
                (0..rank as u32).map(|place| number / order.pow(place) % order).collect::<Vec<_>>()
            };
            let weight = |number| {
                arithmetic
                    .combine(&message(number), &rows(&code), length)
                    .iter()
                    .filter(|&&x| x != 0)
                    .count()
            };
            let mut weights: Vec<usize> = (0..order.pow(rank as u32)).map(weight).collect();
            weights.sort_unstable();
            if let Some(earlier) = seen.insert(weights, code.clone()) {
                let equivalent = brute::equivalent(&earlier, &code, Kind::Linear);
                misses += usize::from(!equivalent);
                check(&earlier, &code, Kind::Linear, equivalent);
            }
        }
        assert!(misses > 0, "GF({order})");
    }
}

#[test]
fn summands_cannot_be_twisted_separately() {
    for order in [4, 8, 9, 16] {
        let field = field(order);
        // Four points with distinct multiplicities, whose cross-ratio no automorphism fixes.
        let marked = |least: usize| {
            let points =
                [[1, 0], [0, 1], [1, 1], [1, field.characteristic()]].into_iter().zip(least..);
            from_columns(
                &field,
                &points
                    .flat_map(|(point, copies)| vec![point.to_vec(); copies])
                    .collect::<Vec<_>>(),
            )
        };
        let twist = |code: &Matrix| {
            code.moved(&Isometry::new((0..code.columns()).collect(), vec![1; code.columns()], 1))
                .unwrap()
        };
        let (a, b) = (marked(1), marked(2));
        let g = direct_sum(&[&a, &b]);
        check(&g, &direct_sum(&[&twist(&b), &a]), Kind::Semilinear, false);
        check(&g, &direct_sum(&[&twist(&b), &twist(&a)]), Kind::Semilinear, true);
        check(&g, &direct_sum(&[&twist(&b), &twist(&a)]), Kind::Linear, false);
    }
}

#[test]
fn the_oracles_agree_on_very_symmetric_codes() {
    let (hamming, hexacode) = (codes::hamming(), codes::hexacode());
    let cases = [
        (codes::ternary_golay(), Kind::Linear),
        (codes::ternary_golay(), Kind::Permutation),
        (direct_sum(&[&hexacode, &hexacode]), Kind::Linear),
        (hexacode, Kind::Semilinear),
        (d_plus(6), Kind::Linear),
        (reed_muller(1, 4), Kind::Linear),
        (reed_solomon(8, 8, 3), Kind::Semilinear),
        (direct_sum(&[&hamming, &hamming.dual(), &hamming]), Kind::Linear),
        (quasi_cyclic(&mut Random::new(9), 3, 5, 3), Kind::Linear),
    ];
    for (code, kind) in cases {
        (0..3).for_each(|seed| {
            check(&code.scrambled(kind, seed), &code.scrambled(kind, seed + 10), kind, true)
        });
    }
}

#[test]
fn famous_near_misses_are_told_apart_with_a_reason() {
    let reason =
        |g: &Matrix, f: &Matrix| Solver::new().solve_direct(g, f, Kind::Linear).unwrap().verdict();
    let e8 = reed_muller(1, 3);
    assert_eq!(
        reason(&direct_sum(&[&e8, &e8]), &d_plus(8)),
        Verdict::Inequivalent(Reason::Summands)
    );
    assert_eq!(
        reason(&quadratic_residue(31), &reed_muller(2, 5)),
        Verdict::Inequivalent(Reason::CanonicalForms)
    );
    assert_eq!(reason(&e8, &codes::hamming()), Verdict::Inequivalent(Reason::Lengths));
    // Labelling the Reed–Muller code is out of reach, so only the hull can answer.
    let random = Matrix::random(&field(2), 256, 512, 1).unwrap();
    assert_eq!(reason(&reed_muller(4, 9), &random), Verdict::Inequivalent(Reason::Hulls));
}

//! Searches of one kind with an oracle of another.

use crate::support::{audited, backtrack, checked, expect, strategies};
use equicode_std::{
    Error, Kind, Matrix, OfKind, Oracle, Query, RuntimeField, Verdict, Workspace, solve_with,
};
use equicode_tests::{KINDS, Random, brute, field, matrix};

/// Decides only `kind`, whatever the query says.
fn only(kind: Kind) -> OfKind<impl Oracle<RuntimeField>> {
    OfKind::new(kind, move |query: &Query<'_>| {
        assert_eq!(query.kind(), kind);
        audited(query)
    })
}

/// Equivalent by a twist, and not without one.
fn semilinear_only() -> [Matrix; 2] {
    [2, 3].map(|x| matrix(4, &[[1, 0, 1, 1], [0, 1, 1, x]]).with_colours(vec![0, 1, 2, 3]).unwrap())
}

#[test]
fn linear_and_semilinear_oracles_stand_in_for_each_other() {
    // Modulo x² + 1 the root does not generate the units.
    let fields = [
        field(4),
        field(8),
        field(9),
        field(16),
        RuntimeField::with_modulus(3, &[1, 0, 1]).unwrap(),
    ];
    let mut random = Random::new(1);
    for field in fields {
        let mut outcomes = [0; 3];
        for round in 0..100 {
            let g = if round % 4 == 0 {
                random.degenerate(&field, 3, 6)
            } else {
                random.matrix(&field, 2, 7)
            };
            let g = random.coloured(&g, 1 + round % 3);
            let changed = if round % 5 == 0 { random.near_miss(&g) } else { g.clone() };
            let f = random.copy(&changed, Kind::Semilinear);
            let mut holds = 0;
            for (search, oracle) in
                [(Kind::Linear, Kind::Semilinear), (Kind::Semilinear, Kind::Linear)]
            {
                let equivalent = brute::equivalent(&g, &f, search);
                holds += usize::from(equivalent);
                for options in strategies(search) {
                    expect(equivalent, [&g, &f], options, &mut only(oracle));
                }
            }
            outcomes[holds] += 1;
        }
        assert!(
            outcomes.iter().all(|&count| count >= 3),
            "{field:?} has too few of some outcome: {outcomes:?}"
        );
    }
}

#[test]
fn the_summand_tells_a_code_from_its_twist() {
    let [g, f] = semilinear_only();
    for (search, equivalent) in [(Kind::Semilinear, true), (Kind::Linear, false)] {
        for oracle in [Kind::Linear, Kind::Semilinear] {
            expect(equivalent, [&g, &f], search.into(), &mut only(oracle));
        }
    }
}

#[test]
fn a_linear_oracle_is_asked_once_for_each_automorphism() {
    let [g, f] = [2, 6].map(|x| matrix(16, &[[1, 0, 1, 1], [0, 1, 1, x]]));
    assert!(!brute::equivalent(&g, &f, Kind::Semilinear));
    let report = checked(false, [&g, &f], Kind::Semilinear.into(), &mut only(Kind::Linear));
    assert_eq!(report.stats().oracle_calls(), 4);
}

#[test]
fn permutation_oracles_and_searches_mix_with_others_only_over_gf2() {
    let mut random = Random::new(2);
    for order in [2, 3, 4] {
        let g = random.degenerate(&field(order), 3, 6);
        for (search, oracle) in
            KINDS.into_iter().flat_map(|search| KINDS.map(|oracle| (search, oracle)))
        {
            let f = random.copy(&g, search);
            if order == 2 || (search == Kind::Permutation) == (oracle == Kind::Permutation) {
                expect(true, [&g, &f], search.into(), &mut only(oracle));
                continue;
            }
            let at_once = solve_with(&g, &f, search, &mut only(oracle));
            let started =
                Workspace::new().start(&g, &f, search).unwrap().run(&mut only(oracle), |_| {});
            for error in [at_once, started].map(Result::unwrap_err) {
                assert!(
                    matches!(error, Error::UnsupportedOracle { search: s, oracle: o, .. } if (s, o) == (search, oracle))
                );
                assert!(error.to_string().contains("not supported"));
            }
        }
    }
}

#[test]
fn a_started_reduction_adapts_to_its_oracle_until_the_first_answer() {
    let ([g, f], mut workspace) = (semilinear_only(), Workspace::new());
    for (search, oracle) in [(Kind::Linear, Kind::Semilinear), (Kind::Semilinear, Kind::Linear)] {
        for (phrased, asked) in [(search, oracle), (oracle, search)] {
            let options = strategies(search)[0].with_oracle_kind(phrased);
            let report =
                workspace.start(&g, &f, options).unwrap().run(&mut only(asked), |_| {}).unwrap();
            assert_eq!(report.verdict() == Verdict::Equivalent, search == Kind::Semilinear);
        }
    }
    let mut reduction = workspace.start(&g, &f, Kind::Semilinear).unwrap();
    reduction.answer(true).unwrap();
    assert_eq!(
        reduction.run(&mut OfKind::new(Kind::Linear, backtrack()), |_| {}),
        Err(Error::OutOfTurn)
    );
}

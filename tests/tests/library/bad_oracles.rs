//! Oracles that lie, fail or give up.

use crate::support::{backtrack, fields_and_kinds, small_code, strategies};
use equicode_std::{
    Backtrack, Error, Inconsistency, Kind, Matrix, Options, Oracle, Query, Reason, Verdict,
    Workspace, solve_with,
};
use equicode_tests::{Random, brute, codes, matrix};

/// Runs the search once for every possible sequence of answers. Returns how many were caught out.
fn try_all_answers(g: &Matrix, f: &Matrix, options: Options) -> usize {
    let (mut scripts, mut caught) = (vec![Vec::new()], 0);
    while let Some(script) = scripts.pop() {
        let mut given: Vec<bool> = Vec::new();
        let outcome = solve_with(g, f, options, &mut |_: &Query<'_>| {
            if given.len() >= script.len() {
                scripts.push([&given[..], &[false]].concat());
            }
            given.push(script.get(given.len()).copied().unwrap_or(true));
            Ok(given[given.len() - 1])
        });
        let sound = match &outcome {
            Err(error) => matches!(error, Error::InconsistentOracle(_)),
            Ok(report) => match (report.verdict(), report.certificate()) {
                (Verdict::Equivalent, Some(found)) => {
                    brute::is_certificate(g, f, options.kind(), found)
                }
                // Nothing can check an oracle that never says yes, and the verdict says whose word it is.
                (Verdict::Inequivalent(Reason::Oracle), None) => !given.contains(&true),
                (Verdict::Inequivalent(_), None) => !brute::equivalent(g, f, options.kind()),
                _ => false,
            },
        };
        assert!(sound, "{outcome:?} after {given:?}: {options:?} {g:?} {f:?}");
        caught += usize::from(outcome.is_err());
    }
    caught
}

#[test]
fn no_sequence_of_answers_gives_a_wrong_certificate_or_a_panic() {
    let (mut random, mut caught) = (Random::new(1), 0);
    for (field, kind) in fields_and_kinds(&[2, 3, 4, 9]) {
        for round in 0..24 {
            let g = small_code(&mut random, &field, 3, 6);
            let g = random.coloured(&g, 1 + round % 3 / 2);
            let changed = if round % 2 == 0 { random.near_miss(&g) } else { g.clone() };
            let f = random.copy(&changed, kind);
            let oracle_kind = match kind {
                Kind::Permutation => kind,
                _ => random.pick(&[Kind::Linear, Kind::Semilinear]),
            };
            for options in strategies(kind) {
                caught += try_all_answers(&g, &f, options.with_oracle_kind(oracle_kind));
            }
        }
    }
    assert!(caught > 1000, "only {caught} sequences were inconsistent");
}

#[test]
fn an_oracle_that_ignores_scalars_in_a_permutation_search_is_inconsistent() {
    let (g, f) = (matrix(5, &[[1, 1, 2, 2]]), matrix(5, &[[1, 1, 4, 4]]));
    let mut linear = |query: &Query<'_>| {
        let [left, right] = Matrix::from_query(query).unwrap();
        Ok(brute::equivalent(&left, &right, Kind::Linear))
    };
    for options in strategies(Kind::Permutation) {
        let error = solve_with(&g, &f, options, &mut linear).unwrap_err();
        assert_eq!(error, Error::InconsistentOracle(Inconsistency::NoCertificate));
        assert!(error.to_string().starts_with("inconsistent oracle"));
    }
}

#[test]
fn refusing_every_image_names_the_column_and_the_error_stays() {
    let (g, mut workspace) = (matrix(2, &[[0, 1, 0], [0, 0, 1]]), Workspace::new());
    let mut reduction = workspace.start(&g, &g, strategies(Kind::Linear)[1]).unwrap();
    reduction.answer(true).unwrap();
    reduction.answer(false).unwrap();
    let error = Error::InconsistentOracle(Inconsistency::NoImage(1));
    assert_eq!(reduction.answer(false), Err(error));
    assert!(reduction.query().is_none());
    assert_eq!(reduction.finish(), Err(error));
}

#[test]
fn an_oracle_may_fail_or_give_up_at_any_call() {
    let g = codes::hexacode();
    let f = Random::new(2).copy(&g, Kind::Linear);
    for options in strategies(Kind::Linear) {
        let calls = solve_with(&g, &f, options, &mut backtrack()).unwrap().stats().oracle_calls();
        for last in 1..=calls {
            let [failed, spent] = [Error::OracleFailed, Error::BudgetSpent].map(|error| {
                let mut call = 0;
                solve_with(&g, &f, options, &mut |query: &Query<'_>| {
                    call += 1;
                    if call < last { backtrack().decide(query) } else { Err(error) }
                })
            });
            assert_eq!(failed, Err(Error::OracleFailed));
            let spent = spent.unwrap();
            assert_eq!(
                (spent.verdict(), spent.certificate(), spent.stats().oracle_calls()),
                (Verdict::Unknown, None, last)
            );
        }
    }
}

#[test]
fn every_budget_short_of_the_need_gives_unknown() {
    let g = codes::hexacode();
    let (f, mut unlimited) = (Random::new(3).copy(&g, Kind::Semilinear), backtrack());
    let verdict =
        |oracle: &mut Backtrack| solve_with(&g, &f, Kind::Semilinear, oracle).unwrap().verdict();
    assert_eq!(verdict(&mut unlimited), Verdict::Equivalent);
    let needed = u64::MAX - unlimited.budget();
    for budget in 0..needed {
        assert_eq!(verdict(&mut Backtrack::new(budget)), Verdict::Unknown);
    }
    assert_eq!(verdict(&mut Backtrack::new(needed)), Verdict::Equivalent);
}

/// SageMath 9.5's `is_permutation_equivalent` says yes to this pair.
#[test]
fn a_yes_against_the_class_sizes_is_inconsistent() {
    let (g, f) = (matrix(5, &[[1, 1, 1, 1]]), matrix(5, &[[1, 1, 1, 2]]));
    for options in strategies(Kind::Permutation) {
        let outcome = |answer| {
            solve_with(&g, &f, options, &mut |_: &Query<'_>| answer).map(|report| report.verdict())
        };
        assert_eq!(outcome(Ok(true)), Err(Inconsistency::ClassSizes.into()));
        for answer in [Ok(false), Err(Error::BudgetSpent)] {
            assert_eq!(outcome(answer), Ok(Verdict::Inequivalent(Reason::ClassSizes)));
        }
    }
}

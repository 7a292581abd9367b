//! What several of these modules need.

use equicode_std::{
    Backtrack, Field, Kind, Matrix, Options, Oracle, Query, Report, RuntimeField, Strategy,
    Verdict, solve_with,
};
use equicode_tests::{Arithmetic, KINDS, Random, brute, columns, field};
use proptest::prelude::ProptestConfig;
use proptest::test_runner::RngSeed;

pub(crate) const STRATEGIES: [Strategy; 2] = [Strategy::Lean, Strategy::Paper];

/// The same cases in every run.
pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Each strategy for this kind.
pub(crate) fn strategies(kind: Kind) -> [Options; 2] {
    STRATEGIES.map(|strategy| Options::new(kind).with_strategy(strategy))
}

/// Each field with each kind.
pub(crate) fn fields_and_kinds(orders: &[u32]) -> impl Iterator<Item = (RuntimeField, Kind)> {
    orders.iter().flat_map(|&order| KINDS.map(|kind| (field(order), kind)))
}

/// A degenerate matrix with at most so many rows and columns.
pub(crate) fn small_code(
    random: &mut Random,
    field: &RuntimeField,
    rows: usize,
    columns: usize,
) -> Matrix {
    let (rows, columns) = (1 + random.below(rows), 1 + random.below(columns));
    random.degenerate(field, rows, columns)
}

pub(crate) fn backtrack() -> Backtrack {
    Backtrack::new(u64::MAX)
}

/// Solves, and checks the verdict and the certificate.
#[track_caller]
pub(crate) fn expect(
    equivalent: bool,
    codes: [&Matrix; 2],
    options: Options,
    oracle: &mut impl Oracle<RuntimeField>,
) {
    let _ = checked(equivalent, codes, options, oracle);
}

/// As [`expect`], and returns the report.
#[track_caller]
pub(crate) fn checked(
    equivalent: bool,
    [g, f]: [&Matrix; 2],
    options: Options,
    oracle: &mut impl Oracle<RuntimeField>,
) -> Report {
    let context = || format!("{options:?}\n{g:?}\n{f:?}");
    let report =
        solve_with(g, f, options, oracle).unwrap_or_else(|error| panic!("{error}: {}", context()));
    let right = match (report.verdict(), report.certificate()) {
        (Verdict::Equivalent, Some(found)) => {
            equivalent && brute::is_certificate(g, f, options.kind(), found)
        }
        (Verdict::Inequivalent(_), None) => !equivalent,
        _ => false,
    };
    assert!(right, "{report:?}: {}", context());
    report
}

/// Core's oracle, with the shape of each query and each answer checked by brute force.
pub(crate) fn audited(query: &Query<'_>) -> Result<bool, equicode_std::Error> {
    let sides = Matrix::from_query(query).unwrap();
    for side in &sides {
        assert_eq!((side.rows(), side.columns()), (query.rows(), query.columns()));
        assert_eq!(brute::rank(side), query.rows());
        assert!(columns(side).iter().all(|column| column.iter().any(|&entry| entry != 0)));
        assert!(side.entries().iter().all(|&entry| entry < query.field().order()));
    }
    let answer = backtrack().decide(query);
    assert_eq!(answer, brute::oracle(query), "{} {sides:?}", query.kind());
    answer
}

/// For each column its class, or `None` for a zero column.
pub(crate) fn points(code: &Matrix, kind: Kind) -> Vec<Option<Vec<u32>>> {
    let arithmetic = Arithmetic::of(code.field());
    let point =
        |column: &Vec<u32>| column.iter().any(|&x| x != 0).then(|| arithmetic.point(column, kind));
    columns(code).iter().map(point).collect()
}

/// The paper's m.
pub(crate) fn largest_class(code: &Matrix, kind: Kind) -> usize {
    let points: Vec<_> = points(code, kind).into_iter().flatten().collect();
    points
        .iter()
        .map(|point| points.iter().filter(|other| *other == point).count())
        .max()
        .unwrap_or(0)
}

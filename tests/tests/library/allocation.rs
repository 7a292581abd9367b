//! Core allocates nothing.

use allocation_counter::measure;
use equicode_core::{
    Backtrack, Certificate, ExtensionField, Kind, Matrix, Options, Oracle, Query, QueryBuffer,
    Verdict, Verifier, Workspace, diagonal_equivalence,
};

type Gf9 = ExtensionField<3, 2>;

#[test]
fn the_counter_sees_an_allocation() {
    assert_eq!(measure(|| drop(std::hint::black_box(Box::new(1)))).count_total, 1);
}

#[test]
fn core_allocates_nothing() {
    let g = Matrix::<Gf9, 3, 7>::new([
        [1, 0, 1, 1, 0, 1, 1],
        [0, 1, 1, 3, 0, 3, 7],
        [1, 0, 1, 1, 0, 1, 1],
    ]);
    let f = Matrix::new(g.as_rows().map(|mut row| {
        row.reverse();
        row
    }));
    let (g_colours, f_colours) = ([0, 0, 0, 0, 0, 0, 1], [1, 0, 0, 0, 0, 0, 0]);
    let allocations = measure(|| {
        assert!(diagonal_equivalence(&g, &g).unwrap().is_some());
        let (g, f) = (g.with_colours(&g_colours), f.with_colours(&f_colours));
        let (mut workspace, mut certificate) = (Workspace::new(), Certificate::new());
        let (mut backtrack, mut buffer) =
            (Backtrack::<Gf9, 6, 12>::new(u64::MAX), QueryBuffer::<Gf9, 6, 600>::new());
        let mut oracle =
            |query: &Query<'_, Gf9>| buffer.fill(query).and_then(|()| backtrack.decide(query));
        for (kind, oracle_kind) in [
            (Kind::Permutation, Kind::Permutation),
            (Kind::Linear, Kind::Semilinear),
            (Kind::Semilinear, Kind::Linear),
            (Kind::Semilinear, Kind::Semilinear),
        ] {
            for strategy in crate::support::STRATEGIES {
                let options =
                    Options::new(kind).with_strategy(strategy).with_oracle_kind(oracle_kind);
                let report = workspace.solve(g, f, options, &mut oracle, &mut certificate).unwrap();
                assert_eq!(report.verdict(), Verdict::Equivalent);
                workspace.lift(g, f, kind, &[6, 5, 4, 3, 2, 1, 0], &mut certificate).unwrap();
                Verifier::new().verify(g, f, kind, &certificate).unwrap();
            }
        }
    });
    assert_eq!(allocations.count_total, 0);
}

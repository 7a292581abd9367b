//! The fixed-size types ask the same questions as the adapter's, and give the same results.

use crate::support::{backtrack, seeded, strategies};
use equicode_core::{
    self as fixed, Element, ExtensionField, FixedField, PrimeField, QueryBuffer, Shape, Sizes,
};
use equicode_std::{Kind, Matrix, Oracle, Workspace};
use equicode_tests::{KINDS, Random, columns, field};
use proptest::prelude::*;
use proptest::sample::select;

fn to_fixed<F: FixedField, const K: usize, const N: usize>(
    matrix: &Matrix,
) -> (fixed::Matrix<F, K, N>, [u32; N]) {
    let rows = std::array::from_fn(|row| {
        std::array::from_fn(|column| Element::truncate(matrix.row(row)[column]))
    });
    (fixed::Matrix::new(rows), matrix.colours().unwrap().try_into().unwrap())
}

fn widened<E: Element>(entries: &[E]) -> Vec<u32> {
    entries.iter().map(|&entry| entry.into()).collect()
}

/// Steps both state machines side by side. The oracle has room for the cross-ratio summand.
fn compare<F: FixedField, const K: usize, const N: usize>(kind: Kind, seed: u64)
where
    Shape<K, N>: Sizes<F::Element>,
    Shape<6, 12>: Sizes<F::Element>,
{
    let mut random = Random::new(seed);
    let g = random.degenerate(&field(F::FIELD.order()), K, N);
    let colours = random.pick(&[1, 1, 2]);
    let g = random.coloured(&g, colours);
    let changed = if random.below(4) == 0 { random.near_miss(&g) } else { g.clone() };
    let f = random.copy(&changed, kind);
    let oracle_kind = if kind == Kind::Permutation { kind } else { random.pick(&KINDS[1..]) };
    let options = random.pick(&strategies(kind)).with_oracle_kind(oracle_kind);

    let [(fixed_g, g_colours), (fixed_f, f_colours)] = [&g, &f].map(to_fixed::<F, K, N>);
    let (fixed_g, fixed_f) = (fixed_g.with_colours(&g_colours), fixed_f.with_colours(&f_colours));
    let (mut fixed_workspace, mut workspace) = (fixed::Workspace::new(), Workspace::new());
    let mut fixed_reduction = fixed_workspace.start(fixed_g, fixed_f, options).unwrap();
    let mut reduction = workspace.start(&g, &f, options).unwrap();
    let (mut fixed_oracle, mut oracle) = (fixed::Backtrack::<F, 6, 12>::new(u64::MAX), backtrack());
    let mut buffer = QueryBuffer::<F, 6, 600>::new();
    while let Some(query) = reduction.query() {
        let fixed_query = fixed_reduction.query().unwrap();
        buffer.fill(&fixed_query).unwrap();
        for (written, side) in
            [buffer.left(), buffer.right()].into_iter().zip(Matrix::from_query(&query).unwrap())
        {
            let mut expected = columns(&side);
            expected.iter_mut().for_each(|column| column.resize(6, 0));
            assert_eq!(written.iter().map(|column| widened(column)).collect::<Vec<_>>(), expected);
        }
        let answer = oracle.decide(&query).unwrap();
        assert_eq!(fixed_oracle.decide(&fixed_query), Ok(answer));
        assert_eq!(fixed_oracle.budget(), oracle.budget());
        let [left, right] =
            [buffer.left(), buffer.right()].map(|side| side.iter().map(|&column| (column, 1)));
        let from_columns =
            fixed::Backtrack::<F, 6, 12>::new(u64::MAX).decide_columns(query.kind(), left, right);
        assert_eq!(from_columns, Ok(answer));
        assert_eq!(fixed_reduction.answer(answer), reduction.answer(answer));
    }

    let mut certificate = fixed::Certificate::<F, K, N>::new();
    let (fixed_report, report) =
        (fixed_reduction.finish(&mut certificate).unwrap(), reduction.finish().unwrap());
    assert_eq!((fixed_report.verdict(), fixed_report.stats()), (report.verdict(), report.stats()));
    if let Some(expected) = report.certificate() {
        assert!(
            certificate.basis_change().iter().map(|row| widened(row)).eq(expected.basis_change())
        );
        assert_eq!(certificate.permutation(), expected.permutation());
        assert_eq!(widened(certificate.diagonal()), expected.diagonal());
        assert_eq!(certificate.frobenius(), expected.frobenius());
        assert_eq!(fixed::Verifier::new().verify(fixed_g, fixed_f, kind, &certificate), Ok(()));
        let mut lifted = fixed::Certificate::new();
        assert_eq!(
            fixed_workspace.lift(fixed_g, fixed_f, kind, certificate.permutation(), &mut lifted),
            Ok(())
        );
        assert_eq!(lifted, certificate);
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn queries_and_results_are_identical(kind in select(&KINDS[..]), seed: u64) {
        compare::<PrimeField<2>, 4, 8>(kind, seed);
        compare::<PrimeField<65521, u16>, 3, 7>(kind, seed);
        compare::<ExtensionField<3, 2>, 3, 8>(kind, seed);
        // Scratch is tightest for these shapes.
        compare::<ExtensionField<3, 2>, 1, 1>(kind, seed);
        compare::<ExtensionField<3, 2>, 4, 2>(kind, seed);
    }
}

//! Verifying, lifting and diagonal equivalence on their own.

use crate::support::{fields_and_kinds, seeded, small_code};
use equicode_std::{
    Certificate, Error, Field, Flaw, Isometry, Kind, Matrix, diagonal_equivalence, lift, verify,
};
use equicode_tests::{Arithmetic, KINDS, Random, brute, field, matrix, rows};
use proptest::prelude::*;
use proptest::sample::select;

fn certificate(
    change: &[impl AsRef<[u32]>],
    permutation: &[usize],
    diagonal: &[u32],
    frobenius: u32,
) -> Certificate {
    let isometry = Isometry::new(permutation.to_vec(), diagonal.to_vec(), frobenius);
    Certificate::new(change.iter().map(|row| row.as_ref().to_vec()).collect(), isometry).unwrap()
}

/// Changes one part, perhaps to a value out of range.
fn tampered(valid: &Certificate, order: u32, random: &mut Random) -> Certificate {
    let mut change: Vec<Vec<u32>> = valid.basis_change().map(<[u32]>::to_vec).collect();
    let (mut permutation, mut diagonal) = (valid.permutation().to_vec(), valid.diagonal().to_vec());
    let (length, mut frobenius) = (permutation.len(), valid.frobenius());
    let (place, row, inside) =
        (random.below(length), random.below(change.len()), random.vector(order, 1)[0]);
    let value = random.pick(&[inside, inside, 0, order, u32::MAX]);
    match random.below(9) {
        0 => permutation.swap(place, random.below(length)),
        1 => permutation[place] = value as usize,
        2 => permutation.truncate(place),
        3 => diagonal[place] = value,
        4 => diagonal.push(1),
        5 => frobenius = value,
        6 => change.truncate(row),
        7 => change[row] = change[0].clone(),
        _ => {
            let column = random.below(change[row].len());
            change[row][column] = value;
        }
    }
    certificate(&change, &permutation, &diagonal, frobenius)
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_tampered_certificate_passes_only_if_it_is_still_right(
        order in select(&[2, 3, 4, 8, 9, 251][..]),
        kind in select(&KINDS[..]),
        spare_rows in 0..2usize,
        seed: u64,
    ) {
        let mut random = Random::new(seed);
        let g = small_code(&mut random, &field(order), 4, 8);
        let g = random.coloured(&g, 2);
        let (f, permutation) = random.copy_with_permutation(&g, kind);
        let f = random.regenerated(&f, f.rows() + spare_rows);
        let valid = lift(&g, &f, kind, &permutation).unwrap();
        prop_assert!(brute::is_certificate(&g, &f, kind, &valid));
        prop_assert_eq!(verify(&g, &f, kind, &valid), Ok(()));
        for _ in 0..20 {
            let (changed, claimed) = (tampered(&valid, order, &mut random), random.pick(&KINDS));
            let outcome = verify(&g, &f, claimed, &changed);
            prop_assert!(matches!(outcome, Ok(()) | Err(Error::InvalidCertificate(_))));
            prop_assert_eq!(outcome.is_ok(), brute::is_certificate(&g, &f, claimed, &changed), "{:?}", changed);
        }
    }
}

#[test]
fn each_flaw_is_named() {
    let g = matrix(4, &[[1, 2, 0], [0, 0, 0]]);
    let identity = [[1, 0], [0, 1]];
    let check = |kind, certificate| verify(&g, &g, kind, &certificate);
    assert_eq!(check(Kind::Permutation, certificate(&identity, &[0, 1, 2], &[1, 1, 1], 0)), Ok(()));
    for (kind, certificate, flaw) in [
        (Kind::Linear, certificate(&[[1]], &[0, 1, 2], &[1, 1, 1], 0), Flaw::Shape),
        (Kind::Linear, certificate(&identity, &[0, 1, 1], &[1, 1, 1], 0), Flaw::Permutation(2)),
        (Kind::Linear, certificate(&identity, &[0, 1, 2], &[1, 1, 0], 0), Flaw::Diagonal(2)),
        (Kind::Permutation, certificate(&identity, &[0, 1, 2], &[1, 1, 2], 0), Flaw::Diagonal(2)),
        (Kind::Linear, certificate(&identity, &[0, 1, 2], &[1, 3, 1], 1), Flaw::Frobenius),
        (Kind::Semilinear, certificate(&identity, &[0, 1, 2], &[1, 1, 1], 2), Flaw::Frobenius),
        (Kind::Linear, certificate(&[[1, 4], [0, 1]], &[0, 1, 2], &[1, 1, 1], 0), Flaw::BasisEntry),
        (Kind::Linear, certificate(&[[1, 0], [0, 0]], &[0, 1, 2], &[1, 1, 1], 0), Flaw::Singular),
    ] {
        assert_eq!(check(kind, certificate), Err(flaw.into()));
    }
    let mismatch = check(Kind::Linear, certificate(&identity, &[0, 1, 2], &[1, 2, 1], 0));
    assert!(matches!(
        mismatch,
        Err(Error::InvalidCertificate(Flaw::Mismatch { row: 0, column: 1, .. }))
    ));
    let recoloured = g.clone().with_colours(vec![0, 1, 0]).unwrap();
    let plain = certificate(&identity, &[0, 1, 2], &[1, 1, 1], 0);
    assert_eq!(verify(&g, &recoloured, Kind::Linear, &plain), Err(Flaw::Colour(1).into()));
}

#[test]
fn a_projection_onto_a_subcode_is_no_certificate() {
    let (g, f) = (matrix(2, &[[1, 0], [0, 1]]), matrix(2, &[[1, 0]]));
    assert_eq!(
        verify(&g, &f, Kind::Linear, &certificate(&[[1, 0]], &[0, 1], &[1, 1], 0)),
        Err(Flaw::Singular.into())
    );
    assert_eq!(lift(&g, &f, Kind::Linear, &[0, 1]), Err(Error::NoLift));
}

#[test]
fn exactly_the_permutations_of_equivalences_lift() {
    let (mut random, mut outcomes) = (Random::new(1), [0; 2]);
    for (field, kind) in fields_and_kinds(&[2, 3, 4, 8]) {
        for _ in 0..150 {
            let g = small_code(&mut random, &field, 3, 5);
            let (f, permutation) =
                (random.copy(&g, Kind::Semilinear), random.permutation(g.columns()));
            // Distinct colours leave brute force only this permutation.
            let pinned_g = g
                .clone()
                .with_colours(permutation.iter().map(|&place| place as u32).collect())
                .unwrap();
            let pinned_f = f.clone().with_colours((0..f.columns() as u32).collect()).unwrap();
            let exists = brute::equivalent(&pinned_g, &pinned_f, kind);
            let lifted = lift(&g, &f, kind, &permutation).map(|found| {
                found.permutation() == permutation && brute::is_certificate(&g, &f, kind, &found)
            });
            assert_eq!(
                lifted,
                exists.then_some(true).ok_or(Error::NoLift),
                "{g:?} {f:?} {permutation:?}"
            );
            outcomes[usize::from(exists)] += 1;
        }
    }
    assert!(outcomes.iter().all(|&count| count > 300), "{outcomes:?}");
}

/// `X · A · Y`, row after row.
fn scaled(a: &Matrix, x: &[u32], y: &[u32]) -> Vec<u32> {
    let arithmetic = Arithmetic::of(a.field());
    let rows = rows(a)
        .into_iter()
        .zip(x)
        .flat_map(|(row, &x)| arithmetic.scaled(&row, x).into_iter().zip(y));
    rows.map(|(entry, &y)| arithmetic.mul(entry, y)).collect()
}

#[test]
fn diagonal_equivalence_agrees_with_trying_all_scalars() {
    for (order, height, width) in [(3, 2, 3), (3, 3, 2), (4, 2, 2)] {
        let field = field(order);
        let tuples = |base: u32, length: usize, least: u32| {
            let digits = move |number: u32| {
                (0..length as u32).map(|i| least + number / base.pow(i) % base).collect()
            };
            (0..base.pow(length as u32)).map(digits).collect::<Vec<Vec<u32>>>()
        };
        let all = tuples(order, height * width, 0)
            .into_iter()
            .map(|entries| Matrix::new(&field, height, width, entries));
        let all: Vec<Matrix> = all.map(Result::unwrap).collect();
        for a in &all {
            let scalars = tuples(field.order() - 1, height + width, 1);
            let orbit: Vec<_> =
                scalars.iter().map(|xy| scaled(a, &xy[..height], &xy[height..])).collect();
            for b in &all {
                let found = diagonal_equivalence(a, b).unwrap();
                assert_eq!(
                    found.is_some(),
                    orbit.iter().any(|entries| entries == b.entries()),
                    "{a:?} {b:?}"
                );
                if let Some(scaling) = found {
                    assert!(!scaling.rows().contains(&0) && !scaling.columns().contains(&0));
                    assert_eq!(scaled(a, scaling.rows(), scaling.columns()), b.entries());
                }
            }
        }
    }
    assert_eq!(diagonal_equivalence(&matrix(3, &[[1, 1]]), &matrix(3, &[[1], [1]])), Ok(None));
}

//! Automorphism groups and classification.

use crate::families::*;
use crate::schreier_sims::generated_order;
use equicode_solver::{Group, Kind, Matrix, Solver};
use equicode_tests::{KINDS, Random, brute, codes, field, matrix};

/// Checks that the generators fix the code and generate a group of the stated order.
fn checked_group(code: &Matrix, kind: Kind) -> Group {
    let group = Solver::new().automorphism_group(code, kind).unwrap();
    for generator in group.generators() {
        let moved = code.moved(generator).unwrap();
        assert_eq!(
            (brute::echelon_form(&moved), moved.colours()),
            (brute::echelon_form(code), code.colours())
        );
        assert!(kind == Kind::Semilinear || generator.frobenius() == 0);
        assert!(
            kind != Kind::Permutation || generator.diagonal().iter().all(|&scalar| scalar == 1)
        );
    }
    let generated = generated_order(code.field(), code.columns(), group.generators());
    assert_eq!(group.order().to_u128(), Some(generated), "{kind} {code:?}");
    group
}

#[test]
fn published_orders() {
    let pentagons = (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]);
    let golay = codes::golay();
    let cases = [
        (codes::hamming(), Kind::Linear, 168),
        (golay.clone(), Kind::Linear, 244_823_040),
        (codes::ternary_golay(), Kind::Linear, 190_080),
        (codes::hexacode(), Kind::Linear, 1080),
        (codes::hexacode(), Kind::Semilinear, 2160),
        (bch(6, 3), Kind::Linear, 10_584),
        // PSL(2, p).
        (quadratic_residue(31), Kind::Linear, 14_880),
        (quadratic_residue(47), Kind::Linear, 51_888),
        // AGL(6, 2).
        (reed_muller(2, 6), Kind::Linear, 1_290_157_424_640),
        // AΓL(1, 16) and the scalars.
        (reed_solomon(16, 16, 4), Kind::Semilinear, 14_400),
        (reed_solomon(11, 11, 5), Kind::Linear, 1100),
        (cuts(10, &pentagons.collect::<Vec<_>>()), Kind::Linear, 120),
        // 2¹¹ · 12!.
        (d_plus(12), Kind::Linear, 980_995_276_800),
        (direct_sum(&[&golay, &golay]), Kind::Linear, 2 * 244_823_040u128.pow(2)),
    ];
    for (code, kind, order) in cases {
        let group = checked_group(&Random::new(1).copy(&code, kind), kind);
        assert_eq!(group.order().to_u128(), Some(order));
        assert_eq!(group.orbits(), [(0..code.columns()).collect::<Vec<_>>()]);
    }
}

#[test]
fn orders_agree_with_brute_force() {
    let mut random = Random::new(2);
    for _ in 0..600 {
        let (field, kind) = (field(random.pick(&[2, 3, 4, 5, 8, 9])), random.pick(&KINDS));
        let (rows, length) = (1 + random.below(3), 1 + random.below(8));
        let code = if random.below(2) == 0 {
            random.degenerate(&field, rows, length)
        } else {
            random.matrix(&field, rows, length)
        };
        let code = if random.below(3) == 0 { random.coloured(&code, 2) } else { code };
        assert_eq!(
            checked_group(&code, kind).order().to_u128(),
            Some(brute::group_order(&code, kind)),
            "{kind} {code:?}"
        );
        // Passing to the dual merges other classes, and must not change the order.
        assert_eq!(
            checked_group(&code.dual(), kind).order().to_u128(),
            Some(brute::group_order(&code, kind)),
            "{kind} {code:?}"
        );
    }
}

/// The solver labels these by their lines, and brute force knows nothing of that.
#[test]
fn orders_of_reed_solomon_codes_agree_with_brute_force() {
    for (order, length) in [(7, 6), (7, 7), (8, 6), (8, 7), (8, 8), (9, 6), (9, 7), (11, 7)] {
        for kind in KINDS {
            let code = reed_solomon(order, length, 3).scrambled(kind, 1);
            let expected = brute::group_order(&code, kind);
            assert_eq!(checked_group(&code, kind).order().to_u128(), Some(expected));
        }
    }
}

#[test]
fn colours_cut_the_group_down_to_a_stabiliser() {
    // M₂₄ is 5-transitive, and M₂₂ fixes two points.
    let colours = (0..24).map(|column| if column < 2 { column + 1 } else { 0 }).collect();
    let group = checked_group(&codes::golay().with_colours(colours).unwrap(), Kind::Linear);
    assert_eq!(group.order().to_u128(), Some(443_520));
    assert_eq!(group.orbits().iter().map(Vec::len).collect::<Vec<_>>(), [1, 1, 22]);
}

#[test]
fn orders_beyond_128_bits_are_exact() {
    let group =
        Solver::new().automorphism_group(&matrix(2, &[[1; 40]]).dual(), Kind::Linear).unwrap();
    assert_eq!(group.order().to_string(), "815915283247897734345611269596115894272000000000");
    assert_eq!((group.order().to_u128(), group.generators().len()), (None, 2));
}

#[test]
fn the_mass_formula_holds_over_all_small_codes() {
    for (order, length, rank) in
        [(2, 6, 3), (2, 7, 4), (3, 5, 3), (4, 5, 2), (5, 4, 2), (8, 4, 2), (9, 3, 2)]
    {
        let (field, kinds) = (field(order), &KINDS[usize::from(order == 2) * 2..]);
        let all = codes::all(&field, length, rank);
        for &kind in kinds {
            let mut firsts = Vec::new();
            let classes = Solver::new()
                .classify(all.iter().cloned(), kind, |code| firsts.push(code.clone()))
                .unwrap();
            for (class, first) in classes.iter().zip(&firsts) {
                assert_eq!(
                    class.members().len() as u128 * class.order().to_u128().unwrap(),
                    codes::isometries(&field, length, kind)
                );
                assert_eq!(*first, all[class.members()[0]]);
            }
            assert_eq!(
                (firsts.len(), classes.iter().map(|class| class.members().len()).sum()),
                (classes.len(), all.len())
            );
        }
    }
}

#[test]
fn classes_agree_with_brute_force() {
    for (order, length, rank) in [(2, 5, 2), (3, 4, 2), (4, 4, 2)] {
        let all = codes::all(&field(order), length, rank);
        for kind in KINDS {
            let classes = Solver::new().classify(all.iter().cloned(), kind, |_| {}).unwrap();
            assert_eq!(
                classes.iter().map(|class| class.members().to_vec()).collect::<Vec<_>>(),
                codes::classes(&all, kind)
            );
        }
    }
}

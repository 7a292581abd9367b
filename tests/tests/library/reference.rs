//! The brute force itself, against published numbers.

use equicode_std::Kind;
use equicode_tests::{KINDS, Random, brute, codes, field, matrix};

#[test]
fn group_orders_are_the_published_ones() {
    assert_eq!(brute::group_order(&codes::hamming(), Kind::Permutation), 168);
    assert_eq!(brute::group_order(&matrix(3, &[[1, 0, 1, 1], [0, 1, 1, 2]]), Kind::Linear), 48);
    assert_eq!(brute::group_order(&codes::hexacode(), Kind::Linear), 1080);
    assert_eq!(brute::group_order(&codes::hexacode(), Kind::Semilinear), 2160);
}

#[test]
fn every_isometry_fixes_the_zero_code_unless_it_moves_a_colour() {
    let zero = matrix(4, &[[0; 3]]);
    let coloured = zero.clone().with_colours(vec![5, 1, 5]).unwrap();
    for kind in KINDS {
        let all = codes::isometries(zero.field(), 3, kind);
        assert_eq!(brute::group_order(&zero, kind), all);
        assert_eq!(brute::group_order(&coloured, kind), all / 3);
    }
}

#[test]
fn each_class_is_as_large_as_its_group_is_small() {
    // The last number is the Gaussian binomial.
    for (q, n, k, count) in [(2, 6, 3, 1395), (3, 4, 2, 130), (4, 4, 2, 357), (5, 3, 1, 31)] {
        let all = codes::all(&field(q), n, k);
        assert_eq!(all.len(), count);
        for kind in KINDS {
            for class in codes::classes(&all, kind) {
                let order = brute::group_order(&all[class[0]], kind);
                assert_eq!(order * class.len() as u128, codes::isometries(&field(q), n, kind));
            }
        }
    }
}

#[test]
fn planted_copies_are_equivalent() {
    let mut random = Random::new(1);
    for (q, kind) in [2, 3, 4, 9].into_iter().flat_map(|q| KINDS.map(|kind| (q, kind))) {
        let code = random.degenerate(&field(q), 3, 7);
        let code = random.coloured(&code, 2);
        assert!(brute::equivalent(&code, &random.copy(&code, kind), kind), "{code:?}");
    }
}

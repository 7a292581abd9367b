//! Canonical forms are invariant, idempotent and certified.

use crate::families::*;
use equicode_solver::{Kind, Matrix, Solver};
use equicode_tests::{KINDS, Random, brute, codes, field, matrix};

fn check(code: &Matrix, kind: Kind, seed: u64) {
    let solver = Solver::new();
    let form = solver.canonical_form(code, kind).unwrap();
    for other in [code.scrambled(kind, seed), code.scrambled(kind, seed + 1), form.matrix().clone()]
    {
        let again = solver.canonical_form(&other, kind).unwrap();
        assert_eq!((again.key(), again.matrix()), (form.key(), form.matrix()), "{kind} {code:?}");
    }
    assert_eq!(solver.key(code, kind), Ok(form.key()));
    if code.entries().len() < 2000 {
        assert!(brute::is_certificate(code, form.matrix(), kind, form.certificate()));
    }
}

#[test]
fn of_random_and_degenerate_codes() {
    let mut random = Random::new(3);
    for seed in 0..1200 {
        let field =
            field(random.pick(&[2, 2, 3, 4, 5, 7, 8, 9, 16, 27, 127, 256, 65521, 4_294_967_291]));
        let (rows, length) = (1 + random.below(6), 1 + random.below(12));
        let code = if seed % 2 == 0 {
            random.degenerate(&field, rows, length)
        } else {
            random.matrix(&field, rows, length)
        };
        let code = if seed % 3 == 0 { random.coloured(&code, 3) } else { code };
        check(&code, random.pick(&KINDS), seed);
    }
}

#[test]
fn of_quasi_cyclic_codes() {
    let mut random = Random::new(4);
    for seed in 0..150 {
        let (order, size, blocks) =
            (random.pick(&[2, 2, 3, 4, 5, 9]), 3 + random.below(7), 2 + random.below(3));
        check(&quasi_cyclic(&mut random, order, size, blocks), random.pick(&KINDS), seed);
    }
}

#[test]
fn of_algebraic_codes() {
    let hexacode = codes::hexacode();
    let sum = direct_sum(&[&hexacode, &reed_solomon(4, 4, 2), &hexacode]);
    for code in [reed_muller(2, 7), reed_muller(1, 6), quadratic_residue(71), bch(7, 2), d_plus(20)]
    {
        check(&code, Kind::Linear, 1);
    }
    for code in [reed_solomon(16, 15, 7), reed_solomon(27, 20, 4), reed_solomon(64, 30, 5), sum] {
        KINDS.into_iter().for_each(|kind| check(&code, kind, 2));
    }
}

#[test]
fn of_long_codes_with_each_small_hull() {
    let mut random = Random::new(5);
    for hull in [0, 1, 2, 3, 5, 8, 12] {
        check(&with_hull(&mut random, 200, 100, hull), Kind::Linear, 1);
    }
    // A third or so of these have a hull by chance.
    for seed in 0..6 {
        for (order, kind) in [(3, Kind::Linear), (4, Kind::Semilinear), (5, Kind::Permutation)] {
            check(&Matrix::random(&field(order), 60, 120, seed).unwrap(), kind, seed);
        }
    }
}

#[test]
fn of_codes_that_need_light_words_or_schur_squares() {
    for (order, length, rank) in [(5, 30, 15), (31, 18, 9), (127, 40, 4), (5, 120, 12)] {
        check(&Matrix::random(&field(order), rank, length, 1).unwrap(), Kind::Linear, 1);
    }
    check(&with_hull(&mut Random::new(6), 64, 32, 32), Kind::Linear, 1);
}

#[test]
fn of_codes_whose_points_are_in_general_position() {
    for (order, length, rank) in [(65521, 120, 2), (4_294_967_291, 30, 3), (65536, 12, 5)] {
        check(&Matrix::random(&field(order), rank, length, 1).unwrap(), Kind::Semilinear, 1);
    }
    check(&reed_solomon(32, 32, 6), Kind::Semilinear, 1);
}

#[test]
fn of_designs_with_a_few_coloured_points() {
    for (code, marked) in
        [(quadratic_residue(47), 3), (quadratic_residue(31), 1), (codes::golay(), 2)]
    {
        let colours = (0..code.columns()).map(|column| u32::from(column < marked)).collect();
        check(&code.with_colours(colours).unwrap(), Kind::Linear, 1);
    }
}

#[test]
fn keys_cover_the_field_the_kind_and_the_colours_but_not_zero_rows() {
    let key = |code: &Matrix, kind| Solver::new().key(code, kind).unwrap();
    let code = matrix(3, &[[1, 1, 0]]);
    assert_eq!(key(&code, Kind::Linear), key(&matrix(3, &[[0, 0, 0], [2, 0, 1]]), Kind::Linear));
    assert_ne!(key(&code, Kind::Linear), key(&code, Kind::Permutation));
    assert_ne!(key(&code, Kind::Linear), key(&matrix(5, &[[1, 1, 0]]), Kind::Linear));
    assert_ne!(
        key(&code, Kind::Linear),
        key(&code.clone().with_colours(vec![0, 0, 1]).unwrap(), Kind::Linear)
    );
}

#[test]
fn results_do_not_depend_on_the_number_of_threads() {
    let many: Vec<Matrix> =
        (0..3000).map(|seed| Matrix::random(&field(2), 5, 10, seed).unwrap()).collect();
    let hard = [quadratic_residue(79), Matrix::random(&field(127), 11, 22, 1).unwrap()];
    let results = [1, 2, 5].map(|threads| {
        let (pool, solver) =
            (rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap(), Solver::new());
        pool.install(|| {
            let mut keys = Vec::new();
            solver.keys(many.iter().cloned(), Kind::Linear, |key| keys.push(key)).unwrap();
            let classes = solver.classify(many.iter().cloned(), Kind::Linear, |_| {}).unwrap();
            assert!(
                classes
                    .iter()
                    .all(|class| class.members().iter().all(|&member| keys[member] == class.key()))
            );
            let forms =
                hard.each_ref().map(|code| solver.canonical_form(code, Kind::Linear).unwrap());
            (classes, forms, solver.automorphism_group(&hard[0], Kind::Linear).unwrap())
        })
    });
    assert!(results[0] == results[1] && results[0] == results[2]);
}

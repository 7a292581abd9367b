//! Each bad input gets its own error.

use equicode_core::{self as fixed, PrimeField, QueryBuffer};
use equicode_std::{
    Certificate, Error, Flaw, Isometry, Kind, Matrix, RuntimeField, Strategy, Workspace,
    diagonal_equivalence, lift, solve, verify,
};
use equicode_tests::{field, matrix};

type Gf5 = PrimeField<5>;

const LINE: fixed::Matrix<Gf5, 2, 6> = fixed::Matrix::new([[1, 0, 1, 1, 1, 1], [0, 1, 1, 2, 3, 4]]);

#[track_caller]
fn message<T>(outcome: Result<T, Error>) -> String {
    outcome.err().expect("an error").to_string()
}

#[test]
fn orders_and_moduli() {
    assert_eq!(message(RuntimeField::new(6)), "GF(6) is no field: 6 is not a prime power");
    for order in [1 << 17, 257 * 257, 1 << 32, u64::MAX] {
        assert_eq!(RuntimeField::new(order), Err(Error::FieldTooLarge(order)));
    }
    let moduli: [(u32, &[u32]); 8] = [
        (2, &[]),
        (2, &[1]),
        (2, &[1, 0, 1]),
        (3, &[1, 0, 2]),
        (3, &[4, 0, 1]),
        (4, &[1, 1, 1]),
        (0, &[0, 1]),
        (1, &[0, 1]),
    ];
    for (characteristic, modulus) in moduli {
        assert_eq!(RuntimeField::with_modulus(characteristic, modulus), Err(Error::BadModulus));
    }
    assert!(matches!(RuntimeField::with_modulus(2, &[1; 101]), Err(Error::FieldTooLarge(_))));
}

#[test]
fn matrices() {
    let gf5 = field(5);
    let from_rows = |rows: &[&[u32]]| Matrix::from_rows(&gf5, rows);
    assert_eq!(
        message(from_rows(&[&[1, 2], &[1]])),
        "row 1 has 1 entries, but the first row has 2"
    );
    assert_eq!(
        message(from_rows(&[&[1, 2], &[5, 0]])),
        "the entry in row 1, column 0 is outside the field"
    );
    assert_eq!(from_rows(&[]), Err(Error::EmptyMatrix));
    assert_eq!(from_rows(&[&[], &[]]), Err(Error::EmptyMatrix));
    assert_eq!(message(Matrix::new(&gf5, 2, 2, vec![0; 3])), "expected 4 values, found 3");
    assert_eq!(Matrix::new(&gf5, usize::MAX, 2, Vec::new()), Err(Error::SizeOverflow));
    assert_eq!(Matrix::random(&gf5, 0, 2, 0), Err(Error::EmptyMatrix));
    assert_eq!(Matrix::random(&gf5, usize::MAX, 2, 0), Err(Error::OutOfMemory));
    assert_eq!(message(matrix(5, &[[1, 2]]).with_colours(vec![0])), "expected 2 values, found 1");
}

#[test]
fn different_fields() {
    let g = matrix(9, &[[1, 2]]);
    let certificate = solve(&g, &g, Kind::Linear).unwrap().into_certificate().unwrap();
    for other in [field(3), RuntimeField::with_modulus(3, &[1, 0, 1]).unwrap()] {
        let f = Matrix::from_rows(&other, &[[1, 2]]).unwrap();
        assert_eq!(solve(&g, &f, Kind::Linear), Err(Error::FieldsDiffer));
        assert_eq!(lift(&g, &f, Kind::Linear, &[0, 1]), Err(Error::FieldsDiffer));
        assert_eq!(verify(&g, &f, Kind::Linear, &certificate), Err(Error::FieldsDiffer));
        assert_eq!(diagonal_equivalence(&g, &f), Err(Error::FieldsDiffer));
    }
}

#[test]
fn names() {
    assert_eq!(["pce", "lce", "gce"].map(str::parse), equicode_tests::KINDS.map(Ok));
    assert_eq!("monomial".parse::<Kind>(), Err(Error::UnknownKind));
    assert_eq!("".parse::<Strategy>(), Err(Error::UnknownStrategy));
}

#[test]
fn permutations_and_isometries() {
    let g = matrix(5, &[[1, 2, 3]]);
    let cases: [(&[usize], Flaw); 4] = [
        (&[0, 1], Flaw::Shape),
        (&[0, 1, 2, 3], Flaw::Shape),
        (&[0, 0, 1], Flaw::Permutation(1)),
        (&[0, 1, usize::MAX], Flaw::Permutation(2)),
    ];
    for (permutation, flaw) in cases {
        assert_eq!(lift(&g, &g, Kind::Linear, permutation), Err(flaw.into()));
    }
    assert_eq!(lift(&g, &matrix(5, &[[1, 2]]), Kind::Linear, &[0, 1, 2]), Err(Flaw::Shape.into()));
    assert_eq!(
        g.moved(&Isometry::new(vec![0, 1, 2], vec![1, 0, 1], 0)),
        Err(Flaw::Diagonal(1).into())
    );
    assert_eq!(
        message(g.moved(&Isometry::new(vec![0, 1], vec![1; 3], 0))),
        "expected 3 values, found 2"
    );
    let ragged = Certificate::new(vec![vec![1], vec![]], Isometry::new(vec![0], vec![1], 0));
    assert!(matches!(ragged, Err(Error::RaggedRow { row: 1, .. })));
}

#[test]
fn using_the_state_machine_out_of_turn() {
    let (g, mut workspace) = (matrix(2, &[[1]]), Workspace::new());
    assert_eq!(workspace.start(&g, &g, Kind::Linear).unwrap().finish(), Err(Error::OutOfTurn));
    let mut reduction = workspace.start(&g, &g, Kind::Linear).unwrap();
    reduction.answer(true).unwrap();
    assert_eq!(reduction.answer(true), Err(Error::OutOfTurn));
    assert!(reduction.finish().unwrap().certificate().is_some());
}

#[test]
fn fixed_matrices_with_entries_outside_the_field() {
    let mut bad = LINE;
    bad.as_rows_mut()[1][4] = 5;
    let (mut workspace, mut certificate) = (fixed::Workspace::new(), fixed::Certificate::new());
    for (g, f) in [(&LINE, &bad), (&bad, &LINE)] {
        for found in [
            message(workspace.start(g, f, Kind::Linear)),
            message(workspace.lift(g, f, Kind::Linear, &[0, 1, 2, 3, 4, 5], &mut certificate)),
            message(fixed::Verifier::new().verify(g, f, Kind::Linear, &certificate)),
            message(fixed::diagonal_equivalence(g, f)),
        ] {
            assert_eq!(found, "the entry in row 1, column 4 is outside the field");
        }
    }
    let decided = fixed::Backtrack::<Gf5, 2, 6>::new(9).decide_columns(
        Kind::Linear,
        [([1, 0], 1)],
        [([1, 5], 1)],
    );
    assert_eq!(message(decided), "the entry in row 1, column 0 is outside the field");
}

#[test]
fn a_buffer_that_is_too_small_says_what_would_do() {
    use fixed::{Backtrack, Oracle};
    let mut workspace = fixed::Workspace::new();
    let reduction = workspace.start(&LINE, &LINE, Kind::Linear).unwrap();
    let query = reduction.query().unwrap();
    for (found, capacity, needed) in [
        (message(QueryBuffer::<Gf5, 2, 4>::new().fill(&query)), 4, 6),
        (message(QueryBuffer::<Gf5, 1, 6>::new().fill(&query)), 1, 2),
        (message(Backtrack::<Gf5, 2, 4>::new(99).decide(&query)), 4, 6),
        (message(Backtrack::<Gf5, 1, 6>::new(99).decide(&query)), 1, 2),
    ] {
        assert_eq!(
            found,
            format!("a buffer is too small: it holds {capacity} and {needed} are needed")
        );
    }
    assert_eq!(QueryBuffer::<Gf5, 2, 6>::new().fill(&query), Ok(()));
    assert_eq!(Backtrack::<Gf5, 2, 6>::new(99).decide(&query), Ok(true));
}

#[test]
fn a_fixed_certificate_of_another_size() {
    let (mut workspace, mut oracle) =
        (fixed::Workspace::new(), fixed::Backtrack::<Gf5, 2, 6>::new(9999));
    let reduction = workspace.start(&LINE, &LINE, Kind::Linear).unwrap();
    let shorter = reduction.run(&mut oracle, |_| {}, &mut fixed::Certificate::<_, 2, 4>::new());
    assert_eq!(message(shorter), "expected 6 values, found 4");
    let reduction = workspace.start(&LINE, &LINE, Kind::Linear).unwrap();
    let flatter = reduction.run(&mut oracle, |_| {}, &mut fixed::Certificate::<_, 1, 6>::new());
    assert_eq!(flatter, Err(Flaw::Shape.into()));
}

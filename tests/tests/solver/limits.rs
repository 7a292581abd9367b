//! A spent budget is "unknown", never a verdict.

use crate::families::quadratic_residue;
use equicode_solver::{Error, Kind, Matrix, Solver, Verdict};
use equicode_tests::{field, matrix};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

fn assert_gives_up(solver: &Solver, code: &Matrix) {
    let (kind, copy) = (Kind::Linear, code.scrambled(Kind::Linear, 1));
    assert_eq!(solver.solve(code, &copy, kind).unwrap().verdict(), Verdict::Unknown);
    assert_eq!(solver.solve_direct(code, &copy, kind).unwrap().verdict(), Verdict::Unknown);
    assert_eq!(solver.canonical_form(code, kind), Err(Error::BudgetSpent));
    assert_eq!(solver.automorphism_group(code, kind), Err(Error::BudgetSpent));
    assert_eq!(solver.classify([copy].into_iter(), kind, |_| {}), Err(Error::BudgetSpent));
}

/// Of cryptographic size: without a limit the solver would not finish.
fn hopeless() -> Matrix {
    Matrix::random(&field(127), 126, 252, 1).unwrap()
}

#[test]
fn at_the_timeout() {
    assert_gives_up(&Solver::new().with_timeout(Duration::from_millis(50)), &hopeless());
}

#[test]
fn at_the_memory_limit() {
    assert_gives_up(&Solver::new().with_memory_limit(50_000), &quadratic_residue(47));
    let roomy = Solver::new().with_memory_limit(50_000_000).with_timeout(Duration::MAX);
    assert_eq!(
        roomy.key(&quadratic_residue(47), Kind::Linear),
        Solver::new().key(&quadratic_residue(47), Kind::Linear)
    );
}

#[test]
fn when_cancelled_from_the_progress_callback() {
    let flag = Arc::new(AtomicBool::new(false));
    let solver = Solver::new()
        .with_cancel(flag.clone())
        .with_progress(move |_| flag.store(true, Ordering::Relaxed));
    assert_gives_up(&solver, &hopeless());
}

#[test]
fn different_fields_are_an_error() {
    let (g, f) = (matrix(3, &[[1, 2]]), matrix(5, &[[1, 2]]));
    assert_eq!(Solver::new().solve(&g, &f, Kind::Linear), Err(Error::FieldsDiffer));
    assert_eq!(Solver::new().solve_direct(&g, &f, Kind::Linear), Err(Error::FieldsDiffer));
}

//! Equivalence, canonical forms, automorphism groups and classification of linear codes, for all
//! three kinds of equivalence and every field of `equicode-std`.
//!
//! ```
//! use equicode_solver::{Kind, Matrix, RuntimeField, Solver, Verdict};
//!
//! let field = RuntimeField::new(4)?;
//! let hexacode = Matrix::from_rows(&field, &[[1, 0, 0, 1, 2, 2], [0, 1, 0, 2, 1, 2], [0, 0, 1, 2, 2, 1]])?;
//! let copy = hexacode.scrambled(Kind::Linear, 1);
//!
//! let solver = Solver::new();
//! assert_eq!(solver.solve(&hexacode, &copy, Kind::Linear)?.verdict(), Verdict::Equivalent);
//! assert_eq!(solver.key(&hexacode, Kind::Linear)?, solver.key(&copy, Kind::Linear)?);
//! assert_eq!(solver.automorphism_group(&copy, Kind::Linear)?.order().to_string(), "1080");
//! # Ok::<(), equicode_solver::Error>(())
//! ```
//!
//! Everything starts at [`Solver`]. Results depend neither on the CPU nor on the number of
//! threads, which are those of the current `rayon` pool.

mod budget;
mod canon;
mod classes;
mod classify;
mod code;
mod engine;
mod form;
mod group;
mod hash;
mod invariants;
mod key;
mod oracle;
mod orbits;
mod order;
mod reed_solomon;
mod solve;
mod solver;
mod structure;
mod words;

pub use canon::CanonicalForm;
pub use classify::Class;
#[doc(no_inline)]
pub use equicode_std::{
    Certificate, Error, Isometry, Kind, Matrix, Options, Reason, Report, RuntimeField, Strategy,
    Verdict,
};
pub use group::Group;
pub use key::Key;
pub use oracle::SolverOracle;
pub use order::Order;
pub use solver::Solver;

//! `equicode-core` with sizes and fields chosen at run time. The types here own heap memory and
//! lend it to core's algorithms; they have the same names as their fixed-size counterparts.
//!
//! ```
//! use equicode_std::{Kind, Matrix, RuntimeField, solve, verify};
//!
//! let field = RuntimeField::new(9)?;
//! let g = Matrix::from_rows(&field, &[[1, 0, 1, 1, 4], [0, 1, 1, 3, 7]])?;
//! let f = g.scrambled(Kind::Semilinear, 4);
//! let report = solve(&g, &f, Kind::Semilinear)?;
//! verify(&g, &f, Kind::Semilinear, report.certificate().unwrap())?;
//! # Ok::<(), equicode_std::Error>(())
//! ```
//!
//! [`solve`] uses core's small oracle, and [`solve_with`] takes yours. For large codes, canonical
//! forms and groups there is `equicode-solver`.

mod backtrack;
mod certificate;
mod checks;
mod field;
mod matrix;
mod memory;
mod random;
mod search;

pub use backtrack::Backtrack;
pub use certificate::{Certificate, Isometry};
pub use checks::{Scaling, diagonal_equivalence, lift, verify};
pub use equicode_core::{
    Block, Error, Exchange, Field, Flaw, Inconsistency, Kind, OfKind, Options, Oracle, Reason,
    Stats, Strategy, Verdict,
};
pub use field::RuntimeField;
pub use matrix::Matrix;
pub use search::{Reduction, Report, Workspace, solve, solve_with};

/// A question for an oracle. [`Matrix::from_query`] writes it out.
pub type Query<'a> = equicode_core::Query<'a, RuntimeField>;

/// One of the two matrices of a [`Query`].
pub type Side<'a> = equicode_core::Side<'a, RuntimeField>;

/// Shared with the other equicode crates. Not a stable interface.
#[doc(hidden)]
pub mod raw {
    pub use crate::field::bits::pack_word;
    pub use crate::matrix::write_dual;
    pub use crate::memory::zeros;
}

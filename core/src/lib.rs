//! Are two linear codes the same, and by what map? This crate finds the map with nothing but a
//! yes/no oracle, after Mazumder's *Search-to-Decision Reductions for the Linear and General Code
//! Equivalence Problems*. It is `no_std`, never allocates and does not recurse.
//!
//! Generator matrices G and F are equivalent when `S · α(G) · P · D = F`. The four parts are the
//! [`Certificate`], and every certificate is verified before it is handed out.
//!
//! ```
//! use equicode_core::{Backtrack, Certificate, Kind, Matrix, PrimeField, Verdict, Workspace};
//!
//! let g = Matrix::<PrimeField<5>, 2, 4>::new([[1, 0, 1, 1], [0, 1, 1, 2]]);
//! let f = Matrix::new([[3, 1, 0, 2], [4, 0, 1, 2]]);
//! let mut oracle = Backtrack::<PrimeField<5>, 2, 4>::new(10_000);
//! let mut certificate = Certificate::new();
//! let report = Workspace::new().solve(&g, &f, Kind::Linear, &mut oracle, &mut certificate)?;
//! assert_eq!(report.verdict(), Verdict::Equivalent);
//! # Ok::<(), equicode_core::Error>(())
//! ```
//!
//! # Layers
//!
//! | Layer | Items |
//! |---|---|
//! | Fields | [`Field`], [`PrimeField`], [`ExtensionField`] |
//! | Memory, sized by types | [`Matrix`], [`Certificate`], [`Workspace`], [`QueryBuffer`] |
//! | The reduction | [`Reduction`] (a state machine), [`Query`], [`Oracle`], [`Options`] |
//! | An oracle | [`Backtrack`] |
//! | Without an oracle | [`Verifier`], [`Workspace::lift`], [`diagonal_equivalence`] |
//!
//! Each algorithm is written once, over borrowed views and caller-owned scratch. The crate
//! `equicode-std` runs the same code with sizes and fields chosen at run time.
//!
//! The `defmt` feature implements `defmt::Format` for the public data types.
//! Nothing here runs in constant time.
#![no_std]
#![forbid(unsafe_code)]

mod backtrack;
mod diagonal;
mod echelon;
mod error;
mod field;
mod fixed;
mod frame;
mod labels;
mod lift;
mod options;
mod oracle;
mod points;
mod query;
mod reduction;
mod report;
mod scratch;
mod sort;
mod verify;
mod view;

pub use error::{Error, Flaw, Inconsistency};
pub use field::{Element, ExtensionField, Field, FixedField, PrimeField};
pub use fixed::{
    Backtrack, Certificate, Coloured, Matrix, QueryBuffer, Scaling, Shape, Sizes, Verifier,
    Workspace, diagonal_equivalence,
};
pub use options::{Kind, Options, Strategy};
pub use oracle::{OfKind, Oracle};
pub use query::{Block, Query, Side};
pub use reduction::Reduction;
pub use report::{Exchange, Reason, Report, Stats, Verdict};

/// The algorithms on borrowed memory, for the other equicode crates. Not a stable interface.
#[doc(hidden)]
pub mod raw {
    pub use crate::backtrack::{backtrack, backtrack_scratch};
    pub use crate::diagonal::{diagonal_equivalence, forest_scalars};
    pub use crate::echelon::{RowStore, eliminate};
    pub use crate::field::conway::conway_polynomial;
    pub use crate::field::multiply;
    pub use crate::field::primes::{power, prime_power};
    pub use crate::field::tables::{LogTables, TABLE_WORDS_PER_ELEMENT, fill_tables};
    pub use crate::lift::{lift, lift_scratch};
    pub use crate::query::Pin;
    pub use crate::reduction::reduction_scratch;
    pub use crate::scratch::{Scratch, ScratchSize};
    pub use crate::verify::{check_isometry, verify, verify_scratch};
    pub use crate::view::{CertificateMut, CertificateView, MatrixMut, MatrixView};
}

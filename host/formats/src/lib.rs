//! Reads linear codes as other programs print them, and writes codes, certificates and groups.
//!
//! ```
//! use equicode_formats::{Code, ReadOptions, Target, Writer};
//!
//! let printout = "[ [ Z(2)^0, 0*Z(2), Z(2^2) ], [ 0*Z(2), Z(2)^0, Z(2^2)^2 ] ]";
//! let code = Code::read("code.g", printout.as_bytes(), &ReadOptions::new())?;
//!
//! let mut native = Vec::new();
//! Writer::new(&mut native, Target::Native).write(code.matrix())?;
//! assert_eq!(native, b"GF(4)\n1 0 2\n0 1 3\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | read one code, or a stream of them | [`Code::read`], [`Reader`] |
//! | write codes | [`Writer`] |
//! | write answers as JSON, and read a certificate back | [`json`] |
//! | write answers that check themselves in Sage, GAP or Magma | [`snippet`] |
//!
//! Every matrix that is read is over the Conway field, whatever modulus its file used. Output is
//! written in small pieces, so buffer it.

mod code;
mod error;
mod field;
mod formats;
pub mod json;
mod limits;
mod names;
mod options;
mod read;
pub mod snippet;
mod text;
mod write;

pub use code::Code;
pub use error::{Error, Notice};
pub use names::{Format, Language, Target, UnknownName};
pub use options::ReadOptions;
pub use read::Reader;
pub use write::Writer;

/// Shared with the other equicode crates. Not a stable interface.
#[doc(hidden)]
pub mod raw {
    pub use crate::limits::{ENTRIES as MOST_ENTRIES, LENGTH as MOST_COLUMNS};
}

//! What the user knows about a file.

use crate::Format;

/// How to read codes. By default the format and the field come from the file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ReadOptions {
    pub(crate) format: Option<Format>,
    pub(crate) field: Option<u64>,
    pub(crate) modulus: Option<String>,
    pub(crate) parity_check: bool,
}

impl ReadOptions {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads this format only.
    #[must_use]
    pub fn with_format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Reads over GF(`order`). A file that states another field is an error.
    #[must_use]
    pub fn with_field(self, order: u64) -> Self {
        Self { field: Some(order), ..self }
    }

    /// Takes entries modulo this polynomial: `x^2 + 1`, or `1,0,1` from the constant term.
    /// A file that states another modulus is an error.
    #[must_use]
    pub fn with_modulus(self, polynomial: impl Into<String>) -> Self {
        Self { modulus: Some(polynomial.into()), ..self }
    }

    /// Whether the matrices are parity checks, so that the codes are their duals.
    /// Those of an alist file always are.
    #[must_use]
    pub fn with_parity_check(self, parity_check: bool) -> Self {
        Self { parity_check, ..self }
    }
}

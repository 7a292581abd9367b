//! The formats, and what they are called on the command line.

use std::{fmt, str::FromStr};

/// The text names no [`Format`], [`Target`] or [`Language`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownName {
    choices: &'static [&'static str],
}

impl fmt::Display for UnknownName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the choices are {}", self.choices.join(", "))
    }
}

impl core::error::Error for UnknownName {}

macro_rules! named_enum {
    ($(#[$doc:meta])* $type:ident {
        $($(#[$variant_doc:meta])* $variant:ident = $name:literal $(| $alias:literal)*,)*
    }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $type {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $type {
            /// The name of each variant, as it is displayed and parsed.
            pub const NAMES: &'static [&'static str] = &[$($name),*];
        }

        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self {
                    $(Self::$variant => $name,)*
                })
            }
        }

        impl FromStr for $type {
            type Err = UnknownName;

            fn from_str(name: &str) -> Result<Self, UnknownName> {
                match name.to_ascii_lowercase().as_str() {
                    $($name $(| $alias)* => Ok(Self::$variant),)*
                    _ => Err(UnknownName { choices: Self::NAMES }),
                }
            }
        }
    };
}

named_enum! {
    /// A form in which codes are read.
    Format {
        /// A `GF(q)` line, then one row on each line.
        Native = "native",
        /// Rows of integers without a field line: spaced, packed or CSV.
        Plain = "plain" | "packed" | "csv",
        /// Nested lists, as Python and NumPy print them.
        List = "list",
        /// An object with a `field` and a `matrix`, or a nested list.
        Json = "json",
        /// SageMath's printouts, and its `matrix(...)`.
        Sage = "sage",
        /// GAP's lists, and what its `Display` prints.
        Gap = "gap",
        /// Magma's printouts, and its `Matrix(...)` and `LinearCode<...>`.
        Magma = "magma",
        /// A construction page of codetables.de.
        Codetables = "codetables",
        /// Q-Extension's `? k n q` files.
        Qext = "qext",
        /// The library files of Leon's programs.
        Leon = "leon",
        /// MatrixMarket, with QDistRnd's `Field:` line.
        MatrixMarket = "matrix-market" | "matrixmarket" | "mtx",
        /// MacKay's sparse binary parity-check matrices.
        Alist = "alist",
        /// NumPy's binary arrays.
        Npy = "npy",
        /// LaTeX's `matrix` and `array` environments.
        Latex = "latex",
    }
}

named_enum! {
    /// A form in which codes are written.
    Target {
        /// A `GF(q)` line, then one row on each line.
        Native = "native",
        /// One object on each line.
        Json = "json",
        /// Input for SageMath.
        Sage = "sage",
        /// Input for GAP.
        Gap = "gap",
        /// Input for Magma.
        Magma = "magma",
        /// MatrixMarket, with QDistRnd's `Field:` line.
        MatrixMarket = "matrix-market" | "matrixmarket" | "mtx",
    }
}

named_enum! {
    /// A computer algebra system that [snippets](crate::snippet) are written for.
    Language {
        /// SageMath.
        Sage = "sage",
        /// GAP.
        Gap = "gap",
        /// Magma. Its snippets have not been run.
        Magma = "magma",
    }
}

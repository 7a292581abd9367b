//! Memory whose sizes are types. These types only own it; the algorithms work on views.
//!
//! Each has a `const fn new`, so large values can be made in a `static` and never cross the stack.

mod backtrack;
mod buffer;
mod certificate;
mod matrix;
mod reduction;
mod scaling;
mod sizes;
mod verifier;
mod workspace;

pub use backtrack::Backtrack;
pub use buffer::QueryBuffer;
pub use certificate::Certificate;
pub use matrix::{Coloured, Matrix};
pub use scaling::{Scaling, diagonal_equivalence};
pub use sizes::{Shape, Sizes};
pub use verifier::Verifier;
pub use workspace::Workspace;

/// Implements the plain traits of a type over `F`, `K` and `N` through its fields. A derive would
/// ask `F` for each of them.
macro_rules! plain_data {
    ($name:ident { $($part:ident),* }) => {
        impl<F: FixedField, const K: usize, const N: usize> Clone for $name<F, K, N> {
            fn clone(&self) -> Self {
                Self { $($part: self.$part),* }
            }
        }

        impl<F: FixedField, const K: usize, const N: usize> PartialEq for $name<F, K, N> {
            fn eq(&self, other: &Self) -> bool {
                $(self.$part == other.$part)&&*
            }
        }

        impl<F: FixedField, const K: usize, const N: usize> Eq for $name<F, K, N> {}

        impl<F: FixedField, const K: usize, const N: usize> core::fmt::Debug for $name<F, K, N> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($name))$(.field(stringify!($part), &self.$part))*.finish()
            }
        }

        #[cfg(feature = "defmt")]
        impl<F: FixedField, const K: usize, const N: usize> defmt::Format for $name<F, K, N>
        where
            F::Element: defmt::Format,
        {
            fn format(&self, f: defmt::Formatter<'_>) {
                defmt::write!(f, "{=str}", stringify!($name));
                $(defmt::write!(f, " {=str}={}", stringify!($part), self.$part);)*
            }
        }
    };
}

/// Implements `Debug` for a type that owns scratch, whose contents mean nothing between calls.
macro_rules! opaque_debug {
    ($name:ident { $($part:ident),* }) => {
        impl<F: FixedField, const K: usize, const N: usize> core::fmt::Debug for $name<F, K, N>
        where
            Shape<K, N>: Sizes<F::Element>,
        {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_struct(stringify!($name))
                    $(.field(stringify!($part), &self.$part))*
                    .finish_non_exhaustive()
            }
        }
    };
}

use {opaque_debug, plain_data};

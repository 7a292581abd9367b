//! Short names for equivalence classes.

use crate::structure::Structure;
use crate::{Kind, RuntimeField};
use equicode_core::Field;
use sha2::{Digest, Sha256};
use std::fmt;

/// The name of an equivalence class: the scheme tag, a dash, and in hexadecimal the SHA-256 hash of
/// the kind, the field and the canonical form with its colours. Zero rows do not count.
///
/// Keys can be compared only when their tags are the same.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Key([u8; 32]);

impl Key {
    /// The tag of the keys that this release computes. It changes whenever any canonical form does.
    pub const SCHEME: &'static str = "eq1";

    pub(crate) fn new(field: &RuntimeField, kind: Kind, structure: &Structure) -> Self {
        let mut bytes = format!("{} {kind} ", Self::SCHEME).into_bytes();
        let mut write = |numbers: &[u32]| {
            bytes.extend((numbers.len() as u64).to_le_bytes());
            // The narrowest width that holds them all, which saves hashing zeros.
            if numbers.iter().fold(0, |all, number| all | number) <= u8::MAX.into() {
                bytes.push(1);
                bytes.extend(numbers.iter().map(|&number| number as u8));
            } else {
                bytes.push(4);
                bytes.extend(numbers.iter().flat_map(|number| number.to_le_bytes()));
            }
        };
        write(&[field.order()]);
        write(field.modulus());
        for form in structure.forms(structure.canonical_twist()) {
            write(&form.colours);
            write(&form.entries);
        }
        Self(Sha256::digest(&bytes).into())
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (halves, _) = self.0.as_chunks::<16>();
        write!(
            f,
            "{}-{:032x}{:032x}",
            Self::SCHEME,
            u128::from_be_bytes(halves[0]),
            u128::from_be_bytes(halves[1])
        )
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

//! Group orders.

use num_bigint::BigUint;
use std::fmt;

/// The order of a group: an exact integer of any size. It prints in decimal.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Order(BigUint);

impl Order {
    pub(crate) fn product(factors: impl IntoIterator<Item = usize>) -> Self {
        Self(
            factors
                .into_iter()
                .filter(|&factor| factor > 1)
                .fold(BigUint::from(1u8), |product, factor| product * factor),
        )
    }

    /// The order, if it fits.
    pub fn to_u128(&self) -> Option<u128> {
        u128::try_from(&self.0).ok()
    }

    /// The digits in base 256, least first, which any big-integer library can read.
    pub fn to_bytes_le(&self) -> Vec<u8> {
        self.0.to_bytes_le()
    }
}

impl fmt::Display for Order {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

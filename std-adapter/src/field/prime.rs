//! Arithmetic modulo a prime known at run time, without divisions on the hot paths.

use super::RuntimeField;
use equicode_core::Field;

/// Primes up to this get a table of inverses.
const LARGEST_TABLE: u32 = 1 << 12;

#[derive(Clone, Copy)]
pub(super) struct Prime {
    value: u32,
    /// ⌊(2⁶⁴ − 1) / p⌋, for Barrett reduction.
    reciprocal: u64,
}

impl Prime {
    pub(super) fn new(value: u32) -> Self {
        Self { value, reciprocal: u64::MAX / u64::from(value) }
    }

    #[inline]
    pub(super) fn value(self) -> u32 {
        self.value
    }

    #[inline]
    pub(super) fn reciprocal(self) -> u64 {
        self.reciprocal
    }

    /// Reduces a number below 2p.
    #[inline]
    fn wrap(self, number: u64) -> u32 {
        number.min(number.wrapping_sub(self.value.into())) as u32
    }

    #[inline]
    pub(super) fn add(self, a: u32, b: u32) -> u32 {
        self.wrap(u64::from(a) + u64::from(b))
    }

    #[inline]
    pub(super) fn neg(self, a: u32) -> u32 {
        self.wrap(self.value.wrapping_sub(a).into())
    }

    #[inline]
    pub(super) fn mul(self, a: u32, b: u32) -> u32 {
        let product = u64::from(a) * u64::from(b);
        let quotient = ((u128::from(product) * u128::from(self.reciprocal)) >> 64) as u64;
        self.wrap(product - quotient * u64::from(self.value))
    }

    /// By Euclid's algorithm.
    pub(super) fn inv(self, a: u32) -> u32 {
        let (mut remainders, mut factors) = ((self.value, a), (0i64, 1i64));
        while let Some(quotient) = remainders.0.checked_div(remainders.1) {
            remainders = (remainders.1, remainders.0 - quotient * remainders.1);
            factors = (factors.1, factors.0 - i64::from(quotient) * factors.1);
        }
        factors.0.rem_euclid(self.value.into()) as u32
    }

    pub(super) fn small_inverses(self) -> Vec<u16> {
        let count = if self.value <= LARGEST_TABLE { self.value } else { 0 };
        (0..count).map(|a| self.inv(a) as u16).collect()
    }

    /// For p below 2¹⁶, by Shoup's method, which stays within 32-bit lanes.
    #[inline(always)]
    pub(super) fn add_multiple(self, target: &mut [u32], source: &[u32], factor: u32) {
        let p = self.value;
        let scaled = (factor << 16) / p;
        let wrap = |number: u32| number.min(number.wrapping_sub(p));
        for (entry, &term) in target.iter_mut().zip(source) {
            let product = term
                .wrapping_mul(factor)
                .wrapping_sub((term.wrapping_mul(scaled) >> 16).wrapping_mul(p));
            *entry = wrap(entry.wrapping_add(wrap(product)));
        }
    }
}

pub(super) fn least_primitive_root(field: &RuntimeField) -> u32 {
    let units = field.order() - 1;
    let divisors = (1..=units.isqrt()).filter(|&divisor| units.is_multiple_of(divisor));
    let proper: Vec<u32> =
        divisors.flat_map(|divisor| [divisor, units / divisor]).filter(|&d| d < units).collect();
    let generates =
        |&root: &u32| proper.iter().all(|&divisor| field.pow(root, divisor.into()) != 1);
    (1..=units).find(generates).unwrap_or(1)
}

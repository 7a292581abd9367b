//! The cost model, in rough nanoseconds. It sees only sizes, never the machine or the clock, and
//! uses only the floating-point operations that IEEE 754 fixes exactly.

use crate::RuntimeField;
use crate::code::Code;
use equicode_core::Field;

/// Work above this is worth a progress message and a second thread.
pub(crate) const NOTICEABLE: f64 = 2e6;

/// Setting up a source, which keeps tiny codes from trying them all.
pub(crate) const SET_UP: f64 = 2e4;

/// Adding a multiple of one row to another.
pub(crate) fn row_operation(field: &RuntimeField, length: usize) -> f64 {
    let entries_per_nanosecond = match (field.order(), field.characteristic(), field.degree()) {
        (2, ..) => 256.0,
        _ if length < 24 => 0.5,
        (..=256, 2, degree) => 32.0 / f64::from(degree),
        (..=256, _, 1) => 12.0,
        (..=65536, _, 1) => 3.0,
        _ => 0.4,
    };
    let overhead = if field.order() == 2 && length <= 64 { 1.0 } else { 5.0 };
    overhead + length as f64 / entries_per_nanosecond
}

pub(crate) fn elimination(field: &RuntimeField, rows: usize, length: usize) -> f64 {
    rows as f64 * (length as f64 + rows as f64 * row_operation(field, length))
}

/// The bookkeeping for one node of the tree.
pub(crate) fn node(points: usize) -> u64 {
    200 + 10 * points as u64
}

/// The normal form at one leaf.
pub(crate) fn leaf(field: &RuntimeField, code: &Code) -> u64 {
    300 + elimination(field, code.rank(), code.length()) as u64 + 3 * code.entries().len() as u64
}

pub(crate) fn binomial(n: usize, k: usize) -> f64 {
    if k > n {
        return 0.0;
    }
    (0..k.min(n - k)).fold(1.0, |product, i| product * (n - i) as f64 / (i + 1) as f64)
}

pub(crate) fn power(base: f64, exponent: usize) -> f64 {
    (0..exponent).fold(1.0, |product, _| product * base)
}

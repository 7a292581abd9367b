//! Number theory for checking and building fields, usable at compile time.

/// The prime p and the exponent e with `order` = pᵉ, if there are any.
pub const fn prime_power(order: u32) -> Option<(u32, u32)> {
    if order < 2 {
        return None;
    }
    let mut prime = 2;
    while prime <= order / prime && !order.is_multiple_of(prime) {
        prime += 1;
    }
    if prime > order / prime {
        return Some((order, 1));
    }
    let (mut rest, mut exponent) = (order, 0);
    while rest.is_multiple_of(prime) {
        rest /= prime;
        exponent += 1;
    }
    if rest == 1 { Some((prime, exponent)) } else { None }
}

pub(crate) const fn is_prime(number: u32) -> bool {
    matches!(prime_power(number), Some((_, 1)))
}

/// `base` to the `exponent`, by squaring.
pub fn power<F: super::Field>(field: &F, mut base: F::Element, mut exponent: u64) -> F::Element {
    let mut result = <F::Element as super::Element>::ONE;
    while exponent > 0 {
        if exponent & 1 == 1 {
            result = field.mul(result, base);
        }
        base = field.mul(base, base);
        exponent >>= 1;
    }
    result
}

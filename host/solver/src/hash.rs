//! Fixed hash functions. Canonical forms depend on them: a change here changes the key scheme.

/// Scatters a number. Sums of scattered numbers hash multisets.
#[inline(always)]
pub(crate) fn scatter(value: u32) -> u32 {
    let hash = value.wrapping_add(0x9E37_79B9);
    let hash = (hash ^ hash >> 16).wrapping_mul(0x7FEB_352D);
    let hash = (hash ^ hash >> 15).wrapping_mul(0x846C_A68B);
    hash ^ hash >> 16
}

/// Hashes a sequence, one value at a time.
#[inline(always)]
pub(crate) fn chain(hash: u32, value: u32) -> u32 {
    scatter(hash.wrapping_mul(0x0100_0193).wrapping_add(value))
}

/// As [`chain`], in 64 bits.
#[inline(always)]
pub(crate) fn chain_wide(hash: u64, value: u64) -> u64 {
    let hash =
        (hash ^ value).wrapping_add(0x2545_F491_4F6C_DD1D).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    hash ^ hash >> 29
}

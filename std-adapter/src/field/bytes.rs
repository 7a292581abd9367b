//! Rows with a byte for each entry, over the primes below 256 and the fields up to GF(2⁸).

use super::packing::{Packed, two_rows};
use super::{RuntimeField, SHORTEST_VECTOR};
use equicode_core::Field;
use equicode_core::raw::RowStore;

/// Rows are padded to whole vectors of this many bytes.
const VECTOR: usize = 32;

pub(super) struct ByteRows {
    vectors: Vec<[u8; VECTOR]>,
    rows: usize,
    stride: usize,
}

impl ByteRows {
    pub(super) fn suits(field: &RuntimeField, columns: usize) -> bool {
        columns >= SHORTEST_VECTOR
            && field.order() <= 256
            && (field.degree() == 1 || field.characteristic() == 2)
    }

    #[inline(always)]
    fn row_mut(&mut self, row: usize) -> &mut [u8] {
        self.vectors[row * self.stride..][..self.stride].as_flattened_mut()
    }
}

impl Packed for ByteRows {
    #[inline(always)]
    fn zero(rows: usize, columns: usize) -> Self {
        let stride = columns.div_ceil(VECTOR);
        Self { vectors: vec![[0; VECTOR]; rows * stride], rows, stride }
    }

    #[inline(always)]
    fn pack(&mut self, row: usize, entries: &[u32]) {
        self.row_mut(row).iter_mut().zip(entries).for_each(|(byte, &entry)| *byte = entry as u8);
    }

    #[inline(always)]
    fn unpack(&self, row: usize, entries: &mut [u32]) {
        let bytes = self.vectors[row * self.stride..].as_flattened();
        entries.iter_mut().zip(bytes).for_each(|(entry, &byte)| *entry = byte.into());
    }
}

impl RowStore<RuntimeField> for ByteRows {
    #[inline(always)]
    fn rows(&self) -> usize {
        self.rows
    }

    #[inline(always)]
    fn entry(&self, row: usize, column: usize) -> u32 {
        self.vectors[row * self.stride + column / VECTOR][column % VECTOR].into()
    }

    #[inline(always)]
    fn swap(&mut self, first: usize, second: usize) {
        let (first, second) = two_rows(&mut self.vectors, self.stride, first, second);
        first.swap_with_slice(second);
    }

    #[inline(always)]
    fn scale(&mut self, field: &RuntimeField, row: usize, factor: u32) {
        self.row_mut(row)
            .iter_mut()
            .for_each(|byte| *byte = field.mul(factor, (*byte).into()) as u8);
    }

    #[inline(always)]
    fn subtract(&mut self, field: &RuntimeField, target: usize, source: usize, factor: u32) {
        if factor == 0 {
            return;
        }
        let (target, source) = two_rows(&mut self.vectors, self.stride, target, source);
        let (target, source) = (target.as_flattened_mut(), source.as_flattened());
        match (field.characteristic(), field.degree()) {
            (2, ..=2) => add_binary_multiple::<2>(field, target, source, factor),
            (2, ..=4) => add_binary_multiple::<4>(field, target, source, factor),
            (2, _) => add_binary_multiple::<8>(field, target, source, factor),
            _ => add_prime_multiple(field, target, source, field.neg(factor)),
        }
    }
}

/// Multiplying is linear over GF(2): one masked constant for each bit of the entry.
#[inline(always)]
fn add_binary_multiple<const BITS: usize>(
    field: &RuntimeField,
    target: &mut [u8],
    source: &[u8],
    factor: u32,
) {
    let mut images = [0; BITS];
    for (place, image) in (0..field.degree()).zip(&mut images) {
        *image = field.mul(factor, 1 << place) as u8;
    }
    for (byte, &term) in target.iter_mut().zip(source) {
        let mut sum = *byte;
        for (place, image) in images.into_iter().enumerate() {
            sum ^= image & ((term << (7 - place)) as i8 >> 7) as u8;
        }
        *byte = sum;
    }
}

#[inline(always)]
fn add_prime_multiple(field: &RuntimeField, target: &mut [u8], source: &[u8], factor: u32) {
    let (p, reciprocal) = (field.order() as u16, (field.prime.reciprocal() >> 48) as u16);
    for (byte, &term) in target.iter_mut().zip(source) {
        let sum = u16::from(term).wrapping_mul(factor as u16).wrapping_add((*byte).into());
        let quotient = (u32::from(sum).wrapping_mul(reciprocal.into()) >> 16) as u16;
        let rest = sum.wrapping_sub(quotient.wrapping_mul(p));
        *byte = rest.min(rest.wrapping_sub(p)) as u8;
    }
}

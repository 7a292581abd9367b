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
        if field.characteristic() == 2 {
            // Multiplying is linear over GF(2): one masked constant for each bit of the entry.
            for bit in (0..field.degree()).map(|place| 1u8 << place) {
                let image = field.mul(factor, bit.into()) as u8;
                for (bytes, terms) in target.iter_mut().zip(&*source) {
                    for lane in 0..VECTOR {
                        bytes[lane] ^= if terms[lane] & bit == 0 { 0 } else { image };
                    }
                }
            }
        } else {
            let (p, factor) = (field.order() as u16, field.neg(factor) as u16);
            let reciprocal = (field.prime.reciprocal() >> 48) as u16;
            for (bytes, terms) in target.iter_mut().zip(&*source) {
                for lane in 0..VECTOR {
                    let sum = u16::from(terms[lane])
                        .wrapping_mul(factor)
                        .wrapping_add(bytes[lane].into());
                    let quotient = (u32::from(sum).wrapping_mul(reciprocal.into()) >> 16) as u16;
                    let rest = sum.wrapping_sub(quotient.wrapping_mul(p));
                    bytes[lane] = rest.min(rest.wrapping_sub(p)) as u8;
                }
            }
        }
    }
}

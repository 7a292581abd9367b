//! Rows over GF(2), 64 entries to a word.

use super::RuntimeField;
use super::packing::{Packed, two_rows};
use equicode_core::raw::RowStore;

/// Rows are padded to whole vectors of this many words.
const VECTOR: usize = 4;

pub(super) struct BitRows {
    words: Vec<u64>,
    rows: usize,
    stride: usize,
}

impl Packed for BitRows {
    #[inline(always)]
    fn zero(rows: usize, columns: usize) -> Self {
        let stride = columns.div_ceil(64).next_multiple_of(VECTOR).max(VECTOR);
        Self { words: vec![0; rows * stride], rows, stride }
    }

    #[inline(always)]
    fn pack(&mut self, row: usize, entries: &[u32]) {
        for (word, entries) in self.words[row * self.stride..].iter_mut().zip(entries.chunks(64)) {
            *word = pack_word(entries);
        }
    }

    #[inline(always)]
    fn unpack(&self, row: usize, entries: &mut [u32]) {
        for (&word, entries) in self.words[row * self.stride..].iter().zip(entries.chunks_mut(64)) {
            unpack_word(word, entries);
        }
    }
}

impl RowStore<RuntimeField> for BitRows {
    #[inline(always)]
    fn rows(&self) -> usize {
        self.rows
    }

    #[inline(always)]
    fn entry(&self, row: usize, column: usize) -> u32 {
        (self.words[row * self.stride + column / 64] >> (column % 64) & 1) as u32
    }

    #[inline(always)]
    fn swap(&mut self, first: usize, second: usize) {
        let (first, second) = two_rows(&mut self.words, self.stride, first, second);
        first.swap_with_slice(second);
    }

    /// The only unit is 1.
    #[inline(always)]
    fn scale(&mut self, _: &RuntimeField, _: usize, _: u32) {}

    #[inline(always)]
    fn subtract(&mut self, _: &RuntimeField, target: usize, source: usize, factor: u32) {
        if factor != 0 {
            let (target, source) = two_rows(&mut self.words, self.stride, target, source);
            for (words, terms) in
                target.as_chunks_mut::<VECTOR>().0.iter_mut().zip(source.as_chunks::<VECTOR>().0)
            {
                *words = std::array::from_fn(|lane| words[lane] ^ terms[lane]);
            }
        }
    }
}

/// A matrix small enough to need no heap. Classification makes millions.
pub(super) struct WordRows {
    words: [u64; Self::MOST],
    rows: usize,
}

impl WordRows {
    /// The most rows, and the most columns.
    pub(super) const MOST: usize = 64;
}

impl Packed for WordRows {
    #[inline(always)]
    fn zero(rows: usize, _: usize) -> Self {
        Self { words: [0; Self::MOST], rows }
    }

    #[inline(always)]
    fn pack(&mut self, row: usize, entries: &[u32]) {
        self.words[row] = pack_word(entries);
    }

    #[inline(always)]
    fn unpack(&self, row: usize, entries: &mut [u32]) {
        unpack_word(self.words[row], entries);
    }
}

impl RowStore<RuntimeField> for WordRows {
    #[inline(always)]
    fn rows(&self) -> usize {
        self.rows
    }

    #[inline(always)]
    fn entry(&self, row: usize, column: usize) -> u32 {
        (self.words[row] >> column & 1) as u32
    }

    #[inline(always)]
    fn swap(&mut self, first: usize, second: usize) {
        self.words.swap(first, second);
    }

    #[inline(always)]
    fn scale(&mut self, _: &RuntimeField, _: usize, _: u32) {}

    #[inline(always)]
    fn subtract(&mut self, _: &RuntimeField, target: usize, source: usize, factor: u32) {
        self.words[target] ^= self.words[source] * u64::from(factor);
    }

    /// Whole vectors of rows at once. Those past the last row are zero, and stay so.
    #[inline(always)]
    fn clear(&mut self, _: &RuntimeField, row: usize, column: usize) {
        let source = self.words[row];
        for words in
            self.words.as_chunks_mut::<VECTOR>().0.iter_mut().take(self.rows.div_ceil(VECTOR))
        {
            *words = words.map(|word| word ^ source & (word >> column & 1).wrapping_neg());
        }
        self.words[row] = source;
    }
}

/// At most 64 zeros and ones, the first in the lowest bit.
#[inline(always)]
pub fn pack_word(entries: &[u32]) -> u64 {
    let ((bytes, rest), mut word) = (entries.as_chunks::<8>(), 0);
    for (index, byte) in bytes.iter().enumerate() {
        word |= u64::from((0..8).fold(0, |bits, bit| bits | byte[bit] << bit)) << (8 * index);
    }
    for (bit, &entry) in rest.iter().enumerate() {
        word |= u64::from(entry) << (8 * bytes.len() + bit);
    }
    word
}

#[inline(always)]
fn unpack_word(word: u64, entries: &mut [u32]) {
    let (bytes, rest) = entries.as_chunks_mut::<8>();
    for (index, byte) in bytes.iter_mut().enumerate() {
        let bits = (word >> (8 * index)) as u32;
        *byte = std::array::from_fn(|bit| bits >> bit & 1);
    }
    for (bit, entry) in rest.iter_mut().enumerate() {
        *entry = (word >> (8 * bytes.len() + bit) & 1) as u32;
    }
}

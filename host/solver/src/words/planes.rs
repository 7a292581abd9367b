//! Words sliced into bit planes, for any small field. Each base-p digit of an element has its own
//! planes, so 64 entries are added with a few logical operations, and compared with one popcount.

use crate::RuntimeField;
use equicode_core::Field;
use equicode_std::raw::pack_word;
use fearless_simd::{Level, dispatch};

/// Larger fields have too many scalars to loop over.
pub(super) const LARGEST_FIELD: u32 = 256;
/// Table entries compared in one go.
const LANES: usize = 16;

/// The layout of a word: for each 64 entries, one `u64` for each plane.
#[derive(Clone, Copy)]
pub(super) struct Planes {
    characteristic: u32,
    digit_bits: usize,
    planes: usize,
    limbs: usize,
    level: Level,
}

impl Planes {
    pub(super) fn count(field: &RuntimeField) -> usize {
        (((field.characteristic() - 1).ilog2() + 1) * field.degree()) as usize
    }

    pub(super) fn new(field: &RuntimeField, length: usize, level: Level) -> Self {
        let planes = Self::count(field);
        let (characteristic, digit_bits) =
            (field.characteristic(), planes / field.degree() as usize);
        Self { characteristic, digit_bits, planes, limbs: length.div_ceil(64).max(1), level }
    }

    /// The cost of comparing one pair of words.
    pub(super) fn comparison_cost(planes: usize, length: usize) -> f64 {
        let limbs = length.div_ceil(64).max(1);
        let is_unrolled = planes == 1 || limbs == 1 && planes <= 4;
        (0.2 + if is_unrolled { 0.08 } else { 0.2 } * planes as f64) * limbs as f64
    }

    pub(super) fn width(self) -> usize {
        self.limbs * self.planes
    }

    /// Writes into `word`, which starts as zeros.
    pub(super) fn pack(self, entries: &[u32], word: &mut [u64]) {
        for (limb, entries) in word.chunks_exact_mut(self.planes).zip(entries.chunks(64)) {
            if let [plane] = limb {
                *plane = pack_word(entries);
                continue;
            }
            let mut place_value = 1;
            for digit_planes in limb.chunks_exact_mut(self.digit_bits) {
                let digit = |entry: u32| match self.characteristic {
                    2 => entry >> u32::trailing_zeros(place_value),
                    p => entry / place_value % p,
                };
                for (bit, plane) in digit_planes.iter_mut().enumerate() {
                    *plane = entries
                        .iter()
                        .rev()
                        .fold(0, |bits, &entry| bits << 1 | u64::from(digit(entry) >> bit & 1));
                }
                place_value *= self.characteristic;
            }
        }
    }

    pub(super) fn add_to_each(self, words: &[u64], term: &[u64], sums: &mut [u64]) {
        if let &[bits] = term {
            sums.iter_mut().zip(words).for_each(|(sum, word)| *sum = word ^ bits);
        } else {
            for (sum, word) in sums.chunks_exact_mut(term.len()).zip(words.chunks_exact(term.len()))
            {
                self.add(word, term, sum);
            }
        }
    }

    #[inline]
    pub(super) fn add(self, a: &[u64], b: &[u64], sum: &mut [u64]) {
        if self.characteristic == 2 {
            sum.iter_mut().zip(a.iter().zip(b)).for_each(|(sum, (a, b))| *sum = a ^ b);
            return;
        }
        let bits = self.digit_bits;
        for (sum, (a, b)) in
            sum.chunks_exact_mut(bits).zip(a.chunks_exact(bits).zip(b.chunks_exact(bits)))
        {
            // Add, subtract p, and keep the difference wherever that did not borrow.
            let (mut carry, mut borrow, mut reduced) = (0, 0, [0; 8]);
            for bit in 0..bits {
                sum[bit] = a[bit] ^ b[bit] ^ carry;
                carry = a[bit] & b[bit] | carry & (a[bit] ^ b[bit]);
                let p = u64::from(self.characteristic >> bit & 1).wrapping_neg();
                reduced[bit] = sum[bit] ^ p ^ borrow;
                borrow = !sum[bit] & (p | borrow) | p & borrow;
            }
            let keep = borrow & !carry;
            sum.iter_mut()
                .zip(reduced)
                .for_each(|(sum, reduced)| *sum = *sum & keep | reduced & !keep);
        }
    }
}

/// Words stored so that one vector holds the same plane of neighbouring words.
pub(super) struct Table {
    planes: Planes,
    vectors: Vec<[u64; LANES]>,
}

impl Table {
    /// From words one after another.
    pub(super) fn new(planes: Planes, words: &[u64]) -> Self {
        let width = planes.width();
        let mut vectors = Vec::with_capacity(words.len().div_ceil(LANES * width) * width);
        for block in words.chunks(LANES * width) {
            vectors.extend((0..width).map(|plane| {
                std::array::from_fn(|lane| block.get(lane * width + plane).copied().unwrap_or(0))
            }));
        }
        Self { planes, vectors }
    }

    /// Appends to `near` those of the first `count` entries that differ from `word` in at most
    /// `bound` places.
    #[inline]
    pub(super) fn scan(&self, word: &[u64], count: usize, bound: usize, near: &mut Vec<usize>) {
        let vectors = &self.vectors[..count.div_ceil(LANES) * word.len()];
        // Constant sizes let the compiler keep the word in registers.
        dispatch!(self.planes.level, _ => match (self.planes.limbs, self.planes.planes) {
            (1, 1) => scan(vectors, word, (1, 1), bound, near),
            (1, 2) => scan(vectors, word, (1, 2), bound, near),
            (1, 3) => scan(vectors, word, (1, 3), bound, near),
            (1, 4) => scan(vectors, word, (1, 4), bound, near),
            (limbs, 1) => scan(vectors, word, (limbs, 1), bound, near),
            sizes => scan(vectors, word, sizes, bound, near),
        });
        while near.pop_if(|entry| *entry >= count).is_some() {}
    }

    /// Writes the places where an entry differs from `word`, and returns how many there are.
    #[inline]
    pub(super) fn difference(&self, word: &[u64], entry: usize, places: &mut Vec<u64>) -> usize {
        let (block, planes) = (&self.vectors[entry / LANES * word.len()..], self.planes.planes);
        let limb = |limb: usize| {
            (limb * planes..(limb + 1) * planes)
                .fold(0, |bits, plane| bits | block[plane][entry % LANES] ^ word[plane])
        };
        places.clear();
        places.extend((0..self.planes.limbs).map(limb));
        places.iter().map(|bits| bits.count_ones() as usize).sum()
    }
}

#[inline(always)]
fn scan(
    vectors: &[[u64; LANES]],
    word: &[u64],
    (limbs, planes): (usize, usize),
    bound: usize,
    near: &mut Vec<usize>,
) {
    let word = &word[..limbs * planes];
    for (index, block) in vectors.chunks_exact(word.len()).enumerate() {
        // Starts at −(bound + 1), so the sign bit says "within the bound".
        let mut excess = [!(bound as u64); LANES];
        for limb in 0..limbs {
            let mut differing = [0; LANES];
            for plane in limb * planes..(limb + 1) * planes {
                for lane in 0..LANES {
                    differing[lane] |= block[plane][lane] ^ word[plane];
                }
            }
            for lane in 0..LANES {
                excess[lane] = excess[lane].wrapping_add(differing[lane].count_ones().into());
            }
        }
        let mut any = 0;
        for lane in excess {
            any |= lane;
        }
        if any >> 63 != 0 {
            let mut lanes = (0..LANES).fold(0u64, |lanes, lane| lanes | excess[lane] >> 63 << lane);
            while lanes != 0 {
                near.push(index * LANES + lanes.trailing_zeros() as usize);
                lanes &= lanes - 1;
            }
        }
    }
}

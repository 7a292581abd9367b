//! Colour refinement with every word of a binary code of small dimension. One Walsh–Hadamard
//! transform adds up the paints on all words, and a second adds up the words' hashes on each point.

use super::{Context, Findings, Invariant, Subject};
use crate::engine::Partition;
use equicode_core::Field;
use fearless_simd::{Level, dispatch};

/// Beyond this, listing just the light words is cheaper.
const LARGEST_RANK: usize = 14;
/// The low bits of a message choose a lane, and the others a vector.
const LANES: usize = 16;
type Vector = [u16; LANES];

/// (−1) to the inner product of the two indices.
const SIGNS: [Vector; LANES] = {
    let (mut signs, mut index) = ([[1; LANES]; LANES], 0);
    while index < LANES * LANES {
        if ((index / LANES) & (index % LANES)).count_ones() % 2 == 1 {
            signs[index / LANES][index % LANES] = u16::MAX;
        }
        index += 1;
    }
    signs
};

struct Spectrum {
    /// Each point as a number.
    columns: Vec<u32>,
    vectors: usize,
}

pub(super) fn register(context: &Context<'_>, subject: &Subject, findings: &mut Findings) {
    let code = &subject.code;
    if context.field.order() == 2 && code.rank() <= LARGEST_RANK {
        let mut columns = vec![0; code.length()];
        for row in code.rows() {
            columns.iter_mut().zip(row).for_each(|(column, &bit)| *column = *column << 1 | bit);
        }
        let vectors = (1usize << code.rank()).div_ceil(LANES);
        findings.invariants.push(Box::new(Spectrum { columns, vectors }));
    }
}

impl Invariant for Spectrum {
    fn cost(&self) -> u64 {
        (5 * self.vectors + 15 * self.columns.len()) as u64
    }

    fn refine(&self, _: &Context<'_>, partition: &mut Partition, _: &[usize]) -> u64 {
        let (mut table, mut work) = (vec![[0; LANES]; self.vectors], 0);
        loop {
            let mut keys = partition.paints();
            dispatch!(Level::new(), _ => self.repaint(&mut table, &mut keys));
            work += self.cost();
            if !partition.split(&keys) || partition.is_discrete() {
                return work;
            }
            table.fill([0; LANES]);
        }
    }
}

impl Spectrum {
    /// Points are few, so each takes the transform within a vector for itself.
    #[inline(always)]
    fn repaint(&self, table: &mut [Vector], paints: &mut [u32]) {
        let place = |column: u32| (column as usize / LANES, &SIGNS[column as usize % LANES]);
        for (&column, &paint) in self.columns.iter().zip(&*paints) {
            let (vector, signs) = place(column);
            table[vector] = lanewise(table[vector], *signs, |sum, sign| {
                sum.wrapping_add(sign.wrapping_mul(paint as u16))
            });
        }
        transform(table);
        for sum in table.as_flattened_mut() {
            let hash = sum.wrapping_mul(0x88B5);
            let hash = (hash ^ hash >> 7).wrapping_mul(0xDB2D);
            *sum = hash ^ hash >> 9;
        }
        transform(table);
        for (&column, paint) in self.columns.iter().zip(paints) {
            let (vector, signs) = place(column);
            let terms = lanewise(table[vector], *signs, u16::wrapping_mul);
            *paint = terms.into_iter().fold(0, u16::wrapping_add).into();
        }
    }
}

#[inline(always)]
fn lanewise(mut left: Vector, right: Vector, operation: impl Fn(u16, u16) -> u16) -> Vector {
    for lane in 0..LANES {
        left[lane] = operation(left[lane], right[lane]);
    }
    left
}

#[inline(always)]
fn butterfly(a: Vector, b: Vector) -> (Vector, Vector) {
    (lanewise(a, b, u16::wrapping_add), lanewise(a, b, u16::wrapping_sub))
}

/// Across the vectors, two stages at a time.
#[inline(always)]
fn transform(table: &mut [Vector]) {
    let mut stride = 1;
    while 4 * stride <= table.len() {
        for block in table.chunks_exact_mut(4 * stride) {
            let (low, high) = block.split_at_mut(2 * stride);
            let ((a, b), (c, d)) = (low.split_at_mut(stride), high.split_at_mut(stride));
            for index in 0..stride {
                let (low, high) = (butterfly(a[index], b[index]), butterfly(c[index], d[index]));
                (a[index], c[index]) = butterfly(low.0, high.0);
                (b[index], d[index]) = butterfly(low.1, high.1);
            }
        }
        stride *= 4;
    }
    let (low, high) = table.split_at_mut(stride);
    for (a, b) in low.iter_mut().zip(high) {
        (*a, *b) = butterfly(*a, *b);
    }
}

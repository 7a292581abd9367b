//! Classes of equal or proportional columns, by hashing. Core sorts instead, having no heap.

use crate::RuntimeField;
use crate::code::View;
use equicode_core::Field;

/// For each column, the first column of its class.
pub(crate) fn leaders(field: &RuntimeField, matrix: View<'_>, projective: bool) -> Vec<usize> {
    let length = matrix.columns();
    let (mut hashes, mut scales) = (vec![0u32; length], vec![u32::from(!projective); length]);
    let absorb = |hash: u32, entry: u32| (hash.rotate_left(7) ^ entry).wrapping_mul(0x9E37_79B1);
    for row in (0..matrix.rows()).map(|row| matrix.row(row)) {
        if projective {
            for ((hash, scale), &entry) in hashes.iter_mut().zip(&mut scales).zip(row) {
                if *scale == 0 {
                    *scale = field.inv(entry);
                }
                *hash = absorb(*hash, field.mul(entry, *scale));
            }
        } else {
            hashes.iter_mut().zip(row).for_each(|(hash, &entry)| *hash = absorb(*hash, entry));
        }
    }
    let scaled = |row, column: usize| field.mul(matrix.get(row, column), scales[column]);
    let same = |a: usize, b: usize| {
        hashes[a] == hashes[b] && (0..matrix.rows()).all(|row| scaled(row, a) == scaled(row, b))
    };

    const EMPTY: usize = usize::MAX;
    let bits = (4 * length).ilog2();
    let mut slots = vec![EMPTY; 1 << bits];
    let leader = |column: usize| {
        let mut slot = (u64::from(hashes[column]) << bits >> 32) as usize;
        while slots[slot] != EMPTY && !same(slots[slot], column) {
            slot = (slot + 1) & (slots.len() - 1);
        }
        slots[slot] = slots[slot].min(column);
        slots[slot]
    };
    (0..length).map(leader).collect()
}

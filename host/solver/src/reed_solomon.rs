//! Generalised Reed–Solomon codes. Their points lie on a rational normal curve, which is a
//! projective line in disguise, and two of them are linearly equivalent by the same permutations as
//! their lines. The line can be read off a systematic form.

use crate::RuntimeField;
use crate::classes::leaders;
use crate::code::Code;
use equicode_core::Field;

/// Whether the parameters allow such a code that is not a line already.
pub(crate) fn is_possible(field: &RuntimeField, code: &Code) -> bool {
    code.rank() > 2 && code.length() - 1 <= field.order() as usize
}

/// The code is of this kind exactly when the entry in the row of pivot P and the column of point Q
/// is 1 / det(P, Q), for some distinct points on a line.
pub(crate) fn line(field: &RuntimeField, code: &Code) -> Option<Code> {
    let (others, length) = (code.redundant_columns(), code.length());
    let determinants: Vec<u32> =
        code.rows().flat_map(|row| others.iter().map(|&column| field.inv(row[column]))).collect();
    if determinants.contains(&0) {
        return None;
    }
    let other_points = Code::span(field, determinants.clone(), others.len());
    let &[first, second] = other_points.pivots() else { return None };

    let (mut xs, mut ys) = (vec![0; length], vec![0; length]);
    for (place, &point) in others.iter().enumerate() {
        [xs[point], ys[point]] = [0, 1].map(|row| other_points.view().get(row, place));
    }
    // Two of those are (1, 0) and (0, 1), so a pivot's determinants with them are its coordinates.
    for (row, &pivot) in determinants.chunks_exact(others.len()).zip(code.pivots()) {
        (xs[pivot], ys[pivot]) = (row[second], field.neg(row[first]));
    }
    let line = Code::span(field, [xs, ys].concat(), length);
    leaders(field, line.view(), true).into_iter().eq(0..length).then_some(line)
}

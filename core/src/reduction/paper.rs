//! The paper's RecoverPermutation: every column in turn, against every image not yet used.

use super::board::{Board, FREE};
use crate::Field;

/// The next column whose class is not yet represented. Those before it are matched without a
/// question: each takes the least free column in the class of its representative's image.
pub(super) fn next_column<F: Field>(board: &mut Board<'_, F>) -> Result<Option<usize>, usize> {
    for column in 0..board.length() {
        if board.images[column] != FREE {
            continue;
        }
        let [left, right] = &board.codes;
        let representative = left.leaders[column];
        if representative == column {
            return Ok(Some(column));
        }
        let class = right.leaders[board.images[representative]];
        let image = (class..board.length())
            .find(|&i| right.leaders[i] == class && allows(board, column, i));
        board.pair(column, image.ok_or(column)?);
    }
    Ok(None)
}

pub(super) fn allows<F: Field>(board: &Board<'_, F>, column: usize, image: usize) -> bool {
    board.sources[image] == FREE && board.codes[0].colour(column) == board.codes[1].colour(image)
}

/// The j-th pin gets j·m copies.
pub(super) fn copies<F: Field>(board: &Board<'_, F>, ordinal: usize) -> Option<usize> {
    ordinal.checked_mul(board.largest_class)
}

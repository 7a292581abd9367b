//! Slow and plain references for the tests. They use equicode's `Matrix` only to hold entries and
//! colours, and none of its arithmetic or algorithms.

mod arithmetic;
pub mod brute;
pub mod codes;
mod planted;

pub use arithmetic::Arithmetic;
pub use planted::Random;

use equicode_std::{Kind, Matrix, RuntimeField};

/// All three kinds of equivalence.
pub const KINDS: [Kind; 3] = [Kind::Permutation, Kind::Linear, Kind::Semilinear];

/// GF(`order`).
pub fn field(order: u32) -> RuntimeField {
    RuntimeField::new(order.into()).unwrap()
}

/// The matrix over GF(`order`) with these rows.
pub fn matrix(order: u32, rows: &[impl AsRef<[u32]>]) -> Matrix {
    Matrix::from_rows(&field(order), rows).unwrap()
}

/// The rows of a matrix.
pub fn rows(matrix: &Matrix) -> Vec<Vec<u32>> {
    matrix.entries().chunks(matrix.columns()).map(<[u32]>::to_vec).collect()
}

/// The columns of a matrix.
pub fn columns(matrix: &Matrix) -> Vec<Vec<u32>> {
    transpose(&rows(matrix))
}

/// The matrix with these columns.
pub fn from_columns(field: &RuntimeField, columns: &[Vec<u32>]) -> Matrix {
    Matrix::from_rows(field, &transpose(columns)).unwrap()
}

fn transpose(lines: &[Vec<u32>]) -> Vec<Vec<u32>> {
    let length = lines.first().map_or(0, Vec::len);
    (0..length).map(|index| lines.iter().map(|line| line[index]).collect()).collect()
}

fn colour(matrix: &Matrix, column: usize) -> u32 {
    matrix.colours().map_or(0, |colours| colours[column])
}

//! Well-known codes, built at compile time.

use equicode_core::{ExtensionField, Matrix, PrimeField};

/// The binary Golay code [24,12,8].
pub const GOLAY: Matrix<PrimeField<2>, 12, 24> =
    extended_cyclic(&[1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1]);

/// The ternary Golay code [12,6,6].
pub const TERNARY_GOLAY: Matrix<PrimeField<3>, 6, 12> = extended_cyclic(&[2, 0, 1, 2, 1, 1]);

/// A code over GF(9) that is not linearly equivalent to its conjugate. The generator ω is written 3.
///
/// Columns 2 and 9 are zero. Columns 0, 4 and 10 are proportional, and so are 1 and 7. These two
/// classes span a line with two more points, columns 3 and 6. The cross-ratio of the four is ω, or
/// 1/ω with the last two swapped; Frobenius makes it ω³, which is neither.
pub const CHIRAL: Matrix<ExtensionField<3, 2>, 3, 12> = Matrix::new([
    [1, 0, 0, 1, 1, 0, 1, 0, 2, 0, 5, 4],
    [0, 1, 0, 1, 0, 0, 3, 7, 6, 0, 0, 1],
    [0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 8],
]);

/// The shifts of a generator polynomial, with a last column that makes each row sum to zero.
const fn extended_cyclic<const P: u32, const K: usize, const N: usize>(
    generator: &[u8],
) -> Matrix<PrimeField<P>, K, N> {
    let mut rows = [[0; N]; K];
    let mut row = 0;
    while row < K {
        let (mut term, mut sum) = (0, 0);
        while term < generator.len() {
            rows[row][row + term] = generator[term];
            sum += generator[term] as u32;
            term += 1;
        }
        rows[row][N - 1] = ((P - sum % P) % P) as u8;
        row += 1;
    }
    Matrix::new(rows)
}

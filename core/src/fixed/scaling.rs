//! Diagonal equivalence at a fixed size.

use super::Matrix;
use crate::{Element, Error, FixedField};

/// Invertible diagonal matrices X and Y with `X · A · Y = B`.
pub struct Scaling<F: FixedField, const K: usize, const N: usize> {
    rows: [F::Element; K],
    columns: [F::Element; N],
}

super::plain_data!(Scaling { rows, columns });

impl<F: FixedField, const K: usize, const N: usize> Scaling<F, K, N> {
    /// The diagonal of X.
    pub const fn rows(&self) -> &[F::Element; K] {
        &self.rows
    }

    /// The diagonal of Y.
    pub const fn columns(&self) -> &[F::Element; N] {
        &self.columns
    }
}

/// Finds nonzero scalars for the rows and the columns that turn `a` into `b`, if there are any,
/// by the algorithm of Engel and Schneider.
///
/// # Errors
/// [`Error::EntryOutsideField`].
///
/// ```
/// use equicode_core::{Matrix, PrimeField, diagonal_equivalence};
///
/// let a = Matrix::<PrimeField<5>, 2, 2>::new([[1, 1], [1, 2]]);
/// let scaling = diagonal_equivalence(&a, &Matrix::new([[1, 3], [2, 2]]))?.unwrap();
/// assert_eq!((scaling.rows(), scaling.columns()), (&[1, 2], &[1, 3]));
/// assert!(diagonal_equivalence(&a, &Matrix::new([[1, 1], [1, 1]]))?.is_none());
/// # Ok::<(), equicode_core::Error>(())
/// ```
pub fn diagonal_equivalence<F: FixedField, const K: usize, const N: usize>(
    a: &Matrix<F, K, N>,
    b: &Matrix<F, K, N>,
) -> Result<Option<Scaling<F, K, N>>, Error> {
    let (a, b) = (a.view(), b.view());
    a.check_entries(F::FIELD)?;
    b.check_entries(F::FIELD)?;
    let (mut rows, mut columns) = ([F::Element::ZERO; K], [F::Element::ZERO; N]);
    // Either array has the K + N places that the queue needs when it is the longer one.
    let (mut by_rows, mut by_columns) = ([[0; K]; 2], [[0; N]; 2]);
    let queue = if K > N { by_rows.as_flattened_mut() } else { by_columns.as_flattened_mut() };
    let found = crate::diagonal::diagonal_equivalence(
        F::FIELD,
        |i, j| a.get(i, j),
        |i, j| b.get(i, j),
        &mut rows,
        &mut columns,
        queue,
    );
    Ok(found.then_some(Scaling { rows, columns }))
}

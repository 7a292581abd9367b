//! What needs no oracle.

use crate::memory::{Memory, zeros};
use crate::{Certificate, Matrix};
use equicode_core::{Error, Kind, raw};

/// Checks that `S · α(G) · P · D = F`, that S loses no rank, that the kind allows D and α, and
/// that colours are kept.
///
/// # Errors
/// [`Error::InvalidCertificate`] with the first flaw, or [`Error::FieldsDiffer`].
///
/// ```
/// use equicode_std::{Certificate, Isometry, Kind, Matrix, RuntimeField, verify};
///
/// let field = RuntimeField::new(5)?;
/// let (g, f) = (Matrix::from_rows(&field, &[[1, 2]])?, Matrix::from_rows(&field, &[[4, 1]])?);
/// let certificate = Certificate::new(vec![vec![2]], Isometry::new(vec![1, 0], vec![1, 3], 0))?;
/// verify(&g, &f, Kind::Linear, &certificate)?;
/// assert!(verify(&g, &f, Kind::Permutation, &certificate).is_err());
/// # Ok::<(), equicode_std::Error>(())
/// ```
pub fn verify(g: &Matrix, f: &Matrix, kind: Kind, certificate: &Certificate) -> Result<(), Error> {
    let mut scratch = zeros(raw::verify_scratch(g.rows().max(f.rows()), g.columns()))?;
    raw::verify(g.common_field(f)?, kind, g.view(), f.view(), certificate.view(), &mut scratch)
}

/// Completes a known permutation to a verified certificate.
///
/// # Errors
/// [`Error::NoLift`] if no equivalence has this permutation; [`Error::InvalidCertificate`] if it is
/// not a permutation of the columns; [`Error::FieldsDiffer`].
///
/// ```
/// use equicode_std::{Kind, Matrix, RuntimeField, lift};
///
/// let field = RuntimeField::new(5)?;
/// let (g, f) = (Matrix::from_rows(&field, &[[1, 2, 0]])?, Matrix::from_rows(&field, &[[0, 1, 1]])?);
/// assert_eq!(lift(&g, &f, Kind::Linear, &[1, 2, 0])?.diagonal(), [1, 1, 3]);
/// assert!(lift(&g, &f, Kind::Linear, &[0, 1, 2]).is_err());
/// # Ok::<(), equicode_std::Error>(())
/// ```
pub fn lift(
    g: &Matrix,
    f: &Matrix,
    kind: Kind,
    permutation: &[usize],
) -> Result<Certificate, Error> {
    let (mut memory, mut certificate) =
        (Memory::default(), Certificate::blank(g, f, permutation.to_vec())?);
    let scratch = memory.scratch(raw::lift_scratch(g.rows().max(f.rows()), g.columns()))?;
    raw::lift(g.common_field(f)?, kind, g.view(), f.view(), &mut certificate.view_mut(), scratch)?;
    Ok(certificate)
}

/// Invertible diagonal matrices X and Y with `X · A · Y = B`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scaling {
    rows: Vec<u32>,
    columns: Vec<u32>,
}

impl Scaling {
    /// The diagonal of X.
    pub fn rows(&self) -> &[u32] {
        &self.rows
    }

    /// The diagonal of Y.
    pub fn columns(&self) -> &[u32] {
        &self.columns
    }
}

/// Finds nonzero scalars for the rows and the columns that turn `a` into `b`, if there are any,
/// by the algorithm of Engel and Schneider.
///
/// # Errors
/// [`Error::FieldsDiffer`].
pub fn diagonal_equivalence(a: &Matrix, b: &Matrix) -> Result<Option<Scaling>, Error> {
    let (field, a, b) = (a.common_field(b)?, a.view(), b.view());
    let (mut rows, mut columns) = (vec![0; a.rows()], vec![0; a.columns()]);
    let mut queue = vec![0; a.rows() + a.columns()];
    let found = (a.rows(), a.columns()) == (b.rows(), b.columns())
        && raw::diagonal_equivalence(
            field,
            |i, j| a.get(i, j),
            |i, j| b.get(i, j),
            &mut rows,
            &mut columns,
            &mut queue,
        );
    Ok(found.then_some(Scaling { rows, columns }))
}

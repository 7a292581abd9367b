//! The verifier. It uses the fields, the views and elimination, and none of the search code.
//!
//! None of these has a path that panics, even with overflow checks: hence no indexing, and ranges
//! in place of `enumerate`. The firmware's `verify_only` image fails to link if one appears.

use crate::view::{CertificateView, MatrixMut, MatrixView};
use crate::{Element, Error, Field, Flaw, Kind};

/// The scratch elements that [`verify`] needs when neither matrix has more than `rows` rows.
pub const fn verify_scratch(rows: usize, columns: usize) -> usize {
    rows.saturating_mul(rows.saturating_add(columns))
}

/// Checks that `S · α(G) · P · D = F` and that each part is one the kind allows.
pub fn verify<F: Field>(
    field: &F,
    kind: Kind,
    g: MatrixView<'_, F::Element>,
    f: MatrixView<'_, F::Element>,
    certificate: CertificateView<'_, F::Element>,
    scratch: &mut [F::Element],
) -> Result<(), Error> {
    let CertificateView { basis_change, permutation, diagonal, frobenius } = certificate;
    let length = g.columns();
    if [f.columns(), permutation.len(), diagonal.len()] != [length; 3]
        || (basis_change.rows(), basis_change.columns()) != (f.rows(), g.rows())
    {
        return Err(Flaw::Shape.into());
    }
    let (needed, capacity) = (verify_scratch(g.rows().max(f.rows()), length), scratch.len());
    let (change, work) = scratch
        .split_at_mut_checked(basis_change.entries().len())
        .filter(|_| needed <= capacity)
        .ok_or(Error::BufferTooSmall { needed, capacity })?;

    g.check_entries(field)?;
    f.check_entries(field)?;
    basis_change.check_entries(field).map_err(|_| Flaw::BasisEntry)?;
    check_isometry(field, kind, permutation, diagonal, frobenius, work)?;
    for (column, &image) in (0..length).zip(permutation) {
        if g.colour(column) != f.colour(image) {
            return Err(Flaw::Colour(column).into());
        }
    }

    // S · α(G) = α(α⁻¹(S) · G), which saves a copy of G.
    let mut change = MatrixMut::copy_of(basis_change, change);
    change.twist(field, field.degree().saturating_sub(frobenius));
    let mut product = MatrixMut::new(work, f.rows(), length);
    field.multiply(change.view(), g, &mut product);
    product.twist(field, frobenius);
    for row in 0..f.rows() {
        for (&entry, &column) in product.view().row(row).iter().zip(permutation) {
            if diagonal.get(column).map(|&d| field.mul(d, entry)) != Some(f.get(row, column)) {
                return Err(Flaw::Mismatch { row, column }.into());
            }
        }
    }

    let keeps_rank = if g.rows() == f.rows() {
        rank(field, basis_change, scratch) == g.rows()
    } else {
        rank(field, g, scratch) == rank(field, f, scratch)
    };
    if keeps_rank { Ok(()) } else { Err(Flaw::Singular.into()) }
}

/// Checks that P is a permutation, and that the kind allows D and α.
pub fn check_isometry<F: Field>(
    field: &F,
    kind: Kind,
    permutation: &[usize],
    diagonal: &[F::Element],
    frobenius: u32,
    scratch: &mut [F::Element],
) -> Result<(), Flaw> {
    check_permutation(permutation, scratch)?;
    let scalars = if kind.scales(field) { 1..field.order() } else { 1..2 };
    if let Some(j) = diagonal.iter().position(|&d| !scalars.contains(&d.into())) {
        return Err(Flaw::Diagonal(j));
    }
    if frobenius < kind.twists(field) { Ok(()) } else { Err(Flaw::Frobenius) }
}

/// Uses `seen` to tick off the images.
pub(crate) fn check_permutation<E: Element>(
    permutation: &[usize],
    seen: &mut [E],
) -> Result<(), Flaw> {
    let seen = seen.get_mut(..permutation.len()).unwrap_or_default();
    seen.fill(E::ZERO);
    for (index, &image) in (0..permutation.len()).zip(permutation) {
        match seen.get_mut(image) {
            Some(mark) if *mark == E::ZERO => *mark = E::ONE,
            _ => return Err(Flaw::Permutation(index)),
        }
    }
    Ok(())
}

fn rank<F: Field>(field: &F, matrix: MatrixView<'_, F::Element>, work: &mut [F::Element]) -> usize {
    field.row_reduce(&mut MatrixMut::copy_of(matrix, work), 0..matrix.columns(), |_, _, _| {})
}

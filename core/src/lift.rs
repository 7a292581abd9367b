//! From a permutation to a certificate: the second half of SearchLCE and SearchGCE.

use crate::diagonal::diagonal_equivalence;
use crate::scratch::{Scratch, ScratchSize, take, total};
use crate::sort::count_up;
use crate::verify::{check_permutation, verify};
use crate::view::{CertificateMut, MatrixMut, MatrixView};
use crate::{Element, Error, Field, Flaw, Kind};

/// The scratch that [`lift`] needs when neither matrix has more than `rows` rows.
pub const fn lift_scratch(rows: usize, columns: usize) -> ScratchSize {
    let wider = if rows > columns { rows } else { columns };
    ScratchSize {
        elements: total(&[(rows, columns), (rows, rows), (rows, wider), (1, rows)]),
        indices: total(&[(3, rows), (1, columns)]),
        labels: 0,
    }
}

/// Completes the permutation already in `certificate` with S, D and α, and verifies the whole.
/// This is the only place where a certificate is built.
pub fn lift<F: Field>(
    field: &F,
    kind: Kind,
    g: MatrixView<'_, F::Element>,
    f: MatrixView<'_, F::Element>,
    certificate: &mut CertificateMut<'_, F::Element>,
    mut scratch: Scratch<'_, F::Element>,
) -> Result<(), Error> {
    let change = certificate.basis_change.view();
    if [f.columns(), certificate.permutation.len(), certificate.diagonal.len()] != [g.columns(); 3]
        || (change.rows(), change.columns()) != (f.rows(), g.rows())
    {
        return Err(Flaw::Shape.into());
    }
    scratch.require(lift_scratch(g.rows().max(f.rows()), g.columns()))?;
    g.check_entries(field)?;
    f.check_entries(field)?;
    check_permutation(certificate.permutation, scratch.elements)?;
    complete(field, kind, g, f, certificate, scratch.reborrow())?;
    match verify(field, kind, g, f, certificate.view(), scratch.elements) {
        Err(Error::InvalidCertificate(Flaw::Colour(_))) => Err(Error::NoLift),
        outcome => outcome,
    }
}

fn complete<F: Field>(
    field: &F,
    kind: Kind,
    g: MatrixView<'_, F::Element>,
    f: MatrixView<'_, F::Element>,
    certificate: &mut CertificateMut<'_, F::Element>,
    Scratch { mut elements, mut indices, .. }: Scratch<'_, F::Element>,
) -> Result<(), Error> {
    let (length, width) = (g.columns(), g.columns() + g.rows());
    let (left, row_scalars) =
        (take(&mut elements, g.rows() * width), take(&mut elements, f.rows()));
    let (pivots, row_order) = (take(&mut indices, f.rows()), take(&mut indices, f.rows()));

    // [G·P | I] becomes [A' | E], with A' = E·G·P the systematic form.
    let mut moved = MatrixMut::new(left, g.rows(), width);
    for row in 0..g.rows() {
        let target = moved.row_mut(row);
        for (&entry, &place) in g.row(row).iter().zip(&*certificate.permutation) {
            target[place] = entry;
        }
        target[length..].fill(F::Element::ZERO);
        target[length + row] = F::Element::ONE;
    }
    let rank = field.row_reduce(&mut moved, 0..length, |_, _, _| {});

    let mut systematic = MatrixMut::copy_of(f, elements);
    count_up(row_order);
    let record = |row: usize, column, swapped| {
        pivots[row] = column;
        row_order.swap(row, swapped);
    };
    if field.row_reduce(&mut systematic, 0..length, record) != rank {
        return Err(Error::NoLift);
    }

    // Elimination commutes with α, so one systematic form serves every automorphism.
    let row_scalars = &mut row_scalars[..rank];
    let (a, b) = (moved.view(), systematic.view());
    let fits = |&power: &u32| {
        if kind.scales(field) {
            let twisted = |row, column| field.frobenius(a.get(row, column), power);
            let wanted = |row, column| b.get(row, column);
            diagonal_equivalence(field, twisted, wanted, row_scalars, certificate.diagonal, indices)
        } else {
            row_scalars.fill(F::Element::ONE);
            certificate.diagonal.fill(F::Element::ONE);
            (0..rank).all(|row| a.row(row)[..length] == *b.row(row))
        }
    };
    *certificate.frobenius = (0..kind.twists(field)).find(fits).ok_or(Error::NoLift)?;

    // S = [F_I · X | unit vectors] · α(E). The unit vectors, at F's dependent rows, keep S invertible.
    for row in 0..g.rows() {
        left.copy_within(row * width + length..(row + 1) * width, row * g.rows());
    }
    let mut transform = MatrixMut::new(left, g.rows(), g.rows());
    transform.twist(field, *certificate.frobenius);
    let mut basis = MatrixMut::new(elements, f.rows(), g.rows());
    for (place, &row) in row_order.iter().enumerate() {
        let target = basis.row_mut(row);
        target.fill(F::Element::ZERO);
        for ((entry, &pivot), &scalar) in target.iter_mut().zip(&*pivots).zip(&*row_scalars) {
            *entry = field.mul(f.get(row, pivot), scalar);
        }
        if (rank..g.rows()).contains(&place) {
            target[place] = F::Element::ONE;
        }
    }
    field.multiply(basis.view(), transform.view(), &mut certificate.basis_change);
    Ok(())
}

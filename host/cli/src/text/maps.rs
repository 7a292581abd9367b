//! Isometries, certificates and canonical forms.

use super::layout::Page;
use equicode_solver::CanonicalForm;
use equicode_std::{Certificate, Field, Isometry, Kind, RuntimeField};
use std::io;

/// D and α, each only if the kind allows it to be other than the identity.
pub(super) fn write_scalars(
    page: &mut Page<'_>,
    field: &RuntimeField,
    kind: Kind,
    map: &Isometry,
) -> io::Result<()> {
    if kind.scales(field) {
        page.list("diagonal", map.diagonal())?;
    }
    if kind.twists(field) > 1 {
        let (power, exponent) = (map.frobenius(), field.characteristic().pow(map.frobenius()));
        page.line("frobenius", format_args!("{power} (x -> x^{exponent})"))?;
    }
    Ok(())
}

pub(super) fn write_certificate(
    page: &mut Page<'_>,
    field: &RuntimeField,
    kind: Kind,
    certificate: &Certificate,
) -> io::Result<()> {
    page.list("permutation", certificate.permutation())?;
    write_scalars(page, field, kind, certificate.isometry())?;
    page.matrix("basis change", certificate.basis_change())
}

pub(crate) fn write_canonical_form(
    out: &mut Vec<u8>,
    kind: Kind,
    form: &CanonicalForm,
    colours: Option<Vec<&str>>,
) -> io::Result<()> {
    let (mut page, matrix) = (Page::new(out, form.key())?, form.matrix());
    page.line("kind", format_args!("{kind}, over {}", matrix.field()))?;
    page.matrix("matrix", matrix.entries().chunks_exact(matrix.columns()))?;
    if let Some(colours) = colours {
        page.list("colours", colours)?;
    }
    write_certificate(&mut page, matrix.field(), kind, form.certificate())?;
    page.end()
}

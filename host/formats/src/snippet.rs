//! Answers as text that checks itself when it is pasted into Sage, GAP or Magma.
//!
//! Each check prints a line that ends in `verified` or `INVALID`. A snippet holds numbers and fixed
//! text only: no name or comment from an input file reaches it.
//!
//! ```
//! use equicode_formats::{Language, snippet};
//! use equicode_std::{Kind, Matrix, RuntimeField, solve};
//!
//! let g = Matrix::random(&RuntimeField::new(4)?, 3, 7, 1)?;
//! let f = g.scrambled(Kind::Linear, 2);
//! let certificate = solve(&g, &f, Kind::Linear)?.into_certificate().unwrap();
//! let out = std::io::stdout();
//! snippet::write_certificate(out, Language::Gap, Kind::Linear, &g, &f, &certificate)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use crate::Language;
use crate::write::{Powers, rows, script::Script};
use equicode_std::{Certificate, Field, Isometry, Kind, Matrix, RuntimeField};
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

/// The order is checked on the multiples of the unit vectors; more than these would take too long.
const MOST_POINTS: u64 = 20_000;

/// Writes the two matrices, the certificate, and a check that `S · α(G) · P · D = F` with parts
/// that the kind allows. Colours are not checked.
///
/// # Errors
/// Those of `out`, and [`ErrorKind::InvalidInput`] if the fields differ.
pub fn write_certificate(
    mut out: impl Write,
    language: Language,
    kind: Kind,
    g: &Matrix,
    f: &Matrix,
    certificate: &Certificate,
) -> io::Result<()> {
    let field =
        g.common_field(f).map_err(|cause| io::Error::new(ErrorKind::InvalidInput, cause))?;
    let powers = Powers::new(field);
    let mut script = Script::new(&mut out, language, &powers);
    script.comment(format_args!("A {kind} equivalence from G to F: S times G, moved, is F."))?;
    script.field()?;
    script.matrix("G", rows(g))?;
    script.matrix("F", rows(f))?;
    script.matrix("S", certificate.basis_change())?;
    define_maps(&mut script, field, kind, std::slice::from_ref(certificate.isometry()))?;
    script.statements(script.syntax.certificate_check)
}

/// Writes a code and generators of its group, with checks that each fixes the code and that
/// they give a group of this `order`. The second is left out, and the snippet says so, when the
/// length times the number of scalars is over 20,000.
///
/// # Errors
/// Those of `out`, and [`ErrorKind::InvalidInput`] unless `order` displays as a decimal number.
pub fn write_group(
    mut out: impl Write,
    language: Language,
    kind: Kind,
    code: &Matrix,
    order: impl Display,
    generators: &[Isometry],
) -> io::Result<()> {
    let order = order.to_string();
    if order.is_empty() || !order.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(io::Error::new(ErrorKind::InvalidInput, "the order is not a decimal number"));
    }
    let (field, powers) = (code.field(), Powers::new(code.field()));
    let mut script = Script::new(&mut out, language, &powers);
    script.comment(format_args!("Generators of the {kind} automorphism group of G's code."))?;
    script.field()?;
    script.matrix("G", rows(code))?;
    script.set("group_order", order)?;
    define_maps(&mut script, field, kind, generators)?;
    script.statements(script.syntax.generator_check)?;
    let scalars = if kind.scales(field) { u64::from(field.order()) - 1 } else { 1 };
    if scalars.saturating_mul(code.columns() as u64) <= MOST_POINTS {
        script.statements(script.syntax.order_check)
    } else {
        script.comment("The order is not checked: the group acts on too many points.")
    }
}

fn define_maps(
    script: &mut Script<'_, impl Write>,
    field: &RuntimeField,
    kind: Kind,
    maps: &[Isometry],
) -> io::Result<()> {
    script.comment("A map takes x in column i to diagonal[j] * x^(p^frobenius) in column")?;
    script.comment(
        "j = permutation[i]. The kind sets `scales` and the bound `twists` on frobenius.",
    )?;
    script.isometries(maps)?;
    script.set("scales", u8::from(kind.scales(field)))?;
    script.set("twists", kind.twists(field))?;
    script.statements(script.syntax.functions)
}

//! Answers as JSON. Each function writes one document on one line. Indices start at 0.
//!
//! ```
//! use equicode_formats::json::{SavedAnswer, write_report};
//! use equicode_std::{Kind, Matrix, RuntimeField, solve, verify};
//!
//! let g = Matrix::random(&RuntimeField::new(4)?, 3, 7, 1)?;
//! let f = g.scrambled(Kind::Linear, 2);
//! let mut saved = Vec::new();
//! write_report(&mut saved, g.field(), Kind::Linear, &solve(&g, &f, Kind::Linear)?)?;
//!
//! let answer = SavedAnswer::read("answer.json", saved.as_slice())?;
//! verify(&g, &f, Kind::Linear, answer.certificate())?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod answer;
pub(crate) mod document;
pub(crate) mod object;

pub use answer::SavedAnswer;

use equicode_std::{Certificate, Isometry, Kind, Matrix, Query, Report, RuntimeField, Verdict};
use object::Object;
use std::fmt::Display;
use std::io::{self, Write};

/// The version of the documents.
const FORMAT: u8 = 1;

/// Writes the answer of `solve`.
///
/// # Errors
/// Those of `out`, here and in the other functions.
pub fn write_report(
    mut out: impl Write,
    field: &RuntimeField,
    kind: Kind,
    report: &Report,
) -> io::Result<()> {
    let (result, reason) = match report.verdict() {
        Verdict::Equivalent => ("equivalent", "the certificate has been verified".into()),
        Verdict::Inequivalent(reason) => ("inequivalent", reason.to_string()),
        _ => ("unknown", equicode_std::Error::BudgetSpent.to_string()),
    };
    let mut object = Object::document(&mut out)?;
    object.text("result", result)?.text("kind", kind)?.field(field)?;
    if let Some(certificate) = report.certificate() {
        object.certificate(certificate)?;
    }
    let stats = report.stats();
    object.text("reason", reason)?.value("oracle_calls", &stats.oracle_calls())?;
    object.value("longest_query", &stats.longest_query())?;
    object.value("total_columns", &stats.total_columns())?.end_line()
}

/// Writes the answer of any command that was stopped, with the field if it is known by then.
pub fn write_unknown(
    mut out: impl Write,
    field: Option<&RuntimeField>,
    kind: Kind,
    reason: impl Display,
) -> io::Result<()> {
    let mut object = Object::document(&mut out)?;
    object.text("result", "unknown")?.text("kind", kind)?;
    if let Some(field) = field {
        object.field(field)?;
    }
    object.text("reason", reason)?.end_line()
}

/// Writes the answer of `verify`: `valid`, or `invalid` with the `flaw` as the reason.
pub fn write_verification(
    mut out: impl Write,
    kind: Kind,
    flaw: Option<impl Display>,
) -> io::Result<()> {
    let mut object = Object::document(&mut out)?;
    object.text("result", if flaw.is_some() { "invalid" } else { "valid" })?.text("kind", kind)?;
    if let Some(flaw) = flaw {
        object.text("reason", flaw)?;
    }
    object.end_line()
}

/// Writes the answer of `aut`. The `order` displays in decimal.
pub fn write_group(
    mut out: impl Write,
    field: &RuntimeField,
    kind: Kind,
    order: impl Display,
    generators: &[Isometry],
    orbits: &[Vec<usize>],
) -> io::Result<()> {
    let mut object = Object::document(&mut out)?;
    object.text("kind", kind)?.field(field)?.text("order", order)?;
    object.objects("generators", generators, |object, generator| object.isometry(generator))?;
    object.value("orbits", orbits)?.end_line()
}

/// Writes the answer of `canon`. It can be read back both as a code and as a [`SavedAnswer`].
pub fn write_canonical_form(
    mut out: impl Write,
    kind: Kind,
    key: impl Display,
    matrix: &Matrix,
    certificate: &Certificate,
) -> io::Result<()> {
    let mut object = Object::document(&mut out)?;
    object.text("kind", kind)?.field(matrix.field())?.text("key", key)?;
    object.matrix("matrix", matrix)?.certificate(certificate)?.end_line()
}

/// Writes the answer of `classify`: for each class its key, its members and its group's order.
pub fn write_classes<'a>(
    mut out: impl Write,
    kind: Kind,
    classes: impl IntoIterator<Item = (impl Display, &'a [usize], impl Display)>,
) -> io::Result<()> {
    let mut object = Object::document(&mut out)?;
    object.text("kind", kind)?.objects("classes", classes, |object, (key, members, order)| {
        object.text("key", key)?.value("members", members)?.text("order", order).map(drop)
    })?;
    object.end_line()
}

/// Writes a question for an external oracle, with the appended columns written out.
pub fn write_query(mut out: impl Write, query: &Query<'_>) -> io::Result<()> {
    let [a, b] = Matrix::from_query(query).map_err(|_| io::ErrorKind::OutOfMemory)?;
    let mut object = Object::document(&mut out)?;
    object.text("kind", query.kind())?.field(query.field())?.matrix("a", &a)?.matrix("b", &b)?;
    object.end_line()
}

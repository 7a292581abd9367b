//! Reading a certificate back.

use super::document::{Document, FieldMember, Whole, parse};
use crate::Error;
use crate::error::{Parsed, Remark, quoted, refuse};
use crate::text::{Buffered, Passage};
use equicode_std::{Certificate, Field, Isometry, Kind, RuntimeField};
use serde::Deserialize;
use std::io::Read;

/// What a saved answer of `solve` or `canon` claims. [`equicode_std::verify`] judges it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedAnswer {
    kind: Option<Kind>,
    field: Option<RuntimeField>,
    certificate: Certificate,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with `basis_change`, `permutation`, `diagonal` and `frobenius`")]
struct Parts {
    basis_change: Vec<Vec<Whole<u32>>>,
    permutation: Vec<Whole<usize>>,
    diagonal: Vec<Whole<u32>>,
    frobenius: Whole<u32>,
}

impl SavedAnswer {
    /// Reads the one document in `source`, which messages call `name`.
    ///
    /// # Errors
    /// The document is malformed, has a later `format`, or holds no certificate.
    pub fn read(name: &str, source: impl Read) -> Result<Self, Error> {
        Buffered::open(source)
            .and_then(|mut lines| Self::parse(&Passage::rest(&mut lines)?))
            .map_err(|remark| Error::new(&name.into(), remark))
    }

    /// The kind of equivalence, if the document states it.
    pub fn kind(&self) -> Option<Kind> {
        self.kind
    }

    /// The field, if the document states it. It is Conway's: the entries of a certificate with
    /// another modulus have been mapped.
    pub fn field(&self) -> Option<&RuntimeField> {
        self.field.as_ref()
    }

    /// The certificate.
    pub fn certificate(&self) -> &Certificate {
        &self.certificate
    }

    fn parse(passage: &Passage) -> Parsed<Self> {
        if !passage.text().trim_start().starts_with('{') {
            refuse!(1, "this is no certificate: expected the JSON that `solve --json` prints");
        }
        let document = Document::parse(passage)?;
        let Some(text) = document.certificate.map(|member| member.get()) else {
            let Some(result) = document.result.map(|member| member.get()) else {
                refuse!(1, "the document has no `certificate`");
            };
            let (line, result) = (passage.line_of(result), quoted(result.trim_matches('"')));
            refuse!(line, "the answer has no `certificate`; its result is {result}");
        };
        let parts: Parts = parse(passage, text, "certificate")?;
        let mut basis_change: Vec<_> = parts.basis_change.into_iter().map(Whole::values).collect();
        let mut diagonal = Whole::values(parts.diagonal);
        let mut kind = None;
        if let Some(text) = document.kind.map(|member| member.get()) {
            let name: String = parse(passage, text, "kind")?;
            kind = Some(name.parse().map_err(|cause| Remark::new(passage.line_of(text), cause))?);
        }
        let mut field = None;
        if let Some((member, line)) = document.field(passage)? {
            let elements = basis_change.iter_mut().flatten().chain(&mut diagonal);
            field = Some(move_to_conway(member, elements).map_err(|it| Remark::new(line, it))?);
        }
        let isometry = Isometry::new(Whole::values(parts.permutation), diagonal, parts.frobenius.0);
        let certificate = Certificate::new(basis_change, isometry).map_err(|cause| {
            let cause = format_args!("malformed certificate: in `basis_change`, {cause}");
            Remark::new(passage.line_of(text), cause)
        })?;
        Ok(Self { kind, field, certificate })
    }
}

fn move_to_conway<'a>(
    field: FieldMember,
    elements: impl Iterator<Item = &'a mut u32>,
) -> Result<RuntimeField, equicode_std::Error> {
    let conway = RuntimeField::new(field.order.0)?;
    if let Some(modulus) = field.modulus {
        let stated = RuntimeField::with_modulus(conway.characteristic(), &Whole::values(modulus))?;
        if stated.order() != conway.order() {
            return Err(equicode_std::Error::BadModulus);
        }
        elements.for_each(|element| *element = stated.to_conway(*element));
    }
    Ok(conway)
}

//! Settles the field between the file and the options.

use super::{Alphabet, Origin, Statement, Strength, subfield};
use crate::ReadOptions;
use crate::error::{Parsed, Remark, refuse};
use crate::text::Tokens;
use crate::text::polynomial::{Polynomial, spell, whole_modulus};
use equicode_std::{Field, RuntimeField};

/// Fields that are kept for later codes, since their tables are slow to make.
const KEPT: usize = 32;

pub(crate) struct Fields {
    given: Option<RuntimeField>,
    given_modulus: Option<Polynomial>,
    /// Each with the modulus that it was asked for, or none for Conway's.
    kept: Vec<(Option<Vec<u32>>, RuntimeField)>,
}

impl Fields {
    pub(crate) fn new(options: &ReadOptions) -> Parsed<Self> {
        let given = options.field.map(RuntimeField::new).transpose();
        let modulus = options.modulus.as_deref().map(|text| whole_modulus(Tokens::new(text, 0)));
        Ok(Self {
            given: given.map_err(|cause| Remark::new(0, format_args!("--field: {cause}")))?,
            given_modulus: (modulus.transpose())
                .map_err(|cause| Remark::new(0, format_args!("--modulus: {}", cause.text)))?,
            kept: Vec::new(),
        })
    }

    pub(crate) fn has_modulus(&self) -> bool {
        self.given_modulus.is_some()
    }

    pub(crate) fn given_order(&self) -> Option<u64> {
        self.given.as_ref().map(|field| field.order().into())
    }

    /// The meaning of the entries of a matrix that starts on `line`.
    pub(crate) fn alphabet(&mut self, line: usize, stated: Option<&Statement>) -> Parsed<Alphabet> {
        let stated = stated.filter(|it| it.strength != Strength::Mentioned || self.given.is_none());
        let Some(stated) = stated else {
            return Ok(match self.given.clone() {
                Some(field) => {
                    let written = self.written(line, &field, None)?;
                    Alphabet::new(field, written, Origin::Stated)
                }
                None => Alphabet::new(self.conway(line, 2)?, None, Origin::Unknown),
            });
        };
        let (line, field) = (stated.line, self.conway(stated.line, stated.order)?);
        let is_inferred = stated.strength == Strength::Inferred;
        let mut alphabet = match self.given.clone() {
            None if is_inferred => Alphabet::new(field, None, Origin::Inferred),
            Some(given) if is_inferred && subfield::generator(&given, stated.order).is_some() => {
                Alphabet::new(given, None, Origin::Stated).with_root_of(stated.order)
            }
            Some(given) if given != field => {
                refuse!(line, "the file says {field}, but --field says {given}");
            }
            _ => {
                let written = self.written(line, &field, stated.modulus.as_ref())?;
                Alphabet::new(field, written, Origin::Stated)
            }
        };
        alphabet.declare_generator(stated.generator.as_deref());
        Ok(alphabet)
    }

    pub(crate) fn conway(&mut self, line: usize, order: u64) -> Parsed<RuntimeField> {
        if order == u64::MAX {
            refuse!(line, "the field is too large: the limit is 65536, or 2^32 for a prime");
        }
        self.keep(order, None, || RuntimeField::new(order)).map_err(|it| Remark::new(line, it))
    }

    /// The field in the modulus that the file or the user names, if either does.
    fn written(
        &mut self,
        line: usize,
        field: &RuntimeField,
        stated: Option<&Polynomial>,
    ) -> Parsed<Option<RuntimeField>> {
        let characteristic = field.characteristic();
        let reduce = |polynomial: &Polynomial| {
            let residue = |coefficient: &i64| coefficient.rem_euclid(characteristic.into()) as u32;
            polynomial.iter().map(residue).collect::<Vec<_>>()
        };
        let modulus = match (stated.map(reduce), self.given_modulus.as_ref().map(reduce)) {
            (Some(stated), Some(given)) if stated != given => {
                let (stated, given) = (spell(&stated), spell(&given));
                refuse!(line, "the file's modulus is {stated}, but --modulus says {given}");
            }
            (Some(modulus), _) | (_, Some(modulus)) => modulus,
            (None, None) => return Ok(None),
        };
        let (text, degree) = (spell(&modulus), field.degree());
        if modulus.len() != degree as usize + 1 || modulus.last() != Some(&1) {
            refuse!(line, "{field} needs a monic modulus of degree {degree}, which {text} is not");
        }
        let make = || RuntimeField::with_modulus(characteristic, &modulus);
        match self.keep(field.order().into(), Some(&modulus), make) {
            Ok(written) => Ok(Some(written)),
            Err(_) => refuse!(line, "the modulus {text} is reducible over GF({characteristic})"),
        }
    }

    fn keep(
        &mut self,
        order: u64,
        modulus: Option<&[u32]>,
        make: impl FnOnce() -> Result<RuntimeField, equicode_std::Error>,
    ) -> Result<RuntimeField, equicode_std::Error> {
        let mut kept = self.kept.iter();
        if let Some((_, field)) =
            kept.find(|(key, field)| u64::from(field.order()) == order && key.as_deref() == modulus)
        {
            return Ok(field.clone());
        }
        let field = make()?;
        self.kept.truncate(KEPT - 1);
        self.kept.insert(0, (modulus.map(Vec::from), field.clone()));
        Ok(field)
    }
}

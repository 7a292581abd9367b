//! Elements as powers of the root of the Conway polynomial.

use equicode_std::{Field, RuntimeField};

#[derive(Debug)]
pub(crate) struct Powers {
    field: RuntimeField,
    conway: RuntimeField,
    /// By element of the Conway field; empty for a prime field.
    exponents: Vec<u32>,
}

impl Powers {
    pub(crate) fn new(field: &RuntimeField) -> Self {
        let conway = RuntimeField::new(field.order().into()).unwrap_or_else(|_| field.clone());
        let mut exponents = Vec::new();
        if field.degree() > 1 {
            exponents.resize(field.order() as usize, 0);
            let mut power = 1;
            for exponent in 0..field.order() - 1 {
                exponents[power as usize] = exponent;
                power = conway.mul(power, conway.primitive_element());
            }
        }
        Self { field: field.clone(), conway, exponents }
    }

    pub(super) fn cached<'a>(cache: &'a mut Option<Self>, field: &RuntimeField) -> &'a Self {
        cache.take_if(|powers| powers.field != *field);
        cache.get_or_insert_with(|| Self::new(field))
    }

    pub(super) fn conway(&self) -> &RuntimeField {
        &self.conway
    }

    /// `None` for zero, and in a prime field, whose elements are written as integers.
    pub(super) fn exponent(&self, element: u32) -> Option<u32> {
        self.exponents.get(self.field.to_conway(element) as usize).copied().filter(|_| element != 0)
    }
}

//! Fields with a modulus of the user's choice.

use super::{RuntimeField, Tables};
use equicode_core::{Error, Field};
use std::sync::Arc;

impl RuntimeField {
    /// GF(p)\[x\] modulo the monic polynomial with these `coefficients`, from its constant term.
    ///
    /// # Errors
    /// [`Error::BadModulus`] unless the polynomial is irreducible over a prime field, and
    /// [`Error::FieldTooLarge`].
    pub fn with_modulus(characteristic: u32, coefficients: &[u32]) -> Result<Self, Error> {
        let degree = u32::try_from(coefficients.len().saturating_sub(1)).unwrap_or(u32::MAX);
        if degree == 0
            || coefficients.last() != Some(&1)
            || coefficients.iter().any(|&c| c >= characteristic)
        {
            return Err(Error::BadModulus);
        }
        let conway = Self::new(u64::from(characteristic).saturating_pow(degree))?;
        if conway.degree != degree {
            return Err(Error::BadModulus);
        }
        if degree == 1 || conway.modulus() == coefficients {
            return Ok(conway);
        }

        // The polynomial is irreducible exactly when it has a root that lies in no subfield.
        let value =
            |x| coefficients.iter().rev().fold(0, |sum, &c| conway.add(conway.mul(sum, x), c));
        let is_root =
            |&x: &u32| value(x) == 0 && (1..degree).all(|power| conway.frobenius(x, power) != x);
        let root = (0..conway.order).find(is_root).ok_or(Error::BadModulus)?;

        let order = conway.order as usize;
        let (mut to_conway, mut from_conway) = (vec![0u16; order], vec![0u16; order]);
        for element in 1..conway.order {
            let higher = to_conway[(element / characteristic) as usize].into();
            let image = conway.add(conway.mul(higher, root), element % characteristic);
            to_conway[element as usize] = image as u16;
            from_conway[image as usize] = element as u16;
        }
        // Powers and logarithms are carried over by the isomorphism; Zech logarithms stay as they are.
        let (source, mut words) = (&conway.tables.words, conway.tables.words.clone());
        for index in 0..order {
            words[index] = from_conway[usize::from(source[index])];
            words[order + index] = source[order + usize::from(to_conway[index])];
        }
        let tables = Arc::new(Tables { modulus: coefficients.to_vec(), words, to_conway });
        Ok(Self { tables, ..conway })
    }
}

//! Canonical forms.

use crate::budget::Budget;
use crate::orbits::inverse;
use crate::structure::Structure;
use crate::{Certificate, Error, Key, Kind, Matrix, Solver};

/// The representative of a code's equivalence class, and the way to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CanonicalForm {
    key: Key,
    matrix: Matrix,
    certificate: Certificate,
}

impl CanonicalForm {
    /// The name of the class.
    pub fn key(&self) -> Key {
        self.key
    }

    /// The representative: in reduced echelon form, with as many rows as the input and its zero
    /// rows last. It has colours if the input had.
    pub fn matrix(&self) -> &Matrix {
        &self.matrix
    }

    /// The verified map from the input to the representative.
    pub fn certificate(&self) -> &Certificate {
        &self.certificate
    }
}

impl Solver {
    /// The canonical form: the same for two codes exactly when they are equivalent.
    ///
    /// # Errors
    /// [`Error::BudgetSpent`].
    pub fn canonical_form(&self, code: &Matrix, kind: Kind) -> Result<CanonicalForm, Error> {
        let structure = Structure::new(code, kind, &Budget::new(self))?;
        let (twist, length) = (structure.canonical_twist(), code.columns());
        let (mut entries, mut colours) =
            (vec![0; code.entries().len()], Vec::with_capacity(length));
        let mut rows = entries.chunks_exact_mut(length);
        for form in structure.forms(twist) {
            for (block_row, row) in form.entries.chunks_exact(form.colours.len()).zip(&mut rows) {
                row[colours.len()..][..block_row.len()].copy_from_slice(block_row);
            }
            colours.extend_from_slice(&form.colours);
        }
        let mut matrix = Matrix::new(code.field(), code.rows(), length, entries)?;
        if code.colours().is_some() {
            matrix = matrix.with_colours(colours)?;
        }
        let certificate =
            equicode_std::lift(code, &matrix, kind, &inverse(&structure.order(twist)))?;
        Ok(CanonicalForm { key: Key::new(code.field(), kind, &structure), matrix, certificate })
    }

    /// Just the key of the canonical form.
    ///
    /// # Errors
    /// [`Error::BudgetSpent`].
    pub fn key(&self, code: &Matrix, kind: Kind) -> Result<Key, Error> {
        Ok(Key::new(code.field(), kind, &Structure::new(code, kind, &Budget::new(self))?))
    }
}

//! The inner products that equivalences keep.

use crate::RuntimeField;
use crate::code::{Code, View, product, reduce, transpose, twisted};
use equicode_core::Field;

/// Σ xᵢ·σ(yᵢ), where σ is the identity or the field's involution.
#[derive(Clone, Copy)]
pub(crate) struct InnerProduct {
    /// The power of Frobenius that is σ.
    conjugation: u32,
}

impl InnerProduct {
    /// A product kept by all column scalars in the group of order `scalars`: each has d·σ(d) = 1.
    pub(crate) fn kept_by(field: &RuntimeField, scalars: u32) -> Option<Self> {
        let half = field.degree() / 2;
        if scalars <= 2 {
            Some(Self { conjugation: 0 })
        } else if 2 * half == field.degree()
            && (field.characteristic().pow(half) + 1).is_multiple_of(scalars)
        {
            Some(Self { conjugation: half })
        } else {
            None
        }
    }

    /// σ(M)ᵀ.
    pub(crate) fn adjoint(self, field: &RuntimeField, matrix: View<'_>) -> Vec<u32> {
        twisted(field, transpose(matrix), self.conjugation)
    }

    /// The dimension of the code's intersection with its dual under this product.
    pub(crate) fn hull_dimension(self, field: &RuntimeField, code: &Code) -> usize {
        let (rank, adjoint) = (code.rank(), self.adjoint(field, code.view()));
        let mut gram = product(field, code.view(), View::new(&adjoint, code.length(), rank));
        rank - reduce(field, &mut gram, rank.max(1), 0..rank).len()
    }
}

//! The state that both strategies work on.

use super::prepare::Prepared;
use crate::scratch::Scratch;
use crate::{Field, Kind};

/// Marks a column that has no partner yet.
pub(super) const FREE: usize = usize::MAX;

pub(super) struct Board<'a, F: Field> {
    pub(super) field: &'a F,
    pub(super) kind: Kind,
    pub(super) codes: [Prepared<'a, F::Element>; 2],
    /// The paper's m: the size of the largest class.
    pub(super) largest_class: usize,
    /// For each left column its image, and for each right column its source.
    pub(super) images: &'a mut [usize],
    pub(super) sources: &'a mut [usize],
    /// Its elements start with the echelon forms of the two bases, `stride` apart.
    pub(super) scratch: Scratch<'a, F::Element>,
    pub(super) stride: usize,
}

impl<F: Field> Board<'_, F> {
    pub(super) fn rank(&self) -> usize {
        self.codes[0].rows.len()
    }

    pub(super) fn length(&self) -> usize {
        self.images.len()
    }

    pub(super) fn pair(&mut self, column: usize, image: usize) {
        self.images[column] = image;
        self.sources[image] = column;
    }
}

//! Scratch on the heap.

use equicode_core::Error;
use equicode_core::raw::{Scratch, ScratchSize};

/// Zeroed memory, or an error where plain allocation would abort.
pub fn zeros<T: Clone + Default>(count: usize) -> Result<Vec<T>, Error> {
    // Only a probe: `vec!` gets pages that cost nothing until they are touched.
    Vec::<T>::new().try_reserve_exact(count).map_err(|_| Error::OutOfMemory)?;
    Ok(vec![T::default(); count])
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Memory {
    elements: Vec<u32>,
    indices: Vec<usize>,
    labels: Vec<u32>,
}

impl Memory {
    /// Scratch of at least this size.
    pub(crate) fn scratch(&mut self, size: ScratchSize) -> Result<Scratch<'_, u32>, Error> {
        Ok(Scratch {
            elements: at_least(&mut self.elements, size.elements)?,
            indices: at_least(&mut self.indices, size.indices)?,
            labels: at_least(&mut self.labels, size.labels)?,
        })
    }
}

pub(crate) fn at_least<T: Clone + Default>(
    pool: &mut Vec<T>,
    count: usize,
) -> Result<&mut [T], Error> {
    if pool.len() < count {
        *pool = zeros(count)?;
    }
    Ok(pool)
}

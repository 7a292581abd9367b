//! Sorting indices. The standard library's sort recurses, and takes kilobytes of flash at each use.

use core::cmp::Ordering;

/// Heapsort. Ties go to the smaller index, so the result is unique.
pub(crate) fn sort(indices: &mut [usize], compare: &dyn Fn(usize, usize) -> Ordering) {
    let less = |a: usize, b: usize| compare(a, b).then(a.cmp(&b)).is_lt();
    let sift = |heap: &mut [usize], mut parent: usize| {
        while parent < heap.len() / 2 {
            let mut child = 2 * parent + 1;
            if child + 1 < heap.len() && less(heap[child], heap[child + 1]) {
                child += 1;
            }
            if !less(heap[parent], heap[child]) {
                break;
            }
            heap.swap(parent, child);
            parent = child;
        }
    };
    for parent in (0..indices.len() / 2).rev() {
        sift(indices, parent);
    }
    for end in (1..indices.len()).rev() {
        indices.swap(0, end);
        sift(&mut indices[..end], 0);
    }
}

/// Writes 0, 1, 2, ….
pub(crate) fn count_up(indices: &mut [usize]) {
    indices.iter_mut().enumerate().for_each(|(index, slot)| *slot = index);
}

/// Writes `values` at the front of `slots` and returns that part.
pub(crate) fn collect(values: impl Iterator<Item = usize>, slots: &mut [usize]) -> &mut [usize] {
    let count = values.zip(&mut *slots).map(|(value, slot)| *slot = value).count();
    &mut slots[..count]
}

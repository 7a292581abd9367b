//! Once a basis is matched, S is known up to a scalar for each row of the systematic forms.
//! A few more columns, the links, fix those scalars; all other columns can then be read off.

use crate::diagonal::diagonal_equivalence;
use crate::points::Points;
use crate::scratch::{Scratch, take};
use crate::sort::count_up;
use crate::view::{MatrixMut, MatrixView};
use crate::{Element, Field};

/// Lists the columns whose supports join rows not yet joined: fewer than there are rows.
/// Returns how many. `components` needs a place for each row.
pub(crate) fn find_links<E: Element>(
    systematic: MatrixView<'_, E>,
    links: &mut [usize],
    components: &mut [usize],
) -> usize {
    let components = &mut components[..systematic.rows()];
    count_up(components);
    let (mut count, mut apart) = (0, systematic.rows());
    for column in 0..systematic.columns() {
        if apart <= 1 {
            break;
        }
        let mut support =
            (0..systematic.rows()).filter(|&row| systematic.get(row, column) != E::ZERO);
        let Some(kept) = support.next().map(|row| components[row]) else { continue };
        let before = apart;
        for row in support {
            let joined = components[row];
            if joined != kept {
                components.iter_mut().filter(|c| **c == joined).for_each(|c| *c = kept);
                apart -= 1;
            }
        }
        if apart < before {
            links[count] = column;
            count += 1;
        }
    }
    count
}

/// Two systematic forms on matched bases.
pub(crate) struct Frame<'a, F: Field> {
    pub(crate) field: &'a F,
    pub(crate) projective: bool,
    pub(crate) left: MatrixMut<'a, F::Element>,
    pub(crate) right: MatrixView<'a, F::Element>,
}

impl<F: Field> Frame<'_, F> {
    /// Scales the left rows so that each link is proportional to its image, if that can be done.
    pub(crate) fn align(
        &mut self,
        links: &[usize],
        images: &[usize],
        mut scratch: Scratch<'_, F::Element>,
    ) -> bool {
        let row_scalars = take(&mut scratch.elements, self.right.rows());
        let column_scalars = take(&mut scratch.elements, links.len());
        let (left, right) = (self.left.view(), self.right);
        let aligned = diagonal_equivalence(
            self.field,
            |row, link| left.get(row, links[link]),
            |row, link| right.get(row, images[link]),
            row_scalars,
            column_scalars,
            scratch.indices,
        );
        if aligned {
            for (row, &scalar) in
                row_scalars.iter().enumerate().filter(|(_, s)| **s != F::Element::ONE)
            {
                self.field.scale_row(self.left.row_mut(row), scalar);
            }
        }
        aligned
    }

    /// Pairs each left column with a right column of the same class and key, if that can be done.
    /// `pair` may have been called before a failure.
    pub(crate) fn read_off(
        &self,
        keys: [&dyn Fn(usize) -> u32; 2],
        pair: &mut dyn FnMut(usize, usize),
        scratch: &mut Scratch<'_, F::Element>,
    ) -> bool {
        let mut scratch = scratch.reborrow();
        let [(left, sources), (right, images)] =
            [(self.left.view(), keys[0]), (self.right, keys[1])].map(|(matrix, key)| {
                let points = Points::new(self.field, matrix, self.projective, &mut scratch);
                let order = take(&mut scratch.indices, matrix.columns());
                points.sort(key, order);
                (points, order)
            });
        sources.iter().zip(&*images).all(|(&source, &image)| {
            pair(source, image);
            keys[0](source) == keys[1](image) && left.compare(source, &right, image).is_eq()
        })
    }
}

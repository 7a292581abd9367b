//! The lean strategy: pin a basis, then the links, and read off the rest.
//! `docs/proofs.md` has the proofs.

use super::board::{Board, FREE};
use crate::frame::{Frame, find_links};
use crate::labels::{mix, pin, rarest, refine_by_coordinates};
use crate::scratch::{Scratch, take};
use crate::view::MatrixMut;
use crate::{Element, Field};

/// Refining labels after each basis pin takes about k²·n steps in all, and cannot use packed rows.
/// Past this size that outweighs the questions saved, so labels wait for the whole basis.
const FILTER_LIMIT: u64 = 1 << 21;

pub(super) struct Lean<'a> {
    filtering: bool,
    /// Equivalences that extend the pins keep these labels.
    labels: [&'a mut [u32]; 2],
    /// The left columns to pin: the basis, then the links.
    frame: &'a mut [usize],
    pinned: usize,
    links: usize,
}

impl<'a> Lean<'a> {
    pub(super) fn new<F: Field>(board: &mut Board<'a, F>) -> Self {
        let (rank, length) = (board.rank(), board.length());
        let labels = board.codes.each_ref().map(|code| {
            let labels = take(&mut board.scratch.labels, length);
            labels
                .iter_mut()
                .zip(&*code.weights)
                .for_each(|(label, &weight)| *label = mix(0, weight));
            labels
        });
        let work = (rank as u64).saturating_mul(rank as u64).saturating_mul(length as u64);
        let frame = take(&mut board.scratch.indices, 2 * rank);
        Self { filtering: work <= FILTER_LIMIT, labels, frame, pinned: 0, links: 0 }
    }

    pub(super) fn next_column<F: Field>(&mut self, board: &mut Board<'_, F>) -> Option<usize> {
        if self.pinned >= board.rank() {
            return self.frame[..board.rank() + self.links].get(self.pinned).copied();
        }
        if !self.filtering {
            return Some(board.codes[0].pivots[self.pinned]);
        }
        let ([left, _], scratch) =
            split(&mut board.scratch, board.stride, board.codes[0].rows.len(), board.images.len());
        let (quotient, leaders) = (left.view().rows_from(self.pinned), &board.codes[0].leaders);
        let outside =
            (0..leaders.len()).filter(|&c| leaders[c] == c && !quotient.is_zero_column(c));
        rarest(outside, self.labels[0], scratch.indices)
    }

    /// One column for each class, and only classes that can be the image.
    #[inline]
    pub(super) fn allows<F: Field>(
        &self,
        board: &Board<'_, F>,
        column: usize,
        image: usize,
    ) -> bool {
        let [left, right] = &board.codes;
        self.labels[0][column] == self.labels[1][image]
            && board.sources[image] == FREE
            && right.leaders[image] == image
            && left.weights[column] == right.weights[image]
    }

    /// The class of the j-th pin grows to m + j.
    pub(super) fn copies<F: Field>(
        board: &Board<'_, F>,
        column: usize,
        ordinal: usize,
    ) -> Option<usize> {
        ordinal.checked_add(board.largest_class - board.codes[0].weights[column] as usize)
    }

    /// Takes in a pin. Returns `None` if the pins cannot be part of an equivalence.
    pub(super) fn accept<F: Field>(
        &mut self,
        board: &mut Board<'_, F>,
        column: usize,
        image: usize,
    ) -> Option<()> {
        let (field, rank, depth) = (board.field, board.rank(), self.pinned);
        let projective = board.kind.scales(field);
        self.frame[depth] = column;
        self.pinned += 1;
        let (mut forms, mut scratch) =
            split(&mut board.scratch, board.stride, rank, board.images.len());
        if self.filtering && depth < rank {
            for ((form, labels), pinned) in
                forms.iter_mut().zip(&mut self.labels).zip([column, image])
            {
                pin(field, projective, form, (depth, pinned), labels, scratch.reborrow())?;
            }
        }
        if self.pinned == rank {
            let (basis, links) = self.frame.split_at_mut(rank);
            // Without filtering the left basis is the one that its echelon form already has.
            let images = basis.iter().map(|&column| board.images[column]);
            if !self.filtering && field.row_reduce(&mut forms[1], images, |_, _, _| {}) < rank {
                return None;
            }
            if projective {
                if !self.filtering {
                    for (form, labels) in forms.iter().zip(&mut self.labels) {
                        refine_by_coordinates(form.view(), projective, labels);
                    }
                }
                self.links = find_links(forms[0].view(), links, scratch.indices);
            }
        }
        Some(())
    }

    /// With the frame pinned, tries each automorphism and matches all columns.
    pub(super) fn read_off<F: Field>(&mut self, board: &mut Board<'_, F>) -> bool {
        let (field, rank) = (board.field, board.rank());
        let ([left, right], mut scratch) =
            split(&mut board.scratch, board.stride, rank, board.images.len());
        let links = &self.frame[rank..rank + self.links];
        let link_images = take(&mut scratch.indices, links.len());
        link_images.iter_mut().zip(links).for_each(|(image, &link)| *image = board.images[link]);
        let mut frame =
            Frame { field, projective: board.kind.scales(field), left, right: right.view() };
        let [left, right] = &board.codes;
        (0..board.kind.twists(field)).any(|power| {
            frame.left.twist(field, power.min(1));
            frame.align(links, link_images, scratch.reborrow())
                && frame.read_off(
                    [&|column| left.colour(column), &|column| right.colour(column)],
                    &mut |column, image| board.images[column] = image,
                    &mut scratch,
                )
        })
    }
}

/// The two echelon forms, and the scratch after them.
fn split<'s, E: Element>(
    scratch: &'s mut Scratch<'_, E>,
    stride: usize,
    rank: usize,
    length: usize,
) -> ([MatrixMut<'s, E>; 2], Scratch<'s, E>) {
    let mut rest = scratch.reborrow();
    let forms = [(); 2].map(|()| MatrixMut::new(take(&mut rest.elements, stride), rank, length));
    (forms, rest)
}

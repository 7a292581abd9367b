//! A decision procedure that needs no heap: backtrack over the images of a basis, prune with the
//! classes modulo the span chosen so far, and solve for the scalars.

use crate::frame::{Frame, find_links};
use crate::labels::{mix, pin, rarest};
use crate::scratch::{Scratch, ScratchSize, take, total};
use crate::view::MatrixMut;
use crate::{Element, Error, Field, Kind};

/// The scratch that [`backtrack`] needs for codes with at most `points` classes of columns.
pub const fn backtrack_scratch(rows: usize, points: usize) -> ScratchSize {
    ScratchSize {
        elements: total(&[(rows, points), (rows, points), (2, points), (2, rows)]),
        indices: total(&[(2, points), (5, rows)]),
        labels: total(&[(rows, points), (6, points), (2, rows)]),
    }
}

/// Decides whether two codes are equivalent. Each is a list of columns, a column being a function
/// of the row and a number of copies. Every node of the search takes one from `budget`.
pub fn backtrack<F: Field, C: Fn(usize) -> F::Element>(
    field: &F,
    kind: Kind,
    (rows, capacity): (usize, usize),
    sides: [&mut dyn Iterator<Item = (C, usize)>; 2],
    budget: &mut u64,
    mut scratch: Scratch<'_, F::Element>,
) -> Result<bool, Error> {
    scratch.require(backtrack_scratch(rows, capacity))?;
    let projective = kind.scales(field);
    let [left, right] = sides.map(|columns| {
        let entries = take(&mut scratch.elements, rows * capacity);
        let weights = take(&mut scratch.labels, capacity);
        let count = merge(field, projective, rows, columns, entries, weights)?;
        Ok::<_, Error>((count, entries, weights))
    });
    let ((points, left, left_weights), (right_points, right, right_weights)) = (left?, right?);
    let needed = points.max(right_points);
    if needed > capacity {
        return Err(Error::BufferTooSmall { needed, capacity });
    }
    if points != right_points {
        return Ok(false);
    }
    Search {
        field,
        kind,
        left: MatrixMut::new(left, rows, points),
        right: MatrixMut::new(right, rows, points),
        weights: [&left_weights[..points], &right_weights[..points]],
        left_labels: take(&mut scratch.labels, points),
        right_labels: take(&mut scratch.labels, (rows + 1) * points),
        wanted: take(&mut scratch.labels, rows),
        checksums: take(&mut scratch.labels, rows),
        images: take(&mut scratch.indices, rows),
        links: take(&mut scratch.indices, rows),
        link_images: take(&mut scratch.indices, rows),
        budget,
        scratch,
    }
    .run()
}

/// Writes one column for each class, with its total number of copies. Returns how many there are
/// or, if they do not fit, a capacity that is enough.
fn merge<F: Field, C: Fn(usize) -> F::Element>(
    field: &F,
    projective: bool,
    rows: usize,
    columns: &mut dyn Iterator<Item = (C, usize)>,
    entries: &mut [F::Element],
    weights: &mut [u32],
) -> Result<usize, Error> {
    let (capacity, mut count, mut left_out) = (weights.len(), 0, 0usize);
    for (index, (column, copies)) in columns.enumerate().filter(|(_, (_, copies))| *copies > 0) {
        if let Some(row) = (0..rows).find(|&row| column(row).into() >= field.order()) {
            return Err(Error::EntryOutsideField { row, column: index });
        }
        let lead = (0..rows).map(&column).find(|&entry| projective && entry != F::Element::ZERO);
        let scale = lead.map_or(F::Element::ONE, |lead| field.inv(lead));
        let scaled = |row| field.mul(scale, column(row));
        let known = (0..count)
            .find(|point| (0..rows).all(|row| entries[row * capacity + point] == scaled(row)));
        let point = known.unwrap_or(count);
        if point == capacity {
            left_out = left_out.saturating_add(1);
            continue;
        }
        if point == count {
            (0..rows).for_each(|row| entries[row * capacity + point] = scaled(row));
            weights[point] = 0;
            count += 1;
        }
        let weight =
            u32::try_from(copies).ok().and_then(|copies| weights[point].checked_add(copies));
        weights[point] = weight.ok_or(Error::SizeOverflow)?;
    }
    for row in 1..rows {
        entries.copy_within(row * capacity..row * capacity + count, row * count);
    }
    Ok(count.saturating_add(left_out))
}

struct Search<'a, F: Field> {
    field: &'a F,
    kind: Kind,
    left: MatrixMut<'a, F::Element>,
    right: MatrixMut<'a, F::Element>,
    weights: [&'a [u32]; 2],
    /// The labels after all of the left basis is pinned.
    left_labels: &'a mut [u32],
    /// The labels at each depth of the current path.
    right_labels: &'a mut [u32],
    /// By depth: the label of the left basis point, and the checksum of the labels after it.
    wanted: &'a mut [u32],
    checksums: &'a mut [u32],
    images: &'a mut [usize],
    links: &'a mut [usize],
    link_images: &'a mut [usize],
    budget: &'a mut u64,
    scratch: Scratch<'a, F::Element>,
}

impl<F: Field> Search<'_, F> {
    fn run(mut self) -> Result<bool, Error> {
        let (points, projective) = (self.left_labels.len(), self.kind.scales(self.field));
        for (labels, weights) in
            [&mut *self.left_labels, &mut *self.right_labels].into_iter().zip(self.weights)
        {
            labels.iter_mut().zip(weights).for_each(|(label, &weight)| *label = mix(0, weight));
        }
        let rank = self.choose_left_basis();
        let links = if projective {
            find_links(self.left.view(), self.links, self.scratch.indices)
        } else {
            0
        };

        // A deeper pivot keeps the span of the rows below a shallower one, so nothing is undone.
        let (mut depth, mut from) = (0, 0);
        loop {
            let (labels, deeper) = self.right_labels[depth * points..].split_at_mut(points);
            let found =
                (from..points).find(|&point| depth < rank && labels[point] == self.wanted[depth]);
            if let Some(image) = found {
                spend(self.budget)?;
                let deeper = &mut deeper[..points];
                deeper.copy_from_slice(labels);
                let reached = pin(
                    self.field,
                    projective,
                    &mut self.right,
                    (depth, image),
                    deeper,
                    self.scratch.reborrow(),
                );
                self.images[depth] = image;
                (depth, from) = if reached == Some(self.checksums[depth]) {
                    (depth + 1, 0)
                } else {
                    (depth, image + 1)
                };
            } else if depth == rank && self.match_links(rank, links)? {
                return Ok(true);
            } else if depth == 0 {
                return Ok(false);
            } else {
                depth -= 1;
                from = self.images[depth] + 1;
            }
        }
    }

    /// Pins, at each depth, the left point with the fewest possible images. Returns the rank.
    fn choose_left_basis(&mut self) -> usize {
        let (mut depth, projective) = (0, self.kind.scales(self.field));
        loop {
            let quotient = self.left.view().rows_from(depth);
            let outside = (0..quotient.columns()).filter(|&point| !quotient.is_zero_column(point));
            let Some(point) = rarest(outside, self.left_labels, self.scratch.indices) else {
                break;
            };
            self.wanted[depth] = self.left_labels[point];
            let reached = pin(
                self.field,
                projective,
                &mut self.left,
                (depth, point),
                self.left_labels,
                self.scratch.reborrow(),
            );
            self.checksums[depth] = reached.unwrap_or_default();
            depth += 1;
        }
        depth
    }

    /// With the bases matched, tries each automorphism and each choice of images for the links.
    fn match_links(&mut self, rank: usize, links: usize) -> Result<bool, Error> {
        let (field, projective) = (self.field, self.kind.scales(self.field));
        let right = self.right.view();
        let labels = &self.right_labels[rank * right.columns()..][..right.columns()];
        let mut frame = Frame { field, projective, left: self.left.reborrow(), right };
        let [left_weights, right_weights] = self.weights;
        let twists = self.kind.twists(field);
        for _ in 0..twists {
            let (mut depth, mut from) = (0, 0);
            loop {
                let fits = |&point: &usize| {
                    depth < links && labels[point] == self.left_labels[self.links[depth]]
                };
                if let Some(image) = (from..labels.len()).find(fits) {
                    spend(self.budget)?;
                    self.link_images[depth] = image;
                    let aligned = frame.align(
                        &self.links[..=depth],
                        self.link_images,
                        self.scratch.reborrow(),
                    );
                    (depth, from) = if aligned { (depth + 1, 0) } else { (depth, image + 1) };
                } else if depth == links
                    && frame.read_off(
                        [&|p| left_weights[p], &|p| right_weights[p]],
                        &mut |_, _| {},
                        &mut self.scratch,
                    )
                {
                    return Ok(true);
                } else if depth == 0 {
                    break;
                } else {
                    depth -= 1;
                    from = self.link_images[depth] + 1;
                }
            }
            frame.left.twist(field, u32::from(twists > 1));
        }
        Ok(false)
    }
}

fn spend(budget: &mut u64) -> Result<(), Error> {
    *budget = budget.checked_sub(1).ok_or(Error::BudgetSpent)?;
    Ok(())
}

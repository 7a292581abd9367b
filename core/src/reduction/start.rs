//! From two matrices to the opening question.

use super::board::{Board, FREE};
use super::lean::Lean;
use super::prepare::{self, Prepared};
use super::{Reduction, State};
use crate::lift::lift_scratch;
use crate::query::Pin;
use crate::scratch::{Scratch, ScratchSize, take, total};
use crate::view::MatrixView;
use crate::{Error, Field, Options, Reason, Stats, Strategy};

/// The scratch that a [`Reduction`] needs when neither matrix is larger than `rows` × `columns`.
/// It also needs a [`Pin`] for each column.
pub const fn reduction_scratch(rows: usize, columns: usize) -> ScratchSize {
    ScratchSize {
        elements: total(&[(1, lift_scratch(rows, columns).elements), (2, columns), (1, rows)]),
        indices: total(&[(12, columns), (10, rows)]),
        labels: total(&[(6, columns)]),
    }
}

impl<'a, F: Field> Reduction<'a, F> {
    /// Preprocesses the two matrices.
    #[doc(hidden)]
    pub fn new(
        field: &'a F,
        matrices: [MatrixView<'a, F::Element>; 2],
        options: Options,
        mut scratch: Scratch<'a, F::Element>,
        pins: &'a mut [Pin],
    ) -> Result<Self, Error> {
        options.check(field)?;
        let kind = options.kind();
        let [g, f] = matrices;
        let (rows, columns) = (g.rows().max(f.rows()), g.columns().max(f.columns()));
        scratch.require(reduction_scratch(rows, columns))?;
        if pins.len() < columns {
            return Err(Error::BufferTooSmall { needed: columns, capacity: pins.len() });
        }
        // Class sizes are kept in 32 bits, with room for the padding.
        i32::try_from(columns).map_err(|_| Error::SizeOverflow)?;
        g.check_entries(field)?;
        f.check_entries(field)?;

        let (elements, stride) = (core::mem::take(&mut scratch.elements), rows * columns);
        let mut codes = [0, 1].map(|side| {
            Prepared::new(field, matrices[side], &mut elements[side * stride..], &mut scratch)
        });
        let (forms, spare) = elements.split_at_mut(2 * stride);
        let forms = [0, 1].map(|side| {
            let (rank, length) = (codes[side].rows.len(), codes[side].length);
            MatrixView::new(&forms[side * stride..][..rank * length], rank, length)
        });
        let spare = Scratch { elements: spare, ..scratch.reborrow() };
        let compared = prepare::compare(field, kind.scales(field), &mut codes, forms, spare);

        let [images, sources] = [(); 2].map(|()| take(&mut scratch.indices, codes[0].length));
        images.fill(FREE);
        sources.fill(FREE);
        scratch.elements = elements;
        let board =
            Board { field, kind, codes, largest_class: 0, images, sources, scratch, stride };
        let mut reduction = Self {
            board,
            options,
            lean: None,
            state: State::Matched,
            pins,
            accepted: 0,
            accepted_length: 0,
            twist: 0,
            length: 0,
            anchor: None,
            fingerprint: compared.unwrap_or_default(),
            stats: Stats::default(),
        };
        match compared {
            Err(Reason::ClassSizes) => reduction.open(State::Auditing)?,
            Err(reason) => reduction.state = State::Inequivalent(reason),
            // Two zero codes leave nothing to ask about.
            Ok(_) if reduction.board.length() == 0 => {}
            Ok(_) => {
                reduction.open(State::Opening)?;
                let is_lean = options.strategy() == Strategy::Lean;
                reduction.lean = is_lean.then(|| Lean::new(&mut reduction.board));
            }
        }
        Ok(reduction)
    }

    fn open(&mut self, state: State) -> Result<(), Error> {
        let left = &self.board.codes[0];
        self.board.largest_class = left.weights.iter().max().map_or(0, |&weight| weight as usize);
        let padded =
            left.padding().try_fold(left.length, |sum, (_, copies)| sum.checked_add(copies));
        self.accepted_length = padded.ok_or(Error::SizeOverflow)?;
        self.state = state;
        self.measure(None)
    }
}

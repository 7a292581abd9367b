//! From an answer to the next question: the loop that both strategies share.

use super::lean::Lean;
use super::{Reduction, State, paper};
use crate::query::Pin;
use crate::{Error, Field, Inconsistency, Reason};

impl<F: Field> Reduction<'_, F> {
    pub(super) fn step(&mut self, proposal: Option<Pin>, equivalent: bool) -> Result<(), Error> {
        if matches!(self.state, State::Auditing) {
            self.state = State::Inequivalent(Reason::ClassSizes);
            return if equivalent { Err(Inconsistency::ClassSizes.into()) } else { Ok(()) };
        }
        let resume = match (proposal, equivalent) {
            (None, true) => None,
            (None, false) => {
                // A linear oracle in a semilinear search is asked again, about the next twist of G.
                let twists = [self.options.kind(), self.options.oracle_kind()]
                    .map(|kind| kind.twists(self.board.field));
                self.twist += 1;
                if twists[1] > 1 || self.twist == twists[0] {
                    self.state = State::Inequivalent(Reason::Oracle);
                }
                return Ok(());
            }
            (Some(Pin { columns: [column, image], copies }), true) => {
                self.accepted += 1;
                self.accepted_length += copies;
                self.accept(column, image)?;
                None
            }
            (Some(Pin { columns: [column, image], .. }), false) => Some((column, image + 1)),
        };
        self.advance(resume)
    }

    /// Goes on to the next question, from a column and the least image not yet refused for it.
    fn advance(&mut self, mut resume: Option<(usize, usize)>) -> Result<(), Error> {
        loop {
            let (column, from) = match resume.take() {
                Some(resumed) => resumed,
                None => match self.next_column()? {
                    Some(column) => (column, 0),
                    None => break,
                },
            };
            let image = self.candidate(column, from).ok_or_else(|| self.no_image(column))?;
            let ordinal = self.accepted + 1;
            let copies = match self.lean {
                None => paper::copies(&self.board, ordinal),
                Some(_) if self.candidate(column, image + 1).is_some() => {
                    Lean::copies(&self.board, column, ordinal)
                }
                // The earlier pins force the last candidate: it needs no question and no block.
                Some(_) => {
                    self.accept(column, image)?;
                    continue;
                }
            };
            let pin = Pin { columns: [column, image], copies: copies.ok_or(Error::SizeOverflow)? };
            self.pins[self.accepted] = pin;
            self.state = State::Proposing;
            return self.measure(Some(pin));
        }
        if self.lean.as_mut().is_some_and(|lean| !lean.read_off(&mut self.board)) {
            return Err(Inconsistency::NoCertificate.into());
        }
        self.state = State::Matched;
        Ok(())
    }

    fn next_column(&mut self) -> Result<Option<usize>, Error> {
        match &mut self.lean {
            Some(lean) => Ok(lean.next_column(&mut self.board)),
            None => paper::next_column(&mut self.board).map_err(|column| self.no_image(column)),
        }
    }

    #[inline]
    fn candidate(&self, column: usize, from: usize) -> Option<usize> {
        (from..self.board.length()).find(|&image| match &self.lean {
            Some(lean) => lean.allows(&self.board, column, image),
            None => paper::allows(&self.board, column, image),
        })
    }

    fn accept(&mut self, column: usize, image: usize) -> Result<(), Error> {
        self.board.pair(column, image);
        match &mut self.lean {
            Some(lean) => lean
                .accept(&mut self.board, column, image)
                .ok_or(Inconsistency::NoCertificate.into()),
            None => Ok(()),
        }
    }

    fn no_image(&self, column: usize) -> Error {
        Inconsistency::NoImage(self.board.codes[0].columns[column]).into()
    }
}

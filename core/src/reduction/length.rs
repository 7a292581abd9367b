//! The length of a query, with the cross-ratio summand where the oracle needs it.

use super::Reduction;
use crate::query::{ANCHOR_EXTRA, ANCHORS, Pin};
use crate::{Error, Field};

impl<F: Field> Reduction<'_, F> {
    /// Works out the length of the query with this proposal.
    #[inline]
    pub(super) fn measure(&mut self, proposal: Option<Pin>) -> Result<(), Error> {
        let length = self.accepted_length.checked_add(proposal.map_or(0, |pin| pin.copies));
        self.length = length.ok_or(Error::SizeOverflow)?;
        self.anchor = None;
        let field = self.board.field;
        if self.options.oracle_kind().twists(field) > self.options.kind().twists(field) {
            let largest = proposal.map_or(self.board.largest_class, |pin| self.grown_class(pin));
            let summand =
                largest.checked_mul(ANCHORS).and_then(|columns| columns.checked_add(ANCHOR_EXTRA));
            self.length = summand
                .and_then(|columns| columns.checked_add(self.length))
                .ok_or(Error::SizeOverflow)?;
            self.anchor = Some(largest);
        }
        Ok(())
    }

    /// The size of the proposed classes, which outgrow all the others.
    fn grown_class(&self, proposal: Pin) -> usize {
        let size = |side: usize| {
            let (code, column) = (&self.board.codes[side], proposal.columns[side]);
            let pins = self.pins[..=self.accepted].iter();
            let same_class =
                pins.filter(|pin| code.leaders[pin.columns[side]] == code.leaders[column]);
            code.weights[column] as usize + same_class.map(|pin| pin.copies).sum::<usize>()
        };
        size(0).max(size(1))
    }
}

//! The wire format. Each number is one byte, and the kind is always linear.
//!
//! ```text
//! question = length side side
//! side     = count column…  count block…     no columns: the base is as before
//! column   = K entries
//! block    = base-column copies
//! reply    = NO | YES | FAILED
//! ```

use crate::{Gf3, K};
use equicode_core::{Error, Query};

pub const NO: u8 = 0;
pub const YES: u8 = 1;
pub const FAILED: u8 = 2;

/// Room for a length byte and as many bytes as it can count.
pub type Question = heapless::Vec<u8, 256>;

/// One side of a question, as it arrived.
pub struct Half<'a> {
    pub columns: &'a [[u8; K]],
    pub blocks: &'a [[u8; 2]],
}

/// Writes `query`, or gives [`Error::SizeOverflow`] if it does not fit the format.
pub fn encode(query: &Query<'_, Gf3>, with_base: bool) -> Result<Question, Error> {
    let mut question = Question::from_array([0]);
    let mut put = |number: usize| {
        let pushed = u8::try_from(number).ok().and_then(|byte| question.push(byte).ok());
        pushed.ok_or(Error::SizeOverflow)
    };
    let columns = if with_base { query.base_columns() } else { 0 };
    for side in [query.left(), query.right()] {
        put(columns)?;
        for column in 0..columns {
            (0..K).try_for_each(|row| put(side.entry(row, column).into()))?;
        }
        put(side.blocks().count())?;
        for block in side.blocks() {
            put(block.column)?;
            put(block.copies)?;
        }
    }
    question[0] = (question.len() - 1) as u8;
    Ok(question)
}

/// Whether the last byte of a question has arrived.
pub fn is_complete(question: &[u8]) -> bool {
    question.split_first().is_some_and(|(&length, body)| body.len() == length.into())
}

/// The two sides of a complete question, or `None` if it is malformed.
pub fn decode(question: &[u8]) -> Option<[Half<'_>; 2]> {
    let mut rest = question.get(1..)?;
    let mut half = || Some(Half { columns: counted(&mut rest)?, blocks: counted(&mut rest)? });
    let halves = [half()?, half()?];
    rest.is_empty().then_some(halves)
}

fn counted<'a, const WIDTH: usize>(rest: &mut &'a [u8]) -> Option<&'a [[u8; WIDTH]]> {
    let count = usize::from(*rest.split_off_first()?);
    Some(rest.split_off(..count * WIDTH)?.as_chunks().0)
}

//! The end that searches.

use crate::message::{self, Question};
use crate::{Gf3, Line};
use core::task::Poll;
use equicode_core::{Error, Reduction};

/// Carries the queries of one search.
#[derive(Default)]
pub struct Client {
    /// The open question, or empty between questions.
    question: Question,
    position: usize,
    bytes_sent: usize,
    /// After the first yes, queries differ only in their blocks.
    base_is_settled: bool,
}

impl Client {
    /// Does what the line allows now. Ready when the reduction has no query left.
    pub fn poll(
        &mut self,
        reduction: &mut Reduction<'_, Gf3>,
        line: &mut Line,
    ) -> Result<Poll<()>, Error> {
        if let Some(reply) = line.replies.pop_front() {
            let awaited = message::is_complete(&self.question[..self.position]);
            if !awaited || ![message::NO, message::YES].contains(&reply) {
                return Err(Error::OracleFailed);
            }
            let exchange = reduction.answer(reply == message::YES)?;
            defmt::debug!("{}", exchange);
            self.base_is_settled |= exchange.answer;
            self.question.clear();
            self.position = 0;
        }
        let Some(query) = reduction.query() else { return Ok(Poll::Ready(())) };
        if self.question.is_empty() {
            self.question = message::encode(&query, !self.base_is_settled)?;
        }
        while let Some(&byte) = self.question.get(self.position)
            && line.questions.push_back(byte).is_ok()
        {
            self.position += 1;
            self.bytes_sent += 1;
        }
        Ok(Poll::Pending)
    }

    pub fn bytes_sent(&self) -> usize {
        self.bytes_sent
    }
}

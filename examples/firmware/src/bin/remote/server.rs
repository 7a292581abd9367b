//! The end that decides. It knows only the bytes that it was sent.

use crate::message::{self, Question};
use crate::{Gf3, K, Line, N};
use equicode_core::{Backtrack, Kind};

pub struct Server {
    question: Question,
    bases: [heapless::Vec<[u8; K], N>; 2],
    oracle: Backtrack<Gf3, K, N>,
}

impl Server {
    /// A server whose oracle may visit `budget` search nodes.
    pub fn new(budget: u64) -> Self {
        Self {
            question: Question::new(),
            bases: Default::default(),
            oracle: Backtrack::new(budget),
        }
    }

    /// Takes the bytes that have arrived, and replies if they complete a question.
    pub fn poll(&mut self, line: &mut Line) {
        while !message::is_complete(&self.question) {
            let Some(byte) = line.questions.pop_front() else { return };
            self.question.extend([byte]);
        }
        if !line.replies.is_full() {
            line.replies.extend([match self.decide() {
                Some(true) => message::YES,
                Some(false) => message::NO,
                None => message::FAILED,
            }]);
            self.question.clear();
        }
    }

    fn decide(&mut self) -> Option<bool> {
        let halves = message::decode(&self.question)?;
        for (base, half) in self.bases.iter_mut().zip(&halves) {
            if !half.columns.is_empty() {
                *base = heapless::Vec::from_slice(half.columns).ok()?;
            }
            if half.blocks.iter().any(|&[column, _]| usize::from(column) >= base.len()) {
                return None;
            }
        }
        let [left, right] = [0, 1].map(|side| {
            let base = &self.bases[side];
            let appended = |&[column, copies]: &[u8; 2]| (base[usize::from(column)], copies.into());
            base.iter().map(|&column| (column, 1)).chain(halves[side].blocks.iter().map(appended))
        });
        self.oracle.decide_columns(Kind::Linear, left, right).ok()
    }
}

//! Notices that wait for a code to go with.

use crate::error::Remark;
use std::collections::HashSet;
use std::fmt::Display;

/// A bound, so that neither memory nor the user's screen fills with the input's size.
const MOST: usize = 64;

#[derive(Default)]
pub(super) struct Notices {
    waiting: Vec<Remark>,
    given: HashSet<Box<str>>,
}

impl Notices {
    /// Gives each text once.
    pub(super) fn add(&mut self, line: usize, text: impl Display) {
        let mut remark = Remark::new(line, text);
        if self.given.len() > MOST || !self.given.insert(remark.text.clone()) {
            return;
        }
        if self.given.len() > MOST {
            remark = Remark::new(line, "there are more notices from here on, which are left out");
        }
        self.waiting.push(remark);
    }

    pub(super) fn hand_over(&mut self, target: &mut Vec<Remark>) {
        target.append(&mut self.waiting);
    }
}

//! Answers for people: the verdict first, and long parts cut short.

mod classes;
mod group;
mod layout;
mod maps;
mod solution;

pub(crate) use classes::write_classes;
pub(crate) use group::write_group;
pub(crate) use maps::write_canonical_form;
pub(crate) use solution::{Solution, exchange};

//! Which field a matrix is over, and what its entries mean there.

mod alphabet;
mod choice;
mod statement;
pub(crate) mod subfield;

pub(crate) use alphabet::{Alphabet, Origin, is_generator_name};
pub(crate) use choice::Fields;
pub(crate) use statement::{Statement, Strength};

//! What the images share: the board, a tally of checks, and instances with a known answer.
#![no_std]

pub mod board;
mod checks;
pub mod codes;
mod instance;
mod logger;
mod plant;

pub use checks::Checks;
pub use instance::{Instance, buffered};
pub use plant::Planter;

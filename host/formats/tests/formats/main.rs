//! The crate through its public interface.

mod damage;
mod fields;
mod json;
mod limits;
mod printers;
mod round_trip;
mod samples;
mod saved;
mod spellings;
mod support;

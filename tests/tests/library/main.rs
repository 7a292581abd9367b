//! Core and the adapter, against the independent references in this crate's library.

mod allocation;
mod bad_input;
mod bad_oracles;
mod certificates;
mod compile_fail;
mod exhaustive;
mod fields;
mod fixed_and_dynamic;
mod lean;
mod other_kind;
mod paper;
mod planted;
mod reference;
mod support;

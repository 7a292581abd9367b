//! Shared helpers for the tests that cross crates.

//! The command, as a user meets it.

mod bad_input;
mod colours;
mod groups_and_classes;
mod help;
mod limits;
#[cfg(unix)]
mod oracles;
mod printing_codes;
mod solve;
mod stored;
mod support;
mod verify;

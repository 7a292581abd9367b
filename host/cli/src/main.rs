//! The `equicode` command. `arguments` reads the command line, `input` the codes, `commands` does
//! the work, `text` words the answers, and `supervisor` enforces the limits and ends the process.

mod arguments;
mod atomic_file;
mod colours;
mod commands;
mod input;
mod job;
mod oracle;
mod outcome;
mod supervisor;
mod text;

use arguments::Arguments;
use clap::Parser;

fn main() {
    commands::run(&Arguments::parse().command)
}

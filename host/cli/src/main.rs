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
use job::Job;
use supervisor::{Limits, Supervisor};

fn main() {
    let Arguments { command, common } = Arguments::parse();
    let supervisor = Supervisor::new(Limits::from_now(common.timeout, common.memory));
    supervisor.run(|| commands::run(&command, &Job::start(common, supervisor)?))
}

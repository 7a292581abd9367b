//! One file for each command.

mod aut;
mod canon;
mod classify;
mod convert;
mod generate;
mod scramble;
mod solve;
mod verify;

use crate::arguments::{Arguments, Command, Common};
use crate::job::Job;
use crate::outcome::{Answer, Status};
use clap::CommandFactory;

pub(crate) fn run(command: &Command) -> ! {
    match command {
        Command::Solve(it) => Job::run(&it.common, |job| solve::run(it, job)),
        Command::Verify(it) => Job::run(&it.common, |job| verify::run(it, job)),
        Command::Aut(it) => Job::run(&it.common, |job| aut::run(it, job)),
        Command::Canon(it) => Job::run(&it.common, |job| canon::run(it, job)),
        Command::Classify(it) => Job::run(&it.common, |job| classify::run(it, job)),
        Command::Convert(it) => Job::run(&it.common, |job| convert::run(it, job)),
        Command::Generate(it) => Job::run(&it.common, |job| generate::run(it, job)),
        Command::Scramble(it) => Job::run(&it.common, |job| scramble::run(it, job)),
        Command::Completions { shell } => Job::run(&Common::default(), |_| {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "equicode", &mut script);
            Ok(Answer::new(Status::Yes, script))
        }),
    }
}

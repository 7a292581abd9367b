//! One file for each command.

mod aut;
mod canon;
mod classify;
mod convert;
mod generate;
mod scramble;
mod solve;
mod verify;

use crate::arguments::{Arguments, Command};
use crate::job::Job;
use crate::outcome::{Answer, Failure, Status};
use clap::CommandFactory;

pub(crate) fn run(command: &Command, job: &Job) -> Result<Answer, Failure> {
    match command {
        Command::Solve(arguments) => solve::run(arguments, job),
        Command::Verify(arguments) => verify::run(arguments, job),
        Command::Aut(arguments) => aut::run(arguments, job),
        Command::Canon(arguments) => canon::run(arguments, job),
        Command::Classify(arguments) => classify::run(arguments, job),
        Command::Convert(arguments) => convert::run(arguments, job),
        Command::Generate(arguments) => generate::run(arguments, job),
        Command::Scramble(arguments) => scramble::run(arguments, job),
        Command::Completions { shell } => Answer::render(Status::Yes, |out| {
            clap_complete::generate(*shell, &mut Arguments::command(), "equicode", out);
            Ok(())
        }),
    }
}

//! The line protocol with an oracle, and every way in which one can break it.

use super::Process;
use super::pipes::{Event, Pipes};
use crate::outcome::Failure;
use crate::supervisor::Supervisor;
use equicode_std::{Error, Oracle, Query, RuntimeField};
use std::process::ExitStatus;
use std::time::Duration;

/// How often a silent oracle is checked for life, and the clock is read.
const POLL_INTERVAL: Duration = Duration::from_millis(20);
/// How long an oracle may take to exit once a pipe has closed.
const EXIT_PATIENCE: Duration = Duration::from_millis(200);

enum Fault {
    Exited(ExitStatus),
    ClosedInput,
    ClosedOutput,
    Babbled(String),
    AnsweredUnread,
    GaveUp,
    NeverRead,
    NeverAnswered,
}

pub(crate) struct ExternalOracle<'a> {
    command: &'a str,
    supervisor: &'a Supervisor,
    pipes: Pipes,
    queries: u64,
    fault: Option<Fault>,
}

impl<'a> ExternalOracle<'a> {
    pub(crate) fn start(command: &'a str, supervisor: &'a Supervisor) -> Result<Self, Failure> {
        let refusal =
            |why: &str| Failure::new(format!("cannot start the oracle `{command}`: {why}"));
        let words = shlex::split(command).ok_or_else(|| refusal("a quote is not closed"))?;
        let (program, arguments) = words.split_first().ok_or_else(|| refusal("it is empty"))?;
        let mut slot = supervisor.oracle();
        let (process, input, output) = Process::start(program, arguments).map_err(|error| {
            refusal(&format!("{error}; --oracle takes solver, backtrack or a command"))
        })?;
        *slot = Some(process);
        Ok(Self { command, supervisor, pipes: Pipes::new(input, output)?, queries: 0, fault: None })
    }

    /// Closes the oracle's input and ends it. Returns what went wrong with it, if anything did.
    pub(crate) fn dismiss(self) -> Option<String> {
        let complaint = self.fault.as_ref().map(|fault| self.describe(fault));
        drop(self.pipes);
        // Held until the process has gone, so that the run cannot end before it.
        let mut slot = self.supervisor.oracle();
        if let Some(mut process) = slot.take()
            && self.queries > 0
            && matches!(self.fault, None | Some(Fault::GaveUp))
        {
            process.wait(EXIT_PATIENCE);
        }
        complaint
    }

    fn ask(&mut self, query: Vec<u8>) -> Result<bool, Fault> {
        self.queries += 1;
        if let Some(event) = self.pipes.next_event(Duration::ZERO) {
            return Err(match event {
                Event::Reply(reply) => parse(&reply).err().unwrap_or(Fault::AnsweredUnread),
                Event::InputClosed => self.exit_or(Fault::ClosedInput),
                Event::OutputClosed => self.exit_or(Fault::ClosedOutput),
            });
        }
        self.pipes.send(query);
        let answer = parse(&self.await_reply()?)?;
        if self.pipes.has_unread_input() { Err(Fault::AnsweredUnread) } else { Ok(answer) }
    }

    fn await_reply(&self) -> Result<String, Fault> {
        let mut exit = None;
        loop {
            match (self.pipes.next_event(POLL_INTERVAL), exit) {
                (Some(Event::Reply(reply)), _) => return Ok(reply),
                (Some(Event::InputClosed), _) => return Err(self.exit_or(Fault::ClosedInput)),
                (Some(Event::OutputClosed), _) => return Err(self.exit_or(Fault::ClosedOutput)),
                (None, Some(status)) => return Err(Fault::Exited(status)),
                (None, None) if self.supervisor.limits.is_late() => {
                    let unread = self.pipes.has_unread_input();
                    return Err(if unread { Fault::NeverRead } else { Fault::NeverAnswered });
                }
                // A child of the oracle can hold the pipes open after its death. One more round
                // lets a last reply through.
                (None, None) => exit = self.exit_status(Duration::ZERO),
            }
        }
    }

    fn exit_status(&self, patience: Duration) -> Option<ExitStatus> {
        self.supervisor.oracle().as_mut()?.wait(patience)
    }

    fn exit_or(&self, fault: Fault) -> Fault {
        self.exit_status(EXIT_PATIENCE).map_or(fault, Fault::Exited)
    }

    fn describe(&self, fault: &Fault) -> String {
        let query = format!("query {}", self.queries);
        let deed = match fault {
            Fault::Exited(status) => format!("died before it answered {query} ({status})"),
            Fault::ClosedInput => format!("closed its input without reading {query}"),
            Fault::ClosedOutput => format!("closed its output without answering {query}"),
            Fault::Babbled(reply) => {
                format!("replied {reply:?} to {query}; the replies are yes, no and unknown")
            }
            Fault::AnsweredUnread => format!("answered without reading {query}"),
            Fault::GaveUp => format!("replied unknown to {query}"),
            Fault::NeverRead => format!("did not read {query} within the time limit"),
            Fault::NeverAnswered => format!("did not answer {query} within the time limit"),
        };
        format!("the oracle `{}` {deed}", self.command)
    }
}

fn parse(reply: &str) -> Result<bool, Fault> {
    match reply {
        "yes" => Ok(true),
        "no" => Ok(false),
        "unknown" => Err(Fault::GaveUp),
        other => Err(Fault::Babbled(other.into())),
    }
}

impl Oracle<RuntimeField> for ExternalOracle<'_> {
    fn decide(&mut self, query: &Query<'_>) -> Result<bool, Error> {
        let mut line = Vec::new();
        equicode_formats::json::write_query(&mut line, query).map_err(|_| Error::OutOfMemory)?;
        self.ask(line).map_err(|fault| match self.fault.insert(fault) {
            Fault::GaveUp | Fault::NeverRead | Fault::NeverAnswered => Error::BudgetSpent,
            _ => Error::OracleFailed,
        })
    }
}

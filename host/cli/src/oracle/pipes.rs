//! An oracle's two pipes. Each has a thread, so that neither can block the search.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{ChildStdin, ChildStdout};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, atomic::AtomicUsize, atomic::Ordering};
use std::thread;
use std::time::Duration;

/// No reply is this long, so an endless line costs no memory.
const LONGEST_REPLY: u64 = 80;

pub(super) enum Event {
    Reply(String),
    InputClosed,
    OutputClosed,
}

pub(super) struct Pipes {
    input: Arc<Input>,
    queries: Sender<Vec<u8>>,
    events: Receiver<Event>,
}

struct Input {
    pipe: ChildStdin,
    /// The bytes that wait for room in the pipe.
    unsent: AtomicUsize,
}

impl Pipes {
    pub(super) fn new(input: ChildStdin, output: ChildStdout) -> io::Result<Self> {
        let input = Arc::new(Input { pipe: input, unsent: AtomicUsize::new(0) });
        let (queries, to_send) = mpsc::channel::<Vec<u8>>();
        let (report, events) = mpsc::sync_channel(1);

        let (writer, report_closed) = (input.clone(), report.clone());
        thread::Builder::new().spawn(move || {
            if to_send.iter().any(|query| writer.send(&query).is_err()) {
                report_closed.send(Event::InputClosed).ok();
            }
        })?;
        thread::Builder::new().spawn(move || {
            let mut output = BufReader::new(output);
            while let Some(reply) = next_line(&mut output) {
                if report.send(Event::Reply(reply)).is_err() {
                    return;
                }
            }
            report.send(Event::OutputClosed).ok();
        })?;
        Ok(Self { input, queries, events })
    }

    pub(super) fn send(&self, query: Vec<u8>) {
        self.input.unsent.fetch_add(query.len(), Ordering::SeqCst);
        // The writer stops only after it has reported the closed pipe.
        self.queries.send(query).ok();
    }

    pub(super) fn next_event(&self, patience: Duration) -> Option<Event> {
        match self.events.recv_timeout(patience) {
            Ok(event) => Some(event),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(Event::OutputClosed),
        }
    }

    /// Whether the oracle has certainly left more of its input unread than a line end.
    pub(super) fn has_unread_input(&self) -> bool {
        let unsent = self.input.unsent.load(Ordering::SeqCst);
        #[cfg(unix)]
        let in_pipe = rustix::io::ioctl_fionread(&self.input.pipe).unwrap_or(0);
        #[cfg(not(unix))]
        let in_pipe = 0u64;
        unsent > 1 || in_pipe > 1
    }
}

impl Input {
    fn send(&self, query: &[u8]) -> io::Result<()> {
        // Counted before the write: an honest reply can overtake the write's return.
        for piece in query.chunks(1 << 16) {
            self.unsent.fetch_sub(piece.len(), Ordering::SeqCst);
            (&self.pipe).write_all(piece)?;
        }
        Ok(())
    }
}

fn next_line(output: &mut impl BufRead) -> Option<String> {
    let mut line = Vec::new();
    let length = output.take(LONGEST_REPLY).read_until(b'\n', &mut line).ok()?;
    (length > 0).then(|| String::from_utf8_lossy(&line).trim().into())
}

//! Owns the end of the process. The work runs on the main thread while a watchdog looks at the
//! clock, the memory and the signals; whichever first takes the console decides the outcome.

mod console;
mod limits;
mod progress;
mod signals;

pub(crate) use limits::Limits;
use progress::Progress;

use crate::atomic_file;
use crate::oracle::Process;
use crate::outcome::{Answer, Failure, Status};
use console::Console;
use signals::Signals;
use std::io;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::Duration;

const WATCH_INTERVAL: Duration = Duration::from_millis(20);
const WATCHES_PER_REDRAW: u32 = 5;

/// Renders "unknown" for a reason, as standard output should have it. With `None` it is a message.
type UnknownOutput = Box<dyn Fn(&str) -> Option<Vec<u8>> + Send>;

pub(crate) struct Supervisor {
    pub(crate) limits: Limits,
    pub(crate) progress: Progress,
    console: Mutex<Console>,
    signals: Signals,
    is_overrun: AtomicBool,
    unknown: Mutex<UnknownOutput>,
    oracle: Mutex<Option<Process>>,
    /// Held while a temporary file exists.
    saving: Mutex<()>,
}

impl Supervisor {
    pub(crate) fn new(limits: Limits) -> &'static Self {
        Box::leak(Box::new(Self {
            limits,
            progress: Progress::new(),
            console: Mutex::new(Console::new()),
            signals: Signals::default(),
            is_overrun: AtomicBool::new(false),
            unknown: Mutex::new(Box::new(|_| None)),
            oracle: Mutex::default(),
            saving: Mutex::default(),
        }))
    }

    /// Does the work under watch, delivers its outcome and exits.
    pub(crate) fn run(&'static self, work: impl FnOnce() -> Result<Answer, Failure>) -> ! {
        let watchdog = thread::Builder::new().spawn(|| self.watch());
        let outcome = watchdog.map_err(Failure::from).and_then(|_| work());
        self.finish(&mut lock(&self.console), outcome)
    }

    pub(crate) fn on_unknown(&self, render: impl Fn(&str) -> Option<Vec<u8>> + Send + 'static) {
        *lock(&self.unknown) = Box::new(render);
    }

    /// Writes a line to standard error.
    pub(crate) fn say(&self, message: &str) {
        let mut console = lock(&self.console);
        console.say(message);
        self.obey_limits(&mut console);
    }

    /// Writes whole lines of a streamed result. Exits if they cannot be written.
    pub(crate) fn print(&self, lines: &[u8]) {
        let mut console = lock(&self.console);
        if let Err(error) = console.print(lines) {
            self.exit(&mut console, Err(error), Status::Yes);
        }
        self.obey_limits(&mut console);
    }

    /// The place for an oracle's process, which is ended however the run ends.
    pub(crate) fn oracle(&self) -> MutexGuard<'_, Option<Process>> {
        self.signals.defer();
        lock(&self.oracle)
    }

    fn watch(&self) {
        for watch in (0..WATCHES_PER_REDRAW).cycle() {
            thread::sleep(WATCH_INTERVAL);
            // A write that blocks keeps the console, and must not keep us from the signals.
            let mut console = self.console.try_lock().ok();
            self.obey_signal(console.as_deref_mut());
            if self.limits.is_overrun() {
                self.is_overrun.store(true, Ordering::Relaxed);
            }
            let Some(console) = console.as_mut() else { continue };
            self.obey_limits(console);
            if self.progress.is_shown() && watch == 0 {
                match self.progress.line(self.limits.elapsed()) {
                    Some(line) => {
                        self.signals.defer();
                        console.show_progress(line);
                    }
                    None => console.hide_progress(),
                }
            }
        }
    }

    /// Writers call this too: one that writes without pause leaves the watchdog no turn.
    fn obey_limits(&self, console: &mut Console) {
        if self.is_overrun.load(Ordering::Relaxed) {
            self.finish(console, Err(Failure::Spent));
        }
    }

    fn obey_signal(&self, console: Option<&mut Console>) {
        if let Some(signal) = self.signals.caught() {
            let _no_temporary_file = lock(&self.saving);
            console.into_iter().for_each(Console::hide_progress);
            let mut oracle = lock(&self.oracle);
            *oracle = None;
            signals::die_of(signal);
        }
    }

    fn finish(&self, console: &mut Console, outcome: Result<Answer, Failure>) -> ! {
        self.obey_signal(Some(console));
        console.hide_progress();
        let (status, output, message) = match outcome.and_then(|answer| self.save(answer)) {
            Ok(Answer { status, output, .. }) => (status, output, None),
            Err(Failure::Spent) => {
                let reason = self.limits.reason();
                match lock(&self.unknown)(&reason) {
                    Some(output) => (Status::Unknown, output, None),
                    None => (Status::Unknown, Vec::new(), Some(format!("unknown: {reason}"))),
                }
            }
            Err(Failure::InFile(message)) => (Status::Error, Vec::new(), Some(message)),
            Err(Failure::Other(message)) => {
                (Status::Error, Vec::new(), Some(format!("error: {message}")))
            }
        };
        let written = console.print(&output).and_then(|()| console.flush());
        if let Some(message) = message {
            console.say(&message);
        }
        self.exit(console, written, status)
    }

    fn save(&self, answer: Answer) -> Result<Answer, Failure> {
        if let Some((path, contents)) = &answer.file {
            let _saving = atomic_file::replaceable(path).map(|_| {
                self.signals.defer();
                lock(&self.saving)
            });
            atomic_file::write(path, contents)
                .map_err(|error| Failure::in_file(path.display(), error))?;
        }
        Ok(answer)
    }

    fn exit(&self, console: &mut Console, written: io::Result<()>, mut status: Status) -> ! {
        self.obey_signal(Some(console));
        console.hide_progress();
        // A reader that has seen enough, such as `head`, is no error.
        if let Some(error) = written.err().filter(|error| error.kind() != io::ErrorKind::BrokenPipe)
        {
            console.say(&format!("error: cannot write the result: {error}"));
            status = Status::Error;
        }
        let mut oracle = lock(&self.oracle);
        *oracle = None;
        std::process::exit(status as i32)
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

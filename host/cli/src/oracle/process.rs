//! An oracle's process, and whatever that starts.

use std::io;
use std::process::{Child, ChildStdin, ChildStdout, Command, ExitStatus, Stdio};
use std::thread;
use std::time::{Duration, Instant};

/// The time between asking the oracle to end and killing it.
const LAST_WORDS: Duration = Duration::from_millis(200);

pub(crate) struct Process {
    child: Child,
}

impl Process {
    pub(super) fn start(
        program: &str,
        arguments: &[String],
    ) -> io::Result<(Self, ChildStdin, ChildStdout)> {
        let mut command = Command::new(program);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped());
        // In a group of its own, a wrapper script can be ended together with its children.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        let mut child = command.spawn()?;
        let pipes = child.stdin.take().zip(child.stdout.take());
        let (input, output) = pipes.ok_or(io::ErrorKind::BrokenPipe)?;
        Ok((Self { child }, input, output))
    }

    /// The exit status, if the process ends within `patience`.
    pub(super) fn wait(&mut self, patience: Duration) -> Option<ExitStatus> {
        let start = Instant::now();
        loop {
            let status = self.child.try_wait().ok()?;
            if status.is_some() || start.elapsed() >= patience {
                return status;
            }
            thread::sleep(Duration::from_millis(1));
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        #[cfg(unix)]
        {
            use rustix::process::{Pid, Signal, kill_process_group};
            let group = Pid::from_child(&self.child);
            if kill_process_group(group, Signal::TERM).is_ok() {
                self.wait(LAST_WORDS);
                kill_process_group(group, Signal::KILL).ok();
            }
        }
        self.child.kill().ok();
        self.wait(LAST_WORDS);
    }
}

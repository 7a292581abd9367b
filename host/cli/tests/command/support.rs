//! A folder of files, and runs of the command inside it.

use serde_json::Value;
use std::process::{Child, Command, Output, Stdio};
use std::{fs, path::PathBuf, time::Duration};
use tempfile::TempDir;

pub(crate) const HAMMING: &str = "GF(2)\n1101000\n0110100\n0011010\n0001101\n";
pub(crate) const HEXACODE: &str = "GF(4)\n100122\n010212\n001221\n";
/// Four points of a line in classes of different sizes. Their cross-ratios, 2 and 3, are conjugate:
/// the codes are semilinearly equivalent, but not linearly.
pub(crate) const CONJUGATES: [&str; 2] =
    ["GF(4)\n1001111111\n0111112222\n", "GF(4)\n1001111111\n0111113333\n"];

pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    /// A code as `a`, and a scrambled copy as `b`.
    pub(crate) fn with_pair(code: &str, kind: &str) -> Self {
        let folder = Self::with(&[("a", code)]);
        folder.save("b", &format!("scramble a --seed 3 --kind {kind}"));
        folder
    }

    /// A pair of cryptographic size, which no limit in these tests lets the solver finish.
    pub(crate) fn with_hard_pair() -> Self {
        let code = Self::with(&[]).run("generate --field 127 -n 252 -k 126").exits(0).stdout;
        Self::with_pair(&code, "linear")
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub(crate) fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    pub(crate) fn run(&self, arguments: &str) -> Run {
        self.feed("", arguments)
    }

    pub(crate) fn feed(&self, stdin: &str, arguments: &str) -> Run {
        let mut command = assert_cmd::Command::from_std(self.command(arguments));
        command.write_stdin(stdin).timeout(Duration::from_secs(300)).output().unwrap().into()
    }

    /// Runs the command, and saves its output.
    pub(crate) fn save(&self, name: &str, arguments: &str) {
        self.write(name, &self.run(arguments).exits(0).stdout);
    }

    /// Starts the command with all three streams piped.
    pub(crate) fn spawn(&self, arguments: &str) -> Child {
        let mut command = self.command(arguments);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
    }

    pub(crate) fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_equicode"));
        command.current_dir(self.0.path()).args(shlex::split(arguments).unwrap());
        command
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct Run {
    status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }
}

impl Run {
    #[track_caller]
    pub(crate) fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{self:#?}");
        self
    }

    #[track_caller]
    pub(crate) fn leads_with(self, start: &str) -> Self {
        assert!(self.stdout.starts_with(start), "{start:?} does not lead {self:#?}");
        self
    }

    /// An error whose message holds `cause`, with no answer.
    #[track_caller]
    pub(crate) fn fails_with(self, cause: &str) -> Self {
        assert!(self.stderr.contains(cause), "no {cause:?} in {self:#?}");
        assert_eq!(self.stdout, "");
        self.exits(2)
    }

    #[track_caller]
    pub(crate) fn json(&self) -> Value {
        let document: Value = serde_json::from_str(&self.stdout).unwrap();
        assert_eq!(document["format"], 1);
        document
    }
}

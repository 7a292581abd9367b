//! Oracles that are other programs, played by shell scripts.

use crate::support::{CONJUGATES, Folder, HAMMING, Run};
use rustix::process::{Pid, Signal, kill_process};
use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::ExitStatusExt;

/// Its child shares standard error, so a reader of that hears from it if it is left behind.
const HANGS: &str = "read -r query; (echo asked >&2; sleep 60; echo survived >&2) & wait";

fn consult(folder: &Folder, script: &str, flags: &str) -> Run {
    folder.write("oracle", script);
    folder.run(&format!("solve a b --oracle 'sh oracle' {flags}"))
}

#[test]
fn an_honest_oracle_leads_to_a_certificate() {
    let folder = Folder::with(&[("a", CONJUGATES[0]), ("b", CONJUGATES[1])]);
    // It decides each query with another run of the command.
    let script = format!(
        r#"while read -r query; do
            echo "$query" >> log
            for side in a b; do
                echo "$query" | sed -E "s/.*\"$side\": *(\[\[[^\"]*\]\]).*/\1/" > $side.side
            done
            '{}' solve a.side b.side --field 4 --method direct > /dev/null && echo yes || echo no
        done"#,
        env!("CARGO_BIN_EXE_equicode")
    );
    let run = consult(&folder, &script, "--kind semilinear --oracle-kind linear --json").exits(0);
    folder.feed(&run.stdout, "verify a b -").exits(0);
    let log = folder.read("log");
    assert_eq!(run.json()["oracle_calls"], log.lines().count());
    for line in log.lines() {
        let query: Value = serde_json::from_str(line).unwrap();
        assert_eq!(query["kind"], "linear");
        assert_eq!(query["field"], json!({"order": 4, "modulus": [1, 1, 1]}));
    }
    assert!(consult(&folder, &script, "").exits(1).stdout.contains("taken on trust"));
}

#[test]
fn each_fault_has_its_own_error() {
    let folder = Folder::with_pair(HAMMING, "linear");
    for (script, cause) in [
        ("read -r query; exit 7", "died before it answered query 1"),
        ("read -r query; echo yes; read -r query; kill $$", "died before it answered query 2"),
        ("read -r query; sleep 60 & exit", "died before it answered query 1"),
        ("read -r query; echo perhaps", "replied \"perhaps\""),
        ("read -r query; while :; do printf yes; done", "replied \"yesyes"),
        ("read -r query; exec >&-; sleep 60", "closed its output"),
        ("sleep 0.5; echo no; sleep 60", "without reading"),
        ("read -r query; echo yes; while read -r query; do echo no; done", "inconsistent oracle"),
    ] {
        let run = consult(&folder, script, "--strategy paper --json").fails_with(cause);
        assert!(run.stderr.contains("oracle"), "{run:?}");
    }
    folder.run("solve a b --oracle ./missing").fails_with("cannot start the oracle");
    folder.run("solve a b --oracle \"sh 'x\"").fails_with("quote");
    folder.run("solve a b --oracle ''").fails_with("empty");
}

#[test]
fn a_false_yes_gives_no_verdict() {
    let folder = Folder::with(&[("a", CONJUGATES[0]), ("b", CONJUGATES[1])]);
    for strategy in ["--strategy lean", "--strategy paper"] {
        let script = "while read -r query; do echo yes; done";
        consult(&folder, script, strategy).fails_with("inconsistent oracle");
    }
}

#[test]
fn an_oracle_that_gives_up_or_hangs_leaves_it_unknown() {
    let folder = Folder::with_pair(HAMMING, "linear");
    let run = consult(&folder, "read -r query; echo unknown", "--json").exits(3);
    assert!(run.json()["result"] == "unknown" && run.stderr.contains("replied unknown"));
    let run = consult(&folder, HANGS, "--timeout 0.5").exits(3).leads_with("unknown");
    assert!(!run.stderr.contains("survived"));
}

#[test]
fn a_signal_ends_the_oracle_and_its_children() {
    let folder = Folder::with_pair(HAMMING, "linear");
    folder.write("oracle", &format!("trap '' TERM; {HANGS}"));
    for signal in [Signal::INT, Signal::TERM] {
        let mut child = folder.spawn("solve a b --oracle 'sh oracle'");
        let (mut stderr, mut heard) = (BufReader::new(child.stderr.take().unwrap()), String::new());
        stderr.read_line(&mut heard).unwrap();
        kill_process(Pid::from_child(&child), signal).unwrap();
        stderr.read_to_string(&mut heard).unwrap();
        let output = child.wait_with_output().unwrap();
        assert_eq!(heard, "asked\n");
        assert_eq!((output.status.signal(), output.stdout), (Some(signal.as_raw()), Vec::new()));
    }
}

//! Limits give "unknown", wherever the work has got to.

use crate::support::{Folder, HAMMING, Run};

#[test]
fn a_search_that_runs_out_of_time_is_unknown() {
    let folder = Folder::with_hard_pair();
    for command in [
        "solve a b",
        "solve a b --method direct",
        "solve a b --oracle backtrack",
        "aut a",
        "canon a",
    ] {
        let run = folder.run(&format!("{command} --timeout 0.2")).exits(3);
        run.leads_with("unknown: the time limit of 0.2 s");
        let answer = folder.run(&format!("{command} --timeout 0.2 --json")).exits(3).json();
        assert_eq!(answer["result"], "unknown");
    }
}

#[test]
fn unknown_is_no_key_and_writes_no_representatives() {
    let folder = Folder::with_hard_pair();
    let run = folder.run("canon a b --timeout 0.2").exits(3);
    assert!(run.stdout.is_empty() && run.stderr.starts_with("unknown"), "{run:?}");
    // Long enough for a progress line, which only a terminal gets.
    let run = folder.run("classify a b --representatives few --timeout 1.3").exits(3);
    assert_eq!(run.leads_with("unknown").stderr, "");
    assert_eq!(folder.names(), ["a", "b"]);
}

#[test]
fn limits_hold_while_input_stalls() {
    let folder = Folder::with(&[("a", HAMMING)]);
    for (limit, reason) in
        [("--timeout 0.1", "time limit"), ("--memory 100kB", "limit of 100.0 kB")]
    {
        for command in ["solve a -", "verify a a -", "aut -", "canon -", "classify -", "convert -"]
        {
            let mut child = folder.spawn(&format!("{command} {limit}"));
            let _open = child.stdin.take();
            let Run { stdout, stderr, .. } = Run::from(child.wait_with_output().unwrap()).exits(3);
            let message = stdout + &stderr;
            assert!(message.starts_with("unknown") && message.contains(reason), "{message}");
        }
    }
}

#[test]
fn ample_limits_change_nothing() {
    let folder = Folder::with_pair(HAMMING, "linear");
    assert_eq!(
        folder.run("solve a b --timeout 1e15 --memory 8GiB"),
        folder.run("solve a b").exits(0)
    );
}

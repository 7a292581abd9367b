//! `convert`, `generate` and `scramble`.

use crate::support::{Folder, HEXACODE, Run};
use std::io::Read;

#[test]
fn every_target_reads_back() {
    let folder = Folder::with(&[]);
    folder.save("codes", "generate --field 9 -n 7 -k 3 --count 3");
    for target in ["native", "json", "sage", "gap", "magma", "matrix-market"] {
        folder.save("other", &format!("convert codes --to {target}"));
        assert_eq!(folder.run("convert other").exits(0).stdout, folder.read("codes"), "{target}");
    }
    assert_eq!(folder.run("convert codes --json"), folder.run("convert codes --to json"));
}

#[test]
fn flags_reach_the_reader() {
    let folder = Folder::with(&[("a", "1 2 3\n"), ("binary", "1 0 1\n")]);
    assert_eq!(folder.run("convert a --field 5 --format csv").exits(0).stdout, "GF(5)\n1 2 3\n");
    folder.run("convert a --field 5 --format alist").fails_with("a:");
    // Modulo x² + 1, x has order 4: it is w² = 4 or w⁶ = 8 in Conway's field.
    let mapped = folder.run("convert a --field 9 --modulus x^2+1").exits(0).stdout;
    assert!(["GF(9)\n1 2 4\n", "GF(9)\n1 2 8\n"].contains(&mapped.as_str()), "{mapped}");
    assert!(folder.run("convert binary").exits(0).stderr.starts_with("binary:1: "));
}

#[test]
fn seeds_decide_the_codes() {
    let folder = Folder::with(&[("a", HEXACODE)]);
    let output = |arguments: &str| folder.run(arguments).exits(0).stdout;
    let generate = |more: &str| output(&format!("generate --field 4 -n 9 -k 4 {more}"));
    assert_eq!(generate("--seed 5 --count 2"), generate("--seed 5") + &generate("--seed 6"));
    assert_ne!(generate("--seed 5"), generate("--seed 6"));
    assert_eq!(generate("--parity-check").lines().count(), 1 + 5);
    assert_eq!(output("scramble a --seed 1"), output("scramble a --seed 1"));
    assert_ne!(output("scramble a --seed 1"), output("scramble a --seed 2"));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let folder = Folder::with(&[]);
    folder.save("codes", "generate --field 2 -n 12 -k 4 --count 5000");
    let endless = "generate --field 2 -n 12 -k 4 --count 4000000000";
    for command in [endless, "convert codes", "canon codes", "classify codes --json"] {
        let mut child = folder.spawn(command);
        child.stdout.take().unwrap().read_exact(&mut [0]).unwrap();
        assert_eq!(Run::from(child.wait_with_output().unwrap()).exits(0).stderr, "");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let folder = Folder::with(&[("a", HEXACODE)]);
    let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
    let output = folder.command("solve a a").stdout(full).output().unwrap();
    Run::from(output).fails_with("cannot write");
}

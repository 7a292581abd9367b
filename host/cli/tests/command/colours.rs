//! `--colours`.

use crate::support::{Folder, HAMMING};
use serde_json::json;

/// Columns 0, 1 and 3 of the Hamming code carry a word of weight three; 0, 1 and 2 do not.
const LINE: &str = "x,x,z,x,z,z,z";
const TRIANGLE: &str = "x,x,x,z,z,z,z";

fn hamming() -> Folder {
    Folder::with(&[("a", HAMMING), ("both", &format!("# two lists\n{LINE}\n{TRIANGLE}\n"))])
}

#[test]
fn colours_cut_the_group_to_a_stabiliser() {
    let folder = hamming();
    folder.run(&format!("aut a --colours {LINE}")).exits(0).leads_with("order 24\n");
    folder.run(&format!("aut a --colours {TRIANGLE}")).exits(0).leads_with("order 6\n");
    folder.write("column", "1\n0\n0\n0\n0\n0\n0\n");
    folder.run("aut a --colours column").exits(0).leads_with("order 24\n");
}

#[test]
fn each_code_can_have_its_own_list() {
    let folder = hamming();
    for route in ["", "--method direct", "--oracle backtrack", "--strategy paper"] {
        folder.run(&format!("solve a a --colours both {route}")).exits(1);
        folder.run(&format!("solve a a --colours {LINE} --colours z,x,x,z,x,z,z {route}")).exits(0);
    }
    let answer = folder.run("classify a a --colours both --json").exits(0).json();
    assert_eq!(answer["classes"][1]["members"], json!([1]));
    let keys = folder.run("canon a a --colours both").exits(0).stdout;
    assert_ne!(keys.lines().next(), keys.lines().nth(1));
}

#[test]
fn verify_holds_a_certificate_to_the_colours() {
    let folder = hamming();
    folder.save("answer", &format!("solve a a --json --colours {LINE}"));
    folder.run(&format!("verify a a answer --colours {LINE}")).exits(0);
    assert!(folder.run("verify a a answer --colours both").exits(1).stdout.contains("colour"));
}

#[test]
fn a_scrambled_copy_has_the_same_list() {
    let folder = hamming();
    for seed in 0..8 {
        folder.save("b", &format!("scramble a --seed {seed} --colours {LINE}"));
        folder.run(&format!("solve a b --colours {LINE}")).exits(0);
    }
}

#[test]
fn lists_that_do_not_fit_are_errors() {
    let folder = hamming();
    for command in ["solve a a", "aut a", "canon a", "classify a", "convert a", "scramble a"] {
        folder.run(&format!("{command} --colours 0,1")).fails_with("a:1: the code has length 7");
    }
    folder.run("generate --field 2 -n 7 -k 3 --colours 0,1").fails_with("length 7");
    folder.run("aut a --colours both").fails_with("fewer codes");
    folder.run("classify a a a --colours both").fails_with("more codes");
    folder.run("aut a --colours missing.txt").fails_with("no such file");
}

//! Each kind of bad input has its own error, and no verdict.

use crate::support::{Folder, HAMMING, HEXACODE};

#[test]
fn a_bad_file_is_named_with_its_line_by_every_command() {
    for (text, place, cause) in [
        ("GF(2)\n1 0 1\n1 0\n", "bad:3", "entries"),
        ("GF(3)\n1 0 1\n1 0 7\n", "bad:3", "GF(3)"),
        ("GF(6)\n1 0 1\n", "bad:1", "prime power"),
        ("1 0 2\n", "bad:1", "--field"),
        ("", "bad:", "no "),
    ] {
        let folder = Folder::with(&[("a", HAMMING), ("bad", text)]);
        for command in ["solve a", "aut", "canon", "classify a", "convert", "scramble"] {
            let run = folder.run(&format!("{command} bad")).fails_with(cause);
            assert!(run.stderr.starts_with(place), "{run:?}");
        }
    }
}

#[test]
fn files_that_do_not_suit_the_command() {
    let folder = Folder::with(&[("a", HAMMING), ("b", HEXACODE), ("two", &HAMMING.repeat(2))]);
    folder.run("solve a missing").fails_with("missing: ");
    folder.run("solve a .").fails_with(".:");
    folder.run("solve a b").fails_with("b:1: the fields differ");
    folder.run("classify a b").fails_with("b:1: the fields differ");
    folder.run("aut two").fails_with("two:6");
    folder.feed(HAMMING, "solve - -").fails_with("only once");
    folder.run("classify a --representatives nowhere/few").fails_with("nowhere/few: ");
}

#[test]
fn flags_that_make_no_sense() {
    let folder = Folder::with(&[("a", HAMMING)]);
    for (arguments, cause) in [
        ("solve a a --kind affine", "permutation, linear and semilinear"),
        ("solve a a --timeout soon", "seconds"),
        ("solve a a --timeout=-1", "seconds"),
        ("solve a a --timeout nan", "seconds"),
        ("solve a a --memory 512", "unit"),
        ("solve a a --threads 0", "--threads"),
        ("solve a a --json --to gap", "--json"),
        ("--json solve a a --to gap", "--json"),
        ("solve a a --method direct --oracle backtrack", "asks no oracle"),
        ("generate -n 5 -k 2", "--field"),
        ("generate -n 5 -k 2 --field 6", "prime power"),
        ("generate -n 5 -k 6 --field 2", "dimension 6"),
        ("generate -n 4000000000 -k 4000000000 --field 2", "too large"),
    ] {
        folder.run(arguments).fails_with(cause);
    }
}

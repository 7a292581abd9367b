//! `solve` with the built-in oracles.

use crate::support::{CONJUGATES, Folder, HAMMING, HEXACODE};
use serde_json::json;

const ROUTES: [&str; 5] = [
    "",
    "--method direct",
    "--strategy paper",
    "--oracle backtrack",
    "--strategy paper --oracle backtrack",
];

fn conjugates() -> Folder {
    Folder::with(&[("a", CONJUGATES[0]), ("b", CONJUGATES[1])])
}

#[test]
fn every_route_gives_a_certificate_that_verifies() {
    for kind in ["permutation", "linear", "semilinear", "pce", "lce", "gce"] {
        let folder = Folder::with_pair(HEXACODE, kind);
        for route in ROUTES {
            folder.save("answer", &format!("solve a b --json --kind {kind} {route}"));
            folder.run(&format!("verify a b answer --kind {kind}")).exits(0).leads_with("valid");
        }
    }
}

#[test]
fn the_certificate_moves_column_i_to_its_place_and_scales_it_there() {
    let folder = Folder::with(&[("a", "GF(5)\n1 2 0\n"), ("b", "GF(5)\n0 3 3\n")]);
    let answer = folder.run("solve a b --json").exits(0).json();
    assert_eq!((&answer["result"], &answer["kind"]), (&json!("equivalent"), &json!("linear")));
    assert_eq!(answer["field"]["order"], 5);
    let certificate = &answer["certificate"];
    let change = certificate["basis_change"][0][0].as_u64().unwrap();
    for (column, entry) in [1, 2, 0].into_iter().enumerate() {
        let place = certificate["permutation"][column].as_u64().unwrap() as usize;
        let scalar = certificate["diagonal"][place].as_u64().unwrap();
        assert_eq!(scalar * change * entry % 5, [0, 3, 3][place]);
    }
}

#[test]
fn conjugate_codes_are_only_semilinearly_equivalent_and_the_text_hints_at_it() {
    let folder = conjugates();
    for route in ROUTES {
        let linear =
            folder.run(&format!("solve a b {route}")).exits(1).leads_with("inequivalent: ");
        assert!(linear.stdout.contains("--kind semilinear also"), "{linear:?}");
        let answer = folder.run(&format!("solve a b --kind semilinear --json {route}")).exits(0);
        assert_eq!(answer.json()["certificate"]["frobenius"], 1);
    }
}

#[test]
fn an_oracle_of_the_other_kind_gives_the_same_verdicts() {
    let folder = conjugates();
    folder.run("solve a b --kind linear --oracle-kind semilinear").exits(1);
    folder.run("solve a a --kind linear --oracle-kind semilinear").exits(0);
    folder.run("solve a b --kind semilinear --oracle-kind linear").exits(0);
    folder.run("solve a b --oracle-kind permutation").fails_with("not supported");
    folder.run("solve a b --kind permutation --oracle-kind linear").fails_with("not supported");
}

#[test]
fn other_lengths_and_ranks_are_inequivalent_with_their_reason() {
    let folder = Folder::with(&[("a", HAMMING), ("b", "GF(2)\n111\n"), ("c", "GF(2)\n1111111\n")]);
    let text = folder.run("solve a b").exits(1).leads_with("inequivalent: the lengths differ");
    assert!(!text.stdout.contains("semilinear"), "a prime field needs no hint");
    assert_eq!(folder.run("solve a c --json").exits(1).json()["reason"], "the ranks differ");
}

#[test]
fn the_trace_has_a_line_for_each_query() {
    let run = Folder::with_pair(HAMMING, "linear").run("solve a b --json --trace").exits(0);
    assert_eq!(run.json()["oracle_calls"], run.stderr.lines().count());
    assert!(run.stderr.starts_with("query 1, length 7: equivalent? yes\n"), "{run:?}");
}

#[test]
fn text_stays_short_for_a_long_code() {
    let code = Folder::with(&[]).run("generate --field 3 -n 400 -k 30").exits(0).stdout;
    let folder = Folder::with_pair(&code, "linear");
    for (command, start) in [("solve a b", "equivalent"), ("aut a", "order 2\n"), ("canon a", "eq")]
    {
        let text = folder.run(command).exits(0).leads_with(start).stdout;
        assert!(text.lines().count() < 20 && text.lines().all(|line| line.len() <= 100), "{text}");
        assert!(text.ends_with("--json prints everything in full.\n"), "{text}");
    }
}

#[test]
fn snippets_are_printed_only_for_a_certificate() {
    let folder = conjugates();
    for (language, assignment) in [("sage", "S = "), ("gap", "S := "), ("magma", "S := ")] {
        let snippet = folder.run(&format!("solve a a --to {language}")).exits(0).stdout;
        assert!(snippet.contains(assignment) && snippet.contains("verified"), "{snippet}");
        let refusal = folder.run(&format!("solve a b --to {language}")).exits(1);
        assert!(refusal.stdout.is_empty() && refusal.stderr.starts_with("inequivalent"));
    }
}

#[test]
fn a_code_can_come_from_standard_input_or_as_a_parity_check() {
    let folder = Folder::with_pair(HAMMING, "linear");
    folder.feed(HAMMING, "solve - b").exits(0).leads_with("equivalent");
    folder.write("h", "GF(2)\n1010101\n0110011\n0001111\n");
    folder.save("c", "convert h --parity-check");
    folder.run("solve a c").exits(0);
    folder.run("solve a h").exits(1);
}

#[test]
fn inferred_fields_meet_with_a_notice() {
    let folder = Folder::with(&[("a", "[[Z(2)^0, Z(2)^0]]"), ("b", "[[Z(2)^0, Z(4)]]")]);
    let run = folder.run("solve a b --json").exits(0);
    assert_eq!(run.json()["field"]["order"], 4);
    assert!(run.stderr.contains("a:1: read over GF(4)"), "{run:?}");
}

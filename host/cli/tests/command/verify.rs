//! `verify`.

use crate::support::{CONJUGATES, Folder, HAMMING, HEXACODE};
use serde_json::json;

#[test]
fn each_tampered_part_is_named() {
    let folder = Folder::with_pair(HEXACODE, "linear");
    let answer = folder.run("solve a b --json").exits(0).json();
    let certificate = &answer["certificate"];
    let other_entry = certificate["basis_change"][0][0].as_u64().unwrap() ^ 1;
    for (part, value, flaw) in [
        ("/permutation/1", certificate["permutation"][0].clone(), "permutation[1]"),
        ("/permutation", json!([0]), "sizes"),
        ("/diagonal/2", json!(0), "diagonal[2]"),
        ("/frobenius", json!(1), "Frobenius"),
        ("/basis_change/0/0", json!(4), "outside the field"),
        ("/basis_change/0/0", json!(other_entry), "row 0, column"),
    ] {
        let mut tampered = answer.clone();
        *tampered["certificate"].pointer_mut(part).unwrap() = value;
        folder.write("answer", &tampered.to_string());
        let text = folder.run("verify a b answer").exits(1).leads_with("invalid").stdout;
        assert!(text.contains(flaw), "{text}");
        assert_eq!(folder.run("verify a b answer --json").exits(1).json()["result"], "invalid");
    }
}

#[test]
fn the_kind_is_the_answers_unless_one_is_given() {
    let folder = Folder::with(&[("a", CONJUGATES[0]), ("b", CONJUGATES[1])]);
    folder.save("answer", "solve a b --json --kind semilinear");
    assert!(folder.run("verify a b answer").exits(0).stdout.contains("semilinear"));
    folder.run("verify a b answer --kind linear").exits(1);
}

#[test]
fn what_is_no_certificate_is_an_error() {
    let folder = Folder::with(&[("a", CONJUGATES[0]), ("b", CONJUGATES[1]), ("c", HAMMING)]);
    let good = folder.run("solve a a --json").exits(0).stdout;
    for (text, cause) in [
        (&good[..good.len() / 2], "malformed"),
        (HAMMING, "no certificate"),
        (&folder.run("solve a b --json").exits(1).stdout, "inequivalent"),
        (&folder.run("solve c c --json").exits(0).stdout, "the fields differ"),
    ] {
        folder.write("answer", text);
        assert!(folder.run("verify a a answer").fails_with(cause).stderr.starts_with("answer:1"));
    }
}

//! `aut`, `canon` and `classify`.

use crate::support::{Folder, HAMMING, HEXACODE};
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// More codes than one batch of the solver holds, in few classes.
fn many_codes() -> Folder {
    let folder = Folder::with(&[]);
    folder.save("codes", "generate --field 3 -n 6 -k 3 --count 2500");
    folder
}

#[test]
fn groups_have_their_published_orders() {
    let folder = Folder::with(&[("hexacode", HEXACODE), ("hamming", HAMMING)]);
    folder.run("aut hexacode").exits(0).leads_with("order 1080\n");
    folder.run("aut hexacode --kind semilinear").exits(0).leads_with("order 2160\n");
    let group = folder.run("aut hamming --json").exits(0).json();
    assert_eq!(
        (&group["order"], &group["orbits"]),
        (&json!("168"), &json!([[0, 1, 2, 3, 4, 5, 6]]))
    );
    assert!(folder.run("aut hamming --to gap").exits(0).stdout.contains("group_order := 168"));
}

#[test]
fn the_canonical_form_is_shared_and_certified() {
    let folder = Folder::with_pair(HEXACODE, "linear");
    let [a, b] = ["a", "b"].map(|name| folder.run(&format!("canon {name} --json")).exits(0).json());
    assert_eq!((&a["key"], &a["matrix"]), (&b["key"], &b["matrix"]));
    folder.save("form", "canon b --json");
    folder.run("verify b form form").exits(0);

    let line = format!("{}\n", a["key"].as_str().unwrap());
    folder.run("canon a").exits(0).leads_with(&line);
    assert_eq!(folder.run("canon a --keys").exits(0).stdout, line);
    assert_eq!(folder.run("canon a b").exits(0).stdout, line.repeat(2));
    folder.run("canon a b --to gap").fails_with("one code");
}

#[test]
fn keys_documents_and_classes_agree_code_by_code() {
    let folder = many_codes();
    let keys = folder.run("canon codes").exits(0).stdout;
    let keys: Vec<&str> = keys.lines().collect();
    let documents = folder.run("canon codes --json").exits(0).stdout;
    let documents = documents.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    assert_eq!(documents.map(|document| document["key"].clone()).collect::<Vec<_>>(), keys);

    let mut from_classes = vec![Value::Null; 2500];
    let answer = folder.run("classify codes --json").exits(0).json();
    for class in answer["classes"].as_array().unwrap() {
        for member in class["members"].as_array().unwrap() {
            from_classes[member.as_u64().unwrap() as usize] = class["key"].clone();
        }
    }
    assert_eq!(from_classes, keys);
}

#[test]
fn representatives_are_one_of_each_class() {
    let folder = many_codes();
    let text = folder.run("classify codes --representatives few").exits(0).stdout;
    let [all, few] = ["codes", "few"].map(|name| folder.run(&format!("canon {name}")).stdout);
    let classes: BTreeSet<&str> = all.lines().collect();
    assert_eq!(few.lines().collect::<BTreeSet<_>>(), classes);
    assert_eq!(few.lines().count(), classes.len());
    assert!(text.starts_with(&format!("{} classes among 2500 codes", classes.len())), "{text}");
    assert_eq!(folder.names(), ["codes", "few"]);
}

#[test]
fn members_count_on_across_files() {
    let folder = Folder::with(&[("a", "GF(3)\n110\nGF(3)\n111\n"), ("b", "GF(3)\n021\n")]);
    let classes = &folder.feed("GF(3)\n121\n", "classify a - b --json").exits(0).json()["classes"];
    assert_eq!((&classes[0]["members"], &classes[1]["members"]), (&json!([0, 3]), &json!([1, 2])));
    assert_eq!((&classes[0]["order"], &classes[1]["order"]), (&json!("8"), &json!("12")));
}

#[test]
fn a_late_bad_code_gives_no_classes_and_keeps_the_old_file() {
    let folder = many_codes();
    folder.write("codes", &(folder.read("codes") + "GF(3)\n1 5\n"));
    folder.write("few", "old");
    folder.run("classify codes --representatives few").fails_with("codes:10002");
    assert_eq!(folder.read("few"), "old");
    assert_eq!(folder.run("canon codes").exits(2).stdout.lines().count(), 2500);
}

#[test]
fn output_is_the_same_for_any_number_of_threads() {
    let folder = many_codes();
    folder.save("a", "generate --field 5 -n 24 -k 12");
    folder.save("b", "scramble a");
    for command in ["classify codes", "canon codes", "canon codes --json", "aut a", "solve a b"] {
        let [one, five] = [1, 5].map(|n| folder.run(&format!("{command} --threads {n}")).exits(0));
        assert_eq!(one, five);
    }
}

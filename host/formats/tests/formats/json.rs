//! The JSON documents, checked with another parser, and the snippets' guards.

use crate::support::{brief, check, read};
use equicode_formats::json::{self, SavedAnswer};
use equicode_formats::{Language, snippet};
use equicode_std::{Backtrack, Isometry, Kind, Matrix, Oracle, Query, RuntimeField};
use equicode_std::{solve, solve_with, verify};
use serde_json::{Value, json};
use std::io;

fn document(write: impl FnOnce(&mut Vec<u8>) -> io::Result<()>) -> Value {
    let mut text = Vec::new();
    write(&mut text).unwrap();
    assert_eq!(text.iter().position(|&byte| byte == b'\n'), Some(text.len() - 1));
    let value: Value = serde_json::from_slice(&text).unwrap();
    assert_eq!(value["format"], 1);
    value
}

fn pair(field: &RuntimeField) -> (Matrix, Matrix) {
    let g = Matrix::random(field, 3, 7, 1).unwrap();
    (g.clone(), g.scrambled(Kind::Semilinear, 2))
}

fn gf9() -> RuntimeField {
    RuntimeField::new(9).unwrap()
}

#[test]
fn answers_are_read_back_however_they_are_laid_out() {
    let ((g, f), kind) = (pair(&gf9()), Kind::Semilinear);
    let report = solve(&g, &f, kind).unwrap();
    let certificate = report.certificate().unwrap();
    let solved = document(|out| json::write_report(out, g.field(), kind, &report));
    assert_eq!(solved["result"], "equivalent");
    assert_eq!(solved["field"], json!({"order": 9, "modulus": [2, 2, 1]}));
    assert_eq!(solved["certificate"]["permutation"], json!(certificate.permutation()));
    assert_eq!(solved["oracle_calls"], report.stats().oracle_calls());
    let canonical = document(|out| json::write_canonical_form(out, kind, "k\"", &f, certificate));
    assert_eq!(canonical["key"], "k\"");
    for text in [format!("{solved}"), format!("\u{FEFF}{solved:#}"), format!("{canonical:#}")] {
        let answer = SavedAnswer::read("in", text.as_bytes()).unwrap();
        assert_eq!((answer.kind(), answer.field()), (Some(kind), Some(g.field())));
        assert_eq!(answer.certificate(), certificate);
    }
    assert_eq!(*read(format!("{canonical:#}"), "").unwrap()[0].matrix(), f);
}

#[test]
fn a_certificate_in_another_modulus_follows_its_codes() {
    let (g, f) = pair(&RuntimeField::with_modulus(3, &[1, 0, 1]).unwrap());
    let report = solve(&g, &f, Kind::Semilinear).unwrap();
    let saved = document(|out| json::write_report(out, g.field(), Kind::Semilinear, &report));
    let answer = SavedAnswer::read("in", saved.to_string().as_bytes()).unwrap();
    let [g, f] = [g, f].map(|code| {
        let rows = json!(code.entries().chunks(7).collect::<Vec<_>>()).to_string();
        read(rows, "--field 9 --modulus x^2+1").unwrap().remove(0).into_matrix()
    });
    assert_eq!(verify(&g, &f, Kind::Semilinear, answer.certificate()), Ok(()));
}

#[test]
fn other_documents() {
    let (kind, swap) = (Kind::Linear, Isometry::new(vec![1, 0], vec![1, 2], 0));
    let group = document(|out| {
        json::write_group(out, &gf9(), kind, 16, &[swap.clone(), swap], &[vec![0, 1]])
    });
    assert_eq!((&group["order"], &group["orbits"]), (&json!("16"), &json!([[0, 1]])));
    assert_eq!(
        group["generators"][1],
        json!({"permutation": [1, 0], "diagonal": [1, 2], "frobenius": 0})
    );
    let classes = document(|out| json::write_classes(out, kind, [("k", &[0, 5][..], 48)]));
    assert_eq!(classes["classes"], json!([{"key": "k", "members": [0, 5], "order": "48"}]));
    assert_eq!(document(|out| json::write_unknown(out, None, kind, "late"))["result"], "unknown");
    assert_eq!(
        document(|out| json::write_verification(out, kind, Some("no")))["result"],
        "invalid"
    );
    assert_eq!(
        document(|out| json::write_verification(out, kind, None::<&str>))["result"],
        "valid"
    );
}

#[test]
fn queries_have_their_columns_written_out() {
    let (g, f) = pair(&gf9());
    let mut longest = 0;
    let mut oracle = |query: &Query<'_>| {
        let asked = document(|out| json::write_query(out, query));
        let width = |side: &str| asked[side][0].as_array().unwrap().len();
        assert_eq!([width("a"), width("b")], [query.columns(); 2]);
        assert_eq!((&asked["kind"], &asked["field"]["order"]), (&json!("semilinear"), &json!(9)));
        longest = longest.max(width("a"));
        Backtrack::new(u64::MAX).decide(query)
    };
    assert!(solve_with(&g, &f, Kind::Semilinear, &mut oracle).unwrap().certificate().is_some());
    assert!(longest > g.columns());
}

#[test]
fn malformed_answers_name_their_fault() {
    let good = "{\"format\": 1, \"kind\": \"linear\", \"field\": {\"order\": 4, \"modulus\": [1, 1, 1]},\n\
        \"certificate\": {\"basis_change\": [[1, 0], [0, 1]],\n\
        \"permutation\": [0], \"diagonal\": [1], \"frobenius\": 0}}";
    let [plain, pointed] =
        [good, &good.replace('0', "0.0")].map(|it| SavedAnswer::read("in", it.as_bytes()).unwrap());
    assert_eq!(plain, pointed);
    for (text, start, part) in [
        (
            good.replace("\"format\": 1", "\"format\": 2").replace("[0],", "{},"),
            "in:1: ",
            "format `2`",
        ),
        (good.replace("[0],", "[-1],"), "in:3: ", "malformed certificate"),
        (good.replace("[1],", "[1.5],"), "in:3: ", "malformed certificate"),
        (good.replace("diagonal", "other"), "in:3: ", "missing field `diagonal`"),
        (good.replace("[0, 1]]", "[0]]"), "in:2: ", "`basis_change`"),
        (good.replace("linear", "affine"), "in:1: ", "the kinds are"),
        (good.replace(": 4", ": 6"), "in:1: ", "prime power"),
        (good.replace("[1, 1, 1]", "[1, 0, 1]"), "in:1: ", "reducible"),
        (good[..good.len() - 9].into(), "in:3: ", "malformed JSON"),
        (good.repeat(2), "in:3: ", "trailing"),
        ("{\"result\": \"inequivalent\"}".into(), "in:1: ", "`inequivalent`"),
        ("equivalent".into(), "in:1: ", "--json"),
    ] {
        let message = SavedAnswer::read("in", text.as_bytes()).unwrap_err().to_string();
        assert!(message.starts_with(start) && message.contains(part), "{message}");
    }
}

#[test]
fn codes_as_json() {
    check(&[
        (
            "[\n {\"field\": 3, \"matrix\": [[2]]},\n {\"field\": 2, \"matrix\": [[1]]}\n]",
            "",
            "GF(3)/2/GF(2)/1",
        ),
        ("{\"name\": \"a \\\" ] # b\", \"field\": 3, \"matrix\": [[-1, 1.0]]}", "", "GF(3)/2 1"),
        ("[\n{\"field\": 2,\n\"matrix\": [[1],\n[2]]}]", "", "in:4: *outside"),
        ("{\"format\": 2, \"matrix\": [[1]]}", "", "in:1: *format `2`"),
        ("{\"matrix\": [[1]], \"matrix\": [[0]]}", "", "in:1: *duplicate"),
        (
            r#"{"format": 1.0, "field": {"order": 4.0, "modulus": [1.0, 1, 1]}, "matrix": [[3.0]]}"#,
            "",
            "GF(4)/3",
        ),
        ("{\"rows\": [[1]]}", "", "in:1: *no `matrix`"),
        ("{\"matrix\": []}", "", "in:1: *at least one"),
    ]);
}

#[test]
fn nothing_from_a_file_reaches_a_snippet() {
    let codes = read("# evil\nK<evil> := GF(4);\nevil := Matrix(K, [[1, evil]]);", "").unwrap();
    assert_eq!(brief(&codes), "GF(4)/1 2");
    let code = codes[0].matrix();
    for language in [Language::Sage, Language::Gap, Language::Magma] {
        let mut text = Vec::new();
        let refusal = snippet::write_group(&mut text, language, Kind::Linear, code, "1; evil", &[]);
        assert_eq!(refusal.unwrap_err().kind(), io::ErrorKind::InvalidInput);
        snippet::write_group(&mut text, language, Kind::Linear, code, 6, &[]).unwrap();
        let text = String::from_utf8(text).unwrap();
        assert!(text.contains("order verified") && !text.contains("evil"));
    }
}

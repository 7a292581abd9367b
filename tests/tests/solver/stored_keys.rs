//! Keys that users have stored keep their meaning. If this fails, some canonical form has changed:
//! undo that, or change `Key::SCHEME` and add a file of keys for the new tag.

use equicode_formats::{ReadOptions, Reader};
use equicode_solver::{Key, Kind, Matrix, Solver};
use equicode_tests::KINDS;
use std::fs;

fn stored(name: &str) -> String {
    fs::read_to_string(format!("{}/stored/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// One for each kind, and one with colours.
fn keys(code: &Matrix) -> String {
    let colours = (0..code.columns()).map(|column| u32::from(column < 2)).collect();
    let coloured = code.clone().with_colours(colours).unwrap();
    let cases = KINDS.map(|kind| (code, kind)).into_iter().chain([(&coloured, Kind::Linear)]);
    let keys = cases.map(|(code, kind)| Solver::new().key(code, kind).unwrap().to_string());
    keys.collect::<Vec<_>>().join(" ")
}

/// Between them the codes need every invariant and every way of listing words.
#[test]
fn the_stored_codes_have_their_stored_keys() {
    let (codes, expected) = (stored("codes.txt"), stored(&format!("{}.keys", Key::SCHEME)));
    let reader = Reader::new("codes.txt", codes.as_bytes(), &ReadOptions::new()).unwrap();
    let found: Vec<String> = reader.map(|code| keys(code.unwrap().matrix())).collect();
    assert_eq!(found.len(), expected.lines().count());
    for (number, (found, expected)) in found.iter().zip(expected.lines()).enumerate() {
        assert_eq!(found, expected, "code {number}");
    }
}

//! Arbitrary, truncated and altered bytes: codes or a message, never a panic.

use crate::samples;
use crate::support::{read, seeded};
use equicode_formats::json::SavedAnswer;
use equicode_formats::{Code, Format};
use proptest::prelude::*;

const PIECES: &[&str] = &[
    "\n",
    "\n",
    " ",
    ",",
    ";",
    "[",
    "]",
    "(",
    ")",
    "{",
    "}",
    "<",
    ">",
    "|",
    "\"",
    "'",
    "\\",
    "&",
    "#",
    "%",
    "-",
    "+",
    "*",
    "^",
    ".",
    "=",
    ":",
    "? ",
    "0",
    "1",
    "2",
    "9",
    "65536",
    "1e99",
    "w",
    "x^2",
    "é",
    "GF(",
    "GF(4)",
    "Z(",
    "Z(4)",
    "One(",
    "Matrix(",
    "K",
    "where ",
    "Root(",
    "modulus",
    "/*",
    "*/",
    "LIBRARY c;",
    "seq(",
    "FINISH;",
    "\\begin{array}",
    "\\end{array}",
    "{\"matrix\":",
    " Code over ",
    "%%MatrixMarket matrix array integer general\n",
    "% Field: ",
];

fn survives(bytes: &[u8], flags: &str) {
    let messages = [read(bytes, flags).err(), SavedAnswer::read("in", bytes).err()];
    for message in messages.into_iter().flatten().map(|error| error.to_string()) {
        assert!(message.starts_with("in:") && message.len() < 500, "{message}");
        assert!(!message.contains(char::is_control), "{message:?}");
    }
}

#[test]
fn samples_cut_short_or_with_a_byte_missing() {
    for sample in samples::all() {
        let bytes = std::fs::read(&sample.path).unwrap();
        for at in 0..bytes.len() {
            survives(&bytes[..at], &sample.flags);
            survives(&[&bytes[..at], &bytes[at + 1..]].concat(), &sample.flags);
        }
    }
}

#[test]
fn a_format_that_marks_its_end_never_gives_a_part_of_its_matrix() {
    let marked =
        ["gap-print", "magma-nested", "magma-flat", "leon", "python", "latex", "numpy-int"];
    let mut samples = samples::all();
    samples.retain(|it| marked.iter().any(|name| it.path.to_string_lossy().contains(name)));
    assert!(samples.len() >= marked.len());
    for sample in samples {
        let bytes = std::fs::read(&sample.path).unwrap();
        let whole = read(&bytes, &sample.flags).unwrap();
        for end in 0..bytes.len() {
            if let Ok(part) = read(&bytes[..end], &sample.flags) {
                assert_eq!(part[0].matrix(), whole[0].matrix(), "{:?} to {end}", sample.path);
            }
        }
    }
}

#[test]
fn no_slip_of_one_key_loses_a_row_unannounced() {
    let summary = |codes: Vec<Code>| {
        let rows: Vec<_> = codes.iter().map(|code| code.matrix().rows()).collect();
        (rows, codes.iter().flat_map(Code::notices).count())
    };
    let mut losses = Vec::new();
    for sample in samples::all().into_iter().filter(|it| !it.flags.contains("--parity-check")) {
        let bytes = std::fs::read(&sample.path).unwrap();
        let Ok((rows, notices)) = read(&bytes, &sample.flags).map(summary) else { continue };
        // A line end that is lost can join two rows, and `#` makes a comment: both are well formed.
        for at in (0..bytes.len()).filter(|&at| !b"\r\n".contains(&bytes[at])) {
            for &key in b"lxOZ=:([])\"/?!" {
                let mut altered = bytes.clone();
                altered[at] = key;
                let outcome = read(&altered, &sample.flags).map(summary);
                if outcome.is_ok_and(|found| found.0 != rows && found.1 <= notices) {
                    losses.push((sample.path.file_name().unwrap().to_owned(), at, char::from(key)));
                }
            }
        }
    }
    assert_eq!(losses, []);
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn arbitrary_bytes(bytes in prop::collection::vec(any::<u8>(), 0..200)) {
        survives(&bytes, "");
    }

    #[test]
    fn arbitrary_pieces_of_syntax(
        pieces in prop::collection::vec(prop::sample::select(PIECES), 0..24),
        format in prop::sample::select(Format::NAMES),
    ) {
        for flags in ["", "--field 9 --parity-check", &format!("--format {format}")] {
            survives(pieces.concat().as_bytes(), flags);
        }
    }
}

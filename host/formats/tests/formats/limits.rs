//! Large input is read, and too large input is refused at once.

use crate::printers::npy;
use crate::support::{check, read};
use equicode_formats::{ReadOptions, Reader};
use std::io::Read;
use std::time::{Duration, Instant};

#[test]
fn headers_that_claim_too_much() {
    let mtx = |sizes: &str| format!("%%MatrixMarket matrix coordinate pattern general\n{sizes}\n");
    check(&[
        (mtx("1000000 1000000 1"), "", "in:2: *limit of 268435456"),
        (mtx("1 99999999999999999999999 1"), "", "in:2: *limit of 1048576"),
        (mtx("16384 16384 268435456"), "", "in:2: *0 follow"),
        (mtx("1 100000 1\n1 1"), "--parity-check", "in:1: *too large"),
        ("? 4000000000 4000000000 2 1\n1".into(), "", "in:1: *limit"),
        ("LIBRARY c;\nc = seq(2, 99999, 99999, seq(1));\nFINISH;".into(), "", "in:2: *limit"),
        ("Matrix(GF(2), 99999, 99999, [1])".into(), "", "in:1: *limit"),
        ("[2000000, 1] Linear Code over GF(2)\n[1]".into(), "", "in:1: *limit"),
        ("900000 900000\n1 1\n1 1 1".into(), "", "in:1: *limit"),
        ("GF(9) modulus x^4000000000\n1".into(), "", "in:1: *too large"),
    ]);
    check(&[
        (npy("<i8", false, "(1000000, 1000000)", &[]), "", "in: *limit"),
        (npy("<i8", true, "(16384, 16384)", &[]), "", "in: *ends early"),
        (b"\x93NUMPY\x02\0\xFF\xFF\xFF\xFF".into(), "", "in: *limit"),
    ]);
}

#[test]
fn length_and_nesting() {
    const LONGEST: usize = 1 << 20;
    for (before, entry, after) in
        [("", "1", ""), ("", "1 ", ""), ("", "-1,", ""), ("[[", "1,", "]]")]
    {
        let row = |length| format!("GF(2)\n{before}{}{after}", entry.repeat(length));
        assert_eq!(read(row(LONGEST), "").unwrap()[0].matrix().columns(), LONGEST);
        check(&[(row(LONGEST + 1), "", "in:2: *limit of 1048576")]);
    }
    check(&[
        ("1\n".repeat(LONGEST + 1), "", "in:1048577: *limit"),
        (format!("{}1", "[".repeat(100_000)), "", "in:1: *nested"),
        (format!("{{\"matrix\": {}", "[".repeat(100_000)), "", "in:1: *nested"),
        ("[[[[1]]]]".into(), "", "in:1: *nested"),
        ("K = GF(2); ".repeat(100), "", "in:1: *limit of 64"),
    ]);
}

#[test]
fn repetitive_input_takes_linear_time() {
    let starts =
        ["", "[1]", "[[1]", "LIBRARY c;\n", "\\begin{matrix}", "GF(4) ", "{\"", "[{\"a\":1}"];
    let pieces =
        ["[", "[\n", "\n", ",", "\"", "'a", "GF(", "\\begin{", "/*", "1\\\n", "&\n", "a ", "[1]\n"];
    for (start, piece) in starts.iter().flat_map(|start| pieces.map(|piece| (start, piece))) {
        let (text, clock) = (format!("{start}{}", piece.repeat(100_000)), Instant::now());
        drop(read(text, "--field 4"));
        // Quadratic time would be 10^10 steps.
        assert!(clock.elapsed() < Duration::from_secs(5), "{start:?} {piece:?}");
    }
}

#[test]
fn an_endless_stream_is_read_as_it_comes() {
    struct Endless(std::iter::Cycle<std::str::Bytes<'static>>, usize);
    impl Read for Endless {
        fn read(&mut self, target: &mut [u8]) -> std::io::Result<usize> {
            self.1 += target.len();
            assert!(self.1 < 1 << 18, "too much was read ahead");
            target.fill_with(|| self.0.next().unwrap());
            Ok(target.len())
        }
    }
    for code in ["GF(2)\n1 1\n", "[[1, 1]]\n", "? 1 2 2\n11\n", "{\"matrix\": [[1, 1]]}\n"] {
        let reader = Reader::new("in", Endless(code.bytes().cycle(), 0), &ReadOptions::new());
        let codes: Vec<_> = reader.unwrap().take(1000).map(Result::unwrap).collect();
        assert!(codes.len() == 1000 && codes.iter().all(|it| it.matrix().entries() == [1, 1]));
        assert!(codes.iter().flat_map(|code| code.notices()).count() <= 1);
    }
}

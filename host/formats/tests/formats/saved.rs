//! Rows as people and spreadsheets save them: the clean result, or the cause.

use crate::support::{brief, check, read};
use equicode_formats::{Code, ReadOptions, Reader};
use std::io::Read;

const CLEAN: &str = "GF(5)/1 0 4/0 1 3";

#[test]
fn encodings_and_line_ends() {
    let text = "GF(5)\r\n1 0 \u{2212}1\r\n0\u{A0}1 3\r\n";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{FEFF}{text}");
    check::<Vec<u8>>(&[
        (marked.clone().into(), "", CLEAN),
        (text.replace('\n', "").into(), "", CLEAN),
        (utf16(&marked, u16::to_le_bytes), "", CLEAN),
        (utf16(&marked, u16::to_be_bytes), "", CLEAN),
        (utf16(text, u16::to_le_bytes), "", CLEAN),
        (utf16(text, u16::to_be_bytes), "", CLEAN),
        (b"# caf\xE9\nGF(5)\n1 0 \x961\n0\xA01 3\x1A".into(), "", CLEAN),
        (b"\xFF\xFE\0\0G\0\0\0".into(), "", "in: *UTF-32"),
        (b"\x1F\x8B\x08\0".into(), "", "in: *gzip"),
        (b"GF(2)\n1 0\0 1\n".into(), "", "in:2: *zero byte"),
        (b"GF(2)\r\n\r\n1 0\r\n1\r\n".into(), "", "in:4: *1 entry"),
    ]);
}

#[test]
fn separators_and_numbers() {
    check(&[
        ("gf (5),,\n1,0,4\n,,\n0,1,3,\n", "", "GF(5)/1 0 4/0 1 3 ! in:4: *empty cells"),
        ("1;0;\n0;1;", "--field 5", "GF(5)/1 0/0 1 ! in:1: *empty cells"),
        ("1 0 4;\n0 1 3;", "--field 5", CLEAN),
        ("\"GF(5)\";;\n\"1\";\"0\";\"-1\"\n0; 1; 3", "", CLEAN),
        ("sep=;\n;1;0;4\n;0;1;3", "--field 5", CLEAN),
        ("GF(5)\n| 1 | 0 | 4 |\n|---|---|---|\n| 0 | 1 | 3 |", "", CLEAN),
        ("GF(5) # five\n1.0 -0.0 4. # first\n% note\n0 +1 0.3e1", "", CLEAN),
        ("GF(5)\n104\n\n013", "", CLEAN),
        ("GF(2)\n1000 011\n0100|101", "", "GF(2)/1 0 0 0 0 1 1/0 1 0 0 1 0 1"),
        ("TRUE,FALSE\nfalse,True", "--field 2", "GF(2)/1 0/0 1"),
        ("GF(4294967291)\n4294967290 -2", "", "GF(4294967291)/4294967290 4294967289"),
        ("GF(11)\n10\n7", "", "GF(11)/10/7"),
        ("GF(11)\n0010", "", "in:2: *need spaces"),
        ("GF(3)\n1 0 12", "", "in:2: *12 is outside GF(3)"),
        ("GF(3)\n1 0 -3", "", "in:2: *-3 is outside"),
        ("GF(3)\n1 0 4294967297", "", "in:2: *outside"),
        ("GF(3)\n1 0 99999999999999999999999", "", "in:2: *too large"),
        ("GF(3)\n1 0.5 1", "", "in:2: *an integer, found `0.5`"),
        ("GF(3)\n1 1.0000000000000000000001", "", "in:2: *an integer"),
        ("GF(3)\n1,,1\n1,,2", "", "in:2: *missing"),
        ("GF(3)\n,1,1\n1,2,", "", "in:2: *empty"),
        ("GF(3)\n1,0;0,0", "", "in:2: *decimal comma"),
        ("GF(3)\n1,0\t0,0", "", "in:2: *decimal comma"),
        ("GF(3)\n1,0 0,0", "", "in:2: *both"),
        ("GF(3)\n1 0 - 1", "", "in:2: *sign"),
        ("GF(1009)\n1.000 2", "", "in:2: *thousands"),
    ]);
}

#[test]
fn text_is_passed_over_and_rows_never_are() {
    check(&[
        ("Golay [24, 12, 8]\nsaved 2024-01-05 10:30\nGF(5)\n1 0 4\n0 1 3\nThe end", "", CLEAN),
        ("n = 3, k = 2\nGF(5)\nG =\n1 0 4\n0 1 3\n-----", "", CLEAN),
        ("a,b,c\n1,0,4\n0,1,3", "--field 5", "GF(5)/1 0 4/0 1 3 ! in:1: *taken for text"),
        ("GF(5)\n1 0 4\n0 one three", "", "GF(5)/1 0 4 ! in:3: *taken for text"),
        ("0,1,2\n1,0,4", "--field 5", "GF(5)/0 1 2/1 0 4 ! in:1: *numbers the columns"),
        (",0,1\n0,1,0", "--field 5", "in:1: *labels"),
        ("GF(2)\nl 0 1 1\n0 1 1 1", "", "in:2: *`l` is not an entry"),
        ("GF(2)\nO1101\n10111", "", "in:2: *`O1101`"),
        ("GF(2)\n1 0 1 first row\n0 1 1", "", "in:2: *`first`"),
        ("1,NaN,1\n0,1,1", "--field 2", "in:1: *`NaN`"),
        ("#N/A,0,1\n0,1,1", "--field 2", "in:1: *`#N/A`"),
        ("1,0,1\n0,n/a,1", "--field 2", "in:2: *`n/a`"),
        ("G = 1 0 1\n    0 1 1", "--field 2", "in:1: *`G`"),
        ("G = 101\n    011", "--field 2", "GF(2)/0 1 1 ! in:1: *taken for text"),
        ("G = [1, 0]\n    [0, 1]", "--field 2", "GF(2)/0 1 ! in:1: *taken for text"),
        ("(24, 12, 8) Golay code\nGF(5)\n1 0 4\n0 1 3", "", CLEAN),
        ("GF(2)\n1 0\nsome words\n0 1", "", "in:3: *between rows"),
        ("GF(2) 1 0 1\n0 1 1", "", "in:1: *line after"),
        ("GF(2)\nGF(2)\n1", "", "in:1: *no rows"),
        ("GF(2)\n1\nGF(2)\n", "", "in:3: *no rows"),
        ("GF(q)\n1", "", "in:1: *such as GF(4)"),
        ("", "", "in: no matrix"),
        ("Only words.", "", "in: no matrix"),
        ("GF(2)\n1 \x1B[31m 0", "", "in:2: *\u{FFFD}"),
    ]);
}

#[test]
fn several_codes() {
    check(&[
        ("GF(2)\n1 0\n\nnext one here\nGF(3)\n2", "", "GF(2)/1 0/GF(3)/2"),
        ("First\n1 0\nSecond\n0 1", "--field 2", "GF(2)/1 0/GF(2)/0 1 ! in:3: *another code"),
        ("10\n01\n\n11\n01", "--field 2", "GF(2)/1 0/0 1/1 1/0 1 ! in:3: *goes on"),
    ]);
    let second = Code::read("in", &b"GF(2)\n1\nGF(2)\n1"[..], &ReadOptions::new()).unwrap_err();
    assert_eq!(second.line(), Some(3));
}

#[test]
fn codes_before_an_error_are_kept_and_none_follow_it() {
    let text = b"GF(2)\n1\nGF(2)\n2\nGF(2)\n1";
    let reader = Reader::new("in", &text[..], &ReadOptions::new()).unwrap();
    let lines: Vec<_> =
        reader.map(|it| it.map(|code| code.line()).map_err(|it| it.line())).collect();
    assert_eq!(lines, [Ok(1), Err(Some(4))]);
}

#[test]
fn the_size_of_the_reads_does_not_matter() {
    struct Trickle<'a>(&'a [u8]);
    impl Read for Trickle<'_> {
        fn read(&mut self, target: &mut [u8]) -> std::io::Result<usize> {
            self.0.by_ref().take(1).read(target)
        }
    }
    for sample in crate::samples::all() {
        let bytes = std::fs::read(&sample.path).unwrap();
        let reader = Reader::new("in", Trickle(&bytes), &crate::support::options(&sample.flags));
        let slowly: Result<Vec<_>, _> = reader.unwrap().collect();
        assert_eq!(slowly.map(|it| brief(&it)), read(&bytes, &sample.flags).map(|it| brief(&it)));
    }
}

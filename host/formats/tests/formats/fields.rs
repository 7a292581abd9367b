//! Where the field comes from. In GF(9), Conway's root w has w^2 = w + 1; the roots of x^2 + 1 are
//! w + 1 = 4 and its negative 8. In GF(16), w^5 = 6 generates GF(4).

use crate::support::{brief, check, read};

#[test]
fn the_field_is_never_guessed_silently() {
    check(&[
        ("1 0\n0 1", "", "GF(2)/1 0/0 1 ! in:1: *--field"),
        ("1 0\n0 2", "", "in:2: *--field"),
        ("1 -1", "", "in:1: *--field"),
        ("[1 a]", "", "in:1: *--field"),
        ("A code over GF(3)\n1 0", "", "GF(3)/1 0 ! in:1: *as this text says"),
        ("A code over GF(3)\n1 0", "--field 5", "GF(5)/1 0 ! in:1: *overrides"),
        ("GF(3)\n1 0", "--field 5", "in:1: *GF(3), but --field says GF(5)"),
        ("1 0", "--field 6", "in: --field: *prime power"),
        ("GF(2^17)\n1", "", "in:1: *too large"),
        ("GF(2^99)\n1", "", "in:1: *too large"),
        ("GF(0)\n0", "", "in:1: *prime power"),
        ("matrix(Zmod(4), [[1, 2]])", "", "in:1: *not a field"),
        ("matrix(Zmod(5), [[1, 2]])", "", "GF(5)/1 2"),
    ]);
}

#[test]
fn a_modulus_is_mapped_to_conways() {
    check(&[
        ("GF(9) modulus x^2 + 1\n1 3 6 4", "", "GF(9)/1 4 8 5"),
        ("GF(9)\n1 3 6 4", "--modulus x^2+1", "GF(9)/1 4 8 5"),
        ("1 3 6 4", "--field 9 --modulus 1,0,1", "GF(9)/1 4 8 5"),
        ("[1 a 2*a a + 1]", "--field 9 --modulus x^2+1", "GF(9)/1 4 8 5"),
        ("K.<i> = GF(9, modulus=x^2+1)\nmatrix(K, [[1, i, -i]])", "", "GF(9)/1 4 8"),
        ("K<u> := ext<GF(3) | x^2 + 1>; M := Matrix(K, 1, 2, [u, u^2]);", "", "GF(9)/4 2"),
        ("GF(9)\n[ 1, w ] where w:=Root(x^2 + 1)[1,1];", "", "GF(9)/1 4"),
        (r#"{"matrix": [[1, 3]], "field": {"order": 9, "modulus": [1, 0, 1]}}"#, "", "GF(9)/1 4"),
        ("GF(9) modulus x^2 - x - 1\n3", "--modulus x^2+2x+2", "GF(9)/3"),
        ("GF(9) modulus x^2 + 2\n1", "", "in:1: *reducible"),
        ("GF(9)\n1", "--modulus x^2+x+1", "in:1: *reducible"),
        ("GF(9)\n1", "--modulus x^3+2x+1", "in:1: *degree 2"),
        ("GF(9) modulus x^2 + 1\n1", "--modulus x^2+x+2", "in:1: *--modulus"),
        ("GF(9) modulus unusual\n1", "", "in:1: *modulus"),
        ("GF(9)\n1", "--modulus x^", "in: --modulus: "),
        ("1 0", "--modulus x^2+1", "in:1: *--field"),
    ]);
}

#[test]
fn qext_and_leon_need_a_modulus_where_it_matters() {
    check(&[
        ("? 1 3 9 1\n135", "", "in:2: *--modulus"),
        ("? 1 3 9 1\n136", "--modulus x^2+1", "GF(9)/1 4 8"),
        ("? 1 3 9 1\n120", "", "GF(9)/1 2 0"),
        ("? 1 3 4 1\n123", "", "GF(4)/1 2 3"),
        ("? 1 2 25 1\n1,7,", "", "in:2: *--modulus"),
        ("LIBRARY c;\nc = seq(9, 1, 2, seq(1,3));\nFINISH;", "", "in:2: *--modulus"),
    ]);
}

#[test]
fn entries_of_an_extension() {
    check(&[
        ("GF(4)\n1 w w^2\nω² w+1 0", "", "GF(4)/1 2 3/3 3 0"),
        ("[-a + 1 a - 1 -1 2a]", "--field 9", "GF(9)/7 5 2 6"),
        ("[$.1 $.1^2]", "--field 4", "GF(4)/2 3"),
        ("GF(9)\n1 -1", "", "in:2: *not a prime field"),
        ("GF(4)\n1 w W", "", "in:2: *called `w`"),
        ("GF(4)\n2 w", "", "in:2: *ambiguous"),
        ("Matrix(GF(4), [[1, 2]])", "", "in:1: *ambiguous"),
        ("[1 a^3 + a]", "--field 4", "in:1: *exponent 3"),
        ("[1 w^9]", "--field 8", "in:1: *exponent 9"),
        ("[1 z4]", "--field 4", "in:1: *degree 4"),
        ("[1 a]", "--field 5", "in:1: *prime field"),
    ]);
}

#[test]
fn gap_entries_tell_their_field() {
    check(&[
        ("[[Z(2)^0, Z(4), Z(16)]]", "", "GF(16)/1 6 2 ! in:1: *GF(16) was inferred"),
        ("[[Z(2)^0, Z(2^2)]]", "--field 16", "GF(16)/1 6"),
        ("z = Z(4)\n 1 z^1 .", "--field 16", "GF(16)/1 6 0"),
        ("z = Z(4)\n 1 z^1\ngap> Display(B);\n 1 .", "--field 4", "GF(4)/1 2/GF(4)/1 0 ! in:3: "),
        ("[[Z(7), Z(7)^2, 0*Z(7)]]", "", "GF(7)/3 2 0 ! in:1: *inferred"),
        ("[[Z(16)]]", "--field 4", "in:1: *outside GF(4)"),
        ("z = Z(16)\n z^1", "--field 4", "in:1: *--field"),
        ("[[Z(2), Z(3)]]", "", "in:1: *outside GF(2)"),
        ("[[Z(2^16), Z(2^3)]]", "", "in:1: *too large"),
    ]);
}

#[test]
fn inferred_fields_meet_and_stated_ones_do_not() {
    let meet = |a: &str, b: &str| {
        let [mut a, mut b] = [a, b].map(|text| read(text, "").unwrap().remove(0));
        a.meet(&mut b).map(|()| (a.notices().len(), brief(&[a, b]))).map_err(|it| it.to_string())
    };
    let (small, large) = ("[[Z(2)^0, Z(4)]]", "[[Z(16), Z(4)]]");
    assert_eq!(meet(small, large), Ok((2, "GF(16)/1 6/GF(16)/2 6".into())));
    assert_eq!(meet("GF(16)\n2 6", small), Ok((0, "GF(16)/2 6/GF(16)/1 6".into())));
    for other in ["GF(2)\n1 1", "GF(8)\n1 1", "[[Z(3)]]", "[[Z(2^15)]]", "1 1"] {
        assert!(meet(small, other).unwrap_err().contains("the fields differ"), "{other}");
    }
}

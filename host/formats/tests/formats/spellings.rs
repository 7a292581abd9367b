//! What each format allows, and how each can disagree with itself.

use crate::support::check;

const CLEAN: &str = "GF(3)/1 0 2/0 1 1";

#[test]
fn lists() {
    check(&[
        ("[[1 0 2]\n [0 1 1]]", "--field 3", CLEAN),
        ("Out[3]: array([[1., 0., -1.],\n  [0., 1., 1.]], dtype=np.float32)", "--field 3", CLEAN),
        (">>> G = np.array([\n... [1, 0, 2],  # [1]\n... [0, 1, 1],\n... ])", "--field 3", CLEAN),
        ("GF([[1, 0, 2],\n    [0, 1, 1]], order=3)", "", CLEAN),
        ("GF = galois.GF(3)\nG = GF([[1, 0, 2], [0, 1, 1]])", "", CLEAN),
        ("G = [1 0 2; 0 1 1];", "--field 3", CLEAN),
        ("{{1, 0, 2}, {0, 1, 1}}", "--field 3", CLEAN),
        ("[\n  [\n    1,\n    0,\n    2\n  ],\n  [\n 0, 1, 1\n  ]\n]", "--field 3", CLEAN),
        ("[[[1, 0]], [[0, 1]]]\n[[1, 1]]", "--field 2", "GF(2)/1 0/GF(2)/0 1/GF(2)/1 1"),
        ("[[1, 0],\n [1]]", "--field 2", "in:2: *first row has 2"),
        ("[[1, 0],\n [1, 1]", "--field 2", "in:1: *never closed"),
        ("[[1, 0, ..., 1]]", "--field 2", "in:1: *left out"),
        ("[[1, 0],\n ...,\n [1, 1]]", "--field 2", "in:2: *left out"),
        ("[1 0\n 0 1]", "--field 2", "in:1: *several lines"),
        ("np.array([[1, 0], [1, 1]]).T", "--field 2", "in:1: *`T`"),
        ("M := Transpose(Matrix(GF(2), [[1, 0], [1, 1]]));", "", "in:1: *cannot read"),
        ("M := Transpose(Matrix(GF(2), [\n[1, 0],\n[1, 1]\n]));", "", "in:1: *this call"),
    ]);
}

#[test]
fn sage() {
    check(&[
        ("sage: G = matrix(GF(3), 2, 3, [1, 0, 2,\n....: 0, 1, 1])", "", CLEAN),
        ("[1 0|2]\n[---+-]\n[0 1|1]", "--field 3", CLEAN),
        (
            "sage: C\n[3, 2] linear code over GF(3)\nsage: C.generator_matrix()\n[1 0 2]\n[0 1 1]",
            "",
            CLEAN,
        ),
        (
            "Vector space of degree 2 and dimension 1 over Finite Field in b of size 2^2\nBasis matrix:\n[1 b]",
            "",
            "GF(4)/1 2",
        ),
        ("[1 0]\n[0 1]\n\n[1 1]", "--field 2", "GF(2)/1 0/0 1/GF(2)/1 1 ! in:3: *another code"),
        ("[1 0]\n\n[0 1]", "--field 2", "GF(2)/1 0/0 1 ! in:2: *one matrix"),
        ("Parity check matrix:\n[1 1 1 1]", "--field 2", "GF(2)/1 1 1 1 ! in:1: *--parity-check"),
        ("[1 0]\n[no way]\n[0 1]", "--field 2", "in:2: *`no`"),
        ("[1 oops]\n[0 1]", "--field 2", "in:1: *`oops`"),
        ("[\n[1 0]  [1 1]\n[0 1], [0 1]\n]", "--field 2", "in:2: *several matrices"),
        (
            "30 x 60 dense matrix over Finite Field of size 2 (use the '.str()' method)",
            "",
            "in:1: *no matrix",
        ),
        (
            "Vector space of degree 2 and dimension 2 over Finite Field of size 2\n[1 0]",
            "",
            "in:1: *2 rows",
        ),
        (
            "Vector space of degree 2 and dimension 1 over Rational Field\n[1 0]",
            "",
            "in:1: *finite field",
        ),
    ]);
}

#[test]
fn gap() {
    check(&[
        ("gap> G := [[1, 0, 2], [0, 1, 1]] * One(GF(3));;", "", CLEAN),
        ("Z(3) * [[2, 0, 1], [0, 2, 2]];", "--field 3", CLEAN),
        ("C := GeneratorMatCode([[1, 0, 2], [0, 1, 1]] * Z(3)^0, \"a [name\", GF(3));", "", CLEAN),
        ("CheckMatCode([[1, 1]], GF(3));", "", "GF(3)/2 1"),
        (" 1 .\\\n 2\n . 1\\\n 1", "--field 3", CLEAN),
        ("[ [ Z(3)^0, 0*Z\\\n(3) ],\n [ Z(3) ] ]", "", "in:3: *first row has 2"),
        ("ZmodnZ matrix:\n[ [  28022,  3 ] ]\nmodulo 65537", "", "GF(65537)/28022 3"),
        ("[ [ ZmodpZObj( 12256, 65537 ) ] ]", "--field 65537", "GF(65537)/12256"),
        ("# C:\\\n1 0 2\n0 1 1", "--field 3", CLEAN),
    ]);
}

#[test]
fn magma() {
    let header = "[3, 2, 2] Linear Code over GF(3)\nGenerator matrix:\n";
    let after = |rest: &str| format!("{header}{rest}");
    check(&[
        ("C := LinearCode<GF(3), 3 |\n [1, 0, 2],\n [0, 1, 1]\n>;", "", CLEAN),
        ("F := FiniteField(3);\n> G := KMatrixSpace(F, 2, 3) ! [1,0,2, 0,1,1];", "", CLEAN),
        (
            "/* Matrix(GF(2),\n[[1]]) */\nMatrix(GF(3), 3, \\[1,0,2, /* ] */ 0,1,1]); // ]",
            "",
            CLEAN,
        ),
        ("M := Matrix(GF(3), [[1,0,2], [0,1,1]]); C := LinearCode(M);", "", CLEAN),
        ("q := 3;\nMatrix(GF(q), [[1,0,2], [0,1,1]]);", "", "GF(3)/1 0 2/0 1 1 ! in:1: *GF(3)"),
        ("M := Matrix(GF(3), 2, 3,\n [1,0,2, 0,1]);", "", "in:1: *5 entries"),
        ("M := Matrix(GF(3), 3, 2, [[1,0,2], [0,1,1]]);", "", "in:1: *3 x 2"),
        ("M := Matrix(GF(3), 0, [1]);", "", "in:1: *at least one"),
        ("[2, 1 : 2] GF(2)-Additive Code over GF(2^2)\n[1 w]", "", "in:1: *additive"),
    ]);
    check(&[
        (after("[1 0\n   2]\n\n[0 1\n   1]\nSee [1] and [2, 3].\n[ <0, 1>, <2, 6> ]"), "", CLEAN),
        (
            after("[1 0 2]\n[0 1 1]\n> MinimumDistance(C);\n2"),
            "",
            "GF(3)/1 0 2/0 1 1 ! in:6: *no matrix",
        ),
        (
            format!("[\n{header}[1 0 2]\n[0 1 1],\n{header}[1 0 2]\n[0 1 1]\n]"),
            "",
            &format!("{CLEAN}/{CLEAN}"),
        ),
        (after("[1 0 2]\n[2 0 1]"), "", "in:1: *dimension 2"),
        (after("[1 0 2]\n[0 1 1]\n[0 0 1]"), "", "in:1: *dimension 2"),
        (after("[1 0]\n[0 1]"), "", "in:1: *length 3"),
        (after("[4, 1] Linear Code over GF(3)\n[1 1 1 1]"), "", "in:1: *no matrix"),
        (after(&format!("{header}[1 0 2]\n[0 1 1]")), "", "in:1: *no matrix"),
    ]);
}

#[test]
fn codetables() {
    let page = |length: u32, rest: &str| {
        format!(
            "Construction of a linear code [{length},1,2] over GF(4):\n\
             [1]:  [2, 1, 2] Linear Code over GF(2^2)\n\
             [ 1, w ]\nwhere w:=Root(x^2 + x + 1)[1,1];\n{rest}"
        )
    };
    check(&[
        (page(2, ""), "--format codetables", "GF(4)/1 2"),
        (
            page(3, "[2]:  [3, 1, 2] Linear Code over GF(2^2)\n  PadCode [1] by 1"),
            "",
            "in:1: *steps",
        ),
        (page(2, "[2]:  [2, 1, 2] Linear Code over GF(2^2)\n  Dual of [1]"), "", "in:5: *steps"),
    ]);
}

#[test]
fn qext_leon_and_latex() {
    check(&[
        ("? 2 3 3 name\n102\n\n011\nAUT: 12", "", CLEAN),
        ("? 3 3 3 1\n102\n011\n? 1 1 2\n1", "", "in:1: *3 x 3"),
        ("? 1 3 3 1\n102\n011", "", "in:1: *1 x 3"),
        ("? 2 4 3 1\n102\n011", "", "in:1: *length 4"),
        ("library c;\n& note\nc = seq(3,2,3,seq(1,0,2,\n0,1,1));\nfinish;", "", CLEAN),
        ("LIBRARY c;\nc = seq(3,2,3,seq(1,0,2));\nFINISH;", "", "in:2: *3 entries"),
        ("LIBRARY c;\nc = seq(3,1,3,seq(1,0,2));", "", "in:1: *FINISH"),
        (
            r"$\left(\begin{array}{cc|c} 1&0&{-1} \\[2pt] \hline 0&1&1\end{array}\right)$",
            "--field 3",
            CLEAN,
        ),
        (
            "Over $\\mathbb{F}_{4}$:\n\\begin{bmatrix} % 1 &\n\\omega & \\omega^{2}\n\\end{bmatrix}",
            "",
            "GF(4)/2 3 ! in:1: ",
        ),
        (
            r"\begin{matrix}1\end{matrix}, \begin{matrix}2\end{matrix}",
            "--field 3",
            "GF(3)/1/GF(3)/2",
        ),
        (r"\begin{matrix}1 & \cdots & 1\end{matrix}", "--field 3", "in:1: *cdots"),
        (r"\begin{matrix}1 & & 1\end{matrix}", "--field 3", "in:1: *missing"),
        (r"\begin{matrix}1 & 1\end{matrix}^T", "--field 3", "in:1: *transposed"),
        (r"\begin{matrix}1 & 1", "--field 3", "in:1: *cut short"),
        (r"\begin{array}[", "", "in:1: *cut short"),
    ]);
}

#[test]
fn matrix_market() {
    let file = |kind: &str, rest: &str| format!("%%MatrixMarket matrix {kind}\n{rest}");
    let general = |rest: &str| file("coordinate integer general", rest);
    check(&[
        (file("array real general", "2 3\n1.0\n0\n0\n1\n-1\n1"), "--field 3", CLEAN),
        (file("coordinate pattern symmetric", "2 2 2\n1 1\n2 1"), "--field 2", "GF(2)/1 1/1 0"),
        (file("array integer skew-symmetric", "2 2\n1"), "--field 3", "GF(3)/0 2/1 0"),
        (general("% Field: GF(2^2)\n1 4 3\n1 1 0\n1 2 -1\n1 3 2"), "", "GF(4)/1 0 3 0"),
        (general("% Field: GF(9) PrimitiveP(x): x^2+x+2\n1 1 1\n1 1 4"), "", "GF(9)/2"),
        (general("% Field: GF(4) Format: VectorInt\n1 1 1\n1 1 2"), "", "GF(4)/2"),
        (general("1 1 1\n1 1 2"), "--field 4", "GF(4)/2 ! in:1: *not exponents"),
        (general("% Field: GF(4)\n1 1 1\n1 1 -2"), "", "in:4: *exponents"),
        (general("1 2 2\n1 1 1"), "", "in:2: *1 follow"),
        (general("1 2 1\n1 1 1\n1 2 1"), "", "in:2: *more lines"),
        (general("1 2 2\n1 1 0\n1 1 1"), "", "in:2: *twice"),
        (general("1 2 1\n1 3 1"), "", "in:3: *column 3"),
        (general("1 2 1\n0 1 1"), "", "in:3: *row 0"),
        (file("coordinate complex general", "1 1 1\n1 1 1 0"), "", "in:1: *complex"),
    ]);
}

#[test]
fn alist_is_a_parity_check_matrix() {
    let alist = "3 2\n2 2\n1 2 1\n2 2\n1 0\n1 2\n2 0\n1 2\n2 3\n";
    check(&[
        (alist.into(), "", "GF(2)/1 1 1"),
        (alist.repeat(2), "--parity-check", "GF(2)/1 1 1/GF(2)/1 1 1"),
        (alist.replace(" 0", ""), "", "GF(2)/1 1 1"),
        (alist.replace("2 3\n", "1 3\n"), "", "in:1: *different matrices"),
        (alist.replace("2 3\n", "2 4\n"), "", "in:9: *index 4"),
        (alist.replace("2 3\n", ""), "", "in:1: *ends"),
        (alist.replace("3 2\n2 2", "4 2\n2 2"), "", "in:1: *4 column weights"),
        (alist.into(), "--field 3", "in:1: *GF(2)"),
        ("2 1\n1 2\n1 1\n2\n1\n1\n1 2".into(), "--format alist", "GF(2)/1 1"),
        ("2 1\n1 2\n1 1".into(), "--field 3", "GF(3)/2 1/1 2/1 1"),
    ]);
}

#[test]
fn npy() {
    let file =
        |descr: &str, shape: &str, data: &[u8]| crate::printers::npy(descr, false, shape, data);
    check(&[
        (file(">i2", "(2,)", &[0xFF, 0xFF, 0, 1]), "--field 3", "GF(3)/2 1"),
        (file("<f4", "(1, 1)", &2f32.to_le_bytes()), "--field 3", "GF(3)/2"),
        (file("|u1", "(2, 1, 2)", &[1, 0, 0, 1]), "--field 2", "GF(2)/1 0/GF(2)/0 1"),
        (file("<f8", "(1, 1)", &f64::NAN.to_le_bytes()), "", "in: *not an integer"),
        (file("|u1", "(1, 2)", &[1]), "", "in: *ends early"),
        (file("|u1", "(1, 2)", &[1, 1, 1]), "", "in: *more bytes"),
        (file("|O", "(1, 2)", &[]), "", "in: *`|O`"),
        (file("|u1", "()", &[1]), "", "in: *axes"),
    ]);
}

#[test]
fn a_format_that_is_named_is_the_only_one_read() {
    check(&[
        ("[1 0 2]\n[0 1 1]", "--field 3 --format sage", CLEAN),
        ("[1 0 2]\n[0 1 1]", "--field 3 --format native", "in:1: *format native"),
        ("GF(3)\n1 0 2", "--format qext", "in: *format qext"),
        ("3 2\n2 2\n1 2 1", "--field 5 --format plain", "in:3: *first row has 2"),
    ]);
}

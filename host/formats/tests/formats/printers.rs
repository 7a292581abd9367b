//! Printers for the formats that the crate only reads, written from their descriptions.

use equicode_std::{Field, Matrix, RuntimeField};

fn join<T>(
    items: impl IntoIterator<Item = T>,
    glue: &str,
    show: impl FnMut(T) -> String,
) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(glue)
}

/// Each row between two marks, with a line end after it.
fn rows(matrix: &Matrix, marks: [&str; 2], glue: &str, show: impl Fn(u32) -> String) -> String {
    join(0..matrix.rows(), "", |row| {
        format!("{}{}{}\n", marks[0], join(matrix.row(row), glue, |&entry| show(entry)), marks[1])
    })
}

/// `2*a^2 + 1`, from the digits in base p.
fn polynomial(field: &RuntimeField, element: u32) -> String {
    let p = field.characteristic();
    let digits = (0..field.degree()).rev().map(|power| (power, element / p.pow(power) % p));
    let text = join(digits.filter(|term| term.1 > 0), " + ", |term| match term {
        (0, digit) => digit.to_string(),
        (power, 1) => format!("a^{power}"),
        (power, digit) => format!("{digit}*a^{power}"),
    });
    if element == 0 { "0".into() } else { text }
}

/// A power of the root, found by trying them all. Prime fields have integers.
fn power(field: &RuntimeField, element: u32, name: &str) -> String {
    if element < field.characteristic() {
        return element.to_string();
    }
    let mut powers =
        std::iter::successors(Some(1), |&x| Some(field.mul(x, field.characteristic())));
    format!("{name}^{}", powers.position(|x| x == element).unwrap())
}

pub(crate) fn npy(descr: &str, by_columns: bool, shape: &str, data: &[u8]) -> Vec<u8> {
    let order = if by_columns { "True" } else { "False" };
    let header = format!("{{'descr': '{descr}', 'fortran_order': {order}, 'shape': {shape}, }}\n");
    [b"\x93NUMPY\x01\0", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), data].concat()
}

/// The matrix in each format, with that format's name.
pub(crate) fn all(matrix: &Matrix) -> Vec<(&'static str, Vec<u8>)> {
    let (field, k, n, rank) = (matrix.field(), matrix.rows(), matrix.columns(), matrix.rank());
    let (q, number) = (field.order(), |entry: u32| entry.to_string());
    let w = |entry| power(field, entry, "w");
    let plain = |glue: &str| rows(matrix, ["", ""], glue, number);
    let commas = rows(matrix, ["", ","], ",", number);
    let dotted = |entry| if entry == 0 { ".".into() } else { power(field, entry, "z") };
    let display = if field.degree() > 1 { format!("z = Z({q})\n") } else { String::new() };
    let code =
        format!("[{n}, {rank}] Linear Code over GF({}^{})", field.characteristic(), field.degree());
    let texts = [
        ("plain", plain(if q < 10 { "" } else { "\t" })),
        ("csv", plain(";")),
        ("list", format!("[{}]", rows(matrix, ["[", "],"], ", ", number))),
        ("sage", rows(matrix, ["[", "]"], " ", |entry| polynomial(field, entry))),
        (
            "sage",
            format!("[\n{}]", rows(matrix, ["(", "),"], ", ", |entry| polynomial(field, entry))),
        ),
        ("gap", display + &rows(matrix, [" ", ""], " ", dotted)),
        ("magma", format!("{code}\nGenerator matrix:\n{}", rows(matrix, ["[", "]"], " ", w))),
        ("codetables", format!("[1]: {code}\n{}", rows(matrix, ["[ ", " ]"], ",\n", w))),
        ("qext", format!("? {k} {n} {q} 1\n{commas}")),
        ("leon", format!("LIBRARY c;\nc = seq({q}, {k}, {n}, seq(\n{commas}));\nFINISH;")),
        (
            "latex",
            format!(
                "\\begin{{bmatrix}}\n{}\\end{{bmatrix}}",
                rows(matrix, ["", " \\\\"], " & ", w)
            ),
        ),
    ];
    let shape = format!("({k}, {n})");
    let by_rows = matrix.entries().iter().flat_map(|&entry| i64::from(entry).to_le_bytes());
    let by_columns = (0..k * n).flat_map(|at| matrix.row(at % k)[at / k].to_be_bytes());
    let mut files: Vec<_> = texts.into_iter().map(|(name, text)| (name, text.into())).collect();
    files.push(("npy", npy("<i8", false, &shape, &by_rows.collect::<Vec<_>>())));
    files.push(("npy", npy(">u4", true, &shape, &by_columns.collect::<Vec<_>>())));
    files
}

/// A binary matrix as a padded alist.
pub(crate) fn alist(matrix: &Matrix) -> String {
    let (k, n) = (matrix.rows(), matrix.columns());
    let is_set = |i: usize, j: usize| matrix.row(i - 1)[j - 1] == 1;
    let sides: [Vec<Vec<usize>>; 2] = [
        (1..=n).map(|j| (1..=k).filter(|&i| is_set(i, j)).collect()).collect(),
        (1..=k).map(|i| (1..=n).filter(|&j| is_set(i, j)).collect()).collect(),
    ];
    let greatest = |side: &Vec<Vec<usize>>| side.iter().map(Vec::len).max().unwrap().max(1);
    let weights = join(&sides, "\n", |side| join(side, " ", |list| list.len().to_string()));
    let lists = join(&sides, "\n", |side| {
        join(side, "\n", |list| {
            join(0..greatest(side), " ", |at| list.get(at).unwrap_or(&0).to_string())
        })
    });
    format!("{n} {k}\n{} {}\n{weights}\n{lists}\n", greatest(&sides[0]), greatest(&sides[1]))
}

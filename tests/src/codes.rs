//! All codes of tiny parameters, and a few famous ones.

use crate::{Arithmetic, brute, matrix};
use equicode_std::{Field, Kind, Matrix, RuntimeField};

/// Every code of this length and dimension once, in reduced echelon form. `dimension` is at least 1.
pub fn all(field: &RuntimeField, length: usize, dimension: usize) -> Vec<Matrix> {
    let mut codes = Vec::new();
    for chosen in (0u32..1 << length).filter(|set| set.count_ones() as usize == dimension) {
        let pivots: Vec<usize> = (0..length).filter(|column| chosen >> column & 1 == 1).collect();
        let mut forms = vec![vec![vec![0; length]; dimension]];
        for (row, &pivot) in pivots.iter().enumerate() {
            forms.iter_mut().for_each(|form| form[row][pivot] = 1);
            for column in (pivot..length).filter(|column| !pivots.contains(column)) {
                let filled = |(form, entry): (&Vec<Vec<u32>>, u32)| {
                    let mut form = form.clone();
                    form[row][column] = entry;
                    form
                };
                let choices =
                    forms.iter().flat_map(|form| (0..field.order()).map(move |x| (form, x)));
                forms = choices.map(filled).collect();
            }
        }
        codes.extend(forms.iter().map(|form| Matrix::from_rows(field, form).unwrap()));
    }
    codes
}

/// The indices of `codes`, sorted into classes by brute force, in order of first appearance.
pub fn classes(codes: &[Matrix], kind: Kind) -> Vec<Vec<usize>> {
    let mut classes: Vec<Vec<usize>> = Vec::new();
    for (index, code) in codes.iter().enumerate() {
        match classes.iter_mut().find(|class| brute::equivalent(&codes[class[0]], code, kind)) {
            Some(class) => class.push(index),
            None => classes.push(vec![index]),
        }
    }
    classes
}

/// The number of isometries (P, D, α) of this kind on words of this length.
pub fn isometries(field: &RuntimeField, length: usize, kind: Kind) -> u128 {
    let arithmetic = Arithmetic::of(field);
    let monomials: u128 =
        (1..=length as u128).map(|i| i * u128::from(arithmetic.scalars(kind))).product();
    monomials * u128::from(arithmetic.automorphisms(kind))
}

/// The binary \[7,4\] Hamming code.
pub fn hamming() -> Matrix {
    cyclic(2, 7, &[1, 1, 0, 1], false)
}

/// The binary \[24,12\] Golay code.
pub fn golay() -> Matrix {
    cyclic(2, 23, &[1, 0, 1, 0, 1, 1, 1, 0, 0, 0, 1, 1], true)
}

/// The ternary \[12,6\] Golay code.
pub fn ternary_golay() -> Matrix {
    cyclic(3, 11, &[2, 0, 1, 2, 1, 1], true)
}

/// The \[6,3\] hexacode over GF(4).
pub fn hexacode() -> Matrix {
    matrix(4, &[[1, 0, 0, 1, 2, 2], [0, 1, 0, 2, 1, 2], [0, 0, 1, 2, 2, 1]])
}

fn cyclic(p: u32, length: usize, generator: &[u32], parity: bool) -> Matrix {
    let check = parity.then(|| (p - generator.iter().sum::<u32>() % p) % p);
    let shifted = |shift: usize| -> Vec<u32> {
        let after = length - generator.len() - shift;
        [&vec![0; shift], generator, &vec![0; after], check.as_slice()].concat()
    };
    matrix(p, &(0..=length - generator.len()).map(shifted).collect::<Vec<_>>())
}

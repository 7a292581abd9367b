//! Structured codes, from their textbook definitions.

use equicode_std::{Field, Matrix};
use equicode_tests::{Random, field, matrix, rows};

fn bits(length: usize, is_set: impl Fn(usize) -> bool) -> Vec<u32> {
    (0..length).map(|place| u32::from(is_set(place))).collect()
}

/// One copy of each row's span: the rows without the dependent ones.
fn basis(code: Matrix) -> Matrix {
    code.dual().dual()
}

pub(crate) fn reed_muller(degree: u32, variables: u32) -> Matrix {
    let monomials = (0..1usize << variables).filter(|monomial| monomial.count_ones() <= degree);
    matrix(
        2,
        &monomials
            .map(|monomial| bits(1 << variables, |x| x & monomial == monomial))
            .collect::<Vec<_>>(),
    )
}

/// The extended binary quadratic residue code, for a prime that is 7 modulo 8.
pub(crate) fn quadratic_residue(prime: usize) -> Matrix {
    let is_residue = |x: usize| (1..prime).any(|root| root * root % prime == x);
    let shifted = |shift: usize| bits(prime + 1, |x| x == prime || is_residue((x + shift) % prime));
    basis(matrix(2, &(0..prime).map(shifted).collect::<Vec<_>>()))
}

/// The primitive binary BCH code that corrects so many errors.
pub(crate) fn bch(degree: u32, errors: u64) -> Matrix {
    let (big, length) = (field(1 << degree), (1u64 << degree) - 1);
    let checks = (0..errors).flat_map(|error| (0..degree).map(move |bit| (2 * error + 1, bit)));
    let row = |(power, bit): (u64, u32)| {
        (0..length).map(|x| big.pow(2, power * x) >> bit & 1).collect::<Vec<_>>()
    };
    matrix(2, &checks.map(row).collect::<Vec<_>>()).dual()
}

/// Polynomials of degree below `rank`, at the first `length` elements of the field.
pub(crate) fn reed_solomon(order: u32, length: u32, rank: u64) -> Matrix {
    let field = field(order);
    matrix(
        order,
        &(0..rank)
            .map(|power| (0..length).map(|x| field.pow(x, power)).collect::<Vec<_>>())
            .collect::<Vec<_>>(),
    )
}

/// The cut space of a graph. If the graph is 3-connected, the binary code has the graph's group.
pub(crate) fn cuts(vertices: usize, edges: &[(usize, usize)]) -> Matrix {
    let star =
        |vertex| bits(edges.len(), |edge| edges[edge].0 == vertex || edges[edge].1 == vertex);
    matrix(2, &(0..vertices).map(star).collect::<Vec<_>>())
}

/// The self-dual code d⁺ of length 2·`pairs`, whose search tree is deep.
pub(crate) fn d_plus(pairs: usize) -> Matrix {
    let tetrads = (1..pairs).map(|pair| bits(2 * pairs, |x| x / 2 == pair || x / 2 == 0));
    matrix(2, &tetrads.chain([bits(2 * pairs, |x| x % 2 == 0)]).collect::<Vec<_>>())
}

/// A row of random circulants.
pub(crate) fn quasi_cyclic(random: &mut Random, order: u32, size: usize, blocks: usize) -> Matrix {
    let word = random.vector(order, size * blocks);
    let shifted = |shift: usize| {
        (0..word.len()).map(|x| word[x / size * size + (x + shift) % size]).collect::<Vec<_>>()
    };
    matrix(order, &(0..size).map(shifted).collect::<Vec<_>>())
}

/// A random binary code with a self-orthogonal subcode of dimension `hull` in its dual.
pub(crate) fn with_hull(random: &mut Random, length: usize, rank: usize, hull: usize) -> Matrix {
    let (field, mut chosen) = (field(2), vec![vec![0; length]]);
    let mut word_of = |code: &Matrix| {
        let picked = rows(code).into_iter().filter(|_| random.below(2) == 1);
        picked.fold(vec![0; length], |sum, row| {
            sum.iter().zip(row).map(|(&a, b)| field.add(a, b)).collect()
        })
    };
    while matrix(2, &chosen).rank() < hull {
        chosen.push(word_of(&matrix(2, &[chosen.clone(), vec![vec![1; length]]].concat()).dual()));
    }
    let orthogonal = matrix(2, &chosen).dual();
    while matrix(2, &chosen).rank() < rank {
        chosen.push(word_of(&orthogonal));
    }
    basis(matrix(2, &chosen))
}

pub(crate) fn direct_sum(parts: &[&Matrix]) -> Matrix {
    let (length, mut start, mut all) =
        (parts.iter().map(|part| part.columns()).sum::<usize>(), 0, Vec::new());
    for part in parts {
        for row in rows(part) {
            all.push([vec![0; start], row, vec![0; length - start - part.columns()]].concat());
        }
        start += part.columns();
    }
    Matrix::from_rows(parts[0].field(), &all).unwrap()
}

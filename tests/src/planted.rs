//! Seeded instances, with the awkward parts that uniformly random matrices lack.

use crate::{Arithmetic, brute, colour, columns, from_columns, rows};
use equicode_std::{Field, Kind, Matrix, RuntimeField};
use oorandom::Rand32;

/// A seeded source of matrices.
#[derive(Clone, Debug)]
pub struct Random(Rand32);

impl Random {
    /// The source with this seed.
    pub fn new(seed: u64) -> Self {
        Self(Rand32::new(seed))
    }

    /// A number below `bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0.rand_range(0..bound as u32) as usize
    }

    /// One of `choices`.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// `length` numbers below `bound`.
    pub fn vector(&mut self, bound: u32, length: usize) -> Vec<u32> {
        (0..length).map(|_| self.0.rand_range(0..bound)).collect()
    }

    /// A permutation of `0..length`.
    pub fn permutation(&mut self, length: usize) -> Vec<usize> {
        let mut left: Vec<usize> = (0..length).collect();
        (0..length).map(|_| left.swap_remove(self.below(left.len()))).collect()
    }

    /// A matrix with uniformly random entries.
    pub fn matrix(&mut self, field: &RuntimeField, rows: usize, length: usize) -> Matrix {
        Matrix::new(field, rows, length, self.vector(field.order(), rows * length)).unwrap()
    }

    /// A matrix that is likely to have zero, equal, proportional and sparse columns, direct
    /// summands and a dependent row.
    pub fn degenerate(&mut self, field: &RuntimeField, rows: usize, length: usize) -> Matrix {
        let arithmetic = Arithmetic::of(field);
        let rank = rows - usize::from(rows > 1 && self.below(3) == 0);
        let split = if self.below(3) == 0 { self.below(rank) } else { 0 };
        let mut columns: Vec<Vec<u32>> = Vec::new();
        for index in 0..length {
            let mut column = self.vector(field.order(), rows);
            column[rank..].fill(0);
            column[if index % 3 == 0 && split > 0 { split..rank } else { 0..split }].fill(0);
            match self.below(10) {
                0 => column.fill(0),
                1 => column[self.below(rows)] = 0,
                2 if index > 0 => column = columns[self.below(index)].clone(),
                3 if index > 0 => {
                    let scalar = self.0.rand_range(1..field.order());
                    column = arithmetic.scaled(&columns[self.below(index)], scalar);
                }
                _ => {}
            }
            columns.push(column);
        }
        self.regenerated(&from_columns(field, &columns), rows)
    }

    /// `code` with each column given one of so many colours.
    pub fn coloured(&mut self, code: &Matrix, colours: u32) -> Matrix {
        code.clone().with_colours(self.vector(colours, code.columns())).unwrap()
    }

    /// Another generator matrix of the same code. `rows` is at least its dimension.
    pub fn regenerated(&mut self, code: &Matrix, rows: usize) -> Matrix {
        let (arithmetic, basis) = (Arithmetic::of(code.field()), brute::echelon_form(code));
        assert!(rows >= basis.len());
        let change = std::iter::repeat_with(|| -> Vec<Vec<u32>> {
            (0..rows).map(|_| self.vector(arithmetic.order(), basis.len())).collect()
        })
        .find(|change| arithmetic.echelon(change.clone()).len() == basis.len())
        .unwrap();
        let combined = change.iter().map(|row| arithmetic.combine(row, &basis, code.columns()));
        with_rows(code, &combined.collect::<Vec<_>>())
    }

    /// An equivalent matrix of the same shape. Colours move with their columns.
    pub fn copy(&mut self, code: &Matrix, kind: Kind) -> Matrix {
        self.copy_with_permutation(code, kind).0
    }

    /// As [`copy`](Self::copy), and where each column went.
    pub fn copy_with_permutation(&mut self, code: &Matrix, kind: Kind) -> (Matrix, Vec<usize>) {
        let arithmetic = Arithmetic::of(code.field());
        let permutation = self.permutation(code.columns());
        let power = self.0.rand_range(0..arithmetic.automorphisms(kind));
        let (mut moved, mut colours) = (columns(code), vec![0; code.columns()]);
        for (index, (column, &place)) in columns(code).iter().zip(&permutation).enumerate() {
            let twisted: Vec<u32> =
                column.iter().map(|&x| arithmetic.frobenius(x, power)).collect();
            moved[place] =
                arithmetic.scaled(&twisted, 1 + self.0.rand_range(0..arithmetic.scalars(kind)));
            colours[place] = colour(code, index);
        }
        let mut moved = from_columns(code.field(), &moved);
        if code.colours().is_some() {
            moved = moved.with_colours(colours).unwrap();
        }
        (self.regenerated(&moved, code.rows()), permutation)
    }

    /// `code` with one entry changed. The two may still be equivalent.
    pub fn near_miss(&mut self, code: &Matrix) -> Matrix {
        let (arithmetic, mut rows) = (Arithmetic::of(code.field()), rows(code));
        let entry = &mut rows[self.below(code.rows())][self.below(code.columns())];
        *entry = arithmetic.add(*entry, self.0.rand_range(1..arithmetic.order()));
        with_rows(code, &rows)
    }
}

/// A matrix with the field and the colours of `model`.
fn with_rows(model: &Matrix, rows: &[Vec<u32>]) -> Matrix {
    let matrix = Matrix::from_rows(model.field(), rows).unwrap();
    match model.colours() {
        Some(colours) => matrix.with_colours(colours.to_vec()).unwrap(),
        None => matrix,
    }
}

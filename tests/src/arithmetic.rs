//! Schoolbook arithmetic on polynomials, with no tables.

use equicode_std::{Field, Kind, RuntimeField};

/// GF(p)\[x\] modulo a polynomial. An element is the integer whose base-p digits are its coefficients.
#[derive(Clone, Debug)]
pub struct Arithmetic {
    p: u64,
    modulus: Vec<u32>,
}

impl Arithmetic {
    /// `modulus` is monic and starts with its constant term; `[0, 1]` gives the prime field.
    pub fn new(characteristic: u32, modulus: &[u32]) -> Self {
        Self { p: characteristic.into(), modulus: modulus.to_vec() }
    }

    /// Takes only the characteristic and the modulus from `field`.
    pub fn of(field: &RuntimeField) -> Self {
        Self::new(field.characteristic(), field.modulus())
    }

    /// The degree over the prime field.
    pub fn degree(&self) -> u32 {
        self.modulus.len() as u32 - 1
    }

    /// The number of elements.
    pub fn order(&self) -> u32 {
        self.p.pow(self.degree()) as u32
    }

    /// The scalars that D may hold are 1 up to this.
    pub fn scalars(&self, kind: Kind) -> u32 {
        if kind == Kind::Permutation { 1 } else { self.order() - 1 }
    }

    /// The powers of Frobenius that α may be are below this.
    pub fn automorphisms(&self, kind: Kind) -> u32 {
        if kind == Kind::Semilinear { self.degree() } else { 1 }
    }

    /// a + c·b, for c in the prime field.
    fn add_times(&self, a: u32, c: u64, b: u32) -> u32 {
        let (mut a, mut b, mut sum, mut place) = (u64::from(a), u64::from(b), 0, 1);
        while a > 0 || b > 0 {
            sum += (a % self.p + c * (b % self.p)) % self.p * place;
            (a, b, place) = (a / self.p, b / self.p, place * self.p);
        }
        sum as u32
    }

    /// x·a.
    fn shift(&self, a: u32) -> u32 {
        let (order, shifted) = (u64::from(self.order()), u64::from(a) * self.p);
        let lower_terms =
            self.modulus.iter().rev().skip(1).fold(0, |sum, &c| sum * self.p + u64::from(c));
        self.add_times((shifted % order) as u32, self.p - shifted / order, lower_terms as u32)
    }

    /// a + b.
    pub fn add(&self, a: u32, b: u32) -> u32 {
        self.add_times(a, 1, b)
    }

    /// a − b.
    pub fn sub(&self, a: u32, b: u32) -> u32 {
        self.add_times(a, self.p - 1, b)
    }

    /// a · b.
    pub fn mul(&self, a: u32, b: u32) -> u32 {
        match u64::from(b) {
            b if b < self.p => self.add_times(0, b, a),
            b => self.add_times(self.shift(self.mul(a, (b / self.p) as u32)), b % self.p, a),
        }
    }

    /// `base` to the `exponent`.
    pub fn pow(&self, base: u32, exponent: u64) -> u32 {
        match exponent {
            0 => 1,
            1 => base,
            _ if exponent.is_multiple_of(2) => self.pow(self.mul(base, base), exponent / 2),
            _ => self.mul(base, self.pow(base, exponent - 1)),
        }
    }

    /// 1 / a, for nonzero a.
    pub fn inv(&self, a: u32) -> u32 {
        self.pow(a, u64::from(self.order()) - 2)
    }

    /// a to the p^`power`.
    pub fn frobenius(&self, a: u32, power: u32) -> u32 {
        self.pow(a, self.p.pow(power))
    }

    /// Σ `factors[i]` · `vectors[i]`, a vector of this `length`.
    pub fn combine(&self, factors: &[u32], vectors: &[Vec<u32>], length: usize) -> Vec<u32> {
        let terms = || factors.iter().zip(vectors).filter(|(factor, _)| **factor != 0);
        let entry = |i| {
            terms()
                .fold(0, |sum, (&c, vector): (_, &Vec<u32>)| self.add(sum, self.mul(vector[i], c)))
        };
        (0..length).map(entry).collect()
    }

    /// `factor` · `vector`.
    pub fn scaled(&self, vector: &[u32], factor: u32) -> Vec<u32> {
        vector.iter().map(|&entry| self.mul(entry, factor)).collect()
    }

    /// One name for all the columns that the kind's scalars turn into each other.
    pub fn point(&self, column: &[u32], kind: Kind) -> Vec<u32> {
        match column.iter().find(|&&entry| entry != 0) {
            Some(&lead) if lead != 1 && kind != Kind::Permutation => {
                self.scaled(column, self.inv(lead))
            }
            _ => column.to_vec(),
        }
    }

    /// The nonzero rows of the reduced echelon form.
    pub fn echelon(&self, mut rows: Vec<Vec<u32>>) -> Vec<Vec<u32>> {
        let mut done: Vec<Vec<u32>> = Vec::new();
        for column in 0..rows.first().map_or(0, Vec::len) {
            let Some(found) = rows.iter().position(|row| row[column] != 0) else { continue };
            let pivot = rows.swap_remove(found);
            let pivot = self.scaled(&pivot, self.inv(pivot[column]));
            for row in rows.iter_mut().chain(&mut done).filter(|row| row[column] != 0) {
                let multiple = self.scaled(&pivot, row[column]);
                row.iter_mut()
                    .zip(multiple)
                    .for_each(|(entry, term)| *entry = self.sub(*entry, term));
            }
            done.push(pivot);
        }
        done
    }
}

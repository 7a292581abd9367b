//! The packed and vectorised kernels against scalar arithmetic, at each vector width.

use super::*;

/// The same field with none of the overridden row operations.
struct Scalar<'a>(&'a RuntimeField);

impl Field for Scalar<'_> {
    type Element = u32;
    fn order(&self) -> u32 {
        self.0.order()
    }
    fn characteristic(&self) -> u32 {
        self.0.characteristic()
    }
    fn degree(&self) -> u32 {
        self.0.degree()
    }
    fn add(&self, a: u32, b: u32) -> u32 {
        self.0.add(a, b)
    }
    fn neg(&self, a: u32) -> u32 {
        self.0.neg(a)
    }
    fn mul(&self, a: u32, b: u32) -> u32 {
        self.0.mul(a, b)
    }
    fn inv(&self, a: u32) -> u32 {
        self.0.inv(a)
    }
    fn frobenius(&self, a: u32, power: u32) -> u32 {
        self.0.frobenius(a, power)
    }
}

fn levels() -> Vec<Level> {
    let best = Level::new();
    #[allow(unused_mut)]
    let mut levels = vec![Level::baseline(), best];
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    levels.extend(
        [best.as_sse4_2().map(Level::Sse4_2), best.as_avx2().map(Level::Avx2)]
            .into_iter()
            .flatten(),
    );
    levels
}

type Outcome = (usize, Vec<(usize, usize, usize)>, Vec<u32>, Vec<u32>);

fn run(field: &impl Field<Element = u32>, square: &[u32], wide: &[u32], rows: usize) -> Outcome {
    let columns = wide.len() / rows;
    let (mut reduced, mut product, mut pivots) = (wide.to_vec(), wide.to_vec(), Vec::new());
    let record = |row, column, swapped| pivots.push((row, column, swapped));
    let rank = field.row_reduce(
        &mut MatrixMut::new(&mut reduced, rows, columns),
        (0..columns).rev(),
        record,
    );
    let (square, wide) =
        (MatrixView::new(square, rows, rows), MatrixView::new(wide, rows, columns));
    field.multiply(square, wide, &mut MatrixMut::new(&mut product, rows, columns));
    (rank, pivots, reduced, product)
}

#[test]
fn kernels_agree_with_scalar_arithmetic() {
    let mut random = oorandom::Rand32::new(1);
    for order in [2, 3, 4, 8, 9, 16, 32, 127, 251, 256, 257, 65521, 65536, 4_294_967_291] {
        let field = RuntimeField::new(order).unwrap();
        for columns in [1, 7, 8, 23, 24, 31, 32, 33, 63, 64, 65, 127, 129, 255, 256, 257, 515] {
            let rows = 1 + columns % 19;
            // The extreme elements are the ones that overflow a lane.
            let mut entry = || {
                [0, field.order - 1, random.rand_range(0..field.order)]
                    [random.rand_range(0..3) as usize]
            };
            let square: Vec<u32> = (0..rows * rows).map(|_| entry()).collect();
            let wide: Vec<u32> = (0..rows * columns).map(|_| entry()).collect();
            let expected = run(&Scalar(&field), &square, &wide, rows);
            for level in levels() {
                let found = run(&RuntimeField { level, ..field.clone() }, &square, &wide, rows);
                assert_eq!(found, expected, "GF({order}), {columns} columns, {level:?}");
            }
        }
    }
}

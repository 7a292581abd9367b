//! The kernels, each through the cheapest public call that spends its time there.

#[allow(dead_code)]
#[path = "../tests/solver/families.rs"]
mod families;

use divan::{Bencher, counter::ItemsCount};
use equicode_solver::Solver;
use equicode_std::{Kind, Matrix};
use equicode_tests::field;

/// Bits, byte lanes in both characteristics, 32-bit lanes, and no vectors at all.
const FIELDS: [u32; 7] = [2, 3, 4, 127, 256, 65521, 4_294_967_291];

fn main() {
    divan::main();
}

fn random(order: u32, length: usize, rank: usize, seed: u64) -> Matrix {
    Matrix::random(&field(order), rank, length, seed).expect("the sizes are valid")
}

#[divan::bench(args = FIELDS, sample_count = 10)]
fn eliminate_512_by_256(bencher: Bencher, order: u32) {
    let code = random(order, 512, 256, 1);
    bencher.bench(|| code.rank());
}

#[divan::bench(args = FIELDS, sample_count = 10)]
fn lift_and_verify_512_by_256(bencher: Bencher, order: u32) {
    let (code, identity) = (random(order, 512, 256, 1), (0..512).collect::<Vec<usize>>());
    bencher.bench(|| equicode_std::lift(&code, &code, Kind::Linear, &identity));
}

#[divan::bench(sample_count = 10)]
fn classify_binary_24_12(bencher: Bencher) {
    let codes: Vec<Matrix> = (0..10_000).map(|seed| random(2, 24, 12, seed)).collect();
    bencher
        .counter(ItemsCount::new(codes.len()))
        .with_inputs(|| codes.clone().into_iter())
        .bench_values(|codes| Solver::new().classify(codes, Kind::Linear, |_| {}));
}

#[divan::bench_group(sample_count = 5)]
mod label {
    use super::*;

    fn key_of(bencher: Bencher, code: Matrix) {
        bencher.bench(|| Solver::new().key(&code, Kind::Linear));
    }

    #[divan::bench(args = [500, 1000, 2000])]
    fn projector(bencher: Bencher, length: usize) {
        key_of(bencher, random(2, length, length / 2, 1));
    }

    #[divan::bench(args = [5, 7])]
    fn information_sets(bencher: Bencher, order: u32) {
        key_of(bencher, random(order, 40, 20, 1));
    }

    #[divan::bench]
    fn syndromes(bencher: Bencher) {
        key_of(bencher, families::bch(7, 3));
    }

    #[divan::bench]
    fn zeros(bencher: Bencher) {
        key_of(bencher, random(127, 24, 12, 1));
    }

    #[divan::bench]
    fn schur_powers(bencher: Bencher) {
        key_of(bencher, families::reed_muller(3, 8));
    }

    #[divan::bench]
    fn pair_counts(bencher: Bencher) {
        key_of(bencher, families::quadratic_residue(47));
    }
}

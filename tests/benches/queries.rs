//! What each strategy asks of its oracle on random codes, as a Markdown table. These are counts,
//! the same on every machine. The run fails if the lean strategy misses a target.

use equicode_solver::Solver;
use equicode_std::{Error, Kind, Matrix, Options, RuntimeField, Stats, Strategy, Verdict};

const PAIRS_PER_ROW: u64 = 20;
const SHORT_PAIRS: u64 = 200;
const NEVER_MORE: [u64; 2] = [1, 1];

/// (q, n, k).
type Parameters = (u64, usize, usize);

const ROWS: [Parameters; 17] = [
    (2, 25, 10),
    (2, 50, 10),
    (2, 100, 10),
    (2, 200, 10),
    (2, 400, 10),
    (2, 200, 5),
    (2, 200, 20),
    (4, 200, 5),
    (7, 200, 5),
    (127, 50, 3),
    (2, 16, 8),
    (2, 32, 16),
    (2, 64, 32),
    (2, 128, 64),
    (4, 32, 16),
    (7, 32, 16),
    (127, 16, 8),
];

/// The lean strategy's cost and the paper's, on one random code and a scrambled copy.
fn costs((q, n, k): Parameters, seed: u64) -> Result<[Stats; 2], Error> {
    let g = Matrix::random(&RuntimeField::new(q)?, k, n, seed)?;
    let f = g.scrambled(Kind::Linear, seed);
    let cost = |strategy| {
        let options = Options::new(Kind::Linear).with_strategy(strategy);
        let report = Solver::new().solve(&g, &f, options)?;
        assert_eq!(report.verdict(), Verdict::Equivalent);
        Ok::<_, Error>(report.stats())
    };
    Ok([cost(Strategy::Lean)?, cost(Strategy::Paper)?])
}

/// How many times fewer calls and columns the lean strategy must need, on every pair.
fn target((q, n, k): Parameters) -> Option<[u64; 2]> {
    match (q, n, k) {
        (2, 200, 10) => Some([8, 100]),
        _ => (n == 2 * k).then_some(NEVER_MORE),
    }
}

fn meets([calls, columns]: [u64; 2], [lean, paper]: &[Stats; 2]) -> bool {
    calls * lean.oracle_calls() <= paper.oracle_calls()
        && columns * lean.total_columns() <= paper.total_columns()
}

/// Three cells: the two means, and their ratio.
fn cells(pairs: &[[Stats; 2]], count: fn(&Stats) -> u64) -> String {
    let [lean, paper] = [0, 1].map(|strategy| {
        pairs.iter().map(|pair| count(&pair[strategy])).sum::<u64>() as f64 / pairs.len() as f64
    });
    format!("{paper:.0} | {lean:.0} | {:.1}", paper / lean)
}

fn main() -> Result<(), Error> {
    println!(
        "| q | n | k | Calls: paper | lean | ratio | Columns: paper | lean | ratio |\n{}|",
        "|--:".repeat(9)
    );
    for parameters @ (q, n, k) in ROWS {
        let pairs = (0..PAIRS_PER_ROW).map(|seed| costs(parameters, seed));
        let pairs: Vec<[Stats; 2]> = pairs.collect::<Result<_, _>>()?;
        let [calls, columns] =
            [Stats::oracle_calls, Stats::total_columns].map(|count| cells(&pairs, count));
        println!("| {q} | {n} | {k} | {calls} | {columns} |");
        if let Some(target) = target(parameters) {
            pairs.iter().for_each(|pair| assert!(meets(target, pair), "{pair:?}"));
        }
    }
    check_short_codes()
}

/// Luck counts for most on short codes, so many more of them are held to the target.
fn check_short_codes() -> Result<(), Error> {
    let mut checked = 0;
    for (q, k) in [2, 3, 4, 5, 7, 16].into_iter().flat_map(|q| (1..=8).map(move |k| (q, k))) {
        for seed in 0..SHORT_PAIRS {
            let pair = costs((q, 2 * k, k), seed)?;
            assert!(meets(NEVER_MORE, &pair), "GF({q}), k = {k}, seed {seed}: {pair:?}");
            checked += 1;
        }
    }
    println!("\nThe lean strategy never needed more on {checked} short pairs of rate 1/2.");
    Ok(())
}

//! The paper's strategy against a literal transcription of its algorithms.

use crate::support::{checked, fields_and_kinds, largest_class, points, small_code};
use equicode_std::{Kind, Matrix, Options, Query, Strategy, Workspace};
use equicode_tests::{Random, brute, columns, from_columns, matrix};

fn paper(kind: Kind) -> Options {
    Options::new(kind).with_strategy(Strategy::Paper)
}

fn without_zero_columns(code: &Matrix) -> Matrix {
    let mut columns = columns(code);
    columns.retain(|column| column.iter().any(|&entry| entry != 0));
    from_columns(code.field(), &columns)
}

/// BuildQuery, for one side: the j-th of `pinned` is appended j·m times.
fn build_query(code: &Matrix, pinned: impl Iterator<Item = usize>, m: usize) -> Matrix {
    let mut columns = columns(code);
    for (j, column) in (1..).zip(pinned) {
        columns.extend(vec![columns[column].clone(); j * m]);
    }
    from_columns(code.field(), &columns)
}

/// RecoverPermutation: the permutation, and each query with its ℓ.
fn recover_permutation(
    g: &Matrix,
    f: &Matrix,
    kind: Kind,
) -> (Vec<usize>, Vec<([Matrix; 2], usize)>) {
    let (m, g_points, f_points) = (largest_class(g, kind), points(g, kind), points(f, kind));
    let (mut images, mut representatives, mut queries) =
        (Vec::<usize>::new(), Vec::<usize>::new(), Vec::new());
    for t in 0..g.columns() {
        let mut free = (0..f.columns()).filter(|i| !images.contains(i));
        let image =
            if let Some(&known) = representatives.iter().find(|&&r| g_points[r] == g_points[t]) {
                free.find(|&i| f_points[i] == f_points[images[known]])
            } else {
                let image = free.find(|&i| {
                    let left = build_query(g, representatives.iter().copied().chain([t]), m);
                    let right =
                        build_query(f, representatives.iter().map(|&r| images[r]).chain([i]), m);
                    let answer = brute::equivalent(&left, &right, kind);
                    queries.push(([left, right], representatives.len()));
                    answer
                });
                representatives.push(t);
                image
            };
        images.push(image.unwrap());
    }
    (images, queries)
}

#[test]
fn the_queries_are_the_published_ones_within_the_published_bounds() {
    let mut random = Random::new(1);
    for (field, kind) in fields_and_kinds(&[2, 3, 4, 5, 9]) {
        for _ in 0..12 {
            let codes = std::iter::repeat_with(|| small_code(&mut random, &field, 3, 9));
            let g = codes.into_iter().find(|code| brute::rank(code) == code.rows()).unwrap();
            let f = random.copy(&g, kind);
            let mut asked = Vec::new();
            let report = checked(true, [&g, &f], paper(kind), &mut |query: &Query<'_>| {
                assert_eq!(query.kind(), kind);
                asked.push(Matrix::from_query(query).unwrap());
                brute::oracle(query)
            });

            let bases = [&g, &f].map(without_zero_columns);
            let (images, published) = recover_permutation(&bases[0], &bases[1], kind);
            let (n, m) = (bases[0].columns(), largest_class(&g, kind));
            assert_eq!((&asked[0], asked.len()), (&bases, 1 + published.len()));
            assert!(published.len() <= n * n);
            for (query, (expected, l)) in asked[1..].iter().zip(&published) {
                assert_eq!(query, expected);
                assert_eq!(query[0].columns(), n + m * (l + 1) * (l + 2) / 2);
            }

            let nonzero =
                |code| (0..).zip(points(code, kind)).filter_map(|(i, point)| point.and(Some(i)));
            let (places, permutation): (Vec<usize>, _) =
                (nonzero(&f).collect(), report.certificate().unwrap().permutation());
            assert!(
                nonzero(&g).zip(images).all(|(column, image)| permutation[column] == places[image])
            );

            let (stats, lengths) =
                (report.stats(), || asked.iter().map(|query| query[0].columns()));
            assert_eq!(stats.oracle_calls(), asked.len() as u64);
            assert_eq!(Some(stats.longest_query()), lengths().max());
            assert_eq!(stats.total_columns(), lengths().sum::<usize>() as u64);
            assert!(stats.longest_query() <= paper(kind).longest_query(g.rows(), n, m));
        }
    }
}

#[test]
fn the_trace_names_the_columns_of_the_matrices_as_given() {
    let (g, f) = (matrix(3, &[[0, 1, 1, 2]]), matrix(3, &[[2, 0, 1, 1]]));
    let (mut workspace, mut trace) = (Workspace::new(), Vec::new());
    let reduction = workspace.start(&g, &f, paper(Kind::Permutation)).unwrap();
    let report = reduction
        .run(&mut brute::oracle, |x| trace.push((x.call, x.pin, x.columns, x.answer)))
        .unwrap();
    assert_eq!(
        trace,
        [
            (1, None, 3, true),
            (2, Some((1, 0)), 5, false),
            (3, Some((1, 2)), 5, true),
            (4, Some((3, 0)), 9, true)
        ]
    );
    assert_eq!(report.certificate().unwrap().permutation(), [1, 2, 3, 0]);
}

#[test]
fn the_bound_on_the_length_is_reached() {
    // Six classes, one of them of three columns.
    let g = matrix(7, &[[1, 1, 1, 1, 1, 1, 1, 1], [0, 0, 0, 1, 2, 3, 4, 5]]);
    let report = checked(
        true,
        [&g, &Random::new(2).copy(&g, Kind::Linear)],
        paper(Kind::Linear),
        &mut brute::oracle,
    );
    assert_eq!(
        (report.stats().longest_query(), paper(Kind::Linear).longest_query(2, 8, 8)),
        (71, 71)
    );
}

//! The points relative to the span of those that already have a cell of their own: classes modulo
//! the span for the points outside it, and coordinates for those inside.

use super::{Context, Findings, Invariant, Subject, cost};
use crate::classes::leaders;
use crate::code::{View, reduce, select_columns, unit_forest};
use crate::engine::Partition;
use crate::hash::{chain, scatter};
use crate::orbits::Orbits;
use equicode_core::Field;

struct Span {
    subject: Subject,
    cost: u64,
}

pub(super) fn register(context: &Context<'_>, subject: &Subject, findings: &mut Findings) {
    let cost = cost::leaf(context.field, &subject.code);
    findings.invariants.push(Box::new(Span { subject: subject.clone(), cost }));
}

impl Invariant for Span {
    fn cost(&self) -> u64 {
        self.cost
    }

    fn refine(&self, context: &Context<'_>, partition: &mut Partition, _: &[usize]) -> u64 {
        // The main code's points are distinct, so with nothing to divide by there is nothing to see.
        if self.subject.generation == 0 && partition.singles().next().is_none() {
            return 0;
        }
        refine_by_span(context, self.subject.code.view(), self.subject.is_projective(), partition)
            * self.cost
    }
}

/// Returns the number of rounds.
pub(super) fn refine_by_span(
    context: &Context<'_>,
    code: View<'_>,
    projective: bool,
    partition: &mut Partition,
) -> u64 {
    let (field, length) = (context.field, code.columns());
    let mut entries = code.entries().to_vec();
    let mut rounds = 0;
    loop {
        rounds += 1;
        let singles: Vec<usize> = partition.singles().collect();
        let rank = reduce(field, &mut entries, length, singles.iter().copied()).len();
        let (inside, quotient) = entries.split_at(rank * length);
        let (inside, quotient) =
            (View::new(inside, rank, length), View::new(quotient, code.rows() - rank, length));

        let (classes, mut keys) = class_sums(context, quotient, projective, &partition.paints());
        if let Some(zero) =
            (0..length).find(|&point| classes[point] == point && quotient.is_zero_column(point))
        {
            for (point, hash) in
                coordinates(context, inside, projective, &singles).into_iter().enumerate()
            {
                if classes[point] == zero {
                    keys[point] = scatter(hash);
                }
            }
        }
        if !partition.split(&keys) || partition.is_discrete() {
            return rounds;
        }
    }
}

/// For each column: the first of its class, and the sum of the paints in its class.
pub(super) fn class_sums(
    context: &Context<'_>,
    matrix: View<'_>,
    projective: bool,
    paints: &[u32],
) -> (Vec<usize>, Vec<u32>) {
    let (classes, mut sums) =
        (leaders(context.field, matrix, projective), vec![0u32; paints.len()]);
    for (&class, &paint) in classes.iter().zip(paints) {
        sums[class] = sums[class].wrapping_add(paint);
    }
    for (column, &class) in classes.iter().enumerate() {
        sums[column] = sums[class];
    }
    (classes, sums)
}

/// Hashes what is invariant of each column of a systematic form on single points.
fn coordinates(
    context: &Context<'_>,
    form: View<'_>,
    projective: bool,
    singles: &[usize],
) -> Vec<u32> {
    let field = context.field;
    let Some(row_scalars) = projective.then(|| tied_row_scalars(context, form, singles)).flatten()
    else {
        let largest = if projective { 1 } else { u32::MAX };
        return column_hashes(form, |entry| entry.min(largest));
    };
    let (mut entries, mut column_scalars) = (form.entries().to_vec(), vec![0; form.columns()]);
    for (row, &row_scalar) in entries.chunks_exact_mut(form.columns()).zip(&row_scalars) {
        for (entry, scalar) in row.iter_mut().zip(&mut column_scalars) {
            let scaled = field.mul(*entry, row_scalar);
            if *scalar == 0 {
                *scalar = field.inv(scaled);
            }
            *entry = field.mul(scaled, *scalar);
        }
    }
    // The single points also narrow down the field automorphism.
    let form = View::new(&entries, form.rows(), form.columns());
    let twisted: Vec<Vec<u32>> = (0..context.twists())
        .map(|power| column_hashes(form, |entry| field.frobenius(entry, power)))
        .collect();
    let on_singles =
        |hashes: &[u32]| singles.iter().fold(0, |hash, &point| chain(hash, hashes[point]));
    let least = twisted.iter().map(|hashes| on_singles(hashes)).min();
    twisted
        .into_iter()
        .filter(|hashes| Some(on_singles(hashes)) == least)
        .reduce(|a, b| a.into_iter().zip(b).map(|(a, b)| a.min(b)).collect())
        .unwrap_or_default()
}

fn column_hashes(matrix: View<'_>, value: impl Fn(u32) -> u32) -> Vec<u32> {
    let mut hashes = vec![0; matrix.columns()];
    for row in (0..matrix.rows()).map(|row| matrix.row(row)) {
        hashes.iter_mut().zip(row).for_each(|(hash, &entry)| *hash = chain(*hash, value(entry)));
    }
    hashes
}

/// The scalars for the rows, if the single points fix them up to a common factor.
fn tied_row_scalars(context: &Context<'_>, form: View<'_>, singles: &[usize]) -> Option<Vec<u32>> {
    let (mut components, mut apart) = (Orbits::new(form.rows()), form.rows());
    for &point in singles {
        let mut support = (0..form.rows()).filter(|&row| form.get(row, point) != 0);
        if let Some(first) = support.next() {
            apart -= support.filter(|&row| components.join(first, row)).count();
        }
    }
    (apart == 1).then(|| {
        unit_forest(
            context.field,
            View::new(&select_columns(form, singles), form.rows(), singles.len()),
        )
        .0
    })
}

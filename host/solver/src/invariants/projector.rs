//! The projector σ(G)ᵀ·(G·W·σ(G)ᵀ)⁻¹·G as a graph on the points, after Bardet, Otmani and
//! Saeed-Taha. It exists when the column scalars keep an inner product.
//!
//! W is the identity at first. If the hull is not zero the inverse does not exist, but the graph is
//! still defined on the points where the hull vanishes, and the hull is a code to study. Once the
//! points have colours, further tries weight them by colour, which leaves a different hull.

use super::graph::{Graph, MOST_POINTS};
use super::hull_rows::HullRows;
use super::span::refine_by_span;
use super::{Context, Findings, Source, Subject, cost};
use crate::Error;
use crate::code::{Code, View, product, reduce, select_columns};
use crate::engine::Partition;
use crate::form::InnerProduct;
use crate::hash::{chain, scatter};
use equicode_core::Field;

const MOST_TRIES: u32 = 16;

struct Projector {
    subject: Subject,
    product: InnerProduct,
    tries: u32,
    price: f64,
}

pub(super) fn register(context: &Context<'_>, subject: &Subject, findings: &mut Findings) {
    let (rank, length) = (subject.code.rank(), subject.code.length());
    if let Some(product) =
        InnerProduct::kept_by(context.field, subject.scalars).filter(|_| length <= MOST_POINTS)
    {
        let products =
            (rank * (2 * rank + length)) as f64 * cost::row_operation(context.field, length);
        let price = cost::SET_UP + products + 2.0 * (length * length) as f64;
        findings.sources.push(Box::new(Projector {
            subject: subject.clone(),
            product,
            tries: 0,
            price,
        }));
    }
}

impl Source for Projector {
    fn price(&self, root: &Partition) -> Option<f64> {
        (self.tries == 0 || self.tries < MOST_TRIES && root.cell_count() > 1).then_some(self.price)
    }

    fn develop(
        &mut self,
        context: &Context<'_>,
        root: &mut Partition,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        let (field, code) = (context.field, &*self.subject.code);
        let (rank, length) = (code.rank(), code.length());
        if self.price > cost::NOTICEABLE {
            context
                .budget
                .announce(format_args!("computing the projector of a [{length}, {rank}] code"));
        }
        let mut adjoint = self.product.adjoint(field, code.view());
        if self.tries > 0 {
            for (row, weight) in adjoint
                .chunks_exact_mut(rank)
                .zip(self.weights(context, root))
                .filter(|(_, w)| *w != 1)
            {
                field.scale_row(row, weight);
            }
        }
        let gram = product(field, code.view(), View::new(&adjoint, length, rank));
        drop(adjoint);
        context.budget.check()?;

        // [Gram | G] becomes [· | solutions] over [0 | hull].
        let width = rank + length;
        let mut system = Vec::with_capacity(rank * width);
        gram.chunks_exact(rank).zip(code.rows()).for_each(|(left, right)| {
            [left, right].iter().for_each(|part| system.extend_from_slice(part))
        });
        let pivots = reduce(field, &mut system, width, 0..rank);
        let (solutions, hull) = system.split_at(pivots.len() * width);
        let hull: Vec<u32> =
            hull.chunks_exact(width).flat_map(|row| &row[rank..]).copied().collect();
        let hull_view = View::new(&hull, rank - pivots.len(), length);
        context.budget.check()?;

        let points: Vec<usize> =
            (0..length).filter(|&point| hull_view.is_zero_column(point)).collect();
        if !points.is_empty() && !pivots.is_empty() {
            context.lease.grow(4 * (points.len() * points.len() + 2 * rank * length))?;
            let solutions = View::new(solutions, pivots.len(), width);
            let columns = |points: &[usize]| {
                select_columns(
                    solutions,
                    &points.iter().map(|point| rank + point).collect::<Vec<_>>(),
                )
            };
            let coefficients = self.coefficients(context, &pivots, &points);
            findings.invariants.push(Box::new(self.graph(
                context,
                &coefficients,
                &columns(&points),
                points.clone(),
            )));
            if !hull.is_empty() {
                let (solutions, projective) =
                    (columns(&(0..length).collect::<Vec<_>>()), self.subject.is_projective());
                findings.invariants.push(Box::new(HullRows {
                    hull: hull.clone(),
                    points,
                    coefficients,
                    solutions,
                    projective,
                }));
            }
        }

        // The tries end with a graph on all points, or with a hull that weights cannot remove.
        let is_last = hull.is_empty()
            || self.subject.generation > 1
            || field.characteristic() == 2 && 2 * hull_view.rows() > length - rank;
        if self.tries > 0 && !hull.is_empty() {
            refine_by_span(context, hull_view, self.subject.is_projective(), root);
        } else if !hull.is_empty() && !pivots.is_empty() {
            findings.study(
                context,
                self.subject.derive(field, Code::span(field, hull, length), self.subject.scalars),
            );
        }
        self.tries = if is_last { MOST_TRIES } else { self.tries + 1 };
        self.price *= 1.25;
        Ok(())
    }
}

impl Projector {
    /// A weight in the prime field for each point, the same throughout a cell.
    fn weights(&self, context: &Context<'_>, root: &Partition) -> Vec<u32> {
        let (units, code) = (context.field.characteristic() - 1, &self.subject.code);
        let draws: Vec<u32> =
            root.paints().into_iter().map(|paint| chain(paint, self.tries)).collect();
        let mut weights: Vec<u32> = draws.iter().map(|draw| 1 + draw % units).collect();
        if units == 1 {
            // The only other weight is zero, and enough points must stay to span the code.
            let mut cells: Vec<&[usize]> = root.cells().collect();
            cells.sort_by_key(|cell| draws[cell[0]]);
            let mut spare = (code.length() - code.rank()) * 3 / 4;
            for cell in cells.into_iter().filter(|cell| draws[cell[0]].is_multiple_of(2)) {
                if let Some(left) = spare.checked_sub(cell.len()) {
                    spare = left;
                    cell.iter().for_each(|&point| weights[point] = 0);
                }
            }
        }
        weights
    }

    /// σ(G)ᵀ, in just the rows of these points and the columns of these pivots.
    fn coefficients(&self, context: &Context<'_>, pivots: &[usize], points: &[usize]) -> Vec<u32> {
        let mut entries = Vec::with_capacity(pivots.len() * points.len());
        for row in pivots.iter().map(|&pivot| self.subject.code.view().row(pivot)) {
            entries.extend(points.iter().map(|&point| row[point]));
        }
        self.product.adjoint(context.field, View::new(&entries, pivots.len(), points.len()))
    }

    fn graph(
        &self,
        context: &Context<'_>,
        coefficients: &[u32],
        solutions: &[u32],
        points: Vec<usize>,
    ) -> Graph {
        let (field, size, rank) = (context.field, points.len(), solutions.len() / points.len());
        let mut labels =
            product(field, View::new(coefficients, size, rank), View::new(solutions, rank, size));

        // Scalars multiply entry (i, j) by dⱼ / dᵢ, which leaves the diagonal and this power alone.
        let diagonal: Vec<u32> = labels
            .iter()
            .step_by(size + 1)
            .map(|&entry| scatter(context.untwisted(entry)))
            .collect();
        let label =
            |entry: u32| scatter(context.untwisted(field.pow(entry, self.subject.scalars.into())));
        if (field.order() as usize) < labels.len() {
            let table: Vec<u32> = (0..field.order()).map(label).collect();
            labels.iter_mut().for_each(|entry| *entry = table[*entry as usize]);
        } else {
            labels.iter_mut().for_each(|entry| *entry = label(*entry));
        }
        labels.iter_mut().step_by(size + 1).zip(diagonal).for_each(|(entry, label)| *entry = label);
        Graph { points, labels }
    }
}

//! Equivalence by trying every change of basis that takes a basis of columns to columns.
//! That is about nᵏ·(q − 1)ᵏ⁻¹ maps, so it is for tiny codes. Colours are respected throughout.

use crate::{Arithmetic, colour, columns, rows, transpose};
use equicode_std::{Certificate, Error, Kind, Matrix, Query};
use std::collections::BTreeMap;
use std::ops::ControlFlow;

/// Whether the two matrices generate equivalent codes.
pub fn equivalent(g: &Matrix, f: &Matrix, kind: Kind) -> bool {
    each_map(g, f, kind, &mut || ControlFlow::Break(())).is_break()
}

/// An oracle that writes the query out and calls [`equivalent`].
pub fn oracle(query: &Query<'_>) -> Result<bool, Error> {
    let [left, right] = Matrix::from_query(query).unwrap();
    Ok(equivalent(&left, &right, query.kind()))
}

/// The number of isometries (P, D, α) of this kind that fix the code.
pub fn group_order(code: &Matrix, kind: Kind) -> u128 {
    let mut order = 0u128;
    let _ = each_map(code, code, kind, &mut || {
        order += 1;
        ControlFlow::Continue(())
    });
    let scalars = u128::from(Arithmetic::of(code.field()).scalars(kind));
    let (rank, points) = points(code, kind);
    if rank > 0 {
        order *= scalars;
    }
    for (point, colours) in points {
        for alike in colours.chunk_by(u32::eq) {
            order *= (1..=alike.len() as u128).product::<u128>();
        }
        if point.iter().all(|&entry| entry == 0) {
            order *= scalars.pow(colours.len() as u32);
        }
    }
    order
}

/// The nonzero rows of the reduced echelon form: equal exactly when the codes are.
pub fn echelon_form(code: &Matrix) -> Vec<Vec<u32>> {
    Arithmetic::of(code.field()).echelon(rows(code))
}

/// The dimension of the code.
pub fn rank(code: &Matrix) -> usize {
    echelon_form(code).len()
}

/// Whether `diagonal[j] · S · α(gᵢ) = fⱼ` for `j = permutation[i]`, with parts that the kind allows.
/// This is quick at any size.
pub fn is_certificate(g: &Matrix, f: &Matrix, kind: Kind, certificate: &Certificate) -> bool {
    let arithmetic = Arithmetic::of(g.field());
    let change: Vec<Vec<u32>> = certificate.basis_change().map(<[u32]>::to_vec).collect();
    let mut places = certificate.permutation().to_vec();
    places.sort_unstable();
    let well_formed = g.columns() == f.columns()
        && places.into_iter().eq(0..g.columns())
        && certificate.diagonal().len() == g.columns()
        && certificate.diagonal().iter().all(|d| (1..=arithmetic.scalars(kind)).contains(d))
        && certificate.frobenius() < arithmetic.automorphisms(kind)
        && change.len() == f.rows()
        && change.iter().all(|row| row.len() == g.rows())
        && change.iter().flatten().all(|&entry| entry < arithmetic.order());
    if !well_formed {
        return false;
    }
    let (change_columns, targets) = (transpose(&change), columns(f));
    let maps =
        columns(g).iter().zip(certificate.permutation()).enumerate().all(|(i, (column, &j))| {
            let twisted: Vec<u32> =
                column.iter().map(|&x| arithmetic.frobenius(x, certificate.frobenius())).collect();
            let image = arithmetic.combine(&twisted, &change_columns, f.rows());
            colour(g, i) == colour(f, j)
                && arithmetic.scaled(&image, certificate.diagonal()[j]) == targets[j]
        });
    maps && if g.rows() == f.rows() {
        arithmetic.echelon(change).len() == g.rows()
    } else {
        rank(g) == rank(f)
    }
}

/// Each distinct column of the echelon form, zero included, with the sorted colours of its copies.
type Points = BTreeMap<Vec<u32>, Vec<u32>>;

fn points(code: &Matrix, kind: Kind) -> (usize, Points) {
    let (arithmetic, form, mut points) =
        (Arithmetic::of(code.field()), echelon_form(code), Points::new());
    for index in 0..code.columns() {
        let column: Vec<u32> = form.iter().map(|row| row[index]).collect();
        points.entry(arithmetic.point(&column, kind)).or_default().push(colour(code, index));
    }
    points.values_mut().for_each(|colours| colours.sort_unstable());
    (form.len(), points)
}

type Visitor<'a> = &'a mut dyn FnMut() -> ControlFlow<()>;

/// Visits each (S, α) that takes the points of `g` onto those of `f`, with S up to a scalar.
fn each_map(g: &Matrix, f: &Matrix, kind: Kind, visit: Visitor<'_>) -> ControlFlow<()> {
    let arithmetic = Arithmetic::of(g.field());
    let ((rank, sources), (other_rank, targets)) = (points(g, kind), points(f, kind));
    if rank != other_rank || sources.len() != targets.len() {
        return ControlFlow::Continue(());
    }
    (0..arithmetic.automorphisms(kind)).try_for_each(|power| {
        let twist = |point: &[u32]| point.iter().map(|&x| arithmetic.frobenius(x, power)).collect();
        let sources =
            sources.iter().map(|(point, colours)| (twist(point), colours.clone())).collect();
        let search =
            Search { arithmetic: &arithmetic, kind, rank, sources: &sources, targets: &targets };
        search.extend(&[], Vec::new(), visit)
    })
}

struct Search<'a> {
    arithmetic: &'a Arithmetic,
    kind: Kind,
    rank: usize,
    sources: &'a Points,
    targets: &'a Points,
}

impl Search<'_> {
    /// `images` are those of the first unit vectors. `hit` are those of the points that they span,
    /// but for the points that need the last of them.
    fn extend(
        &self,
        images: &[Vec<u32>],
        mut hit: Vec<Vec<u32>>,
        visit: Visitor<'_>,
    ) -> ControlFlow<()> {
        for (point, colours) in self.sources {
            if point.iter().rposition(|&entry| entry != 0) == images.len().checked_sub(1) {
                let image = self.arithmetic.combine(point, images, self.rank);
                let image = self.arithmetic.point(&image, self.kind);
                if self.targets.get(&image) != Some(colours) || hit.contains(&image) {
                    return ControlFlow::Continue(());
                }
                hit.push(image);
            }
        }
        // A map onto a spanning set is invertible.
        if images.len() == self.rank {
            return visit();
        }
        let unit: Vec<u32> = (0..self.rank).map(|row| (row == images.len()).into()).collect();
        let scalars = if images.is_empty() { 1 } else { self.arithmetic.scalars(self.kind) };
        for (target, colours) in self.targets {
            if *colours == self.sources[&unit] && !hit.contains(target) {
                for scalar in 1..=scalars {
                    let longer = [images, &[self.arithmetic.scaled(target, scalar)]].concat();
                    self.extend(&longer, hit.clone(), visit)?;
                }
            }
        }
        ControlFlow::Continue(())
    }
}

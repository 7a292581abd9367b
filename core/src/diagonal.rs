//! The paper's DiagonalEquivalence: the algorithm of Engel and Schneider.

use crate::{Element, Field};

/// Finds nonzero `x` and `y` with `x[i] · a(i, j) · y[j] = b(i, j)`, if there are any.
///
/// The nonzero entries are the edges of a bipartite graph on rows and columns. A breadth-first
/// spanning forest fixes the scalars, and every entry is then checked. `queue` needs a place for
/// each row and each column.
pub fn diagonal_equivalence<F: Field>(
    field: &F,
    a: impl Fn(usize, usize) -> F::Element,
    b: impl Fn(usize, usize) -> F::Element,
    x: &mut [F::Element],
    y: &mut [F::Element],
    queue: &mut [usize],
) -> bool {
    forest_scalars(field, &a, &b, x, y, queue);
    x.iter().enumerate().all(|(row, &left)| {
        let agrees =
            |(column, &right)| field.mul(field.mul(left, a(row, column)), right) == b(row, column);
        y.iter().enumerate().all(agrees)
    })
}

/// Chooses nonzero `x` and `y` that turn `a` into `b` on a spanning forest of their common support.
/// The forest depends on the support alone.
pub fn forest_scalars<F: Field>(
    field: &F,
    a: impl Fn(usize, usize) -> F::Element,
    b: impl Fn(usize, usize) -> F::Element,
    x: &mut [F::Element],
    y: &mut [F::Element],
    queue: &mut [usize],
) {
    let unset = F::Element::ZERO;
    let rows = x.len();
    x.fill(unset);
    y.fill(unset);
    // Stays unset where either entry is zero; the final check compares the supports.
    let across = |row, column, known| match a(row, column) {
        entry if entry == unset => unset,
        entry => field.mul(b(row, column), field.inv(field.mul(entry, known))),
    };
    let (mut head, mut tail) = (0, 0);
    for root in 0..rows {
        if x[root] != unset {
            continue;
        }
        x[root] = F::Element::ONE;
        queue[tail] = root;
        tail += 1;
        while head < tail {
            let vertex = queue[head];
            head += 1;
            let (known, opposite, offset) = match vertex.checked_sub(rows) {
                None => (x[vertex], &mut *y, rows),
                Some(column) => (y[column], &mut *x, 0),
            };
            for (other, scalar) in opposite.iter_mut().enumerate().filter(|(_, s)| **s == unset) {
                *scalar = if vertex < rows {
                    across(vertex, other, known)
                } else {
                    across(other, vertex - rows, known)
                };
                if *scalar != unset {
                    queue[tail] = offset + other;
                    tail += 1;
                }
            }
        }
    }
    y.iter_mut().filter(|scalar| **scalar == unset).for_each(|scalar| *scalar = F::Element::ONE);
}

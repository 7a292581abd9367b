//! SageMath. Each check is one statement, so that a paste which fails halfway prints no verdict.

use super::script::{Syntax, power_of_w};
use equicode_std::Field;

pub(super) const SYNTAX: Syntax = Syntax {
    comment: "#",
    assign: "=",
    end: "",
    first_index: 0,
    field: |field| match field.degree() {
        1 => format!("K = {field}"),
        _ => format!("K.<w> = GF({}, modulus={:?})", field.order(), field.modulus()),
    },
    power: power_of_w,
    matrix: ["matrix(K, ", ")"],
    elements: ["vector(K, [", "])"],
    functions: r"allowed = lambda permutation, diagonal, power: (
  sorted(permutation) == list(range(G.ncols())) and len(diagonal) == G.ncols() and power < twists
  and all(d != 0 and (scales == 1 or d == 1) for d in diagonal))
moved = lambda M, permutation, diagonal, power: (
  M.apply_map(lambda x: x^(K.characteristic()^power))
  .matrix_from_columns(sorted(range(M.ncols()), key=lambda i: permutation[i]))
  * diagonal_matrix(K, list(diagonal)))
maps = list(zip(permutations, diagonals, frobenius))
",
    certificate_check: r#"print("certificate verified" if allowed(*maps[0]) and S * moved(G, *maps[0]) == F
  and (S.rank() == S.nrows() if S.is_square() else G.rank() == F.rank()) else "certificate INVALID")
"#,
    generator_check: r#"print("generators verified" if all(allowed(*m) and moved(G, *m).echelon_form() == G.echelon_form()
  for m in maps) else "generators INVALID")
"#,
    order_check: r#"units = [x for x in K if x != 0] if scales == 1 else [K(1)]
place = {x: i + 1 for i, x in enumerate(units)}
action = lambda permutation, diagonal, power: libgap.PermList([
  j * len(units) + place[diagonal[j] * x^(K.characteristic()^power)] for j in permutation for x in units])
print("order verified" if all(allowed(*m) for m in maps)
  and libgap.Group([action(*m) for m in maps], libgap.PermList([])).Size() == group_order else "order INVALID")
"#,
};

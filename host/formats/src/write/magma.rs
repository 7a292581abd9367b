//! Magma, whose default modulus is Conway's. These statements have not been run.

use super::script::{Syntax, power_of_w};
use equicode_std::Field;

pub(super) const SYNTAX: Syntax = Syntax {
    comment: "//",
    assign: ":=",
    end: ";",
    first_index: 1,
    field: |field| format!("K{} := {field};", if field.degree() > 1 { "<w>" } else { "" }),
    power: power_of_w,
    matrix: ["Matrix(K, ", ")"],
    elements: ["[K | ", "]"],
    functions: r"allowed := func<m | Sort(permutations[m]) eq [1 .. Ncols(G)]
  and #diagonals[m] eq Ncols(G) and frobenius[m] lt twists
  and forall{d : d in diagonals[m] | d ne 0 and (scales eq 1 or d eq 1)}>;
image := func<m, i, x | diagonals[m][permutations[m][i]] * x^(Characteristic(K)^frobenius[m])>;
moved := func<m | Matrix(K, Nrows(G), Ncols(G),
  [<r, permutations[m][i], image(m, i, G[r, i])> : r in [1 .. Nrows(G)], i in [1 .. Ncols(G)]])>;
maps := [1 .. #permutations];
",
    certificate_check: r#"print (allowed(1) and S * moved(1) eq F
  and Rank(G) eq Rank(F) and (Nrows(S) ne Ncols(S) or Rank(S) eq Nrows(S)))
  select "certificate verified" else "certificate INVALID";
"#,
    generator_check: r#"print forall{m : m in maps | allowed(m) and RowSpace(moved(m)) eq RowSpace(G)}
  select "generators verified" else "generators INVALID";
"#,
    order_check: r#"units := scales eq 1 select {@ x : x in K | x ne 0 @} else {@ K ! 1 @};
action := func<m | &cat [[(permutations[m][i] - 1) * #units + Index(units, image(m, i, x))
  : x in units] : i in [1 .. Ncols(G)]]>;
symmetric := Sym(Ncols(G) * #units);
print (forall{m : m in maps | allowed(m)}
  and #sub<symmetric | [symmetric | action(m) : m in maps]> eq group_order)
  select "order verified" else "order INVALID";
"#,
};

//! GAP. It needs no package.

use super::script::Syntax;

pub(super) const SYNTAX: Syntax = Syntax {
    comment: "#",
    assign: ":=",
    end: ";;",
    first_index: 1,
    field: |field| format!("K := {field};;"),
    power: |out, order, exponent| match exponent {
        None => write!(out, "0*Z({order})"),
        Some(exponent) => write!(out, "Z({order})^{exponent}"),
    },
    matrix: ["", " * One(K)"],
    elements: ["[", "] * One(K)"],
    functions: r"allowed := m -> SortedList(permutations[m]) = [1 .. Length(G[1])]
  and Length(diagonals[m]) = Length(G[1]) and frobenius[m] < twists
  and ForAll(diagonals[m], d -> not IsZero(d) and (scales = 1 or IsOne(d)));;
image := {m, i, x} -> diagonals[m][permutations[m][i]] * x^(Characteristic(K)^frobenius[m]);;
moved := m -> List(G, row -> Permuted(
  List([1 .. Length(row)], i -> image(m, i, row[i])), PermList(permutations[m])));;
maps := [1 .. Length(permutations)];;
",
    certificate_check: r#"if allowed(1) and Length(S[1]) = Length(G) and S * moved(1) = F
  and RankMat(G) = RankMat(F) and (Length(S) <> Length(G) or RankMat(S) = Length(S))
then Print("certificate verified\n"); else Print("certificate INVALID\n"); fi;
"#,
    generator_check: r#"if ForAll(maps, m -> allowed(m) and TriangulizedMat(moved(m)) = TriangulizedMat(G))
then Print("generators verified\n"); else Print("generators INVALID\n"); fi;
"#,
    order_check: r#"if scales = 1 then units := Difference(AsSet(K), [Zero(K)]); else units := [One(K)]; fi;
action := m -> PermList(Concatenation(List([1 .. Length(G[1])], i -> List(units,
  x -> (permutations[m][i] - 1) * Length(units) + PositionSorted(units, image(m, i, x))))));;
if ForAll(maps, allowed) and Size(Group(List(maps, action), ())) = group_order
then Print("order verified\n"); else Print("order INVALID\n"); fi;
"#,
};

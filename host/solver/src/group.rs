//! Automorphism groups.

use crate::budget::Budget;
use crate::code::Code;
use crate::orbits::{Orbits, mapping};
use crate::structure::{Structure, Summand};
use crate::{Error, Isometry, Kind, Matrix, Order, Solver};

/// All isometries of one kind that fix a code and its colours, scalar multiples and those that act
/// on zero columns included.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Group {
    order: Order,
    generators: Vec<Isometry>,
    orbits: Vec<Vec<usize>>,
}

impl Group {
    /// The exact number of elements.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// Generators, each checked on the code. The trivial group has none.
    pub fn generators(&self) -> &[Isometry] {
        &self.generators
    }

    /// The orbits on the columns, each in order, in the order of their least members.
    pub fn orbits(&self) -> &[Vec<usize>] {
        &self.orbits
    }
}

impl Solver {
    /// The automorphism group of a code.
    ///
    /// # Errors
    /// [`Error::BudgetSpent`].
    pub fn automorphism_group(&self, code: &Matrix, kind: Kind) -> Result<Group, Error> {
        let (field, length, budget) = (code.field(), code.columns(), Budget::new(self));
        let structure = Structure::new(code, kind, &budget)?;
        let checker = Checker::new(code, kind)?;
        let (lease, mut generators) = (budget.lease(), Vec::new());
        let mut add = |generator: Result<Isometry, Error>| {
            generators.push(generator?);
            lease.grow(12 * length).and(budget.check())
        };
        // The generators of one summand serve all that are like it, through the exchanges.
        for part in structure.isotypic_parts() {
            let first = &structure.summands[part[0]];
            for images in first.core_generators() {
                add(checker.lift(&mapping(length, &first.columns, &images), 0))?;
            }
            let copies = part.iter().map(|&index| structure.summands[index].order(0)).collect();
            for permutation in
                first.twins().chain([copies]).flat_map(|lists| exchanges(length, &lists))
            {
                add(checker.lift(&permutation, 0))?;
            }
            if kind.scales(field) {
                add(checker.scaling(first))?;
            }
        }
        if let Some(twist) = structure.twists_onto(&structure).nth(1) {
            add(checker.lift(
                &mapping(length, &structure.order(twist), &structure.order(0)),
                twist as u32,
            ))?;
        }
        let orbits = Orbits::of(length, generators.iter().map(Isometry::permutation)).into_sets();
        Ok(Group { order: structure.group_order(field, kind), generators, orbits })
    }
}

/// A transposition and a cycle, which generate all permutations of these lists of columns.
fn exchanges(length: usize, lists: &[Vec<usize>]) -> Vec<Vec<usize>> {
    let rotation = |count: usize| {
        let from = lists[..count].concat();
        let mut to = from.clone();
        to.rotate_left(lists[0].len());
        mapping(length, &from, &to)
    };
    match lists.len() {
        ..=1 => Vec::new(),
        2 => vec![rotation(2)],
        all => vec![rotation(2), rotation(all)],
    }
}

/// Turns permutations into isometries, and checks each on the code.
struct Checker {
    /// A systematic generator matrix, which is quicker to eliminate on than the input.
    code: Matrix,
    linear: Kind,
}

impl Checker {
    fn new(code: &Matrix, kind: Kind) -> Result<Self, Error> {
        let (field, length) = (code.field(), code.columns());
        let mut entries = Code::span(field, code.entries().to_vec(), length).entries().to_vec();
        entries.resize(entries.len().max(length), 0);
        let colours = (0..length).map(|column| code.view().colour(column)).collect();
        let code =
            Matrix::new(field, entries.len() / length, length, entries)?.with_colours(colours)?;
        Ok(Self { code, linear: if kind.scales(field) { Kind::Linear } else { Kind::Permutation } })
    }

    fn in_place(&self, diagonal: Vec<u32>, frobenius: u32) -> Isometry {
        Isometry::new((0..diagonal.len()).collect(), diagonal, frobenius)
    }

    fn lift(&self, permutation: &[usize], frobenius: u32) -> Result<Isometry, Error> {
        let twisted = self.code.moved(&self.in_place(vec![1; permutation.len()], frobenius))?;
        let certificate = equicode_std::lift(&twisted, &self.code, self.linear, permutation)?;
        Ok(Isometry::new(permutation.to_vec(), certificate.diagonal().to_vec(), frobenius))
    }

    /// Multiplies one summand by a generator of the field's units.
    fn scaling(&self, summand: &Summand) -> Result<Isometry, Error> {
        let (mut diagonal, unit) =
            (vec![1; self.code.columns()], self.code.field().primitive_element());
        summand.columns.iter().for_each(|&column| diagonal[column] = unit);
        let scaling = self.in_place(diagonal, 0);
        // The scaled matrix generates the same code exactly when the identity lifts without scalars.
        equicode_std::lift(
            &self.code.moved(&scaling)?,
            &self.code,
            Kind::Permutation,
            scaling.permutation(),
        )?;
        Ok(scaling)
    }
}

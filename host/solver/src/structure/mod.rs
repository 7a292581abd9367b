//! A whole code, taken apart into direct summands and put in canonical order.

mod summand;
mod tower;

pub(crate) use summand::{Form, Summand};
pub(crate) use tower::Tower;

use crate::budget::Budget;
use crate::code::Code;
use crate::form::InnerProduct;
use crate::invariants::scalar_order;
use crate::{Error, Kind, Matrix, Order, Reason, RuntimeField};

/// An indecomposable summand, not yet labelled.
struct Part {
    columns: Vec<usize>,
    colours: Vec<u32>,
    code: Code,
}

fn decompose(matrix: &Matrix) -> Vec<Part> {
    let code = Code::span(matrix.field(), matrix.entries().to_vec(), matrix.columns());
    let colours =
        |columns: &[usize]| columns.iter().map(|&column| matrix.view().colour(column)).collect();
    match <[_; 1]>::try_from(code.components()) {
        Ok([columns]) => vec![Part { colours: colours(&columns), columns, code }],
        Err(components) => {
            let codes = code.split(&components);
            components
                .into_iter()
                .zip(codes)
                .map(|(columns, code)| Part { colours: colours(&columns), columns, code })
                .collect()
        }
    }
}

/// A code with each of its summands labelled under each allowed field automorphism. The
/// automorphism is one for the whole code, so it is chosen only here.
pub(crate) struct Structure {
    pub(crate) summands: Vec<Summand>,
    /// For each automorphism, the summands in the order of their forms.
    arrangements: Vec<Vec<usize>>,
}

impl Structure {
    pub(crate) fn new(matrix: &Matrix, kind: Kind, budget: &Budget) -> Result<Self, Error> {
        Self::label(matrix.field(), kind, decompose(matrix), budget)
    }

    /// Labels two codes, unless something cheaper tells them apart.
    pub(crate) fn pair(
        g: &Matrix,
        f: &Matrix,
        kind: Kind,
        budget: &Budget,
    ) -> Result<Result<[Self; 2], Reason>, Error> {
        /// Smaller codes are done before a second thread has started.
        const WORTH_A_THREAD: usize = 256;
        fn both<A: Send, B: Send>(
            parallel: bool,
            [left, right]: [A; 2],
            job: impl Fn(A) -> B + Sync,
        ) -> [B; 2] {
            if parallel {
                rayon::join(|| job(left), || job(right)).into()
            } else {
                [job(left), job(right)]
            }
        }
        let (field, parallel) = (g.common_field(f)?, g.entries().len() >= WORTH_A_THREAD);
        budget.check()?;
        let [(left, left_outline), (right, right_outline)] = both(parallel, [g, f], |matrix| {
            let parts = decompose(matrix);
            let outline = outline(field, kind, &parts);
            (parts, outline)
        });
        if let Some(((reason, _), _)) =
            left_outline.into_iter().zip(right_outline).find(|(left, right)| left != right)
        {
            return Ok(Err(reason));
        }
        let [left, right] =
            both(parallel, [left, right], |parts| Self::label(field, kind, parts, budget));
        Ok(Ok([left?, right?]))
    }

    fn label(
        field: &RuntimeField,
        kind: Kind,
        parts: Vec<Part>,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let summands = parts
            .into_iter()
            .map(|part| Summand::new(field, kind, part, budget))
            .collect::<Result<Vec<_>, _>>()?;
        let arrange = |twist: usize| {
            let mut arrangement: Vec<usize> = (0..summands.len()).collect();
            arrangement.sort_by_key(|&index| &summands[index].forms[twist]);
            arrangement
        };
        let arrangements = (0..kind.twists(field) as usize).map(arrange).collect();
        Ok(Self { summands, arrangements })
    }

    /// The summands in canonical order for the code's image under this power of Frobenius.
    pub(crate) fn arranged(&self, twist: usize) -> impl Iterator<Item = &Summand> {
        self.arrangements[twist].iter().map(|&index| &self.summands[index])
    }

    /// Their forms, which together are the linear canonical form of that image.
    pub(crate) fn forms(&self, twist: usize) -> impl Iterator<Item = &Form> {
        self.arranged(twist).map(move |summand| &summand.forms[twist])
    }

    /// The columns in the order of those forms.
    pub(crate) fn order(&self, twist: usize) -> Vec<usize> {
        self.arranged(twist).flat_map(|summand| summand.order(twist)).collect()
    }

    /// The twist with the least forms.
    pub(crate) fn canonical_twist(&self) -> usize {
        (0..self.arrangements.len()).min_by(|&a, &b| self.forms(a).cmp(self.forms(b))).unwrap_or(0)
    }

    /// The twists under which this code is linearly equivalent to `other`.
    pub(crate) fn twists_onto(&self, other: &Self) -> impl Iterator<Item = usize> {
        (0..self.arrangements.len()).filter(|&twist| self.forms(twist).eq(other.forms(0)))
    }

    /// The summands, with the linearly equivalent ones together.
    pub(crate) fn isotypic_parts(&self) -> impl Iterator<Item = &[usize]> {
        self.arrangements[0]
            .chunk_by(|&a, &b| self.summands[a].forms[0] == self.summands[b].forms[0])
    }

    /// Field automorphisms, exchanges of summands, and each summand's own permutations and scalars.
    pub(crate) fn group_order(&self, field: &RuntimeField, kind: Kind) -> Order {
        let exchanges = self.isotypic_parts().flat_map(|part| 1..=part.len());
        let scalars = scalar_order(field, kind) as usize;
        let within =
            self.summands.iter().flat_map(|summand| summand.order_factors().chain([scalars]));
        Order::product(exchanges.chain(within).chain([self.twists_onto(self).count()]))
    }
}

/// Cheap invariants, each with the reason that a difference in it gives.
fn outline(field: &RuntimeField, kind: Kind, parts: &[Part]) -> [(Reason, Vec<usize>); 6] {
    let sum =
        |measure: &dyn Fn(&Code) -> usize| vec![parts.iter().map(|part| measure(&part.code)).sum()];
    let mut shapes: Vec<[usize; 2]> =
        parts.iter().map(|part| [part.code.length(), part.code.rank()]).collect();
    shapes.sort_unstable();
    let mut colours: Vec<usize> =
        parts.iter().flat_map(|part| &part.colours).map(|&colour| colour as usize).collect();
    colours.sort_unstable();
    let product = InnerProduct::kept_by(field, scalar_order(field, kind));
    [
        (Reason::Lengths, sum(&Code::length)),
        (Reason::Ranks, sum(&Code::rank)),
        (Reason::ZeroColumns, sum(&|code| usize::from(code.rank() == 0))),
        (Reason::Colours, colours),
        (Reason::Summands, shapes.into_flattened()),
        (
            Reason::Hulls,
            sum(&|code| product.map_or(0, |product| product.hull_dimension(field, code))),
        ),
    ]
}

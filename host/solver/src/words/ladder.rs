//! Plans which weights to list next, and by which method.

use super::collector::{Collector, Request};
use super::planes::Planes;
use super::{Job, Parameters, Supports, exhaustive, information_sets, syndromes, zeros};
use crate::budget::Budget;
use crate::code::Code;
use crate::form::InnerProduct;
use crate::invariants::cost::{NOTICEABLE, SET_UP};
use crate::{Error, RuntimeField};
use equicode_core::Field;

/// No list holds more incidences than this.
const MOST_INCIDENCES: usize = 1 << 25;
/// A step may take this many times the cost of the last one, to save repeating cheap steps.
const GROWTH: f64 = 4.0;

#[derive(Clone, Copy)]
struct Method {
    /// The cost of listing all words up to a weight; infinite if the method does not apply.
    cost: fn(Parameters, usize) -> f64,
    run: fn(&Job<'_>) -> Result<(), Error>,
}

const EXHAUSTIVE: Method = Method { cost: exhaustive::cost, run: exhaustive::run };
const METHODS: [Method; 4] = [
    EXHAUSTIVE,
    Method { cost: information_sets::cost, run: information_sets::run },
    Method { cost: syndromes::cost, run: syndromes::run },
    Method { cost: zeros::cost, run: zeros::run },
];

#[derive(Clone, Copy)]
struct Step {
    method: Method,
    heaviest: usize,
    cost: f64,
}

pub(crate) struct Ladder {
    parameters: Parameters,
    /// Every weight is a multiple of this.
    divisor: usize,
    /// All words up to this weight have been listed, and there were `listed` of them.
    reached: usize,
    listed: usize,
    next: Option<Step>,
}

impl Ladder {
    pub(crate) fn new(field: &RuntimeField, code: &Code) -> Self {
        let parameters = Parameters {
            order: field.order(),
            planes: Planes::count(field),
            length: code.length(),
            rank: code.rank(),
        };
        let mut ladder =
            Self { parameters, divisor: divisor(field, code), reached: 0, listed: 0, next: None };
        ladder.next = ladder.plan(0.0);
        ladder
    }

    pub(crate) fn price(&self) -> Option<f64> {
        // Each further list is also carried through every node of the search.
        self.next
            .map(|step| step.cost + 100.0 * (self.listed * self.incidences(step.heaviest)) as f64)
    }

    /// Takes the planned step, and returns the words that are new.
    pub(crate) fn climb(
        &mut self,
        field: &RuntimeField,
        code: &Code,
        budget: &Budget,
    ) -> Result<Supports, Error> {
        let heaviest = self.next.map_or(0, |step| step.heaviest);
        let (enough, limbs) = (self.enough(heaviest), code.length().div_ceil(64));
        let too_many = MOST_INCIDENCES / self.incidences(heaviest).max(limbs);
        let request = Request { lightest: self.reached + 1, heaviest, enough, too_many };
        let collector = Collector::new(code.length(), request, budget);
        let Some(step) = self.next.take() else { return Ok(collector.finish().1) };
        if step.cost > NOTICEABLE {
            budget.announce(format_args!(
                "listing words up to weight {heaviest} in a [{}, {}] code",
                code.length(),
                code.rank()
            ));
        }
        (step.method.run)(&Job { field, code, collector: &collector, budget })?;
        let (bound, supports) = collector.finish();
        (self.reached, self.listed) = (bound, self.listed + supports.len());
        let overflowed = bound < heaviest && supports.len() < enough;
        self.next = if overflowed { None } else { self.plan(step.cost) };
        Ok(supports)
    }

    fn incidences(&self, weight: usize) -> usize {
        weight.min(self.parameters.length / 2).max(1)
    }

    /// About as many words as it takes to tell the points of a random code apart.
    fn enough(&self, weight: usize) -> usize {
        let length = self.parameters.length;
        length.min(32 + 6 * length / weight.max(1)).max(3 * self.listed)
    }

    fn plan(&self, last_cost: f64) -> Option<Step> {
        let Parameters { length, rank, .. } = self.parameters;
        // Any k − 1 points lie in a hyperplane, so heavier words say nothing new.
        let last = (length - rank) / self.divisor * self.divisor;
        let first = (self.reached / self.divisor + 1) * self.divisor;
        if first > last {
            return None;
        }
        let whole = (EXHAUSTIVE.cost)(self.parameters, last);
        let likely = self.likely_weight().next_multiple_of(self.divisor).clamp(first, last);
        if whole <= SET_UP {
            return Some(Step {
                method: EXHAUSTIVE,
                heaviest: if self.reached == 0 { likely } else { last },
                cost: whole,
            });
        }
        let mut step = self.cheapest(first);
        let affordable = step.cost.max(GROWTH * last_cost).max(SET_UP);
        // Costs grow with the weight, so the last affordable one can be found by halving.
        let (mut low, mut high) = (first / self.divisor, likely / self.divisor);
        while low < high {
            let middle = (low + high).div_ceil(2);
            match self.cheapest(middle * self.divisor) {
                further if further.cost <= affordable => (step, low) = (further, middle),
                _ => high = middle - 1,
            }
        }
        Some(if whole <= 2.0 * step.cost {
            Step { method: EXHAUSTIVE, heaviest: last, cost: whole }
        } else {
            step
        })
    }

    fn cheapest(&self, heaviest: usize) -> Step {
        let steps = METHODS.map(|method| Step {
            method,
            heaviest,
            cost: (method.cost)(self.parameters, heaviest),
        });
        steps
            .into_iter()
            .fold(steps[0], |best, step| if step.cost < best.cost { step } else { best })
    }

    /// The weight by which a random code with these parameters has enough words.
    fn likely_weight(&self) -> usize {
        let Parameters { order, length, rank, .. } = self.parameters;
        let q = f64::from(order);
        // The expected number of words of each weight is `words` / q^`owed`, kept in range.
        let (mut words, mut owed, mut total) = (1.0 / (q - 1.0), length - rank, 0.0);
        let is_enough = |&weight: &usize| {
            words *= (length + 1 - weight) as f64 / weight as f64 * (q - 1.0);
            while owed > 0 && words > 1e-3 {
                (words, owed) = (words / q, owed - 1);
            }
            total += if owed == 0 { words } else { 0.0 };
            total >= self.enough(weight) as f64
        };
        (1..=length).find(is_enough).unwrap_or(length)
    }
}

/// Divisibility that self-orthogonality proves.
fn divisor(field: &RuntimeField, code: &Code) -> usize {
    let rows_divisible = |divisor: usize| {
        code.rows()
            .all(|row| row.iter().filter(|&&entry| entry != 0).count().is_multiple_of(divisor))
    };
    let is_self_orthogonal = || {
        InnerProduct::kept_by(field, field.order() - 1)
            .is_some_and(|product| product.hull_dimension(field, code) == code.rank())
    };
    match field.order() {
        2 if rows_divisible(4) && is_self_orthogonal() => 4,
        2 if rows_divisible(2) => 2,
        3 if rows_divisible(3) && is_self_orthogonal() => 3,
        4 if rows_divisible(2) && is_self_orthogonal() => 2,
        _ => 1,
    }
}

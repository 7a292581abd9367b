//! Plans which weights to list next, and by which method.

use super::collector::{Collector, Request};
use super::sharing::share_columns;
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

/// A step at which a random code would have no words costs this many times more, as a gamble.
const GAMBLE: f64 = 3.0;

#[derive(Clone, Copy)]
enum Method {
    Exhaustive,
    InformationSets,
    Syndromes,
    Zeros,
}

impl Method {
    /// The cost of listing all words up to a weight; infinite if the method does not apply.
    fn cost(self, parameters: Parameters, heaviest: usize) -> f64 {
        match self {
            Self::Exhaustive => exhaustive::cost(parameters),
            Self::InformationSets => information_sets::cost(parameters, heaviest),
            Self::Syndromes => syndromes::cost(parameters, heaviest),
            Self::Zeros => zeros::cost(parameters, heaviest),
        }
    }
}

#[derive(Clone, Copy)]
struct Step {
    method: Method,
    heaviest: usize,
    cost: f64,
    is_gamble: bool,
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
        let (parameters, divisor) = (Parameters::new(field, code), divisor(field, code));
        let mut ladder = Self { parameters, divisor, reached: 0, listed: 0, next: None };
        ladder.next = ladder.plan(0.0);
        ladder
    }

    pub(crate) fn price(&self) -> Option<f64> {
        // Each further list is also carried through every node of the search.
        let carrying = |step: Step| 100.0 * (self.listed * self.incidences(step.heaviest)) as f64;
        self.next.map(|step| step.cost * if step.is_gamble { GAMBLE } else { 1.0 } + carrying(step))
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
        let job = Job { field, code, collector: &collector, budget };
        match step.method {
            Method::Exhaustive => exhaustive::run(&job)?,
            Method::Syndromes => syndromes::run(&job)?,
            Method::Zeros => zeros::run(&job)?,
            Method::InformationSets => {
                let shares = share_columns(field, code, heaviest, budget)?;
                self.learn(shares.iter().map(|share| share.overlap()), heaviest);
                // The sets may overlap more than was hoped. Then the step is priced again.
                if step.method.cost(self.parameters, heaviest) > 2.0 * step.cost {
                    self.next = self.plan(step.cost / GROWTH);
                    return Ok(collector.finish().1);
                }
                information_sets::run(&job, &shares)?;
            }
        }
        let (bound, supports) = collector.finish();
        (self.reached, self.listed) = (bound, self.listed + supports.len());
        let overflowed = bound < heaviest && supports.len() < enough;
        self.next = if overflowed { None } else { self.plan(step.cost) };
        Ok(supports)
    }

    /// Takes in the overlaps of the sets that were found for this weight.
    fn learn(&mut self, overlaps: impl Iterator<Item = usize> + Clone, heaviest: usize) {
        let whole_sets = overlaps.clone().filter(|&overlap| overlap == 0).count();
        if whole_sets <= heaviest {
            // The next set overlaps by more than this weight, and by at least what does not fit.
            let Parameters { length, rank, .. } = self.parameters;
            let covered: usize = overlaps.clone().map(|overlap| rank - overlap).sum();
            let next = (heaviest + 1).max(rank.saturating_sub(length - covered));
            let mut partial = overlaps.skip(whole_sets).chain([next]);
            self.parameters.whole_sets = whole_sets;
            self.parameters.overlaps = std::array::from_fn(|_| partial.next().unwrap_or(rank));
        }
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
        let (possible, likely) = self.likely_weights();
        // A code that has no words where a random one would may have none for a long way.
        let likely = if self.listed == 0 && self.reached >= likely { last } else { likely };
        let likely = likely.next_multiple_of(self.divisor).clamp(first, last);
        let whole = Step {
            method: Method::Exhaustive,
            heaviest: last,
            cost: exhaustive::cost(self.parameters),
            is_gamble: false,
        };
        if whole.cost <= SET_UP {
            return Some(if self.reached == 0 {
                Step { heaviest: likely, ..whole }
            } else {
                whole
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
        Some(if whole.cost <= 2.0 * step.cost {
            whole
        } else {
            Step { is_gamble: step.heaviest < possible, ..step }
        })
    }

    fn cheapest(&self, heaviest: usize) -> Step {
        let methods =
            [Method::Exhaustive, Method::InformationSets, Method::Syndromes, Method::Zeros];
        let steps = methods.map(|method| Step {
            method,
            heaviest,
            cost: method.cost(self.parameters, heaviest),
            is_gamble: false,
        });
        steps
            .into_iter()
            .fold(steps[0], |best, step| if step.cost < best.cost { step } else { best })
    }

    /// The weights by which a random code with these parameters has a few words, and has enough.
    fn likely_weights(&self) -> (usize, usize) {
        let Parameters { order, length, rank, .. } = self.parameters;
        let q = f64::from(order);
        // The expected number of words of each weight is `words` / q^`owed`, kept in range.
        let (mut words, mut owed, mut total, mut few) = (1.0 / (q - 1.0), length - rank, 0.0, 1);
        for weight in 1..=length {
            words *= (length + 1 - weight) as f64 / weight as f64 * (q - 1.0);
            while owed > 0 && words > 1e-3 {
                (words, owed) = (words / q, owed - 1);
            }
            total += if owed == 0 { words } else { 0.0 };
            few += usize::from(total < 4.0);
            if total >= self.enough(weight) as f64 {
                return (few, weight);
            }
        }
        (few, length)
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

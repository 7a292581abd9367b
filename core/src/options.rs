//! What to search for, and how.

use crate::query::{ANCHOR_EXTRA, ANCHORS};
use crate::{Error, Field};
use core::{fmt, str::FromStr};

/// Which maps count as equivalences in `S · α(G) · P · D = F`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Kind {
    /// PCE: D and α are identities.
    Permutation,
    /// LCE: α is the identity.
    #[default]
    Linear,
    /// The paper's GCE: α is any field automorphism.
    Semilinear,
}

#[doc(hidden)]
impl Kind {
    /// Whether D can differ from the identity.
    pub fn scales(self, field: &impl Field) -> bool {
        self != Self::Permutation && field.order() > 2
    }

    /// How many field automorphisms are allowed.
    pub fn twists(self, field: &impl Field) -> u32 {
        if self == Self::Semilinear { field.degree() } else { 1 }
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Permutation => "permutation",
            Self::Linear => "linear",
            Self::Semilinear => "semilinear",
        })
    }
}

/// Reads `permutation`, `linear` and `semilinear`, or `pce`, `lce` and `gce`.
impl FromStr for Kind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "permutation" | "pce" => Ok(Self::Permutation),
            "linear" | "lce" => Ok(Self::Linear),
            "semilinear" | "gce" => Ok(Self::Semilinear),
            _ => Err(Error::UnknownKind),
        }
    }
}

/// Which questions the reduction asks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Strategy {
    /// Pins at most 2k − 1 columns and reads off the rest: at most (2k − 1)·n short queries after
    /// the opening question.
    #[default]
    Lean,
    /// Exactly the paper's questions, in the paper's order.
    Paper,
}

impl fmt::Display for Strategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Lean => "lean",
            Self::Paper => "paper",
        })
    }
}

/// Reads `lean` and `paper`.
impl FromStr for Strategy {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "lean" => Ok(Self::Lean),
            "paper" => Ok(Self::Paper),
            _ => Err(Error::UnknownStrategy),
        }
    }
}

/// The settings of a reduction. A bare [`Kind`] converts into the defaults for that kind.
///
/// ```
/// use equicode_core::{Kind, Options, Strategy};
///
/// const PAPER: Options = Options::new(Kind::Linear).with_strategy(Strategy::Paper);
/// assert_eq!(PAPER.longest_query(12, 24, 1), 324);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Options {
    kind: Kind,
    strategy: Strategy,
    oracle_kind: Kind,
}

impl Options {
    /// The lean strategy, with an oracle of the same kind as the search.
    pub const fn new(kind: Kind) -> Self {
        Self { kind, strategy: Strategy::Lean, oracle_kind: kind }
    }

    /// Chooses the strategy.
    #[must_use]
    pub const fn with_strategy(mut self, strategy: Strategy) -> Self {
        self.strategy = strategy;
        self
    }

    /// Phrases every query for an oracle that decides only this kind. Linear and semilinear
    /// oracles can stand in for each other; over GF(2) all kinds are the same.
    #[must_use]
    pub const fn with_oracle_kind(mut self, kind: Kind) -> Self {
        self.oracle_kind = kind;
        self
    }

    /// The kind searched for.
    pub const fn kind(&self) -> Kind {
        self.kind
    }

    /// The strategy.
    pub const fn strategy(&self) -> Strategy {
        self.strategy
    }

    /// The kind of the queries.
    pub const fn oracle_kind(&self) -> Kind {
        self.oracle_kind
    }

    /// A bound on the length of any query about `rows` × `columns` matrices without colours, in
    /// which no class of equal or proportional columns is larger than `largest_class`.
    ///
    /// It saturates at `usize::MAX`, which no buffer holds.
    pub const fn longest_query(&self, rows: usize, columns: usize, largest_class: usize) -> usize {
        // A larger class leaves room for fewer classes: the bound rises with m and then falls.
        let (mut low, mut high) = (1, min(largest_class, columns));
        if high == 0 {
            return 0;
        }
        while low < high {
            let m = low.midpoint(high);
            if self.longest_with(rows, columns, m) < self.longest_with(rows, columns, m + 1) {
                low = m + 1;
            } else {
                high = m;
            }
        }
        self.longest_with(rows, columns, low)
    }

    /// The bound for a largest class of exactly `m` columns.
    const fn longest_with(&self, rows: usize, columns: usize, m: usize) -> usize {
        let classes = columns - m + 1;
        let (appended, grown_class) = match self.strategy {
            // A class of F may get the last two blocks: m + (c − 1)·m + c·m columns for c classes.
            Strategy::Paper => {
                (m.saturating_mul(triangle(classes)), m.saturating_mul(classes).saturating_mul(2))
            }
            Strategy::Lean => {
                let pins = min(rows.saturating_mul(2).saturating_sub(1), classes);
                (pins.saturating_mul(m - 1).saturating_add(triangle(pins)), m.saturating_add(pins))
            }
        };
        let summand = match (self.kind, self.oracle_kind) {
            (Kind::Linear, Kind::Semilinear) => {
                grown_class.saturating_mul(ANCHORS).saturating_add(ANCHOR_EXTRA)
            }
            _ => 0,
        };
        columns.saturating_add(appended).saturating_add(summand)
    }

    /// Whether the oracle's kind can serve the search over this field.
    pub(crate) fn check(&self, field: &impl Field) -> Result<(), Error> {
        if self.kind.scales(field) == self.oracle_kind.scales(field) {
            Ok(())
        } else {
            Err(Error::UnsupportedOracle { search: self.kind, oracle: self.oracle_kind })
        }
    }
}

const fn min(a: usize, b: usize) -> usize {
    if a < b { a } else { b }
}

/// 1 + 2 + … + n, saturating.
const fn triangle(n: usize) -> usize {
    if n.is_multiple_of(2) { (n / 2).saturating_mul(n + 1) } else { n.saturating_mul(n / 2 + 1) }
}

impl From<Kind> for Options {
    fn from(kind: Kind) -> Self {
        Self::new(kind)
    }
}

#[doc(hidden)]
impl Options {
    /// These options, for the kind that `oracle` names if it names one.
    #[must_use]
    pub fn suited_to<F: Field>(self, oracle: &(impl crate::Oracle<F> + ?Sized)) -> Self {
        oracle.kind().map_or(self, |kind| self.with_oracle_kind(kind))
    }
}

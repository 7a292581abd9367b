//! What a search found, and what it cost.

use core::fmt;

/// The answer to "are these codes equivalent?".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Verdict {
    /// Yes, and the certificate has been verified.
    Equivalent,
    /// No, for this reason.
    Inequivalent(Reason),
    /// A budget ran out first.
    Unknown,
}

/// Why two codes are not equivalent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Reason {
    /// Their lengths differ.
    Lengths,
    /// Their dimensions differ.
    Ranks,
    /// They have different numbers of zero columns.
    ZeroColumns,
    /// Their classes of equal or proportional columns have different sizes.
    ClassSizes,
    /// The colours of their columns cannot be matched.
    Colours,
    /// They split into direct summands of different shapes.
    Summands,
    /// Their hulls have different dimensions.
    Hulls,
    /// Their canonical forms differ.
    CanonicalForms,
    /// The oracle said so. Unlike the other reasons, this one is taken on trust.
    Oracle,
}

impl fmt::Display for Reason {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Lengths => "the lengths differ",
            Self::Ranks => "the ranks differ",
            Self::ZeroColumns => "the numbers of zero columns differ",
            Self::ClassSizes => "the classes of repeated columns differ in size",
            Self::Colours => "the colours of the columns cannot be matched",
            Self::Summands => "the direct summands differ in shape",
            Self::Hulls => "the hulls differ in dimension",
            Self::CanonicalForms => "the canonical forms differ",
            Self::Oracle => "the oracle says so",
        })
    }
}

/// What the oracle was asked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Stats {
    oracle_calls: u64,
    longest_query: usize,
    total_columns: u64,
}

impl Stats {
    /// The number of queries.
    pub const fn oracle_calls(&self) -> u64 {
        self.oracle_calls
    }

    /// The greatest length of a query.
    pub const fn longest_query(&self) -> usize {
        self.longest_query
    }

    /// The lengths of all queries, added up.
    pub const fn total_columns(&self) -> u64 {
        self.total_columns
    }

    #[inline]
    pub(crate) fn record(&mut self, columns: usize) {
        self.oracle_calls += 1;
        self.longest_query = self.longest_query.max(columns);
        self.total_columns = self.total_columns.saturating_add(columns as u64);
    }
}

/// The end of a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Report {
    pub(crate) verdict: Verdict,
    pub(crate) stats: Stats,
}

impl Report {
    /// The answer.
    pub const fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// What the oracle was asked.
    pub const fn stats(&self) -> Stats {
        self.stats
    }
}

/// One query and its answer, as a trace callback sees them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Exchange {
    /// The number of the query, from 1.
    pub call: u64,
    /// The column of G and the column of F proposed as its image; `None` in an opening question.
    pub pin: Option<(usize, usize)>,
    /// The length of the query.
    pub columns: usize,
    /// The oracle's bit.
    pub answer: bool,
}

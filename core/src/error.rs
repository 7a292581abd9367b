//! What can go wrong.

use crate::Kind;
use core::fmt;

/// Every failure in equicode's core, adapter and solver. Indices start at 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// No field has this many elements.
    NotPrimePower(u64),
    /// A field beyond the prime powers up to 65,536 and the primes below 2³².
    FieldTooLarge(u64),
    /// The modulus is not a monic irreducible polynomial over the prime field.
    BadModulus,
    /// The two matrices are over different fields.
    FieldsDiffer,
    /// A matrix has no rows or no columns.
    EmptyMatrix,
    /// A row is not as long as the first.
    #[non_exhaustive]
    RaggedRow {
        /// The row.
        row: usize,
        /// The length of the first row.
        expected: usize,
        /// Its own length.
        found: usize,
    },
    /// A list of entries, colours or images does not fit its matrix.
    #[non_exhaustive]
    WrongLength {
        /// The length that fits.
        expected: usize,
        /// The length given.
        found: usize,
    },
    /// An entry is not below the order of the field.
    #[non_exhaustive]
    EntryOutsideField {
        /// The entry's row.
        row: usize,
        /// The entry's column.
        column: usize,
    },
    /// A buffer cannot hold what was asked of it.
    #[non_exhaustive]
    BufferTooSmall {
        /// The capacity that would do.
        needed: usize,
        /// The capacity it has.
        capacity: usize,
    },
    /// A size does not fit this machine's integers.
    SizeOverflow,
    /// The heap cannot hold a job of this size.
    OutOfMemory,
    /// The text names no [`Kind`].
    UnknownKind,
    /// The text names no [`Strategy`](crate::Strategy).
    UnknownStrategy,
    /// An oracle of this kind cannot drive a search of that kind.
    #[non_exhaustive]
    UnsupportedOracle {
        /// The kind searched for.
        search: Kind,
        /// The kind that the oracle decides.
        oracle: Kind,
    },
    /// The certificate does not prove the equivalence.
    InvalidCertificate(Flaw),
    /// No equivalence moves the columns by the given permutation.
    NoLift,
    /// The oracle's answers cannot all be true.
    InconsistentOracle(Inconsistency),
    /// The oracle could not answer.
    OracleFailed,
    /// A limit on work, time or memory was reached. A solve reports it as
    /// [`Verdict::Unknown`](crate::Verdict::Unknown).
    BudgetSpent,
    /// A [`Reduction`](crate::Reduction) was answered with no query open, finished with one open,
    /// or given an oracle of another kind after its first answer.
    OutOfTurn,
}

/// The first thing found wrong with a certificate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Flaw {
    /// The sizes of the matrices and of the certificate's parts do not agree.
    Shape,
    /// The permutation's value at this index is out of range or repeated.
    Permutation(usize),
    /// The scalar at this place is zero, outside the field, or not allowed for the kind.
    Diagonal(usize),
    /// The power of Frobenius is not allowed for the field and the kind.
    Frobenius,
    /// This column of G goes to a column of another colour.
    Colour(usize),
    /// The change of basis has an entry outside the field.
    BasisEntry,
    /// The change of basis is singular or, if it is not square, the ranks differ.
    Singular,
    /// `S · α(G) · P · D` differs from F here.
    #[non_exhaustive]
    Mismatch {
        /// The row of F.
        row: usize,
        /// The column of F.
        column: usize,
    },
}

/// How an oracle gave itself away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Inconsistency {
    /// It called the codes equivalent, yet its answers leave no image for this column.
    NoImage(usize),
    /// Its answers lead to a map that is not an equivalence.
    NoCertificate,
    /// It called the codes equivalent, though their classes of columns differ in size.
    ClassSizes,
}

/// Constructors for the other equicode crates, which cannot name non-exhaustive variants.
#[doc(hidden)]
impl Error {
    pub const fn ragged_row(row: usize, expected: usize, found: usize) -> Self {
        Self::RaggedRow { row, expected, found }
    }

    pub const fn check_length(expected: usize, found: usize) -> Result<(), Self> {
        if expected == found { Ok(()) } else { Err(Self::WrongLength { expected, found }) }
    }
}

impl From<Flaw> for Error {
    fn from(flaw: Flaw) -> Self {
        Self::InvalidCertificate(flaw)
    }
}

impl From<Inconsistency> for Error {
    fn from(inconsistency: Inconsistency) -> Self {
        Self::InconsistentOracle(inconsistency)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotPrimePower(q) => write!(f, "GF({q}) is no field: {q} is not a prime power"),
            Self::FieldTooLarge(q) => write!(
                f,
                "GF({q}) is too large: fields are the prime powers up to 65536 and the primes below 2^32"
            ),
            Self::BadModulus => f.write_str(
                "the modulus is reducible, or is not a monic polynomial over the prime field",
            ),
            Self::FieldsDiffer => f.write_str("the codes are over different fields"),
            Self::EmptyMatrix => f.write_str("a matrix needs at least one row and one column"),
            Self::RaggedRow { row, expected, found } => {
                write!(f, "row {row} has {found} entries, but the first row has {expected}")
            }
            Self::WrongLength { expected, found } => {
                write!(f, "expected {expected} values, found {found}")
            }
            Self::EntryOutsideField { row, column } => {
                write!(f, "the entry in row {row}, column {column} is outside the field")
            }
            Self::BufferTooSmall { needed, capacity } => {
                write!(f, "a buffer is too small: it holds {capacity} and {needed} are needed")
            }
            Self::SizeOverflow => f.write_str("a size does not fit this machine's integers"),
            Self::OutOfMemory => f.write_str("there is not enough memory for a job of this size"),
            Self::UnknownKind => f.write_str("the kinds are permutation, linear and semilinear"),
            Self::UnknownStrategy => f.write_str("the strategies are lean and paper"),
            Self::UnsupportedOracle { search, oracle } => write!(
                f,
                "a {search} search with a {oracle} oracle is not supported over this field: \
                 only linear and semilinear oracles can stand in for each other"
            ),
            Self::InvalidCertificate(flaw) => write!(f, "invalid certificate: {flaw}"),
            Self::NoLift => f.write_str("no equivalence has this permutation"),
            Self::InconsistentOracle(how) => write!(f, "inconsistent oracle: {how}"),
            Self::OracleFailed => f.write_str("the oracle failed to answer"),
            Self::BudgetSpent => f.write_str("the budget of work, time or memory ran out"),
            Self::OutOfTurn => f.write_str("the reduction was used out of turn"),
        }
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Shape => f.write_str("its sizes do not fit the two matrices"),
            Self::Permutation(i) => write!(f, "permutation[{i}] is out of range or repeated"),
            Self::Diagonal(j) => write!(f, "diagonal[{j}] is not a scalar that this kind allows"),
            Self::Frobenius => {
                f.write_str("its power of Frobenius is not one that this kind allows")
            }
            Self::Colour(i) => write!(f, "column {i} goes to a column of another colour"),
            Self::BasisEntry => f.write_str("the change of basis has an entry outside the field"),
            Self::Singular => f.write_str("the change of basis loses rank"),
            Self::Mismatch { row, column } => {
                write!(
                    f,
                    "the image of the first matrix differs from the second in row {row}, column {column}"
                )
            }
        }
    }
}

impl fmt::Display for Inconsistency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoImage(column) => write!(
                f,
                "it called the codes equivalent, yet its answers leave no image for column {column}"
            ),
            Self::NoCertificate => f.write_str("its answers lead to a map that is no equivalence"),
            Self::ClassSizes => {
                f.write_str("it said yes, but the classes of repeated columns differ in size")
            }
        }
    }
}

impl core::error::Error for Error {}
impl core::error::Error for Flaw {}
impl core::error::Error for Inconsistency {}

//! The paper's BuildQuery, as a view: base matrices, and blocks of copies of their columns.

use crate::reduction::Prepared;
use crate::{Element, Field, Kind};
use core::fmt;

/// The points of the cross-ratio summand.
pub(crate) const ANCHORS: usize = 4;
/// Their classes outgrow all others by 1, 2, 3 and 4 columns.
pub(crate) const ANCHOR_EXTRA: usize = 1 + 2 + 3 + 4;

/// A base column on each side, both repeated so often that any equivalence must match them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[doc(hidden)]
pub struct Pin {
    pub columns: [usize; 2],
    pub copies: usize,
}

/// Copies of one base column, appended to a side of a query.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Block {
    /// The base column.
    pub column: usize,
    /// How many copies are appended.
    pub copies: usize,
}

/// A question for the oracle: are the codes on the [`left`](Self::left) and the
/// [`right`](Self::right) equivalent under this [`kind`](Self::kind)?
///
/// Both sides have the same shape, full row rank and no zero column. Each is a base matrix followed
/// by [`Block`]s of copies of its columns, so a long query has a short description.
///
/// ```
/// use equicode_core::{Kind, Matrix, PrimeField, Workspace};
///
/// let g = Matrix::<PrimeField<2>, 2, 3>::new([[1, 0, 1], [0, 1, 1]]);
/// let mut workspace = Workspace::new();
/// let mut reduction = workspace.start(&g, &g, Kind::Linear)?;
/// reduction.answer(true)?;
///
/// // The second question repeats one column on each side.
/// let query = reduction.query().unwrap();
/// let left = query.left();
/// assert!(left.sources().eq([0, 1, 2, 0]));
/// assert!(left.sources().map(|column| left.entry(0, column)).eq([1, 0, 1, 1]));
/// # Ok::<(), equicode_core::Error>(())
/// ```
pub struct Query<'a, F: Field> {
    pub(crate) field: &'a F,
    pub(crate) kind: Kind,
    pub(crate) codes: &'a [Prepared<'a, F::Element>; 2],
    pub(crate) pins: &'a [Pin],
    /// The power of Frobenius applied to the left side.
    pub(crate) twist: u32,
    /// With the cross-ratio summand: the size of the largest class outside it.
    pub(crate) anchor: Option<usize>,
    pub(crate) columns: usize,
    pub(crate) fingerprint: u64,
}

impl<'a, F: Field> Query<'a, F> {
    /// The field of the entries.
    pub fn field(&self) -> &'a F {
        self.field
    }

    /// The kind of equivalence to decide.
    pub fn kind(&self) -> Kind {
        self.kind
    }

    /// The number of rows of each side.
    pub fn rows(&self) -> usize {
        self.codes[0].rows.len() + if self.anchor.is_some() { 2 } else { 0 }
    }

    /// The length of each side, appended columns included.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// The number of columns of each side before the appended ones.
    pub fn base_columns(&self) -> usize {
        self.codes[0].length + self.anchors().len()
    }

    /// The side made from G.
    pub fn left(&self) -> Side<'_, F> {
        Side { query: self, index: 0 }
    }

    /// The side made from F.
    pub fn right(&self) -> Side<'_, F> {
        Side { query: self, index: 1 }
    }

    fn anchors(&self) -> impl ExactSizeIterator<Item = Pin> + use<F> {
        let (first, largest) = (self.codes[0].length, self.anchor);
        (0..largest.map_or(0, |_| ANCHORS)).map(move |point| Pin {
            columns: [first + point; 2],
            copies: largest.unwrap_or(0) + point,
        })
    }

    /// The blocks that single out a class on each side, the newest last. The answer is yes exactly
    /// when an equivalence of the weighted bases matches each such pair of classes.
    #[doc(hidden)]
    pub fn pins(&self) -> impl DoubleEndedIterator<Item = Pin> {
        let anchors = if self.anchor.is_some() { 0..ANCHORS } else { 0..0 };
        anchors.filter_map(|point| self.anchors().nth(point)).chain(self.pins.iter().copied())
    }

    /// A hash of the kind and the weighted bases, by which an oracle can recognise them.
    #[doc(hidden)]
    pub fn fingerprint(&self) -> u64 {
        self.fingerprint
    }

    /// Whether no column of the codes is pinned yet.
    #[doc(hidden)]
    pub fn is_opening(&self) -> bool {
        self.pins.is_empty()
    }
}

impl<F: Field> fmt::Debug for Query<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Query")
            .field("kind", &self.kind)
            .field("rows", &self.rows())
            .field("columns", &self.columns)
            .finish_non_exhaustive()
    }
}

/// One of the two matrices of a [`Query`].
pub struct Side<'a, F: Field> {
    query: &'a Query<'a, F>,
    index: usize,
}

impl<F: Field> Clone for Side<'_, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: Field> Copy for Side<'_, F> {}

impl<F: Field> fmt::Debug for Side<'_, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Side").field("query", self.query).finish_non_exhaustive()
    }
}

impl<'a, F: Field> Side<'a, F> {
    /// An entry of the base matrix; zero outside it.
    #[inline]
    pub fn entry(self, row: usize, base_column: usize) -> F::Element {
        let Query { field, codes, twist, anchor, .. } = self.query;
        let code = &codes[self.index];
        match (row.checked_sub(code.rows.len()), base_column.checked_sub(code.length)) {
            (None, None) => {
                let entry = code.source.get(code.rows[row], code.columns[base_column]);
                if self.index == 0 && *twist != 0 { field.frobenius(entry, *twist) } else { entry }
            }
            // The summand is (1,0), (0,1), (1,1), (1,ω). The root ω of the modulus is written p.
            (Some(0), Some(0 | 2 | 3)) | (Some(1), Some(1 | 2)) if anchor.is_some() => {
                F::Element::ONE
            }
            (Some(1), Some(3)) if anchor.is_some() => F::Element::truncate(field.characteristic()),
            _ => F::Element::ZERO,
        }
    }

    /// What follows the base matrix, in order.
    pub fn blocks(self) -> impl Iterator<Item = Block> + 'a {
        let padding = self.query.codes[self.index].padding();
        let pins = self
            .query
            .pins()
            .map(move |pin| Block { column: pin.columns[self.index], copies: pin.copies });
        padding.map(|(column, copies)| Block { column, copies }).chain(pins)
    }

    /// For each column of the whole side, in order, the base column that it equals.
    pub fn sources(self) -> impl Iterator<Item = usize> + 'a {
        let appended =
            self.blocks().flat_map(|block| core::iter::repeat_n(block.column, block.copies));
        (0..self.query.base_columns()).chain(appended)
    }

    /// The side as columns with their numbers of copies.
    #[doc(hidden)]
    pub fn weighted_columns(
        self,
    ) -> impl Iterator<Item = (impl Fn(usize) -> F::Element + 'a, usize)> + 'a {
        let base = (0..self.query.base_columns()).map(|column| Block { column, copies: 1 });
        base.chain(self.blocks())
            .map(move |block| (move |row| self.entry(row, block.column), block.copies))
    }

    /// The size of a base column's class before any pin.
    #[doc(hidden)]
    pub fn weight(self, base_column: usize) -> u32 {
        self.query.codes[self.index].weights.get(base_column).copied().unwrap_or(1)
    }
}

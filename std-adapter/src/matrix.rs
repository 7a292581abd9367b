//! Matrices of any size.

use crate::memory::zeros;
use crate::{Isometry, Query, RuntimeField, Side};
use equicode_core::raw::{MatrixMut, MatrixView};
use equicode_core::{Error, Field};

/// A generator matrix, with its field and perhaps a colour for each column.
/// Rows may be dependent, and columns zero or repeated.
///
/// ```
/// use equicode_std::{Matrix, RuntimeField};
///
/// let code = Matrix::from_rows(&RuntimeField::new(2)?, &[[1, 1, 0], [0, 1, 1], [1, 0, 1]])?;
/// assert_eq!((code.rank(), code.dual().row(0)), (2, &[1, 1, 1][..]));
/// # Ok::<(), equicode_std::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    field: RuntimeField,
    columns: usize,
    entries: Vec<u32>,
    colours: Option<Vec<u32>>,
}

impl Matrix {
    /// The matrix with these `entries`, row after row.
    ///
    /// # Errors
    /// [`Error::EmptyMatrix`], [`Error::WrongLength`] or [`Error::EntryOutsideField`].
    pub fn new(
        field: &RuntimeField,
        rows: usize,
        columns: usize,
        entries: Vec<u32>,
    ) -> Result<Self, Error> {
        if rows == 0 || columns == 0 {
            return Err(Error::EmptyMatrix);
        }
        Error::check_length(rows.checked_mul(columns).ok_or(Error::SizeOverflow)?, entries.len())?;
        let matrix = Self::from_valid(field, columns, entries);
        matrix.view().check_entries(field)?;
        Ok(matrix)
    }

    pub(crate) fn from_valid(field: &RuntimeField, columns: usize, entries: Vec<u32>) -> Self {
        Self { field: field.clone(), columns, entries, colours: None }
    }

    /// The matrix with these rows.
    ///
    /// # Errors
    /// [`Error::EmptyMatrix`], [`Error::RaggedRow`] or [`Error::EntryOutsideField`].
    pub fn from_rows(field: &RuntimeField, rows: &[impl AsRef<[u32]>]) -> Result<Self, Error> {
        let (columns, entries) = flatten(rows)?;
        Self::new(field, rows.len(), columns, entries)
    }

    /// The left and the right side of a query, with the appended columns written out.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`]: the paper's queries grow with the cube of the length.
    pub fn from_query(query: &Query<'_>) -> Result<[Self; 2], Error> {
        let write = |side: Side<'_>| {
            let mut entries = zeros(query.rows().saturating_mul(query.columns()))?;
            for (row, entries) in entries.chunks_exact_mut(query.columns()).enumerate() {
                for (entry, source) in entries.iter_mut().zip(side.sources()) {
                    *entry = side.entry(row, source);
                }
            }
            Ok::<_, Error>(Self::from_valid(query.field(), query.columns(), entries))
        };
        Ok([write(query.left())?, write(query.right())?])
    }

    /// Gives each column a colour, which an equivalence must keep. Otherwise all have colour 0.
    ///
    /// # Errors
    /// [`Error::WrongLength`] unless there is one colour for each column.
    pub fn with_colours(mut self, colours: Vec<u32>) -> Result<Self, Error> {
        Error::check_length(self.columns, colours.len())?;
        self.colours = Some(colours);
        Ok(self)
    }

    /// The field.
    pub fn field(&self) -> &RuntimeField {
        &self.field
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.entries.len() / self.columns
    }

    /// The number of columns: the length of the code.
    pub fn columns(&self) -> usize {
        self.columns
    }

    /// One row; empty beyond the last.
    pub fn row(&self, row: usize) -> &[u32] {
        self.entries.chunks_exact(self.columns).nth(row).unwrap_or_default()
    }

    /// All entries, row after row.
    pub fn entries(&self) -> &[u32] {
        &self.entries
    }

    /// The colours, if any were given.
    pub fn colours(&self) -> Option<&[u32]> {
        self.colours.as_deref()
    }

    /// The dimension of the code.
    pub fn rank(&self) -> usize {
        self.echelon_form().1.len()
    }

    /// A generator matrix of the dual code, with the same colours; one zero row if the dual is zero.
    #[must_use]
    pub fn dual(&self) -> Self {
        let (form, pivots) = self.echelon_form();
        let mut entries = vec![0; (self.columns - pivots.len()).max(1) * self.columns];
        write_dual(
            &self.field,
            MatrixView::new(&form, self.rows(), self.columns),
            &pivots,
            &mut entries,
        );
        self.with_entries(entries)
    }

    /// `α(G) · P · D`. Colours move with their columns.
    ///
    /// # Errors
    /// [`Error::InvalidCertificate`] if the isometry is none for this length and field.
    pub fn moved(&self, isometry: &Isometry) -> Result<Self, Error> {
        isometry.check(&self.field, self.columns)?;
        Ok(self.moved_unchecked(isometry))
    }

    pub(crate) fn moved_unchecked(&self, isometry: &Isometry) -> Self {
        let mut moved = self.clone();
        for (target, row) in moved
            .entries
            .chunks_exact_mut(self.columns)
            .zip(self.entries.chunks_exact(self.columns))
        {
            for (&entry, &place) in row.iter().zip(isometry.permutation()) {
                target[place] = self.field.mul(
                    self.field.frobenius(entry, isometry.frobenius()),
                    isometry.diagonal()[place],
                );
            }
        }
        if let (Some(target), Some(colours)) = (&mut moved.colours, &self.colours) {
            colours
                .iter()
                .zip(isometry.permutation())
                .for_each(|(&colour, &place)| target[place] = colour);
        }
        moved
    }

    pub(crate) fn with_entries(&self, entries: Vec<u32>) -> Self {
        Self {
            colours: self.colours.clone(),
            ..Self::from_valid(&self.field, self.columns, entries)
        }
    }

    fn echelon_form(&self) -> (Vec<u32>, Vec<usize>) {
        let (mut form, mut pivots) = (self.entries.clone(), Vec::new());
        let mut matrix = MatrixMut::new(&mut form, self.rows(), self.columns);
        self.field.row_reduce(&mut matrix, 0..self.columns, |_, column, _| pivots.push(column));
        (form, pivots)
    }

    #[doc(hidden)]
    pub fn view(&self) -> MatrixView<'_, u32> {
        MatrixView::new(&self.entries, self.rows(), self.columns)
            .with_colours(self.colours().unwrap_or_default())
    }

    /// The field of both matrices.
    #[doc(hidden)]
    pub fn common_field(&self, other: &Self) -> Result<&RuntimeField, Error> {
        if self.field == other.field { Ok(&self.field) } else { Err(Error::FieldsDiffer) }
    }
}

/// The length of the rows, and their entries one after another.
pub(crate) fn flatten(rows: &[impl AsRef<[u32]>]) -> Result<(usize, Vec<u32>), Error> {
    let columns = rows.first().map_or(0, |row| row.as_ref().len());
    let mut entries = Vec::new();
    for (index, row) in rows.iter().map(AsRef::as_ref).enumerate() {
        if row.len() != columns {
            return Err(Error::ragged_row(index, columns, row.len()));
        }
        entries.extend_from_slice(row);
    }
    Ok((columns, entries))
}

/// Writes into `dual`, which starts as zeros, one row for each column of `systematic` that is no pivot.
pub fn write_dual(
    field: &RuntimeField,
    systematic: MatrixView<'_, u32>,
    pivots: &[usize],
    dual: &mut [u32],
) {
    let mut is_pivot = vec![false; systematic.columns()];
    pivots.iter().for_each(|&pivot| is_pivot[pivot] = true);
    let free = (0..systematic.columns()).filter(|&column| !is_pivot[column]);
    for (target, column) in dual.chunks_exact_mut(systematic.columns()).zip(free) {
        target[column] = 1;
        for (row, &pivot) in pivots.iter().enumerate() {
            target[pivot] = field.neg(systematic.get(row, column));
        }
    }
}

//! Writing codes.

mod gap;
mod magma;
mod matrix_market;
mod native;
mod powers;
mod sage;
pub(crate) mod script;

use crate::json::object::Object;
use crate::{Language, Target};
use equicode_std::Matrix;
pub(crate) use powers::Powers;
use script::Script;
use std::io::{self, Write};

/// Writes codes one after another, in a form that a [`Reader`](crate::Reader) reads back.
///
/// ```
/// use equicode_formats::{Target, Writer};
/// use equicode_std::{Matrix, RuntimeField};
///
/// let code = Matrix::from_rows(&RuntimeField::new(4)?, &[[1, 2, 3]])?;
/// let mut text = Vec::new();
/// Writer::new(&mut text, Target::Magma).write(&code)?;
/// assert_eq!(text, b"K<w> := GF(4);\nG := Matrix(K, [\n  [1, w, w^2]\n]);\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Writer<W> {
    out: W,
    target: Target,
    written: u64,
    powers: Option<Powers>,
}

impl<W: Write> Writer<W> {
    /// A writer that has written nothing yet.
    pub fn new(out: W, target: Target) -> Self {
        Self { out, target, written: 0, powers: None }
    }

    /// Writes a generator matrix, without its colours. Sage, GAP and Magma get the names `G`, `G2`,
    /// `G3` and so on.
    ///
    /// # Errors
    /// Those of the output.
    pub fn write(&mut self, matrix: &Matrix) -> io::Result<()> {
        self.written += 1;
        let out = &mut self.out;
        let language = match self.target {
            Target::Native => return native::write(out, matrix),
            Target::Json => {
                let mut object = Object::document(out)?;
                return object.field(matrix.field())?.matrix("matrix", matrix)?.end_line();
            }
            Target::MatrixMarket => {
                let powers = Powers::cached(&mut self.powers, matrix.field());
                return matrix_market::write(out, powers, matrix);
            }
            Target::Sage => Language::Sage,
            Target::Gap => Language::Gap,
            Target::Magma => Language::Magma,
        };
        let name = if self.written == 1 { "G".into() } else { format!("G{}", self.written) };
        let mut script =
            Script::new(out, language, Powers::cached(&mut self.powers, matrix.field()));
        script.field()?;
        script.matrix(&name, rows(matrix))
    }

    /// The output, which has not been flushed.
    pub fn into_inner(self) -> W {
        self.out
    }
}

pub(crate) fn rows(matrix: &Matrix) -> impl Iterator<Item = &[u32]> {
    matrix.entries().chunks_exact(matrix.columns())
}

//! MatrixMarket with QDistRnd's `Field:` line.

use super::Powers;
use crate::text::polynomial::spell;
use equicode_std::{Field, Matrix};
use std::io::{self, Write};

pub(super) fn write(out: &mut impl Write, powers: &Powers, matrix: &Matrix) -> io::Result<()> {
    let field = powers.conway();
    write!(out, "%%MatrixMarket matrix coordinate integer general\n% Field: {field}")?;
    if field.degree() > 1 {
        write!(out, " PrimitiveP(x): {}", spell(field.modulus()))?;
    }
    let count = matrix.entries().iter().filter(|&&entry| entry != 0).count();
    writeln!(out, "\n{} {} {count}", matrix.rows(), matrix.columns())?;
    for (row, entries) in (1..).zip(super::rows(matrix)) {
        for (column, &entry) in (1..).zip(entries).filter(|&(_, &entry)| entry != 0) {
            writeln!(out, "{row} {column} {}", powers.exponent(entry).unwrap_or(entry))?;
        }
    }
    Ok(())
}

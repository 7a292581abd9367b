//! The native format.

use equicode_std::Matrix;
use std::io::{self, Write};

pub(super) fn write(out: &mut impl Write, matrix: &Matrix) -> io::Result<()> {
    let field = matrix.field();
    writeln!(out, "{field}")?;
    let (mut line, mut digits) = (Vec::with_capacity(2 * matrix.columns()), itoa::Buffer::new());
    for row in super::rows(matrix) {
        line.clear();
        for &entry in row {
            match field.to_conway(entry) {
                digit @ 0..10 => line.push(b'0' + digit as u8),
                number => line.extend_from_slice(digits.format(number).as_bytes()),
            }
            line.push(b' ');
        }
        line.pop();
        line.push(b'\n');
        out.write_all(&line)?;
    }
    Ok(())
}

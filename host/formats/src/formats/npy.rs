//! NumPy's `.npy`: a matrix, a row, or a stack of matrices.
//!
//! The crates for this format build assembly code through their parser of Python literals, and
//! allocate what a header claims. The shared tokenizer does for the header.

use crate::Format;
use crate::error::{Parsed, Remark, quoted, refuse};
use crate::field::Alphabet;
use crate::limits;
use crate::read::{Context, Previous};
use crate::text::{Class, Lines, Tokens};
use std::io::{ErrorKind, Read};

const MAGIC: &[u8] = b"\x93NUMPY";
const LONGEST_HEADER: usize = 1 << 16;
/// Entries that are read at a time.
const CHUNK: usize = 1 << 12;

#[derive(Clone, Copy)]
enum Number {
    Unsigned,
    Signed,
    Float,
}

struct Header {
    number: Number,
    width: usize,
    is_big_endian: bool,
    is_by_columns: bool,
    shape: Vec<u64>,
}

pub(super) fn read(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    if context.stack.is_none() {
        if !lines.preview()?.starts_with(MAGIC) {
            if context.has_read_any() && !lines.preview()?.is_empty() {
                refuse!(0, "more bytes follow than the .npy header says");
            }
            return Ok(false);
        }
        if let Some(format) = context.format.filter(|&format| format != Format::Npy) {
            refuse!(0, "the file is in the format npy, not {format}");
        }
        context.stack = Some(Stack::new(Header::read(lines)?)?);
    }
    let Some(mut stack) = context.stack.take() else { return Ok(false) };
    stack.read_next(lines, context)?;
    context.stack = Some(stack).filter(|stack| stack.left > 0);
    Ok(true)
}

/// An array whose matrices are read one at a time.
pub(crate) struct Stack {
    header: Header,
    shape: (usize, usize),
    left: u64,
}

impl Stack {
    fn new(header: Header) -> Parsed<Self> {
        let (left, rows, columns) = match header.shape[..] {
            [columns] => (1, 1, columns),
            [rows, columns] => (1, rows, columns),
            [0, _, _] => refuse!(0, "the array is empty"),
            [_, _, _] if header.is_by_columns => {
                refuse!(0, "a stack of matrices must be in C order; use numpy.ascontiguousarray")
            }
            [count, rows, columns] => (count, rows, columns),
            _ => refuse!(0, "the array must have one, two or three axes"),
        };
        Ok(Self { header, shape: limits::check_shape(0, rows, columns)?, left })
    }

    fn read_next(&mut self, source: &mut Lines<'_>, context: &mut Context) -> Parsed<()> {
        let ((rows, columns), width) = (self.shape, self.header.width);
        let mut grid = context.grid(0, None)?;
        let (mut elements, mut chunk) = (Vec::new(), vec![0; CHUNK.min(rows * columns) * width]);
        while elements.len() < rows * columns {
            let count = CHUNK.min(rows * columns - elements.len());
            read_exact(source, &mut chunk[..count * width])?;
            limits::check_memory(0, elements.try_reserve(count))?;
            for bytes in chunk[..count * width].chunks_exact(width) {
                elements.push(self.header.element(bytes, &grid.alphabet)?);
            }
        }
        if self.header.is_by_columns {
            let by_columns = std::mem::replace(&mut elements, limits::zeros(0, rows * columns)?);
            for (row, target) in elements.chunks_exact_mut(columns).enumerate() {
                let source = by_columns[row..].iter().step_by(rows);
                target.iter_mut().zip(source).for_each(|(target, &element)| *target = element);
            }
        }
        self.left -= 1;
        grid.fill(self.shape, elements)?;
        context.finish(grid, Previous::Closed)
    }
}

impl Header {
    fn read(source: &mut Lines<'_>) -> Parsed<Self> {
        let (mut start, mut length) = ([0; 8], [0; 4]);
        read_exact(source, &mut start)?;
        match start[6] {
            1 => read_exact(source, &mut length[..2])?,
            2 | 3 => read_exact(source, &mut length)?,
            version => refuse!(0, "version {version} of .npy is not read"),
        }
        let length = u32::from_le_bytes(length) as usize;
        if length > LONGEST_HEADER {
            refuse!(0, "the .npy header is over the limit of {LONGEST_HEADER} bytes");
        }
        let mut text = vec![0; length];
        read_exact(source, &mut text)?;
        Self::parse(Tokens::new(&String::from_utf8_lossy(&text), 0))
            .map_err(|cause| Remark::new(0, format_args!("in the .npy header: {}", cause.text)))
    }

    /// `{'descr': '<i8', 'fortran_order': False, 'shape': (4, 9), }`
    fn parse(mut tokens: Tokens<'_>) -> Parsed<Self> {
        let (mut descr, mut is_by_columns, mut shape) = (None, None, None);
        tokens.expect(b'{')?;
        while !tokens.eat(b'}') {
            let key = tokens.take();
            tokens.expect(b':')?;
            let value = tokens.take();
            match (key.text, value.text) {
                ("descr", text) if value.class == Class::Quoted => descr = Some(text),
                ("fortran_order", text @ ("True" | "False")) => {
                    is_by_columns = Some(text == "True")
                }
                ("shape", "(") => {
                    let axes = shape.insert(Vec::new());
                    while !tokens.eat(b')') {
                        axes.push(tokens.expect_integer("a size")?);
                        tokens.eat_words("L");
                        tokens.eat(b',');
                    }
                }
                _ => return Err(value.unexpected("a plain type, an order or a shape")),
            }
            tokens.eat(b',');
        }
        let (Some(descr), Some(is_by_columns), Some(shape)) = (descr, is_by_columns, shape) else {
            refuse!(0, "`descr`, `fortran_order` or `shape` is missing");
        };
        let (number, width) = match descr.strip_prefix(['<', '>', '|']).map(str::as_bytes) {
            Some(b"b1") => (Number::Unsigned, b'1'),
            Some(&[b'u', width @ (b'1' | b'2' | b'4' | b'8')]) => (Number::Unsigned, width),
            Some(&[b'i', width @ (b'1' | b'2' | b'4' | b'8')]) => (Number::Signed, width),
            Some(&[b'f', width @ (b'4' | b'8')]) => (Number::Float, width),
            _ => refuse!(0, "the type {} is not read; save the array as integers", quoted(descr)),
        };
        let (width, is_big_endian) = (usize::from(width - b'0'), descr.starts_with('>'));
        Ok(Self { number, width, is_big_endian, is_by_columns, shape })
    }

    fn element(&self, bytes: &[u8], alphabet: &Alphabet) -> Parsed<u32> {
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = match self.is_big_endian {
            true => bytes.iter().fold(0, append),
            false => bytes.iter().rfold(0, append),
        };
        let unused = 64 - 8 * self.width;
        match self.number {
            Number::Unsigned => alphabet.integer(0, false, bits),
            Number::Signed => {
                let value = (bits << unused).cast_signed() >> unused;
                alphabet.integer(0, value < 0, value.unsigned_abs())
            }
            Number::Float => {
                let value = match self.width {
                    4 => f32::from_bits(bits as u32).into(),
                    _ => f64::from_bits(bits),
                };
                if value.fract() != 0.0 {
                    refuse!(0, "the entry {value} is not an integer");
                }
                alphabet.integer(0, value < 0.0, value.abs() as u64)
            }
        }
    }
}

fn read_exact(source: &mut Lines<'_>, target: &mut [u8]) -> Parsed<()> {
    source.read_exact(target).map_err(|cause| match cause.kind() {
        ErrorKind::UnexpectedEof => Remark::new(0, "the .npy file ends early; is it cut short?"),
        _ => Remark::new(0, cause),
    })
}

//! MatrixMarket, with the `% Field: GF(q) PrimitiveP(x): ...` line of QDistRnd.

use crate::error::{Parsed, quoted, refuse};
use crate::field::{Alphabet, Statement};
use crate::limits;
use crate::read::{Context, Previous};
use crate::text::{Line, Lines, Tokens, split_once, strip_prefix};
use equicode_std::Field;

const BANNER: &str = "%%MatrixMarket";
/// Marks a place that an entry has set to zero, so that a second entry there is noticed.
const SET_TO_ZERO: u32 = u32::MAX;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Symmetry {
    General,
    Symmetric,
    Skew,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Values {
    /// Each listed entry is 1.
    Pattern,
    Integers,
    /// Powers of the root of the modulus; -1 is zero.
    Exponents,
}

struct Banner {
    is_sparse: bool,
    values: Values,
    symmetry: Symmetry,
}

pub(super) fn read(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let start = lines.line().number;
    let Some(mut banner) = Banner::read(lines.line())? else { return Ok(false) };
    lines.advance();
    let (field, has_exponents) = read_comments(lines)?;
    if !lines.load()? {
        refuse!(start, "no line with the sizes follows");
    }
    let (header, mut tokens) = (lines.line().number, lines.line().tokens(lines.line().text));
    let rows = tokens.expect_integer("the number of rows")?;
    let shape = limits::check_shape(header, rows, tokens.expect_integer("the number of columns")?)?;
    let (rows, columns) = shape;
    let count = match banner.symmetry {
        Symmetry::Symmetric | Symmetry::Skew if rows != columns => {
            refuse!(header, "a symmetric matrix must be square");
        }
        _ if banner.is_sparse => tokens.expect_integer("the number of entries")?,
        Symmetry::General => (rows * columns) as u64,
        Symmetry::Symmetric => (rows * (rows + 1) / 2) as u64,
        Symmetry::Skew => (rows * (rows - 1) / 2) as u64,
    };
    tokens.expect_end()?;
    if count > (rows * columns) as u64 {
        refuse!(header, "the header says {count} entries, more than {rows} x {columns}");
    }
    lines.advance();

    let mut grid = context.grid(start, field.as_ref())?;
    if grid.alphabet.field().degree() > 1 && banner.values == Values::Integers {
        if has_exponents {
            banner.values = Values::Exponents;
        } else if field.is_none() {
            context.notice(start, "with no `Field:` line, entries are integers and not exponents");
        }
    }
    let elements = banner.read_entries(lines, &grid.alphabet, (header, shape, count))?;
    grid.fill(shape, elements)?;
    context.finish(grid, Previous::Closed).map(|()| true)
}

/// The field, and whether the entries of an extension are exponents.
fn read_comments(lines: &mut Lines<'_>) -> Parsed<(Option<Statement>, bool)> {
    let (mut field, mut has_exponents) = (None, false);
    while lines.load_nonblank()? && lines.line().text.trim_ascii_start().starts_with('%') {
        let line = lines.line();
        let text = line.text.trim_start_matches(['%', ' ', '\t']);
        if let Some(text) = strip_prefix(text, "Field:") {
            let mut tokens = line.tokens(text);
            let Some(mut statement) = Statement::read_ring(&mut tokens)? else {
                return Err(tokens.peek().unexpected("a field such as GF(4)"));
            };
            statement.read_modulus(&mut tokens)?;
            let spelling = split_once(text, "Format:").map(|(_, rest)| *line.tokens(rest).peek());
            has_exponents = match spelling {
                Some(name) if name.is_word("VectorInt") => false,
                Some(name) if name.is_word("AdditiveInt") => {
                    // A named generator makes integers multiples of 1.
                    statement.generator = Some("x".into());
                    false
                }
                Some(name) if !name.is_word("PowerInt") => {
                    return Err(name.unexpected("PowerInt, VectorInt or AdditiveInt"));
                }
                _ => true,
            };
            if field.replace(statement).is_some() {
                refuse!(line.number, "the field is stated twice");
            }
        }
        lines.advance();
    }
    Ok((field, has_exponents))
}

impl Banner {
    fn read(line: Line<'_>) -> Parsed<Option<Self>> {
        let Some(text) = strip_prefix(line.text.trim_ascii(), BANNER) else { return Ok(None) };
        let text = text.to_ascii_lowercase();
        let words: Vec<&str> = text.split_ascii_whitespace().take(5).collect();
        let ["matrix", layout @ ("coordinate" | "array"), values, symmetry] = words[..] else {
            refuse!(
                line.number,
                "expected `{BANNER} matrix coordinate integer general` or the like"
            );
        };
        let values = match values {
            "integer" | "unsigned-integer" | "real" | "double" => Values::Integers,
            "pattern" if layout == "coordinate" => Values::Pattern,
            "complex" => refuse!(
                line.number,
                "complex entries hold the two halves of a quantum code, and are not read; \
                 save it as an integer matrix with 2n columns"
            ),
            other => refuse!(line.number, "entries of type {} are not read", quoted(other)),
        };
        let symmetry = match symmetry {
            "general" => Symmetry::General,
            "symmetric" => Symmetry::Symmetric,
            "skew-symmetric" => Symmetry::Skew,
            other => refuse!(line.number, "the symmetry {} is not read", quoted(other)),
        };
        Ok(Some(Self { is_sparse: layout == "coordinate", values, symmetry }))
    }

    /// The matrix is allocated only once all entries that the header promises have been seen.
    fn read_entries(
        &self,
        lines: &mut Lines<'_>,
        alphabet: &Alphabet,
        (header, (rows, columns), count): (usize, (usize, usize), u64),
    ) -> Parsed<Vec<u32>> {
        let first_row = |column| match self.symmetry {
            Symmetry::General => 0,
            Symmetry::Symmetric => column,
            Symmetry::Skew => column + 1,
        };
        let mut dense = (0..columns).flat_map(|j| (first_row(j)..rows).map(move |i| (i, j)));
        let mut listed: Vec<[u32; 3]> = Vec::new();
        while lines.load_nonblank()? {
            let line = lines.line();
            let (text, is_full) = (line.text.trim_ascii_start(), listed.len() as u64 == count);
            if strip_prefix(text, BANNER).is_some() {
                break;
            }
            if !text.starts_with('%') {
                if is_full {
                    refuse!(header, "the header says {count} entries, but more lines follow");
                }
                let mut tokens = line.tokens(text);
                let (row, column) = match self.is_sparse {
                    true => {
                        (index(&mut tokens, "row", rows)?, index(&mut tokens, "column", columns)?)
                    }
                    false => dense.next().unwrap_or_default(),
                };
                let element = self.element(&mut tokens, alphabet)?;
                tokens.expect_end()?;
                limits::check_memory(line.number, listed.try_reserve(1))?;
                listed.push([row as u32, column as u32, element]);
            }
            lines.advance();
        }
        if listed.len() as u64 != count {
            refuse!(header, "the header says {count} entries, but {} follow", listed.len());
        }

        let mut elements = limits::zeros(header, rows * columns)?;
        let places = listed.iter().flat_map(|&[row, column, element]| {
            let (row, column) = (row as usize, column as usize);
            let mirror = match self.symmetry {
                Symmetry::Symmetric if row != column => Some((column, row, element)),
                Symmetry::Skew => Some((column, row, alphabet.field().neg(element))),
                _ => None,
            };
            std::iter::once((row, column, element)).chain(mirror)
        });
        for (row, column, element) in places.clone() {
            let marked = if element == 0 { SET_TO_ZERO } else { element };
            if std::mem::replace(&mut elements[row * columns + column], marked) != 0 {
                refuse!(header, "row {}, column {} is listed twice", row + 1, column + 1);
            }
        }
        places.filter(|place| place.2 == 0).for_each(|(i, j, _)| elements[i * columns + j] = 0);
        Ok(elements)
    }

    fn element(&self, tokens: &mut Tokens<'_>, alphabet: &Alphabet) -> Parsed<u32> {
        if self.values == Values::Pattern {
            return Ok(1);
        }
        let (line, is_negative) = (tokens.line(), tokens.eat(b'-'));
        match (self.values, is_negative, tokens.expect_integer("an integer")?) {
            (Values::Exponents, true, 1) => Ok(0),
            (Values::Exponents, false, exponent) if exponent < alphabet.field().order().into() => {
                Ok(alphabet.root_power(exponent))
            }
            (Values::Exponents, ..) => {
                let field = alphabet.field();
                refuse!(line, "entries of {field} are exponents below its order, or -1 for zero")
            }
            (_, _, value) => alphabet.integer(line, is_negative, value),
        }
    }
}

fn index(tokens: &mut Tokens<'_>, what: &str, bound: usize) -> Parsed<usize> {
    let line = tokens.line();
    match tokens.expect_integer("an index")? {
        index if (1..=bound as u64).contains(&index) => Ok(index as usize - 1),
        index => refuse!(line, "{what} {index} is outside the header's range, 1 to {bound}"),
    }
}

//! MacKay's alist: a binary parity-check matrix, listed by columns and then by rows.

use crate::Format;
use crate::error::{Parsed, refuse};
use crate::field::Statement;
use crate::limits;
use crate::read::{Context, Previous};
use crate::text::Lines;

pub(super) fn read(lines: &mut Lines<'_>, context: &mut Context) -> Parsed<bool> {
    let is_forced = context.format == Some(Format::Alist);
    let is_pair = count_integers(lines.line().text.as_bytes()) == Some(2);
    if !is_pair || !is_forced && (context.is_announced() || !goes_on_as_alist(lines)?) {
        return Ok(false);
    }
    let header = lines.line().number;
    let sizes = read_numbers(lines, header, 2)?;
    let shape = limits::check_shape(header, sizes[1].into(), sizes[0].into())?;
    let (rows, columns) = shape;
    let mut grid = context.grid(header, Some(&Statement::new(header, 2)))?;
    grid.is_parity_check = true;

    let greatest = read_counts(lines, header, 2, "greatest weights")?;
    let column_weights = read_counts(lines, header, columns, "column weights")?;
    let row_weights = read_counts(lines, header, rows, "row weights")?;
    if [&column_weights, &row_weights]
        .iter()
        .zip(greatest)
        .any(|(all, it)| all.iter().any(|&w| w > it))
    {
        refuse!(header + 1, "a weight is above the greatest weight that this line states");
    }
    let mut by_column = read_lists(lines, header, &column_weights, rows)?;
    let by_row = read_lists(lines, header, &row_weights, columns)?;
    by_column.iter_mut().for_each(|place| place.reverse());
    by_column.sort_unstable();
    if by_column != by_row {
        refuse!(header, "the lists by column and the lists by row give different matrices");
    }

    let mut elements = limits::zeros(header, rows * columns)?;
    by_row.iter().for_each(|&[row, column]| elements[row as usize * columns + column as usize] = 1);
    grid.fill(shape, elements)?;
    context.finish(grid, Previous::Closed).map(|()| true)
}

/// How many integers a line holds, up to three, if it holds nothing else so far.
fn count_integers(line: &[u8]) -> Option<usize> {
    let mut cells = line.split(u8::is_ascii_whitespace).filter(|cell| !cell.is_empty()).take(3);
    cells.try_fold(0, |count, cell| cell.iter().all(u8::is_ascii_digit).then_some(count + 1))
}

/// A second pair and then a longer line: no matrix starts so.
fn goes_on_as_alist(lines: &mut Lines<'_>) -> Parsed<bool> {
    let ahead = lines.preview()?.split(|byte| matches!(byte, b'\n' | b'\r'));
    let mut counts = ahead.map(count_integers).filter(|&count| count != Some(0));
    Ok(counts.next() == Some(Some(2)) && counts.next() == Some(Some(3)))
}

/// The numbers on the next line that is not blank; past `most`, only one more.
fn read_numbers(lines: &mut Lines<'_>, header: usize, most: usize) -> Parsed<Vec<u32>> {
    if !lines.load_nonblank()? {
        refuse!(header, "the alist ends before all that this header promises");
    }
    let (mut tokens, mut numbers) = (lines.line().tokens(lines.line().text), Vec::new());
    while !tokens.is_done() && numbers.len() <= most {
        numbers.push(tokens.expect_integer("an integer")?.try_into().unwrap_or(u32::MAX));
    }
    lines.advance();
    Ok(numbers)
}

fn read_counts(lines: &mut Lines<'_>, header: usize, count: usize, what: &str) -> Parsed<Vec<u32>> {
    let numbers = read_numbers(lines, header, count)?;
    if numbers.len() != count {
        let line = lines.line().number;
        refuse!(header, "this alist header calls for {count} {what} on line {line}");
    }
    Ok(numbers)
}

/// The sorted pairs (list, index). Lists may be padded with zeros.
fn read_lists(
    lines: &mut Lines<'_>,
    header: usize,
    weights: &[u32],
    bound: usize,
) -> Parsed<Vec<[u32; 2]>> {
    let mut places = Vec::new();
    for (list, &weight) in (0..).zip(weights) {
        if weight == 0 {
            // An empty list is a line of zeros or, without padding, a blank one.
            let is_padding = |text: &str| text.bytes().all(|byte| b"0 \t".contains(&byte));
            if lines.load_nonblank()? && is_padding(lines.line().text) {
                lines.advance();
            }
            continue;
        }
        let mut indices = read_numbers(lines, header, limits::LENGTH)?;
        let line = lines.line().number;
        indices.retain(|&index| index != 0);
        indices.sort_unstable();
        indices.dedup();
        if indices.len() != weight as usize {
            refuse!(
                line,
                "the list has {} different indices, but its weight is {weight}",
                indices.len()
            );
        }
        if let Some(index) = indices.last().filter(|&&index| index as usize > bound) {
            refuse!(line, "the index {index} is outside the header's range, 1 to {bound}");
        }
        limits::check_memory(line, places.try_reserve(indices.len()))?;
        places.extend(indices.iter().map(|index| [list, index - 1]));
    }
    Ok(places)
}

//! `scramble`.

use super::convert::print_codes;
use crate::arguments::Scramble;
use crate::job::Job;
use crate::outcome::{Answer, Failure};
use equicode_std::{Error, Isometry, Matrix};

pub(super) fn run(arguments: &Scramble, job: &Job) -> Result<Answer, Failure> {
    let mut codes = job.input.stream(std::slice::from_ref(&arguments.file));
    let copies = codes.by_ref().zip(0..).map(|(code, index)| {
        let copy = code.scrambled(job.kind(), arguments.seed.wrapping_add(index));
        Ok(with_colours_in_place(copy, &code)?)
    });
    print_codes(copies, arguments.output.to, job)?;
    codes.finish().map(|()| Answer::streamed())
}

/// Moves each column of `copy` to a place where `code` has its colour, so that one list of colours
/// serves both.
fn with_colours_in_place(copy: Matrix, code: &Matrix) -> Result<Matrix, Error> {
    let (Some(moved), Some(original)) = (copy.colours(), code.colours()) else { return Ok(copy) };
    let by_colour = |colours: &[u32]| {
        let mut columns: Vec<usize> = (0..colours.len()).collect();
        columns.sort_by_key(|&column| colours[column]);
        columns
    };
    let mut permutation = vec![0; code.columns()];
    for (column, place) in by_colour(moved).into_iter().zip(by_colour(original)) {
        permutation[column] = place;
    }
    copy.moved(&Isometry::new(permutation, vec![1; code.columns()], 0))
}

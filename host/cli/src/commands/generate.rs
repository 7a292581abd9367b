//! `generate`.

use super::convert::print_codes;
use crate::arguments::Generate;
use crate::job::Job;
use crate::outcome::{Answer, Failure};
use equicode_formats::raw::{MOST_COLUMNS, MOST_ENTRIES};
use equicode_std::{Matrix, RuntimeField};

pub(super) fn run(arguments: &Generate, job: &Job) -> Result<Answer, Failure> {
    let order = job.flags.field.ok_or_else(|| Failure::new("generate needs --field"))?;
    let field = RuntimeField::new(order)?;
    let (length, dimension) = (arguments.length as usize, arguments.dimension as usize);
    if dimension > length {
        return Err(Failure::new(format!("no code of length {length} has dimension {dimension}")));
    }
    let most_rows =
        if job.flags.parity_check { dimension.max(length - dimension) } else { dimension };
    // What can be read back; it also keeps a slip of the finger from filling the memory.
    if length > MOST_COLUMNS || most_rows.saturating_mul(length) > MOST_ENTRIES {
        return Err(Failure::new(format!(
            "the code is too large: a matrix has at most {MOST_COLUMNS} columns and \
             {MOST_ENTRIES} entries"
        )));
    }

    job.input.colours.check_all_used(arguments.count.max(1))?;
    job.supervisor.progress.enter("generating");
    let codes = (0..arguments.count).map(|index| {
        let seed = arguments.seed.wrapping_add(index as u64);
        let code = Matrix::random(&field, dimension, length, seed)?;
        let code = job.input.colours.paint(code, index).map_err(Failure::new)?;
        Ok(if job.flags.parity_check { code.dual() } else { code })
    });
    print_codes(codes, arguments.output.to, job).map(|()| Answer::streamed())
}

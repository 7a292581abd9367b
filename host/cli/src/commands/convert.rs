//! `convert`, and the printing of codes.

use crate::arguments::Convert;
use crate::job::Job;
use crate::outcome::{Answer, Failure};
use equicode_formats::{Target, Writer};
use equicode_std::Matrix;
use std::cell::RefCell;
use std::io::{self, Write};

pub(super) fn run(arguments: &Convert, job: &Job) -> Result<Answer, Failure> {
    let mut codes = job.input.stream(std::slice::from_ref(&arguments.file));
    print_codes(codes.by_ref().map(Ok), arguments.output.to, job)?;
    codes.finish().map(|()| Answer::streamed())
}

/// Prints each code whole: one that a limit had cut short would look like a smaller code.
pub(super) fn print_codes(
    codes: impl Iterator<Item = Result<Matrix, Failure>>,
    target: Option<Target>,
    job: &Job,
) -> Result<(), Failure> {
    let target = target.unwrap_or(if job.flags.json { Target::Json } else { Target::Native });
    let text = RefCell::new(Vec::new());
    let mut writer = Writer::new(Shared(&text), target);
    for code in codes {
        writer.write(&code?)?;
        job.supervisor.print(&text.borrow());
        text.borrow_mut().clear();
    }
    Ok(())
}

/// A buffer that can be emptied while a [`Writer`] holds it.
struct Shared<'a>(&'a RefCell<Vec<u8>>);

impl Write for Shared<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

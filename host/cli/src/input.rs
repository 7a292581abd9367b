//! Codes from files and from standard input, with their colours.

use crate::arguments::Common;
use crate::colours::Colours;
use crate::outcome::Failure;
use crate::supervisor::Supervisor;
use equicode_formats::{Code, ReadOptions, Reader};
use equicode_std::{Matrix, RuntimeField};
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

type Source = Box<dyn Read + Send>;

pub(crate) struct Input {
    pub(crate) colours: Colours,
    options: ReadOptions,
    supervisor: &'static Supervisor,
    stdin_is_taken: AtomicBool,
}

impl Input {
    pub(crate) fn new(flags: &Common, supervisor: &'static Supervisor) -> Result<Self, Failure> {
        let mut options = ReadOptions::new().with_parity_check(flags.parity_check);
        if let Some(format) = flags.format {
            options = options.with_format(format);
        }
        if let Some(order) = flags.field {
            options = options.with_field(order);
        }
        if let Some(polynomial) = &flags.modulus {
            options = options.with_modulus(polynomial);
        }
        let colours = Colours::read(&flags.colours)?;
        Ok(Self { colours, options, supervisor, stdin_is_taken: AtomicBool::new(false) })
    }

    /// The name of a file for messages, and its bytes.
    pub(crate) fn open(&self, path: &Path) -> Result<(String, Source), Failure> {
        let (name, progress) = (path.display().to_string(), &self.supervisor.progress);
        if name != "-" {
            progress.enter(&format!("reading {name}"));
            let file = File::open(path).map_err(|cause| Failure::in_file(&name, cause))?;
            return Ok((name, Box::new(file)));
        }
        if self.stdin_is_taken.swap(true, Ordering::Relaxed) {
            return Err(Failure::new("standard input can be read only once"));
        }
        // A progress line would overwrite what is being typed.
        progress.enter(if io::stdin().is_terminal() { "" } else { "reading standard input" });
        Ok((name, Box::new(io::stdin())))
    }

    /// The only code of a file.
    pub(crate) fn one(&self, path: &Path) -> Result<Matrix, Failure> {
        self.colours.check_all_used(1)?;
        self.accept(path, self.read(path)?, 0)
    }

    /// The only code of each file, over their common field.
    pub(crate) fn pair(&self, a: &Path, b: &Path) -> Result<[Matrix; 2], Failure> {
        self.colours.check_all_used(2)?;
        let (mut first, mut second) = (self.read(a)?, self.read(b)?);
        first.meet(&mut second)?;
        Ok([self.accept(a, first, 0)?, self.accept(b, second, 1)?])
    }

    /// All codes of the files, read as they are needed.
    pub(crate) fn stream<'a>(&'a self, paths: &'a [PathBuf]) -> Codes<'a> {
        Codes { input: self, paths, reader: None, count: 0, one_field: None, failure: None }
    }

    fn read(&self, path: &Path) -> Result<Code, Failure> {
        let (name, source) = self.open(path)?;
        Ok(Code::read(&name, source, &self.options)?)
    }

    /// Shows the notices of the code that was read in place `index`, and colours it.
    fn accept(&self, path: &Path, code: Code, index: usize) -> Result<Matrix, Failure> {
        code.notices().iter().for_each(|notice| self.supervisor.say(&notice.to_string()));
        let line = code.line();
        let painted = self.colours.paint(code.into_matrix(), index);
        painted.map_err(|cause| Failure::at_line(path, line, cause))
    }
}

/// A stream that stops at the first failure, which [`finish`](Self::finish) then returns.
pub(crate) struct Codes<'a> {
    input: &'a Input,
    /// The files that have not been read to their end.
    paths: &'a [PathBuf],
    reader: Option<Reader<Source>>,
    count: usize,
    /// If the codes must share a field: that of the first.
    one_field: Option<Option<RuntimeField>>,
    failure: Option<Failure>,
}

impl Codes<'_> {
    /// Makes a second field an error.
    pub(crate) fn over_one_field(self) -> Self {
        Self { one_field: Some(None), ..self }
    }

    pub(crate) fn finish(self) -> Result<(), Failure> {
        self.failure.map_or_else(|| self.input.colours.check_all_used(self.count), Err)
    }

    fn read(&mut self) -> Result<Option<Matrix>, Failure> {
        while let [path, rest @ ..] = self.paths {
            let reader = match &mut self.reader {
                Some(reader) => reader,
                None => {
                    let (name, source) = self.input.open(path)?;
                    self.reader.insert(Reader::new(&name, source, &self.input.options)?)
                }
            };
            if let Some(code) = reader.next().transpose()? {
                self.check_field(path, &code)?;
                self.count += 1;
                self.input.supervisor.progress.count_code();
                return self.input.accept(path, code, self.count - 1).map(Some);
            }
            (self.paths, self.reader) = (rest, None);
        }
        Ok(None)
    }

    fn check_field(&mut self, path: &Path, code: &Code) -> Result<(), Failure> {
        let (Some(first), field) = (&mut self.one_field, code.matrix().field()) else {
            return Ok(());
        };
        let first = first.get_or_insert_with(|| field.clone());
        if first == field {
            return Ok(());
        }
        let cause = format!(
            "the fields differ: this code is over {field}, and the first is over {first}; \
             where fields are inferred, --field names one for all"
        );
        Err(Failure::at_line(path, code.line(), cause))
    }
}

impl Iterator for Codes<'_> {
    type Item = Matrix;

    fn next(&mut self) -> Option<Matrix> {
        self.read().unwrap_or_else(|failure| {
            (self.paths, self.failure) = (&[], Some(failure));
            None
        })
    }
}

//! `canon`.

use crate::arguments::Canon;
use crate::job::{Job, Style};
use crate::outcome::{Answer, Failure, Status};
use crate::text;
use equicode_formats::{json, snippet};
use equicode_std::Matrix;
use rayon::prelude::*;

const PHASE: &str = "finding canonical forms";
/// Documents are made for codes with about this many entries at a time.
const BATCH_ENTRIES: usize = 1 << 18;

pub(super) fn run(arguments: &Canon, job: &Job) -> Result<Answer, Failure> {
    let style = job.style(arguments.snippet.to);
    if !arguments.keys {
        job.prepare_unknown(style, None);
    }
    let mut codes = job.input.stream(&arguments.files);
    let start: Vec<Matrix> = codes.by_ref().take(2).collect();
    if let ([code], false) = (start.as_slice(), arguments.keys) {
        codes.finish()?;
        return Ok(Answer::new(Status::Yes, describe(code, style, job)?));
    }

    let is_empty = start.is_empty();
    let all = start.into_iter().chain(&mut codes);
    match style {
        _ if is_empty => {}
        Style::Text => print_keys(all, job)?,
        Style::Json => print_documents(all, job)?,
        Style::Snippet(_) => {
            return Err(Failure::new(
                "--to writes the certificate of one code, and there are more",
            ));
        }
    }
    codes.finish().map(|()| Answer::streamed())
}

fn describe(code: &Matrix, style: Style, job: &Job) -> Result<Vec<u8>, Failure> {
    let (kind, mut out) = (job.kind(), Vec::new());
    let form = job.solver(PHASE).canonical_form(code, kind)?;
    let (matrix, certificate) = (form.matrix(), form.certificate());
    match style {
        Style::Text => {
            text::write_canonical_form(&mut out, kind, &form, job.input.colours.names_in(matrix))
        }
        Style::Json => json::write_canonical_form(&mut out, kind, form.key(), matrix, certificate),
        Style::Snippet(language) => {
            snippet::write_certificate(&mut out, language, kind, code, matrix, certificate)
        }
    }?;
    Ok(out)
}

fn print_keys(codes: impl Iterator<Item = Matrix> + Send, job: &Job) -> Result<(), Failure> {
    // A line that is no key would be merged with the keys, so "unknown" goes to standard error.
    job.supervisor.on_unknown(|_| None);
    let print = |key| job.supervisor.print(format!("{key}\n").as_bytes());
    Ok(job.solver(PHASE).keys(codes, job.kind(), print)?)
}

fn print_documents(mut codes: impl Iterator<Item = Matrix>, job: &Job) -> Result<(), Failure> {
    loop {
        let (mut batch, mut entries) = (Vec::new(), 0);
        while (entries < BATCH_ENTRIES || batch.len() < rayon::current_num_threads())
            && let Some(code) = codes.next()
        {
            entries += code.entries().len();
            batch.push(code);
        }
        if batch.is_empty() {
            return Ok(());
        }
        let documents: Vec<_> =
            batch.par_iter().map(|code| describe(code, Style::Json, job)).collect();
        for document in documents {
            job.supervisor.print(&document?);
        }
    }
}

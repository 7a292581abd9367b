//! `verify`.

use crate::arguments::Verify;
use crate::job::Job;
use crate::outcome::{Answer, Failure, Status};
use equicode_formats::json::{self, SavedAnswer};
use equicode_std::{Error, verify};
use std::io::Write;

pub(super) fn run(arguments: &Verify, job: &Job) -> Result<Answer, Failure> {
    job.prepare_unknown(job.style(None), None);
    let [g, f] = job.input.pair(&arguments.a, &arguments.b)?;
    let (name, source) = job.input.open(&arguments.certificate)?;
    let saved = SavedAnswer::read(&name, source)?;
    if let Some(field) = saved.field().filter(|&field| field != g.field()) {
        let codes = g.field();
        let cause =
            format!("the fields differ: the answer is over {field}, the codes over {codes}");
        return Err(Failure::at_line(&arguments.certificate, 1, cause));
    }

    let kind = job.flags.kind.or(saved.kind()).unwrap_or_default();
    job.supervisor.progress.enter("verifying");
    let flaw = match verify(&g, &f, kind, saved.certificate()) {
        Ok(()) => None,
        Err(Error::InvalidCertificate(flaw)) => Some(flaw),
        Err(error) => return Err(error.into()),
    };
    Answer::render(flaw.map_or(Status::Yes, |_| Status::No), |out| match flaw {
        _ if job.flags.json => json::write_verification(out, kind, flaw),
        None => writeln!(out, "valid: the certificate proves a {kind} equivalence"),
        Some(flaw) => writeln!(out, "invalid as a {kind} equivalence: {flaw}"),
    })
}

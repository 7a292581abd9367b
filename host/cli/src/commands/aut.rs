//! `aut`.

use crate::arguments::Aut;
use crate::job::{Job, Style};
use crate::outcome::{Answer, Failure, Status};
use crate::text;
use equicode_formats::{json, snippet};

pub(super) fn run(arguments: &Aut, job: &Job) -> Result<Answer, Failure> {
    let (kind, style) = (job.kind(), job.style(arguments.snippet.to));
    job.prepare_unknown(style, None);
    let code = job.input.one(&arguments.file)?;
    let group = job.solver("finding the group").automorphism_group(&code, kind)?;
    let (order, generators) = (group.order(), group.generators());
    Answer::render(Status::Yes, |out| match style {
        Style::Text => text::write_group(out, code.field(), kind, &group),
        Style::Json => {
            json::write_group(out, code.field(), kind, order, generators, group.orbits())
        }
        Style::Snippet(language) => {
            snippet::write_group(out, language, kind, &code, order, generators)
        }
    })
}

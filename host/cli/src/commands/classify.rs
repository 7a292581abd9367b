//! `classify`.

use crate::arguments::Classify;
use crate::job::Job;
use crate::outcome::{Answer, Failure, Status};
use crate::{atomic_file, text};
use equicode_formats::{Target, Writer, json};

pub(super) fn run(arguments: &Classify, job: &Job) -> Result<Answer, Failure> {
    let (kind, path) = (job.kind(), arguments.representatives.as_ref());
    job.prepare_unknown(job.style(None), None);
    if let Some(path) = path {
        if path.as_os_str() == "-" {
            return Err(Failure::new("--representatives needs a file: the classes are printed"));
        }
        atomic_file::check_writable(path)
            .map_err(|cause| Failure::in_file(path.display(), cause))?;
    }

    let mut codes = job.input.stream(&arguments.files).over_one_field();
    let (mut representatives, mut written) = (Writer::new(Vec::new(), Target::Native), Ok(()));
    let classes = job.solver("classifying").classify(&mut codes, kind, |code| {
        if path.is_some() && written.is_ok() {
            written = representatives.write(code);
        }
    })?;
    codes.finish()?;
    written?;

    let answer = Answer::render(Status::Yes, |out| {
        if job.flags.json {
            let parts = classes.iter().map(|class| (class.key(), class.members(), class.order()));
            json::write_classes(out, kind, parts)
        } else {
            text::write_classes(out, kind, &classes)
        }
    })?;
    Ok(Answer { file: path.map(|path| (path.clone(), representatives.into_inner())), ..answer })
}

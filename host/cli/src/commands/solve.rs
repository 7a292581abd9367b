//! `solve`.

use crate::arguments::{Method, Solve};
use crate::job::{Job, Style};
use crate::oracle::ExternalOracle;
use crate::outcome::{Answer, Failure};
use crate::text;
use equicode_formats::{json, snippet};
use equicode_std::{
    Backtrack, Error, Exchange, Matrix, Options, Reduction, Report, Verdict, Workspace,
};

/// Who answers the reduction's questions.
#[derive(Clone, Copy)]
enum OracleChoice<'a> {
    Solver,
    Backtrack,
    Command(&'a str),
}

pub(super) fn run(arguments: &Solve, job: &Job) -> Result<Answer, Failure> {
    check_method(arguments)?;
    let (kind, style) = (job.kind(), job.style(arguments.snippet.to));
    job.prepare_unknown(style, None);
    let [g, f] = job.input.pair(&arguments.a, &arguments.b)?;
    job.prepare_unknown(style, Some(g.field()));

    let oracle = match arguments.oracle.as_deref() {
        None | Some("solver") => OracleChoice::Solver,
        Some("backtrack") => OracleChoice::Backtrack,
        Some(command) => OracleChoice::Command(command),
    };
    let (report, complaint) = match arguments.method {
        Method::Direct => (job.solver("solving").solve_direct(&g, &f, kind)?, None),
        Method::Reduction => reduce(arguments, job, oracle, &g, &f)?,
    };

    let verdict = report.verdict();
    let why_unknown = complaint.unwrap_or_else(|| job.supervisor.limits.reason());
    let is_trusted = matches!(oracle, OracleChoice::Command(_));
    let words =
        text::Solution { g: &g, kind, report: &report, is_trusted, why_unknown: &why_unknown };
    Answer::render(verdict.into(), |out| match (style, report.certificate()) {
        (Style::Text, _) => words.write(out),
        (Style::Json, _) => {
            // The document says only that some budget ran out.
            if verdict == Verdict::Unknown {
                job.supervisor.say(&words.verdict());
            }
            json::write_report(out, g.field(), kind, &report)
        }
        (Style::Snippet(language), Some(certificate)) => {
            snippet::write_certificate(out, language, kind, &g, &f, certificate)
        }
        (Style::Snippet(_), None) => {
            job.supervisor.say(&words.verdict());
            Ok(())
        }
    })
}

fn check_method(arguments: &Solve) -> Result<(), Failure> {
    let reduction_flags = [
        ("--strategy", arguments.strategy.is_some()),
        ("--oracle", arguments.oracle.is_some()),
        ("--oracle-kind", arguments.oracle_kind.is_some()),
    ];
    match reduction_flags.into_iter().find(|&(_, is_given)| is_given) {
        Some((flag, _)) if arguments.method == Method::Direct => Err(Failure::new(format!(
            "{flag} belongs to --method reduction: --method direct asks no oracle"
        ))),
        _ => Ok(()),
    }
}

/// The report, and why an external oracle left it unknown.
fn reduce(
    arguments: &Solve,
    job: &Job,
    oracle: OracleChoice<'_>,
    g: &Matrix,
    f: &Matrix,
) -> Result<(Report, Option<String>), Failure> {
    let options = Options::new(job.kind())
        .with_strategy(arguments.strategy.unwrap_or_default())
        .with_oracle_kind(arguments.oracle_kind.unwrap_or(job.kind()));
    let trace = |exchange: Exchange| {
        job.supervisor.progress.set_queries(exchange.call);
        if arguments.trace {
            job.supervisor.say(&text::exchange(exchange));
        }
    };
    job.supervisor.progress.enter("solving");
    let mut workspace = Workspace::new();
    let reduction = workspace.start(g, f, options)?;
    let report = match oracle {
        OracleChoice::Solver => reduction.run(&mut job.solver("solving").oracle(), trace)?,
        // Its budget counts nodes; the supervisor keeps the time.
        OracleChoice::Backtrack => reduction.run(&mut Backtrack::new(u64::MAX), trace)?,
        OracleChoice::Command(command) => return consult(command, job, reduction, trace),
    };
    Ok((report, None))
}

fn consult(
    command: &str,
    job: &Job,
    reduction: Reduction<'_>,
    trace: impl FnMut(Exchange),
) -> Result<(Report, Option<String>), Failure> {
    let mut oracle = ExternalOracle::start(command, job.supervisor)?;
    let outcome = reduction.run(&mut oracle, trace);
    match (outcome, oracle.dismiss()) {
        (Ok(report), complaint) => Ok((report, complaint)),
        (Err(Error::OracleFailed), Some(complaint)) => Err(Failure::new(complaint)),
        (Err(error), _) => Err(error.into()),
    }
}

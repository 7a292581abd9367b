//! The answer of `solve`.

use super::layout::{Page, count};
use super::maps::write_certificate;
use equicode_std::{Exchange, Field, Kind, Matrix, Reason, Report, Verdict};
use std::io;

pub(crate) struct Solution<'a> {
    pub(crate) g: &'a Matrix,
    pub(crate) kind: Kind,
    pub(crate) report: &'a Report,
    /// Whether the oracle is another program, whose "no" cannot be checked.
    pub(crate) is_trusted: bool,
    pub(crate) why_unknown: &'a str,
}

impl Solution<'_> {
    pub(crate) fn verdict(&self) -> String {
        match self.report.verdict() {
            Verdict::Equivalent => "equivalent: the certificate has been verified".into(),
            Verdict::Inequivalent(Reason::Oracle) if self.is_trusted => {
                format!("inequivalent: {}, and is taken on trust", Reason::Oracle)
            }
            Verdict::Inequivalent(Reason::Oracle) => {
                format!("inequivalent: {}, after a complete search", Reason::Oracle)
            }
            Verdict::Inequivalent(reason) => format!("inequivalent: {reason}"),
            _ => format!("unknown: {}", self.why_unknown),
        }
    }

    pub(crate) fn write(&self, out: &mut Vec<u8>) -> io::Result<()> {
        let (field, stats) = (self.g.field(), self.report.stats());
        let mut page = Page::new(out, self.verdict())?;
        page.line("kind", format_args!("{}, over {field}", self.kind))?;
        if stats.oracle_calls() > 0 {
            let (calls, longest) = (stats.oracle_calls(), stats.longest_query());
            let queries = count(calls, "query", "queries");
            page.line("oracle", format_args!("{queries}, of length up to {longest}"))?;
        }
        if let Some(certificate) = self.report.certificate() {
            write_certificate(&mut page, field, self.kind, certificate)?;
        }
        if let Verdict::Inequivalent(reason) = self.report.verdict()
            && self.kind == Kind::Linear
            && field.degree() > 1
        {
            page.line("hint", semilinear_hint(reason))?;
        }
        page.end()
    }
}

fn semilinear_hint(reason: Reason) -> &'static str {
    match reason {
        Reason::Lengths | Reason::Ranks | Reason::ZeroColumns | Reason::ClassSizes => {
            "--kind semilinear would give the same answer"
        }
        _ => "--kind semilinear also allows automorphisms of the field",
    }
}

/// A line of `--trace`.
pub(crate) fn exchange(exchange: Exchange) -> String {
    let question = match exchange.pin {
        None => "equivalent".into(),
        Some((column, image)) => format!("column {column} -> {image}"),
    };
    let answer = if exchange.answer { "yes" } else { "no" };
    format!("query {}, length {}: {question}? {answer}", exchange.call, exchange.columns)
}

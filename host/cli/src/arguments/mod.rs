//! The command line, and the flags that every command takes.

mod commands;
mod values;

pub(crate) use commands::{
    Aut, Canon, Classify, Command, Convert, Generate, Method, Scramble, Solve, Verify,
};

use clap::{Args, Parser, value_parser};
use equicode_formats::Format;
use equicode_std::Kind;
use std::time::Duration;
use values::named;

const KINDS: &[&str] = &["permutation", "linear", "semilinear"];

/// Decide whether two linear codes are equivalent, with a certificate that anyone can check
#[derive(Parser)]
#[command(version, max_term_width = 100)]
#[command(after_help = "\
Example:
  equicode solve a.txt b.txt

A file named - is standard input.
Exit status: 0 equivalent or done, 1 inequivalent or invalid, 2 error, 3 unknown.")]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
}

// Not clap's global flags: of a flag on both sides of the command, those drop one use silently.
#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Common options")]
pub(crate) struct Common {
    /// Which maps count as equivalences; also pce, lce, gce [default: linear]
    #[arg(long, value_parser = named::<Kind>(KINDS))]
    pub(crate) kind: Option<Kind>,

    /// Colours of the columns, which a map must keep: a list such as x,x,z,z, or a file of lists.
    /// One list serves every code; or give one for each
    #[arg(long, value_name = "LIST|FILE", alias = "colors")]
    pub(crate) colours: Vec<String>,

    /// Print the answer as JSON
    #[arg(long)]
    pub(crate) json: bool,

    /// The order of the field, for files that do not state it
    #[arg(long, value_name = "Q")]
    pub(crate) field: Option<u64>,

    /// The polynomial that entries are taken modulo, such as x^2+1 [default: Conway's]
    #[arg(long, value_name = "POLYNOMIAL")]
    pub(crate) modulus: Option<String>,

    /// The format of the files [default: detected]
    #[arg(long, value_parser = named::<Format>(Format::NAMES))]
    pub(crate) format: Option<Format>,

    /// The matrices are parity checks
    #[arg(long)]
    pub(crate) parity_check: bool,

    /// Answer "unknown" after this long
    #[arg(long, value_name = "SECONDS", value_parser = values::seconds)]
    pub(crate) timeout: Option<Duration>,

    /// Answer "unknown" on using more memory than this, such as 2GiB
    #[arg(long, value_name = "SIZE", value_parser = values::bytes)]
    pub(crate) memory: Option<usize>,

    /// How many threads to use; answers do not depend on it [default: all cores]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    pub(crate) threads: Option<u16>,
}

//! Each command's own arguments, and its help.

use super::{Common, KINDS, values::named};
use clap::{Args, Subcommand, ValueEnum, value_parser};
use clap_complete::Shell;
use equicode_formats::{Language, Target};
use equicode_std::{Kind, Strategy};
use std::path::PathBuf;

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Decide whether two codes are equivalent, and give a verified certificate
    #[command(after_help = "\
Examples:
  equicode solve a.txt b.txt
  equicode solve a.txt b.txt --kind semilinear --json > answer.json

Exit status: 0 equivalent, 1 inequivalent, 2 error, 3 unknown.")]
    Solve(Solve),

    /// Check the certificate in a saved answer
    #[command(after_help = "\
Example:
  equicode verify a.txt b.txt answer.json

Without --kind, the kind is the one that the answer states.
Exit status: 0 valid, 1 invalid, 2 error, 3 unknown.")]
    Verify(Verify),

    /// Find the automorphism group: its exact order, generators and orbits
    #[command(after_help = "Example:\n  equicode aut a.txt --kind permutation")]
    Aut(Aut),

    /// Find the canonical form and its key; for many codes, a key on each line
    #[command(after_help = "\
Examples:
  equicode canon a.txt
  equicode canon codes.txt --keys | sort -u")]
    Canon(Canon),

    /// Sort many codes into equivalence classes
    #[command(after_help = "Example:\n  equicode classify codes.txt --representatives classes.txt")]
    Classify(Classify),

    /// Print the codes of a file in another format
    #[command(after_help = "Example:\n  equicode convert a.txt --to gap")]
    Convert(Convert),

    /// Print a seeded random code
    #[command(after_help = "Example:\n  equicode generate --field 4 --length 12 --dimension 6")]
    Generate(Generate),

    /// Print a seeded random equivalent copy of each code in a file
    #[command(after_help = "Example:\n  equicode scramble a.txt --seed 7 > b.txt")]
    Scramble(Scramble),

    /// Print completions for a shell
    #[command(after_help = "Example:\n  equicode completions bash > equicode.bash")]
    Completions {
        /// The shell
        shell: Shell,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Method {
    Reduction,
    Direct,
}

#[derive(Args)]
pub(crate) struct Solve {
    /// The first code
    pub(crate) a: PathBuf,
    /// The second code
    pub(crate) b: PathBuf,

    /// Ask an oracle yes/no questions, or take the permutation straight from the solver
    #[arg(long, default_value = "reduction")]
    pub(crate) method: Method,

    /// Which questions the reduction asks [default: lean]
    #[arg(long, value_parser = named::<Strategy>(&["lean", "paper"]))]
    pub(crate) strategy: Option<Strategy>,

    /// Who answers them: solver, backtrack or a command [default: solver]
    #[arg(long)]
    pub(crate) oracle: Option<String>,

    /// The only kind that the oracle decides [default: that of --kind]
    #[arg(long, value_name = "KIND", value_parser = named::<Kind>(KINDS))]
    pub(crate) oracle_kind: Option<Kind>,

    /// Show each question and its answer on standard error
    #[arg(long)]
    pub(crate) trace: bool,

    #[command(flatten)]
    pub(crate) snippet: Snippet,

    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
pub(crate) struct Verify {
    /// The first code
    pub(crate) a: PathBuf,
    /// The second code
    pub(crate) b: PathBuf,
    /// What `solve --json` printed
    pub(crate) certificate: PathBuf,

    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
pub(crate) struct Aut {
    /// The code
    pub(crate) file: PathBuf,

    #[command(flatten)]
    pub(crate) snippet: Snippet,

    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
pub(crate) struct Canon {
    /// The codes
    #[arg(required = true, value_name = "FILE")]
    pub(crate) files: Vec<PathBuf>,

    /// Print only keys, even if there is a single code
    #[arg(long, conflicts_with_all = ["json", "to"])]
    pub(crate) keys: bool,

    #[command(flatten)]
    pub(crate) snippet: Snippet,

    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
pub(crate) struct Classify {
    /// The codes
    #[arg(required = true, value_name = "FILE")]
    pub(crate) files: Vec<PathBuf>,

    /// Write the first code of each class to this file, in the native format
    #[arg(long, value_name = "FILE")]
    pub(crate) representatives: Option<PathBuf>,

    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
pub(crate) struct Convert {
    /// The codes
    pub(crate) file: PathBuf,

    #[command(flatten)]
    pub(crate) output: CodeOutput,

    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
pub(crate) struct Generate {
    /// The length n
    #[arg(long, short = 'n', value_name = "N", value_parser = value_parser!(u32).range(1..))]
    pub(crate) length: u32,

    /// The dimension k
    #[arg(long, short = 'k', value_name = "K", value_parser = value_parser!(u32).range(1..))]
    pub(crate) dimension: u32,

    /// The seed
    #[arg(long, default_value_t = 0)]
    pub(crate) seed: u64,

    /// How many codes, from consecutive seeds
    #[arg(long, default_value_t = 1)]
    pub(crate) count: usize,

    #[command(flatten)]
    pub(crate) output: CodeOutput,

    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
pub(crate) struct Scramble {
    /// The codes
    pub(crate) file: PathBuf,

    /// The seed for the first code; later codes take the next ones
    #[arg(long, default_value_t = 0)]
    pub(crate) seed: u64,

    #[command(flatten)]
    pub(crate) output: CodeOutput,

    #[command(flatten)]
    pub(crate) common: Common,
}

#[derive(Args)]
pub(crate) struct Snippet {
    /// Print the answer as a snippet that checks itself when pasted
    #[arg(long, value_name = "LANGUAGE", conflicts_with = "json")]
    #[arg(value_parser = named::<Language>(Language::NAMES))]
    pub(crate) to: Option<Language>,
}

#[derive(Args)]
pub(crate) struct CodeOutput {
    /// The format to print [default: native]
    #[arg(long, value_name = "FORMAT", conflicts_with = "json")]
    #[arg(value_parser = named::<Target>(Target::NAMES))]
    pub(crate) to: Option<Target>,
}

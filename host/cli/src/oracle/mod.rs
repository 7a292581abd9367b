//! Oracles that are other programs.

mod external;
mod pipes;
mod process;

pub(crate) use external::ExternalOracle;
pub(crate) use process::Process;

//! The tally behind an image's exit status.

/// Counts the results that were right and wrong.
#[derive(Default)]
pub struct Checks {
    passed: u32,
    failed: u32,
}

impl Checks {
    /// Logs a claim, and whether it holds.
    pub fn expect(&mut self, claim: &str, holds: bool) {
        if holds {
            self.passed = self.passed.saturating_add(1);
            defmt::info!("ok: {=str}", claim);
        } else {
            self.failed = self.failed.saturating_add(1);
            defmt::error!("wrong: {=str}", claim);
        }
    }

    /// Ends the run, with success if there were claims and all of them held.
    pub fn exit(self) -> ! {
        defmt::println!("{=u32} passed, {=u32} failed", self.passed, self.failed);
        crate::board::exit(self.passed > 0 && self.failed == 0)
    }
}

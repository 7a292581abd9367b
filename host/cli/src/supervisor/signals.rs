//! Ctrl-C and its kin. They keep their default effect until there is something to tidy up.

use signal_hook::consts::{SIGINT, SIGTERM};
use std::ffi::c_int;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

#[derive(Default)]
pub(super) struct Signals {
    caught: OnceLock<Arc<AtomicUsize>>,
}

impl Signals {
    /// From now on a signal is only recorded.
    pub(super) fn defer(&self) {
        self.caught.get_or_init(|| {
            let caught = Arc::new(AtomicUsize::new(0));
            for signal in fatal_signals() {
                // A signal that cannot be caught still ends the process.
                signal_hook::flag::register_usize(signal, caught.clone(), signal as usize).ok();
            }
            caught
        });
    }

    pub(super) fn caught(&self) -> Option<c_int> {
        let signal = self.caught.get()?.load(Ordering::SeqCst);
        (signal != 0).then_some(signal as c_int)
    }
}

fn fatal_signals() -> impl Iterator<Item = c_int> {
    // `nohup` moves the streams off the terminal, and its hang-ups must stay ignored.
    #[cfg(unix)]
    let hang_up =
        std::io::IsTerminal::is_terminal(&std::io::stderr()).then_some(signal_hook::consts::SIGHUP);
    #[cfg(not(unix))]
    let hang_up = None;
    [SIGINT, SIGTERM].into_iter().chain(hang_up)
}

/// Dies of the signal, so that a calling shell stops its script too.
pub(super) fn die_of(signal: c_int) -> ! {
    signal_hook::low_level::emulate_default_handler(signal).ok();
    std::process::exit(128 + signal)
}

//! Ending a run on the emulated board.

use cortex_m_rt::{ExceptionFrame, STACK_PAINT_VALUE, exception};
use cortex_m_semihosting::debug::{self, EXIT_FAILURE, EXIT_SUCCESS};

/// Logs the peak of the stack, and stops the emulator with status 0 or 1.
pub fn exit(success: bool) -> ! {
    defmt::println!("stack peak: {=usize} bytes", stack_peak());
    loop {
        debug::exit(if success { EXIT_SUCCESS } else { EXIT_FAILURE });
    }
}

/// The body of a panic handler. It leaves out the message, which would pull in `core::fmt`.
pub fn panicked() -> ! {
    defmt::error!("panic");
    exit(false)
}

#[exception]
unsafe fn HardFault(frame: &ExceptionFrame) -> ! {
    defmt::error!("hard fault at {=u32:#x}", frame.pc());
    exit(false)
}

/// The reset handler paints all free RAM; the lowest word that has changed marks the peak.
fn stack_peak() -> usize {
    unsafe extern "C" {
        static _stack_end: u32;
        static _stack_start: u32;
    }
    let (mut word, top) = (&raw const _stack_end, &raw const _stack_start);
    // SAFETY: the linker script puts aligned, readable RAM between the two symbols.
    while word < top && unsafe { word.read_volatile() } == STACK_PAINT_VALUE {
        word = word.wrapping_add(1);
    }
    top.addr().abs_diff(word.addr())
}

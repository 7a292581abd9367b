//! defmt over semihosting. The usual loggers can panic, which `verify_only` could not link.
//! On hardware, replace this module with one of them, such as `defmt-rtt`.

use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use cortex_m_semihosting::{nr::open::W_TRUNC, syscall};

/// Semihosting never gives out this handle.
const UNOPENED: usize = 0;
static STDOUT: AtomicUsize = AtomicUsize::new(UNOPENED);

#[defmt::global_logger]
struct Semihosting;

// SAFETY: the raw encoding has no state to guard, and the images enable no interrupt.
unsafe impl defmt::Logger for Semihosting {
    fn acquire() {
        if STDOUT.load(Relaxed) == UNOPENED {
            let name = c":tt";
            // SAFETY: the name ends in a zero byte, and its length is given.
            let handle = unsafe { syscall!(OPEN, name.as_ptr(), W_TRUNC, name.count_bytes()) };
            STDOUT.store(handle, Relaxed);
        }
    }

    unsafe fn write(bytes: &[u8]) {
        // SAFETY: the host reads only the bytes of the slice.
        unsafe { syscall!(WRITE, STDOUT.load(Relaxed), bytes.as_ptr(), bytes.len()) };
    }

    unsafe fn flush() {}

    unsafe fn release() {}
}

//! Core is generic, so building it alone generates almost no code. This library uses each
//! algorithm at a concrete size, and is built for the targets that no image runs on.
#![no_std]

mod memory;

use core::hint::black_box;
use equicode_core::{
    Backtrack, Certificate, ExtensionField, FixedField, Kind, Matrix, Options, Oracle, PrimeField,
    Query, QueryBuffer, Verifier, Workspace, diagonal_equivalence,
};

/// Exported, so that the optimiser keeps what it calls.
#[unsafe(no_mangle)]
pub extern "C" fn equicode_instantiate() {
    instantiate::<ExtensionField<3, 2>>();
    instantiate::<PrimeField<65521, u16>>();
    #[cfg(feature = "oversized")]
    black_box(Verifier::<PrimeField<2>, 128, 384>::new());
}

fn instantiate<F: FixedField>() {
    let matrix = Matrix::<F, 3, 8>::zero();
    let (g, f, options) = black_box((&matrix, &matrix, Options::new(Kind::Linear)));
    let (mut workspace, mut certificate) = (Workspace::new(), Certificate::new());
    let (mut backtrack, mut buffer) =
        (Backtrack::<F, 3, 8>::new(100), QueryBuffer::<F, 3, 32>::new());
    let mut oracle = |query: &Query<'_, F>| {
        black_box(&mut buffer).fill(query)?;
        backtrack.decide(query)
    };
    keep(workspace.solve(g, f, options, &mut oracle, &mut certificate));
    keep(workspace.lift(g, f, options.kind(), black_box(&[0; 8]), &mut certificate));
    keep(Verifier::new().verify(g, f, options.kind(), &certificate));
    keep(diagonal_equivalence(g, f).map(|scaling| scaling.is_some()));
}

#[cfg(feature = "defmt")]
fn keep(outcome: impl defmt::Format) {
    defmt::println!("{}", outcome);
}

#[cfg(not(feature = "defmt"))]
fn keep<T>(outcome: T) {
    black_box(outcome);
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

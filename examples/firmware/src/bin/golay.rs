//! Searches on the binary Golay code, with core's own oracle.
#![no_std]
#![no_main]

use equicode_core::{
    Backtrack, Error, Kind, Options, PrimeField, QueryBuffer, Reason, Strategy, Verdict, Workspace,
};
use equicode_firmware::{Checks, Instance, board, buffered, codes::GOLAY};
use static_cell::ConstStaticCell;

type Gf2 = PrimeField<2>;
const K: usize = 12;
const N: usize = 24;

const LEAN: Options = Options::new(Kind::Permutation);
const PAPER: Options = LEAN.with_strategy(Strategy::Paper);
/// Without scalars only a basis is pinned, and the j-th pin appends j columns.
const CAPACITY: usize = N + K * (K + 1) / 2;
const BUDGET: u64 = 100_000;

static WORKSPACE: ConstStaticCell<Workspace<Gf2, K, N>> = ConstStaticCell::new(Workspace::new());
static ORACLE: ConstStaticCell<Backtrack<Gf2, K, N>> = ConstStaticCell::new(Backtrack::new(0));
static BUFFER: ConstStaticCell<QueryBuffer<Gf2, K, CAPACITY>> =
    ConstStaticCell::new(QueryBuffer::new());

#[cortex_m_rt::entry]
fn main() -> ! {
    let (workspace, oracle) = (WORKSPACE.take(), ORACLE.take());
    // Set here, so that the static is all zero and takes no flash.
    oracle.set_budget(BUDGET);
    let (mut checks, mut golay) = (Checks::default(), Instance::plant(GOLAY, 0));

    let outcome = golay.solve(workspace, PAPER, oracle);
    checks.expect("the paper's strategy solves it", outcome == Ok(Verdict::Equivalent));
    checks.expect("the certificate verifies", golay.is_certified(Kind::Permutation));

    let outcome = golay.solve(workspace, LEAN, &mut buffered(BUFFER.take(), oracle));
    checks.expect(
        "the lean strategy solves it, through the query buffer",
        outcome == Ok(Verdict::Equivalent),
    );
    checks.expect("the certificate verifies", golay.is_certified(Kind::Permutation));

    let mut no_room_for_pins = QueryBuffer::<_, K, N>::new();
    let outcome = golay.solve(workspace, LEAN, &mut buffered(&mut no_room_for_pins, oracle));
    checks.expect(
        "a buffer that is too small says what it needs",
        matches!(outcome, Err(Error::BufferTooSmall { needed, capacity: N, .. }) if needed == N + 1),
    );

    // Three columns now add up to zero. In the Golay code it takes eight.
    golay.g.as_rows_mut().iter_mut().for_each(|row| row[N - 1] = row[0] ^ row[1]);
    checks.expect(
        "with one column replaced it is inequivalent",
        golay.solve(workspace, LEAN, oracle) == Ok(Verdict::Inequivalent(Reason::Oracle)),
    );
    defmt::info!("the oracle visited {=u64} nodes", BUDGET - oracle.budget());
    checks.exit()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    board::panicked()
}

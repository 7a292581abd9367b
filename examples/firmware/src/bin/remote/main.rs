//! A search whose oracle is elsewhere. The two ends share nothing but two small byte queues, like
//! the FIFOs of a serial line, and neither ever waits for the other.
#![no_std]
#![no_main]

mod client;
mod message;
mod server;

use client::Client;
use core::task::Poll;
use equicode_core::{
    Certificate, Error, Kind, Matrix, PrimeField, Report, Verdict, Verifier, Workspace,
};
use equicode_firmware::{Checks, Planter, board, codes::TERNARY_GOLAY};
use server::Server;

type Gf3 = PrimeField<3>;
const K: usize = 6;
const N: usize = 12;

type Fifo = heapless::Deque<u8, 8>;

#[derive(Default)]
struct Line {
    questions: Fifo,
    replies: Fifo,
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut checks = Checks::default();
    let (mut f, mut certificate) = (Matrix::zero(), Certificate::new());
    Planter::default().disguise(&TERNARY_GOLAY, 0, &mut f, &mut Certificate::new());

    let outcome = search(&f, &mut Server::new(100_000), &mut certificate);
    checks.expect(
        "ternary Golay [12,6] is solved over the line",
        outcome.is_ok_and(|report| report.verdict() == Verdict::Equivalent),
    );
    let verified = Verifier::new().verify(&TERNARY_GOLAY, &f, Kind::Linear, &certificate);
    checks.expect("its certificate verifies", verified.is_ok());

    let outcome = search(&f, &mut Server::new(0), &mut certificate);
    checks.expect("an oracle that gives up yields no verdict", outcome == Err(Error::OracleFailed));
    checks.exit()
}

fn search(
    f: &Matrix<Gf3, K, N>,
    server: &mut Server,
    certificate: &mut Certificate<Gf3, K, N>,
) -> Result<Report, Error> {
    let mut workspace = Workspace::new();
    let mut reduction = workspace.start(&TERNARY_GOLAY, f, Kind::Linear)?;
    let (mut client, mut line) = (Client::default(), Line::default());
    while client.poll(&mut reduction, &mut line)? == Poll::Pending {
        // The device is free here. This one spends the time playing the far end.
        server.poll(&mut line);
    }
    let stats = reduction.stats();
    defmt::info!(
        "{=u64} queries in {=usize} bytes; as matrices they have {=u64} entries",
        stats.oracle_calls(),
        client.bytes_sent(),
        2 * K as u64 * stats.total_columns(),
    );
    reduction.finish(certificate)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    board::panicked()
}

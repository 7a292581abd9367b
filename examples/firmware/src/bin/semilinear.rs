//! Searches over GF(9), on a code with zero and repeated columns. Everything fits on the stack.
#![no_std]
#![no_main]

use equicode_core::{Backtrack, Kind, Options, QueryBuffer, Reason, Verdict, Workspace};
use equicode_firmware::{Checks, Instance, board, buffered, codes::CHIRAL};

const K: usize = 3;
const N: usize = 12;
const LARGEST_CLASS: usize = 3;

const SEMILINEAR: Options = Options::new(Kind::Semilinear);
const CAPACITY: usize = SEMILINEAR.longest_query(K, N, LARGEST_CLASS);

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut workspace, mut backtrack) = (Workspace::new(), Backtrack::<_, K, N>::new(100_000));
    let mut buffer = QueryBuffer::<_, K, CAPACITY>::for_lean::<N, LARGEST_CLASS>();
    let mut oracle = buffered(&mut buffer, &mut backtrack);
    let (mut checks, mut pair) = (Checks::default(), Instance::plant(CHIRAL, 1));

    let outcome = pair.solve(&mut workspace, SEMILINEAR, &mut oracle);
    checks.expect("the pair is semilinearly equivalent", outcome == Ok(Verdict::Equivalent));
    checks.expect("the certificate verifies", pair.is_certified(Kind::Semilinear));
    checks.expect("it uses Frobenius", pair.certificate.frobenius() == 1);

    let outcome = pair.solve(&mut workspace, Kind::Linear.into(), &mut oracle);
    checks.expect(
        "the pair is linearly inequivalent",
        outcome == Ok(Verdict::Inequivalent(Reason::Oracle)),
    );
    checks.exit()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    board::panicked()
}

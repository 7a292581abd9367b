//! The size of the LESS signature scheme's first level, [252,126] over GF(127): lifts a known
//! permutation to (S, D) and verifies it. Every large value is a static, and is filled in place.
#![no_std]
#![no_main]

use equicode_core::{Certificate, Error, Field, Flaw, Kind, Matrix, PrimeField, Workspace};
use equicode_firmware::{Checks, Planter, board};
use static_cell::ConstStaticCell;

type Gf127 = PrimeField<127>;
const K: usize = 126;
const N: usize = 252;

static G: ConstStaticCell<Matrix<Gf127, K, N>> = ConstStaticCell::new(Matrix::zero());
static F: ConstStaticCell<Matrix<Gf127, K, N>> = ConstStaticCell::new(Matrix::zero());
static PERMUTATION: ConstStaticCell<[usize; N]> = ConstStaticCell::new([0; N]);
static WORKSPACE: ConstStaticCell<Workspace<Gf127, K, N>> = ConstStaticCell::new(Workspace::new());
static CERTIFICATE: ConstStaticCell<Certificate<Gf127, K, N>> =
    ConstStaticCell::new(Certificate::new());

#[cortex_m_rt::entry]
fn main() -> ! {
    let (g, f, permutation) = (G.take(), F.take(), PERMUTATION.take());
    let (workspace, certificate) = (WORKSPACE.take(), CERTIFICATE.take());
    let (mut checks, mut planter) = (Checks::default(), Planter::default());
    planter.fill(g);
    planter.disguise(g, 0, f, certificate);
    let (g, f) = (&*g, &*f);

    // Of the secret, keep only the permutation.
    permutation.copy_from_slice(certificate.permutation());
    certificate.basis_change_mut().as_flattened_mut().fill(0);
    certificate.diagonal_mut().fill(0);

    let lifted = workspace.lift(g, f, Kind::Linear, permutation, certificate);
    checks.expect("the permutation lifts to (S, D)", lifted.is_ok());
    let verified = workspace.verify(g, f, Kind::Linear, certificate);
    checks.expect("the certificate verifies", verified.is_ok());

    let entry = &mut certificate.basis_change_mut()[K - 1][K - 1];
    *entry = Gf127::new().add(*entry, 1);
    let tampered = workspace.verify(g, f, Kind::Linear, certificate);
    defmt::info!("{}", tampered);
    checks.expect(
        "one changed entry of S is rejected",
        matches!(tampered, Err(Error::InvalidCertificate(Flaw::Mismatch { row, .. })) if row == K - 1),
    );

    permutation.swap(0, N - 1);
    let lifted = workspace.lift(g, f, Kind::Linear, permutation, certificate);
    checks
        .expect("a permutation with two images swapped has no lift", lifted == Err(Error::NoLift));
    checks.exit()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    board::panicked()
}

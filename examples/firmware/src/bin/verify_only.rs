//! An image that only verifies. Its panic handler calls a function that does not exist, so it
//! links only if the compiler has removed every path to a panic.
#![no_std]
#![no_main]

use core::hint::black_box;
use equicode_core::{
    Certificate, Error, ExtensionField, FixedField, Flaw, Kind, Matrix, PrimeField, Shape, Sizes,
    Verifier,
};
use equicode_firmware::{Checks, Planter};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut checks = Checks::default();
    accept_and_reject::<PrimeField<127>, 6, 12>(&mut checks, Kind::Linear, 0);
    accept_and_reject::<ExtensionField<3, 2>, 4, 10>(&mut checks, Kind::Semilinear, 1);
    #[cfg(feature = "planted-recursion")]
    black_box(planted_recursion(black_box(3)));
    checks.exit()
}

#[cfg(feature = "planted-recursion")]
#[inline(never)]
fn planted_recursion(depth: u32) -> u32 {
    depth.checked_sub(1).map_or(0, |rest| black_box(planted_recursion(rest)))
}

fn accept_and_reject<F: FixedField<Element = u8>, const K: usize, const N: usize>(
    checks: &mut Checks,
    kind: Kind,
    frobenius: u32,
) where
    Shape<K, N>: Sizes<u8>,
{
    let (mut g, mut f) = (Matrix::<F, K, N>::zero(), Matrix::zero());
    let (mut certificate, mut planter) = (Certificate::new(), Planter::default());
    planter.fill(&mut g);
    planter.disguise(&g, frobenius, &mut f, &mut certificate);
    checks.expect("a planted certificate verifies", verify(&g, &f, kind, &certificate).is_ok());

    certificate.permutation_mut().swap(0, 1);
    checks.expect(
        "two swapped images are rejected",
        matches!(
            verify(&g, &f, kind, &certificate),
            Err(Error::InvalidCertificate(Flaw::Mismatch { .. }))
        ),
    );
    certificate.permutation_mut()[0] = usize::MAX;
    checks.expect(
        "an image out of range is rejected",
        verify(&g, &f, kind, &certificate) == Err(Flaw::Permutation(0).into()),
    );
}

fn verify<F: FixedField<Element = u8>, const K: usize, const N: usize>(
    g: &Matrix<F, K, N>,
    f: &Matrix<F, K, N>,
    kind: Kind,
    certificate: &Certificate<F, K, N>,
) -> Result<(), Error>
where
    Shape<K, N>: Sizes<u8>,
{
    // The compiler may assume nothing about the input, so the proof holds for any.
    let (g, f) = (g.with_colours(black_box(&[0; N])), f.with_colours(black_box(&[0; N])));
    let (g, f, kind, certificate) = black_box((g, f, kind, certificate));
    #[cfg(feature = "planted-panic")]
    black_box(certificate.diagonal()[certificate.permutation()[0]]);
    Verifier::new().verify(g, f, kind, certificate)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        safe fn this_image_has_a_path_to_a_panic() -> !;
    }
    this_image_has_a_path_to_a_panic()
}

//! The reduction and the lift at a fixed size.

use super::sizes::{Arrays, check_scratch, check_shape};
use super::{Certificate, Coloured, Shape, Sizes};
use crate::lift::lift;
use crate::query::Pin;
use crate::reduction::reduction_scratch;
use crate::verify::verify;
use crate::{Error, FixedField, Kind, Options, Oracle, Reduction, Report};

type Memory<F, const K: usize, const N: usize> =
    <Shape<K, N> as Sizes<<F as crate::Field>::Element>>::Reduction;

/// The memory for searching between K × N matrices. It can be used again and again.
///
/// [`new`](Self::new) is `const`, so a large workspace can be made in a `static` and never cross
/// the stack. The same holds for matrices, certificates, buffers and [`Backtrack`](crate::Backtrack).
pub struct Workspace<F: FixedField, const K: usize, const N: usize>
where
    Shape<K, N>: Sizes<F::Element>,
{
    memory: Memory<F, K, N>,
    pins: heapless::Vec<Pin, N>,
}

super::opaque_debug!(Workspace {});

impl<F: FixedField, const K: usize, const N: usize> Workspace<F, K, N>
where
    Shape<K, N>: Sizes<F::Element>,
{
    /// The memory, all zero.
    pub const fn new() -> Self {
        const {
            check_shape(K, N);
            check_scratch(<Memory<F, K, N> as Arrays<F::Element>>::SIZE, reduction_scratch(K, N));
        }
        Self { memory: Arrays::ZEROED, pins: heapless::Vec::new() }
    }

    /// Decides whether `g` and `f` are equivalent, by asking `oracle`. If they are, `certificate`
    /// holds the verified map. For a trace, use [`start`](Self::start) and [`Reduction::run`].
    ///
    /// # Errors
    /// Those of [`start`](Self::start) and of [`Reduction::run`].
    pub fn solve<'a>(
        &'a mut self,
        g: impl Into<Coloured<'a, F, K, N>>,
        f: impl Into<Coloured<'a, F, K, N>>,
        options: impl Into<Options>,
        oracle: &mut (impl Oracle<F> + ?Sized),
        certificate: &mut Certificate<F, K, N>,
    ) -> Result<Report, Error> {
        self.start(g, f, options.into().suited_to(oracle))?.run(oracle, |_| {}, certificate)
    }

    /// Preprocesses `g` and `f`, and returns the state machine.
    ///
    /// # Errors
    /// [`Error::EntryOutsideField`] or [`Error::UnsupportedOracle`].
    pub fn start<'a>(
        &'a mut self,
        g: impl Into<Coloured<'a, F, K, N>>,
        f: impl Into<Coloured<'a, F, K, N>>,
        options: impl Into<Options>,
    ) -> Result<Reduction<'a, F>, Error> {
        while self.pins.push(Pin::default()).is_ok() {}
        Reduction::new(
            F::FIELD,
            [g.into().view, f.into().view],
            options.into(),
            self.memory.scratch(),
            &mut self.pins,
        )
    }

    /// Completes a known permutation to a verified certificate, without an oracle.
    ///
    /// # Errors
    /// [`Error::NoLift`] if no equivalence has this permutation; [`Error::InvalidCertificate`] if
    /// it is not a permutation; [`Error::EntryOutsideField`]. The certificate's contents then mean
    /// nothing.
    ///
    /// ```
    /// use equicode_core::{Certificate, Error, Kind, Matrix, PrimeField, Workspace};
    ///
    /// let g = Matrix::<PrimeField<5>, 2, 3>::new([[1, 2, 0], [0, 0, 1]]);
    /// let f = Matrix::new([[0, 3, 3], [4, 1, 1]]);
    /// let (mut workspace, mut certificate) = (Workspace::new(), Certificate::new());
    /// workspace.lift(&g, &f, Kind::Linear, &[1, 2, 0], &mut certificate)?;
    /// let identity = workspace.lift(&g, &f, Kind::Linear, &[0, 1, 2], &mut certificate);
    /// assert_eq!(identity, Err(Error::NoLift));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn lift<'a>(
        &mut self,
        g: impl Into<Coloured<'a, F, K, N>>,
        f: impl Into<Coloured<'a, F, K, N>>,
        kind: Kind,
        permutation: &[usize; N],
        certificate: &mut Certificate<F, K, N>,
    ) -> Result<(), Error> {
        certificate.permutation_mut().copy_from_slice(permutation);
        lift(
            F::FIELD,
            kind,
            g.into().view,
            f.into().view,
            &mut certificate.view_mut(),
            self.memory.scratch(),
        )
    }

    /// [`Verifier::verify`](crate::Verifier::verify) in this memory.
    ///
    /// # Errors
    /// [`Error::InvalidCertificate`] with the first flaw, or [`Error::EntryOutsideField`].
    pub fn verify<'a>(
        &mut self,
        g: impl Into<Coloured<'a, F, K, N>>,
        f: impl Into<Coloured<'a, F, K, N>>,
        kind: Kind,
        certificate: &Certificate<F, K, N>,
    ) -> Result<(), Error> {
        verify(
            F::FIELD,
            kind,
            g.into().view,
            f.into().view,
            certificate.view(),
            self.memory.scratch().elements,
        )
    }
}

impl<F: FixedField, const K: usize, const N: usize> Default for Workspace<F, K, N>
where
    Shape<K, N>: Sizes<F::Element>,
{
    fn default() -> Self {
        Self::new()
    }
}

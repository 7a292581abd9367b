//! A small search from start to finish.

use crate::Planter;
use equicode_core::{
    Backtrack, Certificate, Error, Exchange, FixedField, Kind, Matrix, Options, Oracle, Query,
    QueryBuffer, Shape, Sizes, Verdict, Verifier, Workspace,
};

/// Two codes, and the certificate of the last search between them.
pub struct Instance<F: FixedField, const K: usize, const N: usize> {
    /// The known code.
    pub g: Matrix<F, K, N>,
    /// Its disguise.
    pub f: Matrix<F, K, N>,
    /// What the last search left.
    pub certificate: Certificate<F, K, N>,
}

impl<F: FixedField<Element = u8>, const K: usize, const N: usize> Instance<F, K, N>
where
    Shape<K, N>: Sizes<u8>,
{
    /// Disguises `g` with this power of Frobenius, and forgets how.
    pub fn plant(g: Matrix<F, K, N>, frobenius: u32) -> Self {
        let mut f = Matrix::zero();
        Planter::default().disguise(&g, frobenius, &mut f, &mut Certificate::new());
        Self { g, f, certificate: Certificate::new() }
    }

    /// Searches, and logs the outcome. With `dyn`, the search is compiled once for all oracles.
    pub fn solve(
        &mut self,
        workspace: &mut Workspace<F, K, N>,
        options: Options,
        oracle: &mut dyn Oracle<F>,
    ) -> Result<Verdict, Error> {
        self.certificate = Certificate::new();
        let outcome = workspace
            .start(&self.g, &self.f, options)
            .and_then(|reduction| reduction.run(oracle, trace, &mut self.certificate));
        defmt::info!("{}", outcome);
        outcome.map(|report| report.verdict())
    }

    /// Whether the last search left a valid certificate.
    pub fn is_certified(&self, kind: Kind) -> bool {
        Verifier::new().verify(&self.g, &self.f, kind, &self.certificate).is_ok()
    }
}

fn trace(exchange: Exchange) {
    defmt::debug!("{}", exchange);
}

/// An oracle that sees each query only as two matrices, written out in `buffer`.
pub fn buffered<F: FixedField, const K: usize, const N: usize, const CAPACITY: usize>(
    buffer: &mut QueryBuffer<F, K, CAPACITY>,
    backtrack: &mut Backtrack<F, K, N>,
) -> impl Oracle<F>
where
    Shape<K, N>: Sizes<F::Element>,
{
    |query: &Query<'_, F>| {
        buffer.fill(query)?;
        backtrack.decide_columns(query.kind(), once_each(buffer.left()), once_each(buffer.right()))
    }
}

fn once_each<T: Copy>(columns: &[T]) -> impl Iterator<Item = (T, usize)> {
    columns.iter().map(|&column| (column, 1))
}

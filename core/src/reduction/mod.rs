//! SearchLCE and SearchGCE as a state machine.

mod board;
mod driver;
mod lean;
mod paper;
mod prepare;

pub(crate) use prepare::Prepared;

use crate::lift::{lift, lift_scratch};
use crate::query::{ANCHOR_EXTRA, ANCHORS, Pin};
use crate::scratch::{Scratch, ScratchSize, take, total};
use crate::view::{CertificateMut, MatrixView};
use crate::{
    Error, Exchange, Field, Inconsistency, Options, Query, Reason, Report, Stats, Strategy, Verdict,
};
use board::{Board, FREE};
use lean::Lean;

/// The scratch that a [`Reduction`] needs when neither matrix is larger than `rows` × `columns`.
/// It also needs a [`Pin`] for each column.
pub const fn reduction_scratch(rows: usize, columns: usize) -> ScratchSize {
    ScratchSize {
        elements: total(&[(1, lift_scratch(rows, columns).elements), (2, columns), (1, rows)]),
        indices: total(&[(12, columns), (10, rows)]),
        labels: total(&[(6, columns)]),
    }
}

#[derive(Clone, Copy)]
enum State {
    /// The opening question is out.
    Opening,
    /// The last pin is a proposal, and the question about it is out.
    Proposing,
    /// The permutation is complete.
    Matched,
    Inequivalent(Reason),
    Failed(Error),
}

/// The search, with no I/O of its own: take a [`query`](Self::query), get it decided anywhere,
/// hand in the [`answer`](Self::answer), and [`finish`](Self::finish) when no query is left.
///
/// ```
/// use equicode_core::{Backtrack, Certificate, Kind, Matrix, Oracle, PrimeField, Verdict, Workspace};
///
/// let g = Matrix::<PrimeField<3>, 2, 4>::new([[1, 0, 1, 1], [0, 1, 1, 2]]);
/// let f = Matrix::new([[1, 1, 0, 2], [2, 0, 1, 2]]);
/// let mut oracle = Backtrack::<PrimeField<3>, 2, 4>::new(1_000);
/// let mut workspace = Workspace::new();
/// let mut reduction = workspace.start(&g, &f, Kind::Linear)?;
/// while let Some(query) = reduction.query() {
///     let bit = oracle.decide(&query)?;
///     reduction.answer(bit)?;
/// }
/// let mut certificate = Certificate::<_, 2, 4>::new();
/// assert_eq!(reduction.finish(&mut certificate)?.verdict(), Verdict::Equivalent);
/// # Ok::<(), equicode_core::Error>(())
/// ```
pub struct Reduction<'a, F: Field> {
    board: Board<'a, F>,
    options: Options,
    /// `None` for the paper's strategy, which keeps nothing beyond the board.
    lean: Option<Lean<'a>>,
    state: State,
    pins: &'a mut [Pin],
    /// The pins that the oracle has accepted, and the query's length with them.
    accepted: usize,
    accepted_length: usize,
    /// The power of Frobenius applied to G for a linear oracle in a semilinear search.
    twist: u32,
    /// The length of the open query, and the class size that its cross-ratio summand outgrows.
    length: usize,
    anchor: Option<usize>,
    fingerprint: u64,
    stats: Stats,
}

impl<'a, F: Field> Reduction<'a, F> {
    /// Preprocesses the two matrices.
    #[doc(hidden)]
    pub fn new(
        field: &'a F,
        matrices: [MatrixView<'a, F::Element>; 2],
        options: Options,
        mut scratch: Scratch<'a, F::Element>,
        pins: &'a mut [Pin],
    ) -> Result<Self, Error> {
        let (kind, oracle) = (options.kind(), options.oracle_kind());
        if kind.scales(field) != oracle.scales(field) {
            return Err(Error::UnsupportedOracle { search: kind, oracle });
        }
        let [g, f] = matrices;
        let (rows, columns) = (g.rows().max(f.rows()), g.columns().max(f.columns()));
        scratch.require(reduction_scratch(rows, columns))?;
        if pins.len() < columns {
            return Err(Error::BufferTooSmall { needed: columns, capacity: pins.len() });
        }
        // Class sizes are kept in 32 bits, with room for the padding.
        i32::try_from(columns).map_err(|_| Error::SizeOverflow)?;
        g.check_entries(field)?;
        f.check_entries(field)?;

        let (elements, stride) = (core::mem::take(&mut scratch.elements), rows * columns);
        let mut codes = [0, 1].map(|side| {
            Prepared::new(field, matrices[side], &mut elements[side * stride..], &mut scratch)
        });
        let (forms, spare) = elements.split_at_mut(2 * stride);
        let forms = [0, 1].map(|side| {
            let (rank, length) = (codes[side].rows.len(), codes[side].length);
            MatrixView::new(&forms[side * stride..][..rank * length], rank, length)
        });
        let spare = Scratch { elements: spare, ..scratch.reborrow() };
        let compared = prepare::compare(field, kind.scales(field), &mut codes, forms, spare);

        let [images, sources] = [(); 2].map(|()| take(&mut scratch.indices, codes[0].length));
        images.fill(FREE);
        sources.fill(FREE);
        scratch.elements = elements;
        let board =
            Board { field, kind, codes, largest_class: 0, images, sources, scratch, stride };
        let mut reduction = Self {
            board,
            options,
            lean: None,
            state: State::Matched,
            pins,
            accepted: 0,
            accepted_length: 0,
            twist: 0,
            length: 0,
            anchor: None,
            fingerprint: compared.unwrap_or_default(),
            stats: Stats::default(),
        };
        match compared {
            Err(reason) => reduction.state = State::Inequivalent(reason),
            // Two zero codes leave nothing to ask about.
            Ok(_) if reduction.board.length() == 0 => {}
            Ok(_) => reduction.open()?,
        }
        Ok(reduction)
    }

    fn open(&mut self) -> Result<(), Error> {
        let left = &self.board.codes[0];
        self.board.largest_class = left.weights.iter().max().map_or(0, |&weight| weight as usize);
        let padded =
            left.padding().try_fold(left.length, |sum, (_, copies)| sum.checked_add(copies));
        self.accepted_length = padded.ok_or(Error::SizeOverflow)?;
        self.lean = (self.options.strategy() == Strategy::Lean).then(|| Lean::new(&mut self.board));
        self.state = State::Opening;
        self.measure(None)
    }

    /// The open question, or `None` when it is time to [`finish`](Self::finish).
    #[inline]
    pub fn query(&self) -> Option<Query<'_, F>> {
        let pins = match self.state {
            State::Opening => 0,
            State::Proposing => self.accepted + 1,
            _ => return None,
        };
        let kind = self.options.oracle_kind();
        let variant =
            u64::from(self.twist) << 3 | (kind as u64) << 1 | u64::from(self.anchor.is_some());
        Some(Query {
            field: self.board.field,
            kind,
            codes: &self.board.codes,
            pins: &self.pins[..pins],
            twist: self.twist,
            anchor: self.anchor,
            columns: self.length,
            fingerprint: self.fingerprint ^ variant,
        })
    }

    /// Takes the oracle's answer to the open question, and returns the record of it for a trace.
    ///
    /// # Errors
    /// [`Error::InconsistentOracle`] ends the search. [`Error::OutOfTurn`] if no question is open.
    #[inline]
    pub fn answer(&mut self, equivalent: bool) -> Result<Exchange, Error> {
        let proposal = match self.state {
            State::Opening => None,
            State::Proposing => Some(self.pins[self.accepted]),
            _ => return Err(Error::OutOfTurn),
        };
        self.stats.record(self.length);
        let [left, right] = &self.board.codes;
        let exchange = Exchange {
            call: self.stats.oracle_calls(),
            pin: proposal.map(|pin| (left.columns[pin.columns[0]], right.columns[pin.columns[1]])),
            columns: self.length,
            answer: equivalent,
        };
        self.step(proposal, equivalent).inspect_err(|&error| self.state = State::Failed(error))?;
        Ok(exchange)
    }

    /// What the oracle has been asked so far.
    pub fn stats(&self) -> Stats {
        self.stats
    }

    /// `finish`, into borrowed memory.
    #[doc(hidden)]
    pub fn finish_into(
        self,
        mut certificate: CertificateMut<'_, F::Element>,
    ) -> Result<Report, Error> {
        let verdict = match self.state {
            State::Opening | State::Proposing => return Err(Error::OutOfTurn),
            State::Failed(error) => return Err(error),
            State::Inequivalent(reason) => Verdict::Inequivalent(reason),
            State::Matched => {
                let Board { field, kind, codes, images, scratch, .. } = self.board;
                Error::check_length(codes[0].columns.len(), certificate.permutation.len())?;
                prepare::restore(&codes, images, certificate.permutation);
                match lift(field, kind, codes[0].source, codes[1].source, &mut certificate, scratch)
                {
                    Ok(()) => Verdict::Equivalent,
                    Err(Error::NoLift) => return Err(Inconsistency::NoCertificate.into()),
                    Err(error) => return Err(error),
                }
            }
        };
        Ok(Report { verdict, stats: self.stats })
    }

    fn step(&mut self, proposal: Option<Pin>, equivalent: bool) -> Result<(), Error> {
        let resume = match (proposal, equivalent) {
            (None, true) => None,
            (None, false) => {
                // A linear oracle in a semilinear search is asked again, about the next twist of G.
                let twists = [self.options.kind(), self.options.oracle_kind()]
                    .map(|kind| kind.twists(self.board.field));
                self.twist += 1;
                if twists[1] > 1 || self.twist == twists[0] {
                    self.state = State::Inequivalent(Reason::Oracle);
                }
                return Ok(());
            }
            (Some(Pin { columns: [column, image], copies }), true) => {
                self.accepted += 1;
                self.accepted_length += copies;
                self.accept(column, image)?;
                None
            }
            (Some(Pin { columns: [column, image], .. }), false) => Some((column, image + 1)),
        };
        self.advance(resume)
    }

    /// Goes on to the next question, from a column and the least image not yet refused for it.
    fn advance(&mut self, mut resume: Option<(usize, usize)>) -> Result<(), Error> {
        loop {
            let (column, from) = match resume.take() {
                Some(resumed) => resumed,
                None => match self.next_column()? {
                    Some(column) => (column, 0),
                    None => break,
                },
            };
            let image = self.candidate(column, from).ok_or_else(|| self.no_image(column))?;
            let ordinal = self.accepted + 1;
            let copies = match self.lean {
                None => paper::copies(&self.board, ordinal),
                Some(_) if self.candidate(column, image + 1).is_some() => {
                    Lean::copies(&self.board, column, ordinal)
                }
                // The earlier pins force the last candidate: it needs no question and no block.
                Some(_) => {
                    self.accept(column, image)?;
                    continue;
                }
            };
            let pin = Pin { columns: [column, image], copies: copies.ok_or(Error::SizeOverflow)? };
            self.pins[self.accepted] = pin;
            self.state = State::Proposing;
            return self.measure(Some(pin));
        }
        if self.lean.as_mut().is_some_and(|lean| !lean.read_off(&mut self.board)) {
            return Err(Inconsistency::NoCertificate.into());
        }
        self.state = State::Matched;
        Ok(())
    }

    fn next_column(&mut self) -> Result<Option<usize>, Error> {
        match &mut self.lean {
            Some(lean) => Ok(lean.next_column(&mut self.board)),
            None => paper::next_column(&mut self.board).map_err(|column| self.no_image(column)),
        }
    }

    #[inline]
    fn candidate(&self, column: usize, from: usize) -> Option<usize> {
        (from..self.board.length()).find(|&image| match &self.lean {
            Some(lean) => lean.allows(&self.board, column, image),
            None => paper::allows(&self.board, column, image),
        })
    }

    fn accept(&mut self, column: usize, image: usize) -> Result<(), Error> {
        self.board.pair(column, image);
        match &mut self.lean {
            Some(lean) => lean
                .accept(&mut self.board, column, image)
                .ok_or(Inconsistency::NoCertificate.into()),
            None => Ok(()),
        }
    }

    fn no_image(&self, column: usize) -> Error {
        Inconsistency::NoImage(self.board.codes[0].columns[column]).into()
    }

    /// Works out the length of the query with this proposal.
    #[inline]
    fn measure(&mut self, proposal: Option<Pin>) -> Result<(), Error> {
        let length = self.accepted_length.checked_add(proposal.map_or(0, |pin| pin.copies));
        self.length = length.ok_or(Error::SizeOverflow)?;
        let field = self.board.field;
        if self.options.oracle_kind().twists(field) > self.options.kind().twists(field) {
            let largest = proposal.map_or(self.board.largest_class, |pin| self.grown_class(pin));
            let summand =
                largest.checked_mul(ANCHORS).and_then(|columns| columns.checked_add(ANCHOR_EXTRA));
            self.length = summand
                .and_then(|columns| columns.checked_add(self.length))
                .ok_or(Error::SizeOverflow)?;
            self.anchor = Some(largest);
        }
        Ok(())
    }

    /// The size of the proposed classes, which outgrow all the others.
    fn grown_class(&self, proposal: Pin) -> usize {
        let size = |side: usize| {
            let (code, column) = (&self.board.codes[side], proposal.columns[side]);
            let pins = self.pins[..=self.accepted].iter();
            let same_class =
                pins.filter(|pin| code.leaders[pin.columns[side]] == code.leaders[column]);
            code.weights[column] as usize + same_class.map(|pin| pin.copies).sum::<usize>()
        };
        size(0).max(size(1))
    }
}

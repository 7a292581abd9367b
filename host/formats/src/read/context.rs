//! What has been read so far that bears on the next matrix.

use super::header::Claim;
use super::notices::Notices;
use super::prose::Title;
use super::{Draft, Grid};
use crate::error::{Parsed, Remark, refuse};
use crate::field::{Fields, Origin, Statement, Strength};
use crate::formats::Stack;
use crate::{Format, ReadOptions, limits};
use std::collections::{HashMap, VecDeque};
use std::fmt::Display;

/// So that memory does not grow with the input.
const MOST_VARIABLES: usize = 1024;
/// A matrix gets room for as many entries as the last had, up to this.
const LARGEST_GUESS: usize = 4096;

/// What kind of matrix was read last.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Previous {
    Nothing,
    /// Rows that only the next text ends. A title stood before them, or none did.
    OpenRows {
        is_titled: bool,
    },
    /// Rows in brackets, with nothing to say how many.
    BracketRows,
    /// A matrix whose end is certain.
    Closed,
}

pub(crate) struct Context {
    pub(crate) format: Option<Format>,
    pub(crate) fields: Fields,
    pub(crate) previous: Previous,
    /// The last line of text since the previous matrix or field line.
    pub(crate) title: Option<Title>,
    /// The `.npy` array that has matrices left.
    pub(crate) stack: Option<Stack>,
    /// The error that follows the queued codes.
    pub(super) failure: Option<Remark>,
    parity_check: bool,
    /// The field for matrices that name none themselves.
    standing: Option<Statement>,
    /// The standing field awaits its matrix.
    is_fresh: bool,
    claim: Option<Claim>,
    variables: HashMap<String, Statement>,
    drafts: VecDeque<Draft>,
    last_shape: (usize, usize),
    notices: Notices,
}

impl Context {
    pub(super) fn new(options: &ReadOptions) -> Parsed<Self> {
        Ok(Self {
            format: options.format,
            fields: Fields::new(options)?,
            previous: Previous::Nothing,
            title: None,
            stack: None,
            failure: None,
            parity_check: options.parity_check,
            standing: None,
            is_fresh: false,
            claim: None,
            variables: HashMap::new(),
            drafts: VecDeque::new(),
            last_shape: (0, 0),
            notices: Notices::default(),
        })
    }

    /// A line that names the field of the matrix which must follow it.
    pub(crate) fn announce(&mut self, statement: Statement) -> Parsed<()> {
        if let Some(awaiting) = self.standing.as_ref().filter(|_| self.is_fresh) {
            if self.claim.is_none() {
                self.check_nothing_awaited()?;
            } else if awaiting.order != statement.order {
                let (first, second) = (awaiting.order, statement.order);
                refuse!(awaiting.line, "the header says GF({first}), but GF({second}) follows");
            }
        }
        (self.standing, self.is_fresh, self.title) = (Some(statement), true, None);
        Ok(())
    }

    /// A header with the shape and the field of the matrix which must follow it.
    pub(crate) fn claim(&mut self, claim: Claim, statement: Statement) -> Parsed<()> {
        claim.check_limits()?;
        if self.claim.is_some() {
            self.check_nothing_awaited()?;
        }
        self.claim = Some(claim);
        self.announce(statement)
    }

    /// Drops the header that awaits a matrix, since the next one repeats it.
    pub(crate) fn withdraw_claim(&mut self) -> Option<Claim> {
        self.is_fresh &= self.claim.is_none();
        self.claim.take()
    }

    /// A field that later matrices may be over. A mention does not outrank an announcement.
    pub(crate) fn suggest(&mut self, statement: Statement) {
        let is_known = |known: &Statement| {
            statement.strength == Strength::Mentioned && known.order == statement.order
        };
        if !self.is_fresh && !self.standing.as_ref().is_some_and(is_known) {
            self.standing = Some(statement);
        }
    }

    pub(crate) fn define(&mut self, name: &str, statement: Statement) -> Parsed<()> {
        self.variables.insert(name.into(), statement.clone());
        if self.variables.len() > MOST_VARIABLES {
            refuse!(statement.line, "the named fields are over the limit of {MOST_VARIABLES}");
        }
        self.suggest(statement);
        Ok(())
    }

    pub(crate) fn variable(&self, name: &str) -> Option<&Statement> {
        self.variables.get(name)
    }

    pub(crate) fn standing(&self) -> Option<&Statement> {
        self.standing.as_ref()
    }

    /// Whether a field line or a header awaits its matrix.
    pub(crate) fn is_announced(&self) -> bool {
        self.is_fresh
    }

    /// Whether a header awaits its matrix.
    pub(crate) fn has_claim(&self) -> bool {
        self.claim.is_some()
    }

    /// The length of the last matrix.
    pub(crate) fn last_length(&self) -> usize {
        self.last_shape.1
    }

    pub(crate) fn check_nothing_awaited(&self) -> Parsed<()> {
        match (self.claim, &self.standing) {
            (Some(claim), _) => refuse!(claim.line, "no matrix follows this header"),
            (_, Some(field)) if self.is_fresh => refuse!(field.line, "no rows follow this line"),
            _ => Ok(()),
        }
    }

    /// Starts a matrix over the field that it names itself, or else over the standing one.
    pub(crate) fn grid(&mut self, line: usize, own: Option<&Statement>) -> Parsed<Grid> {
        if let Some(title) = self.title.filter(|title| title.opens_call) {
            refuse!(title.line, "cannot tell what this call does to the matrix in it");
        }
        let announced = self.standing.as_ref().filter(|_| self.is_fresh);
        if let (Some(announced), Some(own)) = (announced, own)
            && announced.order != own.order
        {
            let (first, second) = (announced.order, own.order);
            refuse!(announced.line, "this line says GF({first}), but its matrix says GF({second})");
        }
        let start = announced.map_or(line, |announced| announced.line);
        let statement = own.or(self.standing.as_ref());
        let alphabet = self.fields.alphabet(line, statement)?;
        if let Some(&Statement { line, order, strength: Strength::Mentioned, .. }) = statement {
            match self.fields.given_order() {
                None => self.notice(line, format_args!("read over GF({order}), as this text says")),
                Some(given) if given == order => {}
                Some(_) => self.notice(line, format_args!("--field overrides GF({order}) here")),
            }
        }
        let (rows, columns) = self.last_shape;
        Ok(Grid::new(start, alphabet, (rows * columns).min(LARGEST_GUESS)))
    }

    /// Checks a matrix against its header, and queues its code.
    pub(crate) fn finish(&mut self, grid: Grid, kind: Previous) -> Parsed<()> {
        let (line, is_check) = (grid.line, grid.is_parity_check || self.parity_check);
        match (grid.alphabet.origin(), grid.alphabet.field()) {
            (Origin::Stated, _) => {}
            (Origin::Unknown, _) if self.fields.has_modulus() => {
                refuse!(line, "--modulus needs a field, and none is stated; give --field")
            }
            (Origin::Unknown, _) => self.notice(
                line,
                "read over GF(2), as no field is stated and all entries are 0 or 1; \
                 --field names another",
            ),
            (Origin::Inferred, field) => self.notice(
                line,
                format_args!("{field} was inferred from the entries; --field names a larger field"),
            ),
        }
        if let Some(title) = self.title.take() {
            if title.names_parity_check && !is_check {
                self.notice(
                    title.line,
                    "read as a generator matrix; for its dual give --parity-check",
                );
            }
            if kind != Previous::Closed && self.claim.is_none() {
                title.doubt(self, grid.columns());
            }
        }
        let mut draft = grid.into_draft()?;
        self.last_shape = (draft.matrix.rows(), draft.matrix.columns());
        if is_check {
            draft.matrix = limits::dual(line, &draft.matrix)?;
        }
        self.previous = if self.claim.is_some() { Previous::Closed } else { kind };
        // A header speaks of its own matrix only.
        self.standing.take_if(|it| self.claim.is_some() || it.strength == Strength::Inferred);
        if let Some(claim) = self.claim.take() {
            claim.check(&draft.matrix, self.last_shape.0)?;
        }
        self.is_fresh = false;
        self.drafts.push_back(draft);
        self.give_notices_to_last();
        Ok(())
    }

    pub(crate) fn notice(&mut self, line: usize, text: impl Display) {
        self.notices.add(line, text);
    }

    pub(super) fn give_notices_to_last(&mut self) {
        if let Some(last) = self.drafts.back_mut() {
            self.notices.hand_over(&mut last.notices);
        }
    }

    pub(super) fn is_past_a_draft(&self) -> bool {
        self.drafts.len() > 1
    }

    pub(super) fn take_draft(&mut self) -> Option<Draft> {
        self.drafts.pop_front()
    }

    pub(crate) fn has_read_any(&self) -> bool {
        self.previous != Previous::Nothing
    }
}

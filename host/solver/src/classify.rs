//! Many codes at once, as a stream and on all cores.

use crate::budget::Budget;
use crate::structure::Structure;
use crate::{Error, Key, Kind, Matrix, Order, Solver};
use rayon::prelude::*;
use std::collections::HashMap;

/// A batch ends at this many codes or entries, whichever comes first.
const BATCH_CODES: usize = 1024;
const BATCH_ENTRIES: usize = 1 << 22;

/// One equivalence class among the codes given to [`Solver::classify`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    key: Key,
    members: Vec<usize>,
    order: Order,
}

impl Class {
    /// The name of the class.
    pub fn key(&self) -> Key {
        self.key
    }

    /// The places of its codes in the input, in order.
    pub fn members(&self) -> &[usize] {
        &self.members
    }

    /// The order of each member's automorphism group.
    pub fn order(&self) -> &Order {
        &self.order
    }
}

impl Solver {
    /// Sorts codes into classes, in the order of their first members. `on_new_class` sees each of
    /// those first members. Only keys, orders and member indices are kept.
    ///
    /// # Errors
    /// [`Error::BudgetSpent`].
    ///
    /// ```
    /// use equicode_solver::{Kind, Matrix, RuntimeField, Solver};
    ///
    /// let field = RuntimeField::new(3)?;
    /// let codes = [[1, 1, 0], [1, 1, 1], [0, 2, 1]].map(|row| Matrix::from_rows(&field, &[row]).unwrap());
    /// let classes = Solver::new().classify(codes.into_iter(), Kind::Linear, |_| {})?;
    /// assert_eq!(classes[0].members(), [0, 2]);
    /// # Ok::<(), equicode_solver::Error>(())
    /// ```
    pub fn classify(
        &self,
        codes: impl Iterator<Item = Matrix> + Send,
        kind: Kind,
        mut on_new_class: impl FnMut(&Matrix),
    ) -> Result<Vec<Class>, Error> {
        let (budget, mut classes, mut places, mut member) =
            (Budget::new(self), Vec::<Class>::new(), HashMap::new(), 0);
        let lease = budget.lease();
        let describe = |code: &Matrix, structure: Structure| {
            (Key::new(code.field(), kind, &structure), structure.group_order(code.field(), kind))
        };
        stream(codes, kind, &budget, describe, |code, (key, order)| {
            let place = *places.entry(key).or_insert(classes.len());
            if place == classes.len() {
                lease.grow(2 * (size_of::<Class>() + size_of::<(Key, usize)>()))?;
                on_new_class(code);
                classes.push(Class { key, members: Vec::with_capacity(1), order });
            }
            classes[place].members.push(member);
            member += 1;
            lease.grow(size_of::<usize>())
        })?;
        Ok(classes)
    }

    /// Gives `each` the key of every code, in order.
    ///
    /// # Errors
    /// [`Error::BudgetSpent`].
    pub fn keys(
        &self,
        codes: impl Iterator<Item = Matrix> + Send,
        kind: Kind,
        mut each: impl FnMut(Key),
    ) -> Result<(), Error> {
        let describe =
            |code: &Matrix, structure: Structure| Key::new(code.field(), kind, &structure);
        stream(codes, kind, &Budget::new(self), describe, |_, key| {
            each(key);
            Ok(())
        })
    }
}

/// While the pool labels one batch and reads the next, the caller's thread takes in the last.
fn stream<T: Send>(
    mut codes: impl Iterator<Item = Matrix> + Send,
    kind: Kind,
    budget: &Budget,
    describe: impl Fn(&Matrix, Structure) -> T + Sync,
    mut take: impl FnMut(&Matrix, T) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut read = || {
        let (mut batch, mut entries) = (Vec::new(), 0);
        while batch.len() < BATCH_CODES && entries < BATCH_ENTRIES {
            let Some(code) = codes.next() else { return (batch, false) };
            entries += code.entries().len();
            batch.push(code);
        }
        (batch, true)
    };
    let ((mut batch, mut has_more), mut count) = (read(), 0);
    let mut done: (Vec<Matrix>, Vec<T>) = Default::default();
    while !batch.is_empty() || !done.0.is_empty() {
        let (mut next, mut described) = ((Vec::new(), false), Ok(Vec::new()));
        rayon::in_place_scope(|scope| {
            if has_more {
                scope.spawn(|_| next = read());
            }
            scope.spawn(|_| {
                let label = |code: &Matrix| Ok(describe(code, Structure::new(code, kind, budget)?));
                described =
                    batch.par_iter().with_max_len(32).map(label).collect::<Result<_, Error>>();
            });
            let (codes, descriptions) = std::mem::take(&mut done);
            codes
                .iter()
                .zip(descriptions)
                .try_for_each(|(code, description)| take(code, description))
        })?;
        count += batch.len();
        budget.announce(format_args!("{count} codes done"));
        done = (batch, described?);
        (batch, has_more) = next;
    }
    Ok(())
}

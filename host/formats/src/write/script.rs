//! Statements for a computer algebra system. Only numbers and fixed text are ever written.

use super::{Powers, gap, magma, sage};
use crate::Language;
use equicode_std::{Field, Isometry, RuntimeField};
use std::fmt::Display;
use std::io::{self, Write};

/// How one system spells things. The checks use the variables that [`crate::snippet`] sets.
pub(crate) struct Syntax {
    pub(super) comment: &'static str,
    pub(super) assign: &'static str,
    pub(super) end: &'static str,
    pub(super) first_index: usize,
    /// The statements that define the field `K` and, for an extension, its generator.
    pub(super) field: fn(&RuntimeField) -> String,
    /// Writes an element of GF(q), an extension field, by its exponent; `None` is zero.
    pub(super) power: fn(&mut dyn Write, u32, Option<u32>) -> io::Result<()>,
    /// What stands before and after the rows of a matrix.
    pub(super) matrix: [&'static str; 2],
    /// What stands before and after the elements of a diagonal.
    pub(super) elements: [&'static str; 2],
    /// Defines `allowed(permutation, diagonal, frobenius)` and `moved(M, permutation, ...)`.
    pub(crate) functions: &'static str,
    pub(crate) certificate_check: &'static str,
    pub(crate) generator_check: &'static str,
    pub(crate) order_check: &'static str,
}

/// `0`, `1`, `w`, `w^2`, and so on.
pub(super) fn power_of_w(out: &mut dyn Write, _: u32, exponent: Option<u32>) -> io::Result<()> {
    match exponent {
        None => out.write_all(b"0"),
        Some(0) => out.write_all(b"1"),
        Some(1) => out.write_all(b"w"),
        Some(exponent) => write!(out, "w^{exponent}"),
    }
}

pub(crate) struct Script<'a, W> {
    out: &'a mut W,
    pub(crate) syntax: &'static Syntax,
    powers: &'a Powers,
}

impl<'a, W: Write> Script<'a, W> {
    pub(crate) fn new(out: &'a mut W, language: Language, powers: &'a Powers) -> Self {
        let syntax = match language {
            Language::Sage => &sage::SYNTAX,
            Language::Gap => &gap::SYNTAX,
            Language::Magma => &magma::SYNTAX,
        };
        Self { out, syntax, powers }
    }

    pub(crate) fn statements(&mut self, text: &str) -> io::Result<()> {
        self.out.write_all(text.as_bytes())
    }

    pub(crate) fn comment(&mut self, text: impl Display) -> io::Result<()> {
        writeln!(self.out, "{} {text}", self.syntax.comment)
    }

    pub(crate) fn field(&mut self) -> io::Result<()> {
        writeln!(self.out, "{}", (self.syntax.field)(self.powers.conway()))
    }

    pub(crate) fn set(&mut self, name: &str, value: impl Display) -> io::Result<()> {
        self.define(name, |script| write!(script.out, "{value}"))
    }

    pub(crate) fn matrix<'r>(
        &mut self,
        name: &str,
        rows: impl Iterator<Item = &'r [u32]>,
    ) -> io::Result<()> {
        let [before, after] = self.syntax.matrix;
        self.define(name, |script| {
            script.statements(before)?;
            script.one_a_line(rows, |script, row| {
                script.statements("[")?;
                script.elements(row)?;
                script.statements("]")
            })?;
            script.statements(after)
        })
    }

    /// Sets `permutations`, `diagonals` and `frobenius`: three lists with an item for each map.
    pub(crate) fn isometries(&mut self, maps: &[Isometry]) -> io::Result<()> {
        let (first, [before, after]) = (self.syntax.first_index, self.syntax.elements);
        self.define("permutations", |script| {
            script.one_a_line(maps.iter(), |script, map| {
                let images: Vec<_> =
                    map.permutation().iter().map(|image| image.saturating_add(first)).collect();
                write!(script.out, "{images:?}")
            })
        })?;
        self.define("diagonals", |script| {
            script.one_a_line(maps.iter(), |script, map| {
                script.statements(before)?;
                script.elements(map.diagonal())?;
                script.statements(after)
            })
        })?;
        let powers: Vec<u32> = maps.iter().map(Isometry::frobenius).collect();
        self.set("frobenius", format_args!("{powers:?}"))
    }

    fn define(
        &mut self,
        name: &str,
        value: impl FnOnce(&mut Self) -> io::Result<()>,
    ) -> io::Result<()> {
        write!(self.out, "{name} {} ", self.syntax.assign)?;
        value(self)?;
        writeln!(self.out, "{}", self.syntax.end)
    }

    fn one_a_line<T>(
        &mut self,
        items: impl Iterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        self.statements("[")?;
        for (index, item) in items.enumerate() {
            self.statements(if index == 0 { "\n  " } else { ",\n  " })?;
            write(self, item)?;
        }
        self.statements("\n]")
    }

    fn elements(&mut self, elements: &[u32]) -> io::Result<()> {
        let field = self.powers.conway();
        for (index, &element) in elements.iter().enumerate() {
            if index > 0 {
                self.statements(", ")?;
            }
            if field.degree() == 1 {
                self.statements(itoa::Buffer::new().format(element))?;
            } else {
                (self.syntax.power)(self.out, field.order(), self.powers.exponent(element))?;
            }
        }
        Ok(())
    }
}

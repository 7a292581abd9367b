//! Labelled lines that fit a terminal.

use std::fmt::Display;
use std::io::{self, Write};

const LINE_WIDTH: usize = 100;
const LABEL_WIDTH: usize = 14;
const MOST_LIST_LINES: usize = 3;
const MOST_MATRIX_ROWS: usize = 24;

pub(super) struct Page<'a> {
    out: &'a mut Vec<u8>,
    is_cut: bool,
}

impl<'a> Page<'a> {
    pub(super) fn new(out: &'a mut Vec<u8>, headline: impl Display) -> io::Result<Self> {
        writeln!(out, "{headline}")?;
        Ok(Self { out, is_cut: false })
    }

    pub(super) fn line(&mut self, label: &str, value: impl Display) -> io::Result<()> {
        writeln!(self.out, "{label:LABEL_WIDTH$}{value}")
    }

    /// Items on as many lines as they need, up to a few.
    pub(super) fn list(
        &mut self,
        mut label: &str,
        items: impl IntoIterator<Item: Display>,
    ) -> io::Result<()> {
        let (mut line, mut lines) = (String::new(), 1);
        for item in items {
            let item = format!("{item} ");
            if LABEL_WIDTH + line.len() + item.len() + "...".len() > LINE_WIDTH {
                if lines == MOST_LIST_LINES {
                    line += "...";
                    self.is_cut = true;
                    break;
                }
                self.line(label, line.trim_end())?;
                (label, line, lines) = ("", String::new(), lines + 1);
            }
            line += &item;
        }
        self.line(label, line.trim_end())
    }

    /// A matrix in aligned columns, or just its size if it is large.
    pub(super) fn matrix<'r>(
        &mut self,
        mut label: &str,
        rows: impl ExactSizeIterator<Item = &'r [u32]> + Clone,
    ) -> io::Result<()> {
        let (height, length) = (rows.len(), rows.clone().next().map_or(0, <[u32]>::len));
        let largest = rows.clone().take(MOST_MATRIX_ROWS).flatten().max();
        let digits = largest.map_or(1, |entry| entry.to_string().len());
        if height > MOST_MATRIX_ROWS || LABEL_WIDTH + length * (digits + 1) > LINE_WIDTH {
            self.is_cut = true;
            return self.line(label, format_args!("{height} x {length} ..."));
        }
        for row in rows {
            let entries: Vec<String> = row.iter().map(|entry| format!("{entry:digits$}")).collect();
            self.line(std::mem::take(&mut label), entries.join(" "))?;
        }
        Ok(())
    }

    /// Says that so many further things are not shown.
    pub(super) fn omit(&mut self, count: usize) -> io::Result<()> {
        if count == 0 {
            return Ok(());
        }
        self.is_cut = true;
        self.line("", format_args!("... and {count} more"))
    }

    pub(super) fn end(self) -> io::Result<()> {
        if self.is_cut { writeln!(self.out, "--json prints everything in full.") } else { Ok(()) }
    }
}

/// A number with its noun.
pub(super) fn count(number: u64, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}

//! `--colours`: lists of numbers or words, one entry for each column.

use crate::outcome::Failure;
use equicode_std::Matrix;
use std::collections::HashMap;
use std::{fs, path::Path};

/// The lists given, and the name of each colour in them.
#[derive(Default)]
pub(crate) struct Colours {
    lists: Vec<Vec<u32>>,
    names: HashMap<u32, String>,
}

impl Colours {
    /// Each argument is a list, or a file with a list on each line.
    pub(crate) fn read(arguments: &[String]) -> Result<Self, Failure> {
        let mut colours = Self::default();
        for argument in arguments {
            let text = if Path::new(argument).exists() {
                fs::read_to_string(argument).map_err(|error| Failure::in_file(argument, error))?
            } else if argument.contains(is_separator) || !argument.contains(['.', '/', '\\']) {
                argument.clone()
            } else {
                return Err(Failure::in_file(argument, "there is no such file of colours"));
            };
            let lists = split_lists(&text);
            if lists.is_empty() {
                return Err(Failure::new(format!("--colours {argument:?} holds no colours")));
            }
            for names in lists {
                let list = names.into_iter().map(|name| colours.number(name));
                let list = list.collect::<Result<_, _>>()?;
                colours.lists.push(list);
            }
        }
        Ok(colours)
    }

    /// Colours the code that was read in place `index`.
    pub(crate) fn paint(&self, code: Matrix, index: usize) -> Result<Matrix, String> {
        let list = match self.lists.as_slice() {
            [] => return Ok(code),
            [shared] => shared,
            lists => lists.get(index).ok_or_else(|| self.miscount("more"))?,
        };
        let (given, length) = (list.len(), code.columns());
        code.with_colours(list.clone())
            .map_err(|_| format!("the code has length {length}, but --colours lists {given}"))
    }

    /// Refuses lists that no code has used.
    pub(crate) fn check_all_used(&self, codes: usize) -> Result<(), Failure> {
        if self.lists.len() > codes { Err(Failure::new(self.miscount("fewer"))) } else { Ok(()) }
    }

    /// A code's colours, as the user named them.
    pub(crate) fn names_in(&self, code: &Matrix) -> Option<Vec<&str>> {
        code.colours()?.iter().map(|colour| self.names.get(colour).map(String::as_str)).collect()
    }

    fn miscount(&self, comparison: &str) -> String {
        format!(
            "--colours gives {} lists, and there are {comparison} codes: give one list for all, or one for each",
            self.lists.len()
        )
    }

    /// A number stands for itself. A word's number depends on the word alone, since it enters keys.
    fn number(&mut self, name: &str) -> Result<u32, Failure> {
        let (number, name) = match name.parse::<u32>() {
            Ok(number) => (number, number.to_string()),
            Err(_) => (fnv1a(name) | 1 << 31, name.into()),
        };
        match self.names.entry(number).or_insert_with(|| name.clone()) {
            known if *known == name => Ok(number),
            known => Err(Failure::new(format!(
                "the colours {known:?} and {name:?} have the same hash: rename one, or use numbers"
            ))),
        }
    }
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || ",;[]\"'\u{feff}".contains(character)
}

fn split_lists(text: &str) -> Vec<Vec<&str>> {
    let lists: Vec<Vec<&str>> = text
        .lines()
        .filter(|line| !line.trim_start_matches(is_separator).starts_with('#'))
        .map(|line| line.split(is_separator).filter(|name| !name.is_empty()).collect::<Vec<_>>())
        .filter(|list| !list.is_empty())
        .collect();
    // One colour a line is a single list, written as a column.
    if lists.len() > 1 && lists.iter().all(|list| list.len() == 1) {
        vec![lists.concat()]
    } else {
        lists
    }
}

fn fnv1a(word: &str) -> u32 {
    word.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

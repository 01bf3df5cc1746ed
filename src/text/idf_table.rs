//! A user's own IDF table.

use crate::{Error, Result};

/// Words and their IDF, to use in place of the background table.
#[derive(Debug, Clone, PartialEq)]
pub struct IdfTable {
    pub(super) rows: Vec<(String, f64)>,
}

impl IdfTable {
    /// Reads a word and its IDF from each line. `name` is the file's, for messages.
    pub fn parse(text: &str, name: &str) -> Result<Self> {
        let parse_row = |(index, line): (usize, &str)| {
            let row = line.split_once(['\t', ' ', ',', ';']).and_then(|(w, idf)| Some((w.into(), idf.parse().ok()?)));
            row.filter(|(_, idf): &(String, f64)| (0.0..1e6).contains(idf))
                .ok_or_else(|| Error::file(name, format_args!("line {} is not a word and its IDF.", index + 1)))
        };
        Ok(Self { rows: text.lines().enumerate().map(parse_row).collect::<Result<_>>()? })
    }
}

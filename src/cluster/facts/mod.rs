//! What the sentences say, as far as that shows without understanding them: who is named, what is quoted, which
//! figures are given, and which sentences tell the same thing. Coverage chooses by this, and the brief edits by it.
//!
//! None of it is the paper's. Each part is built on first use.

pub(crate) mod figures;
pub(crate) mod lead_in;
pub(crate) mod lexicon;
pub(crate) mod line;
pub(crate) mod matching;
pub(crate) mod names;
pub(crate) mod quotes;

use std::sync::OnceLock;

use super::{Article, Cluster};

/// They are asked for at nearly every word, which the cluster's general cache is too slow for.
#[derive(Default)]
pub(super) struct Facts {
    lines: OnceLock<line::Lines>,
    quotings: OnceLock<Vec<quotes::Quoting>>,
    names: OnceLock<names::Names>,
    matching: OnceLock<matching::Matching>,
    quantities: OnceLock<figures::Quantities>,
}

impl Cluster {
    pub(crate) fn article_of(&self, sentence: usize) -> &Article {
        &self.articles()[self.articles().partition_point(|article| article.sentences.end <= sentence)]
    }
}

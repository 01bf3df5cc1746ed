//! Sentences and terms become a cluster, with its centroid and the features C, P and F (§3.2, §3.3).

mod analyze;
mod bags;
mod cache;
mod centroid;
mod content;
pub(crate) mod facts;
mod features;
mod languages;
mod likest;
mod order;
mod overlap;

use std::ops::Range;

pub use analyze::{AnalyzeOptions, Stage, analyze, analyze_with_progress};
pub(crate) use bags::Bags;
use cache::{Cache, Cached};
pub use centroid::{Centroid, CentroidWord};
// The path under which they were released.
#[doc(hidden)]
pub use crate::events::{EventGroup, EventOptions, Grouping, group_by_event, group_events};
pub use features::{Features, Position};
pub(crate) use likest::Likest;
pub(crate) use overlap::{Overlap, OverlapIndex};

use crate::read::Date;
use crate::text::{Language, Role, TermId, Vocabulary, word_ranges};
use crate::{Error, Result};

/// Analysed articles about one event. Selection and evaluation work from this alone.
///
/// Sentences are numbered from 0 in chronological order. Methods that take such a number and return no `Result`
/// panic when it is out of range, as indexing does.
pub struct Cluster {
    /// By position in the input.
    texts: Vec<String>,
    articles: Vec<Article>,
    sentences: Vec<Sentence>,
    candidates: Vec<usize>,
    /// The terms of all sentences, end to end.
    terms: Vec<TermId>,
    vocabulary: Vocabulary,
    language: Language,
    warnings: Vec<String>,
    centroid: Centroid,
    /// With the default threshold and position.
    features: Features,
    facts: facts::Facts,
    cache: Cache,
}

/// One document's place in a cluster.
#[derive(Debug, Clone, PartialEq)]
pub struct Article {
    /// Its position in the input.
    pub document: usize,
    /// Its id or, if it has none, its position in the input counted from 1.
    pub id: String,
    /// Its date, if it has one.
    pub date: Option<Date>,
    /// The language by whose rules it was split.
    pub language: Language,
    /// The numbers of its sentences.
    pub sentences: Range<usize>,
}

/// One sentence of a cluster.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sentence {
    /// Its document's position in the input.
    pub document: usize,
    /// Its bytes in [`Document::text`](crate::Document::text).
    pub range: Range<usize>,
    /// What it looks like: body text, a headline, page junk.
    pub role: Role,
    /// Whether it can be chosen.
    pub eligible: bool,
    /// Its words, as a word budget [counts](crate::text::count_words) them.
    pub words: usize,
    terms: Range<usize>,
}

impl Cluster {
    /// All sentences, those set aside included.
    pub fn sentences(&self) -> &[Sentence] {
        &self.sentences
    }

    /// The documents in chronological order.
    pub fn articles(&self) -> &[Article] {
        &self.articles
    }

    /// The numbers of the sentences that can be chosen. There is always one; their count is the paper's n.
    pub fn candidates(&self) -> &[usize] {
        &self.candidates
    }

    /// The candidates of one article.
    pub fn candidates_of(&self, article: &Article) -> &[usize] {
        let before = |end: usize| self.candidates.partition_point(|&sentence| sentence < end);
        &self.candidates[before(article.sentences.start)..before(article.sentences.end)]
    }

    /// A sentence exactly as it was given.
    pub fn text(&self, sentence: usize) -> &str {
        let Sentence { document, range, .. } = &self.sentences[sentence];
        &self.texts[*document][range.clone()]
    }

    /// The text of the document at a position in the input.
    pub fn document_text(&self, document: usize) -> &str {
        &self.texts[document]
    }

    /// The term of each word of a sentence, stop words included.
    #[doc(hidden)]
    pub fn terms(&self, sentence: usize) -> &[TermId] {
        &self.terms[self.sentences[sentence].terms.clone()]
    }

    /// Each term of a sentence with its bytes in [`Cluster::text`].
    #[doc(hidden)]
    pub fn words(&self, sentence: usize) -> impl Iterator<Item = (TermId, Range<usize>)> {
        self.terms(sentence).iter().copied().zip(word_ranges(self.text(sentence), self.language))
    }

    /// What the terms stand for.
    #[doc(hidden)]
    pub fn vocabulary(&self) -> &Vocabulary {
        &self.vocabulary
    }

    /// The language of the stop words and stems.
    pub fn language(&self) -> Language {
        self.language
    }

    /// What the user should know about this analysis, such as a mix of languages.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The centroid (§3.2).
    pub fn centroid(&self) -> &Centroid {
        &self.centroid
    }

    /// Refuses a number that is no sentence of this cluster; `field` names it in the error.
    #[doc(hidden)]
    pub fn check_sentence(&self, field: &str, sentence: usize) -> Result<()> {
        if sentence < self.sentences.len() {
            return Ok(());
        }
        Err(Error::argument(field, sentence, format!("a sentence number from 0 to {}", self.sentences.len() - 1)))
    }

    /// Built on first use, since only the redundancy penalty needs them.
    pub(crate) fn bags(&self) -> &Bags {
        self.cached(|| Bags::new(self))
    }

    /// The cluster's one value of this type, built on first use.
    pub(crate) fn cached<T: Cached>(&self, build: impl FnOnce() -> T) -> &T {
        self.cache.get_or_build(build)
    }

    /// The number of words in all sentences.
    pub(crate) fn word_count(&self) -> usize {
        self.terms.len()
    }
}

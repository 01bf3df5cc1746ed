//! Where a summary and its references share words, for highlighting.

use rustc_hash::FxHashSet;
use serde::Serialize;

use super::grams::Gram;
use super::{RougeScorer, TermId, UNKNOWN, tokens};

/// A word that the other side has too.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Match {
    /// The offset of its start.
    pub start: usize,
    /// The offset just past its end.
    pub end: usize,
    /// Whether the other side also has it beside the same neighbour.
    pub in_bigram: bool,
}

/// The shared words of each text, in order. Offsets are bytes.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct RougeMatches {
    /// The summary's words that are in any reference.
    pub summary: Vec<Match>,
    /// For each reference, its words that are in the summary.
    pub references: Vec<Vec<Match>>,
}

impl RougeScorer {
    /// Every occurrence of a shared word, even those past the count that the score allows.
    pub fn matches(&self, summary: &str) -> RougeMatches {
        let terms = self.terms(summary);
        let words: FxHashSet<TermId> = terms.iter().copied().collect();
        let bigrams: FxHashSet<Gram> =
            terms.windows(2).map(|pair| (pair[0], pair[1])).filter(|&gram| self.bigrams.contains(gram)).collect();
        let find = |text: &str, terms: &[TermId]| {
            let starts_bigram = |at: usize| terms.get(at + 1).is_some_and(|&next| bigrams.contains(&(terms[at], next)));
            let spans = tokens::spans(tokens::first_words(text, self.word_limit)).enumerate();
            let shared = spans.filter(|&(at, _)| terms[at] != UNKNOWN && words.contains(&terms[at]));
            let in_bigram = |at: usize| starts_bigram(at) || at.checked_sub(1).is_some_and(starts_bigram);
            shared.map(|(at, span)| Match { start: span.start, end: span.end, in_bigram: in_bigram(at) }).collect()
        };
        RougeMatches {
            summary: find(summary, &terms),
            references: self.texts.iter().zip(&self.references).map(|(text, terms)| find(text, terms)).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::eval::RougeOptions;

    #[test]
    fn matches_slice_back_to_the_shared_words() {
        let (summary, reference) = ("🌊 Floods closed the café.", "A café shut as flooding closes roads.");
        let matches = RougeScorer::new(&[reference.into()], &RougeOptions::default()).unwrap().matches(summary);
        let slice = |text: &'static str, found: &[Match]| -> Vec<_> {
            found.iter().map(|word| (&text[word.start..word.end], word.in_bigram)).collect()
        };
        assert_eq!(slice(summary, &matches.summary), [("Floods", true), ("closed", true), ("café", false)]);
        assert_eq!(slice(reference, &matches.references[0]), [("café", false), ("flooding", true), ("closes", true)]);
    }
}

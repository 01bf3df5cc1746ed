//! The coverage method, which is ours: it scores an extract as a whole, by the words and word pairs that it covers.

use std::collections::BTreeMap;

use serde::Serialize;

use super::score::best_first;
use super::{Options, Phrase, Size};
use crate::Result;
use crate::cluster::Cluster;
use crate::text::TermId;

/// What one sentence adds to an extract.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Covered {
    /// What it newly covers: beyond the chosen sentences before it if it is chosen, else beyond the whole extract.
    pub fresh: Vec<Phrase>,
    /// What those sentences cover already.
    pub repeated: Vec<Phrase>,
    /// The weight of all that it newly covers.
    pub gain: f64,
    /// Why it is held back, in plain words.
    pub flaw: Option<String>,
}

impl Cluster {
    /// What a sentence adds to an extract, by the weights of the coverage method.
    pub fn covered_phrases(&self, options: &Options, extract: &[usize], sentence: usize) -> Result<Covered> {
        options.check()?;
        self.check_sentence("sentence", sentence)?;
        extract.iter().try_for_each(|&chosen| self.check_sentence("extract", chosen))?;
        let values = term_values(self, options);
        let others = extract.iter().filter(|&&other| other < sentence || !extract.contains(&sentence));
        let mut seen: Vec<TermId> = others.flat_map(|&other| self.terms(other)).copied().collect();
        let (mut fresh, mut repeated) = (Vec::new(), Vec::new());
        for (term, bytes) in self.words(sentence) {
            let Some(&value) = values.get(&term) else { continue };
            let phrases = if seen.contains(&term) { &mut repeated } else { &mut fresh };
            phrases.push(Phrase { start: bytes.start, end: bytes.end, value });
            seen.push(term);
        }
        let flaw = (self.terms(sentence).len() < 8).then(|| "It is too short to stand alone.".to_owned());
        Ok(Covered { gain: fresh.iter().fold(0.0, |sum, phrase| sum + phrase.value), fresh, repeated, flaw })
    }
}

fn term_values(cluster: &Cluster, options: &Options) -> BTreeMap<TermId, f64> {
    let (scores, mut values) = (cluster.scores(options), BTreeMap::new());
    for &sentence in cluster.candidates() {
        for &term in cluster.terms(sentence).iter().filter(|&&term| !cluster.vocabulary().is_stop(term)) {
            *values.entry(term).or_default() += scores[sentence];
        }
    }
    values
}

/// Sentences in the order of their new weight per word.
pub(super) fn choose(cluster: &Cluster, options: &Options, size: Size) -> Vec<usize> {
    let mut values = term_values(cluster, options);
    let (mut left, mut scores) = (cluster.candidates().to_vec(), vec![0.0; cluster.sentences().len()]);
    let order = std::iter::from_fn(|| {
        for &sentence in &left {
            let terms = cluster.terms(sentence);
            scores[sentence] = terms.iter().filter_map(|term| values.get(term)).sum::<f64>() / (terms.len() + 8) as f64;
        }
        let best = *best_first(&left, &scores).first()?;
        left.retain(|&sentence| sentence != best);
        cluster.terms(best).iter().for_each(|term| _ = values.remove(term));
        Some(best)
    });
    size.take(cluster, order)
}

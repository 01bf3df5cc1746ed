//! What the articles tell about each concept. These are the inputs of the [model](super::model).

use super::cues::Cue;
use super::model::Evidence;
use super::{ConceptId, Concepts};
use crate::cluster::Cluster;
use crate::cluster::events::typicality;
use crate::text::TermId;

/// A mention this many words into its article counts half as early as one at the top.
const HALF_EARLY_WORDS: f64 = 100.0;
/// Keeps a sentence of two or three common words from looking central.
const CONTEXT_SMOOTHING: f64 = 3.0;

/// Sums over the mentions of one concept.
#[derive(Clone, Copy, Default)]
struct Tally {
    mentions: f64,
    quoted: f64,
    context: f64,
    first: f64,
    /// Over the articles, how early each first has it.
    earliness: f64,
    best_position: f64,
    /// The last article that had it, counted from 1.
    article: usize,
}

/// The evidence on each concept. `quoted` is by candidate and word.
pub(super) fn gather<'a>(
    cluster: &'a Cluster,
    concepts: &'a Concepts,
    quoted: &[Vec<bool>],
    cues: &'a [Cue],
) -> impl Iterator<Item = Evidence> + use<'a> {
    let tallies = tally(cluster, concepts, quoted);
    let words: f64 = tallies[..cluster.vocabulary.len()].iter().map(|tally| tally.mentions).sum();
    let (log_words, articles) = (libm::log(words.max(1.0)), article_count(cluster));
    let log_earliness: Vec<f64> = tallies.iter().map(|tally| libm::log(tally.earliness.max(1e-9))).collect();
    let is_name = |term: TermId| {
        let word = cluster.vocabulary.readable(term);
        concepts.is_content[term as usize] && word.starts_with(|c: char| c.is_uppercase() || c.is_numeric())
    };
    let names: Vec<bool> = (0..cluster.vocabulary.len() as TermId).map(is_name).collect();
    (0..tallies.len()).map(move |concept| {
        let (tally, terms) = (&tallies[concept], concepts.terms_of(concept as ConceptId).map(|term| term as usize));
        let mentions = tally.mentions.max(1.0);
        let log_mentions = if mentions > 1.0 { libm::log(mentions) } else { 0.0 };
        let quoted = tally.quoted / mentions;
        Evidence {
            mentions: log_mentions,
            context: tally.context / mentions,
            earliness: log_earliness[concept],
            earliness_of_words: log_earliness[terms[0]].min(log_earliness[terms[1]]),
            best_position: tally.best_position,
            first: tally.first / mentions,
            cluster_size: log_words,
            name: f64::from(terms.iter().any(|&term| names[term])),
            reporting: f64::from(terms.iter().any(|&term| matches!(cues[term], Cue::Report | Cue::Weekday))),
            quoted,
            // With one article there is no telling which quotations matter.
            quoted_among_few: if articles > 1.0 { quoted / articles } else { 0.0 },
        }
    })
}

fn tally(cluster: &Cluster, concepts: &Concepts, quoted: &[Vec<bool>]) -> Vec<Tally> {
    let mut tallies = vec![Tally::default(); concepts.len()];
    let (spread, mut candidate) = (spread(cluster), 0);
    for (number, (article, share)) in (1..).zip(cluster.articles.iter().zip(typicality(cluster))) {
        let mut words_before = 0;
        for (before, &sentence) in cluster.candidates_of(article).iter().enumerate() {
            let content = concepts.content_words(candidate);
            let (sum, count) =
                content.fold((0.0, CONTEXT_SMOOTHING), |(sum, count), term| (sum + spread[term], count + 1.0));
            let earliness = share / (1.0 + words_before as f64 / HALF_EARLY_WORDS);
            let position = 1.0 / (before as f64 + 1.0).sqrt();
            for (word, concept) in concepts.mentions(cluster.terms(sentence), candidate) {
                let tally = &mut tallies[concept as usize];
                tally.mentions += 1.0;
                tally.quoted += f64::from(quoted[candidate][word]);
                tally.context += sum / count;
                tally.first += cluster.features.first[sentence];
                if std::mem::replace(&mut tally.article, number) != number {
                    tally.earliness += earliness;
                    tally.best_position = tally.best_position.max(position);
                }
            }
            words_before += cluster.terms(sentence).len();
            candidate += 1;
        }
    }
    tallies
}

fn article_count(cluster: &Cluster) -> f64 {
    cluster.articles.iter().filter(|article| !cluster.candidates_of(article).is_empty()).count() as f64
}

/// By term, the share of the other articles that have it too.
fn spread(cluster: &Cluster) -> Vec<f64> {
    let mut holders = vec![(0.0, usize::MAX); cluster.vocabulary.len()];
    for &sentence in &cluster.candidates {
        let document = cluster.sentences[sentence].document;
        for &term in cluster.terms(sentence) {
            let (count, latest) = &mut holders[term as usize];
            *count += f64::from(std::mem::replace(latest, document) != document);
        }
    }
    let others = (article_count(cluster) - 1.0).max(1.0);
    holders.into_iter().map(|(count, _)| (count - 1.0) / others).collect()
}

//! Guesses at subsumption by weighted containment. This is ours: the paper has judges mark the links.

use serde::Serialize;

use super::Subsumption;
use crate::Cluster;
use crate::text::TermId;

/// The share of a sentence's weight that its subsumer must hold.
const THRESHOLD: f64 = 0.61;
/// Each sentence is taken to have this many more average words, unshared, so that short ones do not match by chance.
const IMAGINED_WORDS: f64 = 0.5;
/// Between sentences of one article shared words mostly mean a shared subject, so nearly all must be shared.
const SAME_ARTICLE_CONTAINMENT: f64 = 0.9;
/// Linked sentences are equivalent when the lighter weighs this share of the heavier.
const EQUIVALENT_WEIGHT: f64 = 0.85;
/// Figures are the facts that rival reports differ on.
const NUMBER_WEIGHT: f64 = 2.0;
// A thousand copies of one sentence would otherwise make half a million links.
const MAX_COMPARISONS: usize = 400;
const MAX_SUBSUMERS: usize = 10;

/// A link for a judge to accept or reject.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Proposal {
    /// The sentence that seems to say at least as much.
    pub subsumer: usize,
    /// The sentence that it seems to make redundant.
    pub subsumed: usize,
    /// The weighted share of the subsumed sentence's content words that the subsumer has, up to 1.
    pub containment: f64,
    /// Whether the link runs both ways (§2.3).
    pub equivalent: bool,
}

impl Cluster {
    /// The proposed links, in order. An equivalence gives one in each direction.
    ///
    /// ```
    /// use mead::{AnalyzeOptions, Document, analyze, eval::Subsumption};
    ///
    /// let documents = [
    ///     "Two divers reached the sunken ferry.",
    ///     "Two police divers reached the sunken ferry on Sunday and recovered its log.",
    /// ];
    /// let cluster = analyze(&documents.map(Document::from_text), &AnalyzeOptions::default())?;
    /// assert_eq!(cluster.subsumptions(), [Subsumption { subsumer: 1, subsumed: 0 }]);
    /// # Ok::<(), mead::Error>(())
    /// ```
    pub fn subsumptions(&self) -> Vec<Subsumption> {
        let mut links = Vec::new();
        for Proposal { subsumer, subsumed, equivalent, .. } in self.proposals() {
            links.push(Subsumption { subsumer, subsumed });
            links.extend(equivalent.then_some(Subsumption { subsumer: subsumed, subsumed: subsumer }));
        }
        links.sort_unstable();
        links
    }

    /// One proposal for each linked pair of candidates, by subsumed sentence and then the likeliest first.
    pub fn proposals(&self) -> Vec<Proposal> {
        let mut index = ContainmentIndex::new(self);
        self.candidates().iter().flat_map(|&sentence| index.proposals_for(sentence)).collect()
    }
}

struct ContainmentIndex<'a> {
    cluster: &'a Cluster,
    /// By sentence: its distinct content terms, heaviest first, and their total weight.
    terms: Vec<Vec<TermId>>,
    totals: Vec<f64>,
    /// By term: its weight, and the sentences that hold it.
    weights: Vec<f64>,
    holders: Vec<Vec<usize>>,
    average_weight: f64,
    /// By term, its weight if the sentence in hand holds it, else 0.
    in_hand: Vec<f64>,
}

impl<'a> ContainmentIndex<'a> {
    fn new(cluster: &'a Cluster) -> Self {
        let vocabulary = cluster.vocabulary();
        let mut terms = vec![Vec::new(); cluster.sentences().len()];
        let mut holders = vec![Vec::new(); vocabulary.len()];
        for &sentence in cluster.candidates() {
            for &term in cluster.terms(sentence).iter().filter(|&&term| !vocabulary.is_stop(term)) {
                if holders[term as usize].last() != Some(&sentence) {
                    holders[term as usize].push(sentence);
                    terms[sentence].push(term);
                }
            }
        }
        // Rarity within the cluster: every sentence names the event, so its name says little about any one.
        let weigh = |(term, holders): (TermId, &Vec<usize>)| {
            let rarity = libm::log(1.0 + cluster.candidates().len() as f64 / holders.len().max(1) as f64);
            if vocabulary.stem(term).starts_with(char::is_numeric) { NUMBER_WEIGHT * rarity } else { rarity }
        };
        let weights: Vec<f64> = (0..).zip(&holders).map(weigh).collect();
        for terms in &mut terms {
            terms.sort_by(|&a, &b| weights[b as usize].total_cmp(&weights[a as usize]));
        }
        let totals: Vec<f64> = terms.iter().map(|terms| total_weight(terms, &weights)).collect();
        let average_weight = totals.iter().sum::<f64>() / terms.iter().map(Vec::len).sum::<usize>().max(1) as f64;
        Self { cluster, in_hand: vec![0.0; weights.len()], terms, totals, weights, holders, average_weight }
    }

    /// The weight that a subsumer must share.
    fn needed(&self, sentence: usize) -> f64 {
        THRESHOLD * (self.totals[sentence] + IMAGINED_WORDS * self.average_weight)
    }

    /// The heavier sentences that hold one of this sentence's heaviest terms; the other terms cannot be enough.
    fn possible_subsumers(&self, sentence: usize) -> Vec<usize> {
        let own = self.totals[sentence];
        let (mut found, mut remaining) = (Vec::new(), own);
        for &term in &self.terms[sentence] {
            found.extend(self.holders[term as usize].iter().take(MAX_COMPARISONS - found.len()));
            remaining -= self.weights[term as usize];
            if remaining < self.needed(sentence) {
                break;
            }
        }
        found.retain(|&other| self.totals[other] > own || (self.totals[other] == own && other < sentence));
        found.sort_unstable();
        found.dedup();
        found
    }

    fn proposals_for(&mut self, subsumed: usize) -> Vec<Proposal> {
        self.terms[subsumed].iter().for_each(|&term| self.in_hand[term as usize] = self.weights[term as usize]);
        let others = self.possible_subsumers(subsumed).into_iter();
        let mut proposals: Vec<_> = others.filter_map(|subsumer| self.propose(subsumer, subsumed)).collect();
        self.terms[subsumed].iter().for_each(|&term| self.in_hand[term as usize] = 0.0);
        proposals.sort_by(|a, b| b.containment.total_cmp(&a.containment));
        proposals.truncate(MAX_SUBSUMERS);
        proposals
    }

    fn propose(&self, subsumer: usize, subsumed: usize) -> Option<Proposal> {
        let shared = total_weight(&self.terms[subsumer], &self.in_hand);
        let containment = shared / self.totals[subsumed];
        let sentences = self.cluster.sentences();
        let same_article = sentences[subsumer].document == sentences[subsumed].document;
        let enough = shared >= self.needed(subsumed) && (!same_article || containment >= SAME_ARTICLE_CONTAINMENT);
        let equivalent = self.totals[subsumed] >= EQUIVALENT_WEIGHT * self.totals[subsumer];
        let same_words = shared == self.totals[subsumer];
        (enough || same_words).then_some(Proposal { subsumer, subsumed, containment, equivalent })
    }
}

/// Terms come heaviest first, so the same set always gives exactly the same sum.
fn total_weight(terms: &[TermId], weights: &[f64]) -> f64 {
    terms.iter().map(|&term| weights[term as usize]).sum()
}

//! All that the coverage method needs and that no option changes. None of it is the paper's.
//!
//! A concept is a term, or two terms in a row. Here a sentence goes by its place in [`Cluster::candidates`].

pub(crate) mod model;
mod statistics;

use model::{Model, Odds, Statistics};
use rustc_hash::FxHashMap;

use super::cues::{self, Cue};
use super::lists::Lists;
use crate::cluster::Cluster;
use crate::text::TermId;

/// A term's concept has the term's number; the pairs follow.
pub(crate) type ConceptId = u32;

/// Most pairs of a short text are new, and few of a long one.
const MOST_PAIRS_FORESEEN: usize = 50_000;

pub(crate) struct Concepts {
    /// By term.
    pub is_content: Vec<bool>,
    pub(super) cues: Vec<Cue>,
    /// By concept.
    pub odds: Vec<Odds>,
    /// The terms of each pair.
    pairs: Vec<[TermId; 2]>,
    /// The pair that each word but the first ends.
    pairs_in_order: Lists,
    counted: Lists,
    content: Lists,
}

impl Concepts {
    pub fn new(cluster: &Cluster, model: &Model) -> Self {
        Self::observed(cluster, model, |_| ())
    }

    /// Shows `observe` the statistics of each concept in turn.
    pub fn observed(cluster: &Cluster, model: &Model, mut observe: impl FnMut(&Statistics)) -> Self {
        let mut concepts = Self::listed(cluster);
        let to_odds = |(concept, statistics)| {
            observe(&statistics);
            Odds::new(&statistics, &model[usize::from(concepts.is_pair(concept))])
        };
        concepts.odds = (0..).zip(statistics::gather(cluster, &concepts)).map(to_odds).collect();
        Odds::centre(&mut concepts.odds, &concepts.counted.items);
        concepts
    }

    fn listed(cluster: &Cluster) -> Self {
        let (is_content, words) = (cluster.content_terms(), cluster.word_count());
        let [mut pairs_in_order, mut counted, mut content] = [words, 2 * words, words].map(Lists::with_capacity);
        let mut numbers = FxHashMap::with_capacity_and_hasher(words.min(MOST_PAIRS_FORESEEN), Default::default());
        let (mut pairs, mut last_holder) =
            (Vec::with_capacity(numbers.capacity()), vec![u32::MAX; is_content.len() + words]);
        for (candidate, &sentence) in cluster.candidates().iter().enumerate() {
            let terms = cluster.terms(sentence);
            pairs_in_order.push(terms.windows(2).map(|pair| {
                *numbers.entry(u64::from(pair[0]) << 32 | u64::from(pair[1])).or_insert_with(|| {
                    pairs.push([pair[0], pair[1]]);
                    (is_content.len() + pairs.len() - 1) as ConceptId
                })
            }));
            let counts = |concept: ConceptId| {
                (std::mem::replace(&mut last_holder[concept as usize], candidate as u32) != candidate as u32)
                    | (is_content.get(concept as usize) == Some(&false))
            };
            counted.push_those([terms, pairs_in_order.get(candidate)], counts);
            let own = &counted.get(candidate);
            let own_terms = &own[..own.partition_point(|&concept| (concept as usize) < is_content.len())];
            content.push_those([own_terms], |term| is_content[term as usize]);
        }
        Self {
            cues: cues::of_terms(cluster, &is_content),
            is_content,
            odds: Vec::new(),
            pairs,
            pairs_in_order,
            counted,
            content,
        }
    }

    pub fn len(&self) -> usize {
        self.is_content.len() + self.pairs.len()
    }

    pub fn is_pair(&self, concept: ConceptId) -> bool {
        concept as usize >= self.is_content.len()
    }

    /// A single term is given twice.
    pub fn terms_of(&self, concept: ConceptId) -> [TermId; 2] {
        (concept as usize).checked_sub(self.is_content.len()).map_or([concept; 2], |pair| self.pairs[pair])
    }

    /// A candidate's concepts: a stop word at each mention, and all others once.
    pub fn of(&self, candidate: usize) -> &[ConceptId] {
        self.counted.get(candidate)
    }

    /// A candidate's content terms, each once.
    pub fn content_words(&self, candidate: usize) -> impl ExactSizeIterator<Item = usize> {
        self.content.get(candidate).iter().map(|&term| term as usize)
    }

    /// Each mention of a concept in a candidate with these terms, with the number of the word that ends it.
    pub fn mentions(&self, terms: &[TermId], candidate: usize) -> impl Iterator<Item = (usize, ConceptId)> {
        terms.iter().copied().enumerate().chain((1..).zip(self.pairs_in_order.get(candidate).iter().copied()))
    }
}

impl Cluster {
    /// Built on first use, since only the coverage method needs them.
    pub(crate) fn concepts(&self) -> &Concepts {
        self.cached(|| Concepts::new(self, &model::FITTED))
    }
}

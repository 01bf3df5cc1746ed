//! An extract being built, and what each further sentence would add to it.

use super::concepts::Concepts;
use super::opening::Order;
use super::reader::{Need, Reader, Repeat, Shared};
use super::worth::Worth;
use crate::cluster::Cluster;
use crate::cluster::facts::matching::Matching;
use crate::text::Language;

/// A search for repeats looks at the latest chosen sentences with a meaning, up to this many.
const MOST_HOLDERS: usize = 32;
/// A sentence is connected to others if the IDF of their shared words, above that of a common word, sums to this.
const COMMON_IDF: f64 = 2.0;
const LEAST_CONNECTION: f64 = 2.5;
/// Among more articles a stray one shows by itself. The IDFs above are those of the English table.
const FEW_ARTICLES: usize = 3;
/// An extract of more sentences has met the whole story.
const MOST_UNCONNECTED: usize = 12;
const NONE: u32 = u32::MAX;

/// Sentences go by their place among the candidates.
pub(super) struct Draft<'a> {
    cluster: &'a Cluster,
    concepts: &'a Concepts,
    reader: &'a Reader,
    matching: &'a Matching,
    worth: &'a Worth,
    pub order: Order,
    /// In the order in which they were added.
    pub chosen: Vec<usize>,
    /// The worth of all that they cover.
    pub value: f64,
    /// What each concept would add now.
    pub next: Vec<f64>,
    is_chosen: Vec<bool>,
    has_figure: Vec<bool>,
    /// By subject, the earliest place in the reading order that brings it up.
    introduced_at: Vec<usize>,
    /// Linked lists, by meaning, of the chosen sentences that have it: a place in `chosen`, and the next link.
    heads: Vec<u32>,
    links: Vec<(u32, u32)>,
    /// By place in `chosen`: what it shares with the sentence in hand.
    shared: Vec<Shared>,
    met: Vec<usize>,
}

impl<'a> Draft<'a> {
    pub fn new(cluster: &'a Cluster, worth: &'a Worth) -> Self {
        let (reader, matching) = (cluster.reader(), cluster.matching());
        Self {
            concepts: cluster.concepts(),
            order: Order::default(),
            chosen: Vec::new(),
            value: 0.0,
            next: worth.first.clone(),
            is_chosen: vec![false; reader.standings.len()],
            has_figure: vec![false; reader.figure_count],
            introduced_at: vec![usize::MAX; reader.subject_count],
            heads: vec![NONE; matching.meaning_count()],
            links: Vec::new(),
            shared: Vec::new(),
            met: Vec::new(),
            cluster,
            reader,
            matching,
            worth,
        }
    }

    fn meanings(&self, candidate: usize) -> &'a [u32] {
        self.matching.meanings(self.cluster.candidates()[candidate])
    }

    pub fn has(&self, candidate: usize) -> bool {
        self.is_chosen[candidate]
    }

    pub fn has_word(&self, content_term: usize) -> bool {
        self.introduced_at[content_term] != usize::MAX
    }

    /// Whether the reader of a candidate would already know what it points to.
    pub fn meets(&self, candidate: usize, need: &Need) -> bool {
        let (introduced_at, own) = (self.introduced_at[need.subject as usize], self.order.place(candidate));
        let comes_before = |&other: &usize| self.has(other) && self.order.place(other) < own;
        (introduced_at < own && (need.is_shared || introduced_at == 0)) || need.antecedents.iter().any(comes_before)
    }

    /// Whether a candidate has to do with the sentences so far: it is of the opening's article, or shares telling words.
    pub fn is_connected(&self, candidate: usize) -> bool {
        let known = self.concepts.content_words(candidate).filter(|&term| self.has_word(term));
        let rarity = |term: usize| (self.cluster.vocabulary().idf(term as u32) - COMMON_IDF).max(0.0);
        self.cluster.articles().len() > FEW_ARTICLES
            || self.cluster.language() != Language::ENGLISH
            || self.chosen.is_empty()
            || self.order.is_of_first_article(candidate)
            || self.chosen.len() > MOST_UNCONNECTED
            || known.map(rarity).sum::<f64>() >= LEAST_CONNECTION
    }

    #[inline(always)]
    pub fn gain(&self, candidate: usize) -> f64 {
        self.concepts.of(candidate).iter().fold(0.0, |sum, &concept| sum + self.next[concept as usize])
    }

    pub fn add(&mut self, candidate: usize) {
        for &concept in self.concepts.of(candidate) {
            self.value += self.next[concept as usize];
            self.next[concept as usize] *= self.worth.decay[concept as usize];
        }
        for &meaning in self.meanings(candidate) {
            let next = std::mem::replace(&mut self.heads[meaning as usize], self.links.len() as u32);
            self.links.push((self.chosen.len() as u32, next));
        }
        let place = self.order.place(candidate);
        for &subject in self.reader.subjects.get(candidate) {
            self.introduced_at[subject as usize] = self.introduced_at[subject as usize].min(place);
        }
        self.reader.figures.get(candidate).iter().for_each(|&figure| self.has_figure[figure as usize] = true);
        self.is_chosen[candidate] = true;
        self.chosen.push(candidate);
    }

    /// Starts again from these sentences. It takes time in proportion to the extract, not to the cluster.
    pub fn reset(&mut self, sentences: &[usize]) {
        while let Some(candidate) = self.chosen.pop() {
            self.is_chosen[candidate] = false;
            self.meanings(candidate).iter().for_each(|&meaning| self.heads[meaning as usize] = NONE);
            self.reader
                .subjects
                .get(candidate)
                .iter()
                .for_each(|&subject| self.introduced_at[subject as usize] = usize::MAX);
            self.reader.figures.get(candidate).iter().for_each(|&figure| self.has_figure[figure as usize] = false);
            for &concept in self.concepts.of(candidate) {
                self.next[concept as usize] = self.worth.first[concept as usize];
            }
        }
        self.links.clear();
        self.value = 0.0;
        sentences.iter().for_each(|&candidate| self.add(candidate));
    }

    /// Whether a candidate repeats a chosen sentence.
    pub fn repeats(&mut self, candidate: usize, repeat: Repeat) -> bool {
        let has_figure = |&figure: &u32| self.has_figure[figure as usize];
        if repeat == Repeat::Retold && self.reader.figures.get(candidate).iter().any(has_figure) {
            return true;
        }
        self.shared.resize(self.chosen.len(), Shared::default());
        for &meaning in self.meanings(candidate) {
            let link = |at: u32| self.links.get(at as usize);
            let holders = std::iter::successors(link(self.heads[meaning as usize]), |&&(_, next)| link(next));
            for &(place, _) in holders.take(MOST_HOLDERS) {
                let shared = &mut self.shared[place as usize];
                self.met.extend((shared.count == 0).then_some(place as usize));
                shared.count += 1;
                shared.names += usize::from(self.matching.is_name(meaning));
                shared.weight += self.matching.weight(meaning);
            }
        }
        let (mut is_repeat, fewest) = (false, self.meanings(candidate).len().min(2));
        for place in self.met.drain(..) {
            let shared = std::mem::take(&mut self.shared[place]);
            is_repeat = is_repeat
                || (shared.count >= fewest && repeat.holds(self.cluster, [candidate, self.chosen[place]], shared));
        }
        is_repeat
    }
}

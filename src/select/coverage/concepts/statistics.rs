//! What the articles tell about each concept. These are the inputs of the [model](super::model).

use super::model::Statistics;
use super::{ConceptId, Concepts};
use crate::cluster::Cluster;
use crate::events::typicality;
use crate::select::coverage::cues::Cue;

/// A mention this many words into its article counts half as early as one at the top.
const HALF_EARLY_WORDS: f64 = 100.0;
/// Keeps a sentence of two or three common words from looking central.
const CONTEXT_SMOOTHING: f64 = 3.0;
/// Any sentence shares about this much with other articles.
const CHANCE_SPREAD: f64 = 0.02;

/// Sums over the mentions of one concept.
#[derive(Clone, Copy, Default)]
struct Tally {
    mentions: u32,
    quoted: u32,
    in_dateline: u32,
    across_marks: u32,
    /// The last article that had it, counted from 1.
    article: u32,
    context: f32,
    first: f32,
    /// Over the articles, how early each first has it.
    earliness: f32,
    best_position: f32,
    /// The articles that have it in their first sentence, by their share of the story.
    leads: f32,
}

impl Tally {
    #[inline(always)]
    fn add(&mut self, mention: &Self) {
        self.mentions += mention.mentions;
        self.quoted += mention.quoted;
        self.in_dateline += mention.in_dateline;
        self.across_marks += mention.across_marks;
        self.context += mention.context;
        self.first += mention.first;
        // A factor, since a branch here would be mispredicted half of the time.
        let is_first = f32::from(std::mem::replace(&mut self.article, mention.article) != mention.article);
        self.earliness += is_first * mention.earliness;
        self.leads += is_first * mention.leads;
        self.best_position =
            if mention.best_position > self.best_position { mention.best_position } else { self.best_position };
    }
}

/// What a pair takes from its words.
#[derive(Clone, Copy)]
struct Word {
    log_mentions: f64,
    log_earliness: f64,
    cue: Cue,
}

impl Word {
    #[inline]
    fn new(tally: &Tally, cue: Cue) -> Self {
        let log_mentions = if tally.mentions > 1 { libm::logf(tally.mentions as f32).into() } else { 0.0 };
        Self { log_mentions, log_earliness: libm::logf(tally.earliness + 1e-9).into(), cue }
    }
}

/// The statistics of each concept.
pub(super) fn gather<'a>(cluster: &'a Cluster, concepts: &'a Concepts) -> impl Iterator<Item = Statistics> + use<'a> {
    let tallies = tally(cluster, concepts);
    let word_count: u32 = tallies[..concepts.cues.len()].iter().map(|tally| tally.mentions).sum();
    let (cluster_size, fewness) =
        (libm::log(word_count.max(1).into()), (2.0 / cluster.articles().len() as f64).min(1.0));
    let words: Vec<Word> = tallies.iter().zip(&concepts.cues).map(|(tally, &cue)| Word::new(tally, cue)).collect();
    (0..).zip(tallies).map(move |(concept, tally): (ConceptId, Tally)| {
        let [a, b] = concepts.terms_of(concept).map(|term| words[term as usize]);
        let own = if concepts.is_pair(concept) { Word::new(&tally, Cue::None) } else { a };
        let share = 1.0 / f64::from(tally.mentions.max(1));
        let has = |cue: Cue| (a.cue == cue) | (b.cue == cue);
        Statistics {
            mentions: own.log_mentions,
            mentions_of_words: if a.log_mentions > b.log_mentions { a.log_mentions } else { b.log_mentions },
            context: share * f64::from(tally.context),
            earliness: own.log_earliness,
            earliness_of_words: if a.log_earliness < b.log_earliness { a.log_earliness } else { b.log_earliness },
            best_position: tally.best_position.into(),
            first: share * f64::from(tally.first),
            leads: tally.leads.into(),
            quoted: share * f64::from(tally.quoted),
            in_dateline: share * f64::from(tally.in_dateline),
            across_marks: share * f64::from(tally.across_marks),
            name: has(Cue::Name).into(),
            number: has(Cue::Number).into(),
            reporting: (has(Cue::Report) | has(Cue::Weekday)).into(),
            cluster_size,
            fewness,
        }
    })
}

fn tally(cluster: &Cluster, concepts: &Concepts) -> Vec<Tally> {
    let features = cluster.features(None, Default::default());
    let mut tallies = vec![Tally::default(); concepts.len()];
    let (contexts, mut candidate) = (contexts(cluster, concepts), 0);
    for (number, (article, share)) in (1..).zip(cluster.articles().iter().zip(typicality(cluster))) {
        let mut words_before = 0;
        for (before, &sentence) in cluster.candidates_of(article).iter().enumerate() {
            let any = Tally {
                mentions: 1,
                article: number,
                context: contexts[candidate] as f32,
                first: features.first[sentence] as f32,
                earliness: (share / (1.0 + words_before as f64 / HALF_EARLY_WORDS)) as f32,
                best_position: 1.0 / (before as f32 + 1.0).sqrt(),
                leads: if before == 0 { share as f32 } else { 0.0 },
                ..Tally::default()
            };
            let (line, quoting, terms) = (cluster.line(sentence), cluster.quoting(sentence), cluster.terms(sentence));
            let (dateline_words, pairs) =
                (terms.len().saturating_sub(line.len()), concepts.pairs_in_order.get(candidate));
            for (last, &term) in terms.iter().enumerate() {
                let at = last.saturating_sub(dateline_words);
                let word = Tally { quoted: quoting.holds(line.bytes(at).start).into(), ..any };
                tallies[term as usize].add(&Tally { in_dateline: (last < dateline_words).into(), ..word });
                if last > 0 {
                    let (in_dateline, across_marks) = ((last <= dateline_words).into(), (!line.is_joined(at)).into());
                    tallies[pairs[last - 1] as usize].add(&Tally { in_dateline, across_marks, ..word });
                }
            }
            words_before += terms.len();
            candidate += 1;
        }
    }
    tallies
}

/// By candidate, the logarithm of how widely the articles share its content words, against the average sentence.
fn contexts(cluster: &Cluster, concepts: &Concepts) -> Vec<f64> {
    let spread = spread(cluster);
    let mean_spread = |candidate| {
        let words = concepts.content_words(candidate);
        let count = words.len() as f64 + CONTEXT_SMOOTHING;
        words.map(|term| spread[term]).sum::<f64>() / count + CHANCE_SPREAD
    };
    let spreads: Vec<f64> = (0..cluster.candidates().len()).map(mean_spread).collect();
    let mean = spreads.iter().sum::<f64>() / spreads.len() as f64;
    spreads.into_iter().map(|spread| libm::log(spread / mean)).collect()
}

/// By term, the share of the other articles that have it too.
fn spread(cluster: &Cluster) -> Vec<f64> {
    let mut holders = vec![(0.0, usize::MAX); cluster.vocabulary().len()];
    for &sentence in cluster.candidates() {
        let document = cluster.sentences()[sentence].document;
        for &term in cluster.terms(sentence) {
            let (count, latest) = &mut holders[term as usize];
            *count += f64::from(std::mem::replace(latest, document) != document);
        }
    }
    let others =
        cluster.articles().iter().filter(|article| !cluster.candidates_of(article).is_empty()).count().max(2) - 1;
    holders.into_iter().map(|(count, _)| (count - 1.0) / others as f64).collect()
}

//! The redundancy penalty w_R·R_s (§3.4) against an extract that changes from round to round.
//!
//! A sentence's R_s is computed only when asked for. While the sentence that caused it stays in the extract, the old
//! value is a lower bound, and only newcomers can raise it.

use super::Settings;
use super::score::in_order_of_choice;
use crate::cluster::{Cluster, Likest, Overlap, OverlapIndex};

#[derive(Clone, Copy)]
struct Known {
    overlap: Overlap,
    cause: Option<usize>,
    /// The round in which this was exact.
    round: u32,
}

/// Sentences of the extract, best first.
struct Rivals<'a> {
    sentences: Vec<usize>,
    index: OverlapIndex<'a>,
}

impl<'a> Rivals<'a> {
    fn new(cluster: &'a Cluster) -> Self {
        Self { sentences: Vec::new(), index: OverlapIndex::new(cluster.bags()) }
    }

    fn fill(&mut self, sentences: Vec<usize>) {
        self.index.fill(&sentences);
        self.sentences = sentences;
    }

    /// The higher-scoring rival that `sentence` overlaps most.
    fn closest(&mut self, sentence: usize, places: &[usize]) -> Option<(usize, Overlap)> {
        let higher = self.sentences.partition_point(|&rival| places[rival] < places[sentence]);
        self.index.closest(sentence, higher).map(|(member, overlap)| (self.sentences[member], overlap))
    }
}

pub(super) struct Penalties<'a> {
    scores: &'a [f64],
    /// w_R = max SCORE.
    pub weight: f64,
    /// The candidates by SCORE. A kept sentence counts as higher than any other, and a short one as lower.
    pub ranked: Vec<usize>,
    /// Each sentence's place in `ranked`, after those that are kept although they are set aside.
    places: Vec<usize>,
    round: u32,
    in_extract: Vec<bool>,
    extract: Rivals<'a>,
    newcomers: Rivals<'a>,
    known: Vec<Known>,
    likest: Option<&'a Likest>,
}

impl<'a> Penalties<'a> {
    /// Starts against an empty extract, where nothing is penalised. `likest` changes only the speed.
    pub fn new(cluster: &'a Cluster, scores: &'a [f64], settings: &Settings, likest: Option<&'a Likest>) -> Self {
        let ranked = in_order_of_choice(cluster, settings, scores);
        let mut places = vec![usize::MAX; scores.len()];
        for (place, &sentence) in settings.kept_aside(cluster).iter().chain(&ranked).enumerate() {
            places[sentence] = place;
        }
        Self {
            weight: scores.iter().copied().fold(0.0, f64::max),
            round: 0,
            in_extract: vec![false; scores.len()],
            extract: Rivals::new(cluster),
            newcomers: Rivals::new(cluster),
            known: vec![Known { overlap: Overlap::NONE, cause: None, round: 0 }; scores.len()],
            scores,
            ranked,
            places,
            likest,
        }
    }

    /// Makes `extract` the current one.
    pub fn compare_with(&mut self, extract: &[usize]) {
        let mut by_score = extract.to_vec();
        by_score.sort_unstable_by_key(|&sentence| self.places[sentence]);
        self.newcomers.fill(by_score.iter().copied().filter(|&sentence| !self.in_extract[sentence]).collect());
        self.in_extract.fill(false);
        extract.iter().for_each(|&sentence| self.in_extract[sentence] = true);
        self.extract.fill(by_score);
        self.round += 1;
    }

    fn cause_remains(&self, sentence: usize) -> bool {
        self.known[sentence].cause.is_none_or(|cause| self.in_extract[cause])
    }

    /// Whether [`Self::upper_bound`] is the penalised score itself.
    pub fn is_exact(&self, sentence: usize) -> bool {
        self.known[sentence].round == self.round
    }

    /// The most that the penalised score can be, at no cost.
    pub fn upper_bound(&self, sentence: usize) -> f64 {
        let at_least = if self.cause_remains(sentence) { self.known[sentence].overlap } else { Overlap::NONE };
        self.scores[sentence] - self.weight * at_least.value()
    }

    /// SCORE − w_R·R_s.
    pub fn penalised_score(&mut self, sentence: usize) -> f64 {
        self.scores[sentence] - self.weight * self.redundancy(sentence).0
    }

    /// R_s, the largest overlap with a higher-scoring sentence of the extract, and that sentence.
    pub fn redundancy(&mut self, sentence: usize) -> (f64, Option<usize>) {
        if !self.is_exact(sentence) {
            let old = self.known[sentence];
            let as_rival = |other: usize| {
                Some(self.places[other]).filter(|&place| self.in_extract[other] & (place < self.places[sentence]))
            };
            let closest = if let Some(listed) = self.likest.and_then(|likest| likest.closest(sentence, as_rival)) {
                listed
            } else if old.round + 1 == self.round && self.cause_remains(sentence) {
                match (old.cause.zip(Some(old.overlap)), self.newcomers.closest(sentence, &self.places)) {
                    (Some(old), Some(new)) => Some(if self.is_closer(new, old) { new } else { old }),
                    (old, new) => old.or(new),
                }
            } else {
                self.extract.closest(sentence, &self.places)
            };
            let (cause, overlap) = closest.unzip();
            self.known[sentence] = Known { overlap: overlap.unwrap_or(Overlap::NONE), cause, round: self.round };
        }
        (self.known[sentence].overlap.value(), self.known[sentence].cause)
    }

    /// Of two equal overlaps, the higher-scoring sentence is named as the cause.
    fn is_closer(&self, (a, a_overlap): (usize, Overlap), (b, b_overlap): (usize, Overlap)) -> bool {
        a_overlap.exceeds(b_overlap) || (!b_overlap.exceeds(a_overlap) && self.places[a] < self.places[b])
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::{AnalyzeOptions, Document, analyze};

    /// The search of the whole extract is itself tested against comparing all pairs.
    #[test]
    fn the_lists_of_likest_sentences_give_what_a_search_of_the_extract_gives() {
        let mut random = Rng::with_seed(8);
        for (count, lengths, words) in [(400, 1..30, 2000), (300, 1..4, 6), (120, 240..270, 600), (200, 1..3, 900)] {
            let sentence = |_| {
                let length = random.usize(lengths.clone());
                (0..length)
                    .map(|_| format!("w{} ", random.u32(..words) * random.u32(..words) / words))
                    .collect::<String>()
            };
            let document = Document { exclude: vec![3], ..Document::from_sentences((0..count).map(sentence)) };
            let cluster = analyze(&[document], &AnalyzeOptions::default()).unwrap();
            let settings = Settings { keep: vec![3], ..Settings::default() };
            let scores: Vec<f64> = (0..count).map(|_| random.f64()).collect();
            let [mut listed, mut searched] =
                [cluster.likest(), None].map(|likest| Penalties::new(&cluster, &scores, &settings, likest));
            for one_in in [5, 40, 2] {
                let extract: Vec<usize> = (0..count).filter(|&at| at == 3 || random.u32(..one_in) == 0).collect();
                listed.compare_with(&extract);
                searched.compare_with(&extract);
                for &sentence in cluster.candidates() {
                    assert_eq!(listed.redundancy(sentence), searched.redundancy(sentence), "{sentence} of {count}");
                }
            }
        }
    }
}

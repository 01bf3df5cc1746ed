//! What each concept is worth, for the user's weights.

use super::concepts::Concepts;
use crate::cluster::Cluster;
use crate::select::{Focus, Settings, Weights};

/// With these the model applies as it was fitted.
pub(in crate::select) const DEFAULT_WEIGHTS: Weights = Weights { centroid: 2.0, position: 1.5, first: 0.5 };
/// A pair is far less likely than a word, and says more.
const PAIR_WORTH: f64 = 2.6;
/// A stop word counts at every mention, so its worth falls a little faster.
const STOP_WORD_DECAY: f64 = 0.9;
/// With a focus, a concept's worth is multiplied by the first of these at Q = 0, and by the second at Q = 1. Above 0,
/// what is off the subject still fills a large extract in a sensible order.
const FOCUS_FACTORS: [f64; 2] = [0.01, 3.0];
/// The factor rises as this power of Q.
const FOCUS_POWER: f64 = 1.25;
/// One sentence's Q says little of a concept. So the mean Q of its articles counts too, as this many more sentences.
const ARTICLE_SENTENCES: f64 = 3.0;
/// A summary that answers a question repeats its words, so a pair with one of them is worth this much more.
const FOCUS_PAIR_FACTOR: f64 = 2.0;
/// What a focus of one word adds to that word's worth, and the factor by which that falls with each mention.
const FOCUS_WORD_WORTH: f64 = 20.0;
const FOCUS_WORD_DECAY: f64 = 0.8;

/// By concept.
pub(super) struct Worth {
    /// What it adds to an extract that lacks it.
    pub first: Vec<f64>,
    /// The factor by which that falls with each sentence that has it. A pair counts once. A summary names its subject
    /// often, so the k-th mention of a word of chance p is worth pᵏ.
    pub decay: Vec<f64>,
}

impl Worth {
    /// With the settings' focus.
    pub fn of(cluster: &Cluster, settings: &Settings) -> Self {
        let mut worth = Self::unfocused(cluster.concepts(), settings);
        if let Some(focus) = cluster.focus(settings) {
            worth.first.iter_mut().zip(relevance(cluster, &focus)).for_each(|(worth, factor)| *worth *= factor);
            worth.reward_words_of(&focus, if settings.redundancy { FOCUS_WORD_DECAY } else { 1.0 });
        }
        worth
    }

    /// The reward falls with the cube of a word's share of the focus: one or two words are asked for by name, while
    /// a long question only tells the subject.
    fn reward_words_of(&mut self, focus: &Focus, decay: f64) {
        let total: f64 = focus.terms.iter().map(|(_, part)| part).sum();
        for &(term, part) in &focus.terms {
            let (own, reward) = (self.first[term as usize], FOCUS_WORD_WORTH * (part / total).powi(3));
            self.decay[term as usize] = (own * self.decay[term as usize] + reward * decay) / (own + reward);
            self.first[term as usize] += reward;
        }
    }

    fn unfocused(concepts: &Concepts, settings: &Settings) -> Self {
        let [centroid, position, first] = emphasis(settings.weights());
        let (first, decay) = (0..)
            .zip(&concepts.odds)
            .map(|(concept, odds)| {
                let [c, p, f] = odds.weighted;
                let chance = 1.0 / (1.0 + libm::exp(-(odds.rest + centroid * c + position * p + first * f)));
                let (worth, decay) = match concepts.is_content.get(concept) {
                    None => (PAIR_WORTH * chance, 0.0),
                    Some(true) => (chance, chance),
                    Some(false) => (chance, STOP_WORD_DECAY * chance),
                };
                (worth, if settings.redundancy { decay } else { 1.0 })
            })
            .unzip();
        Self { first, decay }
    }
}

/// By concept, the factor by which a focus changes its worth. It rises with the mean Q of the concept's sentences.
fn relevance(cluster: &Cluster, focus: &Focus) -> Vec<f64> {
    let concepts = cluster.concepts();
    // Each concept's count of sentences, and the sums of their Q and of their articles' mean Q.
    let (mut sums, mut candidates) = (vec![[0.0; 3]; concepts.len()], 0..);
    for sentences in cluster.articles().iter().map(|article| cluster.candidates_of(article)) {
        let mean = sentences.iter().map(|&sentence| focus.values[sentence]).sum::<f64>() / sentences.len() as f64;
        for (&sentence, candidate) in sentences.iter().zip(&mut candidates) {
            for &concept in concepts.of(candidate) {
                let [count, own, of_articles] = &mut sums[concept as usize];
                (*count, *own, *of_articles) = (*count + 1.0, *own + focus.values[sentence], *of_articles + mean);
            }
        }
    }
    let mut is_asked = vec![false; cluster.vocabulary().len()];
    focus.terms.iter().for_each(|&(term, _)| is_asked[term as usize] = true);
    let [least, most] = FOCUS_FACTORS;
    let factor = |(concept, [count, own, of_articles]): (_, [f64; 3])| {
        let echoes = concepts.is_pair(concept) && concepts.terms_of(concept).iter().any(|&it| is_asked[it as usize]);
        let q = (own + ARTICLE_SENTENCES * of_articles / count.max(1.0)) / (count + ARTICLE_SENTENCES);
        let factor = least + (most - least) * libm::pow(q, FOCUS_POWER);
        if echoes { FOCUS_PAIR_FACTOR * factor } else { factor }
    };
    (0..).zip(sums).map(factor).collect()
}

/// Each weight's share of their sum, over its share by default. Weights that are all 0 prefer nothing, so give 1s.
fn emphasis(weights: Weights) -> [f64; 3] {
    let shares =
        |Weights { centroid, position, first }| [centroid, position, first].map(|w| w / (centroid + position + first));
    let (given, default) = (shares(weights), shares(DEFAULT_WEIGHTS));
    [0, 1, 2].map(|at| if given[at].is_nan() { 1.0 } else { given[at] / default[at] })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_ratios_of_the_weights_matter() {
        assert_eq!(emphasis(Weights { centroid: 4.0, position: 3.0, first: 1.0 }), [1.0; 3]);
        assert_eq!(emphasis(Weights { centroid: 0.0, position: 0.0, first: 0.0 }), [1.0; 3]);
        assert_eq!(emphasis(Weights { centroid: 0.3, position: 0.0, first: 0.3 }), [1.0, 0.0, 4.0]);
    }
}

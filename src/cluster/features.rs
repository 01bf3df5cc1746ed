//! The three features of SCORE (§3.3), each from 0 to 1. The paper names them; the formulas are ours.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use super::Cluster;

/// How P falls through a document.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Position {
    /// (n − i + 1) / n for sentence i of n.
    #[default]
    Linear,
    /// 1 / √i, as in Perl MEAD.
    InverseRoot,
}

impl Position {
    /// P of sentence `i`, counted from 1, of `n`.
    pub fn value(self, i: usize, n: usize) -> f64 {
        match self {
            Self::Linear => (n - i + 1) as f64 / n as f64,
            Self::InverseRoot => 1.0 / (i as f64).sqrt(),
        }
    }
}

/// C, P and F by sentence number. They are 0 for a sentence that is set aside.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Features {
    /// C: the sum of the sentence's centroid values, over the cluster's largest such sum.
    pub centroid: Vec<f64>,
    /// P: how early the sentence stands in its document.
    pub position: Vec<f64>,
    /// F: the cosine with its document's first sentence.
    pub first: Vec<f64>,
}

impl Features {
    pub(super) fn new(cluster: &Cluster) -> Self {
        Self {
            centroid: centroid_feature(cluster, cluster.centroid().default_threshold()),
            position: position_feature(cluster, Position::default()),
            first: first_sentence_feature(cluster),
        }
    }
}

impl Cluster {
    /// C, P and F for a centroid threshold (the default if absent) and a rule for P.
    pub fn features(&self, threshold: Option<f64>, position: Position) -> Cow<'_, Features> {
        let mut features = Cow::Borrowed(&self.features);
        if let Some(threshold) = threshold {
            features.to_mut().centroid = centroid_feature(self, threshold);
        }
        if position != Position::default() {
            features.to_mut().position = position_feature(self, position);
        }
        features
    }

    /// By term, how many candidates have it.
    pub(crate) fn sentence_frequencies(&self) -> Vec<u32> {
        let (mut counts, mut latest) = (vec![0; self.vocabulary().len()], vec![usize::MAX; self.vocabulary().len()]);
        for &sentence in self.candidates() {
            for &term in self.terms(sentence) {
                counts[term as usize] += u32::from(std::mem::replace(&mut latest[term as usize], sentence) != sentence);
            }
        }
        counts
    }
}

/// A word counts once, so that repeating a name does not raise a sentence.
fn centroid_feature(cluster: &Cluster, threshold: f64) -> Vec<f64> {
    let mut sums = vec![0.0; cluster.sentences().len()];
    let terms = 0..cluster.vocabulary().len() as u32;
    let values: Vec<f64> = terms.map(|term| cluster.centroid().value_above(term, threshold)).collect();
    // A word counts once: its value is taken out when first met, which needs no branch.
    let mut untaken = values.clone();
    for &sentence in cluster.candidates() {
        let terms = cluster.terms(sentence).iter().map(|&term| term as usize);
        sums[sentence] = terms.clone().fold(0.0, |sum, term| sum + std::mem::take(&mut untaken[term]));
        terms.for_each(|term| untaken[term] = values[term]);
    }
    let largest = sums.iter().copied().fold(0.0, f64::max);
    if largest > 0.0 {
        sums.iter_mut().for_each(|sum| *sum /= largest);
    }
    sums
}

fn position_feature(cluster: &Cluster, position: Position) -> Vec<f64> {
    let mut values = vec![0.0; cluster.sentences().len()];
    for article in cluster.articles() {
        let candidates = cluster.candidates_of(article);
        for (before, &sentence) in candidates.iter().enumerate() {
            values[sentence] = position.value(before + 1, candidates.len());
        }
    }
    values
}

/// The vectors hold counts of content terms.
fn first_sentence_feature(cluster: &Cluster) -> Vec<f64> {
    let vocabulary = cluster.vocabulary();
    let is_content: Vec<u32> = (0..vocabulary.len() as u32).map(|term| u32::from(!vocabulary.is_stop(term))).collect();
    let terms = |sentence: usize| cluster.terms(sentence).iter().map(|&term| term as usize);
    let count_into = |counts: &mut [u32], sentence| terms(sentence).for_each(|term| counts[term] += is_content[term]);
    let clear = |counts: &mut [u32], sentence| terms(sentence).for_each(|term| counts[term] = 0);
    let dot = |counts: &[u32], sentence| terms(sentence).map(|term| u64::from(counts[term])).sum::<u64>() as f64;

    let mut values = vec![0.0; cluster.sentences().len()];
    let (mut first_counts, mut own_counts) = (vec![0; vocabulary.len()], vec![0; vocabulary.len()]);
    for article in cluster.articles() {
        let Some((&first, rest)) = cluster.candidates_of(article).split_first() else { continue };
        values[first] = 1.0;
        count_into(&mut first_counts, first);
        let first_square = dot(&first_counts, first);
        for &sentence in rest {
            let shared = dot(&first_counts, sentence);
            if shared > 0.0 {
                count_into(&mut own_counts, sentence);
                let take_square = |term: usize| u64::from(std::mem::take(&mut own_counts[term])).pow(2);
                let own_square = terms(sentence).map(take_square).sum::<u64>() as f64;
                values[sentence] = (shared / (first_square * own_square).sqrt()).min(1.0);
            }
        }
        clear(&mut first_counts, first);
    }
    values
}

//! A logistic model of the chance that a person's summary has a concept. docs/quality.md says how it was fitted.

pub(crate) const INPUTS: usize = 17;
/// The coefficient of F is set, not fitted. A fit would make it nearly 0, since F tells little that
/// position does not, and then the slider w_f would do nothing.
pub(crate) const FIRST: f64 = 0.55;

/// What is known of one concept. Logarithms are natural.
pub(crate) struct Statistics {
    /// The logarithm of its count in the cluster.
    pub mentions: f64,
    /// The same for the commoner of its words.
    pub mentions_of_words: f64,
    /// The mean logarithm of how widely the articles share the words of its sentences.
    pub context: f64,
    /// The logarithm of how early the articles have it, on average; an article that lacks it counts 0.
    pub earliness: f64,
    /// The same for the later of its words.
    pub earliness_of_words: f64,
    /// The largest 1/√i of its sentences.
    pub best_position: f64,
    /// The mean F of its sentences.
    pub first: f64,
    /// The logarithm of the cluster's length in words.
    pub cluster_size: f64,
    /// The share of the articles that have it in their first sentence.
    pub leads: f64,
    /// The shares of its mentions that are quoted, that are in a dateline, and that have a mark between their words.
    pub quoted: f64,
    pub in_dateline: f64,
    pub across_marks: f64,
    /// 2 over the number of articles, and at most 1. Among few articles, what they share tells less.
    pub fewness: f64,
    /// 1 if it has a name.
    pub name: f64,
    /// 1 if it has a number.
    pub number: f64,
    /// 1 if it has a weekday or a verb such as "said".
    pub reporting: f64,
}

impl Statistics {
    /// Four for the centroid weight, three for the position weight, one for the first-sentence weight, then those that
    /// no weight scales.
    pub fn inputs(&self) -> [f64; INPUTS] {
        [
            self.mentions,
            self.mentions_of_words,
            self.context,
            self.context * self.fewness,
            self.earliness,
            self.earliness_of_words,
            self.best_position,
            self.leads,
            self.cluster_size,
            self.quoted,
            self.quoted * self.fewness,
            self.in_dateline,
            self.across_marks,
            self.name,
            self.number,
            self.reporting,
            1.0,
        ]
    }
}

/// The coefficients of [`Statistics::inputs`], for words and for pairs.
pub(crate) type Model = [[f64; INPUTS]; 2];

pub(crate) const FITTED: Model = [
    [0.47, 0.47, 0.82, -0.61, 0.14, 0.14, 0.29, 0.8, -0.8, -0.64, 1.24, -1.81, 0.0, 0.06, 0.34, -1.34, 4.01],
    [0.98, 0.05, 0.71, -0.58, 0.29, 0.24, 0.23, 0.02, -0.69, -0.6, 1.53, -1.82, -0.57, 0.21, 0.4, -1.31, 2.92],
];

/// A concept's log-odds, in the parts that the weights scale and the rest.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Odds {
    /// For w_c, w_p and w_f.
    pub weighted: [f64; 3],
    pub rest: f64,
}

impl Odds {
    #[inline]
    pub(super) fn new(statistics: &Statistics, coefficients: &[f64; INPUTS]) -> Self {
        let inputs = statistics.inputs();
        let part = |range: std::ops::Range<usize>| range.map(|at| inputs[at] * coefficients[at]).sum::<f64>();
        Self { weighted: [part(0..4), part(4..7), part(7..8) + FIRST * statistics.first], rest: part(8..INPUTS) }
    }

    /// Moves the means of the weighted parts into the rest, so that a weight changes which concepts lead, and not
    /// how likely they all are. A concept counts once for each time that it is listed.
    pub(super) fn centre(all: &mut [Self], listed: &[u32]) {
        let add =
            |sums: [f64; 3], &concept: &u32| [0, 1, 2].map(|part| sums[part] + all[concept as usize].weighted[part]);
        let means = listed.iter().fold([0.0; 3], add).map(|sum| sum / listed.len().max(1) as f64);
        for odds in all {
            odds.weighted = [0, 1, 2].map(|part| odds.weighted[part] - means[part]);
            odds.rest += means[0] + means[1] + means[2];
        }
    }
}

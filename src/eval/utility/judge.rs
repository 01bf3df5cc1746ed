//! One judge's ratings, prepared so that scoring an extract takes time in proportion to the extract.

use super::discount::Discount;
use crate::{Error, Result};

/// The rating of an essential sentence (§2.1).
const MAX_UTILITY: f64 = 10.0;

#[derive(Debug, Clone)]
pub(super) struct Judge {
    utilities: Vec<Option<f64>>,
    /// The rated sentences, best first. A tie goes to the earlier one (the paper's footnote 5).
    ranking: Vec<usize>,
    /// `[k]` is the utility of the best k sentences.
    best: Vec<f64>,
    utility_by_rivals: Vec<f64>,
}

impl Judge {
    /// The judge in row `row` of a table with `sentences` columns.
    pub fn new(row: usize, utilities: &[Option<f64>], sentences: usize, discount: &Discount) -> Result<Self> {
        if utilities.len() != sentences {
            let expected =
                format_args!("{sentences} ratings long like utilities[0], with null for an unrated sentence");
            return Err(Error::argument(
                format_args!("utilities[{row}]"),
                format_args!("{} long", utilities.len()),
                expected,
            ));
        }
        let mut rated = Vec::new();
        for (sentence, &utility) in utilities.iter().enumerate() {
            let Some(utility) = utility else { continue };
            if !(0.0..=MAX_UTILITY).contains(&utility) {
                let field = format_args!("utilities[{row}][{sentence}]");
                return Err(Error::argument(field, utility, "a rating from 0 to 10, or null"));
            }
            // `abs` makes −0 tie with 0.
            rated.push((sentence, utility.abs()));
        }
        rated.sort_by(|a, b| b.1.total_cmp(&a.1));
        let mut best = vec![0.0];
        rated.iter().for_each(|(_, utility)| best.push(best[best.len() - 1] + utility));
        Ok(Self {
            utilities: utilities.to_vec(),
            ranking: rated.iter().map(|&(sentence, _)| sentence).collect(),
            best,
            utility_by_rivals: discount.utility_by_rivals(utilities),
        })
    }

    pub fn rated(&self) -> &[usize] {
        &self.ranking
    }

    pub fn has_rated(&self, sentence: usize) -> bool {
        self.utilities[sentence].is_some()
    }

    /// Whether there is any utility to take a share of.
    pub fn is_usable(&self) -> bool {
        self.best[self.ranking.len()] > 0.0
    }

    /// The judge's own best `size` of the sentences that `other` rated too, best first.
    pub fn favourites<'a>(&'a self, size: usize, other: &'a Self) -> impl Iterator<Item = usize> + 'a {
        self.ranking.iter().copied().filter(|&sentence| other.has_rated(sentence)).take(size)
    }

    /// The undiscounted utility of those favourites.
    pub fn best_among(&self, size: usize, other: &Self) -> f64 {
        self.utility(self.favourites(size, other).map(|sentence| (sentence, 1.0)))
    }

    /// The undiscounted utility of the judge's best `size` sentences.
    pub fn best(&self, size: usize) -> f64 {
        self.best[size]
    }

    /// The total of credit × utility.
    pub fn utility(&self, credits: impl Iterator<Item = (usize, f64)>) -> f64 {
        credits.filter_map(|(sentence, credit)| Some(credit * self.utilities[sentence]?)).sum()
    }

    /// Random performance R (§4.2.2) against this judge, for extracts of k of the n rated sentences.
    ///
    /// A sentence is chosen with chance k/n. If it has m rivals, the other k − 1 picks miss them all with chance
    /// C(n − 1 − m, k − 1) / C(n − 1, k − 1), which is built up one rival at a time.
    pub fn random_performance(&self, k: usize, discount: &Discount) -> f64 {
        let n = self.ranking.len();
        let (mut expected, mut unrivalled) = (0.0, 1.0);
        for (m, utility) in self.utility_by_rivals.iter().enumerate() {
            if m > 0 {
                unrivalled *= (n - k + 1).saturating_sub(m) as f64 / (n - m) as f64;
            }
            expected += utility * discount.expected_credit(unrivalled);
        }
        share_of_best(expected * k as f64 / n as f64, self.best[k])
    }
}

/// Utility coverage (§4.2). The same utilities summed in another order can pass their own total by a rounding error.
pub(super) fn share_of_best(earned: f64, best: f64) -> f64 {
    (earned / best).min(1.0)
}

//! The judges together: S, R and D of any extract.

use super::agreement::Agreement;
use super::discount::Discount;
use super::judge::{Judge, share_of_best};
use super::{Evaluation, check_judge_count, normalized_performance};
use crate::eval::mean::Mean;
use crate::eval::{Subsumption, checked_extract};
use crate::{Error, Result};

/// Judges' ratings and links, checked and prepared once for scoring many extracts.
///
/// Each judge sees only the sentences that they rated, and counts in proportion to how many those are.
///
/// ```
/// use mead::eval::Panel;
///
/// let panel = Panel::new(&[vec![Some(10.0), Some(9.0), Some(8.0), Some(7.0)]], &[], None)?;
/// assert_eq!(panel.s(&[0, 2])?, 18.0 / 19.0);
/// assert_eq!(panel.evaluate(&[2, 3])?.s, 15.0 / 19.0);
/// # Ok::<(), mead::Error>(())
/// ```
#[derive(Debug, Clone)]
pub struct Panel {
    pub(super) judges: Vec<Judge>,
    pub(super) names: Vec<String>,
    pub(super) discount: Discount,
    /// For each sentence, how many usable judges rated it.
    pub(super) raters: Vec<usize>,
    /// How many sentences have a rater.
    pub(super) rated: usize,
}

/// One extract's S and R against each judge. Those of a judge who is left out are empty.
#[derive(Debug, Clone)]
pub(in crate::eval) struct Performance {
    /// How many of the chosen sentences anyone rated.
    pub size: usize,
    pub s: Vec<Mean>,
    pub r: Vec<Mean>,
}

impl Panel {
    /// Takes the fields of [`EvaluationInput`](super::EvaluationInput) that do not change with the extract.
    pub fn new(utilities: &[Vec<Option<f64>>], links: &[Subsumption], e: Option<f64>) -> Result<Self> {
        check_judge_count("utilities", utilities.len())?;
        let sentences = utilities[0].len();
        let discount = Discount::new(links, e.unwrap_or(1.0), sentences)?;
        let rows = utilities.iter().enumerate();
        let judges: Vec<_> = rows.map(|(at, row)| Judge::new(at, row, sentences, &discount)).collect::<Result<_>>()?;
        let mut raters = vec![0; sentences];
        judges.iter().filter(|judge| judge.is_usable()).flat_map(Judge::rated).for_each(|&at| raters[at] += 1);
        let rated = raters.iter().filter(|&&count| count > 0).count();
        if rated == 0 {
            let found = if judges.iter().all(|judge| judge.rated().is_empty()) { "all unrated" } else { "all zero" };
            return Err(Error::argument("utilities", found, "a table with at least one rating above 0"));
        }
        Ok(Self { judges, names: Vec::new(), discount, raters, rated })
    }

    /// Makes notes call the judges by these names, in order, instead of "Judge 1", "Judge 2" and so on.
    #[must_use]
    pub fn with_names(self, names: Vec<String>) -> Self {
        Self { names, ..self }
    }

    /// Every score of the extract. At least one of its sentences must be rated.
    pub fn evaluate(&self, extract: &[usize]) -> Result<Evaluation> {
        let extract = checked_extract(extract, self.raters.len())?;
        let performance = self.performance(&extract);
        let (s, r) = performance.totals(&extract)?;
        let agreement = Agreement::new(self, performance.size);
        let j = agreement.j().value();
        let d = j.and_then(|j| normalized_performance(s, r, j));
        let judge_means = agreement.judge_means();
        let majority = self.majority(&extract, performance.size);
        Ok(Evaluation {
            s,
            r,
            j,
            d,
            agreement: agreement.scores,
            compared: agreement.compared,
            outlier: self.outlier(&judge_means),
            judge_means,
            per_judge: performance.s.iter().map(|s| s.value()).collect(),
            reason: d.is_none().then(|| self.why_no_d(performance.size, r, j)),
            notes: self.notes(extract.len(), &performance, &majority),
            majority,
        })
    }

    /// S alone, which skips the matrix of judges.
    pub fn s(&self, extract: &[usize]) -> Result<f64> {
        let extract = checked_extract(extract, self.raters.len())?;
        Ok(self.performance(&extract).totals(&extract)?.0)
    }

    /// System performance S (§4.2.3) and R, judge by judge, of an extract in the cluster's order.
    pub(in crate::eval) fn performance(&self, extract: &[usize]) -> Performance {
        let mut chosen = Vec::with_capacity(extract.len());
        let against = |judge: &Judge| {
            chosen.clear();
            chosen.extend(extract.iter().filter(|&&sentence| judge.has_rated(sentence)));
            if chosen.is_empty() || !judge.is_usable() {
                return (Mean::default(), Mean::default());
            }
            let s = share_of_best(judge.utility(self.discount.credits(&chosen)), judge.best(chosen.len()));
            let r = judge.random_performance(chosen.len(), &self.discount);
            (Mean::of(s, judge.rated().len()), Mean::of(r, judge.rated().len()))
        };
        let (s, r) = self.judges.iter().map(against).unzip();
        Performance { size: extract.iter().filter(|&&sentence| self.raters[sentence] > 0).count(), s, r }
    }

    /// How many of `among` sentences to pick, at the rate that picks `size` of all rated sentences.
    pub(super) fn picks_among(&self, among: usize, size: usize) -> usize {
        ((size as f64 * among as f64 / self.rated as f64).round() as usize).max(1).min(among)
    }
}

impl Performance {
    /// S and R over all judges.
    fn totals(&self, extract: &[usize]) -> Result<(f64, f64)> {
        let total = |parts: &[Mean]| parts.iter().copied().sum::<Mean>().value();
        total(&self.s).zip(total(&self.r)).ok_or_else(|| {
            let found = format_args!("{extract:?}, all unrated");
            Error::argument("extract", found, "a list with at least one sentence that a judge has rated")
        })
    }
}

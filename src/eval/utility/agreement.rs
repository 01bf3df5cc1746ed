//! Interjudge agreement J (§4.2.1).

use super::judge::{Judge, share_of_best};
use super::{Panel, ROUNDING};
use crate::eval::mean::Mean;

/// Table 6 at one size of extract.
#[derive(Debug, Clone)]
pub(in crate::eval) struct Agreement {
    pub scores: Vec<Vec<f64>>,
    pub compared: Vec<Vec<usize>>,
}

impl Agreement {
    /// Two judges are compared on the sentences that both rated, at the rate that picks `size` of all rated ones.
    pub fn new(panel: &Panel, size: usize) -> Self {
        let (scores, compared) = panel.judges.iter().map(|picker| row(panel, picker, size)).unzip();
        Self { scores, compared }
    }

    /// J(i, j), weighted by the sentences behind it. A judge's score against themself counts in no mean.
    fn cell(&self, i: usize, j: usize) -> Mean {
        if i == j { Mean::default() } else { Mean::of(self.scores[i][j], self.compared[i][j]) }
    }

    /// How well judge i's extract serves the others.
    fn row(&self, i: usize) -> Mean {
        (0..self.scores.len()).map(|j| self.cell(i, j)).sum()
    }

    /// For each judge, that row, and the column: how well the others' extracts serve them.
    pub fn margins(&self) -> Vec<(Mean, Mean)> {
        let judges = 0..self.scores.len();
        judges.clone().map(|at| (self.row(at), judges.clone().map(|i| self.cell(i, at)).sum())).collect()
    }

    pub fn judge_means(&self) -> Vec<Option<f64>> {
        (0..self.scores.len()).map(|i| self.row(i).value()).collect()
    }

    /// J: the mean of the judges' means.
    pub fn j(&self) -> Mean {
        (0..self.scores.len()).map(|i| self.row(i)).sum()
    }
}

/// The picker's extract scored against each judge, and the number of sentences that both rated.
fn row(panel: &Panel, picker: &Judge, size: usize) -> (Vec<f64>, Vec<usize>) {
    let credits_of = |picks: usize, scorer: &Judge| -> Vec<(usize, f64)> {
        let mut extract: Vec<usize> = picker.favourites(picks, scorer).collect();
        extract.sort_unstable();
        panel.discount.credits(&extract).collect()
    };
    let rated_all = |judge: &Judge| judge.rated().len() == panel.rated;
    // Nearly always everyone rated everything, and one extract serves the whole row.
    let own = credits_of(panel.picks_among(picker.rated().len(), size), picker);
    let against = |scorer: &Judge| {
        if !picker.is_usable() || !scorer.is_usable() {
            return (0.0, 0);
        }
        if rated_all(picker) && rated_all(scorer) {
            return (share_of_best(scorer.utility(own.iter().copied()), scorer.best(size)), panel.rated);
        }
        let shared = picker.rated().iter().filter(|&&sentence| scorer.has_rated(sentence)).count();
        let picks = panel.picks_among(shared, size);
        let best = scorer.best_among(picks, picker);
        if best > 0.0 {
            (share_of_best(scorer.utility(credits_of(picks, scorer).into_iter()), best), shared)
        } else {
            (0.0, 0)
        }
    };
    panel.judges.iter().map(against).unzip()
}

impl Panel {
    /// The judge who agrees least. One who rated under half as much as the keenest has too little to be judged on.
    pub(super) fn outlier(&self, means: &[Option<f64>]) -> Option<usize> {
        let scored = || {
            self.judges
                .iter()
                .zip(means)
                .enumerate()
                .filter_map(|(at, (judge, mean))| Some((at, judge.rated().len(), (*mean)?)))
        };
        let most = scored().map(|(_, rated, _)| rated).max()?;
        let mut ranked: Vec<_> =
            scored().filter(|&(_, rated, _)| 2 * rated >= most).map(|(at, _, mean)| (at, mean)).collect();
        ranked.sort_by(|a, b| a.1.total_cmp(&b.1));
        (ranked.len() >= 3 && ranked[1].1 - ranked[0].1 > ROUNDING).then(|| ranked[0].0)
    }
}

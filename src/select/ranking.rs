//! Every number behind an extract.

use serde::Serialize;

use super::penalties::Penalties;
use super::redundancy::{Ending, Reranking, rerank};
use super::score::in_order_of_choice;
use super::{Method, Options, Settings, Weights};
use crate::cluster::Cluster;
use crate::{Error, Result};

/// One sentence's numbers in one round.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SentenceScore {
    /// C, by the centroid or by LexRank.
    pub centroid: f64,
    /// P.
    pub position: f64,
    /// F.
    pub first: f64,
    /// w_c·C + w_p·P + w_f·F, plus w_q·Q if there is a focus.
    pub score: f64,
    /// R_s.
    pub overlap: f64,
    /// w_R·R_s, which is subtracted from the score.
    pub penalty: f64,
    /// The sentence that caused the penalty.
    pub penalised_by: Option<usize>,
    /// From 1, by the score less the penalty; null for a sentence that is set aside.
    pub rank: Option<usize>,
}

/// One pass of the reranking (§3.4). Round 0 has no penalty.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Round {
    /// The extract after this round.
    pub extract: Vec<usize>,
    /// The sentences that it brought in.
    pub entered: Vec<usize>,
    /// The sentences that it pushed out.
    pub left: Vec<usize>,
}

/// An extract with the numbers behind it. Only MEAD chooses by these; other methods have one round and no penalty.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Ranking {
    /// The numbers of `round`, by sentence.
    pub sentences: Vec<SentenceScore>,
    /// The round that `sentences` describes.
    pub round: usize,
    /// All rounds.
    pub rounds: Vec<Round>,
    /// The round whose extract is the result.
    pub kept: usize,
    /// Why the reranking stopped.
    pub ending: Ending,
    /// The weights that applied.
    pub weights: Weights,
    /// w_R, the largest score.
    pub penalty_weight: f64,
    /// The centroid threshold that applied.
    pub threshold: f64,
}

impl Ranking {
    /// The extract of the round that is described.
    pub fn extract(&self) -> &[usize] {
        &self.rounds[self.round].extract
    }
}

impl Cluster {
    /// The numbers behind [`Cluster::extract`], in the given round or else in the one that gives the result.
    pub fn rank(&self, options: &Options, round: Option<usize>) -> Result<Ranking> {
        self.rank_with(&options.into(), round)
    }

    /// [`Cluster::rank`] with any settings.
    pub fn rank_with(&self, settings: &Settings, round: Option<usize>) -> Result<Ranking> {
        let size = settings.check_for(self)?;
        let scores = self.scores(settings);
        // A ranking needs every penalty, and is asked for again at each slider move.
        let likest = (settings.method == Method::Mead && settings.redundancy).then(|| self.likest()).flatten();
        let Reranking { extracts, kept, ending, last_penalties } = match settings.method {
            Method::Mead => rerank(self, &scores, size, settings, likest),
            Method::Coverage | Method::Lead | Method::Random => {
                Reranking::without_penalty(self.extract_with(settings)?)
            }
        };
        let round = round.unwrap_or(kept);
        if round >= extracts.len() {
            return Err(Error::argument("round", round, format!("from 0 to {}", extracts.len() - 1)));
        }
        let mut penalties = last_penalties.filter(|_| round + 1 == extracts.len()).unwrap_or_else(|| {
            let mut penalties = Penalties::new(self, &scores, settings, likest);
            if round > 0 {
                penalties.compare_with(&extracts[round - 1]);
            }
            penalties
        });
        Ok(Ranking {
            sentences: self.sentence_scores(settings, &scores, &mut penalties),
            rounds: rounds(&extracts),
            weights: settings.weights(),
            penalty_weight: penalties.weight,
            threshold: settings.threshold.unwrap_or(self.centroid().default_threshold()),
            round,
            kept,
            ending,
        })
    }

    fn sentence_scores(&self, settings: &Settings, scores: &[f64], penalties: &mut Penalties) -> Vec<SentenceScore> {
        let features = self.features_for(settings);
        let row = |sentence: usize| {
            let (overlap, penalised_by) =
                if self.sentences()[sentence].eligible { penalties.redundancy(sentence) } else { (0.0, None) };
            SentenceScore {
                centroid: features.centroid[sentence],
                position: features.position[sentence],
                first: features.first[sentence],
                score: scores[sentence],
                penalty: penalties.weight * overlap,
                rank: None,
                overlap,
                penalised_by,
            }
        };
        let mut rows: Vec<SentenceScore> = (0..scores.len()).map(row).collect();
        let penalised: Vec<f64> = rows.iter().map(|row| row.score - row.penalty).collect();
        for (better, sentence) in in_order_of_choice(self, settings, &penalised).into_iter().enumerate() {
            rows[sentence].rank = Some(better + 1);
        }
        rows
    }
}

fn rounds(extracts: &[Vec<usize>]) -> Vec<Round> {
    let only_in = |a: &[usize], b: &[usize]| a.iter().copied().filter(|x| b.binary_search(x).is_err()).collect();
    let round = |(number, extract): (usize, &Vec<usize>)| {
        let before = &extracts[number.saturating_sub(1)];
        Round { extract: extract.clone(), entered: only_in(extract, before), left: only_in(before, extract) }
    };
    extracts.iter().enumerate().map(round).collect()
}

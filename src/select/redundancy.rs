//! The reranking loop of §3.4: penalise, rerank, and repeat until the extract stays the same.

use std::collections::BinaryHeap;

use serde::Serialize;

use super::penalties::Penalties;
use super::score::{Scored, best_first};
use super::size::Selection;
use super::{Settings, Size};
use crate::cluster::{Cluster, Likest};

/// The loop stops here even if no extract has come back, so that its time is bounded.
const MAX_ROUNDS: usize = 50;

/// Why the reranking stopped.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Ending {
    /// No penalty applies, so there was no reranking.
    Off,
    /// The extract stayed the same, as the paper expects.
    Stable,
    /// An earlier extract came back. Of those in the cycle, the one with the highest total penalised score is kept.
    Cycle,
    /// Fifty rounds passed. Of all their extracts, the one with the highest total penalised score is kept.
    Limit,
}

pub(super) struct Reranking<'a> {
    /// The extract of each round; round 0 has no penalty.
    pub extracts: Vec<Vec<usize>>,
    /// The round whose extract is the result.
    pub kept: usize,
    pub ending: Ending,
    /// Those by which the last round chose, if there was reranking.
    pub last_penalties: Option<Penalties<'a>>,
}

impl Reranking<'_> {
    pub fn without_penalty(extract: Vec<usize>) -> Self {
        Self { extracts: vec![extract], kept: 0, ending: Ending::Off, last_penalties: None }
    }

    pub fn into_extract(mut self) -> Vec<usize> {
        self.extracts.swap_remove(self.kept)
    }
}

pub(super) fn rerank<'a>(
    cluster: &'a Cluster,
    scores: &'a [f64],
    size: Size,
    settings: &Settings,
    likest: Option<&'a Likest>,
) -> Reranking<'a> {
    if !settings.redundancy {
        return Reranking::without_penalty(size.take(cluster, settings, &best_first(cluster.candidates(), scores)));
    }
    let mut penalties = Penalties::new(cluster, scores, settings, likest);
    let ranked = penalties.ranked.clone();
    let mut extracts = vec![size.take(cluster, settings, &ranked)];
    // For each extract, the sum of its sentences' scores when penalised against that same extract.
    let mut totals: Vec<f64> = Vec::new();
    loop {
        let current = &extracts[extracts.len() - 1];
        penalties.compare_with(current);
        totals.push(current.iter().map(|&sentence| penalties.penalised_score(sentence)).sum());
        let next = Selection::fill(cluster, settings, size, &ranked, |selection, tier| {
            offer_reranked(selection, tier, &mut penalties)
        });
        let seen = extracts.iter().position(|earlier| *earlier == next);
        extracts.push(next);
        let last = extracts.len() - 1;
        let (ending, first_choice) = match seen {
            Some(round) if round + 1 == last => (Ending::Stable, round),
            Some(round) => (Ending::Cycle, round),
            None if last == MAX_ROUNDS => (Ending::Limit, 0),
            None => continue,
        };
        let best = (first_choice..last)
            .fold(first_choice, |best, round| if totals[round] > totals[best] { round } else { best });
        // A repeated extract is reported at its last round, where its penalties are up to date.
        let kept = if Some(best) == seen { last } else { best };
        return Reranking { extracts, kept, ending, last_penalties: Some(penalties) };
    }
}

/// Reranks lazily: a sentence's penalty is computed only once its upper bound reaches the top.
fn offer_reranked(selection: &mut Selection, sentences: &[usize], penalties: &mut Penalties) {
    let mut queue: BinaryHeap<Scored> =
        sentences.iter().map(|&sentence| Scored::new(sentence, penalties.upper_bound(sentence))).collect();
    while !selection.is_full()
        && let Some(Scored { sentence, .. }) = queue.pop()
    {
        if selection.rules_out(sentence) {
            continue;
        }
        let exact = Scored::new(sentence, penalties.penalised_score(sentence));
        if queue.peek().is_none_or(|next| exact > *next) {
            selection.offer(sentence);
        } else {
            queue.push(exact);
        }
    }
}

//! Local search under a word budget, where a greedy choice leaves gaps and is easily misled.

use super::draft::Draft;
use super::greedy::{Packer, Rules};

/// The search looks at about this many concepts in all. A count, not a clock, keeps it deterministic.
const WORK: usize = 300_000;
const MOST_ROUNDS: usize = 300;
/// Beside the extract's own sentences, the search tries this many of the next best, and two more for each of those.
const POOL: usize = 20;
/// Each round drops from one sentence to this many.
const MOST_DROPPED: u32 = 3;
/// What it is worth that the extract opens as an article does, and so says what the story is.
const OPENING_WORTH: f64 = 1.5;
/// The same sentences, added in another order, differ by rounding.
const ROUNDING: f64 = 1e-9;

/// Again and again: drops a few sentences, tries another, fills up, and keeps the result if it is worth more.
pub(super) fn improve(packer: &Packer, draft: &mut Draft, rules: Rules) {
    let (mut best, mut best_value) = (draft.chosen.clone(), value(packer, draft));
    if best.is_empty() || packer.holds_everything() {
        return;
    }
    draft.clear();
    let pool = pool(packer, draft, &best, rules);
    let work_per_round: usize = pool.iter().map(|&candidate| packer.concepts.of(candidate).len()).sum();
    let mut random = fastrand::Rng::with_seed(1);
    // Drawn as u32, since usize has another width in wasm.
    let mut below = |end: usize| random.u32(..end as u32) as usize;
    for _ in 0..(WORK / work_per_round.max(1)).min(MOST_ROUNDS) {
        let dropped: Vec<usize> = (0..=below(MOST_DROPPED as usize)).map(|_| best[below(best.len())]).collect();
        let mut room = packer.take(draft, pool[below(pool.len())], rules, packer.capacity);
        for &kept in &best {
            if !packer.passage(kept, rules).any(|member| dropped.contains(&member)) {
                room = packer.take(draft, kept, rules, room);
            }
        }
        packer.fill(draft, pool.iter().copied().filter(|&candidate| candidate != dropped[0]), rules);
        if value(packer, draft) > best_value + ROUNDING {
            best.clone_from(&draft.chosen);
            best_value = value(packer, draft);
        }
        draft.clear();
    }
    best.into_iter().for_each(|candidate| draft.add(candidate));
}

fn value(packer: &Packer, draft: &Draft) -> f64 {
    let opens_well = draft.chosen.iter().min().is_some_and(|&first| packer.concepts.standings[first].opens_article);
    draft.value - packer.price * draft.chosen.len() as f64 + if opens_well { OPENING_WORTH } else { 0.0 }
}

fn pool(packer: &Packer, empty: &Draft, chosen: &[usize], rules: Rules) -> Vec<usize> {
    let offer = |candidate| packer.offer(empty, candidate, rules, packer.capacity);
    let mut offers: Vec<_> = (0..packer.costs.len()).filter_map(offer).collect();
    offers.sort_unstable_by(|a, b| b.cmp(a));
    let best = offers.iter().take(POOL + 2 * chosen.len()).map(|offer| offer.sentence);
    let mut pool: Vec<usize> = best.chain(chosen.iter().copied()).collect();
    pool.sort_unstable();
    pool.dedup();
    pool
}

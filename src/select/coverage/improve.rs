//! Local search under a word budget, where a greedy choice leaves gaps and is easily misled.

use super::draft::Draft;
use super::greedy::{Packer, Rules};

/// The search looks at about this many concepts in all. A count, not a clock, keeps it deterministic.
const WORK: usize = 100_000;
/// More rounds find extracts that are worth more, but that people's summaries agree with no better.
const MOST_ROUNDS: usize = 32;
/// Beside the extract's own sentences, the search tries this many of the next best, and two more for each of those.
const POOL: usize = 20;
/// Each round drops from one sentence to this many.
const MOST_DROPPED: u32 = 3;
/// The same sentences, added in another order, differ by rounding.
const ROUNDING: f64 = 1e-9;

/// Again and again: drops a few sentences, tries another, fills up, and keeps the result if it is worth more.
/// The `fixed` ones always stay.
pub(super) fn improve(packer: &Packer, draft: &mut Draft, fixed: &[usize], rules: Rules) {
    let (mut best, mut best_value) = (draft.chosen.clone(), packer.value(draft));
    if best.len() == fixed.len() || packer.holds_everything() {
        return;
    }
    draft.reset(fixed);
    let pool = pool(packer, draft, &best, rules);
    let work_per_round: usize = pool.iter().map(|&candidate| packer.cluster.concepts().of(candidate).len()).sum();
    let mut random = fastrand::Rng::with_seed(1);
    // Drawn as u32, since usize has another width in wasm.
    let mut below = |end: usize| random.u32(..end as u32) as usize;
    for _ in 0..(WORK / work_per_round.max(1)).min(MOST_ROUNDS) {
        let dropped: Vec<usize> =
            (0..=below(MOST_DROPPED as usize)).map(|_| best[fixed.len() + below(best.len() - fixed.len())]).collect();
        let mut room = packer.take(draft, pool[below(pool.len())], rules, packer.room(draft));
        for &kept in &best[fixed.len()..] {
            if !packer.passage(draft, kept, rules).any(|member| dropped.contains(&member)) {
                room = packer.take(draft, kept, rules, room);
            }
        }
        packer.fill(draft, pool.iter().copied().filter(|&candidate| candidate != dropped[0]), rules);
        if draft.chosen.len() > fixed.len() && packer.value(draft) > best_value + ROUNDING {
            best.clone_from(&draft.chosen);
            best_value = packer.value(draft);
        }
        draft.reset(fixed);
    }
    draft.reset(&best);
}

fn pool(packer: &Packer, start: &Draft, chosen: &[usize], rules: Rules) -> Vec<usize> {
    let offer = |candidate| packer.offer(start, candidate, rules, packer.capacity);
    let mut offers: Vec<_> = (0..packer.costs.len()).filter_map(offer).collect();
    offers.sort_unstable_by(|a, b| b.cmp(a));
    let best = offers.iter().take(POOL + 2 * chosen.len()).map(|offer| offer.sentence);
    let mut pool: Vec<usize> = best.chain(chosen.iter().copied()).collect();
    pool.sort_unstable();
    pool.dedup();
    pool
}

//! What is not left to the search: the kept sentences, the opening, and the latest value of a figure that has changed.

use super::draft::Draft;
use super::greedy::{Packer, Rules, Standard};
use super::opening::{self, Order};
use super::worth::Worth;
use crate::select::Settings;

/// With a focus, these sentences must match it at least this well.
const LEAST_FOCUS: f64 = 0.4;
/// And one sentence must match it this well.
const FULL_FOCUS: f64 = 0.6;
/// Under a budget an opening's length decides what else fits. So this many are tried, if they have this share of the
/// best one's merit.
const OPENINGS_TRIED: usize = 4;
const NEAR_BEST: f64 = 0.8;
/// The room that a trial leaves is worth this share of as much filled room, since the later search will use it.
const WORTH_OF_ROOM: f64 = 0.5;

pub(super) struct Start<'a> {
    packer: &'a Packer<'a>,
    rules: Rules,
    kept: Vec<usize>,
    /// By sentence.
    focus: Option<Vec<f64>>,
}

impl<'a> Start<'a> {
    pub fn new(packer: &'a Packer, settings: &Settings, rules: Rules) -> Self {
        let kept = settings.kept().into_iter().filter_map(|kept| packer.cluster.candidate(kept)).collect();
        Self { packer, rules, kept, focus: packer.cluster.focus(settings).map(|focus| focus.values) }
    }

    fn matches_focus(&self, candidate: usize, least: f64) -> bool {
        self.focus.as_ref().is_none_or(|focus| focus[self.packer.cluster.candidates()[candidate]] >= least)
    }

    /// The sentences that give what a focus asks for. Without one, all do.
    fn answers(&self) -> impl Iterator<Item = usize> {
        (0..self.packer.costs.len()).filter(|&candidate| self.matches_focus(candidate, FULL_FOCUS))
    }

    /// Leaves the draft with these sentences alone.
    pub fn take(&self, draft: &mut Draft, worth: &Worth, is_budget: bool) {
        let openings = self.openings(draft, worth);
        let mut best = (f64::MIN, openings.first().copied());
        for &opening in openings.iter().filter(|_| is_budget && openings.len() > 1) {
            self.take_with(draft, Some(opening));
            self.packer.fill(draft, 0..self.packer.costs.len(), self.rules);
            let empty_share = self.packer.room(draft) as f64 / self.packer.capacity.max(1) as f64;
            let value = self.packer.value(draft) / (1.0 - WORTH_OF_ROOM * empty_share);
            if value > best.0 {
                best = (value, Some(opening));
            }
        }
        self.take_with(draft, best.1);
    }

    /// The best first.
    fn openings(&self, draft: &mut Draft, worth: &Worth) -> Vec<usize> {
        draft.reset(&self.kept);
        let (packer, room) = (self.packer, self.packer.room(draft));
        let cost = |answer: usize| if draft.has(answer) { 0 } else { packer.costs[answer] };
        let shortest_answer = self.focus.as_ref().and_then(|_| self.answers().map(cost).min());
        let can_enter = |&(_, candidate): &(f64, usize)| {
            let reserved = shortest_answer.filter(|_| !self.matches_focus(candidate, FULL_FOCUS)).unwrap_or(0);
            let fits = packer.costs[candidate] + reserved <= room
                && !packer.is_short[candidate]
                && self.matches_focus(candidate, LEAST_FOCUS);
            draft.has(candidate) || (fits && !self.rules.repeat.is_some_and(|repeat| draft.repeats(candidate, repeat)))
        };
        let best: Vec<_> =
            opening::ranked(packer.cluster, worth).into_iter().filter(can_enter).take(OPENINGS_TRIED).collect();
        best.iter().filter(|(merit, _)| *merit >= NEAR_BEST * best[0].0).map(|&(_, candidate)| candidate).collect()
    }

    fn take_with(&self, draft: &mut Draft, opening: Option<usize>) {
        let (packer, rules) = (self.packer, self.rules);
        draft.order = opening.map(|opening| Order::new(packer.cluster, opening)).unwrap_or_default();
        draft.reset(&self.kept);
        if let Some(opening) = opening.filter(|&opening| !draft.has(opening)) {
            draft.add(opening);
        }
        self.take_best(
            draft,
            packer.cluster.reader().update.iter().copied().filter(|&it| self.matches_focus(it, LEAST_FOCUS)),
            rules,
        );
        // Whoever asks for a word wants a sentence with it, even if only a flawed one has it.
        for standard in [Standard::Sound, Standard::Any] {
            if self.focus.is_some() && !draft.chosen.iter().any(|&chosen| self.matches_focus(chosen, FULL_FOCUS)) {
                self.take_best(draft, self.answers(), Rules { standard, ..rules });
            }
        }
    }

    fn take_best(&self, draft: &mut Draft, candidates: impl Iterator<Item = usize>, rules: Rules) {
        let room = self.packer.room(draft);
        if let Some(best) = candidates.filter_map(|candidate| self.packer.offer(draft, candidate, rules, room)).max() {
            self.packer.take(draft, best.sentence, rules, room);
        }
    }
}

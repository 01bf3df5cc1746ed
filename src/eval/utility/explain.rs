//! Words for what the numbers leave out.

use super::judge::Judge;
use super::panel::Performance;
use super::{Majority, Panel};

/// A note names this many judges, and counts the rest.
const NAMED_JUDGES: usize = 5;

impl Panel {
    /// Why there is no D for an extract of `size` rated sentences, and what would give one.
    pub(super) fn why_no_d(&self, size: usize, r: f64, j: Option<f64>) -> String {
        match j {
            None if self.judges.iter().filter(|judge| judge.is_usable()).count() < 2 => {
                "J and D need two judges, and only one has rated a sentence above 0. Add a second judge's ratings."
                    .into()
            }
            None => "J and D need two judges who rated the same sentences. Have them rate some in common.".into(),
            Some(_) if size == self.rated => {
                "The extract holds every rated sentence, as at a 100% rate, so chance does \
                as well as the judges (J = R) and D is undefined. Choose a shorter extract, or rate more sentences."
                    .into()
            }
            Some(j) => format!(
                "D needs J > R, but at this length the judges agree no better than chance (J = {j:.3}, R = {r:.3}). \
                 Try another length, add judges, or check that the ratings tell sentences apart."
            ),
        }
    }

    pub(super) fn notes(&self, chosen: usize, performance: &Performance, majority: &Majority) -> Vec<String> {
        let mut notes = Vec::new();
        let mut note = |applies: &dyn Fn(usize, &Judge) -> bool, text: &str| {
            let judges: Vec<usize> = (0..self.judges.len()).filter(|&at| applies(at, &self.judges[at])).collect();
            if !judges.is_empty() {
                notes.push(format!("{} {text}", self.list(&judges)));
            }
        };
        note(&|_, judge| judge.rated().is_empty(), "rated nothing, and so had no part in the scores.");
        note(
            &|_, judge| !judge.is_usable() && !judge.rated().is_empty(),
            "gave only zeros, and so had no part in the scores: there is no utility to take a share of.",
        );
        note(
            &|_, judge| judge.is_usable() && judge.rated().len() < self.rated,
            &format!("rated only some of the {} rated sentences, and counted in proportion.", self.rated),
        );
        note(
            &|at, judge| judge.is_usable() && performance.s[at].value().is_none(),
            "rated none of the chosen sentences, and so had no part in S and R.",
        );
        let unrated = chosen - performance.size;
        if unrated > 0 {
            let verb = if unrated == 1 { "is" } else { "are" };
            notes.push(format!(
                "{unrated} of the {chosen} chosen sentences {verb} unrated and left out, not taken as 0."
            ));
        }
        if majority.extract.is_empty() {
            notes.push("No sentence is picked by a majority of the judges, so precision and recall are 0.".into());
        }
        notes
    }

    /// "Ann", "Ann and Bo", or "Ann, Bo, Cy, Di, Ed and 4 more".
    fn list(&self, judges: &[usize]) -> String {
        let name = |&at: &usize| self.names.get(at).cloned().unwrap_or_else(|| format!("Judge {}", at + 1));
        let mut names: Vec<String> = judges.iter().take(NAMED_JUDGES).map(name).collect();
        if judges.len() > NAMED_JUDGES {
            names.push(format!("{} more", judges.len() - NAMED_JUDGES));
        }
        let last = names.pop().unwrap_or_default();
        if names.is_empty() { last } else { format!("{} and {last}", names.join(", ")) }
    }
}

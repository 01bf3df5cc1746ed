//! What a reader needs of each sentence: that it is whole and on the story, that what it points to came before, and
//! that it tells nothing twice. No setting changes any of it. A sentence goes by its place among the candidates.

mod asides;
mod flaws;
mod pointers;
mod references;
mod repeats;
mod stray;

use std::ops::Range;

pub(super) use self::flaws::Flaw;
use self::flaws::{Habits, Prose};
pub(super) use self::references::Need;
pub(super) use self::repeats::{Repeat, Shared};
use super::lists::Lists;
use crate::cluster::Cluster;

/// The most sentences that enter together.
pub(super) const LONGEST_PASSAGE: usize = 3;

/// How a sentence can enter an extract.
pub(super) struct Standing {
    /// Its place in its article, from 0.
    pub depth: usize,
    pub flaw: Option<Flaw>,
    /// The run of candidates, itself included, that reads well as a whole. It is empty if there is no short one.
    pub passage: Range<usize>,
    /// What must have been introduced before it.
    pub needs: Vec<Need>,
    /// The share of its worth that it loses for what reads less well, such as a "here" without its dateline.
    pub discount: f64,
}

pub(super) struct Reader {
    pub standings: Vec<Standing>,
    /// What each sentence brings up, as [`Need::subject`] numbers it.
    pub subjects: Lists,
    pub subject_count: usize,
    /// The figures of each sentence, numbered so that two sentences that share a number tell one figure.
    pub figures: Lists,
    pub figure_count: usize,
    /// The sentences with the latest value of the first figure that a lead gave and later reports changed.
    pub update: Vec<usize>,
}

impl Cluster {
    pub(super) fn reader(&self) -> &Reader {
        self.cached(|| Reader::new(self))
    }

    pub(super) fn candidate(&self, sentence: usize) -> Option<usize> {
        self.candidates().binary_search(&sentence).ok()
    }
}

impl Reader {
    fn new(cluster: &Cluster) -> Self {
        let (habits, is_stray) = (Habits::of(cluster), stray::articles(cluster));
        let reports = || cluster.quantities().disputes.iter().flatten();
        let mut known_flaws = vec![None; cluster.sentences().len()];
        for report in reports().filter(|report| report.is_superseded) {
            known_flaws[cluster.quantities().all[report.quantity].sentence] = Some(Flaw::Outdated);
        }
        let mut standings = Vec::with_capacity(cluster.candidates().len());
        for (article, is_stray) in cluster.articles().iter().zip(is_stray) {
            if is_stray {
                known_flaws[article.sentences.clone()].fill(Some(Flaw::Stray));
            }
            standings.extend(Prose::new(cluster, article, habits).standings(standings.len(), &known_flaws));
        }
        let (subjects, subject_count) = references::subjects(cluster);
        references::add_needs(cluster, &subjects, subject_count, &mut standings);
        let (figures, figure_count) = repeats::figures(cluster);
        Self { update: update(cluster, &standings), standings, subjects, subject_count, figures, figure_count }
    }
}

fn update(cluster: &Cluster, standings: &[Standing]) -> Vec<usize> {
    let quantities = cluster.quantities();
    let candidates = |dispute: usize, superseded: bool| {
        let reports = quantities.disputes[dispute].iter().filter(move |report| report.is_superseded == superseded);
        reports.filter_map(|report| cluster.candidate(quantities.all[report.quantity].sentence))
    };
    let was_in_a_lead = |&dispute: &usize| candidates(dispute, true).any(|candidate| standings[candidate].depth == 0);
    (0..quantities.disputes.len())
        .filter(was_in_a_lead)
        .take(1)
        .flat_map(|dispute| candidates(dispute, false))
        .collect()
}

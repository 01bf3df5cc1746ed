//! The coverage method, which is ours: it scores an extract as a whole, by the words and word pairs that it covers.

mod draft;
mod greedy;
mod improve;
mod phrases;
mod worth;

use draft::{Draft, REPEAT};
use greedy::{Packer, Rules};
pub use phrases::Covered;
pub(super) use worth::DEFAULT_WEIGHTS;
use worth::Worth;

use super::{Options, Size};
use crate::cluster::Cluster;

/// The overlap of a sentence with one that has all of its content words.
const COPY: f64 = 1.0;

/// The extract, in chronological order.
pub(super) fn choose(cluster: &Cluster, options: &Options, size: Size) -> Vec<usize> {
    let (packer, worth) = (Packer::new(cluster, size), Worth::new(cluster.concepts(), options));
    let mut draft = Draft::new(cluster.concepts(), &worth);
    let (all, is_budget) = (0..cluster.candidates().len(), matches!(size, Size::Words(_)));
    let rules =
        |whole_passages, repeat: Option<f64>| Rules { whole_passages, repeat: repeat.filter(|_| options.redundancy) };

    let strict = rules(true, Some(REPEAT));
    packer.fill(&mut draft, all.clone(), strict);
    if is_budget {
        improve::improve(&packer, &mut draft, strict);
        packer.fill(&mut draft, all.clone(), strict);
    }
    // A count must be met. A budget is only a ceiling, so a small gap is not plugged with a flawed sentence or a copy.
    let mut looser = vec![rules(false, Some(REPEAT)), rules(false, Some(COPY))];
    looser.extend((!is_budget).then_some(rules(false, None)));
    for rules in looser {
        let room = packer.room(&draft);
        if room > 0
            && (!is_budget || room > packer.capacity / 5 || packer.costs.iter().sum::<usize>() <= packer.capacity)
        {
            packer.fill(&mut draft, all.clone(), rules);
        }
    }
    if draft.chosen.is_empty() {
        // No sentence fits, so the best stands alone.
        return choose(cluster, options, Size::Sentences(1));
    }
    let mut extract: Vec<usize> = draft.chosen.iter().map(|&candidate| cluster.candidates()[candidate]).collect();
    extract.sort_unstable();
    extract
}

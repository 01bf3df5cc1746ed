//! The sentences that each one overlaps most. No weight changes them, so they are found once for all slider moves.

use super::{Cluster, Overlap, OverlapIndex};

/// At a rate of 20% hardly any sentence has none of this many in the extract.
const LISTED: usize = 32;
/// Finding them compares all pairs.
const MOST_SENTENCES: usize = 5000;

/// By sentence.
pub(crate) struct Likest(Vec<List>);

#[derive(Default)]
struct List {
    /// The largest overlap first.
    others: Box<[(u32, Overlap)]>,
    /// Whether no other sentence overlaps this one at all.
    is_whole: bool,
}

impl Cluster {
    /// There are none for a very large cluster.
    pub(crate) fn likest(&self) -> Option<&Likest> {
        (self.sentences().len() <= MOST_SENTENCES).then(|| self.cached(|| Likest::new(self)))
    }
}

impl Likest {
    fn new(cluster: &Cluster) -> Self {
        // A sentence that is set aside is a rival if it is kept.
        let all: Vec<usize> = (0..cluster.sentences().len()).collect();
        let (mut index, mut found) = (OverlapIndex::new(cluster.bags()), Vec::new());
        index.fill(&all);
        let mut lists: Vec<List> = all.iter().map(|_| List::default()).collect();
        for &sentence in cluster.candidates() {
            let mut floor = Overlap::NONE;
            found.clear();
            let is_searched = index.for_each_above(sentence, |other, overlap| {
                found.push((other as u32, overlap));
                if found.len() > 2 * LISTED {
                    floor = keep_likest(&mut found);
                }
                floor
            });
            if found.len() > LISTED {
                floor = keep_likest(&mut found);
            }
            // Of those at the floor, some may be missing.
            found.retain(|&(other, overlap)| other as usize != sentence && overlap.exceeds(floor));
            found.sort_unstable_by(|a, b| b.1.compare(a.1));
            lists[sentence] = List { others: found.as_slice().into(), is_whole: is_searched && floor == Overlap::NONE };
        }
        Self(lists)
    }

    /// The rival that a sentence overlaps most and, of equals, the one in the first place. A sentence is a rival if
    /// `place` gives it one. The outer `None` says that the list is too short to tell.
    #[inline]
    pub fn closest(&self, sentence: usize, place: impl Fn(usize) -> Option<usize>) -> Option<Option<(usize, Overlap)>> {
        let List { others, is_whole } = &self.0[sentence];
        let Some(first) = others.iter().position(|&(other, _)| place(other as usize).is_some()) else {
            return is_whole.then_some(None);
        };
        let equals = others[first..].iter().take_while(|(_, overlap)| !others[first].1.exceeds(*overlap));
        let placed = equals.filter_map(|&(other, overlap)| Some((place(other as usize)?, other as usize, overlap)));
        Some(placed.min_by_key(|&(place, ..)| place).map(|(_, other, overlap)| (other, overlap)))
    }
}

/// Cuts a list to its length, and gives the largest overlap that was cut.
fn keep_likest(found: &mut Vec<(u32, Overlap)>) -> Overlap {
    let (_, &mut (_, floor), _) = found.select_nth_unstable_by(LISTED, |a, b| b.1.compare(a.1));
    found.truncate(LISTED);
    floor
}

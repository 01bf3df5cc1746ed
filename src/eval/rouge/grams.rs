//! Counts the word sequences that a summary shares with each reference.

use rustc_hash::FxHashMap;

use super::TermId;
use crate::eval::mean::Mean;

/// ROUGE-SU4 pairs words with up to this many between them.
const MAX_SKIP: usize = 4;
/// The second word of a gram that has only one.
const ALONE: TermId = TermId::MAX;

pub(super) type Gram = (TermId, TermId);

#[derive(Debug, Clone, Copy)]
pub(super) enum GramKind {
    Word,
    Bigram,
    SkipBigramOrWord,
}

impl GramKind {
    fn for_each(self, text: &[TermId], mut visit: impl FnMut(Gram)) {
        let (alone, reach) = match self {
            Self::Word => (text.len(), 0),
            Self::Bigram => (0, 1),
            // ROUGE-1.5.5 leaves the last word out of SU's single words.
            Self::SkipBigramOrWord => (text.len().saturating_sub(1), MAX_SKIP + 1),
        };
        text[..alone].iter().for_each(|&term| visit((term, ALONE)));
        for distance in 1..=reach {
            text.windows(distance + 1).for_each(|span| visit((span[0], span[distance])));
        }
    }
}

/// What a summary shares with one reference.
#[derive(Debug, Clone, Copy)]
pub(super) struct Overlap {
    pub hits: usize,
    pub summary: usize,
    pub reference: usize,
}

impl Overlap {
    pub fn recall(&self) -> Mean {
        Mean::share(self.hits, self.reference)
    }

    pub fn precision(&self) -> Mean {
        Mean::share(self.hits, self.summary)
    }
}

/// The references' grams of one kind.
#[derive(Debug, Clone)]
pub(super) struct GramIndex {
    kind: GramKind,
    slots: FxHashMap<Gram, usize>,
    /// For each reference, the slot of each distinct gram and its count.
    references: Vec<Vec<(usize, usize)>>,
}

impl GramIndex {
    pub fn new(kind: GramKind, references: &[Vec<TermId>]) -> Self {
        let mut slots = FxHashMap::default();
        let count = |reference: &Vec<TermId>| {
            let mut found = Vec::new();
            kind.for_each(reference, |gram| {
                let next = slots.len();
                found.push(*slots.entry(gram).or_insert(next));
            });
            found.sort_unstable();
            found.chunk_by(|a, b| a == b).map(|run| (run[0], run.len())).collect()
        };
        let references = references.iter().map(count).collect();
        Self { kind, slots, references }
    }

    pub fn contains(&self, gram: Gram) -> bool {
        self.slots.contains_key(&gram)
    }

    /// A gram hits as often as the text that has fewer of it.
    pub fn overlaps(&self, summary: &[TermId]) -> Vec<Overlap> {
        let (mut counts, mut total) = (vec![0; self.slots.len()], 0);
        self.kind.for_each(summary, |gram| {
            total += 1;
            if let Some(&slot) = self.slots.get(&gram) {
                counts[slot] += 1;
            }
        });
        let against = |grams: &Vec<(usize, usize)>| Overlap {
            hits: grams.iter().map(|&(slot, count)| count.min(counts[slot])).sum(),
            summary: total,
            reference: grams.iter().map(|&(_, count)| count).sum(),
        };
        self.references.iter().map(against).collect()
    }
}

//! Cross-sentence word overlap (§3.4), laid out for speed.
//!
//! The second "the" of a sentence is a token of its own, so min(m, n) over words becomes the intersection of two sets.
//! The commonest tokens are bits of a mask, counted without a look-up; only the rarer ones go through an index.

use super::Cluster;

const MASK_BITS: usize = 128;
const NONE: u32 = u32::MAX;

/// 2 · overlapping words / (words in one sentence + words in the other), kept as whole numbers to compare exactly.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Overlap {
    shared: u32,
    total: u32,
}

impl Overlap {
    pub const NONE: Self = Self { shared: 0, total: 1 };

    /// R_s for this pair.
    pub fn value(self) -> f64 {
        2.0 * f64::from(self.shared) / f64::from(self.total)
    }

    pub fn exceeds(self, other: Self) -> bool {
        u64::from(self.shared) * u64::from(other.total) > u64::from(other.shared) * u64::from(self.total)
    }
}

#[derive(Clone, Copy, Default)]
struct Bag {
    common: [u64; 2],
    length: u32,
}

/// Every sentence as a set of tokens.
pub(crate) struct Bags {
    bags: Vec<Bag>,
    rare: Vec<u32>,
    rare_starts: Vec<usize>,
    token_count: usize,
}

impl Bags {
    pub(super) fn new(cluster: &Cluster) -> Self {
        let (tokens, token_count) = number_repeats(cluster);
        let bits = mask_bits(&tokens, token_count);
        let mut result = Self { bags: Vec::new(), rare: vec![0; tokens.len() + 1], rare_starts: vec![0], token_count };
        let mut rare_count = 0;
        for sentence in cluster.sentences() {
            let mut common = 0;
            for &token in &tokens[sentence.terms.clone()] {
                let bit = bits[token as usize];
                // Written without a branch, since common and rare words alternate unpredictably.
                common |= u128::from(bit != NONE) << (bit % MASK_BITS as u32);
                result.rare[rare_count] = token;
                rare_count += usize::from(bit == NONE);
            }
            let length = sentence.terms.len() as u32;
            result.bags.push(Bag { common: [common as u64, (common >> 64) as u64], length });
            result.rare_starts.push(rare_count);
        }
        result
    }

    fn rare(&self, sentence: usize) -> &[u32] {
        &self.rare[self.rare_starts[sentence]..self.rare_starts[sentence + 1]]
    }
}

/// The token of every word of the cluster, and how many distinct tokens there are.
fn number_repeats(cluster: &Cluster) -> (Vec<u32>, usize) {
    let term_count = cluster.vocabulary().len();
    let mut next_repeat = vec![NONE; term_count];
    // For each term: the sentence that last held it, and its token there.
    let mut latest = vec![(NONE, 0); term_count];
    let mut tokens = Vec::with_capacity(cluster.terms.len());
    for sentence in 0..cluster.sentences().len() as u32 {
        for &term in cluster.terms(sentence as usize) {
            let (holder, previous) = latest[term as usize];
            let mut token = term;
            if holder == sentence {
                if next_repeat[previous as usize] == NONE {
                    next_repeat[previous as usize] = next_repeat.len() as u32;
                    next_repeat.push(NONE);
                }
                token = next_repeat[previous as usize];
            }
            latest[term as usize] = (sentence, token);
            tokens.push(token);
        }
    }
    (tokens, next_repeat.len())
}

/// For each token, its bit if it is among the commonest.
fn mask_bits(tokens: &[u32], token_count: usize) -> Vec<u32> {
    let mut frequencies: Vec<(u32, u32)> = (0..token_count as u32).map(|token| (0, token)).collect();
    tokens.iter().for_each(|&token| frequencies[token as usize].0 += 1);
    if token_count > MASK_BITS {
        frequencies.select_nth_unstable_by(MASK_BITS, |a, b| b.0.cmp(&a.0));
    }
    let mut bits = vec![NONE; token_count];
    for (bit, &(_, token)) in (0..).zip(frequencies.iter().take(MASK_BITS)) {
        bits[token as usize] = bit;
    }
    bits
}

/// A list of sentences, indexed to find the one that a given sentence overlaps most.
pub(crate) struct OverlapIndex<'a> {
    bags: &'a Bags,
    members: Vec<Bag>,
    /// Linked lists, from the first member to the last, of the members that hold each rare token.
    heads: Vec<u32>,
    links: Vec<Holder>,
    rare_shared: Vec<u32>,
}

struct Holder {
    token: u32,
    member: u32,
    next: u32,
}

impl<'a> OverlapIndex<'a> {
    pub fn new(bags: &'a Bags) -> Self {
        Self {
            bags,
            members: Vec::new(),
            heads: vec![NONE; bags.token_count],
            links: Vec::new(),
            rare_shared: Vec::new(),
        }
    }

    /// Replaces the list.
    pub fn fill(&mut self, sentences: &[usize]) {
        self.links.drain(..).for_each(|link| self.heads[link.token as usize] = NONE);
        self.members = sentences.iter().map(|&sentence| self.bags.bags[sentence]).collect();
        self.rare_shared = vec![0; sentences.len()];
        for (member, &sentence) in sentences.iter().enumerate().rev() {
            for &token in self.bags.rare(sentence) {
                let next = std::mem::replace(&mut self.heads[token as usize], self.links.len() as u32);
                self.links.push(Holder { token, member: member as u32, next });
            }
        }
    }

    /// Among the first `count` members, the earliest that `sentence` overlaps most; `None` if it overlaps none.
    pub fn closest(&mut self, sentence: usize, count: usize) -> Option<(usize, Overlap)> {
        if count == 0 {
            return None;
        }
        for &token in self.bags.rare(sentence) {
            let mut link = self.heads[token as usize];
            while let Some(holder) = self.links.get(link as usize).filter(|holder| (holder.member as usize) < count) {
                self.rare_shared[holder.member as usize] += 1;
                link = holder.next;
            }
        }
        let own = self.bags.bags[sentence];
        let (mut closest, mut largest) = (0, Overlap::NONE);
        for (member, (bag, rare)) in self.members[..count].iter().zip(&self.rare_shared).enumerate() {
            let common = (own.common[0] & bag.common[0]).count_ones() + (own.common[1] & bag.common[1]).count_ones();
            let overlap = Overlap { shared: common + rare, total: own.length + bag.length };
            if overlap.exceeds(largest) {
                (closest, largest) = (member, overlap);
            }
        }
        self.rare_shared[..count].fill(0);
        (largest.shared > 0).then_some((closest, largest))
    }
}

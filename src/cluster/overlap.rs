//! Finds the sentence of a list that a given sentence overlaps most (§3.4). Reranking spends its time here.
//!
//! The list is cut into blocks. A block has a row of bytes for each common token, so adding a few rows counts the
//! shared tokens of all its members at once, with SIMD. Rare tokens go through an inverted index.

use std::cmp::Ordering;

use wide::{i16x8, u8x16, u16x8};

use super::bags::{Bag, Bags, COMMON_TOKENS, NONE};

const LANES: usize = 32;

/// A byte for each member of a block.
#[derive(Clone, Copy)]
struct Row([u8x16; 2]);

impl Row {
    const ZEROS: Self = Self([u8x16::ZERO; 2]);

    #[inline(always)]
    fn lane(&mut self, lane: usize) -> &mut u8 {
        &mut self.0[lane / 16].as_array_mut()[lane % 16]
    }
}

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

    #[inline]
    pub fn compare(self, other: Self) -> Ordering {
        (u64::from(self.shared) * u64::from(other.total)).cmp(&(u64::from(other.shared) * u64::from(self.total)))
    }

    pub fn exceeds(self, other: Self) -> bool {
        self.compare(other).is_gt()
    }

    /// As [`Block::contenders`] takes it.
    fn bar(self) -> u8 {
        (256 * self.shared / self.total) as u8
    }
}

#[derive(Clone)]
struct Block {
    /// For each common token, 1 for the members that hold it.
    holders: [Row; COMMON_TOKENS],
    /// Cut off at 255.
    lengths: Row,
    /// The rare tokens shared with the sentence in hand; zeros between searches.
    rare_shared: Row,
}

impl Block {
    const EMPTY: Self = Self { holders: [Row::ZEROS; COMMON_TOKENS], lengths: Row::ZEROS, rare_shared: Row::ZEROS };

    #[inline(always)]
    fn take_shared(&mut self, common: &[u8]) -> Row {
        let Row(mut sums) = std::mem::replace(&mut self.rare_shared, Row::ZEROS);
        for &token in common {
            let Row(row) = &self.holders[usize::from(token) % COMMON_TOKENS];
            sums = [sums[0] + row[0], sums[1] + row[1]];
        }
        Row(sums)
    }

    /// A bit for each member that may share more than `bar` 256ths of its and the sentence's tokens together.
    #[inline(always)]
    fn contenders(&self, Row(shared): Row, length: u8, bar: u8) -> u32 {
        let (length, bar) = (u16x8::splat(length.into()), u16x8::splat(bar.into()));
        let half = |half: usize| {
            let is_out = |widen: fn(u8x16) -> u16x8| {
                let needed = bar * (length + widen(self.lengths.0[half]));
                let lanes = (widen(shared[half]) << 8_u32).saturating_sub(needed).cmp_eq(u16x8::ZERO);
                bytemuck::cast::<_, i16x8>(lanes).move_mask() as u32
            };
            is_out(u16x8::from_u8x16_low) | is_out(u16x8::from_u8x16_high) << 8
        };
        !(half(0) | half(1) << 16)
    }
}

struct Holder {
    token: u32,
    member: u32,
    next: u32,
}

/// A list of sentences, indexed to find the one that a given sentence overlaps most.
pub(crate) struct OverlapIndex<'a> {
    bags: &'a Bags,
    lengths: Vec<u32>,
    shortest: u32,
    blocks: Vec<Block>,
    /// Linked lists, from the first member to the last, of the members that hold each rare token.
    heads: Vec<u32>,
    links: Vec<Holder>,
    /// A bit for each block that shares a rare token with the sentence in hand.
    touched: Vec<u64>,
}

impl<'a> OverlapIndex<'a> {
    pub fn new(bags: &'a Bags) -> Self {
        let heads = vec![NONE; bags.token_count];
        Self { bags, lengths: vec![], shortest: 0, blocks: vec![], heads, links: vec![], touched: vec![] }
    }

    /// Replaces the list.
    pub fn fill(&mut self, sentences: &[usize]) {
        self.links.drain(..).for_each(|link| self.heads[link.token as usize] = NONE);
        self.lengths = sentences.iter().map(|&sentence| self.bags.of(sentence).length()).collect();
        self.shortest = self.lengths.iter().copied().min().unwrap_or(0);
        self.blocks.clear();
        self.blocks.resize(sentences.len().div_ceil(LANES), Block::EMPTY);
        self.touched.resize(self.blocks.len().div_ceil(64), 0);
        for (member, &sentence) in sentences.iter().enumerate().rev() {
            let (bag, block, lane) = (self.bags.of(sentence), &mut self.blocks[member / LANES], member % LANES);
            *block.lengths.lane(lane) = u8::try_from(bag.length()).unwrap_or(u8::MAX);
            bag.common.iter().for_each(|&token| *block.holders[usize::from(token)].lane(lane) = 1);
            for &token in bag.rare {
                let next = std::mem::replace(&mut self.heads[token as usize], self.links.len() as u32);
                self.links.push(Holder { token, member: member as u32, next });
            }
        }
    }

    /// Among the first `count` members, the earliest that `sentence` overlaps most; `None` if it overlaps none.
    pub fn closest(&mut self, sentence: usize, count: usize) -> Option<(usize, Overlap)> {
        let own = self.bags.of(sentence);
        let (member, overlap) = match u8::try_from(own.length()) {
            Ok(length) => self.closest_by_blocks(own, length, count),
            Err(_) => self.closest_by_members(own, count),
        };
        (overlap.shared > 0).then_some((member, overlap))
    }

    fn closest_by_blocks(&mut self, own: Bag, length: u8, count: usize) -> (usize, Overlap) {
        for_each_holder(&self.heads, &self.links, own.rare, count, |member| {
            let block = member / LANES;
            *self.blocks[block].rare_shared.lane(member % LANES) += 1;
            self.touched[block / 64] |= 1 << (block % 64);
        });
        // The most that common tokens alone can give. Once it is reached, only the touched blocks are left to look at.
        let common = own.common.len() as u32;
        let ceiling = Overlap { shared: common, total: own.length() + common.max(self.shortest) };
        let (mut best, mut bar, mut next) = ((0, Overlap::NONE), 0, 0);
        while let Some(block) = if ceiling.exceeds(best.1) { Some(next) } else { self.next_touched(next) }
            && block * LANES < count
        {
            let mut shared = self.blocks[block].take_shared(own.common);
            let mut contenders = self.blocks[block].contenders(shared, length, bar);
            contenders &= u32::MAX >> ((block + 1) * LANES).saturating_sub(count);
            if contenders != 0 {
                while contenders != 0 {
                    let lane = contenders.trailing_zeros() as usize;
                    contenders &= contenders - 1;
                    self.challenge(&mut best, block * LANES + lane, u32::from(*shared.lane(lane)), own);
                }
                bar = best.1.bar();
            }
            next = block + 1;
        }
        self.touched.iter_mut().filter(|bits| **bits != 0).for_each(|bits| *bits = 0);
        best
    }

    /// Visits the members that `sentence` overlaps by more than a floor, which each visit may raise. For a sentence
    /// too long to be counted in bytes it visits none, and gives false.
    pub fn for_each_above(&mut self, sentence: usize, mut visit: impl FnMut(usize, Overlap) -> Overlap) -> bool {
        let (own, count, mut floor) = (self.bags.of(sentence), self.lengths.len(), Overlap::NONE);
        let Ok(length) = u8::try_from(own.length()) else { return false };
        for_each_holder(&self.heads, &self.links, own.rare, count, |member| {
            *self.blocks[member / LANES].rare_shared.lane(member % LANES) += 1;
        });
        for (block, lengths) in self.lengths.chunks(LANES).enumerate() {
            let mut shared = self.blocks[block].take_shared(own.common);
            let mut contenders = self.blocks[block].contenders(shared, length, floor.bar());
            while contenders != 0 {
                let lane = contenders.trailing_zeros() as usize;
                contenders &= contenders - 1;
                let overlap = Overlap { shared: (*shared.lane(lane)).into(), total: own.length() + lengths[lane] };
                if overlap.exceeds(floor) {
                    floor = visit(block * LANES + lane, overlap);
                }
            }
        }
        true
    }

    fn next_touched(&self, from: usize) -> Option<usize> {
        let mut word = from / 64;
        let mut bits = self.touched.get(word)? & (u64::MAX << (from % 64));
        while bits == 0 {
            word += 1;
            bits = *self.touched.get(word)?;
        }
        Some(word * 64 + bits.trailing_zeros() as usize)
    }

    /// For a sentence too long to be counted in bytes.
    #[cold]
    fn closest_by_members(&mut self, own: Bag, count: usize) -> (usize, Overlap) {
        let mut rare = vec![0; count];
        for_each_holder(&self.heads, &self.links, own.rare, count, |member| rare[member] += 1);
        let mut best = (0, Overlap::NONE);
        for (block, rare) in rare.chunks(LANES).enumerate() {
            let mut common = self.blocks[block].take_shared(own.common);
            for (lane, rare) in rare.iter().enumerate() {
                self.challenge(&mut best, block * LANES + lane, u32::from(*common.lane(lane)) + rare, own);
            }
        }
        best
    }

    #[inline(always)]
    fn challenge(&self, best: &mut (usize, Overlap), member: usize, shared: u32, own: Bag) {
        let overlap = Overlap { shared, total: own.length() + self.lengths[member] };
        if overlap.exceeds(best.1) {
            *best = (member, overlap);
        }
    }
}

/// Visits each of the first `count` members once for every one of the tokens that it holds.
#[inline(always)]
fn for_each_holder(heads: &[u32], links: &[Holder], tokens: &[u32], count: usize, mut visit: impl FnMut(usize)) {
    for &token in tokens {
        let mut link = heads[token as usize];
        while let Some(holder) = links.get(link as usize).filter(|holder| (holder.member as usize) < count) {
            visit(holder.member as usize);
            link = holder.next;
        }
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;

    use super::*;
    use crate::{AnalyzeOptions, Cluster, Document, analyze};

    fn plain_overlap(cluster: &Cluster, a: usize, b: usize) -> Overlap {
        let (a, mut unmatched) = (cluster.terms(a), cluster.terms(b).to_vec());
        let total = (a.len() + unmatched.len()) as u32;
        let shared = a.iter().filter_map(|term| Some(unmatched.remove(unmatched.iter().position(|t| t == term)?)));
        Overlap { shared: shared.count() as u32, total }
    }

    #[test]
    fn finds_the_member_that_comparing_all_pairs_finds() {
        let cases = [
            ("like news", 300, 0..30, 2000),
            ("many ties", 200, 1..4, 5),
            ("past 255 words", 70, 200..300, 600),
            ("rare words in more than 64 blocks", 2500, 1..3, 3000),
        ];
        let mut random = Rng::with_seed(6);
        for (name, sentences, lengths, words) in cases {
            let sentence = |_| {
                let length = random.usize(lengths.clone());
                let word = |_| format!("w{} ", random.u32(..words) * random.u32(..words) / words);
                (0..length).map(word).collect::<String>()
            };
            let document = Document::from_sentences((0..sentences).map(sentence));
            let cluster = analyze(&[document], &AnalyzeOptions::default()).unwrap();
            let mut members: Vec<usize> = (0..sentences).collect();
            let mut index = OverlapIndex::new(cluster.bags());
            for listed in [sentences, sentences / 2] {
                random.shuffle(&mut members);
                index.fill(&members[..listed]);
                for _ in 0..100 {
                    let (sentence, count) = (random.usize(..sentences), random.usize(..=listed));
                    let overlaps = members[..count].iter().map(|&member| plain_overlap(&cluster, sentence, member));
                    let best =
                        overlaps.enumerate().reduce(|best, next| if next.1.exceeds(best.1) { next } else { best });
                    assert_eq!(index.closest(sentence, count), best.filter(|best| best.1.shared > 0), "{name}");
                }
            }
        }
    }
}

//! Sentences as sets, for the cross-sentence word overlap of §3.4.
//!
//! The second "the" of a sentence is a token of its own, so min(m, n) over words becomes the intersection of two sets.

use super::Cluster;

/// This many of the commonest tokens are known by a row number.
pub(super) const COMMON_TOKENS: usize = 128;
pub(super) const NONE: u32 = u32::MAX;

/// One sentence's tokens.
#[derive(Clone, Copy)]
pub(super) struct Bag<'a> {
    pub common: &'a [u8],
    pub rare: &'a [u32],
}

impl Bag<'_> {
    pub fn length(self) -> u32 {
        (self.common.len() + self.rare.len()) as u32
    }
}

/// Every sentence as a set of tokens.
pub(crate) struct Bags {
    common: Vec<u8>,
    rare: Vec<u32>,
    /// By sentence, where its tokens start in `common` and in `rare`.
    starts: Vec<(usize, usize)>,
    pub(super) token_count: usize,
}

impl Bags {
    pub(super) fn new(cluster: &Cluster) -> Self {
        let (tokens, token_count) = number_repeats(cluster);
        let rows = common_rows(&tokens, token_count);
        let (mut common, mut rare) = (vec![0; tokens.len()], vec![0; tokens.len()]);
        let (mut common_count, mut rare_count) = (0, 0);
        let mut starts = vec![(0, 0)];
        for sentence in cluster.sentences() {
            for &token in &tokens[sentence.terms.clone()] {
                // Written without a branch, since common and rare words alternate unpredictably.
                let row = rows[token as usize];
                (common[common_count], rare[rare_count]) = (row as u8, token);
                common_count += usize::from(row != NONE);
                rare_count += usize::from(row == NONE);
            }
            starts.push((common_count, rare_count));
        }
        Self { common, rare, starts, token_count }
    }

    #[inline]
    pub(super) fn of(&self, sentence: usize) -> Bag<'_> {
        let (start, end) = (self.starts[sentence], self.starts[sentence + 1]);
        Bag { common: &self.common[start.0..end.0], rare: &self.rare[start.1..end.1] }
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

/// For each token, its row if it is among the commonest.
fn common_rows(tokens: &[u32], token_count: usize) -> Vec<u32> {
    let mut frequencies: Vec<(u32, u32)> = (0..token_count as u32).map(|token| (0, token)).collect();
    tokens.iter().for_each(|&token| frequencies[token as usize].0 += 1);
    if token_count > COMMON_TOKENS {
        frequencies.select_nth_unstable_by(COMMON_TOKENS, |a, b| b.0.cmp(&a.0));
    }
    let mut rows = vec![NONE; token_count];
    for (row, &(_, token)) in (0..).zip(frequencies.iter().take(COMMON_TOKENS)) {
        rows[token as usize] = row;
    }
    rows
}

//! The length of a longest common subsequence, for ROUGE-L.

use super::TermId;

/// Crochemore's bit-vector method, 64 words of the reference at a time: n·m/64 steps, in linear memory.
///
/// Every term of both texts is below `terms`.
pub(super) fn common_length(summary: &[TermId], reference: &[TermId], terms: usize) -> usize {
    let mut positions = vec![0u64; terms];
    let mut carries = vec![false; summary.len()];
    let mut length = 0;
    for block in reference.chunks(u64::BITS as usize) {
        block.iter().enumerate().for_each(|(at, &term)| positions[term as usize] |= 1 << at);
        // A zero bit marks a word of the reference at which the common length grows.
        let mut row = u64::MAX;
        for (&term, carry) in summary.iter().zip(&mut carries) {
            let matches = positions[term as usize];
            let (sum, first) = row.overflowing_add(row & matches);
            let (sum, second) = sum.overflowing_add(u64::from(*carry));
            *carry = first | second;
            row = sum | (row & !matches);
        }
        length += row.count_zeros() as usize;
        block.iter().for_each(|&term| positions[term as usize] = 0);
    }
    length
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_table(a: &[TermId], b: &[TermId]) -> usize {
        let mut table = vec![vec![0; b.len() + 1]; a.len() + 1];
        for (i, x) in a.iter().enumerate() {
            for (j, y) in b.iter().enumerate() {
                table[i + 1][j + 1] = if x == y { table[i][j] + 1 } else { table[i][j + 1].max(table[i + 1][j]) };
            }
        }
        table[a.len()][b.len()]
    }

    #[test]
    fn agrees_with_the_textbook_table_across_blocks() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let terms = random.u32(1..40);
            let [a, b] = [(); 2].map(|()| (0..random.usize(0..200)).map(|_| random.u32(0..terms)).collect::<Vec<_>>());
            assert_eq!(common_length(&a, &b, terms as usize), by_table(&a, &b), "{a:?} {b:?}");
        }
    }
}

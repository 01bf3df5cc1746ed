//! Tests sixteen bytes at a time, with SIMD. A test sets the high bit of each byte that passes.

use wide::u8x16;

const ONES: u64 = u64::from_le_bytes([1; 8]);

/// The eight bytes from `at`, padded with NUL past the end.
#[inline(always)]
pub(super) fn block_at(bytes: &[u8], at: usize) -> u64 {
    match (bytes[at..].first_chunk(), bytes.last_chunk()) {
        (Some(&block), _) => u64::from_le_bytes(block),
        (None, Some(&last)) => u64::from_le_bytes(last) >> 8 >> (8 * (at + 7 - bytes.len())),
        (None, None) => short_block(&bytes[at..]),
    }
}

/// Fewer than eight bytes, by loads that overlap. A loop's length would be mispredicted.
#[inline]
fn short_block(bytes: &[u8]) -> u64 {
    let placed = |at: usize| bytes.get(at).map_or(0, |&byte| u64::from(byte) << (8 * at));
    match bytes.first_chunk().zip(bytes.last_chunk()) {
        Some((&first, &last)) => {
            u64::from(u32::from_le_bytes(first)) | u64::from(u32::from_le_bytes(last)) << (8 * (bytes.len() - 4))
        }
        None => placed(0) | placed(bytes.len() / 2) | placed(bytes.len().saturating_sub(1)),
    }
}

/// The first sixteen bytes, padded with NUL past the end.
#[inline(always)]
pub(super) fn blocks(bytes: &[u8]) -> [u64; 2] {
    match bytes.first_chunk::<16>() {
        Some(&both) => bytemuck::cast::<_, [u64; 2]>(both).map(u64::from_le),
        None => [block_at(bytes, 0), block_at(bytes, bytes.len().min(8))],
    }
}

/// Makes ASCII letters lower-case, and garbles some other bytes in a way that does not depend on case.
#[inline]
pub(super) fn caseless(block: u64) -> u64 {
    block | (ONES * 0x20)
}

/// The sixteen bytes from `at`, padded with NUL past the end.
#[inline(always)]
fn vector_at(bytes: &[u8], at: usize) -> u8x16 {
    match bytes[at..].first_chunk() {
        Some(&vector) => u8x16::new(vector),
        None => vector_of([block_at(bytes, at), block_at(bytes, bytes.len().min(at + 8))]),
    }
}

#[inline(always)]
pub(super) fn vector_of(blocks: [u64; 2]) -> u8x16 {
    bytemuck::cast(blocks.map(u64::to_le))
}

#[inline(always)]
pub(super) fn non_ascii(vector: u8x16) -> u8x16 {
    vector
}

/// The bytes from `low` to `high`, inclusive.
#[inline(always)]
pub(super) fn between(vector: u8x16, low: u8, high: u8) -> u8x16 {
    vector.max(u8x16::splat(low)).min(u8x16::splat(high)).cmp_eq(vector)
}

#[inline(always)]
pub(super) fn equal(vector: u8x16, byte: u8) -> u8x16 {
    vector.cmp_eq(u8x16::splat(byte))
}

#[inline(always)]
pub(super) fn alphanumeric(vector: u8x16) -> u8x16 {
    between(vector | u8x16::splat(0x20), b'a', b'z') | between(vector, b'0', b'9')
}

/// One bit for each of the 64 bytes from `from`, set if it passes the test.
#[inline(always)]
pub(super) fn bits(bytes: &[u8], from: usize, test: impl Fn(u8x16) -> u8x16) -> u64 {
    if let Some(window) = bytes[from..].first_chunk::<64>() {
        let passed = |at: usize| (test(vector_at(window, at)).move_mask() as u64) << at;
        return passed(0) | passed(16) | passed(32) | passed(48);
    }
    let (mut bits, mut at) = (0, from);
    while at < bytes.len() {
        bits |= (test(vector_at(bytes, at)).move_mask() as u64) << (at - from);
        at += 16;
    }
    bits
}

/// The first byte from `from` that passes the test, or the length.
#[inline(always)]
pub(super) fn find(bytes: &[u8], from: usize, test: impl Fn(u8x16) -> u8x16) -> usize {
    let mut at = from;
    while at < bytes.len() {
        let passed = test(vector_at(bytes, at)).move_mask();
        if passed != 0 {
            return bytes.len().min(at + passed.trailing_zeros() as usize);
        }
        at += 16;
    }
    bytes.len()
}

/// The offsets of these ASCII marks, and of every byte that is not ASCII.
#[inline]
pub(crate) fn marks_and_non_ascii<const N: usize>(text: &str, marks: [u8; N]) -> impl Iterator<Item = usize> {
    let test = move |vector| marks.iter().fold(non_ascii(vector), |passed, &mark| passed | equal(vector, mark));
    let next = move |from: usize| Some(find(text.as_bytes(), from, test)).filter(|&at| at < text.len());
    std::iter::successors(next(0), move |&at| next(at + 1))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_what_a_plain_loop_finds() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..5000 {
            let byte = |_| if random.u8(..8) == 0 { random.u8(..) } else { random.alphanumeric() as u8 };
            let bytes: Vec<u8> = (0..1 + round % 64).map(byte).collect();
            let plain = |test: fn(&u8) -> bool| bytes.iter().position(test).unwrap_or(bytes.len());
            assert_eq!(find(&bytes, 0, alphanumeric), plain(u8::is_ascii_alphanumeric));
            let expected = bytes.iter().rev().fold(0, |bits, byte| bits << 1 | u64::from(!byte.is_ascii()));
            assert_eq!(bits(&bytes, 0, non_ascii), expected);
            assert_eq!(find(&bytes, 0, non_ascii), plain(|byte| !byte.is_ascii()));
            assert_eq!(find(&bytes, 0, |block| equal(block, b'a')), plain(|&byte| byte == b'a'));
        }
    }
}

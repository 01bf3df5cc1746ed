//! Tests eight bytes at a time. A mask has the high bit set in each byte that passed.

const ONES: u64 = u64::from_le_bytes([1; 8]);
const HIGH_BITS: u64 = ONES << 7;

/// The eight bytes from `at`, padded with NUL past the end.
#[inline(always)]
pub(super) fn block_at(bytes: &[u8], at: usize) -> u64 {
    match (bytes[at..].first_chunk(), bytes.last_chunk()) {
        (Some(&block), _) => u64::from_le_bytes(block),
        (None, Some(&last)) => u64::from_le_bytes(last) >> 8 >> (8 * (at + 7 - bytes.len())),
        (None, None) => bytes[at..].iter().rev().fold(0, |block, &byte| block << 8 | u64::from(byte)),
    }
}

#[inline]
pub(super) fn non_ascii(block: u64) -> u64 {
    block & HIGH_BITS
}

/// The ASCII bytes from `low` to `high`, inclusive.
#[inline]
pub(super) fn between(block: u64, low: u8, high: u8) -> u64 {
    let seven_bits = block & !HIGH_BITS;
    let at_least = |bound: u8| seven_bits + ONES * u64::from(0x80 - bound);
    at_least(low) & !at_least(high + 1) & !block & HIGH_BITS
}

#[inline]
pub(super) fn equal(block: u64, byte: u8) -> u64 {
    between(block, byte, byte)
}

/// Makes ASCII letters lower-case, and garbles some other bytes in a way that does not depend on case.
#[inline]
pub(super) fn caseless(block: u64) -> u64 {
    block | (ONES * 0x20)
}

#[inline]
pub(super) fn alphanumeric(block: u64) -> u64 {
    between(caseless(block), b'a', b'z') | between(block, b'0', b'9')
}

#[inline]
pub(super) fn not_alphanumeric(block: u64) -> u64 {
    alphanumeric(block) ^ HIGH_BITS
}

/// The index in its block of a mask's first byte.
#[inline]
fn first(mask: u64) -> usize {
    mask.trailing_zeros() as usize / 8
}

/// One bit for each of the 64 bytes from `from`, set if it passes the test.
#[inline]
pub(super) fn bits(bytes: &[u8], from: usize, test: impl Fn(u64) -> u64) -> u64 {
    let gather = |mask: u64| (mask >> 7).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    match bytes[from..].first_chunk::<64>() {
        Some(window) => (0..8).fold(0, |bits, index| bits | gather(test(block_at(window, 8 * index))) << (8 * index)),
        None => {
            (from..bytes.len()).step_by(8).fold(0, |bits, at| bits | gather(test(block_at(bytes, at))) << (at - from))
        }
    }
}

/// The first byte from `from` that passes the test, or the length.
#[inline]
pub(super) fn find(bytes: &[u8], from: usize, test: impl Fn(u64) -> u64) -> usize {
    let mut at = from;
    while at < bytes.len() {
        let mask = test(block_at(bytes, at));
        if mask != 0 {
            return bytes.len().min(at + first(mask));
        }
        at += 8;
    }
    bytes.len()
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
            assert_eq!(find(&bytes, 0, not_alphanumeric), plain(|byte| !byte.is_ascii_alphanumeric()));
            let expected = bytes.iter().rev().fold(0, |bits, byte| bits << 1 | u64::from(!byte.is_ascii()));
            assert_eq!(bits(&bytes, 0, non_ascii), expected);
            assert_eq!(find(&bytes, 0, non_ascii), plain(|byte| !byte.is_ascii()));
            assert_eq!(find(&bytes, 0, |block| equal(block, b'a')), plain(|&byte| byte == b'a'));
        }
    }
}

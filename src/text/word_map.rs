//! A map from words that allocates nothing for a short word, and compares it as two integers.

use rustc_hash::FxHashMap;

const PACKED_BYTES: usize = 16;

/// Keys must not end in NUL, which pads the short ones.
pub(super) struct WordMap<V> {
    short: FxHashMap<(u64, u64), V>,
    long: FxHashMap<Box<str>, V>,
}

impl<V: Copy> WordMap<V> {
    pub fn with_capacity(words: usize) -> Self {
        Self { short: FxHashMap::with_capacity_and_hasher(words, Default::default()), long: FxHashMap::default() }
    }

    #[inline]
    pub fn get(&self, word: &str) -> Option<V> {
        self.get_prefix(word, word.len())
    }

    /// Looks up `text[..length]`. Having the bytes after the word lets it be read in one load.
    #[inline]
    pub fn get_prefix(&self, text: &str, length: usize) -> Option<V> {
        match pack(text.as_bytes(), length) {
            Some(key) => self.short.get(&key).copied(),
            None => self.long.get(&text[..length]).copied(),
        }
    }

    pub fn insert(&mut self, word: &str, value: V) {
        match pack(word.as_bytes(), word.len()) {
            Some(key) => self.short.insert(key, value),
            None => self.long.insert(word.into(), value),
        };
    }
}

/// Entry n keeps the first n bytes.
const MASKS: [u128; PACKED_BYTES + 1] = {
    let mut masks = [0; PACKED_BYTES + 1];
    let mut length = 1;
    while length <= PACKED_BYTES {
        masks[length] = masks[length - 1] << 8 | 0xFF;
        length += 1;
    }
    masks
};

#[inline]
fn pack(bytes: &[u8], length: usize) -> Option<(u64, u64)> {
    let mask = MASKS.get(length)?;
    let block = bytes.first_chunk().copied().unwrap_or_else(|| {
        let mut padded = [0; PACKED_BYTES];
        padded[..length].copy_from_slice(&bytes[..length]);
        padded
    });
    let key = u128::from_le_bytes(block) & mask;
    Some((key as u64, (key >> 64) as u64))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prefixes_of_every_length_stay_apart() {
        let text = "abcdefghijklmnopqrstuvwxyz";
        let mut map = WordMap::with_capacity(0);
        for length in 1..=20 {
            map.insert(&text[..length], length);
        }
        for length in 1..=20 {
            assert_eq!(map.get(&text[..length]), Some(length));
            assert_eq!(map.get_prefix(text, length), Some(length));
        }
        assert_eq!(map.get("abd"), None);
        assert_eq!(map.get(text), None);
    }
}

//! A map from words that allocates nothing for a short word, and compares it as two integers.

use rustc_hash::FxHashMap;

use super::scan;

const PACKED_BYTES: usize = 16;

/// A short word, padded with NUL. All zeros mark an empty slot.
type Key = [u64; 2];

/// Keys must not end in NUL. Short ones are in a table of our own, with linear probing, because every word of
/// the text is looked up here and the standard map is markedly slower in wasm.
#[derive(Clone)]
pub(crate) struct WordMap<V> {
    /// A power of two of them, at most three quarters in use.
    slots: Vec<(Key, V)>,
    used: usize,
    long: FxHashMap<Box<str>, V>,
}

impl<V: Copy + Default> WordMap<V> {
    pub fn with_capacity(words: usize) -> Self {
        let slots = vec![Default::default(); (words * 4 / 3).next_power_of_two().max(16)];
        Self { slots, used: 0, long: FxHashMap::default() }
    }

    #[inline]
    pub fn get(&self, word: &str) -> Option<V> {
        self.get_prefix(word, word.len())
    }

    /// Looks up `text[..length]`. Having the bytes after the word lets it be read in one load.
    #[inline(always)]
    pub fn get_prefix(&self, text: &str, length: usize) -> Option<V> {
        match pack(text.as_bytes(), length) {
            Some(key) => self.get_packed(key),
            None => self.get_long(&text[..length]),
        }
    }

    /// Looks up `text[..length]` in lower case. The outer `None` is for a word that is long, or has more than ASCII
    /// letters and digits.
    #[inline]
    pub fn get_if_plain(&self, text: &str, length: usize) -> Option<Option<V>> {
        let (key, mask) = (pack(text.as_bytes(), length)?, MASKS[length]);
        let is_plain = scan::alphanumeric(scan::vector_of(key)).move_mask() == (1 << length) - 1;
        is_plain.then(|| self.get_packed([scan::caseless(key[0]) & mask[0], scan::caseless(key[1]) & mask[1]]))
    }

    #[inline(always)]
    fn get_packed(&self, key: Key) -> Option<V> {
        let (found, value) = self.slots[self.slot(key)];
        (found[0] != 0).then_some(value)
    }

    #[cold]
    fn get_long(&self, word: &str) -> Option<V> {
        self.long.get(word).copied()
    }

    /// The slot that holds the key, or the empty one that would.
    #[inline(always)]
    fn slot(&self, key: Key) -> usize {
        let hash = (key[0] ^ key[1].wrapping_mul(0xC2B2_AE3D_27D4_EB4F)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let mut slot = (hash >> (64 - self.slots.len().trailing_zeros())) as usize;
        loop {
            let found = self.slots[slot].0;
            if ((found[0] ^ key[0]) | (found[1] ^ key[1])).min(found[0]) == 0 {
                return slot;
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
    }

    pub fn insert(&mut self, word: &str, value: V) {
        self.insert_prefix(word, word.len(), value);
    }

    #[inline]
    pub fn insert_prefix(&mut self, text: &str, length: usize, value: V) {
        let Some(key) = pack(text.as_bytes(), length) else {
            self.long.insert(text[..length].into(), value);
            return;
        };
        if self.used == self.slots.len() / 4 * 3 {
            self.grow();
        }
        let slot = self.slot(key);
        self.used += usize::from(self.slots[slot].0[0] == 0);
        self.slots[slot] = (key, value);
    }

    #[cold]
    fn grow(&mut self) {
        let doubled = vec![Default::default(); 2 * self.slots.len()];
        for entry in std::mem::replace(&mut self.slots, doubled).into_iter().filter(|(key, _)| key[0] != 0) {
            let slot = self.slot(entry.0);
            self.slots[slot] = entry;
        }
    }
}

/// Entry n keeps the first n bytes.
const MASKS: [Key; PACKED_BYTES + 1] = {
    let mut masks = [[0; 2]; PACKED_BYTES + 1];
    let mut length = 1;
    while length <= PACKED_BYTES {
        let mask = u128::MAX >> (8 * (PACKED_BYTES - length));
        masks[length] = [mask as u64, (mask >> 64) as u64];
        length += 1;
    }
    masks
};

/// `None` for a word that is long, or that would look like an empty slot.
#[inline(always)]
fn pack(bytes: &[u8], length: usize) -> Option<Key> {
    let mask = MASKS.get(length)?;
    let key = [scan::block_at(bytes, 0) & mask[0], scan::block_at(bytes, bytes.len().min(8)) & mask[1]];
    (key[0] != 0).then_some(key)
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

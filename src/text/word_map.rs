//! A map from words that allocates nothing for a short word, and compares it as two integers.

use rustc_hash::FxHashMap;

use super::scan;

const PACKED_BYTES: usize = 16;
/// The low bits of a slot number its entry, from 1. The others repeat some of its hash, which spares most misses a
/// look at the entry. 5 MB of text has far fewer different words.
const NUMBER_MASK: u32 = (1 << 24) - 1;

/// A short word, padded with NUL.
type Key = [u64; 2];

/// Keys must not end in NUL. Short ones are in a table of our own, with linear probing, because every word of
/// the text is looked up here and the standard map is markedly slower in wasm.
#[derive(Clone)]
pub(crate) struct WordMap<V> {
    /// A power of two of them, at most three quarters in use. They are small, to stay in the processor's cache.
    slots: Vec<u32>,
    /// In order of insertion, which keeps the common words together.
    entries: Vec<(Key, V)>,
    long: FxHashMap<Box<str>, V>,
}

impl<V: Copy> WordMap<V> {
    pub fn with_capacity(words: usize) -> Self {
        let slots = vec![0; (words * 4 / 3).next_power_of_two().max(16)];
        Self { slots, entries: Vec::with_capacity(words), long: FxHashMap::default() }
    }

    #[inline]
    pub fn get(&self, word: &str) -> Option<V> {
        match pack(word.as_bytes(), word.len()) {
            Some(key) => self.get_packed(key),
            None => self.get_long(word),
        }
    }

    /// Looks up `text[..length]` in lower case. The outer `None` is for a word that is long, or has more than ASCII
    /// letters and digits.
    #[inline(always)]
    pub fn get_if_plain(&self, text: &str, length: usize) -> Option<Option<V>> {
        let (key, mask) = (pack(text.as_bytes(), length)?, MASKS[length]);
        let is_plain = scan::alphanumeric(scan::vector_of(key)).move_mask() == (1 << length) - 1;
        is_plain.then(|| self.get_packed([scan::caseless(key[0]) & mask[0], scan::caseless(key[1]) & mask[1]]))
    }

    #[inline(always)]
    fn get_packed(&self, key: Key) -> Option<V> {
        self.find(key).ok().map(|entry| self.entries[entry].1)
    }

    #[cold]
    fn get_long(&self, word: &str) -> Option<V> {
        self.long.get(word).copied()
    }

    /// Brings a plain word's place into the processor's cache. This has no branch, so for many words in a row the
    /// waits for memory overlap, which those of real look-ups do not.
    #[inline(always)]
    pub fn prefetch(&self, text: &str, length: usize) -> u64 {
        let ([low, high], mask) = (scan::blocks(text.as_bytes()), MASKS[length.min(PACKED_BYTES)]);
        let (slot, _) = self.start([scan::caseless(low) & mask[0], scan::caseless(high) & mask[1]]);
        let entry = (self.slots[slot] & NUMBER_MASK).saturating_sub(1);
        self.entries.get(entry as usize).map_or(0, |(key, _)| key[0])
    }

    /// The slot where the search for a key starts, and the bits of its hash that its slot holds.
    #[inline(always)]
    fn start(&self, key: Key) -> (usize, u32) {
        let hash = (key[0] ^ key[1].wrapping_mul(0xC2B2_AE3D_27D4_EB4F)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        ((hash >> (64 - self.slots.len().trailing_zeros())) as usize, (hash >> 8) as u32 & !NUMBER_MASK)
    }

    /// The key's entry, or else the empty slot for it and the bits of its hash that belong there.
    #[inline(always)]
    fn find(&self, key: Key) -> Result<usize, (usize, u32)> {
        let (mut slot, check) = self.start(key);
        loop {
            let found = self.slots[slot];
            let Some(entry) = (found & NUMBER_MASK).checked_sub(1) else { return Err((slot, check)) };
            if found & !NUMBER_MASK == check {
                let (own, _) = &self.entries[entry as usize];
                if (own[0] ^ key[0]) | (own[1] ^ key[1]) == 0 {
                    return Ok(entry as usize);
                }
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
    }

    pub fn insert(&mut self, word: &str, value: V) {
        *self.get_or_insert(word, word.len(), || value) = value;
    }

    /// The value of `text[..length]`. Having the bytes after the word lets it be read in one load.
    #[inline(always)]
    pub fn get_or_insert(&mut self, text: &str, length: usize, make: impl FnOnce() -> V) -> &mut V {
        let entry = match pack(text.as_bytes(), length) {
            Some(key) => self.find(key).unwrap_or_else(|(slot, check)| {
                self.entries.push((key, make()));
                self.slots[slot] = check | self.entries.len() as u32;
                if self.entries.len() > self.slots.len() / 4 * 3 {
                    self.grow();
                }
                self.entries.len() - 1
            }),
            None if self.long.contains_key(&text[..length]) => return self.long.get_mut(&text[..length]).unwrap(),
            None => return self.long.entry(text[..length].into()).or_insert_with(make),
        };
        &mut self.entries[entry].1
    }

    #[cold]
    fn grow(&mut self) {
        self.slots = vec![0; 2 * self.slots.len()];
        for (number, &(key, _)) in (1..).zip(&self.entries) {
            if let Err((slot, check)) = self.find(key) {
                self.slots[slot] = check | number;
            }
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

/// `None` for a long word.
#[inline(always)]
fn pack(bytes: &[u8], length: usize) -> Option<Key> {
    let mask = MASKS.get(length)?;
    let [low, high] = scan::blocks(bytes);
    Some([low & mask[0], high & mask[1]])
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
            assert_eq!(*map.get_or_insert(text, length, || 0), length);
        }
        assert_eq!(map.get("abd"), None);
        assert_eq!(map.get(text), None);
    }
}

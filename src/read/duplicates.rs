//! Finds articles that were added twice.

use serde::Serialize;

use crate::Document;

/// How many runs of three words stand for a text.
const SKETCH_SIZE: usize = 128;
/// The share of their runs of three words that two near-identical texts have in common, at least.
const LEAST_PERCENT_SHARED: usize = 85;
const EMPTY: u32 = u32::MAX;

/// An article that repeats an earlier one. Both are indices into the documents.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Duplicate {
    /// The first with this text.
    pub original: usize,
    /// The one that repeats it.
    pub copy: usize,
}

/// The articles whose words are those of an earlier one, or nearly. White space, case and punctuation do not count.
///
/// ```
/// use mead::Document;
/// use mead::read::{Duplicate, find_duplicates};
///
/// let documents = ["“It sank,” he said.", "It floats.", "\"IT SANK,\"\nhe said."].map(Document::from_text);
/// assert_eq!(find_duplicates(&documents), [Duplicate { original: 0, copy: 2 }]);
/// ```
pub fn find_duplicates(documents: &[Document]) -> Vec<Duplicate> {
    let mut originals: Vec<(usize, Sketch)> = Vec::new();
    let mut duplicates = Vec::new();
    for (copy, document) in documents.iter().enumerate() {
        let sketch = Sketch::of(&document.text());
        match originals.iter().find(|(_, other)| sketch.is_like(other)) {
            Some(&(original, _)) => duplicates.push(Duplicate { original, copy }),
            None => originals.push((copy, sketch)),
        }
    }
    duplicates
}

/// A one-permutation MinHash: the runs are dealt into bins by their hash, and each bin keeps its least.
struct Sketch {
    bins: [u32; SKETCH_SIZE],
    words: usize,
}

impl Sketch {
    fn of(text: &str) -> Self {
        let mut sketch = Self { bins: [EMPTY; SKETCH_SIZE], words: 0 };
        let (mut run, mut word) = ([0_u64; 3], 0_u64);
        for c in text.chars().chain([' ']) {
            let is_letter = c.is_alphanumeric();
            if is_letter {
                let lower = if c.is_ascii() { c.to_ascii_lowercase() } else { c.to_lowercase().next().unwrap_or(c) };
                word = (word ^ u64::from(lower)).wrapping_mul(0x0100_0000_01B3).rotate_left(5);
            }
            // In scripts without spaces each letter is a word.
            if word != 0 && (!is_letter || matches!(c, '\u{E00}'..='\u{EFF}' | '\u{3040}'..='\u{9FFF}')) {
                run = [run[1], run[2], std::mem::take(&mut word)];
                let hash = run
                    .iter()
                    .fold(0, |hash: u64, word| (hash.rotate_left(29) ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15));
                let bin = &mut sketch.bins[(hash >> 56) as usize % SKETCH_SIZE];
                *bin = (*bin).min((hash >> 24) as u32);
                sketch.words += 1;
            }
        }
        sketch
    }

    fn is_like(&self, other: &Self) -> bool {
        if self.words.min(other.words) * 100 <= self.words.max(other.words) * (LEAST_PERCENT_SHARED - 5) {
            return false;
        }
        let (mut filled, mut shared) = (0, 0);
        for (&one, &other) in self.bins.iter().zip(&other.bins) {
            filled += usize::from(one != EMPTY || other != EMPTY);
            shared += usize::from(one != EMPTY && one == other);
        }
        shared * 100 >= filled * LEAST_PERCENT_SHARED
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_small_edit_is_a_duplicate_and_a_rewrite_is_not() {
        let mut random = fastrand::Rng::with_seed(4);
        for _ in 0..50 {
            let words: Vec<String> = (0..400).map(|_| format!("w{}", random.u32(..2000))).collect();
            let edited = format!("By Ana Vale. {} and {}", words[..200].join(" "), words[201..].join(" "));
            let rewritten = [&words[..250], &words[250..].iter().rev().cloned().collect::<Vec<_>>()].concat().join(" ");
            let documents = [words.join(" "), rewritten, edited].map(Document::from_text);
            assert_eq!(find_duplicates(&documents), [Duplicate { original: 0, copy: 2 }]);
        }
    }

    #[test]
    fn empty_and_short_different_texts_are_no_duplicates() {
        assert_eq!(find_duplicates(&["", " ", "5 dead.", "6 dead."].map(Document::from_text)), []);
    }
}

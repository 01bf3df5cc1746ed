//! Finds the stock phrases of news pages in a sentence.
//!
//! In the lists, `related` is a label: the whole sentence, or what comes before a colon. `sign up *` starts a
//! sentence, and `* our newsletter *` may be anywhere in one.

use rustc_hash::FxHashMap;

use super::Profile;
use crate::text::characters::{gram_length, is_blank, is_dash, is_invisible, is_quote, is_terminator, is_word_part};
use crate::text::scan;

/// What a phrase gives away.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Cue {
    Junk,
    /// Junk, and so are the lines under it: "Most read".
    Links,
    Byline,
    Caption,
}

pub(super) const LISTS: [(&str, Cue); 4] =
    [("junk", Cue::Junk), ("link-lists", Cue::Links), ("bylines", Cue::Byline), ("captions", Cue::Caption)];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Label,
    Start,
    Anywhere,
}

const FILTER_BITS: u32 = 15;
/// A phrase is filtered by at most this many of its first bytes.
const FILTERED_BYTES: usize = 6;

/// A trie of lower-case phrases; node 0 is the root.
pub struct Phrases {
    edges: FxHashMap<(u32, char), u32>,
    ends: Vec<Option<(Place, Cue)>>,
    /// Spare nearly every word, and nearly every sentence, a walk down the trie.
    anywhere: Filter,
    at_start: Filter,
}

/// A bit for each hash of the first bytes of some phrase.
struct Filter(Box<[u8; 1 << (FILTER_BITS - 3)]>);

impl Filter {
    fn new() -> Self {
        Self(Box::new([0; 4096]))
    }

    #[inline]
    fn slot(block: u64, length: usize) -> (usize, u8) {
        let opening = scan::caseless(block) << (64 - 8 * length);
        let hash = ((opening >> 16).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - FILTER_BITS)) as usize;
        (hash / 8, 1 << (hash % 8))
    }

    fn insert(&mut self, phrase: &str) {
        let (slot, bit) = Self::slot(scan::block_at(phrase.as_bytes(), 0), phrase.len().clamp(1, FILTERED_BYTES));
        self.0[slot] |= bit;
    }

    #[inline]
    fn may_hold(&self, block: u64, length: usize) -> bool {
        let (slot, bit) = Self::slot(block, length);
        self.0[slot] & bit != 0
    }
}

impl Phrases {
    pub(super) fn new(profile: &Profile) -> Self {
        let mut phrases =
            Self { edges: FxHashMap::default(), ends: vec![None], anywhere: Filter::new(), at_start: Filter::new() };
        for (list, cue) in LISTS {
            for pattern in profile.lines(list).flat_map(|line| line.split('|')) {
                phrases.insert(pattern.trim(), cue);
            }
        }
        phrases
    }

    fn insert(&mut self, pattern: &str, cue: Cue) {
        let phrase = pattern.trim_matches(['*', ' ']);
        let place = if pattern.starts_with('*') {
            debug_assert!(phrase.len() >= FILTERED_BYTES, "{phrase} is too short to be found");
            self.anywhere.insert(phrase);
            Place::Anywhere
        } else if pattern.ends_with('*') {
            Place::Start
        } else {
            Place::Label
        };
        self.at_start.insert(phrase);
        let mut node = 0;
        for c in phrase.chars() {
            node = *self.edges.entry((node, c)).or_insert_with(|| {
                self.ends.push(None);
                self.ends.len() as u32 - 1
            });
        }
        self.ends[node as usize] = Some((place, cue));
    }

    /// The cue of the longest phrase that opens the sentence.
    pub fn at_start(&self, sentence: &str) -> Option<Cue> {
        let is_decoration = |c: char| !c.is_alphanumeric() && c != '©' && !is_quote(c);
        let text = sentence.trim_start_matches(is_decoration);
        let block = scan::block_at(text.as_bytes(), 0);
        // The filter knows nothing of curly apostrophes, or of white space other than single spaces.
        let opening = &block.to_le_bytes()[..=FILTERED_BYTES];
        let is_plain = opening.windows(2).fold(true, |all, two| all & (b' '..=b'~').contains(&two[0]) & (two != b"  "));
        let is_letter = |at: usize| opening[at].is_ascii_alphanumeric();
        let may_end_at = |length: usize| (length == FILTERED_BYTES) | !(is_letter(length - 1) & is_letter(length));
        let may_match = (1..=FILTERED_BYTES)
            .fold(false, |any, length| any | (may_end_at(length) & self.at_start.may_hold(block, length)));
        (may_match || !is_plain).then(|| self.longest(text, Place::Label))?
    }

    /// The cue of the first phrase that follows a space or a line break.
    pub fn inside(&self, sentence: &str) -> Option<Cue> {
        let bytes = sentence.as_bytes();
        for window in (0..bytes.len()).step_by(64) {
            let mut gaps = scan::bits(bytes, window, |block| scan::between(block, b'\t', b' '));
            while gaps != 0 {
                let word = window + gaps.trailing_zeros() as usize + 1;
                gaps &= gaps - 1;
                if self.anywhere.may_hold(scan::block_at(bytes, word), FILTERED_BYTES)
                    && let Some(cue) = self.longest(&sentence[word..], Place::Anywhere)
                {
                    return Some(cue);
                }
            }
        }
        None
    }

    fn longest(&self, text: &str, narrowest: Place) -> Option<Cue> {
        let (mut node, mut found, mut previous) = (0, None, ' ');
        for (at, raw) in text.char_indices() {
            let c = match raw {
                '’' => '\'',
                _ if raw.is_ascii_graphic() => raw.to_ascii_lowercase(),
                _ if is_invisible(raw) => continue,
                _ if is_blank(raw) && previous == ' ' && node != 0 => continue,
                _ if is_blank(raw) => ' ',
                _ => raw.to_lowercase().next().unwrap_or(raw),
            };
            let Some(&next) = self.edges.get(&(node, c)) else { break };
            (node, previous) = (next, c);
            if let Some((place, cue)) = self.ends[node as usize].filter(|(place, _)| *place >= narrowest) {
                let rest = &text[at + raw.len_utf8()..];
                let ends_word = !is_word_part(c) || gram_length(c).is_some() || !rest.starts_with(is_word_part);
                if if place == Place::Label { ends_label(rest) } else { ends_word } {
                    found = Some(cue);
                }
            }
        }
        found
    }
}

fn ends_label(rest: &str) -> bool {
    let after_space = rest.trim_start_matches(is_blank);
    let is_spaced_dash = after_space.len() < rest.len() && after_space.starts_with(is_dash);
    // "Help!" and "Close." are speech; "Loading..." is not.
    let is_sentence = after_space.starts_with(is_terminator) && !after_space.starts_with('…') && !rest.contains("..");
    after_space.starts_with([':', '：', '|', '»', '›', '>', '/'])
        || (!after_space.contains(char::is_alphabetic) && !is_sentence)
        || (is_spaced_dash && !rest.ends_with(is_terminator))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;

    #[test]
    fn a_phrase_counts_only_in_its_place() {
        let phrases = Profile::of(Language::ENGLISH).phrases();
        for (name, sentence, expected) in [
            ("a label alone", "- ADVERTISEMENT -", Some(Cue::Junk)),
            ("a label and a colon", "Photo: Ann Vale", Some(Cue::Caption)),
            ("a label's word in a sentence", "Advertisement sales fell.", None),
            ("a start", "Sign\n up for alerts.", Some(Cue::Junk)),
            ("a start that is part of a word", "Sign up format changes.", None),
            ("a start in the middle", "Few will sign up for it.", None),
            ("anywhere", "Why not try Our Newsletter today?", Some(Cue::Junk)),
        ] {
            assert_eq!(phrases.at_start(sentence).or(phrases.inside(sentence)), expected, "{name}");
        }
    }
}

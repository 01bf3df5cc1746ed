//! Finds the words of a sentence.

use std::ops::Range;

use super::spelling::is_apostrophe;
use super::unspaced;
use crate::text::characters::{
    gram_length, head, is_blank, is_invisible, is_katakana, is_line_break, is_mark, is_word_part, letter_runs, tail,
};
use crate::text::languages::{Lexicon, Profile};
use crate::text::{Language, scan};

/// More than any word that a line break cuts, and than the gap after the cut.
const REACH_BYTES: usize = 48;

/// The byte range of each word, one for each term that [`Vocabulary::add`](super::Vocabulary::add) appends.
/// In a script without spaces that the language's table does not cover, they are overlapping character n-grams.
///
/// ```
/// use mead::text::{Language, word_ranges};
/// let sentence = "Vale’s 4,000 well-fed cows";
/// let words: Vec<_> = word_ranges(sentence, Language::ENGLISH).into_iter().map(|word| &sentence[word]).collect();
/// assert_eq!(words, ["Vale’s", "4,000", "well", "fed", "cows"]);
/// ```
pub fn word_ranges(sentence: &str, language: Language) -> Vec<Range<usize>> {
    let mut ranges = Vec::new();
    for_each_word(sentence, language, |word| ranges.push(word));
    ranges
}

/// Hands over the same ranges one by one.
#[inline]
pub(crate) fn for_each_word(sentence: &str, language: Language, found: impl FnMut(Range<usize>)) {
    Words::new(sentence, Profile::of(language).lexicon()).for_each(found);
}

pub(super) struct Words<'a> {
    text: &'a str,
    at: usize,
    lexicon: &'a Lexicon,
    /// The rest of a run without spaces, the last word first.
    waiting: Vec<Range<usize>>,
}

fn is_spaced_letter(c: char) -> bool {
    c.is_alphabetic() && gram_length(c).is_none()
}

/// Whether a space comes next, or a comma or full stop and then no text. The tests are joined without a branch.
#[inline(always)]
fn ends_plainly(bytes: &[u8], end: usize) -> bool {
    let [next, after, ..] = scan::block_at(bytes, end).to_le_bytes();
    (next == b' ') | (next == b'\n') | (((next == b',') | (next == b'.')) & (after <= b' '))
}

impl<'a> Words<'a> {
    pub fn new(text: &'a str, lexicon: &'a Lexicon) -> Self {
        Self { text, at: 0, lexicon, waiting: Vec::new() }
    }

    /// Hands over each word, in order.
    #[inline]
    pub fn for_each(mut self, mut found: impl FnMut(Range<usize>)) {
        let bytes = self.text.as_bytes();
        // A bit for each byte that may be part of a word: ASCII words are read off without a branch on each letter.
        let (mut window, mut unread, mut ascii) = (0, 0, 0);
        loop {
            while unread == 0 {
                if self.at >= bytes.len() {
                    return;
                }
                window = self.at;
                ascii = scan::bits(bytes, window, scan::alphanumeric);
                unread = ascii | scan::bits(bytes, window, scan::non_ascii);
                if unread == 0 {
                    self.at += 64;
                }
            }
            let offset = unread.trailing_zeros();
            let start = window + offset as usize;
            let end = start + (ascii >> offset).trailing_ones() as usize;
            let word = if start < end && ends_plainly(bytes, end) {
                self.at = end;
                unread &= unread.wrapping_add(1 << offset);
                start..end
            } else {
                let word = self.step(start, end);
                unread &= u64::MAX.checked_shl((self.at - window).min(64) as u32).unwrap_or(0);
                let Some(word) = word else { continue };
                word
            };
            found(word);
        }
    }

    /// Steps over the word that starts with the ASCII from `start` to `end`, or over whatever else is at `start`.
    #[inline(never)]
    fn step(&mut self, start: usize, end: usize) -> Option<Range<usize>> {
        if start == end {
            self.at = start;
            return self.beyond_ascii();
        }
        let ends_at_mark = matches!(
            self.text.as_bytes()[end..],
            [b'-', b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9', ..] | [b',' | b'.', b'"', ..] | [b',' | b'.', b'\'', b'\'', ..]
        );
        self.at = if ends_at_mark { end } else { self.word_end(start, end) };
        Some(start..self.at)
    }

    /// Steps over one character, or over the word that it starts.
    fn beyond_ascii(&mut self) -> Option<Range<usize>> {
        let start = self.at;
        let c = self.text[start..].chars().next()?;
        if self.waiting.is_empty() && unspaced::is_covered(c, self.lexicon) {
            self.waiting = unspaced::words_backwards(self.text, start, self.lexicon);
        }
        if let Some(word) = self.waiting.pop() {
            self.at = word.end;
            return Some(word);
        }
        self.at += c.len_utf8();
        if is_katakana(c) {
            return Some(self.katakana_word(start));
        }
        if let Some(length) = gram_length(c) {
            return Some(self.gram(start, length));
        }
        (c.is_alphanumeric() && !is_apostrophe(c)).then(|| {
            self.at = self.word_end(start, self.at);
            start..self.at
        })
    }

    /// Japanese spells a foreign word or name in katakana, so a run of them is one word.
    fn katakana_word(&mut self, start: usize) -> Range<usize> {
        let letters = self.text[start..].char_indices().filter(|&(_, c)| !is_invisible(c) && !is_line_break(c));
        let last = letters.take_while(|&(_, c)| is_katakana(c) || is_mark(c)).last();
        self.at = last.map_or(self.at, |(offset, c)| start + offset + c.len_utf8());
        start..self.at
    }

    /// The n-gram at `start`, counting a letter with its marks as one. It reads across a wrapped line.
    fn gram(&mut self, start: usize, length: usize) -> Range<usize> {
        let (mut letters, mut second, mut end) = (0, start, start);
        for (offset, c) in self.text[start..].char_indices() {
            if offset == 0 || (gram_length(c) == Some(length) && !is_mark(c) && !is_katakana(c)) {
                letters += 1;
                if letters == 2 {
                    second = start + offset;
                } else if letters > length {
                    self.at = second;
                    return start..end;
                }
            } else if is_invisible(c) || is_line_break(c) {
                continue;
            } else if !is_mark(c) {
                break;
            }
            end = start + offset + c.len_utf8();
        }
        self.at = end;
        start..end
    }

    fn word_end(&self, start: usize, mut end: usize) -> usize {
        while let Some(c) = self.text[end..].chars().next() {
            if !is_apostrophe(c) && is_word_part(c) && gram_length(c).is_none() {
                end += c.len_utf8();
            } else if let Some(bytes) = self.joint(&self.text[start..end], c, &self.text[end + c.len_utf8()..]) {
                end += c.len_utf8() + bytes;
            } else {
                break;
            }
        }
        end
    }

    /// If `c` is inside a word, the number of bytes after it to skip.
    fn joint(&self, word: &str, c: char, after: &str) -> Option<usize> {
        let is_digit = |c: char| c.is_ascii_digit();
        let joins = match c {
            '.' | ',' if word.ends_with(is_digit) => after.starts_with(is_digit),
            '.' => return dotted_joint(word, after),
            '&' => word.ends_with(char::is_uppercase) && after.starts_with(char::is_uppercase),
            '‘' => word.ends_with(is_hebrew) && after.starts_with(is_hebrew),
            '"' | '״' | '”' | '“' => word.ends_with(is_hebrew) && ends_hebrew_acronym(after),
            // Gershayim, typed as two apostrophes.
            '\'' if after.starts_with('\'') => {
                return (word.ends_with(is_hebrew) && ends_hebrew_acronym(&after[1..])).then_some(1);
            }
            '·' => word.ends_with(['l', 'L']) && after.starts_with(['l', 'L']), // Catalan "col·legi".
            '-' | '‐' => return self.hyphenation(word, after),
            _ if is_apostrophe(c) => after.starts_with(|c| is_spaced_letter(c) && !is_apostrophe(c)),
            _ if is_invisible(c) => {
                let gap = leading(after, is_blank);
                let skipped =
                    if c == '\u{AD}' && gap.contains(is_line_break) { gap } else { leading(gap, is_invisible) };
                let rest = &after[skipped.len()..];
                let goes_on = rest.starts_with(|c| (is_word_part(c) && gram_length(c).is_none()) || is_apostrophe(c));
                return goes_on.then_some(skipped.len());
            }
            _ => false,
        };
        joins.then_some(0)
    }

    /// Joins "govern-⏎ment", but not "well-⏎known". With a space for the line break, only a known word is joined.
    fn hyphenation(&self, word: &str, after: &str) -> Option<usize> {
        let gap = leading(after, is_blank);
        let rest = head(&after[gap.len()..], REACH_BYTES);
        let same_case = if word.ends_with(char::is_uppercase) { char::is_uppercase } else { char::is_lowercase };
        if gap.is_empty()
            || word.len() > REACH_BYTES
            || !word.ends_with(is_spaced_letter)
            || !rest.starts_with(same_case)
        {
            return None;
        }
        let second = letter_runs(rest).next()?;
        let entry = |word: &str| self.lexicon.look_up(word);
        let is_compound = || match self.lexicon.code == "en" {
            true => entry(word).is_some() && entry(second).is_some() && word.len() > 2 && second.len() > 2,
            // "Ein- und Ausgang"; a shorter stop word is more often a syllable.
            false => entry(second).is_some() && matches!(second, "und" | "oder" | "och" | "eller"),
        };
        let joins = entry(&[word, second].concat()).is_some() || (gap.contains(is_line_break) && !is_compound());
        joins.then_some(gap.len())
    }
}

fn is_hebrew(c: char) -> bool {
    matches!(c, 'א'..='ת')
}

/// The gershayim stand before an acronym's last letter, which an ending may follow. Before more, they open a quotation.
fn ends_hebrew_acronym(after: &str) -> bool {
    leading(after, is_hebrew).strip_prefix(is_hebrew).is_some_and(|ending| matches!(ending, "" | "ים" | "ית" | "ות"))
}

fn leading(text: &str, test: fn(char) -> bool) -> &str {
    let reach = head(text, REACH_BYTES);
    &reach[..reach.find(|c| !test(c)).unwrap_or(reach.len())]
}

/// The dots of "U.S.'s" and "p.m" are inside the word.
fn dotted_joint(word: &str, after: &str) -> Option<usize> {
    let mut before = tail(word, 8).chars().rev();
    let follows_single_letter = before.next().is_some_and(is_spaced_letter) && before.next().is_none_or(|c| c == '.');
    let letter = after.strip_prefix(is_apostrophe).filter(|rest| rest.starts_with('s')).unwrap_or(after);
    let precedes_single_letter =
        letter.strip_prefix(is_spaced_letter).is_some_and(|rest| !rest.starts_with(is_word_part));
    (follows_single_letter && precedes_single_letter).then_some(after.len() - letter.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_found_whole() {
        for (name, sentence, expected) in [
            ("numbers", "4,000 fell 3.9% in 1990, 5.", &["4,000", "fell", "3.9", "in", "1990", "5"][..]),
            ("quotes", "``Don't,'' O'Neil's sons' 'aunt'", &["Don't", "O'Neil's", "sons", "aunt"]),
            ("dotted", "the U.S.'s AT&T at 5 p.m.Then", &["the", "U.S.'s", "AT&T", "at", "5", "p.m", "Then"]),
            ("a suspended hyphen", "pre- and post-war", &["pre", "and", "post", "war"]),
            ("emoji", "café🎉naïve ❤️", &["café", "naïve"]),
            ("Hindi marks", "स्कूल बंद।", &["स्कूल", "बंद"]),
            ("Chinese bigrams", "新的A线今天开通。好", &["新的", "A", "线今", "今天", "天开", "开通", "好"]),
            ("Thai trigrams keep their marks", "น้ำท่วม", &["น้ำท่", "ำท่ว", "ท่วม"]),
            ("Hebrew acronyms", "ארה\"ב, צה״ל וח\"כים ה\"מטרה\"", &["ארה\"ב", "צה״ל", "וח\"כים", "ה", "מטרה"]),
            ("Catalan", "el col·legi", &["el", "col·legi"]),
            ("nothing", " -- … ", &[]),
        ] {
            let words: Vec<_> = word_ranges(sentence, Language::ENGLISH).into_iter().map(|at| &sentence[at]).collect();
            assert_eq!(words, expected, "{name}");
        }
    }
}

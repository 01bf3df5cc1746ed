//! Finds the words of a sentence.

use std::ops::Range;

use super::Language;

/// The byte range of each word, one for each term that [`Vocabulary::add`](super::Vocabulary::add) appends.
pub fn word_ranges(sentence: &str, _language: Language) -> Vec<Range<usize>> {
    let mut words: Vec<Range<usize>> = Vec::new();
    for (at, c) in sentence.char_indices().filter(|(_, c)| c.is_alphanumeric()) {
        match words.last_mut() {
            Some(word) if matches!(&sentence[word.end..at], "" | "'" | "’") => word.end = at + c.len_utf8(),
            Some(word) if c.is_ascii_digit() && matches!(&sentence[word.end..at], "." | ",") => word.end = at + 1,
            _ => words.push(at..at + c.len_utf8()),
        }
    }
    words
}

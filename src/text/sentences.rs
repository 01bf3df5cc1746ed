//! Splits text into sentences.

use std::ops::Range;

use super::Language;
use super::profile::Profile;

/// The trimmed byte range of each sentence, in order.
pub fn split_sentences(text: &str, language: Language) -> Vec<Range<usize>> {
    let titles: Vec<_> = Profile::of(language).words("titles").collect();
    let mut sentences: Vec<Range<usize>> = Vec::new();
    let mut previous = "";
    for word in text.split_whitespace() {
        let start = word.as_ptr() as usize - text.as_ptr() as usize;
        let bare = previous.trim_end_matches(['"', '\'', '”', '’', ')']);
        let is_short = |stem: &str| {
            stem.len() == 1 || stem.contains('.') || titles.iter().any(|title| title.eq_ignore_ascii_case(stem))
        };
        let ended = bare.ends_with(['.', '!', '?'])
            && !bare.strip_suffix('.').is_some_and(is_short)
            && !word.starts_with(char::is_lowercase);
        match sentences.last_mut() {
            Some(last) if !ended && text[last.end..start].matches('\n').count() < 2 => last.end = start + word.len(),
            _ => sentences.push(start..start + word.len()),
        }
        previous = word;
    }
    sentences
}

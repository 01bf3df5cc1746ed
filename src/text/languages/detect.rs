//! Detects a language by its script and, where several share one, by their stop words.

use std::sync::LazyLock;

use super::profile::PROFILES;
use crate::text::characters::{head, is_han, is_kana, is_word_part, tail};
use crate::text::word_map::WordMap;

const SAMPLE_BYTES: usize = 1000;
/// A language this many stop words ahead of all others has won.
const DECISIVE_LEAD: usize = 8;
const FEWEST_STOP_WORDS: usize = 2;
/// In running text at least one word in this many is a stop word. Fewer are chance matches in some other language.
const SPARSEST_STOP_WORDS: usize = 7;

/// For each stop word, one bit for each profile that lists it.
static LISTED_BY: LazyLock<WordMap<u64>> = LazyLock::new(|| {
    let mut listed_by = WordMap::with_capacity(0);
    for (index, profile) in PROFILES.iter().enumerate() {
        for word in profile.words("stop").chain(profile.words("elisions")) {
            listed_by.insert(word, listed_by.get(word).unwrap_or(0) | 1 << index);
        }
    }
    listed_by
});

/// Blocks of Unicode, each with the language that most of its news is in.
const SCRIPTS: [(char, char, &str); 22] = [
    ('\u{370}', '\u{3FF}', "el"),
    ('\u{400}', '\u{52F}', "ru"),
    ('\u{530}', '\u{58F}', "hy"),
    ('\u{590}', '\u{5FF}', "he"),
    ('\u{600}', '\u{6FF}', "ar"),
    ('\u{900}', '\u{97F}', "hi"),
    ('\u{980}', '\u{9FF}', "bn"),
    ('\u{A00}', '\u{A7F}', "pa"),
    ('\u{A80}', '\u{AFF}', "gu"),
    ('\u{B80}', '\u{BFF}', "ta"),
    ('\u{C00}', '\u{C7F}', "te"),
    ('\u{C80}', '\u{CFF}', "kn"),
    ('\u{D00}', '\u{D7F}', "ml"),
    ('\u{D80}', '\u{DFF}', "si"),
    ('\u{E00}', '\u{E7F}', "th"),
    ('\u{E80}', '\u{EFF}', "lo"),
    ('\u{1000}', '\u{109F}', "my"),
    ('\u{10A0}', '\u{10FF}', "ka"),
    ('\u{1200}', '\u{137F}', "am"),
    ('\u{1780}', '\u{17FF}', "km"),
    ('\u{3040}', '\u{9FFF}', "zh"),
    ('\u{AC00}', '\u{D7AF}', "ko"),
];

pub(super) fn detect(text: &str) -> Option<&'static str> {
    // From the middle, because a pasted page starts and ends with menus.
    let sample = head(tail(text, (text.len() + SAMPLE_BYTES) / 2), SAMPLE_BYTES);
    match main_script(sample) {
        None => by_stop_words(sample, |_| true),
        Some("zh") => {
            let count = |test: fn(char) -> bool| sample.chars().filter(|&c| test(c)).count();
            Some(if count(is_kana) * 10 > count(is_han) { "ja" } else { "zh" })
        }
        Some("ru") => by_stop_words(sample, |code| matches!(code, "ru" | "uk")).or(Some("ru")),
        Some("ar") => by_stop_words(sample, |code| matches!(code, "ar" | "fa" | "ur")).or(Some("ar")),
        only_language => only_language,
    }
}

/// The script with the most bytes, unless that is Latin.
fn main_script(sample: &str) -> Option<&'static str> {
    if sample.is_ascii() {
        return None;
    }
    let mut bytes = [0; SCRIPTS.len()];
    for c in sample.chars().filter(|&c| c >= SCRIPTS[0].0) {
        if let Some(script) = SCRIPTS.iter().position(|&(first, last, _)| (first..=last).contains(&c)) {
            bytes[script] += c.len_utf8();
        }
    }
    let latin = sample.bytes().filter(u8::is_ascii_alphabetic).count();
    let (&most, (_, _, code)) = bytes.iter().zip(SCRIPTS).max_by_key(|(bytes, _)| **bytes)?;
    (most > latin).then_some(code)
}

fn by_stop_words(sample: &str, is_candidate: impl Fn(&str) -> bool) -> Option<&'static str> {
    let candidates = PROFILES.iter().rev().fold(0, |bits, profile| bits << 1 | u64::from(is_candidate(profile.code)));
    let mut hits = vec![0; PROFILES.len()];
    let mut words = 0;
    let mut lower = String::new();
    for word in sample.split(|c| !is_word_part(c)).filter(|word| word.starts_with(char::is_alphabetic)) {
        lower.clear();
        if word.is_ascii() {
            lower.push_str(word);
            lower.make_ascii_lowercase();
        } else {
            lower.extend(word.chars().flat_map(char::to_lowercase));
        }
        let mut listing = LISTED_BY.get(&lower).unwrap_or(0) & candidates;
        while listing != 0 {
            hits[listing.trailing_zeros() as usize] += 1;
            listing &= listing - 1;
        }
        words += 1;
        if words % 8 == 0 && leader(&hits).1 >= DECISIVE_LEAD {
            break;
        }
    }
    let (best, lead) = leader(&hits);
    let is_enough = hits[best] >= FEWEST_STOP_WORDS && hits[best] * SPARSEST_STOP_WORDS >= words;
    (is_enough && (lead > 0 || hits[best] > FEWEST_STOP_WORDS)).then_some(PROFILES[best].code)
}

/// The first index of the most hits, and how far ahead of the rest it is.
fn leader(hits: &[usize]) -> (usize, usize) {
    let best = (0..hits.len()).rev().max_by_key(|&index| hits[index]).unwrap_or(0);
    let runner_up = (0..hits.len()).filter(|&index| index != best).map(|index| hits[index]).max();
    (best, hits[best] - runner_up.unwrap_or(0))
}

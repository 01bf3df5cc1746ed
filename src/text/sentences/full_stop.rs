//! Tells a full stop from the dot of an abbreviation, an initial, an ordinal or a list number.

use super::Rules;
use super::boundary::Candidate;
use super::next_word::NextWord;
use crate::text::characters::{
    is_all_capitals, is_capitalised, is_invisible, is_mark, is_quote, is_small_letter, is_thai_or_lao, is_word_part,
    letter_runs, tail,
};
use crate::text::languages::{Class, Profile};

/// The word that a dot follows, with any dots inside it: "U.S" in "anti-U.S."
pub(super) fn dotted_word(before: &str) -> &str {
    let reach = tail(before, 48);
    let rest = reach.trim_end_matches(|c| is_word_part(c) || c == '.' || is_invisible(c));
    let word = reach[rest.len()..].trim_start_matches('.');
    // The "s" of "Vale's" or "km/h" is not a word of its own.
    let is_suffix = rest
        .strip_suffix(['\'', '’', '/', '&', '°'])
        .is_some_and(|stem| stem.ends_with(|c| is_word_part(c) || c == '.'));
    if is_suffix && word.len() == 1 { "" } else { word }
}

fn letters(word: &str) -> usize {
    word.chars().filter(|&c| !is_mark(c)).count()
}

pub(super) fn is_initial(word: &str) -> bool {
    // Letters past these scripts stand for syllables or words.
    letters(word) == 1 && word.starts_with(|c: char| c.is_alphabetic() && c < '\u{1100}')
}

/// "U.S", "Ph.D", "z.B"
fn is_dotted(word: &str) -> bool {
    word.contains('.') && word.split('.').all(|part| letters(part) <= 2 && part.starts_with(char::is_alphabetic))
}

/// An unlisted abbreviation such as "Mfg".
fn lacks_vowels(word: &str) -> bool {
    let is_consonant = |byte: u8| byte.is_ascii_lowercase() && !b"aeiouy".contains(&byte);
    matches!(word.as_bytes(), [first, rest @ ..] if first.is_ascii_uppercase() && !b"AEIOUY".contains(first)
        && rest.len() > 1 && rest.iter().copied().all(is_consonant))
}

/// "9", "XIV" or the date "3.10"
fn may_be_ordinal(word: &str) -> bool {
    let is_small_number = |part: &str| (1..=3).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_roman = (1..=5).contains(&word.len()) && word.bytes().all(|byte| b"IVX".contains(&byte));
    is_roman
        || is_small_number(word)
        || (word.len() <= 5 && word.split('.').all(|part| part.len() < 3 && is_small_number(part)))
}

/// Settles the commonest dots, at `text[at]`, without the rules below: the last one of a block, one inside a
/// number or an acronym, and one between a plain word and a capital.
#[inline]
pub(super) fn plain_case(text: &str, at: usize, profile: &Profile) -> Option<bool> {
    let (before, from_dot) = text.as_bytes().split_at(at);
    match from_dot {
        [b'.'] => Some(true),
        [b'.', b'0'..=b'9' | b'a'..=b'z' | b',', ..] | [b'.', b'A'..=b'Z', b'.', ..] => Some(false),
        [b'.', b' ' | b'\n', b'A'..=b'Z', ..] | [b'.', b' ', b' ' | b'\n', b'A'..=b'Z', ..] => {
            let letters = before.iter().rev().take(16).take_while(|byte| byte.is_ascii_lowercase()).count();
            let is_plain_word = letters > 2 && before[..at - letters].ends_with(b" ");
            let abbreviations = Class::TITLE | Class::ABBREVIATION | Class::ENDING | Class::NUMBERED;
            (is_plain_word && !profile.class(&text[at - letters..at]).any(abbreviations)).then_some(true)
        }
        _ => None,
    }
}

pub(super) fn ends_sentence(stop: &Candidate, next: &NextWord, dash_follows: bool, rules: Rules) -> bool {
    let profile = rules.profile;
    let word = dotted_word(stop.before);
    let earlier = &stop.before[..stop.before.len() - word.len()];
    if stop.closers.contains(is_quote) || word.is_empty() {
        return true;
    }
    if word.ends_with(is_thai_or_lao) {
        return false;
    }
    if may_be_ordinal(word) && numbers_item(earlier, word) {
        return false;
    }
    // "2:1." is a score, and "3,5." a decimal.
    if may_be_ordinal(word) && rules.has_dotted_ordinals && !earlier.ends_with([':', ',']) {
        return next.is_opener(profile);
    }
    let class = profile.class(word);
    let number_follows = next.is_number() || (may_be_ordinal(next.word) && next.word != "I");
    // "MS" before "The" is the disease.
    let is_title = class.any(Class::TITLE) && !(is_all_capitals(word) && next.is_opener(profile));
    if is_title || (class.any(Class::NUMBERED) && number_follows) {
        return false;
    }
    let is_street = word.ends_with("str"); // "Hauptstr. 5"
    let is_abbreviation = class.any(Class::ABBREVIATION | Class::ENDING) || lacks_vowels(word) || is_street;
    if !is_abbreviation && !is_initial(word) && !is_dotted(word) {
        return true;
    }
    // "FERNWICK, Calif. (Wire) — A storm"
    let is_in_dateline = dash_follows || (next.openers.contains(['(', '[']) && !next.precedes_small_word());
    if is_in_dateline || !is_capitalised(next.word) || earlier.is_empty() {
        return false;
    }
    let is_initials = is_all_capitals(word) && !earlier.trim_end().ends_with(char::is_numeric);
    if class.any(Class::ENDING) && !is_initials {
        return !goes_on_with_time(next, profile) && !is_opening_phrase(earlier, profile);
    }
    // "U.S. Army officers", "St. Cloud is" and "J. Baker said" start names with everyday words.
    let starts_names = match is_initial(word) {
        true => !labels_noun(earlier, profile),
        false => is_dotted(word) || matches!(word, "St" | "Ft" | "Pt" | "Ste") || stop.closes_aside(),
    };
    if starts_names { next.is_opener(profile) } else { next.is_likely_opener(profile) }
}

/// "1. Boil the water", alone or after a colon.
fn numbers_item(earlier: &str, number: &str) -> bool {
    (earlier.len() < 8 && !earlier.contains(is_word_part)) || (number == "1" && earlier.ends_with(": "))
}

/// "At 5 p.m." is not yet a sentence.
fn is_opening_phrase(earlier: &str, profile: &Profile) -> bool {
    let is_filler = |word: &str| word.starts_with(char::is_numeric) || profile.class(word).any(Class::STOP);
    earlier.len() < 24
        && profile.class(NextWord::new(earlier).word).any(Class::LINK)
        && letter_runs(earlier).all(is_filler)
}

/// "5 p.m. Friday", "5 p.m. EST" and "5 p.m. Moscow time" go on.
fn goes_on_with_time(next: &NextWord, profile: &Profile) -> bool {
    let is_part = is_all_capitals(next.word)
        || profile.class(next.word).any(Class::CALENDAR | Class::DATING)
        || letter_runs(next.rest).take(2).any(|word| word.eq_ignore_ascii_case("time"));
    is_part && !next.is_opener(profile)
}

/// The letter in "vitamin C" follows a noun; an initial follows a name, a title or a stop word.
fn labels_noun(earlier: &str, profile: &Profile) -> bool {
    let previous = letter_runs(tail(earlier, 32)).next_back().unwrap_or("");
    let class = profile.class(previous);
    class.any(Class::LETTERED)
        || (previous.starts_with(is_small_letter) && !class.any(Class::STOP) && !earlier.ends_with(", "))
}

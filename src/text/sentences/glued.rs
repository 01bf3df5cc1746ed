//! Finds where a scraped page has lost the line break between a heading or caption and its paragraph.

use super::next_word::NextWord;
use crate::text::characters::{is_capitalised, letter_runs, tail};
use crate::text::languages::{Class, Profile};
use crate::text::scan;

/// A heading or caption is no longer than this.
const REACH_BYTES: usize = 200;
/// English puts capitals on all the main words of a title, so one of these before a small word starts a sentence.
/// The other languages do not, and have no such rule.
const OPENERS: [&str; 11] = ["The ", "This ", "These ", "There ", "In ", "On ", "It ", "A ", "An ", "We ", "When "];

/// The length of the heading in "Leaders reach a deal The plan would raise taxes."
pub(super) fn heading_length(sentence: &str, profile: &Profile) -> Option<usize> {
    let bytes = &sentence.as_bytes()[..sentence.len().min(REACH_BYTES)];
    for window in (0..bytes.len()).step_by(64) {
        let mut capitals = scan::bits(bytes, window, |block| scan::between(block, b'A', b'W'));
        while capitals != 0 {
            let at = window + capitals.trailing_zeros() as usize;
            capitals &= capitals - 1;
            if matches!(
                bytes[at..],
                [b'T', b'h', ..] | [b'I' | b'O' | b'A', b'n' | b't' | b' ', ..] | [b'W', b'e' | b'h', ..]
            ) && matches!(bytes[..at], [.., last, b' '] if last.is_ascii_alphanumeric())
                && is_seam(&sentence[..at - 1], &sentence[at..], profile)
            {
                return Some(at - 1);
            }
        }
    }
    None
}

fn is_seam(before: &str, after: &str, profile: &Profile) -> bool {
    if !OPENERS.iter().any(|opener| after.starts_with(opener)) {
        return false;
    }
    let next = NextWord::new(after);
    let last = letter_runs(tail(before, 32)).next_back().unwrap_or("");
    let names_day = next.word == "On" && profile.class(NextWord::new(next.rest).word).any(Class::CALENDAR);
    // "a Class A offence", "vitamin A pills"
    let is_label = next.word == "A" && (is_capitalised(last) || profile.class(last).any(Class::LETTERED));
    // Only "The" and its like are sure enough to follow a heading of a word or two, such as "Analysis".
    (next.precedes_small_word() || names_day)
        && !is_label
        && (letter_runs(before).nth(2).is_some() || (next.word.starts_with("Th") && is_capitalised(last)))
        && !profile.class(last).any(Class::STOP | Class::SPEECH | Class::TITLING)
}

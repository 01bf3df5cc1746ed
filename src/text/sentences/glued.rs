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
    let may_open =
        |block| [b'T', b'I', b'O', b'A', b'W'].iter().fold(0, |mask, &letter| mask | scan::equal(block, letter));
    let mut at = 2;
    loop {
        at = scan::find(bytes, at + 1, may_open);
        if at == bytes.len() {
            return None;
        }
        let follows_word = bytes[at - 1] == b' ' && bytes[at - 2].is_ascii_alphanumeric();
        if follows_word
            && OPENERS.iter().any(|opener| bytes[at..].starts_with(opener.as_bytes()))
            && is_seam(&sentence[..at - 1], &sentence[at..], profile)
        {
            return Some(at - 1);
        }
    }
}

fn is_seam(before: &str, after: &str, profile: &Profile) -> bool {
    let next = NextWord::new(after);
    let last = letter_runs(tail(before, 32)).next_back().unwrap_or("");
    let names_day = next.word == "On" && profile.class(NextWord::new(next.rest).word).any(Class::CALENDAR);
    // "a Class A offence", "vitamin A pills"
    let is_label = next.word == "A" && (is_capitalised(last) || profile.class(last).any(Class::LETTERED));
    (next.precedes_small_word() || names_day)
        && !is_label
        && letter_runs(before).nth(2).is_some()
        && !profile.class(last).any(Class::STOP | Class::SPEECH | Class::TITLING)
}

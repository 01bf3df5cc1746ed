//! Splits text into blocks at the line breaks that mean something, and blocks into sentences at punctuation.

mod blocks;
mod boundary;
mod full_stop;
mod glued;
mod lines;
mod margin;
mod next_word;
mod straight_quotes;
mod unspaced;

use std::ops::Range;

pub(super) use blocks::blocks;
pub(super) use lines::{is_terminated, list_marker};

use super::characters::{is_terminator, is_thai_or_lao, trim};
use super::languages::Profile;
use super::{Language, scan};
use boundary::Candidate;
use straight_quotes::StraightQuotes;

/// The trimmed byte range of each sentence, in order. Nothing but blanks lies between them.
///
/// ```
/// use mead::text::{Language, split_sentences};
/// let text = "Dr. Vale flew to the U.S. The trip\ntook a day.";
/// assert_eq!(split_sentences(text, Language::ENGLISH), [0..25, 26..46]);
/// ```
pub fn split_sentences(text: &str, language: Language) -> Vec<Range<usize>> {
    // A sentence also begins where a page's furniture is glued to it, which only the roles can tell.
    super::segment(text, language).into_iter().map(|segment| segment.range).collect()
}

/// What the rules need to know about the language.
#[derive(Clone, Copy)]
pub(super) struct Rules {
    pub profile: &'static Profile,
    /// "9. März" is "9th March".
    has_dotted_ordinals: bool,
    /// Greek asks its questions with a semicolon.
    asks_with_semicolon: bool,
    is_english: bool,
}

impl Rules {
    pub fn of(language: Language) -> Self {
        let code = language.code();
        let has_dotted_ordinals = matches!(code, "de" | "lb" | "da" | "no" | "nb" | "nn" | "is" | "fi" | "et" | "lv")
            || matches!(code, "cs" | "sk" | "pl" | "hu" | "sl" | "hr" | "bs" | "sr" | "tr");
        Self {
            profile: Profile::of(language),
            has_dotted_ordinals,
            asks_with_semicolon: code == "el",
            is_english: code == "en",
        }
    }
}

/// Hands over each sentence of a trimmed block.
pub(super) fn split_block(text: &str, block: Range<usize>, rules: Rules, mut found: impl FnMut(Range<usize>)) {
    let text = &text[..block.end];
    let question_mark = if rules.asks_with_semicolon { b';' } else { b'?' };
    let may_end = |bytes| {
        scan::equal(bytes, b'.') | scan::equal(bytes, b'!') | scan::equal(bytes, question_mark) | scan::non_ascii(bytes)
    };
    let mut found = |mut sentence: Range<usize>| {
        if rules.is_english
            && sentence.start == block.start
            && let Some(length) = glued::heading_length(&text[sentence.clone()], rules.profile)
        {
            found(sentence.start..sentence.start + length);
            sentence.start += length + 1;
        }
        found(sentence);
    };
    let (mut start, mut at) = (block.start, block.start);
    let mut quotes = StraightQuotes::default();
    loop {
        at = scan::find(text.as_bytes(), at, may_end);
        let Some(c) = text[at..].chars().next() else { break };
        let end = if let Some(ends) = full_stop::plain_case(&text[start..], at - start, rules.profile) {
            at += 1;
            ends.then_some(at)
        } else if c == ';' || is_terminator(c) {
            let mut candidate = Candidate::new(&text[start..at], &text[at..]);
            candidate.is_in_quotation =
                candidate.has_glued_quote() && quotes.is_open_at(&text[block.start..], at - block.start);
            let end = candidate.sentence_end(rules).map(|length| at + length);
            at = end.unwrap_or(at + candidate.length());
            end
        } else {
            at += c.len_utf8();
            (is_thai_or_lao(c) && unspaced::space_ends_thai_sentence(&text[start..at], &text[at..])).then_some(at)
        };
        if let Some(end) = end {
            found(start..end);
            start = trim(text, end..text.len()).start;
            at = start;
        }
    }
    if start < text.len() {
        found(start..text.len());
    }
}

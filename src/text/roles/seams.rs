//! Finds where a page has lost the line break between its furniture and a sentence of the story.
//!
//! Only blocks that have a stock phrase, a slash or a square bracket are searched, so clean text does not pay for it.

use std::ops::Range;

use super::{Segment, shapes};
use crate::text::characters::{
    head, is_all_capitals, is_blank, is_capitalised, is_dash, is_double_quote, is_small_letter, letter_runs, trim,
};
use crate::text::languages::{Class, Cue, Profile};
use crate::text::sentences::is_terminated;

/// Furniture is no longer than this, in bytes, unless it is a run of addresses.
const REACH_BYTES: usize = 240;
const MOST_SEAMS: usize = 4;
const SHORTEST_STORY_WORDS: usize = 7;
/// Names in a credit that does not show where it ends.
const USUAL_CREDIT_WORDS: usize = 2;
const LONGEST_CREDIT_WORDS: usize = 8;

/// A word of a sentence, and all that stands before it and from it on.
#[derive(Clone, Copy)]
struct Place<'a> {
    before: &'a str,
    word: &'a str,
    after: &'a str,
}

/// "Advertisement" is a notice before a capital, though not in "Advertisement sales fell."
fn opens_with_advertisement(sentence: &str) -> bool {
    ["Advertisement ", "ADVERTISEMENT "].iter().any(|word| sentence.strip_prefix(word).is_some_and(starts_sentence))
}

/// A quick test for the furniture that has no stock phrase and no slash.
pub(super) fn may_open_with_furniture(sentence: &str) -> bool {
    matches!(sentence.as_bytes(), [b'B', b'y', b' ', b'A'..=b'Z', ..]) || opens_with_advertisement(sentence)
}

/// The trimmed parts of a block between its seams, if it has any.
pub(super) fn parts(text: &str, sentences: &[Segment], profile: &Profile) -> Option<Vec<Range<usize>>> {
    let (mut parts, mut start) = (Vec::new(), sentences[0].range.start);
    for Segment { range, .. } in sentences {
        let mut rest = range.clone();
        for _ in 0..MOST_SEAMS {
            let Some(after) = seam(&text[rest.clone()], rest.start > start, profile) else { break };
            rest = trim(text, rest.end - after.len()..rest.end);
            parts.push(trim(text, start..rest.start));
            start = rest.start;
        }
    }
    (!parts.is_empty()).then(|| {
        parts.push(start..sentences[sentences.len() - 1].range.end);
        parts
    })
}

/// What follows the first seam of a sentence. `has_text_before`: the sentence does not open its block.
fn seam<'a>(sentence: &'a str, has_text_before: bool, profile: &Profile) -> Option<&'a str> {
    let all = places(sentence);
    let near = &all[..all.partition_point(|place| place.before.len() < REACH_BYTES)];
    let place = beside_address(sentence, &all, profile)
        .or_else(|| after_credit(sentence, near, has_text_before, profile))
        .or_else(|| after_square_credit(near, profile))
        .or_else(|| after_byline(sentence, near, profile))
        .or_else(|| after_notice(sentence, near, profile))?;
    Some(place.after)
}

/// Each word but the first, as far as a run of addresses may reach.
fn places(sentence: &str) -> Vec<Place<'_>> {
    let mut places = Vec::new();
    for (gap, byte) in sentence.bytes().enumerate().take(4 * REACH_BYTES) {
        if matches!(byte, b' ' | b'\n') && !first_word(&sentence[gap + 1..]).is_empty() {
            let (before, after) = (&sentence[trim(sentence, 0..gap)], &sentence[gap + 1..]);
            places.push(Place { before, word: first_word(after), after });
        }
    }
    places
}

// These helpers are not inlined, since the code is in the wasm's core and seldom runs.

#[inline(never)]
fn first_word(text: &str) -> &str {
    head(text, REACH_BYTES).split(is_blank).next().unwrap_or("")
}

#[inline(never)]
fn is_in(word: &str, lists: Class, profile: &Profile) -> bool {
    profile.class(word).any(lists)
}

#[inline(never)]
fn last_word(text: &str) -> &str {
    text.rsplit(is_blank).next().unwrap_or("")
}

#[inline(never)]
fn bare(word: &str) -> &str {
    letter_runs(word).next().unwrap_or("")
}

#[inline(never)]
fn starts_sentence(text: &str) -> bool {
    is_capitalised(text.trim_start_matches(is_double_quote))
}

/// A finished sentence of some length, which does not speak to the reader as a notice does.
fn is_story(text: &str, profile: &Profile) -> bool {
    let opening = head(text, 2 * REACH_BYTES);
    let words = || letter_runs(opening);
    starts_sentence(text)
        && is_terminated(text)
        && words().count() >= SHORTEST_STORY_WORDS
        && words().filter(|word| word.starts_with(is_small_letter)).count() * 5 >= words().count() * 2
        && (opening.contains(is_double_quote) || !words().any(|word| is_in(word, Class::ADDRESS, profile)))
}

fn has_verb(text: &str, profile: &Profile) -> bool {
    let is_verb = |word: &str| matches!(word, "is" | "are" | "has" | "have") || is_in(word, Class::SPEECH, profile);
    let opening = head(text, REACH_BYTES);
    shapes::is_narrative(opening) || letter_runs(opening).any(is_verb)
}

/// A capital that only the start of a sentence explains, or a dateline.
fn opens_story(Place { word, after, .. }: Place, profile: &Profile) -> bool {
    let is_opener = is_capitalised(word)
        && !is_all_capitals(word)
        && is_in(word.trim_end_matches(','), Class::STOP | Class::OPENER, profile)
        && after[word.len()..].trim_start().starts_with(is_small_letter);
    is_opener || shapes::has_dateline(after)
}

/// Addresses that follow a full stop, or that a sentence follows.
fn beside_address<'a>(sentence: &str, places: &[Place<'a>], profile: &Profile) -> Option<Place<'a>> {
    if !sentence.contains('/') || shapes::ends_in_handle(sentence) {
        return None;
    }
    let mut places = places.iter().copied();
    if shapes::is_web_address(first_word(sentence)) {
        let place = places.find(|place| !shapes::is_web_address(place.word))?;
        return (is_story(place.after, profile) && has_verb(place.after, profile)).then_some(place);
    }
    // "Try it free!" belongs to its address.
    places
        .find(|place| shapes::is_web_address(place.word) && is_terminated(place.before) && !place.before.ends_with('!'))
}

/// "(Photo: Ann Vale) The…", "| Ann Vale/WIRE The…", "Ann Vale/Getty Images The…" or "Credit: Ann Vale The…"
fn after_credit<'a>(
    sentence: &str,
    places: &[Place<'a>],
    has_text_before: bool,
    profile: &Profile,
) -> Option<Place<'a>> {
    let is_agency = |word: &str| is_capitalised(word) && is_in(bare(word), Class::CREDIT, profile);
    let is_labelled = profile.phrases().at_start(sentence) == Some(Cue::Caption);
    let places = places.iter().copied();
    if sentence.starts_with('(') {
        let place = places.clone().find(|place| place.before.ends_with(')'))?;
        let is_credit = is_labelled || (place.before.contains('/') && letter_runs(place.before).any(is_agency));
        return (is_credit && is_story(place.after, profile)).then_some(place);
    }
    // After a label, the credit's names run on into the first words of the story.
    let label = places.clone().take(2).position(|place| place.before.ends_with(':') || place.before.ends_with(" by"));
    let label = label.filter(|_| is_labelled);
    let names = places.skip(label.unwrap_or(0)).take_while(|place| starts_sentence(place.word) || place.word == "via");
    let names: Vec<Place> = names.take(LONGEST_CREDIT_WORDS).collect();
    let names = names.iter().copied();
    let after_agency = |from: usize| {
        names
            .clone()
            .skip(from)
            .find(|place| !is_agency(place.word) && place.word != "via" && !place.word.contains('/'))
    };
    let is_signed = |place: &Place| {
        last_word(place.before).split_once('/').is_some_and(|(name, agency)| {
            let is_known = is_agency(agency) && !is_all_capitals(name) && place.before.contains(' ');
            is_known || label.is_some() || (sentence.starts_with('|') && is_capitalised(agency))
        })
    };
    let opens_with_name = label.is_some() || sentence.starts_with('|') || !is_in(bare(sentence), Class::STOP, profile);
    if let Some(slash) = names.clone().position(|place| is_signed(&place)).filter(|_| opens_with_name) {
        return after_agency(slash).filter(|place| letter_runs(place.after).nth(SHORTEST_STORY_WORDS).is_some());
    }
    // "Photo: Ann Vale speaks…" is a caption, but "Credit:" and a label that follows a caption name a person.
    label?;
    let first = names.clone().next()?;
    let names_person = has_text_before || first.before.ends_with(" by") || first.before.ends_with("redit:");
    let place = match names.clone().skip(1).find(|&place| opens_story(place, profile)) {
        Some(place) => place,
        None if names_person => after_agency(USUAL_CREDIT_WORDS.min(names.clone().count() - 1).max(1))?,
        None => return None,
    };
    (is_story(place.after, profile) && has_verb(place.after, profile)).then_some(place)
}

/// "Crews inspect the wall [Reuters] The dam failed…"
fn after_square_credit<'a>(places: &[Place<'a>], profile: &Profile) -> Option<Place<'a>> {
    let place = places.iter().copied().find(|place| place.before.ends_with(']'))?;
    let is_seam = shapes::ends_in_square_credit(place.before, profile) && is_story(place.after, profile);
    (is_seam && has_verb(place.after, profile)).then_some(place)
}

/// "By Ann Vale and Tom Orr FERNWICK (Wire) — The dam failed…"
fn after_byline<'a>(sentence: &str, places: &[Place<'a>], profile: &Profile) -> Option<Place<'a>> {
    let is_name = |word: &str| is_capitalised(word) && !is_in(word, Class::CALENDAR | Class::STOP, profile);
    sentence.strip_prefix("By ").filter(|names| is_name(bare(names)))?;
    let names = places.iter().copied().take_while(|place| is_capitalised(place.word) || place.word == "and");
    let place = names.take(LONGEST_CREDIT_WORDS).skip(USUAL_CREDIT_WORDS).find(|&place| opens_story(place, profile))?;
    (is_capitalised(last_word(place.before)) && is_story(place.after, profile)).then_some(place)
}

/// "Email This The dam failed…", or "Read more: Five dams that failed The dam failed…"
fn after_notice<'a>(sentence: &str, places: &[Place<'a>], profile: &Profile) -> Option<Place<'a>> {
    let is_notice = |text: &str| {
        matches!(profile.phrases().at_start(text), Some(Cue::Junk | Cue::Links)) || opens_with_advertisement(text)
    };
    if !is_notice(head(sentence, REACH_BYTES)) {
        return None;
    }
    // Whether the words so far are a stock phrase and buttons, and nothing else.
    let (mut was_notice, mut is_only_notice) = (false, false);
    places.iter().copied().find(|&place| {
        let last = last_word(place.before);
        // With the next word's first letter, "Email" is no longer a button, but "Email This" still opens a notice.
        let first_letter = place.word.chars().next().map_or(0, char::len_utf8);
        let has_notice = is_notice(&sentence[..sentence.len() - place.after.len() + first_letter]);
        is_only_notice = has_notice && (!was_notice || (is_only_notice && is_notice(last)));
        was_notice = has_notice;
        let leads_on = last.ends_with([':', ',']) || last.ends_with(is_dash) || is_in(last, Class::LINK, profile);
        let ends_phrase = || is_only_notice && !is_notice(place.word) && has_verb(place.after, profile);
        has_notice
            && !leads_on
            && last != "caption"
            && (ends_phrase() || opens_story(place, profile))
            && is_story(place.after, profile)
            && !is_notice(head(place.after, REACH_BYTES))
    })
}

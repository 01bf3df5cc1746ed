//! Captions that have no label and no credit of their own. Only English is known well enough to tell them.

use super::{Block, Role, Segment, shapes};
use crate::text::characters::{head, is_capitalised, is_double_quote, letter_runs};
use crate::text::languages::{Class, Profile};
use crate::text::sentences::list_marker;

const LONGEST_BYTES: usize = 400;
/// Of a caption that only the credit below it gives away.
const LONGEST_PLAIN_WORDS: usize = 22;
const SCENE_VERBS: [&str; 9] =
    [" speaks ", " gestures ", " poses ", " attends ", " reacts ", " waves ", " listens ", " looks on ", " is seen "];

/// Whether a block of prose is in the present tense and describes a picture.
pub(super) fn is_caption(block: &Block, below: Option<&Block>, segments: &[Segment], profile: &Profile) -> bool {
    let text = block.text;
    if text.len() > LONGEST_BYTES || profile.code != "en" {
        return false;
    }
    let caption_below = below.filter(|below| segments[below.segments.start].role == Role::Caption);
    // A gallery shows its caption twice.
    if caption_below.is_some_and(|below| head(below.text, 2 * LONGEST_BYTES).contains(text)) {
        return !shapes::is_past(text) && !shapes::has_dateline(text);
    }
    let is_likely = match caption_below.is_some_and(|below| is_lone_credit(below, profile)) {
        true => text.split(' ').nth(LONGEST_PLAIN_WORDS).is_none() || names_occasion(text),
        false => {
            block.segments.len() == 1
                && names_occasion(text)
                && shows_scene(text, profile)
                && !shapes::is_narrative(text)
        }
    };
    is_likely && is_description(text, profile)
}

/// Whether the text has ", 20" or " during ".
fn names_occasion(text: &str) -> bool {
    shapes::has_near(text, *b"2g", |before, from| {
        (before.ends_with(b", ") && from.starts_with(b"20")) || before.ends_with(b" durin")
    })
}

/// "Ann Vale speaks during a rally in Elden." A story would say that she spoke.
fn shows_scene(text: &str, profile: &Profile) -> bool {
    SCENE_VERBS.iter().any(|verb| text.contains(verb)) || is_dated_as_picture(text, profile)
}

/// "Ann Vale/Getty Images", with no caption of its own.
fn is_lone_credit(block: &Block, profile: &Profile) -> bool {
    block.segments.len() == 1
        && letter_runs(block.text).all(|word| is_capitalised(word) || profile.class(word).any(Class::CREDIT))
}

/// Agencies write "…in Elden, March 4, 2024." or "…Monday, March 4, 2024, in Elden." A story says just "Monday".
fn is_dated_as_picture(text: &str, profile: &Profile) -> bool {
    let Some((before, year)) = text.split_once(", 20") else { return false };
    let mut words = letter_runs(before).rev();
    let (Some(day), Some(month), Some(word)) = (words.next(), words.next(), words.next()) else { return false };
    let after = year.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_date = day.len() <= 2
        && day.starts_with(char::is_numeric)
        && profile.class(month).any(Class::CALENDAR | Class::DATING)
        && year.len() - after.len() == 2;
    let has_weekday = profile.class(word).any(Class::CALENDAR);
    let announces = letter_runs(text).any(|word| matches!(word, "is" | "are" | "has" | "have" | "place"));
    is_date && !announces && ((is_capitalised(word) && after == ".") || (has_weekday && after.starts_with(", in ")))
}

fn is_description(text: &str, profile: &Profile) -> bool {
    // "It has…" and "And…" lean on the story.
    let first = letter_runs(text).next().unwrap_or("");
    (matches!(first, "The" | "A" | "An") || !profile.class(first).any(Class::STOP))
        && list_marker(text).is_none()
        && !text.contains(is_double_quote)
        && !shapes::is_past(text)
        && !shapes::has_regular_past(text)
        && !profile.has_word(text, Class::SPEECH)
}

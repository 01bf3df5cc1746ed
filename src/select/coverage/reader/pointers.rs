//! The words by which a sentence points to an earlier one.

use crate::cluster::facts::lexicon::Class;
use crate::cluster::facts::line::{Line, before};
use crate::select::coverage::cues::Cue;

/// Further into a sentence than this, "also" and its like point to the sentence's own start.
const POINTING_REACH: usize = 12;

/// "They" or "their" before any noun that it could mean.
pub(super) fn has_loose_pronoun(line: Line) -> bool {
    let could_be_meant = |at: usize| {
        line.is_content(at)
            && (line.word(at).ends_with('s')
                || line.is_name(at)
                || line.is(at, &["people", "police", "men", "women", "children"])
                || line.has(at, Class::VAGUE))
    };
    (0..line.len()).take_while(|&at| !could_be_meant(at)).any(|at| line.is(at, &["they", "their", "them"]))
}

/// "Also", "these men", "at the time", "two days later".
pub(super) fn points_back(line: Line, at: usize) -> bool {
    if line.is(at, &["that"]) && is_that_thing(line, at) {
        return true;
    }
    if at >= POINTING_REACH && at + 1 < line.len() {
        return line.is(at, &["these", "those"]) && line.is_content(at + 1);
    }
    let is_early = at < 6;
    let follows_preposition = || {
        line.gap(at).starts_with(',')
            || line.is(before(at, 1), &["on", "in", "at", "after", "before", "during", "of", "with", "from", "to"])
    };
    let is_demonstrative = line.is_content(at + 1)
        && (line.is(at, &["these", "those"])
            || (at < POINTING_REACH
                && (line.is(at, &["that"]) || (line.is(at, &["this"]) && !line.has(at + 1, Class::TIME)))
                && follows_preposition()));
    let is_place =
        line.is(at, &["there"]) && at < POINTING_REACH && line.is_content(before(at, 1)) && !line.follows_space(at + 1);
    (line.has(at, Class::POINTING)
        && at < POINTING_REACH
        && !line.is(at + 1, &["as"])
        && !(line.is(at, &["too", "instead"]) && line.follows_space(at + 1)))
        || is_demonstrative
        || is_place
        || (at < 3
            && line.is(at, &["then"])
            && line.follows_space(at)
            && line.is_capitalised(at - 1)
            && !line.is_capitalised(at + 1))
        || (at == 0 && line.is(0, &["for"]) && (line.is(1, &["example", "instance"]) || line.is(2, &["thing"])))
        || (at == 0 && line.is(0, &["first", "second", "third", "finally"]) && line.gap(1).starts_with(','))
        || (at == 1 && line.is(0, &["the"]) && line.is(3, &["old"]) && !(4..7).any(|word| line.is_name(word)))
        || (at + 1 == line.len() && line.is(at, &["agreed", "disagreed", "agrees", "disagrees", "concurred"]))
        || (is_early
            && line.is(at, &["later", "earlier"])
            && (at == 0 || line.has(at - 1, Class::TIME))
            && !line.is(at + 1, &["this"]))
        || (is_early && line.is(at, &["time"]) && line.is(before(at, 2), &["at"]) && !line.is(at + 1, &["of"]))
        || (line.is(at, &["two", "both"]) && is_early && line.is(before(at, 1), &["the"]))
}

/// "Ito denied that claim." After a verb, a single thing without "a" or "the" shows that "that" points to it.
fn is_that_thing(line: Line, that: usize) -> bool {
    let last = before(that, 1);
    let follows_verb = line.has(last, Class::REPORTING | Class::PAST_TENSE)
        || line.word(last).ends_with("ed")
        || line.is(before(that, 2), &["to"]);
    let is_one_thing = |at: usize| {
        (line.has(at, Class::VAGUE) || line.entry(at).kind != 0)
            && !line.word(at).ends_with('s')
            && !line.is(at, &["men", "women", "children"])
            && !(line.is_content(at + 1) && line.is_joined(at + 1))
    };
    follows_verb
        && (that + 1..that + 3).take_while(|&at| line.is_content(at) && !line.is_capitalised(at)).any(is_one_thing)
}

/// As in "The dam will hold, she said" and "…, disse ela".
pub(super) fn is_said_by_a_pronoun(words: &[usize], cue: impl Fn(usize) -> Cue) -> bool {
    let Some(verb) = words.iter().position(|&word| cue(word) == Cue::Report) else { return false };
    let is_pronoun = |&word: &usize| matches!(cue(word), Cue::Person | Cue::Pronoun);
    words[..verb].last().is_some_and(is_pronoun) || matches!(&words[verb + 1..], [last] if is_pronoun(last))
}

//! Bylines, dates, links and credits, which have a shape but no fixed wording.

use super::Role;
use crate::text::characters::{
    is_address, is_all_capitals, is_blank, is_capitalised, is_dash, is_small_letter, letter_runs, tail,
};
use crate::text::languages::{Class, Cue, Profile};
use crate::text::sentences::is_terminated;

/// A longer line is more than a byline, a date or a link.
const LINE_BYTES: usize = 160;
const CREDIT_BYTES: usize = 80;
const SIGNATURE_BYTES: usize = 48;
const TIME_STAMP_BYTES: usize = 20;

/// `stands_alone`: the sentence is the whole of its block.
pub(super) fn role(sentence: &str, stands_alone: bool, profile: &Profile) -> Role {
    if is_numbered_notice(sentence) {
        return Role::Junk;
    }
    let is_finished = is_terminated(sentence);
    let longest_finished = if stands_alone { CREDIT_BYTES } else { TIME_STAMP_BYTES };
    if is_finished && sentence.len() > longest_finished {
        return if ends_in_full_date(sentence, profile) { Role::Caption } else { Role::Body };
    }
    let may_be_signed = stands_alone || !is_finished;
    if sentence.len() <= LINE_BYTES
        && ((may_be_signed && is_byline(sentence, profile)) || is_date_line(sentence, profile))
    {
        Role::Byline
    } else if !sentence.contains(char::is_alphabetic) && stands_alone {
        Role::Junk
    } else if is_finished {
        Role::Body
    } else if !stands_alone && is_square_credit(sentence) {
        Role::Caption
    } else if is_link(sentence) {
        Role::Junk
    } else if ends_in_credit(sentence, stands_alone, profile) {
        Role::Caption
    } else {
        Role::Body
    }
}

fn is_number(word: &str) -> bool {
    word.starts_with(char::is_numeric)
}

/// "Copyright 2024 Coast Wire." or "Page 2 of 5"
fn is_numbered_notice(sentence: &str) -> bool {
    let rest = match sentence.strip_prefix("Page ") {
        Some(rest) => Some(rest).filter(|rest| rest.len() <= "100 of 100".len()),
        None => sentence.strip_prefix("Copyright "),
    };
    rest.is_some_and(|rest| is_number(rest) || rest.starts_with("(c)"))
}

/// A story is told in the past tense, and a caption in the present.
pub(super) fn is_past(sentence: &str) -> bool {
    letter_runs(sentence).any(|word| matches!(word, "was" | "were" | "had" | "said" | "will" | "died"))
}

/// "…, Saturday, March 23, 2013." is how agencies date a picture; a story says just "Saturday".
fn ends_in_full_date(sentence: &str, profile: &Profile) -> bool {
    if !matches!(sentence.as_bytes(), [.., b',', b' ', b'1' | b'2', b'0'..=b'9', _, _, b'.']) {
        return false;
    }
    let weekday = letter_runs(tail(sentence, 48)).nth_back(3).unwrap_or("");
    profile.class(weekday).any(Class::CALENDAR) && !is_past(sentence)
}

/// "By Ann Vale and Tom Orr, Wire", or a signature: "— Ann Vale (@vale) May 1, 2020".
fn is_byline(line: &str, profile: &Profile) -> bool {
    let mut words = letter_runs(line.strip_prefix("Written ").unwrap_or(line));
    let is_name = |word: &str| !is_number(word) && !profile.class(word).any(Class::CALENDAR | Class::STOP);
    let is_plain =
        |word: &&str| word.starts_with(is_small_letter) && !profile.class(word).any(Class::LINK | Class::DATING);
    if words.next().is_some_and(|first| profile.class(first).any(Class::BY))
        && words.clone().next().is_some_and(is_name)
    {
        // Room for "political correspondent".
        let plain_words = words.filter(is_plain).count();
        return if is_terminated(line) { plain_words == 0 && !is_all_capitals(line) } else { plain_words <= 3 };
    }
    let is_signature =
        || line.len() <= SIGNATURE_BYTES && !line.starts_with("- ") && letter_runs(line).all(is_capitalised);
    line.starts_with(is_dash)
        && line.contains(char::is_alphabetic)
        && !is_terminated(line)
        && (line.contains("(@") || is_signature())
}

/// "Updated 6:15 p.m. ET, Monday, May 18, 2015" or "18/05/2015"
fn is_date_line(line: &str, profile: &Profile) -> bool {
    let is_dating = |word: &str| profile.class(word).any(Class::CALENDAR | Class::DATING);
    let is_time_zone = |word: &str| word.len() <= 4 && is_all_capitals(word);
    let is_filler =
        |word: &str| word.chars().count() == 1 || is_time_zone(word) || profile.class(word).any(Class::LINK);
    let words = || letter_runs(line);
    if !words().all(|word| is_number(word) || is_dating(word) || is_filler(word)) || !words().any(is_number) {
        return false;
    }
    match is_terminated(line) {
        true => line.contains(':') && words().any(is_dating),
        false => {
            words().any(is_dating)
                || (words().count() >= 3 && words().any(|word| word.len() == 4 && word.starts_with("20")))
        }
    }
}

/// An address with a few words at most, a row of menu entries, or a teaser in square brackets.
fn is_link(line: &str) -> bool {
    let tokens = || line.split(is_blank).filter(|token| !token.is_empty());
    let separators = tokens().filter(|token| matches!(*token, "|" | "·" | "•" | ">" | "›" | "»" | "/")).count();
    (tokens().nth(8).is_none() && tokens().any(is_address))
        || (separators >= 2 && tokens().count() <= 5 * (separators + 1))
        || (line.starts_with('[') && line.ends_with(']') && line.len() <= LINE_BYTES)
}

/// "[Ann Vale/Coast Wire]"
fn is_square_credit(sentence: &str) -> bool {
    sentence.starts_with('[')
        && sentence.ends_with(']')
        && sentence.contains('/')
        && letter_runs(sentence).all(is_capitalised)
}

/// "(Ann Vale/Getty Images)", "| AP Photo", or "Ann Vale/Reuters" after the caption's last full stop.
fn ends_in_credit(sentence: &str, stands_alone: bool, profile: &Profile) -> bool {
    let end = tail(sentence, CREDIT_BYTES);
    let bracketed = end.strip_suffix(')').and_then(|end| end.rsplit_once('(')).map(|(_, credit)| credit);
    let is_labelled =
        |credit: &str| credit.starts_with("Courtesy") || profile.phrases().at_start(credit) == Some(Cue::Caption);
    if bracketed.is_some_and(is_labelled) {
        return true;
    }
    let after_bar = end.rsplit_once('|').map(|(_, credit)| credit);
    let credit = bracketed.or(after_bar).unwrap_or(end);
    let is_name = |word: &str| is_capitalised(word) || profile.class(word).any(Class::LINK | Class::CREDIT);
    if !letter_runs(credit).all(is_name) || !credit.contains(char::is_alphabetic) {
        return false;
    }
    let (has_agency, has_slash) = (profile.has_word(credit, Class::CREDIT), credit.contains('/'));
    let is_whole_sentence = credit.len() + "()".len() >= sentence.len();
    match (is_whole_sentence, stands_alone) {
        (true, false) => has_agency || has_slash || after_bar.is_some(),
        // Alone, "(Reuters)" is a byline and "AP Wins Prize For Photos" a headline.
        (true, true) => has_agency && (has_slash || (bracketed.is_none() && letter_runs(credit).count() <= 3)),
        (false, _) => {
            (has_agency && (has_slash || bracketed.is_some()))
                || (has_slash && bracketed.is_some() && credit.contains(' '))
        }
    }
}

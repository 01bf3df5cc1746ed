//! Bylines, dates, links and credits, which have a shape but no fixed wording.

use super::Role;
use crate::text::characters::{
    head, is_address, is_all_capitals, is_blank, is_capitalised, is_dash, is_small_letter, letter_runs, tail,
};
use crate::text::languages::{Class, Cue, Profile};
use crate::text::scan;
use crate::text::sentences::is_terminated;

/// A longer line is more than a byline, a date or a link.
const LINE_BYTES: usize = 160;
const CREDIT_BYTES: usize = 80;
const SIGNATURE_BYTES: usize = 48;
const TIME_STAMP_BYTES: usize = 20;
const ADDRESS_LINE_WORDS: usize = 20;
const DATELINE_BYTES: usize = 48;
const IRREGULAR_PASTS: &str = "won lost took gave made went came began fell rose got held met found became struck sank \
    broke brought fled spoke threw drew";

/// `stands_alone`: the sentence is the whole of its block.
pub(super) fn role(sentence: &str, stands_alone: bool, profile: &Profile) -> Role {
    if is_numbered_notice(sentence) || (sentence.starts_with("....") && !sentence.contains(char::is_alphabetic)) {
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
    } else if is_link(sentence) || ends_in_handle(sentence) {
        Role::Junk
    } else if ends_in_credit(sentence, stands_alone, profile) || ends_in_square_credit(sentence, profile) {
        Role::Caption
    } else {
        Role::Body
    }
}

/// Tests the text on both sides of each of two letters, which is much quicker than a search for a word.
pub(super) fn has_near(text: &str, letters: [u8; 2], test: impl Fn(&[u8], &[u8]) -> bool) -> bool {
    let bytes = text.as_bytes();
    scan::marks_and_non_ascii(text, letters).any(|at| bytes[at].is_ascii() && test(&bytes[..at], &bytes[at..]))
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

/// Whether it has any of the past tenses of English, which takes longer to tell.
pub(super) fn is_narrative(sentence: &str) -> bool {
    is_past(sentence)
        || has_regular_past(sentence)
        || letter_runs(sentence).any(|word| IRREGULAR_PASTS.split(' ').any(|past| past == word))
}

pub(super) fn has_regular_past(sentence: &str) -> bool {
    let is_verb = |word: &str| word.len() > 3 && word.ends_with("ed") && !word.ends_with("eed");
    letter_runs(sentence).any(|word| word.starts_with(is_small_letter) && is_verb(word))
}

/// "FERNWICK (Wire) — " or "FERNWICK, Calif. — "
pub(super) fn has_dateline(sentence: &str) -> bool {
    let opening = head(sentence, DATELINE_BYTES);
    let place = [" - ", "--", "—", "–"].iter().filter_map(|dash| opening.find(dash)).min().map(|end| &opening[..end]);
    let city = place.and_then(|place| place.split([',', '(']).next());
    city.is_some_and(|city| city.len() > 3 && is_all_capitals(city) && !city.contains(':'))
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

pub(super) fn is_web_address(token: &str) -> bool {
    token.starts_with("http") && token.contains("://") || token.starts_with("www.") || token.starts_with("pic.twitter.")
}

/// Addresses are a third of it or more, and the rest is not a full sentence.
pub(super) fn is_mostly_addresses(sentence: &str) -> bool {
    let tokens = || sentence.split(is_blank);
    let share = tokens().filter(|token| is_web_address(token)).map(str::len).sum::<usize>() * 6 / sentence.len();
    share >= 3 || (share == 2 && tokens().nth(ADDRESS_LINE_WORDS).is_none())
}

/// A post that a page embeds: "… — Ann Vale (@vale) May 1, 2020".
pub(super) fn ends_in_handle(line: &str) -> bool {
    line.ends_with(char::is_numeric) && tail(line, SIGNATURE_BYTES).contains("(@")
}

/// "Crews inspect the wall [Reuters]"
pub(super) fn ends_in_square_credit(line: &str, profile: &Profile) -> bool {
    let credit = tail(line, SIGNATURE_BYTES).strip_suffix(']').and_then(|end| end.rsplit_once(" ["));
    credit.is_some_and(|(_, credit)| letter_runs(credit).all(is_capitalised) && profile.has_word(credit, Class::CREDIT))
}

/// A gallery's "Sept. 21, 2015 Ann Vale speaks in Elden."
pub(super) fn is_dated_caption(sentence: &str, profile: &Profile) -> bool {
    let mut words = head(sentence, SIGNATURE_BYTES).split(' ');
    let mut next_is = |test: &dyn Fn(&str) -> bool| words.next().is_some_and(test);
    next_is(&|month| profile.class(month.trim_end_matches('.')).any(Class::CALENDAR | Class::DATING))
        && next_is(&|day| is_number(day) && day.ends_with(','))
        && next_is(&|year| is_number(year) && year.len() == 4)
        && next_is(&is_capitalised)
        && is_terminated(sentence)
        && !is_past(sentence)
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

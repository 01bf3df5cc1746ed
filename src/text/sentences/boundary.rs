//! Decides whether a run of punctuation ends a sentence.

use super::next_word::NextWord;
use super::{Rules, full_stop, unspaced};
use crate::text::characters::{
    gram_length, head, is_blank, is_capitalised, is_closer, is_dash, is_invisible, is_quote, is_small_letter,
    is_sure_terminator, is_terminator, is_word_part, letter_runs, tail,
};
use crate::text::languages::{Class, Profile};

/// A sentence's possible end: `before`, `marks`, `closers` and `after` follow each other in the text.
pub(super) struct Candidate<'a> {
    /// The sentence so far.
    pub before: &'a str,
    pub marks: &'a str,
    /// Closing quotes, brackets and footnote numbers.
    pub closers: &'a str,
    /// The rest of the block.
    pub after: &'a str,
    /// Whether a straight quote is open at the marks. It matters only where one [is glued](Self::has_glued_quote).
    pub is_in_quotation: bool,
}

impl<'a> Candidate<'a> {
    /// `text` starts with the punctuation.
    pub fn new(before: &'a str, text: &'a str) -> Self {
        let mut rest = text.strip_prefix(';').unwrap_or(text).trim_start_matches(is_terminator);
        while let Some(more) = skip_spaced(rest, is_terminator).filter(|more| !more.starts_with(is_word_part)) {
            rest = more.trim_start_matches(is_terminator);
        }
        let marks = &text[..text.len() - rest.len()];
        let mut after = rest;
        while let Some(more) = skip_closer(after, marks) {
            after = more;
        }
        Self { before, marks, closers: &rest[..rest.len() - after.len()], after, is_in_quotation: false }
    }

    /// `said."We`
    pub fn has_glued_quote(&self) -> bool {
        self.closers.starts_with('"') && self.after.starts_with(is_word_part)
    }

    pub fn length(&self) -> usize {
        self.marks.len() + self.closers.len()
    }

    /// If the sentence ends here, how many bytes after `before`.
    pub fn sentence_end(&self, rules: Rules) -> Option<usize> {
        let following = self.after.trim_start_matches(is_blank);
        if following.is_empty() {
            return Some(self.length());
        }
        if following.starts_with([',', ';', ':', '，', '、', '،', ')', ']'])
            || !tail(self.before, 64).contains(is_word_part)
        {
            return None;
        }
        let follows_unspaced = self.before.ends_with(|c| gram_length(c) == Some(2));
        if self.marks.contains(is_sure_terminator) || (follows_unspaced && self.marks.contains(['!', '?', '．'])) {
            return unspaced::ends_sentence(self).then_some(self.length());
        }
        if !self.after.starts_with(is_blank) {
            return self.end_without_space(rules);
        }
        self.ends_before(following, rules).then_some(self.length())
    }

    fn ends_before(&self, following: &str, rules: Rules) -> bool {
        let profile = rules.profile;
        // A dash may open a line of dialogue, or tie a speaker to it: «Почему?» — спросил он.
        let next = NextWord::new(head(following, 128).trim_start_matches(is_dash));
        if next.is_small() && !(self.closers.is_empty() && self.is_in_uncapitalised_text(following)) {
            return false;
        }
        if next.word.is_empty() && following.len() < 16 && !following.contains(is_word_part) {
            return false; // A last emoji or stray mark stays with its sentence.
        }
        let dots = self.marks.chars().map(|c| usize::from(c == '.') + 3 * usize::from(c == '…')).sum::<usize>();
        if self.marks.contains(['!', '?', '؟', ';']) || dots == 0 {
            let is_name =
                profile.class(letter_runs(tail(self.before, 32)).next_back().unwrap_or("")).any(Class::EXCLAIMED);
            if (is_name && self.marks == "!") || self.closes_aside() {
                return next.is_opener(profile);
            }
            return !(self.closers.contains(is_quote) && names_speaker(&next, rules));
        }
        let has_case = is_capitalised(next.word) || next.is_small() || next.is_number();
        match dots {
            1 => full_stop::ends_sentence(self, &next, following.starts_with(is_dash), rules),
            3 if self.closes_aside() => false,
            3 if self.closers.is_empty() && has_case => self.ellipsis_ends_before(&next, profile),
            _ => !next.is_small(),
        }
    }

    fn ellipsis_ends_before(&self, next: &NextWord, profile: &Profile) -> bool {
        // Set off by spaces, an ellipsis marks words left out of a quotation.
        let is_omission = self.before.ends_with(is_blank);
        match next.word {
            "I" => false,
            _ if is_omission => next.is_opener(profile),
            _ if profile.code == "en" => next.is_likely_opener(profile),
            word => is_capitalised(word),
        }
    }

    /// Someone who starts one sentence with a small letter, and uses no capitals, starts the next with one too.
    fn is_in_uncapitalised_text(&self, following: &str) -> bool {
        self.before.starts_with(is_small_letter)
            && !tail(self.before, 200).contains(char::is_uppercase)
            && !head(following, 60).contains(char::is_uppercase)
    }

    /// The punctuation is inside brackets that opened in mid-sentence: "a record (really!) Vale said".
    pub fn closes_aside(&self) -> bool {
        self.closers.starts_with([')', ']'])
            && !self.before.starts_with(['(', '['])
            && tail(self.before, 200).contains(['(', '['])
    }

    /// "on Friday.Workers were", but not an address, a file name or code.
    fn end_without_space(&self, rules: Rules) -> Option<usize> {
        let next = NextWord::new(self.after);
        let mut letters = next.word.chars();
        let is_word = letters.next().is_some_and(char::is_uppercase)
            && (letters.next().is_some_and(char::is_lowercase)
                || (matches!(next.word, "A" | "I") && !next.rest.starts_with('.')));
        if !is_word || self.marks.len() > 1 {
            return None;
        }
        let last = tail(self.before, 96).rsplit(is_blank).next().unwrap_or("");
        let rest_of_token = next.rest.split(is_blank).next().unwrap_or("");
        let is_address = last.contains(['@', '/', '\\', '.', '_'])
            || last.eq_ignore_ascii_case("www")
            || rest_of_token.contains(['@', '/', '(', '_', '='])
            || rest_of_token.strip_prefix('.').is_some_and(|more| more.starts_with(char::is_alphanumeric))
            || matches!(next.word, "Com" | "Net" | "Org" | "Gov" | "Js")
            || (next.word.chars().skip(1).any(char::is_uppercase) && !next.word.starts_with("Mc"));
        let word = letter_runs(last).next_back().unwrap_or("");
        let is_abbreviation =
            word.chars().count() < 2 || rules.profile.class(word).any(Class::TITLE | Class::ABBREVIATION);
        let is_plain_end = last.ends_with(|c| is_small_letter(c) || is_closer(c)) || next.is_opener(rules.profile);
        if is_address || is_abbreviation || !is_plain_end {
            return None;
        }
        // In `said."We` the quote opens the next sentence, unless one is still open.
        let opens_next = match self.closers {
            "\"" | "\"'" => !self.is_in_quotation,
            closers => matches!(closers, "“" | "‘" | "«") && !self.before.contains('„'),
        };
        Some(if opens_next { self.marks.len() } else { self.length() })
    }
}

/// The text after one space or line break and one character that passes the test.
fn skip_spaced(text: &str, test: fn(char) -> bool) -> Option<&str> {
    let gap = head(text, 8);
    let blanks = gap.len() - gap.trim_start_matches(is_blank).len();
    text[blanks..].strip_prefix(test).filter(|_| blanks > 0)
}

fn skip_closer<'a>(text: &'a str, marks: &str) -> Option<&'a str> {
    // Chinese has no space to show that “ opens the next sentence.
    if marks.contains(is_sure_terminator) && text.starts_with(['“', '‘']) {
        return None;
    }
    let footnote = || {
        let (number, rest) =
            head(text, 8).strip_prefix('[')?.split_once(']').map(|(number, _)| (number, &text[number.len() + 2..]))?;
        number.bytes().all(|byte| byte.is_ascii_digit()).then_some(rest)
    };
    // French sets its guillemets off by a space; in German the same mark opens a quotation, and touches a word.
    let spaced = || {
        skip_spaced(text, |c| matches!(c, '»' | '”' | '’' | '›'))
            .or_else(|| skip_spaced(text, |c| c == '\'')?.strip_prefix('\''))
            .or_else(|| skip_spaced(text, |c| c == '"').filter(|rest| rest.is_empty()))
            .filter(|rest| !rest.starts_with(is_word_part))
    };
    let past_invisible = text.strip_prefix(is_invisible).unwrap_or(text);
    past_invisible
        .strip_prefix(|c| is_closer(c) || matches!(c, '¹' | '²' | '³' | '⁰'..='⁹'))
        .or_else(footnote)
        .or_else(spaced)
}

/// “Why?” Mayor Vale asked.
fn names_speaker(next: &NextWord, rules: Rules) -> bool {
    let is_speech = |word| rules.profile.class(word).any(Class::SPEECH);
    let is_title = rules.profile.class(next.word).any(Class::TITLE);
    if !next.openers.is_empty() || (next.is_opener(rules.profile) && next.word != "I" && !is_title) {
        return false;
    }
    let mut words = next
        .rest
        .split(is_blank)
        .filter(|word| word.contains(is_word_part))
        .take(6)
        .skip_while(|word| is_capitalised(word));
    let verb = words.next().unwrap_or("");
    let bare = verb.trim_end_matches([',', '.']);
    // "Police said the man ran" is a sentence of its own.
    let has_clause = bare.len() == verb.len()
        && matches!(bare, "said" | "says")
        && words.next().is_some_and(|word| !matches!(word, "in" | "at" | "on" | "as" | "to" | "with" | "after"));
    (is_speech(bare) && !has_clause) || (is_speech(next.word) && !is_capitalised(next.word))
}

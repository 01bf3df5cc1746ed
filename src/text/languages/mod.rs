//! The languages of ISO 639-1, and what the engine knows about each.

mod detect;
mod lexicon;
mod phrases;
mod porter2;
mod profile;
mod stemmer;
mod tables;
mod word_classes;

use std::sync::LazyLock;

pub(crate) use detect::{Guess, is_unlike_english};
pub(super) use lexicon::{Lexicon, UNLISTED_STOP_IDF, is_grammar};
pub(super) use phrases::{Cue, Phrases};
pub(super) use profile::Profile;
pub(super) use word_classes::Class;

use crate::{Error, Result};

static ALL: LazyLock<Vec<Language>> = LazyLock::new(|| {
    let rows = include_str!("../../../data/iso-639-1.txt").lines().filter_map(|line| line.split_once(' '));
    rows.map(|(code, name)| Language { code, name }).collect()
});
const RIGHT_TO_LEFT: [&str; 10] = ["ar", "dv", "fa", "he", "ks", "ps", "sd", "ug", "ur", "yi"];

/// A language of ISO 639-1. Those outside [`Language::supported`] get generic rules.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Language {
    code: &'static str,
    name: &'static str,
}

impl Language {
    /// English.
    pub const ENGLISH: Self = Self { code: "en", name: "English" };

    /// The language of a code such as `pt`. Case and a region, as in `pt-BR`, are ignored.
    ///
    /// ```
    /// use mead::text::Language;
    /// assert_eq!(Language::from_code("pt-BR")?.name(), "Portuguese");
    /// assert!(Language::from_code("xx").is_err());
    /// # Ok::<(), mead::Error>(())
    /// ```
    pub fn from_code(code: &str) -> Result<Self> {
        let primary = code.split(['-', '_']).next().unwrap_or(code);
        Self::find(primary).ok_or_else(|| {
            Error::argument("language", format_args!("{code:?}"), "an ISO 639-1 code such as \"en\" or \"pt\"")
        })
    }

    fn find(code: &str) -> Option<Self> {
        ALL.iter().copied().find(|known| known.code.eq_ignore_ascii_case(code))
    }

    /// The language of a text, or `None` when there is too little evidence. It reads at most four kilobytes.
    ///
    /// ```
    /// use mead::text::Language;
    /// assert_eq!(Language::detect("Die Brücke ist seit Montag gesperrt.").map(Language::code), Some("de"));
    /// assert_eq!(Language::detect("Fernwick 3, Orvale 1"), None);
    /// ```
    pub fn detect(text: &str) -> Option<Self> {
        Guess::of(text).map(|guess| guess.language)
    }

    /// The two-letter code.
    pub fn code(self) -> &'static str {
        self.code
    }

    /// The name in English.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// Whether the language's usual script runs from right to left.
    pub fn is_right_to_left(self) -> bool {
        RIGHT_TO_LEFT.contains(&self.code)
    }

    /// The words of one list in the language's file under data/languages.
    pub(crate) fn list(self, name: &str) -> impl Iterator<Item = &'static str> {
        Profile::of(self).words(name)
    }

    /// Whether the language's table or stop list has a word, given in small letters.
    pub(crate) fn lists_word(self, word: &str) -> bool {
        Profile::of(self).lexicon().find_word(word).is_some()
    }

    /// Whether the language has word lists, its own or a close relative's.
    pub(crate) fn has_lists(self) -> bool {
        !Profile::of(self).code.is_empty()
    }

    /// The languages that have rules of their own.
    pub fn supported() -> impl Iterator<Item = Self> {
        profile::PROFILES.iter().filter_map(|profile| Self::find(profile.code))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn codes_ignore_case_and_region() {
        for code in ["en", "EN", "en-GB", "en_US"] {
            assert_eq!(Language::from_code(code), Ok(Language::ENGLISH));
        }
        assert_eq!(Language::from_code("zh-Hant-TW").map(Language::name), Ok("Chinese"));
    }

    #[test]
    fn an_unknown_code_is_refused_by_name() {
        for code in ["", "xx", "english", "é", "-"] {
            let message = Language::from_code(code).unwrap_err().to_string();
            assert!(message.starts_with("language must be") && message.contains(&format!("{code:?}")), "{message}");
        }
    }

    #[test]
    fn every_profile_is_a_real_language() {
        assert_eq!(Language::supported().count(), profile::PROFILES.len());
    }

    #[test]
    fn arabic_runs_right_to_left_and_hindi_does_not() {
        let directions = ["ar", "he", "hi"].map(|code| Language::from_code(code).unwrap().is_right_to_left());
        assert_eq!(directions, [true, true, false]);
    }
}

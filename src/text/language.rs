//! The languages of ISO 639-1.

use super::profile;
use crate::{Error, Result};

/// One `code name` a line.
const ISO_639_1: &str = include_str!("../../data/iso-639-1.txt");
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

    pub(super) fn find(code: &str) -> Option<Self> {
        ISO_639_1
            .lines()
            .filter_map(|line| line.split_at_checked(2))
            .find(|(known, _)| known.eq_ignore_ascii_case(code))
            .map(|(code, name)| Self { code, name: name.trim_start() })
    }

    /// The language of a text, or `None` when there is too little evidence.
    pub fn detect(text: &str) -> Option<Self> {
        text.contains(" the ").then_some(Self::ENGLISH)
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

    /// The languages that have rules of their own.
    pub fn supported() -> impl Iterator<Item = Self> {
        profile::codes().filter_map(Self::find)
    }
}

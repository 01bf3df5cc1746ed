//! What the engine knows about each language: its word lists, its stemmer and its background table.

use std::sync::OnceLock;

use rust_stemmers::{Algorithm, Stemmer};

use super::Language;
use super::lexicon::Lexicon;

/// One language's data. What is derived from it is built on first use.
pub(super) struct Profile {
    code: &'static str,
    /// Lines of `list: entries`.
    lists: &'static str,
    pub stemmer: Option<fn() -> Stemmer>,
    /// Lines of `frequency words`; empty where no table ships.
    pub frequencies: &'static str,
    lexicon: OnceLock<Lexicon>,
}

static PROFILES: [Profile; 1] = [Profile {
    code: "en",
    lists: include_str!("../../data/languages/en.txt"),
    stemmer: Some(|| Stemmer::create(Algorithm::English)),
    frequencies: include_str!("../../data/idf/en.txt"),
    lexicon: OnceLock::new(),
}];
static GENERIC: Profile = Profile { code: "", lists: "", stemmer: None, frequencies: "", lexicon: OnceLock::new() };

pub(super) fn codes() -> impl Iterator<Item = &'static str> {
    PROFILES.iter().map(|profile| profile.code)
}

impl Profile {
    pub fn of(language: Language) -> &'static Self {
        PROFILES.iter().find(|profile| profile.code == language.code()).unwrap_or(&GENERIC)
    }

    /// The words of one list.
    pub fn words(&self, list: &str) -> impl Iterator<Item = &'static str> {
        let lines = self.lists.lines().filter_map(move |line| line.strip_prefix(list)?.strip_prefix(':'));
        lines.flat_map(str::split_ascii_whitespace)
    }

    pub fn lexicon(&self) -> &Lexicon {
        self.lexicon.get_or_init(|| Lexicon::new(self))
    }
}

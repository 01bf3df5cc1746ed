//! Takes the endings off a word: by Snowball where it has the language, and else by a list of case endings.

use std::borrow::Cow;

use rust_stemmers::Algorithm;

use super::{Profile, porter2};
use crate::text::terms::spelling;

/// Longer strings are not words, and the stemmers are not linear in their length.
const LONGEST_STEMMED_BYTES: usize = 64;
/// A listed ending comes off only if this many letters remain.
const SHORTEST_STEM: usize = 3;

pub(super) struct Stemmer {
    algorithm: Option<Algorithm>,
    suffixes: Vec<String>,
}

impl Stemmer {
    pub fn new(profile: &Profile) -> Self {
        let folded = |suffix| {
            let mut folded = String::new();
            spelling::fold(suffix, false, &mut folded);
            folded
        };
        Self { algorithm: profile.stemmer, suffixes: profile.words("suffixes").map(folded).collect() }
    }

    /// The stem of a folded word. It is never empty.
    pub fn stem<'a>(&self, word: &'a str) -> Cow<'a, str> {
        let stem = match self.algorithm {
            Some(Algorithm::English) if porter2::keeps(word) => word.into(),
            Some(Algorithm::English) if word.bytes().all(|byte| byte.is_ascii_alphanumeric()) => {
                porter2::stem(word).into()
            }
            _ if word.len() > LONGEST_STEMMED_BYTES => word.into(),
            Some(algorithm) => rust_stemmers::Stemmer::create(algorithm).stem(word),
            None => {
                let rests = self.suffixes.iter().filter_map(|suffix| word.strip_suffix(suffix.as_str()));
                let stems = rests.filter(|rest| rest.chars().count() >= SHORTEST_STEM);
                stems.min_by_key(|stem| stem.len()).unwrap_or(word).into()
            }
        };
        if stem.is_empty() { word.into() } else { stem }
    }
}

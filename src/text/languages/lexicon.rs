//! A language's stop words and common words, stemmed once for all clusters, with their background IDF.

use std::borrow::Cow;

use rust_stemmers::{Algorithm, Stemmer};

use super::{Profile, porter2};
use crate::text::characters::{gram_length, is_hiragana};
use crate::text::terms::spelling;
use crate::text::word_map::WordMap;

/// The length, in words, of the background document that turns a frequency into an IDF.
const DOCUMENT_WORDS: f64 = 500.0;
/// The IDF of every word but the stop words in a language without a table: that of a middling English word.
const FALLBACK_IDF: f64 = 5.0;
/// The IDF of a stop word that no table lists.
pub const UNLISTED_STOP_IDF: f64 = 0.1;
/// Above zero, so that a text of nothing but stop words still has weights to compare.
const LOWEST_IDF: f64 = 0.001;
/// The table's names are all rarer than this, which is about seven in a million words.
const COMMON_WORD_IDF: f64 = 5.7;
/// Longer strings are not words, and the stemmers are not linear in their length.
const LONGEST_STEMMED_BYTES: usize = 64;

/// Numbers each stop word and each stem of the table as an entry; the stop words come first.
pub struct Lexicon {
    stems: Vec<Cow<'static, str>>,
    idfs: Vec<f64>,
    stop_words: usize,
    /// The IDF of a word that is not listed.
    pub highest_idf: f64,
    /// The words that lose their vowel before an apostrophe, as in "l'eau".
    pub elisions: Vec<&'static str>,
    pub has_dotless_i: bool,
    stop_characters: Vec<char>,
    by_word: WordMap<u32>,
    /// Holds no stop words, so that "willing" does not join "will".
    by_stem: WordMap<u32>,
    algorithm: Option<Algorithm>,
}

/// The IDF of a word with this share of all tokens, if it falls at random: −ln P(a document holds it).
fn poisson_idf(share: f64) -> f64 {
    (-libm::log(1.0 - libm::exp(-DOCUMENT_WORDS * share))).max(LOWEST_IDF)
}

impl Lexicon {
    pub(super) fn new(profile: &Profile) -> Self {
        let capacity = profile.frequencies.bytes().filter(|&byte| byte == b' ').count();
        let mut lexicon = Self {
            stems: Vec::new(),
            idfs: Vec::new(),
            stop_words: 0,
            highest_idf: FALLBACK_IDF,
            elisions: profile.words("elisions").collect(),
            has_dotless_i: profile.code == "tr",
            stop_characters: profile.words("stop-characters").flat_map(str::chars).collect(),
            by_word: WordMap::with_capacity(capacity),
            by_stem: WordMap::with_capacity(capacity * 2 / 3),
            algorithm: profile.stemmer,
        };
        for word in profile.words("stop") {
            let mut folded = String::new();
            spelling::fold(word, false, &mut folded);
            lexicon.by_word.insert(&folded, lexicon.stems.len() as u32);
            lexicon.stems.push(folded.into());
        }
        lexicon.stop_words = lexicon.stems.len();
        let mut shares = vec![0.0; lexicon.stop_words];
        for line in profile.frequencies.lines() {
            let mut fields = line.split_ascii_whitespace();
            let Some(Ok(per_billion)) = fields.next().map(str::parse::<u32>) else { continue };
            let share = f64::from(per_billion) / 1e9;
            for word in fields {
                let entry = lexicon.list(word);
                shares.resize(lexicon.stems.len(), 0.0);
                shares[entry as usize] += share;
            }
            lexicon.highest_idf = poisson_idf(share);
        }
        let idf = |&share: &f64| if share > 0.0 { poisson_idf(share) } else { UNLISTED_STOP_IDF };
        lexicon.idfs = shares.iter().map(idf).collect();
        lexicon
    }

    // A wasm engine optimises a function between calls, and `new` is called only once.
    #[inline(never)]
    fn list(&mut self, word: &'static str) -> u32 {
        if let Some(entry) = self.find_word(word) {
            return entry;
        }
        let stem = self.stem(word);
        let entry = self.find_stem(&stem).unwrap_or_else(|| {
            self.by_stem.insert(&stem, self.stems.len() as u32);
            self.stems.push(stem);
            self.stems.len() as u32 - 1
        });
        self.by_word.insert(word, entry);
        entry
    }

    pub fn entries(&self) -> usize {
        self.stems.len()
    }

    pub fn has_table(&self) -> bool {
        self.entries() > self.stop_words
    }

    /// The entry of the word `text[..length]`, if that is plain ASCII in any case.
    #[inline]
    pub fn find_plain_word(&self, text: &str, length: usize) -> Option<u32> {
        if self.has_dotless_i { None } else { self.by_word.get_plain_prefix(text, length) }
    }

    /// The entry of a folded word.
    pub fn find_word(&self, word: &str) -> Option<u32> {
        self.by_word.get(word)
    }

    pub fn find_stem(&self, stem: &str) -> Option<u32> {
        self.by_stem.get(stem)
    }

    pub fn stem_of(&self, entry: u32) -> &str {
        &self.stems[entry as usize]
    }

    pub fn idf(&self, entry: u32) -> f64 {
        self.idfs[entry as usize]
    }

    pub fn is_stop(&self, entry: u32) -> bool {
        (entry as usize) < self.stop_words
    }

    /// Whether a character n-gram is grammar: it holds a particle, or is nothing but hiragana.
    pub fn is_stop_gram(&self, gram: &str) -> bool {
        gram.starts_with(|c| gram_length(c).is_some())
            && (gram.chars().all(is_hiragana) || gram.contains(self.stop_characters.as_slice()))
    }

    /// The entry of a word as it is written, by its stem if need be.
    pub fn look_up(&self, word: &str) -> Option<u32> {
        if let Some(entry) = self.find_plain_word(word, word.len()) {
            return Some(entry);
        }
        let (mut tidy, mut folded) = (String::new(), String::new());
        spelling::tidy(word, &self.elisions, &mut tidy);
        spelling::fold(&tidy, self.has_dotless_i, &mut folded);
        self.find_word(&folded).or_else(|| self.find_stem(&self.stem(&folded)))
    }

    /// Whether a word is an everyday one, and so is unlikely to be a name.
    pub fn is_common(&self, word: &str) -> bool {
        self.look_up(word).is_some_and(|entry| self.idf(entry) < COMMON_WORD_IDF)
    }

    /// The Snowball stem of a folded word.
    pub fn stem<'a>(&self, word: &'a str) -> Cow<'a, str> {
        let stem = match self.algorithm {
            Some(Algorithm::English) if word.bytes().all(|byte| byte.is_ascii_alphanumeric()) => {
                porter2::stem(word).into()
            }
            Some(algorithm) if word.len() <= LONGEST_STEMMED_BYTES => Stemmer::create(algorithm).stem(word),
            _ => word.into(),
        };
        if stem.is_empty() { word.into() } else { stem }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_expected_once_in_a_document_has_the_poisson_idf() {
        // 1 − 1/e of the documents hold it.
        assert!((poisson_idf(1.0 / 500.0) - 0.458_675).abs() < 1e-6);
    }
}

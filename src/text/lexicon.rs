//! A language's common words, stemmed once for all clusters, with their background IDF.

use std::borrow::Cow;

use rust_stemmers::Stemmer;

use super::profile::Profile;
use super::word_map::WordMap;

/// The length, in words, of the background document that turns a frequency into an IDF.
const DOCUMENT_WORDS: f64 = 500.0;
/// The IDF of every word but the stop words in a language without a table: that of a middling English word.
const FALLBACK_IDF: f64 = 5.0;
/// The IDF of a stop word that the table does not list.
const UNLISTED_STOP_IDF: f64 = 0.1;
/// Longer strings are not words, and the stemmers are not linear in their length.
const LONGEST_STEMMED_BYTES: usize = 64;

/// A stop word, or the words that share a stem.
pub(super) struct Entry {
    pub stem: Cow<'static, str>,
    pub is_stop: bool,
    pub idf: f64,
}

pub(super) struct Lexicon {
    pub entries: Vec<Entry>,
    /// The IDF of a word that is not listed.
    pub highest_idf: f64,
    by_word: WordMap<u32>,
    /// Holds no stop words, so that "willing" does not join "will".
    by_stem: WordMap<u32>,
    stemmer: Option<Stemmer>,
}

/// The IDF of a word with this share of all tokens, if it falls at random: −ln P(a document holds it).
fn poisson_idf(share: f64) -> f64 {
    -libm::log(1.0 - libm::exp(-DOCUMENT_WORDS * share))
}

impl Lexicon {
    pub fn new(profile: &Profile) -> Self {
        let capacity = profile.frequencies.bytes().filter(|&byte| byte == b' ').count();
        let mut lexicon = Self {
            entries: Vec::new(),
            highest_idf: FALLBACK_IDF,
            by_word: WordMap::with_capacity(capacity),
            by_stem: WordMap::with_capacity(capacity / 2),
            stemmer: profile.stemmer.map(|create| create()),
        };
        for word in profile.words("stop") {
            lexicon.by_word.insert(word, lexicon.entries.len() as u32);
            lexicon.entries.push(Entry { stem: word.into(), is_stop: true, idf: UNLISTED_STOP_IDF });
        }
        let mut shares = Vec::new();
        for line in profile.frequencies.lines() {
            let mut fields = line.split(' ');
            let Some(Ok(per_billion)) = fields.next().map(str::parse::<u32>) else { continue };
            let share = f64::from(per_billion) / 1e9;
            for word in fields {
                let entry = lexicon.list(word);
                shares.resize(lexicon.entries.len(), 0.0);
                shares[entry as usize] += share;
            }
            lexicon.highest_idf = poisson_idf(share);
        }
        for (entry, share) in lexicon.entries.iter_mut().zip(shares).filter(|(_, share)| *share > 0.0) {
            // Above zero, so that a text of nothing but stop words still has weights to compare.
            entry.idf = poisson_idf(share).max(0.001);
        }
        lexicon
    }

    fn list(&mut self, word: &'static str) -> u32 {
        if let Some(entry) = self.find_word(word) {
            return entry;
        }
        let stem = self.stem(word);
        let entry = self.find_stem(&stem).unwrap_or_else(|| {
            let entry = self.entries.len() as u32;
            self.by_stem.insert(&stem, entry);
            self.entries.push(Entry { stem, is_stop: false, idf: 0.0 });
            entry
        });
        self.by_word.insert(word, entry);
        entry
    }

    /// The entry of a lower-case word.
    pub fn find_word(&self, word: &str) -> Option<u32> {
        self.by_word.get(word)
    }

    pub fn find_stem(&self, stem: &str) -> Option<u32> {
        self.by_stem.get(stem)
    }

    pub fn stem<'a>(&self, word: &'a str) -> Cow<'a, str> {
        match &self.stemmer {
            Some(stemmer) if word.len() <= LONGEST_STEMMED_BYTES => stemmer.stem(word),
            _ => word.into(),
        }
    }
}

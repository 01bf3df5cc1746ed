//! A language's stop words and common words, stemmed once for all clusters, with their background IDF.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Profile;
use super::stemmer::Stemmer;
use crate::text::characters::is_hiragana;
use crate::text::terms::spelling;
use crate::text::word_map::WordMap;

/// The length, in words, of the background document that turns a frequency into an IDF.
const DOCUMENT_WORDS: f64 = 500.0;
/// The IDF of every word but the stop words in a language without a table: that of a middling English word.
const FALLBACK_IDF: f64 = 5.0;
/// A word that a short table lacks is mostly far rarer than the table's last, so it gets at least this.
const UNLISTED_IDF: f64 = 6.0;
/// The IDF of a stop word that no table lists.
pub const UNLISTED_STOP_IDF: f64 = 0.1;
/// Above zero, so that a text of nothing but stop words still has weights to compare.
const LOWEST_IDF: f64 = 0.001;
/// About seven in a million words. The names that the English table has in small letters are all rarer.
const COMMON_WORD_IDF: f64 = 5.7;

/// Numbers each stop word and each stem of the table as an entry; the stop words come first.
pub struct Lexicon {
    pub code: &'static str,
    /// The stems, end to end.
    stems: String,
    entries: Vec<Entry>,
    /// By entry, and apart from the rest of it, since every summary reads these.
    idfs: Vec<f64>,
    stop_words: usize,
    /// The entries that the table writes with a capital.
    names: Vec<u32>,
    /// The IDF of a word that is not listed.
    pub highest_idf: f64,
    /// The words that lose their vowel before an apostrophe, as in "l'eau".
    elisions: Vec<&'static str>,
    /// What Korean writes at the end of a word, where English has a preposition or an auxiliary verb.
    particles: Vec<&'static str>,
    /// The characters by which Chinese spells foreign names.
    pub name_characters: Vec<char>,
    /// Letters that are looked up as others, such as traditional Chinese characters.
    variants: FxHashMap<char, Box<str>>,
    has_dotless_i: bool,
    by_word: WordMap<u32>,
    /// Holds no stop words, so that "willing" does not join "will".
    by_stem: WordMap<u32>,
    stemmer: Stemmer,
}

struct Entry {
    /// In `Lexicon::stems`.
    stem: (u32, u32),
    /// Of all words of running text.
    share: f64,
}

/// The IDF of a word with this share of all tokens, if it falls at random: −ln P(a document holds it).
fn poisson_idf(share: f64) -> f64 {
    (-libm::log(1.0 - libm::exp(-DOCUMENT_WORDS * share))).max(LOWEST_IDF)
}

impl Lexicon {
    /// The table has lines of `frequency words`, the commonest first. Lines of `list: entries` above them add to
    /// the profile's lists.
    pub(super) fn new(profile: &Profile, table: &str) -> Self {
        let list = |name: &'static str| {
            let head = table.lines().take_while(|line| !line.starts_with(|c: char| c.is_ascii_digit()));
            let added = head.filter_map(move |line| line.strip_prefix(name)?.strip_prefix(':'));
            profile.words(name).map(|word| -> &str { word }).chain(added.flat_map(str::split_ascii_whitespace))
        };
        let variant = |pair: &str| pair.chars().next().map(|letter| (letter, pair[letter.len_utf8()..].into()));
        let words = table.len() / 7;
        let mut lexicon = Self {
            code: profile.code,
            stems: String::with_capacity(table.len() / 2),
            entries: Vec::with_capacity(words * 2 / 3),
            idfs: Vec::with_capacity(words * 2 / 3),
            stop_words: 0,
            names: Vec::new(),
            highest_idf: FALLBACK_IDF,
            elisions: profile.words("elisions").collect(),
            particles: profile.words("particles").collect(),
            name_characters: profile.words("name-characters").flat_map(str::chars).collect(),
            variants: list("variants").filter_map(variant).collect(),
            has_dotless_i: profile.code == "tr",
            by_word: WordMap::with_capacity(words),
            by_stem: WordMap::with_capacity(words / 2),
            stemmer: Stemmer::new(profile),
        };
        let mut buffer = String::new();
        for word in list("stop") {
            lexicon.fold(word, &mut buffer);
            let entry = lexicon.add_entry(&buffer);
            lexicon.by_word.insert(&buffer, entry);
        }
        lexicon.stop_words = lexicon.entries.len();
        for line in table.lines() {
            let mut fields = line.split_ascii_whitespace();
            let Some(Ok(per_billion)) = fields.next().map(str::parse::<u32>) else { continue };
            let share = f64::from(per_billion) / 1e9;
            let idf = poisson_idf(share);
            for field in fields {
                let entry =
                    lexicon.list_stemmed(field, &mut buffer).unwrap_or_else(|| lexicon.list(field, &mut buffer));
                let total = &mut lexicon.entries[entry as usize].share;
                lexicon.idfs[entry as usize] = if *total > 0.0 { poisson_idf(*total + share) } else { idf };
                *total += share;
            }
            lexicon.highest_idf = idf.max(UNLISTED_IDF);
        }
        lexicon
    }

    /// Lists a stem with its words, if the field is one that build.rs wrote: "cit,i,y,ies".
    #[inline(never)] // A wasm engine optimises a function between calls, and `new` is called only once.
    fn list_stemmed(&mut self, field: &str, word: &mut String) -> Option<u32> {
        let (mut start, mut entry, mut shared) = (0, None, None);
        word.clear();
        for (at, byte) in field.bytes().chain([b',']).enumerate() {
            if byte != b',' {
                continue;
            }
            word.push_str(&field[start..at]);
            match (shared, entry) {
                (None, _) => shared = Some(at),
                (_, None) => entry = Some(self.stem_entry(word)),
                (_, Some(entry)) => self.by_word.insert(word, entry),
            }
            word.truncate(shared?);
            start = at + 1;
        }
        entry
    }

    #[inline(never)]
    fn list(&mut self, word: &str, folded: &mut String) -> u32 {
        self.fold(word, folded);
        // "U.S" is not "us".
        let is_dotted = word.contains('.');
        if let Some(entry) = self.find_word(folded).filter(|_| !is_dotted) {
            return entry;
        }
        let entry = self.stem_entry(&self.stem(folded));
        if !is_dotted {
            self.by_word.insert(folded, entry);
        }
        if word.starts_with(|c: char| c.is_ascii_uppercase()) {
            self.names.push(entry);
        }
        entry
    }

    fn stem_entry(&mut self, stem: &str) -> u32 {
        self.find_stem(stem).unwrap_or_else(|| {
            let entry = self.add_entry(stem);
            self.by_stem.insert(stem, entry);
            entry
        })
    }

    fn add_entry(&mut self, stem: &str) -> u32 {
        let start = self.stems.len() as u32;
        self.stems.push_str(stem);
        self.entries.push(Entry { stem: (start, self.stems.len() as u32), share: 0.0 });
        self.idfs.push(UNLISTED_STOP_IDF);
        self.entries.len() as u32 - 1
    }

    pub fn entries(&self) -> usize {
        self.entries.len()
    }

    pub fn has_table(&self) -> bool {
        self.entries() > self.stop_words
    }

    /// [`spelling::tidy`], which also takes off a Korean particle, and the ending of a Turkish or Polish name.
    pub fn tidy(&self, word: &str, out: &mut String) {
        spelling::tidy(word, &self.elisions, out);
        if !self.particles.is_empty() && self.find_word(out).is_none() {
            let rests = self.particles.iter().filter_map(|particle| out.strip_suffix(particle));
            // A known word is the likeliest rest. An unknown one has two syllables at least.
            let rests = rests.map(|rest| (self.find_word(rest).is_none(), rest));
            let plausible = rests.filter(|(is_unknown, rest)| !is_unknown || rest.chars().count() > 1);
            let best = plausible.map(|(is_unknown, rest)| (is_unknown, rest.len())).min();
            out.truncate(best.map_or(out.len(), |(_, length)| length));
        }
        if matches!(self.code, "tr" | "pl" | "ko") {
            // "Ankara'da", but not "O'Neil".
            let is_ending = |&at: &usize| at > 1 && !out[at + 1..].starts_with(char::is_uppercase);
            out.truncate(out.rfind('\'').filter(is_ending).unwrap_or(out.len()));
        }
    }

    /// [`spelling::fold`], with one letter for each of its variants.
    pub fn fold(&self, tidy: &str, out: &mut String) {
        spelling::fold(tidy, self.has_dotless_i, out);
        if !self.variants.is_empty() && out.contains(|c| self.variants.contains_key(&c)) {
            std::mem::take(out).chars().for_each(|c| self.push_usual(c, out));
        }
    }

    /// Writes the letter under which `c` is looked up.
    pub fn push_usual(&self, c: char, out: &mut String) {
        match self.variants.get(&c) {
            Some(usual) => out.push_str(usual),
            None => out.push(c),
        }
    }

    /// The entry of the word `text[..length]`, in any case. The outer `None` is for a word that is not plain ASCII.
    #[inline]
    pub fn find_if_plain(&self, text: &str, length: usize) -> Option<Option<u32>> {
        if self.has_dotless_i { None } else { self.by_word.get_if_plain(text, length) }
    }

    /// Readies the look-ups of many words, each given as a text and the length of its first word.
    #[inline(never)]
    pub fn prefetch<'a>(&self, words: impl Iterator<Item = (&'a str, usize)>) {
        std::hint::black_box(words.fold(0, |all, (text, length)| all ^ self.by_word.prefetch(text, length)));
    }

    /// The entry of a folded word.
    pub fn find_word(&self, word: &str) -> Option<u32> {
        self.by_word.get(word)
    }

    pub fn find_stem(&self, stem: &str) -> Option<u32> {
        self.by_stem.get(stem)
    }

    pub fn stem_of(&self, entry: u32) -> &str {
        let (start, end) = self.entries[entry as usize].stem;
        &self.stems[start as usize..end as usize]
    }

    pub fn idf(&self, entry: u32) -> f64 {
        self.idfs[entry as usize]
    }

    /// The entry's share of running text. It is 0 for a stop word that the table lacks.
    pub fn share(&self, entry: u32) -> f64 {
        self.entries[entry as usize].share
    }

    #[inline(always)]
    pub fn is_stop(&self, entry: u32) -> bool {
        (entry as usize) < self.stop_words || (self.code == "ja" && is_grammar(self.stem_of(entry)))
    }

    /// The entry of a word as it is written, by its stem if need be.
    pub fn look_up(&self, word: &str) -> Option<u32> {
        if let Some(Some(entry)) = self.find_if_plain(word, word.len()) {
            return Some(entry);
        }
        let (mut tidy, mut folded) = (String::new(), String::new());
        self.tidy(word, &mut tidy);
        self.fold(&tidy, &mut folded);
        self.find_word(&folded).or_else(|| self.find_stem(&self.stem(&folded)))
    }

    /// Whether a word is an everyday one, and so is unlikely to be a name.
    pub fn is_common(&self, word: &str) -> bool {
        self.look_up(word).is_some_and(|entry| self.idf(entry) < COMMON_WORD_IDF && !self.names.contains(&entry))
    }

    /// The stem of a folded word.
    pub fn stem<'a>(&self, word: &'a str) -> Cow<'a, str> {
        self.stemmer.stem(word)
    }
}

/// Japanese writes its particles and endings, and little else, in hiragana alone.
pub fn is_grammar(word: &str) -> bool {
    word.starts_with(is_hiragana) && word.chars().all(is_hiragana)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_expected_once_in_a_document_has_the_poisson_idf() {
        // 1 − 1/e of the documents hold it.
        assert!((poisson_idf(1.0 / 500.0) - 0.458_675).abs() < 1e-6);
    }

    #[test]
    fn the_english_table_means_the_same_stemmed_at_build_time() {
        let (profile, table) = (Profile::of(crate::text::Language::ENGLISH), include_str!("../../../data/idf/en.txt"));
        let (built, plain) = (profile.lexicon(), Lexicon::new(profile, table));
        assert_eq!((built.entries(), built.highest_idf), (plain.entries(), plain.highest_idf));
        for word in table.split_ascii_whitespace().filter(|word| word.starts_with(char::is_alphabetic)) {
            let (a, b) = (built.look_up(word).unwrap(), plain.look_up(word).unwrap());
            assert_eq!(built.stem_of(a), plain.stem_of(b));
            assert!((built.idf(a) - plain.idf(b)).abs() < 1e-9, "{word}");
        }
    }
}

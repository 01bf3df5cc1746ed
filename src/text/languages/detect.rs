//! Detects a language by its script and, where several share one, by their commonest words and their letters.

use std::sync::LazyLock;

use super::{Language, Profile};
use crate::text::characters::{head, is_han, is_kana, letter_runs, tail};
use crate::text::terms::spelling;
use crate::text::word_map::WordMap;

const SAMPLE_BYTES: usize = 1000;
/// Where the sample leaves a doubt, this much more is read on either side of it.
const FURTHER_BYTES: usize = 1500;
const MOST_LANGUAGES: usize = 40;
/// A lead is the logarithm of the odds against the next language. With this one the guess is sure.
const SURE_LEAD: u16 = 5;
/// With this one the rest of the sample is not read.
const DECISIVE_LEAD: u16 = 40;
/// Text whose words weigh less than this share of the language's usual weight is in some other language.
const POOREST_FIT: f64 = 0.45;
/// Below this it may be in a close relative.
const SURE_FIT: f64 = 0.55;
/// So may text that has a letter which the language lacks in more than one word of this many.
const WORDS_PER_FOREIGN_LETTER: usize = 30;
const FEWEST_WORDS: usize = 3;

/// The language of a text, and whether there is no real doubt of it.
#[derive(Clone, Copy)]
pub(crate) struct Guess {
    pub language: Language,
    pub is_sure: bool,
}

/// data/common-words.txt, which scripts/build-idf.py writes.
struct CommonWords {
    /// Each language with the mean weight of a word of its running text.
    languages: Vec<(&'static str, f64)>,
    /// By word, or by letter after a star, a row of `weights`.
    rows: WordMap<u32>,
    /// For each language, the logarithm of how common the word is in it.
    weights: Vec<[u8; MOST_LANGUAGES]>,
}

static COMMON_WORDS: LazyLock<CommonWords> = LazyLock::new(|| {
    const USUAL_ROWS: usize = 3000;
    let (rows, weights) = (WordMap::with_capacity(USUAL_ROWS), Vec::with_capacity(USUAL_ROWS));
    let mut common = CommonWords { languages: Vec::new(), rows, weights };
    for (first, rest) in include_str!("../../../data/common-words.txt").lines().filter_map(|line| line.split_once(' '))
    {
        match first.parse() {
            Ok(weight) => rest.split_ascii_whitespace().for_each(|word| common.add(word, weight)),
            Err(_) => common.languages.push((first, rest.parse().unwrap_or(1.0))),
        }
    }
    common
});

impl CommonWords {
    /// Gives the word its weight in the latest language.
    #[inline(never)]
    fn add(&mut self, word: &str, weight: u8) {
        let row = self.rows.get(word).unwrap_or_else(|| {
            self.rows.insert(word, self.weights.len() as u32);
            self.weights.push([0; MOST_LANGUAGES]);
            self.weights.len() as u32 - 1
        });
        self.weights[row as usize][self.languages.len() - 1] = weight;
    }

    fn weights(&self, row: Option<u32>) -> &[u8; MOST_LANGUAGES] {
        row.map_or(&[0; MOST_LANGUAGES], |row| &self.weights[row as usize])
    }
}

/// Blocks of Unicode, each with the language that most of its news is in.
const SCRIPTS: [(char, char, &str); 22] = [
    ('\u{370}', '\u{3FF}', "el"),
    ('\u{400}', '\u{52F}', "ru"),
    ('\u{530}', '\u{58F}', "hy"),
    ('\u{590}', '\u{5FF}', "he"),
    ('\u{600}', '\u{6FF}', "ar"),
    ('\u{900}', '\u{97F}', "hi"),
    ('\u{980}', '\u{9FF}', "bn"),
    ('\u{A00}', '\u{A7F}', "pa"),
    ('\u{A80}', '\u{AFF}', "gu"),
    ('\u{B80}', '\u{BFF}', "ta"),
    ('\u{C00}', '\u{C7F}', "te"),
    ('\u{C80}', '\u{CFF}', "kn"),
    ('\u{D00}', '\u{D7F}', "ml"),
    ('\u{D80}', '\u{DFF}', "si"),
    ('\u{E00}', '\u{E7F}', "th"),
    ('\u{E80}', '\u{EFF}', "lo"),
    ('\u{1000}', '\u{109F}', "my"),
    ('\u{10A0}', '\u{10FF}', "ka"),
    ('\u{1200}', '\u{137F}', "am"),
    ('\u{1780}', '\u{17FF}', "km"),
    ('\u{3040}', '\u{9FFF}', "zh"),
    ('\u{AC00}', '\u{D7AF}', "ko"),
];

impl Guess {
    /// `None` when there is too little evidence.
    pub fn of(text: &str) -> Option<Self> {
        let sample = sample(text);
        let (code, is_sure) = match main_script(sample) {
            None => {
                let leader @ Leader { code, lead, fit, words, .. } = Leader::of(text, true);
                if words < FEWEST_WORDS || lead == 0 || (fit < POOREST_FIT && lead < DECISIVE_LEAD) {
                    return None;
                }
                // In a few words, "a" and "as" are better Portuguese than English.
                let is_english = code != "en" && lead < DECISIVE_LEAD && is_mostly_english(sample);
                if is_english { ("en", false) } else { (code, lead >= SURE_LEAD && leader.fits_well()) }
            }
            Some("zh") => {
                let count = |test: fn(char) -> bool| sample.chars().filter(|&c| test(c)).count();
                (if count(is_kana) * 10 > count(is_han) { "ja" } else { "zh" }, true)
            }
            Some(usual @ ("ru" | "ar" | "hi")) => {
                let Leader { code, lead, fit, .. } = Leader::of(text, false);
                (if lead > 0 { code } else { usual }, lead >= SURE_LEAD && fit >= POOREST_FIT)
            }
            Some(only_language) => (only_language, true),
        };
        Some(Self { language: Language::find(code)?, is_sure })
    }
}

/// Whether the English table has three words in four.
fn is_mostly_english(sample: &str) -> bool {
    let lexicon = Profile::of(Language::ENGLISH).lexicon();
    let words = letter_runs(sample).filter(|word| word.starts_with(char::is_alphabetic));
    words.clone().filter(|word| lexicon.look_up(word).is_some()).count() * 4 >= words.count() * 3
}

/// Whether the English table lacks many of the text's words. Names and a mere handful of words do not count.
pub(crate) fn is_unlike_english(text: &str) -> bool {
    let lexicon = Profile::of(Language::ENGLISH).lexicon();
    let words = letter_runs(sample(text)).filter(|word| word.chars().all(|c| !c.is_uppercase() && !c.is_numeric()));
    let unknown = words.clone().filter(|word| lexicon.look_up(word).is_none()).count();
    unknown >= FEWEST_WORDS && unknown * 3 > words.count()
}

/// From the middle, because a pasted page starts and ends with menus.
fn sample(text: &str) -> &str {
    head(from_sample(text), SAMPLE_BYTES)
}

fn from_sample(text: &str) -> &str {
    tail(text, (text.len() + SAMPLE_BYTES) / 2)
}

/// The script with the most bytes, unless that is Latin.
fn main_script(sample: &str) -> Option<&'static str> {
    if sample.is_ascii() {
        return None;
    }
    let mut bytes = [0; SCRIPTS.len()];
    for c in sample.chars().filter(|&c| c >= SCRIPTS[0].0) {
        if let Some(script) = SCRIPTS.iter().position(|&(first, last, _)| (first..=last).contains(&c)) {
            bytes[script] += c.len_utf8();
        }
    }
    let latin = sample.bytes().filter(u8::is_ascii_alphabetic).count();
    let (&most, (_, _, code)) = bytes.iter().zip(SCRIPTS).max_by_key(|(bytes, _)| **bytes)?;
    (most > latin).then_some(code)
}

/// The language in which a sample's words and letters are likeliest.
struct Leader {
    code: &'static str,
    lead: u16,
    /// The weight of the words, as a share of what is usual in the language.
    fit: f64,
    words: usize,
    foreign_letters: usize,
}

/// What has been read so far, by language.
struct Tally {
    by_words: [u16; MOST_LANGUAGES],
    by_letters: [u16; MOST_LANGUAGES],
    foreign_letters: [u16; MOST_LANGUAGES],
    words: usize,
}

fn add(sums: &mut [u16; MOST_LANGUAGES], amounts: &[u8; MOST_LANGUAGES]) {
    sums.iter_mut().zip(amounts).for_each(|(sum, &amount)| *sum += u16::from(amount));
}

impl Leader {
    /// Reads the words in Latin letters, or else all the others.
    fn of(text: &str, is_latin: bool) -> Self {
        let common = &*COMMON_WORDS;
        let none = [0; MOST_LANGUAGES];
        let mut tally = Tally { by_words: none, by_letters: none, foreign_letters: none, words: 0 };
        let (mut tidy, mut folded) = (String::new(), String::new());
        let is_in_script =
            |c: char| c.is_alphabetic() && is_latin == matches!(c, ..'\u{250}' | '\u{1E00}'..='\u{1EFF}');
        let onwards = from_sample(text);
        let before = tail(&text[..text.len() - onwards.len()], FURTHER_BYTES);
        let runs = letter_runs(head(onwards, SAMPLE_BYTES + FURTHER_BYTES)).chain(letter_runs(before));
        for word in runs.filter(|word| word.starts_with(is_in_script)) {
            let row = common.rows.get_if_plain(word, word.len()).unwrap_or_else(|| {
                spelling::tidy(word, &[], &mut tidy);
                spelling::fold(&tidy, false, &mut folded);
                common.rows.get(&folded)
            });
            add(&mut tally.by_words, common.weights(row));
            // A name may be from anywhere.
            if !word.is_ascii() && !word.starts_with(char::is_uppercase) {
                for letter in folded.chars().filter(|letter| !letter.is_ascii()) {
                    tidy.clear();
                    tidy.extend(['*', letter]);
                    let weights = common.weights(common.rows.get(&tidy));
                    add(&mut tally.by_letters, weights);
                    add(&mut tally.foreign_letters, &weights.map(|weight| u8::from(weight == 0)));
                }
            }
            tally.words += 1;
            if tally.words.is_multiple_of(16) {
                let leader = Self::after(&tally);
                if leader.lead >= DECISIVE_LEAD && leader.fits_well() {
                    return leader;
                }
            }
        }
        Self::after(&tally)
    }

    fn fits_well(&self) -> bool {
        self.fit >= SURE_FIT && self.foreign_letters <= (self.words / WORDS_PER_FOREIGN_LETTER).max(1)
    }

    fn after(&Tally { ref by_words, ref by_letters, ref foreign_letters, words }: &Tally) -> Self {
        let languages = &COMMON_WORDS.languages;
        let sum = |language: &usize| by_words[*language] + by_letters[*language];
        let best = (0..languages.len()).rev().max_by_key(sum).unwrap_or(0);
        let runner_up = (0..languages.len()).filter(|&language| language != best).map(|language| sum(&language)).max();
        let (code, usual) = languages[best];
        let fit = f64::from(by_words[best]) / (usual * words.max(1) as f64);
        Self {
            code,
            lead: sum(&best) - runner_up.unwrap_or(0),
            fit,
            words,
            foreign_letters: foreign_letters[best].into(),
        }
    }
}

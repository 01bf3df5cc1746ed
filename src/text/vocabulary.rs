//! Numbers the terms of one cluster.

use std::ops::Range;

use serde::Serialize;

use super::lexicon::Lexicon;
use super::profile::Profile;
use super::word_map::WordMap;
use super::{IdfTable, Language, spelling, word_ranges};

/// A term's number in its [`Vocabulary`].
pub type TermId = u32;

/// Where a vocabulary's IDF values come from.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum IdfSource {
    /// The table that ships for the language.
    Background,
    /// The user's own table.
    Own,
    /// No table: stop words weigh almost nothing, and all other words weigh the same.
    Fallback,
}

/// A spelling met in the text.
struct Form {
    term: TermId,
    count: u32,
}

struct Term {
    stem: Range<usize>,
    is_stop: bool,
    idf: f64,
}

/// The terms (stems and stop words) of one cluster, numbered from 0 in order of first appearance.
pub struct Vocabulary {
    language: Language,
    lexicon: &'static Lexicon,
    own: Option<WordMap<f64>>,
    highest: f64,
    form_by_spelling: WordMap<u32>,
    forms: Vec<Form>,
    shown: Vec<Range<usize>>,
    terms: Vec<Term>,
    commonest: Vec<u32>,
    by_stem: [WordMap<TermId>; 2],
    strings: String,
}

impl Vocabulary {
    /// An empty vocabulary, with IDF from `own_idf` if there is one and else from the language's table.
    pub fn new(language: Language, own_idf: Option<&IdfTable>) -> Self {
        let lexicon = Profile::of(language).lexicon();
        let own = own_idf.map(|table| {
            let mut map = WordMap::with_capacity(table.rows.len());
            table.rows.iter().for_each(|(word, idf)| map.insert(&lexicon.stem(&word.to_lowercase()), *idf));
            map
        });
        Self {
            language,
            lexicon,
            own,
            highest: own_idf.map_or(lexicon.highest_idf, |table| table.rows.iter().map(|r| r.1).fold(0.0, f64::max)),
            form_by_spelling: WordMap::with_capacity(0),
            forms: Vec::new(),
            shown: Vec::new(),
            terms: Vec::new(),
            commonest: Vec::new(),
            by_stem: [WordMap::with_capacity(0), WordMap::with_capacity(0)],
            strings: String::new(),
        }
    }

    /// Appends the term of every word of the sentence to `out`, stop words too.
    pub fn add(&mut self, sentence: &str, out: &mut Vec<TermId>) {
        for word in word_ranges(sentence, self.language) {
            let word = &sentence[word];
            let form = self.form_by_spelling.get(word).unwrap_or_else(|| self.add_form(word));
            self.forms[form as usize].count += 1;
            let Form { term, count } = self.forms[form as usize];
            if count > self.forms[self.commonest[term as usize] as usize].count {
                self.commonest[term as usize] = form;
            }
            out.push(term);
        }
    }

    fn add_form(&mut self, word: &str) -> u32 {
        let (mut tidy, mut folded) = (String::new(), String::new());
        spelling::tidy(word, &mut tidy);
        spelling::fold(&tidy, &mut folded);
        let lexicon = self.lexicon;
        let entry = lexicon.find_word(&folded).or_else(|| lexicon.find_stem(&lexicon.stem(&folded)));
        let entry = entry.map(|entry| &lexicon.entries[entry as usize]);
        let stem = entry.map_or_else(|| lexicon.stem(&folded), |entry| entry.stem.clone());
        let is_stop = entry.is_some_and(|entry| entry.is_stop);
        let form = self.forms.len() as u32;
        let term = self.by_stem[usize::from(is_stop)].get(&stem).unwrap_or_else(|| {
            let idf = self.own.as_ref().map_or(entry.map(|entry| entry.idf), |own| own.get(&stem));
            self.by_stem[usize::from(is_stop)].insert(&stem, self.terms.len() as u32);
            let stem = self.store(&stem);
            self.terms.push(Term { stem, is_stop, idf: idf.unwrap_or(self.highest) });
            self.commonest.push(form);
            self.terms.len() as u32 - 1
        });
        let shown = self.store(&tidy);
        self.shown.push(shown);
        self.forms.push(Form { term, count: 0 });
        self.form_by_spelling.insert(word, form);
        form
    }

    fn store(&mut self, string: &str) -> Range<usize> {
        self.strings.push_str(string);
        self.strings.len() - string.len()..self.strings.len()
    }

    /// The number of terms.
    pub fn len(&self) -> usize {
        self.terms.len()
    }

    /// Whether no word has been added.
    pub fn is_empty(&self) -> bool {
        self.terms.is_empty()
    }

    /// Whether the term is a stop word.
    pub fn is_stop(&self, term: TermId) -> bool {
        self.terms[term as usize].is_stop
    }

    /// The term's IDF. One that the table lacks is rare, so it gets the highest.
    pub fn idf(&self, term: TermId) -> f64 {
        self.terms[term as usize].idf
    }

    /// The term's commonest form in the text, in its own case.
    pub fn readable(&self, term: TermId) -> &str {
        &self.strings[self.shown[self.commonest[term as usize] as usize].clone()]
    }

    /// The term's stem, in lower case. A stop word is its own stem.
    pub fn stem(&self, term: TermId) -> &str {
        &self.strings[self.terms[term as usize].stem.clone()]
    }

    /// Where the IDF values come from.
    pub fn idf_source(&self) -> IdfSource {
        match self.own {
            Some(_) => IdfSource::Own,
            None if Profile::of(self.language).frequencies.is_empty() => IdfSource::Fallback,
            None => IdfSource::Background,
        }
    }
}

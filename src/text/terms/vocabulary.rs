//! Numbers the terms of one cluster.
//!
//! A word costs one probe, by its spelling as typed. Only a new spelling is tidied and folded, and only one that
//! the language's lexicon lacks is stemmed.

use std::iter::successors;
use std::ops::Range;
use std::sync::Arc;

use serde::Serialize;

use super::IdfTable;
use super::idf_table::StemmedTable;
use super::words::Words;
use crate::text::Language;
use crate::text::languages::{Lexicon, Profile, UNLISTED_STOP_IDF, is_grammar};
use crate::text::word_map::WordMap;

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

/// Ten news articles have about this many spellings.
const USUAL_FORMS: usize = 2048;
const COPIED_BYTES: usize = 16;
const NONE: u32 = u32::MAX;

/// One tidy spelling of a term.
struct Form {
    term: TermId,
    count: u32,
    /// In `Vocabulary::strings`.
    spelling: Range<u32>,
    /// The same term's previous form.
    previous: u32,
}

enum Stem {
    Listed { entry: u32 },
    Unlisted(Range<u32>),
}

struct Term {
    stem: Stem,
    is_stop: bool,
    last_form: u32,
}

/// The terms (stems and stop words) of one cluster, numbered from 0 in order of first appearance.
///
/// The methods that take a [`TermId`] panic if it did not come from this vocabulary.
pub struct Vocabulary {
    lexicon: &'static Lexicon,
    own_idf: Option<Arc<StemmedTable>>,
    /// Numbers the words as they are typed.
    spellings: WordMap<u32>,
    form_by_spelling: Vec<u32>,
    term_by_entry: Vec<TermId>,
    term_by_unlisted_stem: WordMap<TermId>,
    forms: Vec<Form>,
    terms: Vec<Term>,
    strings: String,
    /// Kept only for their capacity.
    buffers: [String; 2],
}

impl Vocabulary {
    /// An empty vocabulary, with IDF from `own_idf` if there is one and else from the language's table.
    pub fn new(language: Language, own_idf: Option<&IdfTable>) -> Self {
        let lexicon = Profile::of(language).lexicon();
        Self {
            lexicon,
            own_idf: own_idf.map(|table| table.stemmed(language)),
            // Every word is looked up here, so it is kept sparse.
            spellings: WordMap::with_capacity(2 * USUAL_FORMS),
            form_by_spelling: Vec::with_capacity(USUAL_FORMS),
            term_by_entry: vec![NONE; lexicon.entries()],
            term_by_unlisted_stem: WordMap::with_capacity(USUAL_FORMS / 2),
            forms: Vec::with_capacity(USUAL_FORMS),
            terms: Vec::with_capacity(USUAL_FORMS),
            strings: String::with_capacity(USUAL_FORMS * 8),
            buffers: Default::default(),
        }
    }

    /// Appends the term of every word of the sentence to `out`, stop words too.
    pub fn add(&mut self, sentence: &str, out: &mut Vec<TermId>) {
        self.add_all(&[sentence], out, &mut Vec::new());
    }

    /// The same for several sentences, which is quicker. `ends` gets the length of `out` after each.
    pub(crate) fn add_all(&mut self, sentences: &[&str], out: &mut Vec<TermId>, ends: &mut Vec<usize>) {
        let (start, known) = (out.len(), self.form_by_spelling.len());
        let mut new =
            Vec::with_capacity(sentences.iter().map(|sentence| sentence.len() / 8).sum::<usize>().min(USUAL_FORMS));
        let mut words = Vec::with_capacity(64);
        for sentence in sentences {
            words.clear();
            self.find_words(sentence, &mut words);
            self.number_spellings(sentence, &words, out, &mut new);
            ends.push(out.len());
        }
        self.form_by_spelling.resize(known + new.len(), NONE);
        self.lexicon.prefetch(new.iter().copied());
        for (spelling, (text, length)) in (known..).zip(new) {
            if self.form_by_spelling[spelling] == NONE {
                self.form_by_spelling[spelling] = self.form(text, length);
            }
        }
        let (forms, form_by_spelling) = (&mut self.forms[..], &self.form_by_spelling[..]);
        for word in &mut out[start..] {
            let form = &mut forms[form_by_spelling[*word as usize] as usize];
            (*word, form.count) = (form.term, form.count + 1);
        }
    }

    #[inline(never)] // Inside the large function that calls them, V8 compiles this loop and the next markedly worse.
    fn find_words(&self, sentence: &str, words: &mut Vec<Range<usize>>) {
        Words::new(sentence, self.lexicon).for_each(|word| words.push(word));
    }

    /// Appends the number of each word's spelling to `out`. A `new` one is the text from there on, and its length.
    #[inline(never)]
    fn number_spellings<'a>(
        &mut self,
        sentence: &'a str,
        words: &[Range<usize>],
        out: &mut Vec<u32>,
        new: &mut Vec<(&'a str, usize)>,
    ) {
        out.extend(words.iter().map(|word| {
            let (text, length) = (&sentence[word.start..], word.len());
            *self.spellings.get_or_insert(text, length, || {
                new.push((text, length));
                (self.form_by_spelling.len() + new.len() - 1) as u32
            })
        }));
    }

    /// The form of a new spelling, `text[..length]`.
    #[inline]
    fn form(&mut self, text: &str, length: usize) -> u32 {
        let word = &text[..length];
        let term = match self.lexicon.find_if_plain(text, length).filter(|_| word != "US") {
            Some(Some(entry)) => self.listed_term(entry),
            Some(None) => self.unlisted_plain_term(word),
            None => return self.unusual_form(word),
        };
        self.add_form(text, length, term)
    }

    #[inline(never)]
    fn unlisted_plain_term(&mut self, word: &str) -> TermId {
        let mut folded = std::mem::take(&mut self.buffers[1]);
        folded.clear();
        folded.extend(word.bytes().map(|byte| char::from(byte.to_ascii_lowercase())));
        let term = self.stemmed_term(&folded);
        self.buffers[1] = folded;
        term
    }

    #[inline(never)]
    fn unusual_form(&mut self, word: &str) -> u32 {
        let [mut tidy, mut folded] = std::mem::take(&mut self.buffers);
        self.lexicon.tidy(word, &mut tidy);
        let spelling = *self.spellings.get_or_insert(&tidy, tidy.len(), || {
            self.form_by_spelling.push(NONE);
            self.form_by_spelling.len() as u32 - 1
        }) as usize;
        if self.form_by_spelling[spelling] == NONE {
            self.lexicon.fold(&tidy, &mut folded);
            // "U.S." and "US" are not "us".
            let is_dotted = tidy.contains('.');
            let term = self.term(&folded, !is_dotted && tidy != "US");
            self.form_by_spelling[spelling] =
                match is_dotted && tidy.ends_with(char::is_alphabetic) && tidy.starts_with(char::is_alphabetic) {
                    true => self.add_form(&format!("{tidy}."), tidy.len() + 1, term),
                    false => self.add_form(&tidy, tidy.len(), term),
                };
        }
        self.buffers = [tidy, folded];
        self.form_by_spelling[spelling]
    }

    /// The tidy spelling is `text[..length]`.
    #[inline(always)]
    fn add_form(&mut self, text: &str, length: usize, term: TermId) -> u32 {
        let form = self.forms.len() as u32;
        let previous = std::mem::replace(&mut self.terms[term as usize].last_form, form);
        let spelling = self.store(text, length);
        self.forms.push(Form { term, count: 0, spelling, previous });
        form
    }

    fn term(&mut self, folded: &str, may_be_stop: bool) -> TermId {
        let lexicon = self.lexicon;
        match lexicon.find_word(folded).filter(|&entry| may_be_stop || !lexicon.is_stop(entry)) {
            Some(entry) => self.listed_term(entry),
            None => self.stemmed_term(folded),
        }
    }

    fn stemmed_term(&mut self, folded: &str) -> TermId {
        let stem = self.lexicon.stem(folded);
        if let Some(entry) = self.lexicon.find_stem(&stem) {
            return self.listed_term(entry);
        }
        let next = self.terms.len() as TermId;
        let term = *self.term_by_unlisted_stem.get_or_insert(&stem, stem.len(), || next);
        if term == next {
            let (is_stop, stored) = (is_grammar(&stem), self.store(&stem, stem.len()));
            self.terms.push(Term { stem: Stem::Unlisted(stored), is_stop, last_form: NONE });
        }
        term
    }

    #[inline(always)]
    fn listed_term(&mut self, entry: u32) -> TermId {
        let term = &mut self.term_by_entry[entry as usize];
        if *term == NONE {
            *term = self.terms.len() as TermId;
            self.terms.push(Term {
                stem: Stem::Listed { entry },
                is_stop: self.lexicon.is_stop(entry),
                last_form: NONE,
            });
        }
        *term
    }

    #[inline(always)]
    fn store(&mut self, text: &str, length: usize) -> Range<u32> {
        let start = self.strings.len();
        // In wasm a copy of a fixed length is one instruction, and any other calls out to the host.
        match text.get(..COPIED_BYTES).filter(|_| length <= COPIED_BYTES) {
            Some(padded) => self.strings.push_str(padded),
            None => self.strings.push_str(&text[..length]),
        }
        self.strings.truncate(start + length);
        start as u32..self.strings.len() as u32
    }

    fn stored(&self, range: &Range<u32>) -> &str {
        &self.strings[range.start as usize..range.end as usize]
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
    #[inline(always)]
    pub fn is_stop(&self, term: TermId) -> bool {
        self.terms[term as usize].is_stop
    }

    /// Whether the term starts with a digit.
    pub(crate) fn is_number(&self, term: TermId) -> bool {
        // A form is at hand, while a listed stem is far off in the lexicon.
        let form = self.forms.get(self.terms[term as usize].last_form as usize);
        form.is_some_and(|form| self.stored(&form.spelling).starts_with(char::is_numeric))
    }

    /// The term's IDF. One that the table lacks is rare, so it gets the highest, unless it is a stop word.
    #[inline(always)]
    pub fn idf(&self, term: TermId) -> f64 {
        let Term { stem, is_stop, .. } = &self.terms[term as usize];
        match (&self.own_idf, stem) {
            (Some(own), _) => own.idf(self.stem(term), *is_stop),
            (None, Stem::Listed { entry }) => self.lexicon.idf(*entry),
            (None, Stem::Unlisted(_)) if *is_stop => UNLISTED_STOP_IDF,
            (None, Stem::Unlisted(_)) => self.lexicon.highest_idf,
        }
    }

    /// The term's commonest form in the text, in its own case; the earliest, of equals.
    pub fn readable(&self, term: TermId) -> &str {
        let last = self.forms.get(self.terms[term as usize].last_form as usize);
        let latest_first = successors(last, |form| self.forms.get(form.previous as usize));
        latest_first.max_by_key(|form| form.count).map_or("", |form| self.stored(&form.spelling))
    }

    /// The term's stem, in lower case. A stop word is its own stem.
    pub fn stem(&self, term: TermId) -> &str {
        match &self.terms[term as usize].stem {
            Stem::Listed { entry } => self.lexicon.stem_of(*entry),
            Stem::Unlisted(range) => self.stored(range),
        }
    }

    /// Where the IDF values come from.
    pub fn idf_source(&self) -> IdfSource {
        match self.own_idf {
            Some(_) => IdfSource::Own,
            None if self.lexicon.has_table() => IdfSource::Background,
            None => IdfSource::Fallback,
        }
    }
}

//! A sentence as its words, with their spelling and the marks between them.

use std::borrow::Cow;
use std::ops::Range;

use super::lead_in;
use super::lexicon::{Class, Entry, Lexicon};
use crate::cluster::Cluster;
use crate::text::{TermId, for_each_word};

#[derive(Clone, Copy)]
struct Word {
    start: u32,
    end: u32,
    term: TermId,
    entry: u16,
    is_capitalised: bool,
    is_content: bool,
    is_digits: bool,
    follows_space: bool,
    is_joined: bool,
    signature: u8,
}

impl Word {
    #[inline(never)]
    fn is_spelled(&self, text: &str, words: &[&str]) -> bool {
        let own = &text.as_bytes()[self.start as usize..self.end as usize];
        words.iter().any(|word| own.eq_ignore_ascii_case(word.as_bytes()))
    }
}

/// Tells most words apart whatever their case, so that few are compared letter by letter.
#[inline(always)]
fn signature(word: &[u8]) -> u8 {
    let letter = |letter: Option<&u8>| letter.map_or(0, |letter| letter | 0x20);
    (word.len() as u8).wrapping_mul(59) ^ letter(word.first()).wrapping_mul(13) ^ letter(word.last())
}

/// The words of all sentences, end to end.
pub(crate) struct Lines {
    lexicon: Cow<'static, Lexicon>,
    words: Vec<Word>,
    starts: Vec<u32>,
    /// By sentence, the bytes of its dateline or label.
    lead_ins: Vec<u8>,
}

impl Lines {
    fn new(cluster: &Cluster) -> Self {
        let (lexicon, is_content) = (Lexicon::of(cluster.language()), cluster.content_terms());
        let (mut words, mut starts, mut lead_ins) = (Vec::with_capacity(cluster.word_count()), vec![0], Vec::new());
        for article in cluster.articles() {
            let first = cluster.candidates_of(article).first().copied().unwrap_or(0);
            for sentence in article.sentences.clone() {
                let text = cluster.text(sentence);
                let is_label = |word: &str| lexicon.class(word).any(Class::LABEL);
                let lead_in = u8::try_from(lead_in::length(text, sentence == first, is_label)).unwrap_or(0);
                let (mut terms, mut last_end) = (cluster.terms(sentence).iter(), None);
                for_each_word(text, cluster.language(), |Range { start, end }| {
                    let Some(&term) = terms.next().filter(|_| start >= usize::from(lead_in)) else { return };
                    let (word, onwards) = (&text.as_bytes()[start..end], &text[start..]);
                    let [follows_space, is_joined] =
                        last_end.replace(end).map_or([false; 2], |last| joint(text, last..start));
                    words.push(Word {
                        start: start as u32,
                        end: end as u32,
                        entry: lexicon.place(onwards, word.len()),
                        is_capitalised: word[0].is_ascii_uppercase()
                            | (!word[0].is_ascii() && onwards.starts_with(char::is_uppercase)),
                        is_content: is_content[term as usize],
                        is_digits: word[0].is_ascii_digit(),
                        signature: signature(word),
                        term,
                        follows_space,
                        is_joined,
                    });
                });
                starts.push(words.len() as u32);
                lead_ins.push(lead_in);
            }
        }
        Self { lexicon, words, starts, lead_ins }
    }

    pub fn get<'a>(&'a self, cluster: &'a Cluster, sentence: usize) -> Line<'a> {
        Line {
            text: cluster.text(sentence),
            start: self.lead_ins[sentence].into(),
            words: &self.words[self.starts[sentence] as usize..self.starts[sentence + 1] as usize],
            entries: &self.lexicon.entries,
        }
    }
}

/// Whether a gap between words is only white space, and whether it is that or a hyphen.
#[inline]
fn joint(text: &str, gap: Range<usize>) -> [bool; 2] {
    if let Some(b" " | b"\n") = text.as_bytes().get(gap.clone()) {
        return [true; 2];
    }
    // Character n-grams overlap.
    let marks = text.get(gap).unwrap_or("").trim_end();
    [marks.is_empty(), matches!(marks, "" | "-")]
}

impl Cluster {
    fn lines(&self) -> &Lines {
        self.facts.lines.get_or_init(|| Lines::new(self))
    }

    pub(crate) fn line(&self, sentence: usize) -> Line<'_> {
        self.lines().get(self, sentence)
    }

    /// The lists that have a word.
    pub(crate) fn class_of(&self, word: &str) -> Class {
        self.lines().lexicon.class(word)
    }
}

/// One sentence without its dateline or label. Any word number may be asked about: past either end there is an empty
/// word, and [`before`] steps there safely.
#[derive(Clone, Copy)]
pub(crate) struct Line<'a> {
    /// The whole sentence, which all offsets point into.
    pub text: &'a str,
    /// Where the sentence proper starts.
    pub start: usize,
    words: &'a [Word],
    entries: &'a [Entry],
}

/// The number of the word `steps` before another.
pub(crate) fn before(at: usize, steps: usize) -> usize {
    at.checked_sub(steps).unwrap_or(usize::MAX / 2)
}

impl<'a> Line<'a> {
    pub fn len(self) -> usize {
        self.words.len()
    }

    pub fn bytes(self, at: usize) -> Range<usize> {
        self.words.get(at).map_or(self.text.len()..self.text.len(), |word| word.start as usize..word.end as usize)
    }

    pub fn word(self, at: usize) -> &'a str {
        &self.text[self.bytes(at)]
    }

    /// The text from the first of some words to the last.
    pub fn span(self, words: Range<usize>) -> &'a str {
        self.text.get(self.bytes(words.start).start..self.bytes(before(words.end, 1)).end).unwrap_or("")
    }

    /// What stands between a word and the one before it.
    pub fn gap(self, at: usize) -> &'a str {
        let start = if at == 0 { self.start } else { self.bytes(at - 1).end };
        // Character n-grams overlap.
        self.text.get(start..self.bytes(at).start).unwrap_or("")
    }

    /// Whether only white space comes between a word and the one before it.
    pub fn follows_space(self, at: usize) -> bool {
        self.words.get(at).is_some_and(|word| word.follows_space)
    }

    /// The same, or a hyphen.
    pub fn is_joined(self, at: usize) -> bool {
        self.words.get(at).is_some_and(|word| word.is_joined)
    }

    /// Whether the word is one of these, in any case. Inlined, their signatures are constants.
    #[inline(always)]
    pub fn is(self, at: usize, words: &[&str]) -> bool {
        self.words.get(at).is_some_and(|own| {
            let may_be =
                words.iter().fold(false, |may_be, word| may_be | (signature(word.as_bytes()) == own.signature));
            may_be && own.is_spelled(self.text, words)
        })
    }

    pub fn term(self, at: usize) -> TermId {
        self.words[at].term
    }

    pub fn entry(self, at: usize) -> &'a Entry {
        &self.entries[self.words.get(at).map_or(0, |word| usize::from(word.entry))]
    }

    pub fn has(self, at: usize, class: Class) -> bool {
        self.entry(at).class.any(class)
    }

    pub fn is_capitalised(self, at: usize) -> bool {
        self.words.get(at).is_some_and(|word| word.is_capitalised)
    }

    pub fn is_content(self, at: usize) -> bool {
        self.words.get(at).is_some_and(|word| word.is_content)
    }

    pub fn is_digits(self, at: usize) -> bool {
        self.words.get(at).is_some_and(|word| word.is_digits)
    }

    /// A capitalised word that is more than a day, a month or the start of the sentence.
    pub fn is_name(self, at: usize) -> bool {
        at > 0 && self.is_capitalised(at) && self.is_content(at) && !self.has(at, Class::MONTH | Class::WEEKDAY)
    }

    pub fn is_year(self, at: usize) -> bool {
        let is_in_range =
            |word: &str| word.len() == 4 && word.parse().is_ok_and(|year: u32| (1700..2100).contains(&year));
        self.is_digits(at) && is_in_range(self.word(at))
    }
}

impl Line<'_> {
    /// How many days from the article's own the word is, if it ends a phrase such as "yesterday" or "last night".
    #[inline]
    pub fn relative_day(self, at: usize) -> Option<i32> {
        (self.has(at, Class::RELATIVE) && (at == 0 || !self.is_capitalised(at))).then(|| self.days_from_own(at))?
    }

    fn days_from_own(self, at: usize) -> Option<i32> {
        let (last, word) = (before(at, 1), self.word(at));
        let is_shifted = self.is(last, &["before", "after", "from", "ago", "of"]);
        let word = word.strip_suffix("'s").or(word.strip_suffix("’s")).unwrap_or(word);
        let is = |phrase: &str| word.eq_ignore_ascii_case(phrase);
        match () {
            _ if is_shifted => None,
            _ if is("yesterday") => Some(-1),
            _ if is("night")
                && self.is(last, &["last"])
                && !self.is(before(at, 2), &["the", "his", "her", "their", "its"]) =>
            {
                Some(-1)
            }
            _ if is("tomorrow") && word.len() == self.word(at).len() => Some(1),
            _ if is("tonight") || (self.is(at, &["morning", "afternoon", "evening"]) && self.is(last, &["this"])) => {
                Some(0)
            }
            _ if self.is(at, &["today"]) && self.tells_of_one_day(at) => Some(0),
            _ => None,
        }
    }

    /// "Today" can also mean "nowadays". It names a day where something near it happened or will.
    fn tells_of_one_day(self, today: usize) -> bool {
        let is_lasting = |at: usize| self.is(at, &["is", "are", "than", "as", "still", "even", "remains", "remain"]);
        let is_event = |at: usize| {
            self.word(at).ends_with("ed")
                || self.has(at, Class::REPORTING)
                || self.is(at, &["will", "was", "were", "early", "earlier", "later"])
                || self.has(at, Class::PAST_TENSE)
        };
        !(today.saturating_sub(3)..today).any(is_lasting) && (today.saturating_sub(20)..today + 3).any(is_event)
    }
}

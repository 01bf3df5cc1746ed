//! The word lists of data/facts. Only English has them; other languages lend a few from data/languages.

use std::borrow::Cow;
use std::sync::LazyLock;

use crate::text::{Language, WordMap, class_set};

const ENGLISH_LISTS: &str = include_str!("../../../data/facts/en.txt");
const LONGEST_WORD: usize = 24;

/// A set of lists.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Class(u32);

impl Class {
    /// An office or a trade: "mayor", "spokeswoman".
    pub const TITLE: Self = Self(1);
    /// "Mr", which introduces nobody.
    pub const HONORIFIC: Self = Self(1 << 1);
    /// Belongs to the title after it: "former".
    pub const QUALIFIER: Self = Self(1 << 2);
    /// "van", "bin".
    pub const PARTICLE: Self = Self(1 << 3);
    /// "Jr".
    pub const SUFFIX: Self = Self(1 << 4);
    /// Shows that a name is no person's: "Lake", "University".
    pub const IMPERSONAL: Self = Self(1 << 5);
    pub const MONTH: Self = Self(1 << 6);
    pub const WEEKDAY: Self = Self(1 << 7);
    /// A first word that can be cut without changing what the sentence says: "But".
    pub const LINKING: Self = Self(1 << 8);
    /// Heads a paragraph, before a colon: "Update".
    pub const LABEL: Self = Self(1 << 9);
    /// Points at something said before, wherever it stands: "also", "such".
    pub const POINTING: Self = Self(1 << 10);
    /// A stretch of time: "week".
    pub const TIME: Self = Self(1 << 11);
    /// The writer or the reader: "our", "you".
    pub const ADDRESS: Self = Self(1 << 12);
    /// A noun that means little after "the" until it has been introduced: "the money".
    pub const VAGUE: Self = Self(1 << 13);
    pub const CURRENCY: Self = Self(1 << 14);
    /// A noun by which people are counted.
    pub const PEOPLE: Self = Self(1 << 15);
    /// "about".
    pub const ROUGHLY: Self = Self(1 << 16);
    /// Shows that a figure is about another time: "ago".
    pub const PAST: Self = Self(1 << 17);
    /// "said".
    pub const REPORTING: Self = Self(1 << 18);
    /// A verb in the past that does not end in "ed".
    pub const PAST_TENSE: Self = Self(1 << 19);
    /// An acronym that is better known than its name.
    pub const FAMILIAR: Self = Self(1 << 20);
    /// A noun that needs no introduction: "the world".
    pub const UNIQUE: Self = Self(1 << 21);
    /// Starts a sentence with its setting rather than its news: "While".
    pub const SCENIC: Self = Self(1 << 22);
    /// Ends a phrase that may name a day by the article's own: "yesterday", "night".
    pub const RELATIVE: Self = Self(1 << 23);
    /// Stands for someone who must have been named: "she", "his".
    pub const PERSON: Self = Self(1 << 24);
    /// At the start of a sentence, points at something said before: "it", "these".
    pub const PRONOUN: Self = Self(1 << 25);
    /// Carries on from something said before: "but", "also".
    pub const CONNECTIVE: Self = Self(1 << 26);
}

class_set!(Class);

/// Each list's class, and whether its words also stand for their plurals.
const LISTS: [(&str, Class, bool); 23] = [
    ("title", Class::TITLE, false),
    ("honorific", Class::HONORIFIC, false),
    ("qualifier", Class::QUALIFIER, false),
    ("particle", Class::PARTICLE, false),
    ("suffix", Class::SUFFIX, false),
    ("place-word", Class::IMPERSONAL, false),
    ("institution", Class::IMPERSONAL, false),
    ("month", Class::MONTH, false),
    ("linking", Class::LINKING, false),
    ("label", Class::LABEL, false),
    ("pointing", Class::POINTING, false),
    ("time", Class::TIME, true),
    ("address", Class::ADDRESS, false),
    ("vague", Class::VAGUE, true),
    ("currency", Class::CURRENCY, true),
    ("people", Class::PEOPLE, true),
    ("roughly", Class::ROUGHLY, false),
    ("familiar", Class::FAMILIAR, false),
    ("unique", Class::UNIQUE, false),
    ("scenic", Class::SCENIC, false),
    ("relative", Class::RELATIVE, false),
    ("past", Class::PAST, false),
    ("past-tense", Class::PAST_TENSE, false),
];

/// What the lists say of one word.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Entry {
    pub class: Class,
    /// A bit for the kind of thing that it names, such as ships.
    pub kind: u32,
    /// A bit for each kind of thing that it brings up: "court" brings up rulings.
    pub evokes: u32,
    /// The first word of its synonyms.
    pub synonym: Option<&'static str>,
    /// What a figure near it counts, such as "dead".
    pub role: Option<&'static str>,
    /// Its list, such as "number", "scale" or "length", and its value there.
    pub amount: Option<(&'static str, f64)>,
}

#[derive(Clone)]
pub(super) struct Lexicon {
    places: WordMap<u16>,
    /// The first is that of every unlisted word.
    pub entries: Vec<Entry>,
}

impl Lexicon {
    pub fn of(language: Language) -> Cow<'static, Self> {
        static ENGLISH: LazyLock<Lexicon> = LazyLock::new(|| Lexicon::new(Language::ENGLISH, ENGLISH_LISTS));
        if language == Language::ENGLISH { Cow::Borrowed(&ENGLISH) } else { Cow::Owned(Self::new(language, "")) }
    }

    fn new(language: Language, lists: &'static str) -> Self {
        let mut lexicon = Self { places: WordMap::with_capacity(lists.len() / 2), entries: vec![Entry::default()] };
        let borrowed = [
            ("reporting", Class::REPORTING),
            ("may-report", Class::REPORTING),
            ("weekdays", Class::WEEKDAY),
            ("months", Class::MONTH),
            ("persons", Class::PERSON),
            ("pronouns", Class::PRONOUN),
            ("connectives", Class::CONNECTIVE),
        ];
        for (list, class) in borrowed {
            language.list(list).for_each(|word| lexicon.edit(word, false, |entry| entry.class = entry.class | class));
        }
        let mut kinds = (0..u32::BITS).map(|bit| 1 << bit);
        for (list, words) in lists.lines().filter_map(|line| line.split_once(": ")) {
            if list == "kind" {
                lexicon.add_kind(words, kinds.next().unwrap_or(0));
            } else {
                words.split(' ').for_each(|word| lexicon.add(list, words, word));
            }
        }
        lexicon
    }

    /// The line has the nouns of one kind and then, after a slash, other words that bring it up.
    fn add_kind(&mut self, line: &str, kind: u32) {
        let (nouns, others) = line.split_once(" / ").unwrap_or((line, ""));
        for noun in nouns.split(' ') {
            self.edit(noun, true, |entry| (entry.kind, entry.evokes) = (kind, entry.evokes | kind));
        }
        others.split_whitespace().for_each(|word| self.edit(word, false, |entry| entry.evokes |= kind));
    }

    fn add(&mut self, list: &'static str, line: &'static str, word: &str) {
        if let Some(&(_, class, is_noun)) = LISTS.iter().find(|(name, ..)| *name == list) {
            self.edit(word, is_noun, |entry| entry.class = entry.class | class);
        } else if let Some(role) = list.strip_prefix("role ") {
            self.edit(word, false, |entry| entry.role = Some(role));
        } else if let Some((word, value)) = word.split_once('=') {
            let is_unit = !matches!(list, "number" | "scale" | "fraction");
            self.edit(word, is_unit, |entry| entry.amount = value.parse().ok().map(|value| (list, value)));
        } else {
            debug_assert_eq!(list, "synonyms");
            self.edit(word, false, |entry| entry.synonym = line.split(' ').next());
        }
    }

    fn edit(&mut self, word: &str, with_plural: bool, change: impl Fn(&mut Entry)) {
        for form in [word.to_owned()].into_iter().chain(with_plural.then(|| format!("{word}s"))) {
            let place = self.places.get(&form).unwrap_or(self.entries.len() as u16);
            self.places.insert(&form, place);
            self.entries.resize(self.entries.len().max(usize::from(place) + 1), Entry::default());
            change(&mut self.entries[usize::from(place)]);
        }
    }

    /// The place of the entry of the word `text[..length]`, whatever its case.
    #[inline(always)]
    pub fn place(&self, text: &str, length: usize) -> u16 {
        self.places.get_if_plain(text, length).unwrap_or_else(|| self.unusual_place(&text[..length])).unwrap_or(0)
    }

    #[inline(never)]
    fn unusual_place(&self, word: &str) -> Option<u16> {
        let word = Some(word).filter(|word| word.len() <= LONGEST_WORD)?;
        let lower = word.to_lowercase().replace('’', "'");
        self.places.get(&lower).or_else(|| self.places.get(lower.strip_suffix("'s")?))
    }

    pub fn class(&self, word: &str) -> Class {
        self.entries[usize::from(self.place(word, word.len()))].class
    }
}

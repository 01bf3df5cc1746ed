//! The word lists that sentence rules consult, behind one look-up.

use super::Profile;
use crate::text::characters::{is_invisible, is_mark};
use crate::text::class_set;
use crate::text::terms::spelling;
use crate::text::word_map::WordMap;

/// A set of lists.
#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub struct Class(u16);

impl Class {
    pub const STOP: Self = Self(1);
    /// Shows, by a capital, that a sentence has begun; so do stop words.
    pub const OPENER: Self = Self(1 << 1);
    /// Cannot end a line unless it was wrapped: "the", "of".
    pub const LINK: Self = Self(1 << 2);
    /// An abbreviation that never ends a sentence: "Mr."
    pub const TITLE: Self = Self(1 << 3);
    /// One that may: "Inc."
    pub const ABBREVIATION: Self = Self(1 << 4);
    /// One that does if a capital follows: "etc."
    pub const ENDING: Self = Self(1 << 5);
    /// One that is a plain word unless a number follows: "No."
    pub const NUMBERED: Self = Self(1 << 6);
    pub const CALENDAR: Self = Self(1 << 7);
    /// Found in the line that dates an article: "updated", "ago".
    pub const DATING: Self = Self(1 << 8);
    pub const SPEECH: Self = Self(1 << 9);
    /// Speaks to the reader: "you", "our".
    pub const ADDRESS: Self = Self(1 << 10);
    /// Comes before an author's name.
    pub const BY: Self = Self(1 << 11);
    /// A name that ends in an exclamation mark.
    pub const EXCLAIMED: Self = Self(1 << 12);
    /// Found in a picture's credit.
    pub const CREDIT: Self = Self(1 << 13);
    /// Comes before the title of a work: "novel", "called".
    pub const TITLING: Self = Self(1 << 14);
    /// Comes before a letter that is not an initial: "Plan B".
    pub const LETTERED: Self = Self(1 << 15);
}

class_set!(Class);

pub(super) const LISTS: [(&str, Class); 18] = [
    ("stop", Class::STOP),
    ("openers", Class::OPENER),
    ("links", Class::LINK),
    ("titles", Class::TITLE),
    ("abbreviations", Class::ABBREVIATION),
    ("endings", Class::ENDING),
    ("before-numbers", Class::NUMBERED),
    ("months", Class::CALENDAR),
    ("weekdays", Class::CALENDAR),
    ("dating", Class::DATING),
    ("reporting", Class::SPEECH),
    ("speech", Class::SPEECH),
    ("address", Class::ADDRESS),
    ("by", Class::BY),
    ("exclaimed", Class::EXCLAIMED),
    ("credits", Class::CREDIT),
    ("before-titles", Class::TITLING),
    ("before-letters", Class::LETTERED),
];

pub(super) struct WordClasses(WordMap<Class>);

impl WordClasses {
    /// An entry also stands for its capitalised forms, but "Ill" does not stand for "ill".
    pub fn new(profile: &Profile) -> Self {
        let mut classes = WordMap::<Class>::with_capacity(0);
        for (list, class) in LISTS {
            for word in profile.words(list) {
                let mut letters = word.chars();
                let capitalised: String =
                    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect();
                for form in [word, &capitalised, &word.to_uppercase()] {
                    classes.insert(form, classes.get(form).unwrap_or_default() | class);
                }
            }
        }
        Self(classes)
    }

    pub fn of(&self, word: &str) -> Class {
        let tidied = || {
            let mut tidy = String::new();
            spelling::tidy(word, &[], &mut tidy);
            self.0.get(&tidy)
        };
        let is_untidy = || !word.is_ascii() && word.contains(|c| is_mark(c) || is_invisible(c) || c >= 'ﬀ');
        self.0.get(word).or_else(|| is_untidy().then(tidied)?).unwrap_or_default()
    }
}

//! Chooses how ROUGE stems a language.

use super::{porter, tokens};
use crate::text::{Language, Vocabulary};

/// ROUGE-1.5.5's stemmer for English, and the summarizer's own for any other language.
pub(super) struct Stemmer {
    other_language: Option<Vocabulary>,
}

impl Stemmer {
    pub fn new(language: Language) -> Self {
        Self { other_language: (language != Language::ENGLISH).then(|| Vocabulary::new(language, None)) }
    }

    pub fn stem(&mut self, word: &str) -> String {
        let mut word = tokens::fold(word);
        match &mut self.other_language {
            None if word.is_ascii() => porter::stem(&mut word),
            None => {}
            Some(vocabulary) => {
                let mut terms = Vec::new();
                vocabulary.add(&word, &mut terms);
                if let [term] = terms[..] {
                    vocabulary.stem(term).clone_into(&mut word);
                }
            }
        }
        word
    }
}

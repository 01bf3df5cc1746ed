//! Stage 2: text becomes sentences and terms.
//!
//! ```
//! use mead::text::{Language, Role, Vocabulary, segment};
//!
//! let text = "Floods close the coast road\n\nThe road flooded on Monday. Dr. Vale expects more floods.";
//! let segments = segment(text, Language::ENGLISH);
//! assert_eq!(segments.iter().map(|s| s.role).collect::<Vec<_>>(), [Role::Headline, Role::Body, Role::Body]);
//!
//! let mut vocabulary = Vocabulary::new(Language::ENGLISH, None);
//! let mut terms = Vec::new();
//! vocabulary.add(&text[segments[2].range.clone()], &mut terms);
//! assert_eq!(vocabulary.stem(terms[4]), "flood");
//! assert_eq!(vocabulary.readable(terms[4]), "floods");
//! ```

mod idf_table;
mod language;
mod lexicon;
mod profile;
mod roles;
mod sentences;
mod spelling;
mod vocabulary;
mod white_space;
mod word_map;
mod words;

pub use idf_table::IdfTable;
pub use language::Language;
pub use roles::{Role, Segment, segment};
pub use sentences::split_sentences;
pub use vocabulary::{IdfSource, TermId, Vocabulary};
pub use white_space::{count_words, fold_white_space};
pub use words::word_ranges;

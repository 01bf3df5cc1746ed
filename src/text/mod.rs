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

mod characters;
mod languages;
mod roles;
mod scan;
mod sentences;
mod terms;
mod white_space;
mod word_map;

pub use languages::Language;
pub use roles::{Role, Segment, segment};
pub use sentences::split_sentences;
pub use terms::{IdfSource, IdfTable, TermId, Vocabulary, word_ranges};
pub use white_space::{count_words, fold_white_space};

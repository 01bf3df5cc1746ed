//! Text becomes sentences and terms.
//!
//! ```
//! use mead::text::{Language, Role, segment};
//!
//! let text = "Floods close the coast road\n\nThe road flooded on Monday. Dr. Vale expects more floods.";
//! let segments = segment(text, Language::ENGLISH);
//! assert_eq!(segments.iter().map(|s| s.role).collect::<Vec<_>>(), [Role::Headline, Role::Body, Role::Body]);
//! ```

mod characters;
mod class_set;
mod languages;
mod roles;
mod scan;
mod sentences;
mod terms;
mod white_space;
mod word_map;

pub(crate) use class_set::class_set;
pub use languages::Language;
pub(crate) use languages::{Guess, is_unlike_english};
pub use roles::{Role, Segment, segment};
pub(crate) use scan::marks_and_non_ascii;
pub use sentences::split_sentences;
pub(crate) use terms::for_each_word;
pub use terms::{IdfSource, IdfTable};
#[doc(hidden)]
pub use terms::{TermId, Vocabulary, word_ranges};
pub(crate) use white_space::first_words;
pub use white_space::{count_words, fold_white_space};
pub(crate) use word_map::WordMap;

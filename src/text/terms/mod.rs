//! Words become numbered terms, each with an IDF.

mod idf_table;
pub(super) mod spelling;
mod unspaced;
mod vocabulary;
mod words;

pub use idf_table::IdfTable;
pub use vocabulary::{IdfSource, TermId, Vocabulary};
pub(crate) use words::for_each_word;
pub use words::word_ranges;

//! Tells an article's own sentences from what surrounds them on a page.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Language, split_sentences};

/// What a sentence does on the page. Only the body is summarized.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Role {
    /// A sentence of the article.
    Body,
    /// A headline or subhead.
    Headline,
    /// The author, the agency or the date of publication.
    Byline,
    /// A picture's caption or credit.
    Caption,
    /// Menus, advertisements, share, cookie and subscription lines, links to other stories.
    Junk,
}

/// A sentence and its role.
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Segment {
    /// The sentence's trimmed bytes in the text.
    pub range: Range<usize>,
    /// What it does on the page.
    pub role: Role,
}

/// The sentences of [`split_sentences`], each with its role.
pub fn segment(text: &str, language: Language) -> Vec<Segment> {
    let to_segment = |range: Range<usize>| {
        let is_headline = range.len() < 100
            && range.end < text.trim_end().len()
            && text[range.clone()].ends_with(char::is_alphanumeric);
        Segment { range, role: if is_headline { Role::Headline } else { Role::Body } }
    };
    split_sentences(text, language).into_iter().map(to_segment).collect()
}

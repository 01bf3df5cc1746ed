//! Tells an article's own sentences from what surrounds them on a page.
//!
//! First each block is judged by its wording, and cut where furniture is glued to the story. Then the lines that
//! lack a full stop are judged by their place.

mod archive;
mod captions;
mod layout;
mod seams;
mod shapes;
mod wording;

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::Language;
use super::sentences::{Rules, blocks, split_block};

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

/// A paragraph, or a line that stands alone.
struct Block<'a> {
    text: &'a str,
    /// Its places in the list of segments; never empty.
    segments: Range<usize>,
    /// It announces links to other stories.
    heads_links: bool,
}

/// The sentences of [`split_sentences`](super::split_sentences), each with its role.
///
/// ```
/// use mead::text::{Language, Role, segment};
/// let page = "Dam fails\nBy Ann Vale\nThe dam failed on Monday.\nAdvertisement\nNobody was hurt.";
/// let roles: Vec<_> = segment(page, Language::ENGLISH).iter().map(|segment| segment.role).collect();
/// assert_eq!(roles, [Role::Headline, Role::Byline, Role::Body, Role::Junk, Role::Body]);
/// ```
pub fn segment(text: &str, language: Language) -> Vec<Segment> {
    let rules = Rules::of(language);
    let mut segments = Vec::with_capacity(text.len() / 100);
    let judge = |range: Range<usize>, segments: &mut Vec<Segment>| {
        let first = segments.len();
        split_block(text, range.clone(), rules, |range| segments.push(Segment { range, role: Role::Body }));
        let found = wording::judge(text, &mut segments[first..], rules.profile);
        let block = Block { text: &text[range], segments: first..segments.len(), heads_links: found.heads_links };
        (block, found.may_have_seam)
    };
    let ranges = blocks(text, rules);
    let mut blocks = Vec::with_capacity(ranges.len());
    for range in ranges {
        let (block, may_have_seam) = judge(range, &mut segments);
        if may_have_seam && let Some(parts) = seams::parts(text, &segments[block.segments.clone()], rules.profile) {
            segments.truncate(block.segments.start);
            blocks.extend(parts.into_iter().map(|part| judge(part, &mut segments).0));
        } else {
            blocks.push(block);
        }
    }
    archive::judge(&blocks, &mut segments);
    layout::judge(&blocks, &mut segments, rules.profile);
    segments
}

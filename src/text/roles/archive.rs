//! A web archive puts a note on its crawl above a page that it kept, and the note is copied with the story.

use super::{Block, Role, Segment, shapes};
use crate::text::characters::head;

/// No block of the note is longer, in bytes.
const LONGEST_BLOCK: usize = 700;
/// The note's first block speaks of the crawl, in its first bytes,
const OPENING_BYTES: usize = 120;
const SUBJECTS: [&str; 3] = ["rawl", "The seed for", "web collections"];
/// and one of its blocks has one of these too.
const JARGON: [&str; 8] =
    ["Wayback", "archived page", "broken link", "seedlist", "seed list", "crawl data", "Archive-IT", "link graph"];
/// The note begins within this many blocks of the top, and has at most so many, of which few in a row lack all those words.
const TOP_BLOCKS: usize = 8;
const MOST_BLOCKS: usize = 20;
const LONGEST_PAUSE: usize = 4;

pub(super) fn judge(blocks: &[Block], segments: &mut [Segment]) {
    let has = |text: &str, list: &[&str]| list.iter().any(|words| text.contains(words));
    let opens_note = |block: &Block| {
        shapes::has_near(head(block.text, OPENING_BYTES), *b"ww", |before, from| {
            (before.ends_with(b"ra") && from.starts_with(b"wl")) || from.starts_with(b"web collections")
        }) || block.text.starts_with("The seed for")
    };
    let Some(first) = blocks.iter().take(TOP_BLOCKS).position(opens_note) else { return };
    let (mut last, mut has_jargon) = (first, false);
    for (at, Block { text, .. }) in blocks.iter().enumerate().skip(first).take(MOST_BLOCKS) {
        let is_on_subject = has(text, &SUBJECTS) || has(text, &JARGON);
        // A story about an archive reports what somebody said or did.
        let is_story =
            text.len() > LONGEST_BLOCK || text.contains(" said") || (!is_on_subject && shapes::is_past(text));
        if (is_story && !text.contains("URLs")) || at > last + LONGEST_PAUSE {
            break;
        }
        has_jargon |= has(text, &JARGON);
        last = if is_on_subject { at } else { last };
    }
    if has_jargon {
        segments[blocks[first].segments.start..blocks[last].segments.end]
            .iter_mut()
            .for_each(|segment| segment.role = Role::Junk);
    }
}

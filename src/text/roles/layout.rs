//! The roles of lines that have no full stop: by its place, such a line is a headline, a menu entry or body text.

use super::{Block, Role, Segment, captions, shapes};
use crate::text::characters::{
    gram_length, is_all_capitals, is_blank, is_capitalised, is_dash, is_quote, is_thai_or_lao, is_word_part,
    letter_runs,
};
use crate::text::languages::{Class, Profile};
use crate::text::sentences::{is_terminated, list_marker};

const LONGEST_HEADLINE_WORDS: usize = 22;
const LONGEST_HEADLINE_BYTES: usize = 400;
/// For a headline that has a sentence's punctuation.
const LONGEST_PUNCTUATED_WORDS: usize = 14;
const LONGEST_MENU_ENTRY_WORDS: usize = 3;
const SHORTEST_QUOTATION_WORDS: usize = 10;
const SHORTEST_LEAD_WORDS: usize = 9;
/// For a row of a list, without a figure and with one.
const LONGEST_ROW_WORDS: [usize; 2] = [7, 12];
const LONGEST_STANDFIRST_BYTES: usize = 250;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// Its wording has set it aside.
    Aside,
    /// Finished sentences, or too much for a headline.
    Prose,
    /// A short line with no full stop.
    Bare { words: usize, is_row: bool },
}

/// What lies above a block.
#[derive(Default)]
struct Above {
    any_prose: bool,
    /// The next three describe the nearest block that is not bare.
    prose: bool,
    lead_in: bool,
    links: bool,
}

impl Above {
    fn pass(&mut self, block: &Block, kind: Kind) {
        let ends_in_colon = block.text.ends_with([':', '：']);
        if let Kind::Bare { .. } = kind {
            self.lead_in |= ends_in_colon && self.any_prose;
        } else {
            let prose = kind == Kind::Prose;
            *self = Self {
                any_prose: self.any_prose || prose,
                prose,
                lead_in: prose && ends_in_colon,
                links: block.heads_links,
            };
        }
    }
}

/// Counts two characters of Chinese, or five of Thai, as a word.
fn word_count(line: &str) -> usize {
    let tenths = |token: &str| {
        token.chars().filter_map(gram_length).map(|length| if length == 2 { 5 } else { 2 }).sum::<usize>().max(10)
    };
    line.split(is_blank).filter(|token| token.contains(is_word_part)).map(tenths).sum::<usize>() / 10
}

fn is_title_case(line: &str, profile: &Profile) -> bool {
    let is_content = |word: &&str| word.starts_with(char::is_alphabetic) && !profile.class(word).any(Class::STOP);
    let mut content = letter_runs(line).filter(is_content);
    content.clone().all(is_capitalised) && content.nth(2).is_some() && !is_all_capitals(line)
}

fn kind(block: &Block, segments: &[Segment], above: &Above, profile: &Profile) -> Kind {
    let line = block.text;
    if segments[block.segments.clone()].iter().all(|segment| segment.role != Role::Body) {
        return Kind::Aside;
    }
    let is_finished = is_terminated(line);
    let headline_may_end_so = line.ends_with(['?', '!', '？']) || line.ends_with("U.S.");
    if line.len() > LONGEST_HEADLINE_BYTES || (is_finished && !headline_may_end_so) {
        return Kind::Prose;
    }
    let words = word_count(line);
    let is_one_sentence = block.segments.len() == 1;
    let expects_headline = !above.any_prose || above.links;
    let has_headline_form = match (is_finished, is_one_sentence) {
        (false, true) => words <= LONGEST_HEADLINE_WORDS,
        (true, false) => false,
        _ => words <= LONGEST_PUNCTUATED_WORDS && (expects_headline || is_title_case(line, profile)),
    };
    let leads_on = line.ends_with([':', '：', ',', ';']) || line.ends_with(is_dash);
    // Thai has no full stop to lack.
    let is_thai_prose = !expects_headline && line.contains(is_thai_or_lao);
    let is_quotation = line.starts_with(is_quote) && line.ends_with(is_quote) && words >= SHORTEST_QUOTATION_WORDS;
    let is_prose =
        !has_headline_form || is_quotation || ((leads_on || is_thai_prose) && words > LONGEST_MENU_ENTRY_WORDS);
    if is_prose { Kind::Prose } else { Kind::Bare { words, is_row: is_row(line, words) } }
}

/// A bare line and its surroundings.
struct BareLine<'a> {
    text: &'a str,
    words: usize,
    above: &'a Above,
    has_prose_below: bool,
    /// The words of the bare lines next to it.
    neighbours: [Option<usize>; 2],
    /// It and a line next to it are rows of a list.
    is_among_rows: bool,
}

impl BareLine<'_> {
    fn role(&self, profile: &Profile) -> Role {
        let Self { text, words, above, has_prose_below, neighbours, is_among_rows } = *self;
        let is_short = |words: usize| words <= LONGEST_MENU_ENTRY_WORDS;
        // An arrow points to another page.
        let is_item = is_among_rows || list_marker(text).is_some_and(|marker| !matches!(marker, "►" | "▶"));
        let is_in_list = is_item || neighbours != [None; 2];
        let is_in_menu = is_short(words) && neighbours.into_iter().flatten().any(is_short);
        let is_announced = above.lead_in && (is_in_list || !is_short(words));
        let says_something = !is_short(words) || (words == LONGEST_MENU_ENTRY_WORDS && above.any_prose);
        // The last paragraph may just have lost its full stop.
        let ends_article = || above.prose && !is_in_list && says_something && !is_title_case(text, profile);
        if above.links {
            Role::Junk
        } else if text.starts_with('#') && text.trim_start_matches('#').starts_with(' ') {
            Role::Headline
        } else if is_announced || (is_item && says_something) {
            Role::Body
        } else if is_in_menu {
            Role::Junk
        } else if has_prose_below {
            Role::Headline
        } else if !above.any_prose || ends_article() {
            Role::Body
        } else {
            Role::Junk
        }
    }
}

pub(super) fn judge(blocks: &[Block], segments: &mut [Segment], profile: &Profile) {
    let mut above = Above::default();
    let classify = |block| {
        let kind = kind(block, segments, &above, profile);
        above.pass(block, kind);
        kind
    };
    let kinds: Vec<Kind> = blocks.iter().map(classify).collect();
    let last_prose = kinds.iter().rposition(|&kind| kind == Kind::Prose);
    let bare_words = |index: Option<usize>| match kinds.get(index?) {
        Some(&Kind::Bare { words, .. }) => Some(words),
        _ => None,
    };
    let is_row_at = |index: usize| matches!(kinds.get(index), Some(Kind::Bare { is_row: true, .. }));
    let standfirst = standfirst(blocks, &kinds, segments, profile);
    let mut above = Above::default();
    for (index, (block, &kind)) in blocks.iter().zip(&kinds).enumerate() {
        let below = blocks.get(index + 1);
        let is_caption = kind == Kind::Prose && captions::is_caption(block, below, segments, profile);
        let follows_credit = !above.any_prose && index > 0 && segments[block.segments.start - 1].role == Role::Caption;
        let is_above_story = !above.any_prose && !above.links && kinds.get(index + 1) == Some(&Kind::Prose);
        let sentences = &mut segments[block.segments.clone()];
        match kind {
            Kind::Bare { words, .. }
                if is_above_story && below.is_some_and(|below| is_lead(block.text, words, below.text, profile)) => {}
            Kind::Bare { words, is_row } => {
                let line = BareLine {
                    text: block.text,
                    words,
                    above: &above,
                    has_prose_below: last_prose > Some(index),
                    neighbours: [bare_words(index.checked_sub(1)), bare_words(Some(index + 1))],
                    is_among_rows: is_row && (is_row_at(index.wrapping_sub(1)) || is_row_at(index + 1)),
                };
                set_aside(sentences, line.role(profile));
            }
            Kind::Prose if is_caption => set_aside(sentences, Role::Caption),
            Kind::Prose if standfirst == Some(index) => set_aside(sentences, Role::Headline),
            Kind::Prose if follows_credit && is_glued_standfirst(block, sentences, below) => {
                set_aside(sentences, Role::Headline)
            }
            Kind::Prose if has_glued_heading(block, sentences) => set_aside(&mut sentences[..1], Role::Headline),
            _ => {}
        }
        above.pass(block, kind);
    }
}

/// A line above the first paragraph may be the lead, which has lost its full stop. A headline seldom has a dateline,
/// and seldom tells in the past tense when something happened.
fn is_lead(line: &str, words: usize, below: &str, profile: &Profile) -> bool {
    if words < SHORTEST_LEAD_WORDS || is_title_case(line, profile) {
        return false;
    }
    let names_time = letter_runs(line).any(|word| word.ends_with("day") && word != "holiday" && word != "birthday");
    let is_sentence =
        names_time || matches!(letter_runs(line).next(), Some("A" | "An" | "The")) || line.ends_with(" said");
    shapes::has_dateline(line)
        || (profile.code == "en" && shapes::is_narrative(line) && (is_sentence || leans_back(below)))
}

/// Whether a paragraph makes no sense without the one above it.
fn leans_back(text: &str) -> bool {
    matches!(letter_runs(text).next(), Some("He" | "She" | "They" | "His" | "Her" | "Their"))
}

/// "Stage 4: Elden"
fn is_row(line: &str, words: usize) -> bool {
    line.contains(": ") && words <= LONGEST_ROW_WORDS[usize::from(line.contains(char::is_numeric))]
}

/// The block of prose that stands between the headline and the byline or date, and so only announces the story.
fn standfirst(blocks: &[Block], kinds: &[Kind], segments: &[Segment], profile: &Profile) -> Option<usize> {
    let is_prose = |kind: &Kind| *kind == Kind::Prose;
    let first = kinds.iter().position(is_prose)?;
    let second = first + 1 + kinds[first + 1..].iter().position(is_prose)?;
    let is_credit = |block: &Block| {
        let names_author = letter_runs(block.text).next().is_some_and(|word| profile.class(word).any(Class::BY));
        let names_year = letter_runs(block.text).any(|word| word.len() == 4 && word.starts_with("20"));
        segments[block.segments.start].role == Role::Byline
            && (names_author || names_year)
            && !block.text.contains("(@")
    };
    let text = blocks[first].text;
    (blocks[first + 1..second].iter().any(is_credit)
        && !blocks[..first].iter().any(is_credit)
        && kinds[..first].iter().any(|kind| matches!(kind, Kind::Bare { .. }))
        && kinds[second + 1..].iter().any(is_prose)
        && text.len() <= LONGEST_STANDFIRST_BYTES
        && !leans_back(blocks[second].text)
        && !shapes::has_dateline(text))
    .then_some(first)
}

/// A headline and one short sentence in the present or future, which the story's first paragraph follows.
fn is_glued_standfirst(block: &Block, sentences: &[Segment], below: Option<&Block>) -> bool {
    sentences.len() == 2
        && block.text.len() <= LONGEST_STANDFIRST_BYTES
        && has_glued_heading(block, sentences)
        && !shapes::is_narrative(block.text)
        && below.is_some_and(|below| below.text.len() > sentences[1].range.len() && !leans_back(below.text))
}

fn has_glued_heading(block: &Block, sentences: &[Segment]) -> bool {
    let first = &block.text[..sentences[0].range.len()];
    sentences.len() > 1
        && first.ends_with(|c: char| c.is_ascii_alphanumeric())
        && word_count(first) <= LONGEST_HEADLINE_WORDS
}

fn set_aside(sentences: &mut [Segment], role: Role) {
    sentences.iter_mut().filter(|segment| segment.role == Role::Body).for_each(|segment| segment.role = role);
}

//! Joins hard-wrapped lines into blocks: paragraphs, headlines, list items and menu entries.

use std::ops::Range;

use super::Rules;
use super::boundary::Candidate;
use super::full_stop::{dotted_word, is_initial};
use super::lines::{is_terminated, lines, list_marker};
use super::margin::{Margin, NARROWEST_WRAP, PLAIN_WRAP, WIDEST_WRAP, columns};
use super::next_word::NextWord;
use crate::text::characters::{
    head, is_address, is_all_capitals, is_blank, is_capitalised, is_dash, is_small_letter, is_word_part, letter_runs,
    tail,
};
use crate::text::languages::Class;

/// A shorter line before a gap is a heading or a date, whatever follows it.
const SHORTEST_BROKEN_LINE: usize = 40;
/// Fewer capitalised words may be a name and its title.
const SHORTEST_TITLE_WORDS: usize = 5;

/// The trimmed range of each block. No sentence crosses from one to the next.
pub fn blocks(text: &str, rules: Rules) -> Vec<Range<usize>> {
    let lines = lines(text);
    let mut blocks: Vec<Range<usize>> = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let margin = Margin { text, lines: &lines, index };
        match blocks.last_mut() {
            Some(block) if Break::new(margin, &text[block.clone()], rules).is_wrap() => block.end = line.range.end,
            _ => blocks.push(line.range.clone()),
        }
    }
    blocks
}

/// The break between two lines.
struct Break<'a> {
    margin: Margin<'a>,
    above: &'a str,
    below: &'a str,
    /// The block so far, which ends with the line above.
    block: &'a str,
    rules: Rules,
}

fn starts_with_address(line: &str) -> bool {
    head(line, 64).split(is_blank).next().is_some_and(is_address)
}

/// "FERNWICK (Wire) — " or "FERNWICK, Calif. — "
fn starts_with_dateline(line: &str) -> bool {
    let opening = head(line, 48);
    let place = letter_runs(opening).next().unwrap_or("");
    place.len() > 3 && is_all_capitals(place) && [" - ", "--", "—", "–"].iter().any(|dash| opening.contains(dash))
}

impl<'a> Break<'a> {
    fn new(margin: Margin<'a>, block: &'a str, rules: Rules) -> Self {
        Self { margin, above: margin.line(margin.index - 1), below: margin.line(margin.index), block, rules }
    }

    fn is_wrap(&self) -> bool {
        let Self { margin, above, below, .. } = *self;
        if margin.lines[margin.index].follows_gap {
            return self.crosses_gap();
        }
        // Nearly every wrap is settled here.
        let is_plain_line = (PLAIN_WRAP..=WIDEST_WRAP).contains(&above.len()) && !above.ends_with('.');
        if is_plain_line && matches!(below.as_bytes(), [b'a'..=b'z', b'a'..=b'z' | b' ', ..]) {
            return true;
        }
        if self.is_plain_paragraph_end() {
            return false;
        }
        if let Some(marker) = list_marker(below) {
            return self.is_wrapped_marker(marker);
        }
        let is_markdown_heading = |line: &str| line.starts_with("# ") || line.starts_with("##");
        if !above.contains(is_word_part) || is_markdown_heading(above) || is_markdown_heading(below) {
            return false;
        }
        if !below.contains(is_word_part) {
            // A closing quote or an ellipsis, wrapped alone.
            return below.len() <= 8 && below.starts_with(['.', '"', '\'', '”', '’', '»', ')']);
        }
        let next = NextWord::new(below);
        if next.is_small() {
            let is_label = self.is_first_line() && columns(above) < NARROWEST_WRAP && self.has_cue(above);
            return !is_label && (!starts_with_address(below) || margin.is_full());
        }
        if self.is_indented() {
            return self.is_left_open() && !self.ends_sentence();
        }
        if self.ends_sentence() {
            return margin.is_in_wrapped_text() && margin.is_full() && !self.has_cue(below);
        }
        self.is_left_open() || (!self.is_heading_or_notice(&next) && self.wraps_before_capital(&next))
    }

    /// Most other breaks are settled here: a finished sentence, then an indented one.
    fn is_plain_paragraph_end(&self) -> bool {
        matches!(
            self.above.as_bytes(),
            [.., b'a'..=b'z', b'a'..=b'z', b'a'..=b'z', b'a'..=b'z', b'.']
                | [.., b'.', b'\'', b'\'']
                | [.., b'.', b'"']
        ) && self.below.starts_with(|c: char| c.is_ascii_uppercase() || matches!(c, '"' | '`'))
            && self.is_indented()
    }

    fn is_first_line(&self) -> bool {
        self.block.len() == self.margin.lines[self.margin.index - 1].range.len()
    }

    fn is_indented(&self) -> bool {
        let Margin { lines, index, .. } = self.margin;
        lines[index].indent > lines[index - 1].indent + 1 && list_marker(self.block).is_none()
    }

    fn has_cue(&self, line: &str) -> bool {
        self.rules.profile.phrases().at_start(line).is_some()
    }

    /// Empty if the line above ends in punctuation.
    fn last_word(&self) -> &str {
        letter_runs(tail(self.above, 32)).next_back().filter(|word| self.above.ends_with(word)).unwrap_or("")
    }

    fn ends_in_link(&self) -> bool {
        let last = self.last_word();
        (last.starts_with(is_small_letter) || last == "The") && self.rules.profile.class(last).any(Class::LINK)
    }

    fn ends_sentence(&self) -> bool {
        let Margin { text, lines, index } = self.margin;
        let Some(before) = self.block.strip_suffix('.') else { return is_terminated(self.above) };
        let from_dot = &text[lines[index - 1].range.end - 1..lines[index].range.end];
        Candidate::new(before, from_dot).sentence_end(self.rules).is_some()
    }

    /// The line above ends in a way that no headline does: with "of", a comma, a hyphen or "Mr."
    fn is_left_open(&self) -> bool {
        let abbreviation = self.above.strip_suffix('.').map_or("", dotted_word);
        (self.ends_in_link() && self.above.contains(' ') && !self.has_cue(self.above))
            || self.above.ends_with([',', '，', '、', '،', '('])
            || self.above.strip_suffix('-').is_some_and(|word| word.ends_with(is_word_part))
            || self.rules.profile.class(abbreviation).any(Class::TITLE)
    }

    /// A page break in a PDF, or double spacing, leaves a sentence plainly unfinished.
    fn crosses_gap(&self) -> bool {
        let Self { margin, above, below, .. } = *self;
        let is_broken_off = (SHORTEST_BROKEN_LINE..=WIDEST_WRAP).contains(&above.len())
            && !above.ends_with(['.', ':', ')'])
            && !is_terminated(above);
        if !is_broken_off || list_marker(below).is_some() || starts_with_address(below) || self.has_cue(below) {
            return false;
        }
        let next = NextWord::new(below);
        let is_double_spaced = margin.lines[margin.index - 1].follows_gap && !self.is_first_line();
        let may_go_on = below.len() <= WIDEST_WRAP && !next.is_opener(self.rules.profile);
        (next.openers.is_empty() && next.is_small()) || (may_go_on && (is_double_spaced || self.ends_in_link()))
    }

    /// A dash or a number can also fall at the start of a wrapped line.
    fn is_wrapped_marker(&self, marker: &str) -> bool {
        let Margin { lines, index, .. } = self.margin;
        let is_in_list = list_marker(self.block).is_some()
            || (index + 1 < lines.len() && list_marker(self.margin.line(index + 1)).is_some());
        let is_finished = self.above.ends_with(':') || (is_terminated(self.above) && self.ends_sentence());
        marker.starts_with(|c: char| is_dash(c) || c.is_ascii_digit())
            && !is_in_list
            && !is_finished
            && (NextWord::new(&self.below[marker.len()..]).is_small() || self.margin.is_full())
    }

    /// "By Ann Vale"
    fn is_byline(&self, line: &str) -> bool {
        let mut words = head(line, 48).split(' ');
        words.next().is_some_and(|by| is_capitalised(by) && self.rules.profile.class(by).any(Class::BY))
            && words.take(2).all(is_capitalised)
            && !is_all_capitals(line)
    }

    /// "… on the reef. (Courtesy of Ann Vale)" or "… on the reef. REUTERS/Ann Vale"
    fn ends_in_credit(&self) -> bool {
        tail(self.above, 64).rsplit_once(". ").is_some_and(|(_, last)| {
            let is_bracketed = last.starts_with('(') && last.ends_with(')') && last.contains(' ');
            (is_bracketed || (last.contains('/') && letter_runs(last).all(is_capitalised)))
                && self.rules.profile.has_word(last, Class::CREDIT)
        })
    }

    /// Unlike a row of names, a headline puts capitals on words that the story writes without.
    fn is_title_case(&self) -> bool {
        let words = || letter_runs(self.above).filter(|word| !self.rules.profile.class(word).any(Class::STOP));
        let story = head(&self.margin.text[self.margin.lines[self.margin.index].range.start..], 400);
        let is_small_in_story = |word: &str| {
            letter_runs(story).any(|other| other.starts_with(is_small_letter) && other.eq_ignore_ascii_case(word))
        };
        self.above.len() <= WIDEST_WRAP
            && !self.above.contains([',', '.'])
            && words().all(is_capitalised)
            && words().count() >= SHORTEST_TITLE_WORDS
            && words().any(is_small_in_story)
    }

    /// Signs that the lines are separate, however well they fill the margin.
    fn is_heading_or_notice(&self, next: &NextWord) -> bool {
        let Self { above, below, .. } = *self;
        let is_title = self.rules.profile.class(next.word).any(Class::TITLE);
        let starts_sentence = next.word != "I"
            && next.openers.is_empty()
            && !is_title
            && next.is_opener(self.rules.profile)
            && next.precedes_small_word();
        let stands_alone = || match is_all_capitals(above) {
            true => !is_all_capitals(head(below, 40)),
            false => {
                starts_with_dateline(below)
                    || self.is_byline(above)
                    || (above.len() < PLAIN_WRAP && self.has_cue(above))
            }
        };
        (starts_sentence && !above.ends_with(':'))
            || self.is_byline(below)
            || self.ends_in_credit()
            || (self.margin.index == 1 && self.is_title_case() && next.is_likely_opener(self.rules.profile))
            || (self.has_cue(below) && !self.margin.is_in_wrapped_text())
            || (self.is_first_line() && stands_alone())
    }

    /// The hard case: no punctuation above, and a capital, a digit or a script without case below.
    fn wraps_before_capital(&self, next: &NextWord) -> bool {
        let Self { margin, above, below, rules: Rules { profile, .. }, .. } = *self;
        let (is_full, is_wrapped_text) = (margin.is_full(), margin.is_in_wrapped_text());
        if is_full && is_wrapped_text {
            return true;
        }
        let last = self.last_word();
        let is_opener = next.word != "I" && next.openers.is_empty() && next.is_opener(profile);
        let may_start_sentence = is_opener || (!is_capitalised(last) && next.is_likely_opener(profile));
        if may_start_sentence || columns(above).max(columns(below)) > WIDEST_WRAP || above.ends_with(':') {
            return false;
        }
        let is_caseless = !is_capitalised(next.word) && !next.is_number();
        let fills_margin = is_full && (columns(above) >= PLAIN_WRAP || is_caseless);
        let ends_in_initial = above.strip_suffix('.').map(dotted_word).is_some_and(is_initial);
        let goes_on_with_day = last.starts_with(is_small_letter)
            && profile.class(next.word).any(Class::CALENDAR)
            && next.precedes_small_word();
        // Wire services cut the dateline from a wrapped first line, and editors leave ragged ones.
        let is_ragged = if self.is_first_line() {
            let is_dated = above.ends_with(char::is_numeric) && (last.len() == 4 || above.contains(':'));
            margin.is_line_below_wrapped()
                && !is_dated
                && (above.contains(' ') || margin.index > 1 && margin.lines[margin.index - 1].follows_gap)
        } else {
            is_wrapped_text
        };
        fills_margin || ends_in_initial || goes_on_with_day || is_ragged
    }
}

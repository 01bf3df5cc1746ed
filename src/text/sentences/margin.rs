//! What the lines around a line break show about the right margin.

use std::ops::Range;

use super::lines::{Line, is_terminated};
use crate::text::characters::{gram_length, head, is_blank, is_small_letter};

/// Text is wrapped at no fewer columns than this.
pub(super) const NARROWEST_WRAP: usize = 24;
/// Below this width, lines of equal length may as well be a list.
pub(super) const PLAIN_WRAP: usize = 48;
/// A longer line is a whole paragraph.
pub(super) const WIDEST_WRAP: usize = 135;
/// A proportional font fills its lines unevenly.
const FULL_PERCENT: usize = 85;
const NEIGHBOURS: usize = 3;

pub(super) fn columns(line: &str) -> usize {
    if line.len() > 4 * WIDEST_WRAP || line.is_ascii() {
        return line.len();
    }
    line.chars().map(|c| if gram_length(c) == Some(2) { 2 } else { 1 }).sum()
}

/// The margin at the break before `lines[index]`.
#[derive(Clone, Copy)]
pub(super) struct Margin<'a> {
    pub text: &'a str,
    pub lines: &'a [Line],
    pub index: usize,
}

impl<'a> Margin<'a> {
    /// Without the marks that quote an e-mail.
    #[inline(always)]
    pub fn line(&self, index: usize) -> &'a str {
        let line = &self.text[self.lines[index].range.clone()];
        if line.starts_with('>') { line.trim_start_matches(['>', ' ']) } else { line }
    }

    /// The lines near the break that no gap cuts off from it.
    fn neighbours(&self) -> Range<usize> {
        let follows_gap = |line: &usize| self.lines[*line].follows_gap;
        let (earliest, limit) = (self.index.saturating_sub(NEIGHBOURS), self.lines.len().min(self.index + NEIGHBOURS));
        (earliest..self.index).rfind(follows_gap).unwrap_or(earliest)
            ..(self.index + 1..limit).find(follows_gap).unwrap_or(limit)
    }

    /// Whether the first word below would hardly have fitted on the line above.
    pub fn is_full(&self) -> bool {
        let width = self.neighbours().map(|line| columns(self.line(line))).max().unwrap_or(0);
        let word = head(self.line(self.index), 24).split(is_blank).next().unwrap_or("");
        let unbreakable = if word.starts_with(|c| gram_length(c).is_some()) { 2 } else { columns(word) };
        let needed = columns(self.line(self.index - 1)) + 1 + unbreakable;
        (NARROWEST_WRAP..=WIDEST_WRAP).contains(&width) && needed * 100 >= width * FULL_PERCENT
    }

    fn following(&self, line: usize) -> Option<&str> {
        self.lines.get(line + 1).filter(|next| !next.follows_gap).map(|_| self.line(line + 1))
    }

    /// Whether the line runs on into one that starts with a small letter.
    fn is_surely_wrapped(&self, line: usize) -> bool {
        self.line(line).len() >= NARROWEST_WRAP
            && self.following(line).is_some_and(|next| next.starts_with(is_small_letter))
    }

    /// Whether the line is wide, and stops in mid-sentence.
    fn is_cut_short(&self, line: usize) -> bool {
        (PLAIN_WRAP..=WIDEST_WRAP).contains(&self.line(line).len())
            && !is_terminated(self.line(line))
            && self.following(line).is_some()
    }

    /// Whether some other break nearby is a wrap.
    pub fn is_in_wrapped_text(&self) -> bool {
        let is_wrapped =
            |line| self.is_surely_wrapped(line) || (self.is_cut_short(line) && self.line(line).contains(','));
        self.neighbours().any(|line| line + 1 != self.index && is_wrapped(line))
    }

    pub fn is_line_below_wrapped(&self) -> bool {
        let goes_on_as_prose = self.following(self.index).is_some_and(|next| next.contains(['.', ',']));
        self.line(self.index).len() <= WIDEST_WRAP
            && (self.is_surely_wrapped(self.index) || (self.is_cut_short(self.index) && goes_on_as_prose))
    }
}

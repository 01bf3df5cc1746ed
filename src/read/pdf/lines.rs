//! Gathers letters into lines. Distances are measured in ems: shares of the font's size.

use std::rc::Rc;

use unicode_normalization::UnicodeNormalization;

use super::geometry::{Bounds, Direction};
use crate::text::Language;

/// A wider gap is a space, and one wider than the gutter may part two columns.
const NARROWEST_SPACE: f32 = 0.16;
const NARROWEST_GUTTER: f32 = 0.9;
const WIDEST_SPACE: f32 = 3.0;
/// No line has more letters.
const LONGEST_LINE: usize = 2000;
/// How far back a line is looked for that is drawn twice, for a shadow or for bold type.
const SHADOW_REACH: usize = 12;

pub(super) struct Letter {
    /// `None` if the font does not say.
    pub text: Option<Rc<str>>,
    pub left: f32,
    pub right: f32,
    pub baseline: f32,
    pub size: f32,
    pub face: u32,
    pub direction: Direction,
}

impl Letter {
    fn first(&self) -> char {
        self.text.as_ref().and_then(|text| text.chars().next()).unwrap_or('\u{FFFD}')
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Line {
    pub text: String,
    pub left: f32,
    pub right: f32,
    pub baseline: f32,
    pub size: f32,
    /// The typefaces of its first, middle and last letter.
    pub faces: [u32; 3],
    pub direction: Direction,
}

impl Line {
    pub fn width(&self) -> f32 {
        self.right - self.left
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right
    }

    pub fn has_size_of(&self, other: &Self) -> bool {
        (self.size - other.size).abs() < 0.04 * self.size
    }
}

#[derive(Default)]
pub(super) struct Page {
    /// In the order of drawing.
    pub lines: Vec<Line>,
    /// Lines that run another way than most, such as a credit along a photograph's edge.
    pub turned: Vec<Line>,
    pub top: f32,
    pub bottom: f32,
    pub has_large_picture: bool,
    pub is_damaged: bool,
}

impl Page {
    pub fn text_bytes(&self) -> usize {
        self.lines.iter().map(|line| line.text.len()).sum()
    }
}

#[derive(Default)]
pub(super) struct Typesetter {
    lines: Vec<Line>,
    /// The letters of the open line, how far they reach, and whether any is written from right to left.
    letters: Vec<Letter>,
    reach: [f32; 2],
    has_right_to_left: bool,
}

impl Typesetter {
    pub fn line_count(&self) -> usize {
        self.lines.len()
    }

    /// `is_new_piece` if the letter is the first that its command draws.
    pub fn add(&mut self, letter: Letter, is_new_piece: bool) {
        if let Some(last) = self.letters.last() {
            let is_near = |one: f32, other: f32| (one - other).abs() < 0.08 * letter.size;
            if last.text == letter.text
                && is_near(last.left, letter.left)
                && is_near(last.baseline, letter.baseline)
                && letter.right > letter.left
            {
                return;
            } else if !self.goes_on(last, &letter, is_new_piece) {
                self.end_line();
            }
        }
        let [left, right] = if self.letters.is_empty() { [letter.left, letter.right] } else { self.reach };
        self.reach = [left.min(letter.left), right.max(letter.right)];
        self.has_right_to_left |= is_right_to_left(letter.first());
        self.letters.push(letter);
    }

    fn goes_on(&self, last: &Letter, next: &Letter, is_new_piece: bool) -> bool {
        let (small, large) = (last.size.min(next.size), last.size.max(next.size));
        // A raised figure is on the line, and a dropped capital is not.
        let is_level =
            (next.baseline - last.baseline).abs() < if large < 2.0 * small { 0.5 * large } else { 0.2 * small };
        // The spaces of justified text can be as wide as a gutter, but they are drawn, or lie within one command.
        let may_be_gutter =
            is_new_piece && self.letters.len() > 3 && !last.first().is_whitespace() && !next.first().is_whitespace();
        let widest = small * if may_be_gutter { NARROWEST_GUTTER } else { WIDEST_SPACE };
        let is_near = if self.has_right_to_left {
            // Such a line may be drawn piece by piece from its right end, each piece from its left.
            next.left < self.reach[1] + widest
        } else {
            (last.left - 0.5 * small..self.reach[1] + widest).contains(&next.left)
        };
        last.direction == next.direction && is_level && is_near && self.letters.len() < LONGEST_LINE
    }

    fn end_line(&mut self) {
        let mut letters = std::mem::take(&mut self.letters);
        let has_right_to_left = std::mem::take(&mut self.has_right_to_left);
        if has_right_to_left {
            letters.sort_by(|one, other| (one.left + one.right).total_cmp(&(other.left + other.right)));
        }
        let inked: Vec<&Letter> =
            letters.iter().filter(|letter| letter.text.is_some() && !letter.first().is_whitespace()).collect();
        let (Some(first), Some(middle), Some(last)) = (inked.first(), inked.get(inked.len() / 2), inked.last()) else {
            return;
        };
        let mut pieces = spaced(&letters);
        if has_right_to_left {
            into_reading_order(&mut pieces);
        }
        // Arabic is often stored as the shapes that its letters take in a word.
        let text: String = if has_right_to_left { pieces.concat().nfkc().collect() } else { pieces.concat() };
        let line = Line {
            text: text.split_whitespace().collect::<Vec<_>>().join(" "),
            left: first.left,
            right: last.right,
            baseline: middle.baseline,
            size: middle.size,
            faces: [first.face, middle.face, last.face],
            direction: middle.direction,
        };
        let is_shadow = |other: &Line| {
            other.text == line.text
                && (other.left - line.left).abs().max((other.baseline - line.baseline).abs()) < 0.3 * line.size
        };
        if !line.text.is_empty() && !self.lines.iter().rev().take(SHADOW_REACH).any(is_shadow) {
            self.lines.push(line);
        }
    }

    /// Fills in the lines of a page whose paper has these corners.
    pub fn finish(mut self, page: Page, corners: [f32; 4]) -> Page {
        self.end_line();
        let bytes = |direction| {
            self.lines.iter().filter(|line| line.direction == direction).map(|line| line.text.len()).sum::<usize>()
        };
        let direction = (0..4).rev().map(Direction).max_by_key(|&direction| bytes(direction)).unwrap_or_default();
        let (mut lines, turned) = self.lines.into_iter().partition(|line| line.direction == direction);
        join_dropped_capitals(&mut lines);
        let paper = Bounds::around(corners, direction.view());
        Page { lines, turned, top: paper.low[1], bottom: paper.high[1], ..page }
    }
}

/// The text of each letter, with a space for each gap.
fn spaced(letters: &[Letter]) -> Vec<&str> {
    let mut pieces = Vec::new();
    let (mut reach, mut last) = (f32::MAX, ' ');
    for (index, letter) in letters.iter().enumerate() {
        let narrowest = match letter.first() {
            next if is_unspaced(last) && is_unspaced(next) => 0.6,
            // Capitals are often set wide.
            next if last.is_uppercase() && next.is_uppercase() => 0.21,
            _ => NARROWEST_SPACE,
        };
        let has_gap = letter.left - reach > narrowest * letter.size;
        pieces.extend(has_gap.then_some(" "));
        // An unknown glyph is a lost letter inside a word, and an icon elsewhere.
        pieces.push(letter.text.as_deref().unwrap_or(if last.is_alphabetic() && !has_gap { "\u{FFFD}" } else { "" }));
        (reach, last) = (if index == 0 { letter.right } else { reach.max(letter.right) }, letter.first());
    }
    pieces
}

/// From the order on the paper. Figures and Latin words run to the right within a line that runs to the left.
fn into_reading_order(pieces: &mut [&str]) {
    // `None` for a space or a mark, which runs as its neighbours do.
    let runs_left = |piece: &str| {
        piece.chars().next().filter(|&c| c.is_alphanumeric() || is_right_to_left(c)).map(is_right_to_left)
    };
    let count = |way: bool| pieces.iter().filter(|piece| runs_left(piece) == Some(way)).count();
    let is_leftward = count(true) >= count(false);
    if is_leftward {
        pieces.reverse();
    }
    let is_main = |piece: &str| runs_left(piece) == Some(is_leftward);
    let is_inset = |piece: &str| runs_left(piece) == Some(!is_leftward);
    for run in pieces.split_mut(|piece| is_main(piece)) {
        if let (Some(start), Some(end)) =
            (run.iter().position(|piece| is_inset(piece)), run.iter().rposition(|piece| is_inset(piece)))
        {
            run[start..=end].reverse();
        }
    }
}

/// A large first letter stands beside several lines, and belongs to the highest.
fn join_dropped_capitals(lines: &mut Vec<Line>) {
    let is_capital = |line: &Line| line.text.chars().count() <= 2 && line.text.ends_with(char::is_uppercase);
    let capitals: Vec<usize> = (0..lines.len()).filter(|&index| is_capital(&lines[index])).take(50).collect();
    for index in capitals {
        let capital = lines[index].clone();
        let is_beside = |line: &&mut Line| {
            capital.size > 1.8 * line.size
                && (-0.5..1.5).contains(&((line.left - capital.right) / line.size))
                && (-0.1..0.8).contains(&((capital.baseline - line.baseline) / capital.size))
        };
        if let Some(line) =
            lines.iter_mut().filter(is_beside).min_by(|one, other| one.baseline.total_cmp(&other.baseline))
        {
            line.text =
                [&*capital.text, if is_own_word(&capital.text, &line.text) { " " } else { "" }, &line.text].concat();
            line.left = capital.left;
            lines[index].text.clear();
        }
    }
    lines.retain(|line| !line.text.is_empty());
}

/// The page leaves the same gap in "A landslide" as in "A fter", so only the words can tell.
fn is_own_word(capital: &str, rest: &str) -> bool {
    let word = rest.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default().to_lowercase();
    let Some(letter) = ['a', 'i'].into_iter().find(|letter| capital.ends_with(letter.to_ascii_uppercase())) else {
        return false;
    };
    let is_listed = |word: &str| Language::ENGLISH.lists_word(word);
    let joined = format!("{letter}{word}");
    rest.starts_with(char::is_numeric) || word.len() > 2 && is_listed(&word) && !is_listed(&joined)
}

pub(super) fn is_right_to_left(c: char) -> bool {
    matches!(c, '\u{590}'..='\u{8FF}' | '\u{FB1D}'..='\u{FDFF}' | '\u{FE70}'..='\u{FEFC}') && !c.is_numeric()
}

/// Chinese, Japanese and Thai, which have no spaces between words.
pub(super) fn is_unspaced(c: char) -> bool {
    matches!(c, '\u{E00}'..='\u{E7F}' | '\u{2E80}'..='\u{9FFF}' | '\u{F900}'..='\u{FAFF}' | '\u{FF00}'..='\u{FF9F}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dropped_capital_is_a_word_only_where_it_begins_none() {
        assert!(
            [("A", "landslide closed"), ("“I", "was there"), ("A", "12-year-old")]
                .iter()
                .all(|(a, b)| is_own_word(a, b))
        );
        assert!(
            ![("A", "fter it"), ("A", "round noon"), ("I", "t sank"), ("T", "here")]
                .iter()
                .any(|(a, b)| is_own_word(a, b))
        );
    }

    #[test]
    fn a_line_that_runs_left_keeps_its_figures_and_latin_words() {
        for (on_paper, read) in
            [(".ךלה Al B 3.5 םולש", "שלום Al B 3.5 הלך."), ("He said םולש twice.", "He said שלום twice.")]
        {
            let mut pieces: Vec<&str> = on_paper.split_inclusive(|_| true).collect();
            into_reading_order(&mut pieces);
            assert_eq!(pieces.concat(), read);
        }
    }
}

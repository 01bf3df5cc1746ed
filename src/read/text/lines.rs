//! A text as the fitted models see it: lines, each with its shape and its words.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::shapes::{ends_sentence, is_stopless_lead};
use crate::text::{Language, Role, segment};

/// A longer text is neither one page nor a few articles, and the models leave it alone.
const MOST_BYTES: usize = 1 << 20;
const MOST_LINES: usize = 10_000;
/// In bytes, as all lengths here.
const SHORTEST_PROSE: usize = 60;
/// Several sentences of this length are a paragraph, however they end.
const SURE_PARAGRAPH: usize = 250;
const LONGEST_TAIL: usize = 40;
const SHORTEST_WRAPPED_LINE: usize = 45;
const LONGEST_WRAPPED_LINE: usize = 200;
/// Words are compared by this many of their first letters, which needs no stemmer.
const TERM_LETTERS: usize = 5;

/// A line that is not empty, or a paragraph of wrapped lines.
pub(super) struct Line<'a> {
    pub text: &'a str,
    /// Where it begins in the text.
    pub start: usize,
    /// The empty lines above it.
    pub gap: usize,
    /// It ends as a sentence does.
    pub is_finished: bool,
    /// It ends in "…", as a teaser does.
    pub is_cut: bool,
    /// The roles of its sentences by their wording alone.
    pub roles: Vec<Role>,
    /// The share of it that is in the role of body.
    pub body: f64,
    /// Its longer words, hashed and sorted, each once.
    pub terms: Vec<u64>,
}

impl Line<'_> {
    pub fn is_prose(&self) -> bool {
        self.is_finished && self.text.len() >= SHORTEST_PROSE && self.body > 0.5
    }

    /// As an entry of a menu is.
    pub fn is_brief(&self) -> bool {
        !self.is_finished && self.text.chars().nth(32).is_none() && self.text.split(' ').nth(4).is_none()
    }

    pub fn has(&self, role: Role) -> bool {
        self.roles.contains(&role)
    }

    pub fn words(&self) -> impl Iterator<Item = &str> {
        self.text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
    }

    pub fn has_word(&self, list: &[&str]) -> bool {
        self.words().any(|word| list.iter().any(|listed| listed.eq_ignore_ascii_case(word)))
    }

    /// The share of its terms that `other` has too.
    pub fn share_in(&self, other: &Self) -> f64 {
        let shared = self.terms.iter().filter(|term| other.terms.binary_search(term).is_ok()).count();
        shared as f64 / (self.terms.len() + 1) as f64
    }
}

/// The lines of a text, and its language.
pub(super) fn lines(text: &str) -> (Vec<Line<'_>>, Language) {
    if text.len() > MOST_BYTES || text.lines().filter(|line| !line.trim().is_empty()).nth(MOST_LINES).is_some() {
        return (Vec::new(), Language::ENGLISH);
    }
    let paragraphs = paragraphs(text);
    // The top of a page is menus, so the language is taken from its sentences.
    let sentences = paragraphs.iter().map(|(line, _)| *line).filter(|line| line.len() >= SHORTEST_PROSE);
    let language = Language::detect(&sentences.take(12).collect::<Vec<_>>().join(" ")).unwrap_or(Language::ENGLISH);
    let describe = |(line, gap): (&'_ str, usize)| {
        let start = line.as_ptr() as usize - text.as_ptr() as usize;
        let line = &text[start..start + line.len()];
        let segments = segment(line, language);
        let body: usize = segments.iter().filter(|found| found.role == Role::Body).map(|found| found.range.len()).sum();
        let is_cut =
            line.rsplit(' ').take(3).any(|word| word.trim_end_matches(']').ends_with('…') || word.ends_with("..."));
        // Thai has no full stop.
        let is_thai_prose = line.len() > 300 && line.contains(|c| matches!(c, '\u{E01}'..='\u{E5B}'));
        let is_paragraph = line.len() >= SURE_PARAGRAPH && segments.len() > 1 && body * 10 > line.len() * 9;
        Line {
            text: line,
            start,
            gap,
            is_finished: (ends_sentence(line) || is_paragraph) && !is_cut || is_thai_prose,
            is_cut,
            roles: segments.iter().map(|found| found.role).collect(),
            body: body as f64 / line.len() as f64,
            terms: terms(line),
        }
    };
    let mut lines: Vec<Line> = paragraphs.into_iter().map(describe).collect();
    for at in 0..lines.len().saturating_sub(1) {
        let may_lead = lines[at + 1].is_prose() && (at == 0 || !lines[at - 1].is_prose());
        lines[at].is_finished |=
            may_lead && (is_stopless_lead(lines[at].text, lines[at + 1].text) || has_short_tail(&lines[at]));
    }
    (lines, language)
}

/// A sentence, with a button or a few other words glued to its end.
fn has_short_tail(line: &Line) -> bool {
    let is_sentence = |(sentence, tail): (&str, &str)| sentence.len() >= SHORTEST_PROSE && tail.len() <= LONGEST_TAIL;
    matches!(line.roles[..], [Role::Body, _, ..])
        && !line.is_cut
        && line.text.rsplit_once(". ").is_some_and(is_sentence)
}

/// Each trimmed line with the number of empty lines above it. In hard-wrapped text, a paragraph's lines stay together.
fn paragraphs(text: &str) -> Vec<(&str, usize)> {
    let all = || text.lines().map(str::trim);
    let is_full =
        |line: &str| (SHORTEST_WRAPPED_LINE..LONGEST_WRAPPED_LINE).contains(&line.len()) && !ends_sentence(line);
    let broken = all().zip(all().skip(1)).filter(|(line, next)| is_full(line) && next.starts_with(char::is_lowercase));
    let widths: Vec<usize> = broken.map(|(line, _)| line.len()).collect();
    let wrapped_bytes: usize = widths.iter().sum();
    let is_wrapped = widths.len() >= 2
        && wrapped_bytes > all().filter(|line| line.len() > SHORTEST_PROSE && ends_sentence(line)).map(str::len).sum();
    let width = wrapped_bytes / widths.len().max(1);

    let mut paragraphs: Vec<(&str, usize)> = Vec::new();
    let (mut gap, mut previous) = (0, "");
    let offset = |part: &str| part.as_ptr() as usize - text.as_ptr() as usize;
    for line in all() {
        let runs_on = is_wrapped
            && is_full(previous)
            && (previous.len() * 5 >= width * 4 || line.starts_with(char::is_lowercase));
        match paragraphs.last_mut() {
            _ if line.is_empty() => gap += 1,
            Some((last, _)) if runs_on => *last = &text[offset(last)..offset(line) + line.len()],
            _ => paragraphs.push((line, std::mem::take(&mut gap))),
        }
        previous = line;
    }
    paragraphs
}

pub(super) fn terms(line: &str) -> Vec<u64> {
    let mut terms = Vec::new();
    for word in line.split(|c: char| !c.is_alphanumeric()) {
        let letters: Vec<char> = word.chars().flat_map(char::to_lowercase).collect();
        // In Thai, Chinese, Japanese and Korean, pairs of letters stand for words.
        if letters.iter().any(|c| matches!(c, '\u{E00}'..='\u{EFF}' | '\u{2E80}'..)) {
            terms.extend(letters.windows(2).map(|pair| FxBuildHasher.hash_one(pair)));
        } else if word.len() >= 4 {
            terms.push(FxBuildHasher.hash_one(&letters[..letters.len().min(TERM_LETTERS)]));
        }
    }
    terms.sort_unstable();
    terms.dedup();
    terms
}

//! What the three models are told about a line.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::lists::is_item;
use crate::read::text::lines::Line;
use crate::read::text::logistic::{Inputs, damped, flag};
use crate::read::text::shapes::dateline;
use crate::text::{Language, Role};

/// A longer line counts for no more, in bytes.
const FULL_LINE: usize = 300;
/// Lines are compared by this much of their start.
const OPENING: usize = 30;
/// So many brief lines in a row are a menu.
const MENU_LINES: usize = 8;
const COMMENT_WORDS: [&str; 8] =
    ["comment", "coment", "kommentar", "коммент", "reply", "responses", "reacties", "댓글"];
const PAST_WORDS: [&str; 5] = ["was", "were", "had", "has", "have"];
const PERSONAL_WORDS: [&str; 7] = ["you", "your", "we", "our", "us", "i", "my"];

pub(super) fn size(line: &Line) -> usize {
    line.text.len().min(FULL_LINE)
}

/// The lines from `from` to `to` places after the one at `at`, as far as there are any.
fn around(count: usize, at: usize, from: isize, to: isize) -> Range<usize> {
    at.saturating_add_signed(from).min(count)..at.saturating_add_signed(to + 1).min(count)
}

fn has_separator(line: &Line) -> bool {
    line.text.contains(['|', '/', '@', '©', '»'])
}

fn has_year(line: &Line) -> bool {
    line.words().any(|word| word.len() == 4 && word.starts_with("20"))
}

fn is_credit(line: &Line) -> bool {
    line.has(Role::Byline) || line.text.len() < 100 && !line.is_finished && has_year(line)
}

/// "AthleteA": a teaser's headline has run into its text.
fn is_glued(word: &str) -> bool {
    word.as_bytes()
        .windows(4)
        .skip(1)
        .any(|letters| letters[..3].iter().all(u8::is_ascii_lowercase) && letters[3].is_ascii_uppercase())
}

/// "Ann Vale on March 4, 2024 said:"
fn signs_comment(line: &Line) -> bool {
    line.text.len() < 80 && line.text.ends_with(':') && has_year(line)
}

/// A teaser or a caption that follows its picture's hidden text has its first words twice.
fn repeats_itself(line: &Line) -> bool {
    let opening = line.text.char_indices().nth(OPENING).map(|(end, _)| line.text.split_at(end));
    opening.is_some_and(|(opening, rest)| rest.contains(opening))
}

pub(super) fn has_dateline(line: &Line) -> bool {
    line.is_prose() && dateline(line.text).is_some()
}

fn heads_comments(line: &Line) -> bool {
    line.text.len() < 40 && COMMENT_WORDS.iter().any(|word| line.text.to_lowercase().contains(word))
}

/// The shape of each line and of its neighbours.
pub(super) fn shapes(lines: &[Line], language: Language) -> Vec<Inputs> {
    let reporting: Vec<&str> = language.list("reporting").collect();
    fn opening<'a>(line: &Line<'a>) -> &'a [u8] {
        &line.text.as_bytes()[..line.text.len().min(OPENING)]
    }
    let mut openings: FxHashMap<&[u8], usize> = FxHashMap::default();
    lines.iter().for_each(|line| *openings.entry(opening(line)).or_default() += 1);
    // A name such as "PlayStation" comes again.
    let mut glued: FxHashMap<&str, usize> = FxHashMap::default();
    lines
        .iter()
        .flat_map(Line::words)
        .filter(|word| is_glued(word))
        .for_each(|word| *glued.entry(word).or_default() += 1);
    let (mut prose_above, mut has_story_above, mut in_comments, mut comments) = (0, false, false, 0);
    let first_dateline = lines.iter().position(has_dateline);
    let describe = |(at, line): (usize, &Line)| {
        let near = |from, to, holds: fn(&Line) -> bool| {
            let others = around(lines.len(), at, from, to).filter(|&other| other != at && holds(&lines[other]));
            others.count() as f64 / (to - from + 1) as f64
        };
        in_comments |= has_story_above && prose_above > 350 && heads_comments(line);
        comments += usize::from(signs_comment(line));
        let words = || line.text.split(' ').filter(|word| word.starts_with(char::is_alphabetic));
        let capitals = words().filter(|word| word.starts_with(char::is_uppercase)).count();
        let has_quotation = line.text.contains(['"', '“', '”', '«', '»', '「']);
        let inputs = vec![
            ("constant", 1.0),
            ("length", libm::log(size(line) as f64 / 100.0)),
            ("length beyond a full line", damped(line.text.len().saturating_sub(FULL_LINE), FULL_LINE).min(1.0)),
            ("ends a sentence", flag(line.is_finished)),
            ("ends in dots", flag(line.is_cut)),
            ("ends in ! or ?", flag(line.text.ends_with(['!', '?']))),
            ("several sentences", flag(line.roles.len() > 1)),
            ("worded as a caption or byline", flag(line.has(Role::Caption) || line.has(Role::Byline))),
            ("worded as a notice", flag(line.has(Role::Junk))),
            ("capitalised words", capitals as f64 / words().count().max(1) as f64),
            ("quotation", flag(has_quotation)),
            ("reports speech", flag(line.has_word(&reporting))),
            ("past tense", flag(line.has_word(&PAST_WORDS) || line.words().any(|word| word.ends_with("ed")))),
            ("you, we or I", flag(!has_quotation && line.has_word(&PERSONAL_WORDS))),
            ("dateline", flag(line.is_finished && dateline(line.text).is_some())),
            (
                "just above the first dateline",
                flag(first_dateline.is_some_and(|lead| (at + 1..at + 12).contains(&lead))),
            ),
            ("opens with a small letter", flag(line.text.starts_with(char::is_lowercase))),
            ("copyright sign", flag(line.text.contains('©'))),
            ("full date", flag(line.text.contains(", 20") && has_year(line))),
            ("bar, slash or @", flag(has_separator(line))),
            ("words glued together", flag(line.words().any(|word| glued.get(word) == Some(&1)))),
            ("item of a list", flag(is_item(line))),
            ("opens as another line does", flag(openings[opening(line)] > 1)),
            ("repeats its own opening", flag(repeats_itself(line))),
            ("prose just above", near(-1, -1, |other| other.is_prose())),
            ("prose just below", near(1, 1, |other| other.is_prose())),
            ("prose further above", near(-4, -2, |other| other.is_prose())),
            ("prose further below", near(2, 4, |other| other.is_prose())),
            ("brief line just below", near(1, 1, |other| other.is_brief())),
            ("brief lines around", near(-8, 8, |other| other.is_brief())),
            ("teasers around", near(-5, 5, |other| other.is_cut)),
            ("credit just below", near(1, 1, |other| other.has(Role::Caption))),
            ("brief notices above", near(-6, -1, |other| other.is_brief() && other.has(Role::Junk))),
            ("headlines above", near(-4, -1, |other| !other.is_finished && !other.is_brief() && other.body > 0.5)),
            ("byline or date above", near(-3, -1, is_credit)),
            ("someone says, above", near(-2, -1, signs_comment)),
            ("signed comments above", flag(comments >= 2)),
            ("below a heading of comments", flag(in_comments)),
            ("prose on the page above", damped(prose_above, 1000)),
        ];
        if line.is_prose() {
            prose_above += size(line);
            has_story_above |= at > 0 && lines[at - 1].is_prose();
        }
        inputs
    };
    lines.iter().enumerate().map(describe).collect()
}

/// A run of lines that may be the story, by their shapes.
pub(super) struct Run<'a> {
    lines: &'a [Line<'a>],
    /// How likely each line of the page is to be story, by its shape.
    chances: &'a [f64],
    pub span: Range<usize>,
    /// How many lines have a term: those of the run's prose, and the others.
    counts: FxHashMap<u64, [usize; 2]>,
}

impl<'a> Run<'a> {
    pub fn new(lines: &'a [Line<'a>], chances: &'a [f64], span: Range<usize>) -> Self {
        let mut run = Self { lines, chances, span, counts: FxHashMap::default() };
        for (at, line) in lines.iter().enumerate() {
            let side = usize::from(!run.holds(at));
            line.terms.iter().for_each(|&term| run.counts.entry(term).or_default()[side] += 1);
        }
        run
    }

    fn holds(&self, at: usize) -> bool {
        self.span.contains(&at) && self.chances[at] > 0.5
    }

    /// For each term of a line, how many other lines have it inside the run and outside.
    fn uses(&self, at: usize) -> impl Iterator<Item = (f64, f64)> {
        let own = flag(self.holds(at));
        let others = move |[inside, outside]: [usize; 2]| (inside as f64 - own, outside as f64 - (1.0 - own));
        self.lines[at].terms.iter().map(move |term| others(self.counts[term]))
    }

    /// The lines that may be the run's headline.
    pub fn headlines(&self) -> Vec<(usize, Inputs)> {
        let (lines, start) = (self.lines, self.span.start);
        let reach = around(lines.len(), start, -150, 5);
        let leads: Vec<&Line> = self.span.clone().filter(|&at| self.holds(at)).take(3).map(|at| &lines[at]).collect();
        let describe = |at: usize| {
            let line = &lines[at];
            let near = |from, to| lines[around(lines.len(), at, from, to)].iter();
            let in_story = self.uses(at).filter(|&(inside, _)| inside > 0.0).count();
            let in_lead = leads.iter().filter(|lead| lead.start != line.start).map(|lead| line.share_in(lead));
            let is_repeated = || reach.clone().any(|other| other != at && lines[other].text.contains(line.text));
            let inputs = vec![
                ("constant", 1.0),
                ("share of its words in the story", in_story as f64 / (line.terms.len() + 1) as f64),
                ("their number", damped(in_story, 2)),
                ("share of its words in the lead", in_lead.fold(0.0, f64::max)),
                ("far from the usual length", libm::log(line.text.len() as f64 / 65.0).abs()),
                ("ends in a full stop", flag(line.text.ends_with(['.', '。', ':']) || line.is_cut)),
                ("worded as furniture", flag(line.body < 0.5 && !line.has(Role::Headline))),
                ("bar, slash or @", flag(has_separator(line))),
                ("year", flag(has_year(line))),
                ("repeated", flag(line.text.len() > 25 && is_repeated())),
                ("said before", flag((reach.start..at).any(|other| lines[other].text == line.text))),
                ("lines down to the story", damped(start.saturating_sub(at), 1)),
                ("within the story", flag(at >= start)),
                ("byline or date below", flag(near(1, 6).any(is_credit))),
                ("byline or date just below", flag(near(1, 2).any(is_credit))),
                ("byline above", flag(near(-4, -1).any(|other| other.has(Role::Byline)))),
                ("long line just above", flag(near(-1, -1).any(|other| other.text.len() > 40))),
            ];
            (at, inputs)
        };
        reach.clone().filter(|&at| (10..=200).contains(&lines[at].text.len())).map(describe).collect()
    }

    /// Adds to the shape of each line how it stands to the run and to the headline.
    pub fn places(&self, shapes: &[Inputs], headline: Option<usize>) -> Vec<Inputs> {
        let Self { lines, chances, span, .. } = self;
        let kinship = |at: usize| {
            let shares = self.uses(at).map(|(inside, outside)| inside / (inside + outside + 0.5));
            shares.sum::<f64>() / (lines[at].terms.len() + 2) as f64
        };
        let kinships: Vec<f64> = (0..lines.len()).map(kinship).collect();
        let has_gap_below = |at: usize| lines.get(at + 1).is_none_or(|next| next.gap > 0);
        let held: Vec<usize> = span.clone().filter(|&at| self.holds(at)).collect();
        let usual =
            |value: &dyn Fn(usize) -> f64| held.iter().map(|&at| value(at)).sum::<f64>() / held.len().max(1) as f64;
        let (usual_kinship, usual_gap) = (usual(&|at| kinships[at]) + 0.05, usual(&|at| flag(has_gap_below(at))));
        let credit =
            headline.and_then(|headline| around(lines.len(), headline, 1, 8).find(|&at| is_credit(&lines[at])));
        let is_after_credit = |at: usize| credit.is_some_and(|credit| at > credit) && lines[at].is_prose();
        let lead = (0..lines.len()).find(|&at| is_after_credit(at));
        let is_menu = |lines: &[Line]| lines.iter().all(Line::is_brief);
        let menu = lines[span.start..].windows(MENU_LINES).position(is_menu).map(|at| span.start + at);
        let describe = |(at, line): (usize, &Line)| {
            let near = |from, to| around(lines.len(), at, from, to);
            let mean = |values: &[f64], from, to| {
                let weighted: f64 = near(from, to).map(|other| values[other] * size(&lines[other]) as f64).sum();
                weighted / (near(from, to).map(|other| size(&lines[other])).sum::<usize>() + 20) as f64
            };
            let best = |from, to| near(from, to).map(|other| chances[other]).fold(0.0, f64::max);
            let is_below_headline = headline.is_some_and(|headline| (headline + 1..=headline + 2).contains(&at));
            let mut inputs = shapes[at].clone();
            inputs.extend([
                ("in the run", flag(span.contains(&at))),
                ("prose in the run", flag(span.contains(&at) && line.is_prose())),
                ("first of the run", flag(at == span.start)),
                ("last of the run", flag(at + 1 == span.end)),
                ("lines down to the run", damped(span.start.saturating_sub(at), 1)),
                ("lines up to the run", damped((at + 1).saturating_sub(span.end), 1)),
                ("words shared with the run", (kinships[at] / usual_kinship).min(1.5)),
                (
                    "those of its neighbours",
                    ((mean(&kinships, -3, -1) + mean(&kinships, 1, 3)) / usual_kinship / 2.0).min(1.5),
                ),
                ("story above", mean(chances, -3, -1)),
                ("story below", mean(chances, 1, 3)),
                ("story on both sides", best(-6, -1).min(best(1, 6))),
                ("lacks the run's empty line", usual_gap * flag(!has_gap_below(at))),
                ("first prose below the byline", flag(lead == Some(at))),
                ("prose between byline and run", flag(is_after_credit(at) && at < span.start)),
                ("not below the headline", flag(headline.is_some_and(|headline| at <= headline))),
                ("beyond a menu", flag(menu.is_some_and(|menu| at > menu))),
                (
                    "one sentence between headline and picture",
                    flag(
                        is_below_headline
                            && line.roles.len() == 1
                            && lines[near(1, 3)].iter().any(|other| other.has(Role::Caption)),
                    ),
                ),
                ("between headline and byline", flag(is_below_headline && lines[near(1, 5)].iter().any(is_credit))),
            ]);
            inputs
        };
        lines.iter().enumerate().map(describe).collect()
    }
}

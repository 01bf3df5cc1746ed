//! Finds the story in the plain text of a whole page, by three small fitted models.
//!
//! The first judges each line by its shape, which gives a few runs of prose. The second looks for a headline above each
//! run, and the best pair is taken. The third judges each line again, knowing that run and that headline.

#[cfg(test)]
mod fit;
mod inputs;
mod lists;
mod weights;

use std::ops::Range;

use self::inputs::{Run, has_dateline, shapes, size};
use super::header::{add_article, labelled};
use super::lines::{Line, lines, terms};
use super::logistic::{Inputs, Weights, damped, log_odds, probability};
use super::{date_in, is_byline};
use crate::read::{Reading, parse_date, warnings};
use crate::text::Role;

/// A text is a page if this many entries of a menu stand above its first prose,
const TOP_MENU: usize = 4;
/// or if it has this many anywhere, and this many lines in a page's stock phrases,
const ANY_MENU: usize = 12;
const NOTICES: usize = 3;
/// or this many, and one such line.
const LONG_MENU: usize = 40;
const FOOTER_LINES: usize = 10;
/// A PDF is a page also if this many lines stand above the line that its title names.
const PRINTED_TOP: usize = 2;
/// How many runs of prose compete.
const RUNS: usize = 3;
/// A line that is less likely than this counts against a run.
const RUN_CHANCE: f64 = 0.3;
/// What such a line costs besides, in bytes of prose, so that a menu ends a run.
const BREAK_COST: f64 = 12.0;
/// Against the logarithm of a run's size: the weight of its headline's log odds, and of the prose above it.
const HEADLINE_WEIGHT: f64 = 0.35;
const LATENESS_WEIGHT: f64 = 0.7;
/// What a run gains by opening with a dateline, which few teasers and no comments have.
const DATELINE_MERIT: f64 = 1.0;
/// The least log odds of a headline; of the story's first line, which summaries favour; of its last; and of the rest.
const HEADLINE_ODDS: f64 = -2.5;
const FIRST_ODDS: f64 = 1.0;
const LAST_ODDS: f64 = -0.5;
const INNER_ODDS: f64 = -2.0;
/// At most this many likely lines are passed over for a surer start.
const MOST_SKIPPED: usize = 2;
/// The date is looked for this many lines above the headline and below the story's start.
const DATE_REACH: usize = 3;

struct Model<'a> {
    shape: &'a Weights,
    headline: &'a Weights,
    line: &'a Weights,
}

const FITTED: Model = Model { shape: weights::SHAPE, headline: weights::HEADLINE, line: weights::LINE };

/// If the text is a whole page, adds its story to `reading`. `title` is what a file says its headline is.
pub(super) fn add(text: &str, title: Option<&str>, reading: &mut Reading) -> bool {
    add_by(&FITTED, text, title, reading)
}

/// Whether a text has more prose than a teaser.
pub(super) fn is_long(text: &str) -> bool {
    lines(text).0.iter().filter(|line| line.is_prose()).nth(2).is_some()
}

/// Whether the lines have a page's menus around them.
pub(super) fn is_page(lines: &[Line]) -> bool {
    let is_entry = |line: &Line| {
        line.is_brief()
            && line.text.starts_with(char::is_alphabetic)
            && labelled(line.text).is_none()
            && !lists::is_row(line)
            && !is_byline(line.text)
            && date_in(line.text).is_none()
    };
    let entries = |lines: &[Line]| lines.iter().filter(|line| is_entry(line)).count();
    let Some(first_prose) = lines.iter().position(Line::is_prose) else { return false };
    let notices = lines.iter().filter(|line| line.has(Role::Junk) && line.text.contains(char::is_alphabetic)).count();
    let has_menu = notices >= NOTICES && entries(lines) >= ANY_MENU || notices > 0 && entries(lines) >= LONG_MENU;
    // An article with a long list opens with its lead, and has no footer.
    let has_footer =
        lines.iter().rev().take(FOOTER_LINES).filter(|line| is_entry(line) || line.has(Role::Junk)).count() * 3
            > FOOTER_LINES * 2;
    entries(&lines[..first_prose]) >= TOP_MENU || has_menu && (first_prose > 0 || has_footer)
}

fn add_by(model: &Model, text: &str, title: Option<&str>, reading: &mut Reading) -> bool {
    // A word processor's heading.
    let text = text.strip_prefix("# ").unwrap_or(text);
    let (lines, language) = lines(text);
    // A page drops its menus when it is printed, but keeps some of what stood above its headline.
    let title_terms = terms(title.unwrap_or_default());
    let is_printed_page =
        lines.iter().position(|line| is_title(line, &title_terms)).is_some_and(|at| at >= PRINTED_TOP);
    if !is_printed_page && !is_page(&lines) {
        return false;
    }
    let (inputs, headline) = describe(model, &lines, &shapes(&lines, language), title);
    let odds: Vec<f64> = inputs.iter().map(|inputs| log_odds(model.line, inputs)).collect();
    let Some(span) = span(&lines, &odds, headline) else {
        reading.warnings.push(warnings::NO_STORY.into());
        return false;
    };
    let is_kept = |at: usize| {
        span.contains(&at)
            && odds[at] > INNER_ODDS
            && headline.is_none_or(|headline| lines[headline].text != lines[at].text)
    };
    let mut kept: Vec<bool> = (0..lines.len()).map(is_kept).collect();
    let lists = lists::find(&lines);
    lists::keep(&lines, &lists, &mut kept);
    let parts: Vec<(&str, bool)> = lines.iter().map(|line| line.text).zip(kept).collect();
    let story: Vec<&str> = parts.iter().filter(|(_, is_kept)| *is_kept).map(|(text, _)| *text).collect();
    if story.is_empty() {
        return false;
    }
    let title = headline.map(|at| lines[at].text).or(title);
    let marked = title.map(|title| format!("# {}", title.replace('\n', " ")));
    add_article(&marked.as_deref().into_iter().chain(story).collect::<Vec<_>>().join("\n\n"), reading);
    if let Some(document) = reading.documents.last_mut().filter(|document| document.date.is_none()) {
        match date(&lines, headline, span.start).map(parse_date) {
            Some(Ok(date)) => document.date = Some(date.to_string()),
            Some(Err(error)) => reading.warnings.push(format!("The date was left out: {error}")),
            None => {}
        }
    }
    let top = headline.map_or(span.start, |at| span.start.min(at + 1));
    let is_plain = |at: usize| lines[at].body > 0.5;
    let warning = warnings::of_page(&parts)
        .or_else(|| warnings::of_holes(&parts, top, is_plain))
        .or_else(|| warnings::of_list_below(&parts))
        .or_else(|| warnings::of_lists(&parts, &lists));
    reading.warnings.extend(warning);
    let others = parts.iter().filter(|&&(text, is_kept)| !is_kept && Some(text) != title);
    reading.set_aside.extend(others.map(|(text, _)| text.to_string()));
    true
}

/// The inputs of the last model, and the headline.
fn describe(model: &Model, lines: &[Line], shapes: &[Inputs], title: Option<&str>) -> (Vec<Inputs>, Option<usize>) {
    let chances = chances(model.shape, shapes);
    let title = terms(title.unwrap_or_default());
    let judge = |(span, prose): (Range<usize>, f64)| {
        let above = lines[..span.start].iter().filter(|line| line.is_prose()).map(size).sum();
        let dated = if has_dateline(&lines[span.start]) { DATELINE_MERIT } else { 0.0 };
        let run = Run::new(lines, &chances, span);
        let odds = |(at, inputs): (usize, Inputs)| {
            (at, log_odds(model.headline, &inputs) + if is_title(&lines[at], &title) { -HEADLINE_ODDS } else { 0.0 })
        };
        let best = run.headlines().into_iter().map(odds).max_by(|a, b| a.1.total_cmp(&b.1));
        let merit = libm::log(prose.max(1.0)) + dated + HEADLINE_WEIGHT * best.map_or(-4.0, |(_, odds)| odds.max(-4.0))
            - LATENESS_WEIGHT * damped(above, 500);
        (merit, run, best.filter(|&(_, odds)| odds > HEADLINE_ODDS).map(|(at, _)| at))
    };
    let best = runs(lines, &chances).into_iter().map(judge).max_by(|a, b| a.0.total_cmp(&b.0));
    best.map(|(_, run, headline)| (run.places(shapes, headline), headline)).unwrap_or_default()
}

/// A file's title often has the site's name added to the headline.
fn is_title(line: &Line, title: &[u64]) -> bool {
    line.terms.len() * 2 > title.len() && line.terms.iter().all(|term| title.binary_search(term).is_ok())
}

fn chances(weights: &Weights, shapes: &[Inputs]) -> Vec<f64> {
    shapes.iter().map(|inputs| probability(log_odds(weights, inputs))).collect()
}

/// The stretches with the most likely prose, best first, each with its amount. They begin and end with sentences.
fn runs(lines: &[Line], chances: &[f64]) -> Vec<(Range<usize>, f64)> {
    let gain = |(line, &chance): (&Line, &f64)| {
        let gain = (chance - RUN_CHANCE) * size(line) as f64 - if chance < RUN_CHANCE { BREAK_COST } else { 0.0 };
        if line.is_finished { gain } else { gain.min(0.0) }
    };
    let mut gains: Vec<f64> = lines.iter().zip(chances).map(gain).collect();
    let mut runs = Vec::new();
    while runs.len() < RUNS {
        let (mut best, mut start, mut sum) = ((0..0, 0.0), 0, 0.0);
        for (at, gain) in gains.iter().enumerate() {
            if sum <= 0.0 {
                (start, sum) = (at, 0.0);
            }
            sum += gain;
            if sum > best.1 {
                best = (start..at + 1, sum);
            }
        }
        if best.0.is_empty() {
            break;
        }
        gains[best.0.clone()].fill(f64::NEG_INFINITY);
        runs.push(best);
    }
    runs
}

/// From the story's first sentence to its last line. What stands above the headline counts only if nothing is below it.
fn span(lines: &[Line], odds: &[f64], headline: Option<usize>) -> Option<Range<usize>> {
    let likely = |from: usize, least: f64| {
        (from..odds.len()).filter(move |&at| odds[at] > least && (lines[at].is_finished || lines[at].text.len() > 160))
    };
    // What was taken for the headline may be a subhead or a picture's name, with the story's start above it.
    let has_story_above = |at: usize| {
        (at.saturating_sub(3)..at).filter(|&above| lines[above].is_prose() && odds[above] > FIRST_ODDS).count() >= 2
    };
    let below = headline.filter(|&at| !has_story_above(at)).map_or(0, |at| at + 1);
    let first = || likely(below, 0.0).take(MOST_SKIPPED + 1);
    let sure = first().find(|&at| has_dateline(&lines[at])).or_else(|| first().find(|&at| odds[at] > FIRST_ODDS));
    let start = sure.or_else(|| likely(below, 0.0).chain(likely(below, LAST_ODDS)).chain(likely(0, 0.0)).next())?;
    Some(start..(start..odds.len()).rfind(|&at| odds[at] > LAST_ODDS).unwrap_or(start) + 1)
}

/// The first date below the headline, or else the nearest above it. The top of a page may show today's date.
fn date<'a>(lines: &[Line<'a>], headline: Option<usize>, start: usize) -> Option<&'a str> {
    let top = headline.unwrap_or(start).min(start);
    let below = top + 1..lines.len().min(start + DATE_REACH);
    let above = top.saturating_sub(if headline.is_some() { DATE_REACH } else { 3 * DATE_REACH })..top;
    let is_credit = |line: &&Line| !line.is_prose() && !line.has(Role::Caption) && !line.text.contains("(@");
    below.chain(above.rev()).map(|at| &lines[at]).filter(is_credit).find_map(|line| date_in(line.text))
}

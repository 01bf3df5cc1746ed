//! Where another article begins, in a text that does not say so. A small fitted model judges the start of each line.

#[cfg(test)]
mod fit;
mod weights;

use rustc_hash::FxHashSet;

use super::credits::credits;
use super::lines::{Line, lines};
use super::logistic::{Inputs, Weights, damped, flag, log_odds};
use super::shapes::{could_be_headline, dateline};
use super::split::is_rule;
use super::story::is_page;
use crate::text::{Language, Role};

/// No article is shorter, in bytes, unless a wide gap sets it apart.
const SHORTEST_ARTICLE: usize = 300;
const SHORTEST_SPACED_ARTICLE: usize = 150;
/// The least log odds at which a split is offered, and at which a gap of more than twice the usual width splits.
const OFFER_ODDS: f64 = 0.5;
const GAP_ODDS: f64 = -4.5;
/// What a gap that is wider than usual adds to the log odds of an offer.
const GAP_BONUS: f64 = 2.5;
/// On average, in bytes.
const LONGEST_PARAGRAPH: usize = 400;
/// How many lines on each side are compared.
const REACH: usize = 5;
const MOST_TERMS: usize = 200;

/// Where another article seems to begin in a text that was read as one: byte offsets of line starts, in order.
///
/// ```
/// assert!(mead::read::find_splits("The ferry sank.\n\nAll were saved.").is_empty());
/// ```
pub fn find_splits(text: &str) -> Vec<usize> {
    offers(weights::START, text)
}

fn offers(weights: &Weights, text: &str) -> Vec<usize> {
    let (lines, language) = lines(text);
    let usual = usual_gap(&lines);
    let odds =
        |(at, inputs): (usize, Inputs)| (at, log_odds(weights, &inputs) + GAP_BONUS * flag(lines[at].gap > usual));
    let mut likely: Vec<_> =
        describe(&lines, language).into_iter().map(odds).filter(|&(_, odds)| odds > OFFER_ODDS).collect();
    likely.sort_by(|a, b| b.1.total_cmp(&a.1));
    apart(likely.iter().map(|&(at, _)| lines[at].start), text.len(), SHORTEST_ARTICLE)
}

/// The text cut where its gaps are clearly wider than those between its paragraphs, and articles may begin.
pub(super) fn at_wide_gaps(text: &str) -> Vec<&str> {
    let is_empty = |line: &str| line.trim().is_empty();
    // Whoever uses separators does not mean gaps as such.
    let has_separators = text.contains("|||||") || text.lines().any(is_rule);
    if has_separators || !text.lines().zip(text.lines().skip(1)).any(|(line, next)| is_empty(line) && is_empty(next)) {
        return vec![text];
    }
    let (lines, language) = lines(text);
    let usual = usual_gap(&lines);
    let mut wide = describe(&lines, language);
    wide.retain(|&(at, _)| lines[at].gap > usual.max(1));
    let is_start = |(at, inputs): &&(usize, Inputs)| {
        // Newswire leaves more room above a subhead.
        let is_clear = lines[*at].gap > 2 * usual.max(1) && !lines[*at].is_brief();
        log_odds(weights::START, inputs) > if is_clear { GAP_ODDS } else { OFFER_ODDS }
    };
    let starts =
        apart(wide.iter().filter(is_start).map(|&(at, _)| lines[at].start), text.len(), SHORTEST_SPACED_ARTICLE);
    // A copied page has such gaps wherever it had a picture or an advertisement.
    if starts.len() * 3 < wide.len() * 2 || is_page(&lines) {
        return vec![text];
    }
    let ends = starts.iter().copied().chain([text.len()]);
    [0].iter().chain(&starts).zip(ends).map(|(&start, end)| &text[start..end]).collect()
}

/// The median number of empty lines below a sentence. One gap alone is taken to be unusual.
fn usual_gap(lines: &[Line]) -> usize {
    let mut gaps: Vec<usize> = lines.windows(2).filter(|pair| pair[0].is_finished).map(|pair| pair[1].gap).collect();
    gaps.sort_unstable();
    // In wrapped text a sentence may end with its line, so gaps that come often are those between paragraphs.
    let open = &gaps[gaps.partition_point(|&gap| gap == 0)..];
    let length: usize = lines.iter().map(|line| line.text.len()).sum();
    let gaps = if open.len() >= 2 && length < (open.len() + 1) * LONGEST_PARAGRAPH { open } else { &gaps };
    if gaps.len() < 2 { 1 } else { gaps[(gaps.len() - 1) / 2] }
}

/// Takes each offset in turn, unless it is too near to an end or to one already taken.
fn apart(offsets: impl Iterator<Item = usize>, length: usize, least: usize) -> Vec<usize> {
    let mut taken: Vec<usize> = Vec::new();
    for offset in offsets {
        if [0, length].iter().chain(&taken).all(|other| other.abs_diff(offset) >= least) {
            taken.push(offset);
        }
    }
    taken.sort_unstable();
    taken
}

/// Pairs of capitalised words, which are mostly full names. An article gives a name in full once.
fn names<'a>(line: &Line<'a>) -> Vec<(&'a str, &'a str)> {
    let words = || line.text.split_whitespace().skip(1).map(|word| word.trim_end_matches([',', '.']));
    let is_name = |word: &str| word.starts_with(char::is_uppercase) && word.ends_with(char::is_lowercase);
    words().zip(words().skip(1)).filter(|&(first, second)| is_name(first) && is_name(second)).collect()
}

/// The terms that several of the lines have.
fn topic(lines: &[Line]) -> Vec<u64> {
    let mut terms: Vec<u64> = lines.iter().flat_map(|line| line.terms.iter().take(MOST_TERMS).copied()).collect();
    terms.sort_unstable();
    terms.chunk_by(u64::eq).filter(|uses| uses.len() > 1).map(|uses| uses[0]).collect()
}

/// The inputs for each line that has a sentence not far above it.
fn describe(lines: &[Line], language: Language) -> Vec<(usize, Inputs)> {
    let list = |names: &[&str]| names.iter().flat_map(|name| language.list(name)).collect::<Vec<_>>();
    let (leaning, weekdays) = (list(&["persons", "pronouns", "connectives"]), list(&["weekdays"]));
    let reporting = list(&["reporting"]);
    let Some(first) = lines.iter().position(|line| line.is_finished) else { return Vec::new() };
    let terms = |lines: &[Line]| lines.iter().flat_map(|line| line.terms.iter().copied()).collect::<FxHashSet<u64>>();
    let is_credit = |line: &Line| line.has(Role::Byline) || !line.is_finished && credits(line.text).is_some();
    let is_headline = |line: &Line| !line.is_finished && line.body > 0.5 && could_be_headline(line.text);
    let mut told = terms(&lines[..first]);
    let mut named: FxHashSet<_> = lines[..=first].iter().flat_map(names).collect();
    let describe = |at: usize| {
        let (line, previous, below) = (&lines[at], &lines[at - 1], &lines[at..lines.len().min(at + REACH)]);
        let lead_at = below.iter().position(|line| line.is_finished).unwrap_or(0);
        let lead = &below[lead_at];
        let (terms_above, terms_below) = (terms(&lines[at.saturating_sub(REACH)..at]), terms(below));
        let shared = terms_above.intersection(&terms_below).count() as f64;
        told.extend(&previous.terms);
        let (topic_above, topic_below) =
            (topic(&lines[at.saturating_sub(2 * REACH)..at]), topic(&lines[at..lines.len().min(at + 2 * REACH)]));
        let share = |count: usize, of: &[u64]| count as f64 / (of.len() + 2) as f64;
        let new_topic = share(topic_below.iter().filter(|term| !told.contains(term)).count(), &topic_below);
        let old_topic = share(topic_above.iter().filter(|term| !terms_below.contains(term)).count(), &topic_above);
        let new_words =
            share(lead.terms.iter().filter(|term| topic_below.binary_search(term).is_ok()).count(), &lead.terms);
        let opening = lead.words().next().unwrap_or_default();
        let named_again = below.iter().take(lead_at + 2).flat_map(names).filter(|name| named.contains(name)).count();
        let opens_with_quotation = lead.text.starts_with(['"', '“', '`', '\'', '‘', '«', '„']);
        let inputs = vec![
            ("constant", 1.0),
            ("headline", flag(is_headline(line))),
            ("long headline", flag(is_headline(line) && line.words().nth(5).is_some())),
            ("headline taken up by the lead", flag(is_headline(line)) * line.share_in(lead)),
            ("byline or date above the lead", flag(below[..lead_at].iter().any(is_credit))),
            ("dateline", flag(dateline(lead.text).is_some())),
            ("lead of ordinary length", -libm::log(lead.text.len() as f64 / 200.0).abs()),
            ("lead names a weekday", flag(lead.has_word(&weekdays))),
            ("lead leans on what went before", flag(leaning.iter().any(|word| word.eq_ignore_ascii_case(opening)))),
            ("lead opens with a quotation", flag(opens_with_quotation)),
            (
                "lead opens with a small letter or a mark",
                flag(
                    !opens_with_quotation && !lead.text.starts_with(|c: char| c.is_alphanumeric() && !c.is_lowercase()),
                ),
            ),
            ("lead opens with A", flag(matches!(opening, "A" | "An"))),
            ("lead opens with The", flag(opening == "The")),
            ("lead reports speech", flag(lead.has_word(&reporting))),
            ("lead repeats the first lead", lead.share_in(&lines[first])),
            ("lead goes on from the line above", lead.share_in(previous)),
            ("full names given again", damped(named_again, 1)),
            ("words shared across", shared / (terms_above.len().min(terms_below.len()) + 5) as f64),
            ("recurring words below that are new", new_topic),
            ("recurring words above that cease", old_topic),
            ("share of the lead's words that recur", new_words),
            ("headline above a new topic", flag(is_headline(line)) * new_topic),
            ("headline or unfinished line above", flag(!previous.is_finished && previous.body > 0.5)),
            ("credit or notice above", flag(previous.body <= 0.5)),
            ("quotation above", flag(previous.text.contains(['"', '”']) || previous.text.contains("''"))),
        ];
        named.extend(names(line));
        (at, inputs)
    };
    (first + 1..lines.len()).map(describe).collect()
}

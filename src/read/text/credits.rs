//! Reads a line of credits, such as "Coast Wire | March 4, 2024" or "By Ana Vale on 4 March 2024".

use super::shapes::{self, dateline, is_byline, is_name, names_publisher};
use crate::read::parsers::date::is_day;

/// Words that may stand before a date.
const DATE_WORDS: &str = "published updated posted last first originally modified date on publicado actualizado \
    atualizado em el publié veröffentlicht aktualisiert stand pubblicato gepubliceerd op опубликовано";

pub(super) struct Credits<'a> {
    pub source: Option<&'a str>,
    pub date: Option<&'a str>,
    /// Whether the line holds nothing else.
    pub is_understood: bool,
}

pub(super) fn credits(line: &str) -> Option<Credits<'_>> {
    if !shapes::is_short(line) || dateline(line).is_some() {
        return None;
    }
    if let Some(date) = day(line) {
        return Some(Credits { source: None, date: Some(date), is_understood: true });
    }
    let parts: Vec<&str> = line
        .split(['|', '·', '•', '—', '–'])
        .flat_map(|part| part.split(" - "))
        .flat_map(|part| part.split(" / "))
        .flat_map(around_by)
        .map(str::trim)
        .collect();
    let mut found = Credits { source: None, date: None, is_understood: true };
    let mut others = Vec::new();
    for &part in &parts {
        match day(part).map(|date| ("", date)).or_else(|| day_after_comma(part)) {
            Some((before, date)) if found.date.is_none() => {
                found.date = Some(date);
                others.extend(Some(before).filter(|before| !before.is_empty()));
            }
            _ => others.push(part),
        }
    }
    let stands_by_date = parts.len() == 2 && found.date.is_some();
    found.source = others
        .iter()
        .copied()
        .find(|name| !is_byline(name) && (names_publisher(name) || stands_by_date && is_name(name)));
    found.is_understood = others.len() == usize::from(found.source.is_some());
    let is_credit =
        |part: &&str| is_byline(part) || is_name(part) || part.contains(char::is_numeric) && part.len() < 40;
    (is_byline(line)
        || (found.date.is_some() && others.iter().all(is_credit))
        || (found.source.is_some() && found.is_understood))
        .then_some(found)
}

/// The date and the byline of "Posted on 4 March 2024 by Ana Vale", or else the whole text.
fn around_by(text: &str) -> impl Iterator<Item = &str> {
    let at = text.find(" by ").filter(|&at| day(text[..at].trim()).is_some());
    [Some(&text[..at.unwrap_or(text.len())]), at.map(|at| &text[at..])].into_iter().flatten()
}

/// The date in "Last updated: 4 March 2024".
fn day(mut text: &str) -> Option<&str> {
    while let Some((word, rest)) = text.split_once(' ')
        && DATE_WORDS.split_whitespace().any(|known| known == word.trim_end_matches(':').to_lowercase())
    {
        text = rest.trim_start();
    }
    is_day(text).then_some(text)
}

/// The two sides of "Elden, 4 March 2024", "Coast Wire 4 March 2024" or "By Ana Vale on 4 March 2024".
pub(super) fn day_after_comma(text: &str) -> Option<(&str, &str)> {
    let joints = text.match_indices(", ").chain(text.match_indices(" on ").filter(|_| is_byline(text)));
    let after_publisher = text.match_indices(' ').take(5).filter(|(at, _)| names_publisher(&text[..*at]));
    joints.take(4).chain(after_publisher).find_map(|(at, joint)| Some((&text[..at], day(&text[at + joint.len()..])?)))
}

//! What a reader says when the text that it kept may not be the whole article.

use std::ops::Range;

use super::text::ends_sentence;

pub(super) const NO_STORY: &str = "This seems to be a whole page, but no story was found in it, so all of it was kept.";
pub(super) const PAYWALL: &str = "This seems to be only the start of an article, with the rest behind a paywall. If you \
    can read all of it, copy it while you are signed in.";
pub(super) const FRONT_PAGE: &str =
    "This seems to be a front page or a list of teasers, not one article. Open a story, and copy or save that.";

/// Lengths are in bytes.
const SHORTEST_PARAGRAPH: usize = 80;
/// A story behind a paywall shows less than this.
pub(super) const LONGEST_STUB: usize = 1200;
/// Paragraphs in a row that may be a story: their number, and their length.
const PASSAGE: (usize, usize) = (3, 500);
/// A shorter line without a figure is a button or a name.
const SHORTEST_STATEMENT: usize = 25;
const SHORTEST_LIST: usize = 300;
/// Lines in a row that are a menu: their number, and the length that each is under.
const MENU: (usize, usize) = (4, 20);
/// A paywall's notice has a word of each list, and is among this many lines below the story.
const PAYWALL_LINES: usize = 4;
const PAYING: [&str; 8] = ["subscri", "sign in", "log in", "member", "abonn", "suscri", "assina", "abbona"];
const READING_ON: [&str; 12] = [
    "continue reading",
    "keep reading",
    "full story",
    "full article",
    "rest of th",
    "free articles",
    "already a",
    "réservé",
    "weiterlesen",
    "seguir leyendo",
    "continuar lendo",
    "continuare a leggere",
];

fn kept_length(parts: &[(&str, bool)]) -> usize {
    parts.iter().filter(|(_, is_kept)| *is_kept).map(|(text, _)| text.len()).sum()
}

fn is_paragraph(text: &str) -> bool {
    text.len() >= SHORTEST_PARAGRAPH && ends_sentence(text)
}

/// The warning for a page, given each of its parts in order and whether it was kept.
pub(super) fn of_page(parts: &[(&str, bool)]) -> Option<String> {
    let kept = kept_length(parts);
    if is_front_page(parts) {
        Some(FRONT_PAGE.into())
    } else if kept < LONGEST_STUB && has_paywall_notice(parts) {
        Some(PAYWALL.into())
    } else {
        left_out(parts, kept)
    }
}

/// Nearly every paragraph stands alone below a headline of its own, which was not taken for a subhead.
fn is_front_page(parts: &[(&str, bool)]) -> bool {
    // A story that is so short has no subheads.
    let is_short = kept_length(parts) < PASSAGE.1;
    let is_headline =
        |&(text, is_kept): &(&str, bool)| (!is_kept || is_short) && text.len() >= 25 && !ends_sentence(text);
    let kept = || (0..parts.len()).filter(|&at| parts[at].1 && is_paragraph(parts[at].0));
    let is_teaser = |&at: &usize| {
        let above = parts[..at].iter().rev().take(2).take_while(|(text, _)| !is_paragraph(text));
        above.clone().any(is_headline) && !parts.get(at + 1).is_some_and(|(text, _)| is_paragraph(text))
    };
    let teasers = (0..parts.len()).filter(|&at| is_paragraph(parts[at].0)).filter(is_teaser).count();
    teasers >= 3 && kept().filter(is_teaser).count() * 4 >= kept().count().max(1) * 3
}

fn has_paywall_notice(parts: &[(&str, bool)]) -> bool {
    let last = parts.iter().rposition(|(_, is_kept)| *is_kept).unwrap_or(0);
    let below = parts[last..].iter().take(PAYWALL_LINES + 1).map(|(text, _)| text.to_lowercase());
    let notice = below.collect::<Vec<_>>().join(" ");
    PAYING.iter().any(|word| notice.contains(word)) && READING_ON.iter().any(|words| notice.contains(words))
}

/// Names the longest passage that was left out, if it rivals the story or all that was left out dwarfs it.
fn left_out(parts: &[(&str, bool)], kept: usize) -> Option<String> {
    let is_lost = |&(text, is_kept): &(&str, bool)| !is_kept && is_paragraph(text);
    let length = |passage: &&[(&str, bool)]| passage.iter().map(|(text, _)| text.len()).sum::<usize>();
    let passages = || parts.split(|part| !is_lost(part));
    let longest = passages().max_by_key(length)?;
    let lost: usize = passages().map(|passage| length(&passage)).sum();
    let is_rival = longest.len() >= PASSAGE.0 && length(&longest) >= PASSAGE.1.max(kept / 2);
    let first = longest.first()?.0;
    (is_rival || lost >= PASSAGE.1.max(3 * kept)).then(|| naming(first))
}

/// Names what was left out between the part at `top` and the story's end, if that is a fifth as long as the story.
/// `is_plain` tells the parts that are not known to be captions, links or notices.
pub(super) fn of_holes(parts: &[(&str, bool)], top: usize, is_plain: impl Fn(usize) -> bool) -> Option<String> {
    let end = parts.iter().rposition(|(_, is_kept)| *is_kept)?;
    let says_something = |text: &&str| text.len() >= SHORTEST_STATEMENT || text.contains(char::is_numeric);
    let lost = || (top..end).filter(|&at| !parts[at].1 && is_plain(at)).map(|at| parts[at].0).filter(says_something);
    let longest = lost().max_by_key(|text| text.len())?;
    (lost().map(str::len).sum::<usize>() >= PASSAGE.1.max(kept_length(parts) / 5)).then(|| naming(longest))
}

/// Names a list that was left out and is half as long as the story: the list may be the article.
pub(super) fn of_lists(parts: &[(&str, bool)], lists: &[Range<usize>]) -> Option<String> {
    let least = SHORTEST_LIST.max(kept_length(parts) / 2);
    let lost = |list: &Range<usize>| parts[list.clone()].iter().filter(|part| !part.1).map(|part| part.0.len()).sum();
    lists.iter().find(|list| least <= lost(list)).map(|list| naming(parts[list.start].0))
}

/// In plain text, a list or a table that goes on from the story looks like teasers. It ends where a menu begins.
pub(super) fn of_list_below(parts: &[(&str, bool)]) -> Option<String> {
    let kept = kept_length(parts);
    let below = &parts[parts.iter().rposition(|(_, is_kept)| *is_kept)? + 1..];
    let menu = below.windows(MENU.0).position(|lines| lines.iter().all(|(text, _)| text.len() < MENU.1));
    let list = &below[..menu.unwrap_or(below.len())];
    (list.iter().map(|(text, _)| text.len()).sum::<usize>() >= PASSAGE.1.max(kept)).then(|| naming(list[0].0))
}

fn naming(part: &str) -> String {
    let opening = part.chars().take(50).collect::<String>().trim_end().replace('\n', " ");
    format!(
        "Much prose was left out as not part of the story, such as “{opening}…”. If it belongs, restore the whole text."
    )
}

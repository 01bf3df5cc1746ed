//! Splits a text that holds several articles.

use super::header::{credits, labelled};
use super::shapes::{could_be_headline, dateline, ends_sentence};
use crate::read::fields::Field;

/// How many bylines, dates and labels may stand between a headline and its dateline.
const CREDIT_LINES: usize = 4;

/// The articles in a text.
pub(super) fn split(text: &str) -> Vec<String> {
    let mut articles = Vec::new();
    for part in text.split("|||||") {
        let lines: Vec<&str> = part.trim_matches('|').lines().collect();
        for piece in between_rules(&lines) {
            let pieces = at_headlines(&piece).into_iter().map(|lines| lines.join("\n").trim().to_owned());
            articles.extend(pieces.filter(|article| !article.is_empty()));
        }
    }
    articles
}

/// "---", "===" or "--- Article 2 ---". "___" and "* * *" are not among these: agencies use them between the sections of one article.
fn is_rule(line: &str) -> bool {
    // Newswire indents, like a paragraph, the rule above an author's note.
    let line = if line.starts_with("   ") { line } else { line.trim() };
    ["---", "==="].iter().any(|rule| {
        let label = line.trim_matches(|c| rule.contains(c)).trim();
        let is_numbered =
            label.len() < 20 && label.ends_with(char::is_numeric) && !label.to_lowercase().starts_with("pag");
        line.starts_with(rule) && line.ends_with(rule) && (label.is_empty() || is_numbered)
    })
}

fn between_rules<'a>(lines: &[&'a str]) -> Vec<Vec<&'a str>> {
    let mut pieces: Vec<Vec<&str>> = vec![Vec::new()];
    let mut sections = lines.split_inclusive(|line| is_rule(line)).peekable();
    while let Some(section) = sections.next() {
        let piece = pieces.last_mut().expect("there is always a piece");
        let Some((rule, above)) = section.split_last().filter(|(last, _)| is_rule(last)) else {
            piece.extend(section);
            break;
        };
        let below = sections.peek().copied().unwrap_or_default();
        piece.extend(above);
        if is_table(above) || is_table(below) {
            piece.push(rule);
        } else if is_header(above, below) || underlines(above, rule) {
            piece.push("");
        } else {
            pieces.push(Vec::new());
        }
    }
    pieces
}

fn filled<'a>(lines: &[&'a str]) -> impl Iterator<Item = &'a str> {
    lines.iter().map(|line| line.trim()).filter(|line| !line.is_empty() && !is_rule(line))
}

fn is_table(lines: &[&str]) -> bool {
    filled(lines).filter(|line| line.contains("    ") && !ends_sentence(line)).count() * 2 > filled(lines).count()
}

/// Front matter, or a headline between two rules.
fn is_header(lines: &[&str], below: &[&str]) -> bool {
    let is_setting = |line: &str| {
        line.starts_with("- ")
            || line.split_once(':').is_some_and(|(key, _)| !key.contains(' ') && key.starts_with(char::is_lowercase))
    };
    let is_top =
        |line| labelled(line).is_some() || is_setting(line) || could_be_headline(line) || credits(line).is_some();
    (1..=20).contains(&filled(lines).count()) && filled(lines).all(is_top) && filled(below).any(ends_sentence)
}

fn underlines(lines: &[&str], rule: &str) -> bool {
    matches!(lines, [.., "", heading] if could_be_headline(heading) && heading.chars().count().abs_diff(rule.len()) <= 3)
}

/// Splits before each headline that has a dateline or a label, if there are two or more.
fn at_headlines<'a, 'b>(lines: &'b [&'a str]) -> Vec<&'b [&'a str]> {
    let bare = |line: &'a str| line.trim_matches(['#', '*', ' ']);
    let is_credit = |line: &str| labelled(line).is_some() || credits(line).is_some();
    let mut starts = Vec::new();
    // The last lines that were not empty, back to the end of the last paragraph.
    let mut above: Vec<usize> = Vec::new();
    let mut in_header = false;
    for (index, line) in lines.iter().copied().map(bare).enumerate().filter(|(_, line)| !line.is_empty()) {
        if matches!(labelled(line), Some((Some(Field::Title), _))) && !in_header {
            let labels = above.iter().rev().take_while(|&&other| {
                labelled(lines[other]).is_some() && index - other <= CREDIT_LINES && !lines[other..index].contains(&"")
            });
            starts.push(labels.last().copied().unwrap_or(index));
            in_header = true;
        } else if dateline(line).is_some() && !in_header {
            let mut earlier =
                above.iter().rev().take(CREDIT_LINES + 1).skip_while(|&&other| is_credit(bare(lines[other])));
            let stands_alone = |at: usize| at == 0 || lines[at - 1].is_empty() || ends_sentence(lines[at - 1]);
            match earlier.next() {
                Some(&headline) if could_be_headline(bare(lines[headline])) && stands_alone(headline) => {
                    starts.push(headline)
                }
                None if starts.is_empty() => starts.push(0),
                _ => {}
            }
        }
        above.push(index);
        if ends_sentence(line) && !could_be_headline(line) && labelled(line).is_none() {
            in_header = false;
        }
    }
    starts.dedup();
    if starts.len() < 2 || !starts.is_sorted() {
        return vec![lines];
    }
    // Menus above the first headline go with its article; a story above it is an article of its own.
    if lines[..starts[0]].iter().any(|line| ends_sentence(line)) {
        starts.insert(0, 0);
    }
    starts[0] = 0;
    starts.push(lines.len());
    starts.windows(2).map(|pair| &lines[pair[0]..pair[1]]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_separator_splits() {
        for separator in
            ["\n---\n", "\n\n==========\n\n", "\n--- Article 2 ---\n", " ||||| ", "\n|||||\n", "\n---\n\n---\n"]
        {
            let text = format!("The ferry sank.{separator}All were saved.{separator}");
            assert_eq!(split(&text), ["The ferry sank.", "All were saved."], "{separator:?}");
        }
    }

    #[test]
    fn repeated_headlines_split() {
        let cases = [
            [
                "Ferry sinks\n\nELDEN (Wire) — A ferry sank.",
                "All saved\nBy Ana Vale\n4 March 2024\nELDEN — All were saved.",
            ],
            ["ELDEN (Wire) — A ferry sank.", "# All saved\n\nELDEN — All were saved."],
            ["Title: Ferry sinks\nA ferry sank.", "Source: Wire\nTitle: All saved\n\nELDEN — All were saved."],
        ];
        for articles in cases {
            assert_eq!(split(&articles.join("\n\n")), articles);
        }
    }

    #[test]
    fn one_article_stays_whole() {
        let cases = [
            ("an underlined headline", "Ferry sinks\n===\nA ferry sank."),
            ("an underlined subhead", "A ferry sank.\n\nWhat next\n---------\nAn inquiry opens."),
            ("front matter", "---\ntitle: Ferry sinks\nweight: 3\n---\nA ferry sank."),
            ("a section break", "A ferry sank.\n\n___\n\nAn inquiry opens."),
            ("an author's note", "A ferry sank.\n   ---\n   Ms. Vale is a pilot."),
            ("a table", "Tolls rose.\n-----\nCars     4\nVans     9\n-----\nThey may fall."),
            ("one dateline", "A ferry lies at anchor.\n\nFerry sinks\n\nELDEN — A ferry sank."),
        ];
        for (name, text) in cases {
            assert_eq!(split(text).len(), 1, "{name}");
        }
    }
}

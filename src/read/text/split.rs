//! Splits a text that holds several articles.

use super::credits::credits;
use super::header::labelled;
use super::shapes::{could_be_headline, dateline, ends_sentence};
use crate::read::records::fields::Field;

/// How many bylines, dates and labels may stand between a headline and its dateline.
const CREDIT_LINES: usize = 4;
/// Capitals before a colon that name no place.
const NOTICE_LABELS: &str = "UPDATE UPDATED RELATED READ MORE ALSO WATCH VIDEO PHOTO PHOTOS NOTE CORRECTION EARLIER";

/// The parts between the separators of a text.
pub(super) fn at_rules(text: &str) -> Vec<String> {
    let parts = text.split("|||||").map(|part| part.trim_matches('|').lines().collect::<Vec<_>>());
    parts.flat_map(|lines| between_rules(&lines)).filter_map(|lines| joined(&lines)).collect()
}

/// Splits before each headline that has a dateline, a date or a label, if there are two or more.
pub(super) fn at_headlines(text: &str) -> Vec<String> {
    below_headlines(&text.lines().collect::<Vec<_>>()).into_iter().filter_map(joined).collect()
}

fn joined(lines: &[&str]) -> Option<String> {
    Some(lines.join("\n").trim().to_owned()).filter(|text| !text.is_empty())
}

/// "---", "===" or "--- Article 2 ---". "___" and "* * *" are not among these: agencies use them between the sections of one article.
pub(super) fn is_rule(line: &str) -> bool {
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

/// "Coast Wire, 4 March 2024", or "PORT ELDEN: A ferry sank."
fn may_date_article(line: &str) -> bool {
    let is_place = |label: &str| {
        (4..24).contains(&label.len())
            && label.chars().all(|c| c.is_uppercase() || c == ' ')
            && !label.split(' ').any(|word| NOTICE_LABELS.split(' ').any(|known| known == word))
    };
    line.split_once(": ").is_some_and(|(label, _)| is_place(label))
        || (line.contains(|c: char| c.is_ascii_digit()) && credits(line).is_some_and(|found| found.date.is_some()))
}

/// A headline of some length, and more below it than a teaser's one sentence.
fn is_story(lines: &[&str]) -> bool {
    let sentences = |line: &&str| line.matches(". ").count() + usize::from(ends_sentence(line));
    lines[0].split(' ').count() >= 3
        && lines[1..].iter().filter(|line| credits(line).is_none()).map(sentences).sum::<usize>() >= 2
}

fn below_headlines<'a, 'b>(lines: &'b [&'a str]) -> Vec<&'b [&'a str]> {
    let bare = |line: &'a str| line.trim_matches(['#', '*', ' ']);
    let is_credit = |line: &str| labelled(line).is_some() || credits(line).is_some();
    let mut starts = Vec::new();
    // Headlines above a date or a mere "ELDEN:", which teasers and interviews have too.
    let mut doubtful = Vec::new();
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
        } else if !in_header && (dateline(line).is_some() || may_date_article(line)) {
            let mut earlier =
                above.iter().rev().take(CREDIT_LINES + 1).skip_while(|&&other| is_credit(bare(lines[other])));
            let stands_alone = |at: usize| at == 0 || lines[at - 1].is_empty() || ends_sentence(lines[at - 1]);
            match earlier.next() {
                Some(&headline) if could_be_headline(bare(lines[headline])) && stands_alone(headline) => {
                    if dateline(line).is_some() {
                        starts.push(headline);
                    } else if !may_date_article(lines[headline]) {
                        doubtful.push(headline);
                    }
                }
                None if starts.is_empty() && dateline(line).is_some() => starts.push(0),
                _ => {}
            }
        }
        above.push(index);
        if ends_sentence(line) && !could_be_headline(line) && labelled(line).is_none() {
            in_header = false;
        }
    }
    // They count in a text that opens with a headline of either kind, and where a story follows.
    let top = lines.iter().position(|line| !line.is_empty());
    if starts.is_sorted() && [starts.first(), doubtful.first()].contains(&top.as_ref()) {
        doubtful.extend(&starts);
        doubtful.sort_unstable();
        doubtful.dedup();
        doubtful.push(lines.len());
        let is_sure = |start: &usize| starts.binary_search(start).is_ok();
        let articles = doubtful.windows(2).filter(|pair| is_sure(&pair[0]) || is_story(&lines[pair[0]..pair[1]]));
        starts = articles.map(|pair| pair[0]).collect();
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

    fn split(text: &str) -> Vec<String> {
        at_rules(text).iter().flat_map(|part| at_headlines(part)).collect()
    }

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
            [
                "Ferry sinks off Elden\nELDEN: A ferry sank. It was old.",
                "All aboard are saved\nELDEN: Boats came. All live.",
            ],
            [
                "Ferry sinks off Elden\nCoast Wire, March 4, 2024\n\nA ferry sank. It was old.",
                "All aboard are saved\nBy Ana Vale\n5 March 2024\n\nBoats came.\n\nAll live.",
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
            (
                "a teaser",
                "Ferry sinks off Elden\n4 March 2024\nIt sank. All live.\n\nTolls to rise again\n1 March 2024\nThey double.",
            ),
            (
                "an interview",
                "Ferry sinks off Elden\n\nIt sank.\n\nOn the night itself\nVALE: It was dark. I swam.\n\nOn what comes next\nVALE: Rest. Then work.",
            ),
            (
                "a transcript",
                "ANN VALE: Why did it sink?\nTOM ORR: A reef. It was dark.\nANN VALE: Who was to blame?\nTOM ORR: Nobody. It was luck.",
            ),
            ("one dateline", "A ferry lies at anchor.\n\nFerry sinks\n\nELDEN — A ferry sank."),
        ];
        for (name, text) in cases {
            assert_eq!(split(text).len(), 1, "{name}");
        }
    }
}

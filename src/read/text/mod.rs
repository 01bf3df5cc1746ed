//! Plain text and Markdown: cleaned, split into articles, and searched for the story, its title, source and date.

mod boundaries;
mod clean;
mod credits;
mod cut_off;
mod dates;
mod header;
mod hyphens;
mod lines;
mod logistic;
pub(super) mod markdown;
mod mojibake;
mod page_numbers;
mod running_heads;
mod shapes;
mod split;
mod story;

pub use self::boundaries::find_splits;
pub(super) use self::clean::{clean, clean_line};
pub(super) use self::cut_off::{cut_off_warning, without_cut_end};
pub(super) use self::dates::date_in;
pub(super) use self::header::add_article;
pub(super) use self::shapes::{ends_sentence, is_byline};
use super::{Reading, databases};
use crate::Result;
use crate::limits::{MAX_TEXT_BYTES, check_totals};

/// What is known of a text beside its words.
#[derive(Clone, Copy, PartialEq)]
enum Kind<'a> {
    Plain,
    Markdown,
    /// From a PDF, with the title that the file gives.
    Printed(Option<&'a str>),
}

pub(super) fn read(text: &str, is_markdown: bool) -> Result<Reading> {
    read_as(text, if is_markdown { Kind::Markdown } else { Kind::Plain })
}

/// Reads the text of a PDF, one paragraph a line. The file's `title` helps to find the headline.
pub(super) fn read_printed(text: &str, title: Option<&str>) -> Result<Reading> {
    read_as(text, Kind::Printed(title))
}

fn read_as(raw: &str, kind: Kind) -> Result<Reading> {
    // Cleaning may bring a text under the limit, but not from this far above it.
    if raw.len() > 2 * MAX_TEXT_BYTES {
        check_totals(1, raw.len())?;
    }
    // Gaps are measured before cleaning, so an old Mac's line ends are mended here.
    let mended = (!raw.contains('\n')).then(|| raw.replace('\r', "\n"));
    let raw = mended.as_deref().unwrap_or(raw);
    let text = clean(raw);
    if let Some(export) = databases::read(&text) {
        return Ok(export);
    }
    let mut reading = Reading { warnings: Vec::from_iter(databases::unknown_layout(&text)), ..Reading::default() };
    let parts = match (running_heads::remove(&text), boundaries::at_wide_gaps(raw)) {
        (Some((rest, heads)), _) => {
            reading.set_aside.extend(heads.into_iter().map(String::from));
            vec![rest]
        }
        (None, parts) if parts.len() > 1 => parts.into_iter().map(clean).collect(),
        _ => vec![text.clone()],
    };
    let pieces: Vec<String> = parts.iter().flat_map(|part| split::at_rules(part)).collect();
    check_totals(pieces.len(), 0)?;
    let mut cut_off = 0;
    for piece in &pieces {
        let whole_sentences = without_cut_end(piece).filter(|kept| !kept.is_empty());
        if let Some(kept) = whole_sentences {
            reading.set_aside.push(piece[kept.len()..].trim().into());
            cut_off += 1;
        }
        add_articles(whole_sentences.unwrap_or(piece), kind, &mut reading)?;
    }
    reading.warnings.extend((cut_off > 0).then(|| cut_off_warning(cut_off)));
    if reading.documents.len() > 1 || !reading.set_aside.is_empty() {
        reading.whole_text = Some(if kind == Kind::Markdown { markdown::strip(&text, false) } else { text });
    }
    Ok(reading)
}

/// Adds the articles of a text that has no separators.
fn add_articles(text: &str, kind: Kind, reading: &mut Reading) -> Result<()> {
    let articles = split::at_headlines(text);
    check_totals(reading.documents.len() + articles.len(), 0)?;
    let title = if let Kind::Printed(title) = kind { title } else { None };
    // A page's teasers have headlines and dates too, but little below them.
    let may_be_one_page = articles.len() > 1 && !articles.iter().all(|article| story::is_long(article));
    if kind != Kind::Markdown && may_be_one_page && story::add(text, title, reading) {
        return Ok(());
    }
    for article in &articles {
        if kind == Kind::Markdown {
            Some(markdown::strip(article, true))
                .iter()
                .filter(|plain| !plain.is_empty())
                .for_each(|plain| add_article(plain, reading));
        } else if !story::add(article, title.filter(|_| articles.len() == 1), reading) {
            add_article(article, reading);
        }
    }
    Ok(())
}

//! Tells the story on a whole page from the rest, with dom_smoothie's port of Readability.

use dom_query::Document as Page;
use dom_smoothie::{Config, Readability};
use html_escape::decode_html_entities;
use rustc_hash::FxHashSet;

use super::blocks::{Block, Place, blocks, join, size};
use super::metadata::{self, Metadata};
use super::{fragment_text, story};
use crate::limits::check_totals;
use crate::read::text::{add_article, clean, clean_line};
use crate::read::warnings::{self, LONGEST_STUB};
use crate::read::{Reading, parse_date};
use crate::{Document, Result};

/// `all` is every block of the page.
pub(super) fn read(page: Page, all: &[Block]) -> Result<Reading> {
    check_totals(1, size(all.iter().filter(|block| block.place == Place::Main)))?;
    let mut metadata = metadata::find(&page);
    let without_others = story::remove_next_stories(&page).then(|| blocks(page.root(), false));
    let own = without_others.as_deref().unwrap_or(all);
    let config = Config { disable_json_ld: true, keep_classes: true, ..Config::default() };
    let mut readability = Readability { doc: page, doc_url: None, config };
    let (mut found, mut page_title) = (Vec::new(), String::new());
    if let Ok(article) = readability.parse() {
        found.extend(
            readability.doc.select_single("#readability-page-1").nodes().iter().flat_map(|root| blocks(*root, false)),
        );
        page_title = clean_line(&article.title);
        metadata.source = metadata.source.or(article.site_name);
        metadata.dates.extend(article.published_time);
    }
    let title = title(own, page_title);
    let mut story = story::with_lists(story::choose(&found, own, &title), own);
    let is_stub = story::remove_paywall_notice(&mut story, own) || metadata.is_paid;
    let mut text = story::text(&story);
    // A page that a script fills in may still declare its text.
    let declared =
        clean(&metadata.body.iter().filter_map(|body| fragment_text(body, "").ok()).collect::<Vec<_>>().join("\n\n"));
    let is_declared = declared.len() > 2 * text.len() && (text.len() < LONGEST_STUB || metadata.body.len() > 1);
    if is_declared {
        (story, text) = (Vec::new(), declared);
    }

    let mut reading = Reading::default();
    if !text.is_empty() {
        let marked_title = if title.is_empty() { String::new() } else { format!("# {title}\n\n") };
        add_article(&(marked_title + &text), &mut reading);
        reading.documents.iter_mut().for_each(|document| describe(document, &metadata));
    }
    let kept: FxHashSet<&str> = story.iter().map(|block| block.text.as_str()).collect();
    let mut shown = kept.clone();
    shown.insert(&title);
    reading.set_aside.extend(all.iter().filter(|block| shown.insert(&block.text)).map(|block| block.text.clone()));
    reading.whole_text =
        (!reading.set_aside.is_empty()).then(|| if is_declared { join(all) + "\n\n" + &text } else { join(all) });
    // The only warning is about an ambiguous date in the text, which the page's own date settles.
    if reading.documents.iter().all(|document| document.date.is_some()) {
        reading.warnings.clear();
    }
    if is_stub && text.len() < LONGEST_STUB && !is_declared {
        reading.warnings.push(warnings::PAYWALL.into());
    } else if !is_declared {
        let central: Vec<&Block> = all.iter().filter(|block| block.place < Place::Extra).collect();
        let parts: Vec<_> =
            central.iter().map(|block| (block.text.as_str(), kept.contains(block.text.as_str()))).collect();
        let top = parts.iter().zip(&central).position(|(part, block)| part.1 && block.is_prose()).unwrap_or(0);
        let holes = || warnings::of_holes(&parts, top, |at| !central[at].is_mostly_link());
        reading.warnings.extend(warnings::of_page(&parts).or_else(holes));
    }
    Ok(reading)
}

/// The `<h1>` where it agrees with `<title>`, which often has the site's name added. A copied page has no `<title>`.
fn title(all: &[Block], page_title: String) -> String {
    let headlines = all.iter().filter(|block| block.place == Place::Headline).map(|block| clean_line(&block.text));
    let agrees = |headline: &String| {
        page_title.is_empty() || page_title.contains(headline.as_str()) && headline.len() * 2 > page_title.len()
    };
    headlines.filter(agrees).max_by_key(String::len).unwrap_or(page_title)
}

/// What the page declares goes before what its text suggests.
fn describe(Document { source, date, .. }: &mut Document, metadata: &Metadata) {
    let declared = metadata.source.as_ref().map(|name| clean_line(&decode_html_entities(name)));
    *source = declared.filter(|name| !name.is_empty()).or(source.take());
    let iso = |date: &String| parse_date(date).ok().map(|date| date.to_string());
    *date = metadata.dates.iter().find_map(iso).or(date.take()).or_else(|| metadata.time.as_ref().and_then(iso));
}

//! The article in a saved or copied web page. Nothing in the page is run or fetched.

mod article;
mod blocks;
mod exports;
mod metadata;
mod story;
mod tree;
pub(super) mod url;

use self::blocks::{Block, Place, blocks, join};
use super::Reading;
use super::text;
use crate::Result;

/// Elements that show a text to be HTML.
const TAGS: &str = "html head body meta title link script style div p br a b i em strong span h1 h2 h3 article section \
    main header nav table ul ol figure img blockquote font center pre";
/// A copy is of a whole page if this many lone links stand above its first sentence, or this many anywhere.
const MENU_LINKS: usize = 3;
const PAGE_LINKS: usize = 15;

pub(super) fn is_tag(name: &str) -> bool {
    TAGS.split_ascii_whitespace().any(|tag| tag.eq_ignore_ascii_case(name))
}

/// Whether a text has an HTML end tag, `<p>` or `<br>`.
pub(super) fn has_tags(text: &str) -> bool {
    let mut tags = text.split('<').skip(1).filter_map(|piece| Some(piece.split_once('>')?.0));
    tags.any(|tag| tag.strip_prefix('/').is_some_and(is_tag) || matches!(tag.trim_end_matches(['/', ' ']), "p" | "br"))
}

/// All the text of a piece of HTML that is known to be an article.
pub(super) fn fragment_text(html: &str, file_name: &str) -> Result<String> {
    let has_paragraphs = ["<p", "<div", "<P"].iter().any(|tag| html.trim_start().starts_with(tag));
    Ok(join(&blocks(tree::parse(html, file_name)?.root(), !has_paragraphs)))
}

pub(super) fn read_page(html: &str, file_name: &str) -> Result<Reading> {
    let page = tree::parse(html, file_name)?;
    let all = blocks(page.root(), false);
    exports::read(&page, &all).map_or_else(|| article::read(page, &all), Ok)
}

/// Reads the HTML on a clipboard. `None` means that it is a plain selection, whose plain text is the better form.
pub(super) fn read_copied(html: &str, file_name: &str) -> Result<Option<Reading>> {
    let page = tree::parse(html, file_name)?;
    let all = blocks(page.root(), false);
    if let Some(export) = exports::read(&page, &all) {
        return Ok(Some(export));
    }
    let links_above = all.iter().take_while(|block| !block.is_prose()).filter(|block| block.is_link()).count();
    let links = all.iter().filter(|block| block.is_link()).count();
    let has_menu = all.iter().any(|block| block.place == Place::Landmark && block.is_link());
    if has_menu || links_above >= MENU_LINKS || links >= PAGE_LINKS {
        return article::read(page, &all).map(Some);
    }
    let (story, extras): (Vec<&Block>, Vec<&Block>) = all.iter().partition(|block| block.place < Place::Extra);
    if story.is_empty() || extras.is_empty() {
        return Ok(None);
    }
    let mut reading = text::read(&join(story), false)?;
    reading.set_aside.extend(extras.into_iter().map(|block| block.text.clone()));
    Ok(Some(Reading { whole_text: Some(join(&all)), ..reading }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Document;

    #[test]
    fn a_short_page_loses_its_menu_and_keeps_its_story() {
        let html = "<title>Ferry sinks off Elden | Wire</title><nav><a href=a>Home</a></nav><h1>Ferry sinks off Elden</h1>\
            <time datetime=2024-03-04></time><p>It sank.</p><footer>All rights reserved.</footer>";
        let reading = read_page(html, "a.html").unwrap();
        let expected = Document {
            title: Some("Ferry sinks off Elden".into()),
            date: Some("2024-03-04".into()),
            ..Document::from_text("It sank.")
        };
        assert_eq!(reading.documents, [expected]);
        assert_eq!(reading.set_aside, ["Home", "All rights reserved."]);
    }

    #[test]
    fn a_selection_loses_its_caption_and_nothing_else() {
        let paragraphs = "<p>It sank.</p><p><a href=a>A report</a></p><p class=comment>Why?</p>";
        assert_eq!(read_copied(paragraphs, "paste"), Ok(None));
        let reading = read_copied(&format!("{paragraphs}<figcaption>A ferry.</figcaption>"), "paste").unwrap().unwrap();
        assert_eq!(reading.documents, [Document::from_text("It sank.\n\nA report\n\nWhy?")]);
        assert_eq!(reading.set_aside, ["A ferry."]);
    }
}

//! Mends what Readability takes for the story.

use dom_query::{Document as Page, NodeRef};
use rustc_hash::{FxHashMap, FxHashSet};

use super::blocks::{Block, Place, Shape, blocks, size};
use super::tree;
use crate::read::text::ends_sentence;

/// An article has at least this many paragraphs, where a teaser has one.
const PARAGRAPHS: usize = 3;
/// In bytes. More text than this in a paywall's element is the story that it guards.
const LONGEST_NOTICE: usize = 500;
const SHORTEST_PARAGRAPH: usize = 60;
const FEWEST_ITEMS: usize = 3;

/// An endless page has further `<article>`s after the one with the first headline. Returns whether there were any.
pub(super) fn remove_next_stories(page: &Page) -> bool {
    let has = |article: &NodeRef, name: &str| article.descendants_it().any(|node| node.has_name(name));
    let is_long =
        |article: &NodeRef| blocks(*article, false).iter().filter(|block| block.is_prose()).count() >= PARAGRAPHS;
    let articles = tree::articles(page);
    let Some(first) = articles.iter().position(|article| has(article, "h1")).filter(|&at| is_long(&articles[at]))
    else {
        return false;
    };
    // The posts of a live blog are articles too, but of another class and without a headline of the first rank.
    let class = |article: &NodeRef| article.attr_or("class", "").split_whitespace().next().map(String::from);
    let is_next = |article: &&NodeRef| {
        has(article, "h1") || has(article, "h2") && class(article) == class(&articles[first]) && is_long(article)
    };
    let next: Vec<&NodeRef> = articles[first + 1..].iter().filter(is_next).collect();
    next.iter().for_each(|article| article.remove_from_parent());
    !next.is_empty()
}

/// The story's blocks. `found` is what Readability kept of `all`.
pub(super) fn choose<'a>(found: &'a [Block], all: &'a [Block], title: &str) -> Vec<&'a Block> {
    let story = central(if found.is_empty() { all } else { found }, all, title);
    let Some(headline) = all.iter().position(|block| block.place == Place::Headline && block.text == title) else {
        return story;
    };
    let below = &all[headline + 1..];
    let section = &below[..below.iter().position(|block| block.place == Place::Headline).unwrap_or(below.len())];
    let kept: FxHashSet<&str> = story.iter().map(|block| block.text.as_str()).collect();
    let is_paragraph = |block: &&Block| block.is_prose() && block.text.len() >= SHORTEST_PARAGRAPH;
    let is_kept = |block: &&Block| kept.contains(block.text.as_str());

    // The story's usual path is the one with most of its prose, below the page's own headline if it can be.
    let mut sizes: FxHashMap<u64, usize> = FxHashMap::default();
    all.iter()
        .filter(is_paragraph)
        .filter(is_kept)
        .for_each(|block| *sizes.entry(block.path).or_default() += block.text.len());
    let usual =
        all.iter().filter(is_paragraph).filter(is_kept).max_by_key(|block| sizes[&block.path]).map(|block| block.path);
    let is_alike = |block: &&Block| Some(block.path) == usual && block.is_prose();
    if section.iter().filter(is_alike).all(|block| is_kept(&block)) {
        return story;
    }
    // Readability took one of several containers, or that of the next story.
    let has_own = section.iter().filter(is_alike).any(|block| is_kept(&block));
    if !has_own && section.iter().filter(is_alike).count() < PARAGRAPHS {
        return story;
    }
    let mut seen = FxHashSet::default();
    let scope = if has_own { below } else { section };
    let belongs = |(at, block): &(usize, &Block)| is_kept(block) || *at < section.len() && is_alike(block);
    scope.iter().enumerate().filter(belongs).map(|(_, block)| block).filter(|block| seen.insert(&block.text)).collect()
}

/// Puts back each list or table that follows a block of the story. Readability drops those that have a few links.
pub(super) fn with_lists<'a>(story: Vec<&'a Block>, all: &'a [Block]) -> Vec<&'a Block> {
    let kept: FxHashSet<&str> = story.iter().map(|block| block.text.as_str()).collect();
    let is_kept = |block: &Block| kept.contains(block.text.as_str());
    let is_listed = |block: &Block| block.shape != Shape::Paragraph && block.place == Place::Main;
    let mut lists: FxHashMap<&str, &[Block]> = FxHashMap::default();
    let end = all.iter().rposition(|block| block.is_prose() && is_kept(block)).unwrap_or(0);
    let mut at = 0;
    for run in all.chunk_by(|_, next| is_listed(next)) {
        let (above, list) = (&run[0], &run[1..]);
        // Below the story, a list is comments or teasers unless the last paragraph leads into it.
        let is_in_story = is_kept(above) && (at <= end || above.text.ends_with(':'));
        at += run.len();
        let plain = list.iter().filter(|block| !block.is_mostly_link() && !is_kept(block));
        if is_in_story && plain.clone().count() >= FEWEST_ITEMS && size(plain) * 2 > size(list.iter()) {
            lists.entry(&above.text).or_insert(list);
        }
    }
    let restored: FxHashSet<&str> = lists.values().flat_map(|list| *list).map(|block| block.text.as_str()).collect();
    let mut blocks = Vec::new();
    for block in story {
        let list = lists.remove(block.text.as_str());
        blocks.extend(Some(block).filter(|block| list.is_some() || !restored.contains(block.text.as_str())));
        blocks.extend(list.unwrap_or_default());
    }
    blocks
}

/// The story's text. An item below its first paragraph gets a bullet, without which it would read as a subhead.
pub(super) fn text(story: &[&Block]) -> String {
    let is_paragraph = |block: &&Block| block.is_prose() && block.shape == Shape::Paragraph;
    let (first, last) = (story.iter().position(is_paragraph), story.iter().rposition(is_paragraph));
    let line = |(at, block): (usize, &&Block)| {
        // Items with links are teasers if they stand at the end.
        let is_own = block.linked == 0.0 || (!block.is_mostly_link() && Some(at) < last);
        let is_item = block.shape == Shape::Item && is_own && first.is_some_and(|first| at > first);
        let needs_bullet = is_item && !ends_sentence(&block.text) && block.text.starts_with(char::is_alphabetic);
        format!("{}{}", if needs_bullet { "• " } else { "" }, block.text)
    };
    story.iter().enumerate().map(line).collect::<Vec<_>>().join("\n\n")
}

/// Readability keeps captions and lone links, and on a short page everything.
fn central<'a>(found: &'a [Block], all: &[Block], title: &str) -> Vec<&'a Block> {
    // It also unwraps elements, so where a block stood is looked up in the whole page.
    let mut places: FxHashMap<&str, Place> = FxHashMap::default();
    for block in all {
        places.entry(&block.text).and_modify(|place| *place = block.place.min(*place)).or_insert(block.place);
    }
    let prose = found.iter().filter(|block| block.text != title && !block.is_link());
    let is_central = |block: &&Block| *places.get(block.text.as_str()).unwrap_or(&block.place) < Place::Extra;
    let central: Vec<&Block> = prose.clone().filter(is_central).collect();
    // An unclosed <nav> or <aside> can hold the whole story.
    match (size(central.iter().copied()), size(prose.clone())) {
        (_, 0) => found.iter().collect(),
        (kept, whole) if kept * 5 < whole => prose.collect(),
        _ => central,
    }
}

/// Drops the few lines that ask for payment. Returns whether the page has any.
pub(super) fn remove_paywall_notice(story: &mut Vec<&Block>, all: &[Block]) -> bool {
    let gated = || all.iter().filter(|block| block.is_gated);
    let notice: FxHashSet<&str> = gated().map(|block| block.text.as_str()).collect();
    let is_open = |block: &&Block| !notice.contains(block.text.as_str());
    let has_notice = (1..LONGEST_NOTICE).contains(&size(gated())) && story.iter().any(is_open);
    if has_notice {
        story.retain(is_open);
    }
    has_notice
}

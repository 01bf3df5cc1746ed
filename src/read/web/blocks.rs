//! The text of a page as a reader sees it: one block for each paragraph, heading, item or cell.

use std::hash::BuildHasher;

use dom_query::NodeRef;
use rustc_hash::FxBuildHasher;

use crate::read::text::{clean, ends_sentence};

/// Every other element ends a block, so that an unknown one cannot glue two together.
const INLINE: &str = "a abbr acronym b bdi bdo big cite code data del dfn em font i img ins kbd mark nobr picture q rb \
    ruby s samp small source span strike strong sub sup time tt u var wbr meta link";
const INVISIBLE: &str = "head script style template noscript svg math iframe object canvas audio video select textarea \
    title rt rp datalist noframes noembed";
const LANDMARKS: &str = "nav footer navigation banner contentinfo menu menubar search";
const EXTRAS: &str = "aside figcaption button label dialog complementary alertdialog";
/// Parts of the class names that sites give to captions and to what surrounds a story.
const EXTRA_CLASSES: [&str; 6] = ["caption", "byline", "cookie", "newsletter", "advert", "photo-credit"];

/// Where on the page a block stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    Main,
    /// The page's `<h1>`.
    Headline,
    /// A caption, a button or a sidebar.
    Extra,
    /// A menu or a footer.
    Landmark,
}

/// The element that holds a block's text.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Shape {
    #[default]
    Paragraph,
    Item,
    /// A cell of a table, or a part of a list of definitions.
    Cell,
}

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Block {
    pub text: String,
    pub place: Place,
    /// The share of its letters that are in links.
    pub linked: f64,
    pub shape: Shape,
    /// A hash of the names and classes of the elements around it. The paragraphs of one story share it.
    pub path: u64,
    /// Whether its class, or that of an element around it, names a paywall.
    pub is_gated: bool,
}

#[derive(Clone, Copy)]
struct Context {
    place: Place,
    shape: Shape,
    in_link: bool,
    keeps_lines: bool,
    path: u64,
    is_gated: bool,
}

#[derive(Default)]
struct Writer {
    blocks: Vec<Block>,
    text: String,
    /// The most central place of any of the letters so far.
    place: Option<Place>,
    /// The bytes of its words, outside links and inside.
    lengths: [usize; 2],
    shape: Shape,
    path: u64,
    is_gated: bool,
}

/// With `keeps_lines`, line ends in the source are line ends in the text.
pub(super) fn blocks(root: NodeRef, keeps_lines: bool) -> Vec<Block> {
    let mut writer = Writer::default();
    // `None` stands for the end of a block element.
    let mut pending = vec![Some((
        root,
        Context { place: Place::Main, shape: Shape::Paragraph, in_link: false, keeps_lines, path: 0, is_gated: false },
    ))];
    while let Some(step) = pending.pop() {
        let Some((node, mut context)) = step else {
            writer.end_block();
            continue;
        };
        if node.is_text() {
            writer.write(&node.text(), context);
        } else if let Some(name) = node.node_name() {
            let style = node.attr_or("style", "").replace(' ', "");
            if listed(INVISIBLE, &name) || style.contains("display:none") {
                continue;
            }
            let class = node.attr_or("class", "");
            if &*name == "br" {
                writer.text.push('\n');
            } else if !is_inline(&node, &name) || style.contains("display:block") {
                writer.end_block();
                pending.push(None);
                context.shape = match &*name {
                    "li" => Shape::Item,
                    "td" | "th" | "dt" | "dd" => Shape::Cell,
                    _ => Shape::Paragraph,
                };
                context.path = FxBuildHasher.hash_one((context.path, &*name, class.split_whitespace().next()));
            }
            context.is_gated |= class.contains("paywall");
            context.place = context.place.max(place(&node, &name));
            context.in_link |= &*name == "a" && node.has_attr("href");
            context.keeps_lines |= &*name == "pre" || style.contains("white-space:pre");
        }
        pending.extend(node.children_it(true).map(|child| Some((child, context))));
    }
    writer.end_block();
    writer.blocks
}

pub(super) fn join<'a>(blocks: impl IntoIterator<Item = &'a Block>) -> String {
    blocks.into_iter().map(|block| block.text.as_str()).collect::<Vec<_>>().join("\n\n")
}

pub(super) fn size<'a>(blocks: impl Iterator<Item = &'a Block>) -> usize {
    blocks.map(|block| block.text.len()).sum()
}

impl Block {
    pub fn is_link(&self) -> bool {
        self.linked == 1.0
    }

    pub fn is_mostly_link(&self) -> bool {
        self.linked > 2.0 / 3.0
    }

    /// Whether it could be a paragraph of the story.
    pub fn is_prose(&self) -> bool {
        self.place == Place::Main && !self.is_link() && ends_sentence(&self.text)
    }
}

fn listed(list: &str, name: &str) -> bool {
    list.split_ascii_whitespace().any(|entry| entry == name)
}

/// A site's own element counts as inline in the middle of a paragraph, as does Word's `<st1:city>`.
fn is_inline(node: &NodeRef, name: &str) -> bool {
    listed(INLINE, name) && !is_export_headline(node)
        || name.contains(['-', ':']) && node.ancestors_it(Some(3)).any(|above| above.has_name("p"))
}

/// Factiva's and Europresse's headlines.
fn is_export_headline(node: &NodeRef) -> bool {
    let is_factivas = |class: &str| class.len() == "enHeadline".len() && class.ends_with("Headline");
    node.attr("class")
        .is_some_and(|class| is_factivas(&class) && node.has_name("span") || class.contains("itreArticleVisu"))
}

fn place(node: &NodeRef, name: &str) -> Place {
    let role = node.attr_or("role", "");
    let class = node.attr_or("class", "").to_ascii_lowercase();
    let is_extra_class = |class: &str| {
        EXTRA_CLASSES.iter().any(|part| class.contains(part)) && !class.contains("has-") && !class.contains("no-")
    };
    if listed(LANDMARKS, name) || listed(LANDMARKS, &role) {
        Place::Landmark
    } else if listed(EXTRAS, name) || listed(EXTRAS, &role) || (class.split(' ').any(is_extra_class) && is_small(node))
    {
        Place::Extra
    } else if name == "h1" || is_export_headline(node) {
        Place::Headline
    } else {
        Place::Main
    }
}

/// A class name says little about a wrapper of the whole story.
fn is_small(node: &NodeRef) -> bool {
    node.descendants_it().nth(30).is_none() && node.text().len() < 800
}

impl Writer {
    fn write(&mut self, text: &str, context: Context) {
        if text.contains(char::is_alphanumeric) {
            self.place = Some(self.place.map_or(context.place, |place| place.min(context.place)));
            self.lengths[usize::from(context.in_link)] += text.trim().len();
            (self.shape, self.path, self.is_gated) = (context.shape, context.path, context.is_gated);
        }
        for c in text.chars() {
            if context.keeps_lines || !c.is_ascii_whitespace() {
                self.text.push(c);
            } else if !self.text.ends_with([' ', '\n']) {
                self.text.push(' ');
            }
        }
    }

    fn end_block(&mut self) {
        // A block without a letter or a digit is decoration.
        if let Some(place) = self.place.take() {
            let [unlinked, linked] = self.lengths;
            self.blocks.extend(clean(&self.text).split("\n\n").map(|text| Block {
                text: text.trim().to_owned(),
                place,
                linked: linked as f64 / (linked + unlinked) as f64,
                shape: self.shape,
                path: self.path,
                is_gated: self.is_gated,
            }));
        }
        self.text.clear();
        self.lengths = [0; 2];
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(html: &str) -> Vec<Block> {
        blocks(dom_query::Document::from(html).root(), false)
    }

    #[test]
    fn blocks_are_never_glued_and_words_never_cut() {
        let html = "<h2>One</h2>Two<ul><li>Th<b>r</b>ee<li>Four</ul><table><td>Five<td>Six</table>\
            <x-card>Seven</x-card><x-card>Eight<br><br>Nine<br> and\n ten<script>no()</script></x-card>";
        let texts: Vec<String> = read(html).into_iter().map(|block| block.text).collect();
        assert_eq!(texts, ["One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine\nand ten"]);
    }

    #[test]
    fn a_block_knows_where_it_stands() {
        let html =
            "<nav><a href=a>Home</a></nav><h1>Rain</h1><p class=img-caption>A cloud</p><p>It <a href=b>rained</a>.";
        let found: Vec<_> = read(html).iter().map(|block| (block.place, block.is_link())).collect();
        assert_eq!(
            found,
            [(Place::Landmark, true), (Place::Headline, false), (Place::Extra, false), (Place::Main, false)]
        );
    }
}

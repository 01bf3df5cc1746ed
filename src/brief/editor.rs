//! Edits the sentences of a brief one after another, knowing what the reader has been told so far.

use super::acronyms::Acronyms;
use super::{relative_time, typography};
use crate::Cluster;
use crate::cluster::facts::lexicon::Class;
use crate::cluster::facts::line::{Line, before};
use crate::text::fold_white_space;

pub(super) struct Editor<'a> {
    cluster: &'a Cluster,
    order: &'a [usize],
    /// By person.
    is_introduced: Vec<bool>,
    acronyms: Acronyms<'a>,
    /// Whether the sentences come from several years, so that a day needs its year.
    spans_years: bool,
}

impl<'a> Editor<'a> {
    pub fn new(cluster: &'a Cluster, order: &'a [usize]) -> Self {
        let mut years = order.iter().filter_map(|&sentence| Some(cluster.article_of(sentence).date?.year()));
        Self {
            is_introduced: vec![false; cluster.names().people.len()],
            acronyms: Acronyms::new(cluster),
            spans_years: years.next().is_some_and(|first| years.any(|year| year != first)),
            cluster,
            order,
        }
    }

    /// The text of the sentence at a place in the reading order.
    pub fn edit(&mut self, place: usize) -> String {
        let (cluster, sentence) = (self.cluster, self.order[place]);
        let (line, quoting) = (cluster.line(sentence), cluster.quoting(sentence));
        let keeps_previous = self.are_neighbours(before(place, 1), place);
        let linking_words = if keeps_previous || quoting.starts_inside { 0 } else { linking_words(line) };
        let start = if linking_words > 0 { line.bytes(linking_words).start } else { line.start };

        let mut insertions = self.fuller_names(sentence, line);
        insertions.extend(self.acronyms.spell_out(line));
        if let Some(date) = cluster.article_of(sentence).date {
            insertions.extend(relative_time::dates(line, quoting, date, self.spans_years));
        }
        insertions.sort_by_key(|&(at, _)| at);

        let (mut text, mut copied) = (String::new(), start);
        for (at, insertion) in insertions.into_iter().filter(|&(at, _)| at >= start) {
            text.extend([&line.text[copied..at], &insertion]);
            copied = at;
        }
        text += &line.text[copied..];
        let mut text = typography::mend(&fold_white_space(&text));
        if linking_words > 0 {
            typography::capitalise(&mut text);
        }
        let lacks_opening = quoting.starts_inside && !keeps_previous;
        typography::close_quotation(
            &mut text,
            lacks_opening,
            quoting.ends_inside && !self.are_neighbours(place, place + 1),
        );
        text
    }

    /// Whether the sentences at two places follow each other in one article too.
    fn are_neighbours(&self, first: usize, second: usize) -> bool {
        let (Some(&first), Some(&second)) = (self.order.get(first), self.order.get(second)) else { return false };
        let sentences = self.cluster.sentences();
        first < second
            && sentences[first].document == sentences[second].document
            && sentences[first + 1..second].iter().all(|between| !between.eligible)
    }

    fn fuller_names(&mut self, sentence: usize, line: Line) -> Vec<(usize, String)> {
        let (names, mut insertions) = (self.cluster.names(), Vec::new());
        for mention in names.of(sentence) {
            let is_new = !std::mem::replace(&mut self.is_introduced[mention.person], true);
            if let Some((given, with_title)) = &names.people[mention.person].fuller
                && is_new
                && mention.is_bare
                // Not in "an Ash-era law".
                && (line.gap(mention.word + 1) != "-" || line.is_capitalised(mention.word + 1))
                // The article has put in a name of its own.
                && !line.gap(mention.word).starts_with(']')
            {
                let last = before(mention.word, 1);
                let has_room_for_title = !line.has(last, Class::HONORIFIC)
                    && !line.is(last, &["the", "a", "an"])
                    && line.gap(mention.word) != "-";
                let fuller = if has_room_for_title { with_title } else { given };
                let mut fuller = fuller.clone();
                if mention.word == 0 {
                    typography::capitalise(&mut fuller);
                }
                insertions.push((line.bytes(mention.word).start, format!("[{fuller}] ")));
            }
        }
        insertions
    }
}

/// How many of the first words only link the sentence to the one before it.
fn linking_words(line: Line) -> usize {
    let count = match () {
        _ if line.is(0, &["in"]) && line.is(1, &["addition", "fact"]) => 2,
        _ if line.is(0, &["and", "but"]) && line.is(1, &["yet"]) => 2,
        _ => usize::from(line.has(0, Class::LINKING)),
    };
    // "However hard" and "Yet another" need their first word, and so does "But for".
    let needs_no_comma =
        line.is(0, &["but", "and", "yet", "meanwhile"]) && !line.is(count, &["for", "another", "again"]);
    let is_set_off = line.gap(count).trim_end() == "," || (needs_no_comma && line.follows_space(count));
    if line.gap(0).is_empty() && is_set_off && count < line.len() { count } else { 0 }
}

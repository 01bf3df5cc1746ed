//! Spells out an acronym where it first stands, if the articles give exactly one name with those initials.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::Cluster;
use crate::cluster::facts::lexicon::Class;
use crate::cluster::facts::line::Line;
use crate::text::fold_white_space;

/// Two letters fit too many names by chance.
const LETTERS: std::ops::RangeInclusive<usize> = 3..=6;

/// By initials, the name that has them; none where there are several.
struct Spellings(FxHashMap<String, Option<String>>);

pub(super) struct Acronyms<'a> {
    cluster: &'a Cluster,
    known: FxHashSet<String>,
}

impl<'a> Acronyms<'a> {
    pub fn new(cluster: &'a Cluster) -> Self {
        Self { cluster, known: FxHashSet::default() }
    }

    /// What to put in, by offset.
    pub fn spell_out(&mut self, line: Line) -> Vec<(usize, String)> {
        self.known.extend(names(line).map(|(initials, _)| initials));
        let mut insertions = Vec::new();
        for at in 0..line.len() {
            let acronym = line.word(at).trim_end_matches("'s").trim_end_matches("’s");
            if LETTERS.contains(&acronym.chars().count())
                && acronym.chars().all(char::is_uppercase)
                && !line.has(at, Class::FAMILIAR)
                && line.gap(at + 1) != "-"
                && let Some(Some(name)) = self.cluster.cached(|| Spellings::new(self.cluster)).0.get(acronym)
                && self.known.insert(acronym.to_owned())
            {
                insertions.push((line.bytes(at).end, format!(" [{name}]")));
            }
        }
        insertions
    }
}

impl Spellings {
    fn new(cluster: &Cluster) -> Self {
        let mut spellings = FxHashMap::default();
        for (initials, name) in cluster.candidates().iter().flat_map(|&sentence| names(cluster.line(sentence))) {
            let name = fold_white_space(name.trim_end_matches("'s").trim_end_matches("’s"));
            let known = spellings.entry(initials).or_insert_with(|| Some(name.clone()));
            known.take_if(|known| *known != name);
        }
        Self(spellings)
    }
}

/// Each run of capitalised words, with its initials. "Of" and "and" may stand inside it.
fn names(line: Line<'_>) -> impl Iterator<Item = (String, &str)> {
    let is_part = move |at: usize| {
        line.is_capitalised(at) && line.is_content(at) && line.word(at).chars().any(char::is_lowercase)
    };
    let mut at = 0;
    std::iter::from_fn(move || {
        while at < line.len() {
            let start = at;
            at += 1;
            if !is_part(start) {
                continue;
            }
            let is_between =
                |at: usize| line.is(at, &["of", "and", "for"]) && is_part(at + 1) && line.follows_space(at + 1);
            while line.follows_space(at) && (is_part(at) || is_between(at)) {
                at += 1;
            }
            let parts = (start..at).filter(|&part| is_part(part));
            // A hyphen after it shows that the name goes on.
            if LETTERS.contains(&parts.clone().count()) && line.gap(at) != "-" {
                return Some((parts.filter_map(|part| line.word(part).chars().next()).collect(), line.span(start..at)));
            }
        }
        None
    })
}

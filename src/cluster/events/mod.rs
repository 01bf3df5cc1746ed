//! Sorts mixed articles into events, as CIDR does for MEAD (§1.1, §3.2).

mod cidr;
mod label;
mod vectors;

use serde::Serialize;

use super::{AnalyzeOptions, Cluster, analyze};
use crate::{Document, Error, Result};

const DEFAULT_THRESHOLD: f64 = 0.15;

/// How to group articles.
#[derive(Clone, Copy, Default)]
pub struct EventOptions<'a> {
    /// From 0 to 1. At 0 all articles are one event; at 1 only copies of an article stay together.
    pub threshold: Option<f64>,
    /// How the articles are read.
    pub analysis: AnalyzeOptions<'a>,
}

/// The articles about one event.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct EventGroup {
    /// Their positions in the input, ascending.
    pub documents: Vec<usize>,
    /// The leading words of their centroid.
    pub label: String,
}

/// Articles sorted into events. Every article is in exactly one group.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Grouping {
    /// In the order of their first articles in the input.
    pub groups: Vec<EventGroup>,
    /// The threshold that applied.
    pub threshold: f64,
}

/// The input positions of the articles about each event.
///
/// ```
/// use mead::{Document, group_by_event};
///
/// let documents = [
///     Document::from_text("Lava from the volcano reached the village."),
///     Document::from_text("Tram drivers began a strike over night shifts."),
///     Document::from_text("The volcano is still spilling lava."),
/// ];
/// assert_eq!(group_by_event(&documents)?, [vec![0, 2], vec![1]]);
/// # Ok::<(), mead::Error>(())
/// ```
pub fn group_by_event(documents: &[Document]) -> Result<Vec<Vec<usize>>> {
    let grouping = group_events(documents, &EventOptions::default())?;
    Ok(grouping.groups.into_iter().map(|group| group.documents).collect())
}

/// Like [`group_by_event`], with options and with a label for each group.
pub fn group_events(documents: &[Document], options: &EventOptions) -> Result<Grouping> {
    analyze(documents, &options.analysis)?.events(options.threshold)
}

impl Cluster {
    /// Sorts this cluster's articles into events. The threshold is that of [`EventOptions`].
    pub fn events(&self, threshold: Option<f64>) -> Result<Grouping> {
        let threshold = threshold.unwrap_or(DEFAULT_THRESHOLD);
        if !(0.0..=1.0).contains(&threshold) {
            return Err(Error::argument("threshold", threshold, "a number from 0 to 1"));
        }
        let to_group = |articles: Vec<usize>| {
            let mut documents: Vec<usize> = articles.iter().map(|&article| self.articles[article].document).collect();
            documents.sort_unstable();
            EventGroup { label: self.label(&documents), documents }
        };
        let events = cidr::group(&vectors::of_articles(self), self.vocabulary.len(), threshold);
        let mut groups: Vec<EventGroup> = events.into_iter().map(to_group).collect();
        groups.sort_unstable_by_key(|group| group.documents[0]);
        Ok(Grouping { groups, threshold })
    }
}

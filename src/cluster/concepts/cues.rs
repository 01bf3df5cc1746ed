//! The few words of each language that tell how a sentence hangs on others, or that summaries leave out.

use rustc_hash::FxHashMap;

use crate::cluster::Cluster;
use crate::text::TermId;

/// Lines of `language kind: words`.
const CUES: &str = include_str!("../../../data/cues.txt");

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Cue {
    None,
    /// Points at something said before: "he", "these".
    Pronoun,
    /// Carries on from something said before: "but", "also".
    Link,
    /// "said".
    Report,
    Weekday,
}

/// The cue of each term.
pub(super) fn of_terms(cluster: &Cluster) -> Vec<Cue> {
    let mut cues = FxHashMap::default();
    let lines = CUES.lines().filter_map(|line| line.strip_prefix(cluster.language.code())?.split_once(':'));
    for (kind, words) in lines {
        let cue = match kind.trim() {
            "pronoun" => Cue::Pronoun,
            "link" => Cue::Link,
            "report" => Cue::Report,
            "weekday" => Cue::Weekday,
            _ => Cue::None,
        };
        cues.extend(words.split_whitespace().map(|word| (word, cue)));
    }
    let mut lower = String::new();
    let cue_of = |term| {
        lower.clear();
        lower.extend(cluster.vocabulary.readable(term).chars().flat_map(char::to_lowercase));
        cues.get(lower.as_str()).copied().unwrap_or(Cue::None)
    };
    (0..cluster.vocabulary.len() as TermId).map(cue_of).collect()
}

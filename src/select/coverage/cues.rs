//! The few words of each language that tell how a sentence hangs on others, or that summaries leave out.

use crate::cluster::Cluster;
use crate::cluster::facts::lexicon::Class;
use crate::text::TermId;

/// Of two lists that have a word, the earlier gives its cue.
const CLASSES: [(Class, Cue); 5] = [
    (Class::WEEKDAY, Cue::Weekday),
    (Class::REPORTING, Cue::Report),
    (Class::CONNECTIVE, Cue::Link),
    (Class::PRONOUN, Cue::Pronoun),
    (Class::PERSON, Cue::Person),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Cue {
    None,
    Person,
    Pronoun,
    Link,
    Report,
    Weekday,
    /// A content word that is mostly capitalised.
    Name,
    Number,
}

/// The cue of each term.
pub(super) fn of_terms(cluster: &Cluster, is_content: &[bool]) -> Vec<Cue> {
    let cue_of = |(term, &is_content): (TermId, &bool)| {
        let word = cluster.vocabulary().readable(term);
        let class = cluster.class_of(word);
        match CLASSES.iter().find(|(listed, _)| class.any(*listed)) {
            Some(&(_, cue)) => cue,
            None if is_content && word.starts_with(char::is_uppercase) => Cue::Name,
            None if word.starts_with(char::is_numeric) => Cue::Number,
            None => Cue::None,
        }
    };
    (0..).zip(is_content).map(cue_of).collect()
}

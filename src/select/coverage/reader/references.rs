//! Phrases such as "the ship", which a reader understands only after the thing has been brought up.

use super::Standing;
use crate::cluster::Cluster;
use crate::cluster::facts::lexicon::Class;
use crate::cluster::facts::line::{Line, before};
use crate::cluster::facts::names::Mention;
use crate::select::coverage::cues::Cue;
use crate::select::coverage::lists::Lists;
use crate::text::TermId;

/// A subject is the story's own if this share of the articles bring it up in their first sentences.
const SHARE_OF_ARTICLES: f64 = 0.5;
const FIRST_SENTENCES: usize = 3;
/// The share of its worth that a sentence loses if it has none of the story's own subjects.
const OFF_STORY_DISCOUNT: f64 = 0.1;
/// How many sentences back an article is searched for what a phrase means.
const REACH: usize = 6;
/// An unlisted noun matters to the reader only this near the start of its sentence.
const NOUN_REACH: usize = 10;
/// From this IDF on, a reader cannot be expected to know a name.
const RARE_NAME_IDF: f64 = 5.5;
/// The most needs of one sentence that are followed.
const MOST_NEEDS: usize = 4;

/// Something that must have been brought up before a sentence.
pub(in crate::select::coverage) struct Need {
    /// A term, or after the terms a kind of thing.
    pub subject: u32,
    /// Whether any article's mention will do. Otherwise "the money" could be other money.
    pub is_shared: bool,
    /// The earlier sentences of its own article that it seems to point to.
    pub antecedents: Vec<usize>,
}

fn kinds(cluster: &Cluster, mut bits: u32) -> impl Iterator<Item = u32> + use<> {
    let first = cluster.vocabulary().len() as u32;
    std::iter::from_fn(move || {
        let bit = (bits != 0).then(|| bits.trailing_zeros())?;
        bits &= bits - 1;
        Some(first + bit)
    })
}

/// What each candidate brings up, and how many subjects there can be. The last is one that nothing brings up.
pub(super) fn subjects(cluster: &Cluster) -> (Lists, usize) {
    let mut lists = Lists::with_capacity(cluster.word_count() / 2);
    for (candidate, line) in cluster.candidates().iter().map(|&sentence| cluster.line(sentence)).enumerate() {
        let evoked = (0..line.len()).fold(0, |bits, at| bits | line.entry(at).evokes);
        lists.push(cluster.concepts().content_words(candidate).map(|term| term as u32).chain(kinds(cluster, evoked)));
    }
    (lists, cluster.vocabulary().len() + u32::BITS as usize + 1)
}

pub(super) fn add_needs(cluster: &Cluster, subjects: &Lists, subject_count: usize, standings: &mut [Standing]) {
    let is_shared = shared_subjects(subjects, subject_count, standings);
    let (spans_weeks, nothing) = (cluster.spans_weeks(), subject_count as u32 - 1);
    let has_story = is_shared.iter().filter(|&&is_shared| is_shared).count() >= 3;
    // By subject, the first and the last candidate so far that had it.
    let mut holders: Vec<Option<(usize, usize)>> = vec![None; subject_count];
    for (candidate, &sentence) in cluster.candidates().iter().enumerate() {
        let (line, depth) = (cluster.line(sentence), standings[candidate].depth);
        let earlier = |subject: u32| holders[subject as usize].filter(|&(_, last)| last + depth >= candidate);
        let need = |subject: u32, is_shared: bool| {
            let antecedents = match earlier(subject) {
                Some((first, last)) if last + REACH >= candidate => vec![first, last],
                Some((first, _)) => vec![first],
                None => (depth > 0 && (subject as usize) < cluster.vocabulary().len())
                    .then(|| candidate - 1)
                    .into_iter()
                    .collect(),
            };
            Need { subject, is_shared, antecedents }
        };
        // Only the name itself introduces a name.
        let need_name = |term: u32| Need {
            subject: term,
            is_shared: true,
            antecedents: earlier(term).map(|(first, _)| first).into_iter().collect(),
        };
        let mut needs = Vec::new();
        for at in (0..line.len()).filter(|&at| line.is(at, &["the"])) {
            if let Some(name) =
                bare_label(cluster, line, at).filter(|&name| earlier(name).is_some() && !is_shared[name as usize])
            {
                needs.push(need_name(name));
            }
            let Some(noun) = bare_noun(line, at) else { continue };
            let subject = kinds(cluster, line.entry(noun).kind).next().unwrap_or(line.term(noun));
            let is_vague =
                line.has(noun, Class::VAGUE) || (speaks(line, noun) && !line.has(noun, Class::UNIQUE | Class::TIME));
            if depth > 0 && line.has(noun, Class::VAGUE) && speaks(line, noun) {
                // "The official" of one article is seldom another's.
                needs.push(Need { subject: nothing, ..need(subject, false) });
            } else if line.entry(noun).kind != 0 || (depth > 0 && is_vague) {
                needs.push(need(subject, is_shared[subject as usize]));
            } else if earlier(subject).is_some() && !line.has(noun, Class::UNIQUE | Class::TIME) && at <= NOUN_REACH {
                needs.push(need(subject, true));
            }
        }
        let first = usize::from(line.has(0, Class::HONORIFIC));
        let starts_with_one_name = first < line.len()
            && cluster.concepts().cues[line.term(first) as usize] == Cue::Name
            && !line.is_name(first + 1)
            && line.gap(first + 1).trim().is_empty();
        if starts_with_one_name
            && !is_shared[line.term(first) as usize]
            && (first > 0 || earlier(line.term(first)).is_some())
            && cluster.names().of(sentence).first().is_none_or(|mention| mention.word != first)
        {
            needs.push(need_name(line.term(first)));
        }
        let names = cluster.names();
        // A given name alone does not say who a minor figure is.
        let is_explained = |mention: &Mention| {
            let fuller = names.people[mention.person].fuller.as_ref();
            fuller.is_some_and(|(given, with_title)| given != with_title || is_shared[line.term(mention.word) as usize])
        };
        let unexplained = names.of(sentence).iter().filter(|mention| mention.is_bare && !is_explained(mention));
        needs.extend(unexplained.filter(|_| depth > 0).map(|mention| need_name(line.term(mention.word))));
        // Among several events, a sentence that names nothing belongs to whichever the reader met last.
        if spans_weeks
            && depth > 0
            && !(0..line.len()).any(|at| cluster.concepts().cues[line.term(at) as usize] == Cue::Name)
        {
            needs.push(Need {
                subject: nothing,
                is_shared: false,
                antecedents: vec![candidate - depth, candidate - 1],
            });
        }
        needs.truncate(MOST_NEEDS);
        standings[candidate].needs = needs;
        if has_story && !subjects.get(candidate).iter().any(|&subject| is_shared[subject as usize]) {
            standings[candidate].discount += OFF_STORY_DISCOUNT;
        }
        for &subject in subjects.get(candidate) {
            let own = holders[subject as usize].filter(|&(_, last)| last + depth >= candidate);
            holders[subject as usize] = Some((own.map_or(candidate, |(first, _)| first), candidate));
        }
    }
}

fn shared_subjects(subjects: &Lists, subject_count: usize, standings: &[Standing]) -> Vec<bool> {
    let (mut counts, mut articles) = (vec![(0, 0); subject_count], 0);
    for (candidate, standing) in standings.iter().enumerate().filter(|(_, standing)| standing.depth < FIRST_SENTENCES) {
        articles += u32::from(standing.depth == 0);
        for &subject in subjects.get(candidate) {
            let (count, latest) = &mut counts[subject as usize];
            *count += u32::from(std::mem::replace(latest, articles) != articles);
        }
    }
    counts
        .into_iter()
        .map(|(count, _)| count > 1 && f64::from(count) >= SHARE_OF_ARTICLES * f64::from(articles))
        .collect()
}

fn speaks(line: Line, noun: usize) -> bool {
    line.has(noun + 1, Class::REPORTING) && line.follows_space(noun + 1)
}

/// The rare name that only labels a thing, as in "the Ash case" and "the NPO".
fn bare_label(cluster: &Cluster, line: Line, the: usize) -> Option<TermId> {
    let (name, next) = (the + 1, the + 2);
    if !line.is_name(name) || line.is_capitalised(next) || !line.follows_space(next) {
        return None;
    }
    let labels_noun = line.entry(next).kind != 0 || line.has(next, Class::VAGUE);
    let is_acronym = || !line.word(name).contains(char::is_lowercase) && !line.is_content(next);
    let is_rare = || cluster.vocabulary().idf(line.term(name)) >= RARE_NAME_IDF;
    ((labels_noun || is_acronym()) && is_rare()).then(|| line.term(name))
}

/// The noun after a "the", unless the sentence itself says which one is meant.
fn bare_noun(line: Line, the: usize) -> Option<usize> {
    let is_plain =
        |&at: &usize| line.is_joined(at) && line.is_content(at) && !line.is_capitalised(at) && !line.is_digits(at);
    let is_listed = |&at: &usize| line.entry(at).kind != 0 || line.has(at, Class::VAGUE);
    let mut words = (the + 1..the + 4)
        .take_while(is_plain)
        .take_while(|&at| at == the + 1 || !line.has(at, Class::REPORTING | Class::PAST_TENSE));
    let noun = words.clone().find(is_listed).or(words.next())?;
    let noun = if is_plain(&(noun + 1))
        && is_listed(&(noun + 1))
        && !line.word(noun + 1).ends_with('s')
        && !line.word(noun).ends_with('s')
    {
        noun + 1
    } else {
        noun
    };
    let next = noun + 1;
    let is_singled_out = (the + 1..=noun).any(|at| {
        line.is(at, &["first", "last", "next", "worst", "best"]) || (at < noun && line.word(at).ends_with("est"))
    });
    let is_described = (line.follows_space(next)
        && line.is(next, &["of", "that", "who", "whose", "where", "between", "against", "called", "named"]))
        || (line.is(next, &["in", "at", "by", "from", "on", "for", "to"])
            && (next + 1..next + 3).any(|at| line.is_name(at)))
        || line.is_name(next);
    let kind = line.entry(noun).kind;
    // A speaker is not whom the quotation names, and several speakers are not one name.
    let is_unnamed_speaker =
        speaks(line, noun) && (line.gap(the).contains(['"', '”', '\'']) || line.word(noun).ends_with('s'));
    let is_brought_up = (the.saturating_sub(60)..the).any(|at| {
        line.term(at) == line.term(noun)
            || line.entry(at).evokes & kind != 0
            || (kind == 0 && line.is_name(at) && !is_unnamed_speaker && !line.has(before(at, 1), Class::REPORTING))
    });
    (!is_singled_out && !is_described && !is_brought_up).then_some(noun)
}

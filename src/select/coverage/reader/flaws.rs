//! What would make a sentence read badly in an extract, and which neighbours would mend that.

use std::ops::Range;

use super::asides::{addresses_reader, has_stray_marks, is_routine};
use super::pointers::{has_loose_pronoun, is_said_by_a_pronoun, points_back};
use super::{LONGEST_PASSAGE, Standing};
use crate::cluster::facts::lexicon::Class;
use crate::cluster::facts::line::{Line, before};
use crate::cluster::facts::quotes::Quoting;
use crate::cluster::{Article, Cluster};
use crate::select::coverage::cues::Cue;

const FEWEST_TERMS: usize = 7;
/// A sentence of more words is several that ran together, or a list.
const MOST_WORDS: usize = 70;
/// Words to the reader in this many last sentences are the publisher's, not the story's.
const SIGN_OFF_SENTENCES: usize = 2;
/// The shares of its worth that a sentence loses.
const ADDRESS_DISCOUNT: f64 = 0.15;
const VAGUE_SETTING_DISCOUNT: f64 = 0.1;
const UNKNOWN_DAY_DISCOUNT: f64 = 0.25;
const FULL_STOPS: [char; 9] = ['.', '!', '。', '！', '।', '۔', '።', '։', '．'];
const QUESTION_MARKS: [char; 3] = ['?', '？', '؟'];

/// Why a sentence cannot stand alone.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::select::coverage) enum Flaw {
    Stray,
    Outdated,
    Aside,
    Fragment,
    Question,
    HalfQuotation,
    Short,
    NoSpeaker,
    Pronoun,
    Link,
}

impl Flaw {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Stray => "Its article seems not to be about this story.",
            Self::Outdated => "It gives a figure that another report has overtaken.",
            Self::Aside => "It speaks to the reader or of the reporting, not of the story.",
            Self::Fragment => "It is not a whole sentence.",
            Self::Question => "It asks a question that the extract may not answer.",
            Self::HalfQuotation => "It is only part of a quotation.",
            Self::Short => "It is too short to stand alone.",
            Self::NoSpeaker => "It does not name who is speaking.",
            Self::Pronoun => "It has a pronoun that points to an earlier sentence.",
            Self::Link => "It carries on from an earlier sentence.",
        }
    }

    /// Whether the sentence misleads or is junk, rather than merely lacking its neighbours.
    pub fn is_grave(self) -> bool {
        matches!(self, Self::Stray | Self::Outdated | Self::Aside | Self::Fragment)
    }
}

/// Whether the text marks its sentences at all. Thai has no full stops, and transcripts may have no capitals.
#[derive(Clone, Copy)]
pub(super) struct Habits {
    full_stops: bool,
    capitals: bool,
}

impl Habits {
    pub fn of(cluster: &Cluster) -> Self {
        let mostly = |test: fn(&str) -> bool| {
            2 * cluster.candidates().iter().filter(|&&sentence| test(body(cluster.line(sentence)))).count()
                > cluster.candidates().len()
        };
        Self { full_stops: mostly(is_finished), capitals: !mostly(starts_small) }
    }
}

/// One article's sentences.
pub(super) struct Prose<'a> {
    cluster: &'a Cluster,
    sentences: &'a [usize],
    cues: &'a [Cue],
    habits: Habits,
    is_dated: bool,
}

/// A flaw that no neighbour mends, and one that the sentence before mends.
type Flaws = (Option<Flaw>, Option<Flaw>);

impl<'a> Prose<'a> {
    pub fn new(cluster: &'a Cluster, article: &Article, habits: Habits) -> Self {
        let (sentences, cues) = (cluster.candidates_of(article), &cluster.concepts().cues);
        Self { cluster, sentences, cues, habits, is_dated: article.date.is_some() }
    }

    fn line(&self, at: usize) -> Line<'a> {
        self.cluster.line(self.sentences[at])
    }

    fn quoting(&self, at: usize) -> &'a Quoting {
        self.cluster.quoting(self.sentences[at])
    }

    /// The numbers of a sentence's words that are the reporter's own.
    fn unquoted(&self, at: usize) -> impl Iterator<Item = usize> {
        let (line, quoting) = (self.line(at), self.quoting(at));
        (0..line.len()).filter(move |&word| !quoting.holds(line.bytes(word).start))
    }

    /// `first` is the place of the article's first sentence among all candidates; `known` is by sentence.
    pub fn standings(&self, first: usize, known: &[Option<Flaw>]) -> Vec<Standing> {
        let mut unquoted = Vec::new();
        let judge = |(at, &sentence): (usize, &usize)| {
            unquoted.clear();
            unquoted.extend(self.unquoted(at));
            let broken = known[sentence].or_else(|| self.broken(at, &unquoted));
            ((broken, self.dependence(at, &unquoted)), self.discount(at, &unquoted))
        };
        let (mut flaws, discounts): (Vec<Flaws>, Vec<f64>) = self.sentences.iter().enumerate().map(judge).unzip();
        // A quotation may name its speaker only at its end.
        for at in (1..flaws.len()).rev() {
            if self.quoting(at).starts_inside && flaws[at].1.is_none() && flaws[at - 1].1 == Some(Flaw::NoSpeaker) {
                flaws[at - 1].1 = None;
            }
        }
        let standing = |(at, &(broken, dependence)): (usize, &Flaws)| {
            let is_half = self.quoting(at).starts_inside || self.quoting(at).ends_inside;
            let passage = self.passage(at, &flaws).filter(|_| dependence != Some(Flaw::Short));
            Standing {
                depth: at,
                flaw: broken.or(is_half.then_some(Flaw::HalfQuotation)).or(dependence),
                passage: passage.map_or(0..0, |passage| first + passage.start..first + passage.end),
                needs: Vec::new(),
                discount: discounts[at],
            }
        };
        flaws.iter().enumerate().map(standing).collect()
    }

    fn passage(&self, at: usize, flaws: &[Flaws]) -> Option<Range<usize>> {
        let can_start = |&at: &usize| flaws[at].1.is_none() && !self.quoting(at).starts_inside;
        let start = (0..=at).rev().take(LONGEST_PASSAGE).find(can_start)?;
        let last = (at..flaws.len().min(start + LONGEST_PASSAGE)).find(|&at| !self.quoting(at).ends_inside)?;
        let marks_pair_up = (start..last).all(|at| self.quoting(at).ends_inside == self.quoting(at + 1).starts_inside);
        (marks_pair_up && flaws[start..=last].iter().all(|(broken, _)| broken.is_none())).then_some(start..last + 1)
    }

    fn broken(&self, at: usize, unquoted: &[usize]) -> Option<Flaw> {
        let line = self.line(at);
        let signs_off = at + SIGN_OFF_SENTENCES >= self.sentences.len() && at > 0;
        if is_routine(line, unquoted) || (signs_off && addresses_reader(line, unquoted)) {
            return Some(Flaw::Aside);
        }
        if without_closers(line.text).ends_with(QUESTION_MARKS) {
            return (!self.quoting(at).holds(without_closers(line.text).len() - 1)).then_some(Flaw::Question);
        }
        let is_fragment = (self.habits.full_stops && !is_finished(body(line)))
            || (self.habits.capitals && starts_small(body(line)))
            || has_stray_marks(body(line))
            || line.has(before(line.len(), 1), Class::HONORIFIC)
            || (self.habits.full_stops && self.cluster.sentences()[self.sentences[at]].words > MOST_WORDS);
        is_fragment.then_some(Flaw::Fragment)
    }

    fn dependence(&self, at: usize, unquoted: &[usize]) -> Option<Flaw> {
        let line = self.line(at);
        if line.len() < FEWEST_TERMS {
            return Some(Flaw::Short);
        }
        let cue = |word: usize| self.cues[line.term(word) as usize];
        if unquoted.is_empty() || is_said_by_a_pronoun(unquoted, cue) {
            return Some(Flaw::NoSpeaker);
        }
        // A name inside a quotation is not its speaker's.
        let is_person_or_name = |cue: &Cue| matches!(cue, Cue::Person | Cue::Name);
        let firsts = [
            (0..line.len()).map(cue).find(is_person_or_name),
            unquoted.iter().map(|&word| cue(word)).find(is_person_or_name),
        ];
        let starts_quoted = unquoted[0] > 0;
        match cue(0) {
            Cue::Person => Some(Flaw::Pronoun),
            // The text that came before it is missing.
            _ if at == 0
                && (line.is(0, &["then", "but", "however"])
                    || (line.is(0, &["this"]) && line.has(1, Class::VAGUE | Class::UNIQUE))) =>
            {
                Some(Flaw::Link)
            }
            // An article's first sentence was written to need nothing before it.
            _ if at == 0 => None,
            _ if firsts.contains(&Some(Cue::Person)) || has_loose_pronoun(line) => Some(Flaw::Pronoun),
            // Nor does the "we" of a named speaker.
            _ if starts_quoted && line.has(0, Class::ADDRESS) => None,
            Cue::Pronoun => Some(Flaw::Pronoun),
            _ if starts_quoted && line.is(0, &["it's", "it’s", "that's", "that’s"]) => Some(Flaw::Pronoun),
            _ if (1..3).any(|word| {
                line.is(word, &["it", "that's", "that’s"]) && !line.is_content(0) && !line.is_content(word - 1)
            }) || line.is(0, &["that's", "that’s"]) =>
            {
                Some(Flaw::Pronoun)
            }
            Cue::Link => Some(Flaw::Link),
            _ => unquoted.iter().any(|&word| points_back(line, word)).then_some(Flaw::Link),
        }
    }

    /// A reader does not know who "we" are. "Here" loses its dateline, and without a date "today" means nothing.
    fn discount(&self, at: usize, unquoted: &[usize]) -> f64 {
        let line = self.line(at);
        let is_vague = |&word: &usize| {
            line.is(word, &["here"])
                || (line.is(word, &["today"]) && line.relative_day(word).is_none())
                || (line.is(word, &["this"]) && line.follows_space(word) && !line.has(word + 1, Class::TIME))
        };
        let has_unknown_day = !self.is_dated && unquoted.iter().any(|&word| line.relative_day(word).is_some());
        ADDRESS_DISCOUNT * f64::from(addresses_reader(line, unquoted))
            + VAGUE_SETTING_DISCOUNT * f64::from(unquoted.iter().any(is_vague))
            + UNKNOWN_DAY_DISCOUNT * f64::from(has_unknown_day)
    }
}

fn body(line: Line<'_>) -> &str {
    &line.text[line.start..]
}

fn without_closers(text: &str) -> &str {
    text.trim_end_matches(|c: char| c.is_whitespace() || "\"'’”“»«」』)]）\u{200B}".contains(c))
}

fn is_finished(text: &str) -> bool {
    let text = without_closers(text);
    text.ends_with(FULL_STOPS) && !text.ends_with("..")
}

/// "iPhones" and "eBay" do not count.
fn starts_small(text: &str) -> bool {
    text.starts_with([',', ';', ')', '['])
        || (text.starts_with(char::is_lowercase) && !text.chars().take(3).any(char::is_uppercase))
}

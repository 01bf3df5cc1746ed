//! The sentence that opens a brief: one that needs nothing before it, and states the main event.

use std::ops::Range;

use super::cues::Cue;
use super::greedy::OVERHEAD_TERMS;
use super::reader::LONGEST_PASSAGE;
use super::worth::Worth;
use crate::cluster::Cluster;
use crate::cluster::facts::lexicon::Class;
use crate::cluster::facts::line::Line;
use crate::read::Date;

/// Only an article's first sentences were written to be read first.
const DEEPEST: usize = 4;
/// The factor on a sentence's merit for each step down its article.
const STEP_DOWN: f64 = 0.8;
/// Names tell who and where, which every sentence does. The other words tell what happened.
const NAME_SHARE: f64 = 0.7;
const PAIR_SHARE: f64 = 0.2;
/// Later reports lead with reactions. The latest loses up to this share.
const LATENESS: f64 = 0.2;
/// Merit falls with this power of the length, and rises with this power of the echo in other articles.
const LENGTH_POWER: f64 = 0.7;
const ECHO_POWER: f64 = 0.6;
/// The echo that any sentence has, and the most that one article can give: a copy is no second witness.
const ECHO_BOUNDS: [f64; 2] = [0.03, 0.4];
const MOST_ECHOES: usize = 30;
/// What reads less well counts this many times over in an opening.
const DISCOUNT_FACTOR: f64 = 3.0;
/// The factors for a sentence that names nothing, for one that points to something, and for an early bulletin's.
const NAMELESS: f64 = 0.8;
const UNINTRODUCED: f64 = 0.7;
const BULLETIN: f64 = 0.8;
/// The factor for one that tells what "had" happened before.
const BACKGROUND: f64 = 0.7;
/// The factor for one that looks ahead, when there are later reports.
const OVERTAKEN: f64 = 0.7;
/// The factor for one that starts with a quotation.
const QUOTED: f64 = 0.5;
/// The factor for one that starts by setting a scene, as with "While".
const SCENE_SETTING: f64 = 0.85;

/// The reading order: the opening with what belongs to it, then all else by date.
#[derive(Clone, Default)]
pub(super) struct Order {
    opening: Option<usize>,
    /// The candidates that come straight after it.
    following: Range<usize>,
    /// The candidates of its article.
    article: Range<usize>,
}

impl Order {
    /// The opening's whole article follows it, unless that would put a later day before an earlier one.
    pub fn new(cluster: &Cluster, opening: usize) -> Self {
        let standings = &cluster.reader().standings;
        let article = cluster.article_of(cluster.candidates()[opening]);
        let first = opening - standings[opening].depth;
        let whole = first..first + cluster.candidates_of(article).len();
        let own_day = article.date.and_then(|date| date.days());
        let is_earlier = |day: i64| own_day.is_some_and(|own| day < own);
        let following = if cluster.articles().iter().filter_map(|other| other.date?.days()).any(is_earlier) {
            let leaning = (opening + 1..whole.end)
                .take(LONGEST_PASSAGE)
                .take_while(|&next| standings[next].passage.contains(&opening));
            opening..opening + 1 + leaning.count()
        } else {
            whole.clone()
        };
        Self { opening: Some(opening), following, article: whole }
    }

    pub fn is_of_first_article(&self, candidate: usize) -> bool {
        self.opening.is_none() || self.article.contains(&candidate)
    }

    /// A number to sort by. It is 0 for the opening alone.
    pub fn place(&self, candidate: usize) -> usize {
        match self.opening {
            Some(opening) if opening == candidate => 0,
            _ if self.following.contains(&candidate) => 1 + candidate - self.following.start,
            _ => 1 + self.following.len() + candidate,
        }
    }
}

/// The candidates that could open, each with the factor on its merit that no setting changes.
struct Openers(Vec<(f64, usize)>);

/// The candidates that could open with their merits, the best first.
pub(super) fn ranked(cluster: &Cluster, worth: &Worth) -> Vec<(f64, usize)> {
    let concepts = cluster.concepts();
    let share = |concept: u32| match concepts.is_content.get(concept as usize) {
        None => PAIR_SHARE,
        Some(true) if concepts.cues[concept as usize] == Cue::Name => NAME_SHARE,
        Some(&is_content) => f64::from(is_content),
    };
    let merit = |&(factor, candidate): &(f64, usize)| {
        let told: f64 =
            concepts.of(candidate).iter().map(|&concept| share(concept) * worth.first[concept as usize]).sum();
        (factor * told, candidate)
    };
    let mut merits: Vec<(f64, usize)> = cluster.cached(|| Openers::new(cluster)).0.iter().map(merit).collect();
    merits.sort_by(|a, b| b.0.total_cmp(&a.0));
    merits
}

impl Openers {
    fn new(cluster: &Cluster) -> Self {
        let standings = &cluster.reader().standings;
        let can_open = |&candidate: &usize| {
            let standing = &standings[candidate];
            standing.depth <= DEEPEST && standing.flaw.is_none() && (standing.depth == 0 || standing.needs.is_empty())
        };
        Self((0..standings.len()).filter(can_open).map(|candidate| (factor(cluster, candidate), candidate)).collect())
    }
}

fn factor(cluster: &Cluster, candidate: usize) -> f64 {
    let (standing, sentence) = (&cluster.reader().standings[candidate], cluster.candidates()[candidate]);
    let (concepts, line) = (cluster.concepts(), cluster.line(sentence));
    let starts_with_bare_name = cluster.names().of(sentence).first().is_some_and(|mention| mention.is_bare);
    let date = cluster.article_of(sentence).date;
    let articles_apart = |test: fn(&Date, &Date) -> bool| {
        let dates = cluster.articles().iter().filter_map(|other| date.zip(other.date));
        dates.filter(|(own, other)| test(own, other)).count()
    };
    let weaknesses = [
        (!concepts.content_words(candidate).any(|term| concepts.cues[term] == Cue::Name), NAMELESS),
        (!standing.needs.is_empty() || (starts_with_bare_name && standing.depth > 0), UNINTRODUCED),
        (line.has(0, Class::SCENIC), SCENE_SETTING),
        ((1..line.len().min(6)).any(|at| line.is(at, &["had"])), BACKGROUND),
        (is_forecast(line) && articles_apart(|own, other| own.is_surely_before(other)) > 0, OVERTAKEN),
        (is_bulletin(cluster, sentence), BULLETIN),
        (cluster.quoting(sentence).holds(line.bytes(0).start), QUOTED),
    ];
    let soundness: f64 = weaknesses.into_iter().filter(|(holds, _)| *holds).map(|(_, factor)| factor).product();
    let earlier_days = articles_apart(|own, other| other.is_surely_before(own));
    soundness
        * (1.0 - LATENESS * earlier_days as f64 / cluster.articles().len() as f64)
        * (1.0 - DISCOUNT_FACTOR * standing.discount).max(0.1)
        * libm::pow(STEP_DOWN, standing.depth as f64)
        * libm::pow(echo(cluster, sentence), ECHO_POWER)
        / libm::pow((line.len() + OVERHEAD_TERMS) as f64, LENGTH_POWER)
}

/// The main event is what the other articles open with too: the mean likeness to the nearest of their first sentences.
fn echo(cluster: &Cluster, sentence: usize) -> f64 {
    let (matching, own) = (cluster.matching(), cluster.sentences()[sentence].document);
    let nearest = |article| {
        let likenesses = cluster.candidates_of(article).iter().take(3).map(|&other| matching.likeness(sentence, other));
        likenesses.fold(0.0, f64::max).clamp(0.0, ECHO_BOUNDS[1])
    };
    let others = cluster.articles().iter().filter(|article| article.document != own).take(MOST_ECHOES);
    ECHO_BOUNDS[0] + others.clone().map(nearest).sum::<f64>() / others.count().max(1) as f64
}

/// "The council is set to vote", "The probe will land".
fn is_forecast(line: Line) -> bool {
    let looks_ahead = |at: usize| {
        line.is(at, &["will"])
            || (line.is(at, &["set", "expected", "scheduled", "poised", "due"]) && line.is(at + 1, &["to"]))
    };
    let is_past = |at: usize| line.has(at, Class::REPORTING | Class::PAST_TENSE | Class::WEEKDAY);
    (0..line.len()).find(|&at| looks_ahead(at) || is_past(at)).is_some_and(looks_ahead)
}

/// Whether its article opens by saying that the facts were "not immediately" known.
fn is_bulletin(cluster: &Cluster, sentence: usize) -> bool {
    let mut lines =
        cluster.candidates_of(cluster.article_of(sentence)).iter().take(DEEPEST).map(|&own| cluster.line(own));
    lines.any(|line| (1..line.len()).any(|at| line.is(at, &["immediately"]) && line.is(at - 1, &["not", "no"])))
}

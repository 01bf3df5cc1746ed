//! Finds the figures that are reports of one quantity, and disagree. In doubt two figures are left apart, since a
//! wrong alarm is worse than a miss.

mod number;
mod quantity;

use rustc_hash::FxHashMap;

pub(crate) use self::quantity::{Quantity, Unit};
use crate::cluster::Cluster;
use crate::text::TermId;

/// Reports further apart than this are taken to be about different things.
const MOST_DAYS_APART: i64 = 14;
/// The most figures of one unit and role that are compared.
const MOST_COMPARED: usize = 200;
/// Without a role, two sentences must be this alike, and their figures within this factor.
const LIKENESS_WITHOUT_ROLE: f64 = 0.5;
const FACTOR_WITHOUT_ROLE: f64 = 3.0;
const FACTOR_OF_MONEY: f64 = 3.0;
const FACTOR_WITH_ROLE: f64 = 20.0;
/// An article's main figures stand in its first sentences.
const OPENING_SENTENCES: usize = 4;
/// Main figures without a role need only this likeness.
const LIKENESS_OF_MAIN_FIGURES: f64 = 0.2;
/// A toll seldom falls. A later figure under this share of an earlier one is taken for a part of it.
const LARGEST_FALL: f64 = 0.6;

/// One figure of a dispute.
pub(crate) struct Report {
    /// Its place in [`Quantities::all`].
    pub quantity: usize,
    /// The latest report is dated later, and disagrees.
    pub is_outdated: bool,
    /// The same, or it is a lower count of the dead or injured than another of its day, and so likely the earlier.
    pub is_superseded: bool,
}

pub(crate) struct Quantities {
    /// In order.
    pub all: Vec<Quantity>,
    /// For each quantity that is reported differently, its reports in order.
    pub disputes: Vec<Vec<Report>>,
}

impl Cluster {
    /// Whether the articles lie so far apart that they may be about several events.
    pub(crate) fn spans_weeks(&self) -> bool {
        let days = self.articles().iter().filter_map(|article| article.date?.days());
        days.clone().max().zip(days.min()).is_some_and(|(last, first)| last - first > MOST_DAYS_APART)
    }

    pub(crate) fn quantities(&self) -> &Quantities {
        self.facts.quantities.get_or_init(|| Quantities::new(self))
    }
}

impl Quantities {
    fn new(cluster: &Cluster) -> Self {
        let mut all = Vec::new();
        cluster.candidates().iter().for_each(|&sentence| quantity::read(cluster, sentence, &mut all));
        let mut comparable: FxHashMap<_, Vec<usize>> = FxHashMap::default();
        for (at, quantity) in all.iter().enumerate().filter(|(_, quantity)| is_comparable(quantity)) {
            let members = comparable.entry((quantity.unit, quantity.role, quantity.per)).or_default();
            members.extend((members.len() < MOST_COMPARED).then_some(at));
        }
        let source = |quantity: &Quantity| {
            let article = cluster.article_of(quantity.sentence);
            (article.document, article.date.and_then(|date| date.days()))
        };
        let comparison = Comparison {
            cluster,
            all: &all,
            sources: all.iter().map(source).collect(),
            spans_weeks: cluster.spans_weeks(),
        };
        let groups = comparable.values().flat_map(|members| comparison.groups(members));
        let mut disputes: Vec<Vec<Report>> = groups.filter_map(|group| comparison.dispute(&group)).collect();
        disputes.sort_by_key(|reports| reports[0].quantity);
        Self { all, disputes }
    }
}

/// A time that is given again has mostly just moved on.
fn is_comparable(quantity: &Quantity) -> bool {
    !quantity.is_aside && !matches!((quantity.unit, quantity.role), (Unit::None | Unit::Measure("duration"), None))
}

struct Comparison<'a> {
    cluster: &'a Cluster,
    all: &'a [Quantity],
    /// By quantity, its article's position in the input, and its day.
    sources: Vec<(usize, Option<i64>)>,
    /// Then an undated article could be about any part of the story.
    spans_weeks: bool,
}

fn differ(a: Option<TermId>, b: Option<TermId>) -> bool {
    a.zip(b).is_some_and(|(a, b)| a != b)
}

impl Comparison<'_> {
    fn document(&self, at: usize) -> usize {
        self.sources[at].0
    }

    fn date(&self, at: usize) -> Option<crate::read::Date> {
        self.cluster.article_of(self.all[at].sentence).date
    }

    fn days_between(&self, earlier: usize, later: usize) -> i64 {
        let day = |at: usize| self.sources[at].1;
        day(later)
            .zip(day(earlier))
            .map_or(if self.spans_weeks { i64::MAX } else { 0 }, |(later, earlier)| later - earlier)
    }

    /// Each figure joins the group that it fits best, if it conflicts with no member.
    fn groups(&self, members: &[usize]) -> Vec<Vec<usize>> {
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for &new in members {
            let fit = |group: &Vec<usize>| {
                let best = group.iter().filter_map(|&old| self.fit(old, new, members)).reduce(f64::max);
                best.filter(|_| group.iter().all(|&old| !self.conflict(old, new, members)))
            };
            let fits = groups.iter().enumerate().filter_map(|(at, group)| Some((at, fit(group)?)));
            match fits.reduce(|best, other| if other.1 > best.1 { other } else { best }) {
                Some((at, _)) => groups[at].push(new),
                None => groups.push(vec![new]),
            }
        }
        groups
    }

    /// An article that gives both values is speaking of two things.
    fn conflict(&self, old: usize, new: usize, members: &[usize]) -> bool {
        let (a, b) = (&self.all[old], &self.all[new]);
        let also_gives = |one: usize, other: &Quantity| {
            members.iter().any(|&at| self.document(at) == self.document(one) && self.all[at].value == other.value)
        };
        a.value != b.value
            && (differ(a.place, b.place)
                || differ(a.noun, b.noun)
                || differ(a.day, b.day)
                || also_gives(old, b)
                || also_gives(new, a))
    }

    /// How alike the two sentences are, if the figures seem to report one quantity.
    fn fit(&self, old: usize, new: usize, members: &[usize]) -> Option<f64> {
        let (a, b) = (&self.all[old], &self.all[new]);
        if self.document(old) == self.document(new) || self.days_between(old, new).abs() > MOST_DAYS_APART {
            return None;
        }
        let likeness = || self.cluster.matching().likeness(a.sentence, b.sentence);
        let shared_context = a.context.iter().filter(|term| b.context.contains(term)).count();
        if shared_context == 0 && a.role.is_none() && !matches!(a.unit, Unit::Age(_)) {
            return None;
        }
        let factor = (a.value / b.value).max(b.value / a.value);
        let is_retold = || shared_context >= 2 && likeness() >= LIKENESS_WITHOUT_ROLE;
        let are_main = || {
            self.is_main(old, members)
                && self.is_main(new, members)
                && self.share_setting(a, b)
                && self.share_setting(b, a)
        };
        let has_fallen = self.days_between(old, new) > 0 && b.value < LARGEST_FALL * a.value;
        let fits = match (a.unit, a.role) {
            // Relatives share a surname.
            (Unit::Age(_), _) => (a.value - b.value).abs() <= 3.0,
            _ if a.value != b.value
                && (a.unit, a.role) == (Unit::Measure("percent"), None)
                && differ(a.subject, b.subject) =>
            {
                false
            }
            _ if a.value == b.value => true,
            _ if self.name_other_things(a, b) => false,
            (Unit::Count(_), None) if a.noun != b.noun => false,
            (_, None) => {
                // The same noun is counted in many ways: a firm has stores, opens stores and closes stores.
                let is_measured = matches!(a.unit, Unit::Measure(_) | Unit::Money(_));
                let are_alike = || is_measured && likeness() >= LIKENESS_OF_MAIN_FIGURES;
                factor <= FACTOR_WITHOUT_ROLE
                    && !differ(a.landmark, b.landmark)
                    && (is_retold() || (are_alike() && are_main()))
            }
            (Unit::Money(_), _) if factor > FACTOR_OF_MONEY => false,
            (_, Some("dead" | "injured")) if has_fallen => false,
            (_, Some(role)) => (factor <= FACTOR_WITH_ROLE || role == "dead") && (are_main() || is_retold()),
        };
        fits.then(|| likeness() + f64::from(a.value == b.value))
    }

    /// An article gives its main figure first, and those that follow are parts of it or belong to other events.
    fn is_main(&self, at: usize, members: &[usize]) -> bool {
        let own = &self.all[at];
        let is_rival =
            |&&other: &&usize| self.document(other) == self.document(at) && self.all[other].value != own.value;
        (own.is_total || self.opening(own).contains(&own.sentence))
            && members.iter().filter(is_rival).all(|&other| {
                let rival = &self.all[other];
                (other > at && rival.value < own.value) || self.name_other_things(own, rival)
            })
    }

    fn opening(&self, quantity: &Quantity) -> &[usize] {
        let sentences = self.cluster.candidates_of(self.cluster.article_of(quantity.sentence));
        &sentences[..sentences.len().min(OPENING_SENTENCES)]
    }

    /// Whether the place and the noun that narrow one figure are also in the other's sentence or its article's opening.
    fn share_setting(&self, one: &Quantity, other: &Quantity) -> bool {
        let has = |term: &TermId| {
            self.opening(other)
                .iter()
                .chain([&other.sentence])
                .any(|&sentence| self.cluster.terms(sentence).contains(term))
        };
        one.place.iter().chain(&one.noun).all(has)
    }

    /// Whether both sentences have names, and share none.
    fn name_other_things(&self, a: &Quantity, b: &Quantity) -> bool {
        let [a, b] = [a, b].map(|quantity| {
            let line = self.cluster.line(quantity.sentence);
            (0..line.len().min(80)).filter(move |&at| line.is_name(at)).map(move |at| line.term(at))
        });
        a.clone().next().is_some()
            && b.clone().next().is_some()
            && !a.clone().any(|name| b.clone().any(|other| other == name))
    }

    fn dispute(&self, group: &[usize]) -> Option<Vec<Report>> {
        let disagree = |a: usize, b: usize| !self.all[a].agrees_with(&self.all[b]);
        // "About 5,000" and "4,800" both agree with 4,870.
        if group.iter().any(|&one| group.iter().all(|&other| !disagree(one, other))) {
            return None;
        }
        let latest = group.iter().filter_map(|&at| self.date(at)).max();
        let is_current = |at: usize| {
            let is_dated_apart = |(own, latest): (crate::read::Date, crate::read::Date)| own.is_surely_before(&latest);
            !self.date(at).zip(latest).is_some_and(is_dated_apart)
        };
        let report = |&quantity: &usize| {
            let mut current = group.iter().copied().filter(|&other| is_current(other));
            let is_outdated = !is_current(quantity) && current.clone().all(|other| disagree(quantity, other));
            let is_lower = matches!(self.all[quantity].role, Some("dead" | "injured"))
                && current.any(|other| disagree(quantity, other) && self.all[other].value > self.all[quantity].value);
            Report { quantity, is_outdated, is_superseded: is_outdated || is_lower }
        };
        Some(group.iter().map(report).collect())
    }
}

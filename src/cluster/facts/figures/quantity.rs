//! A number together with what it counts.

use std::ops::Range;

use super::number::{self, Number};
use crate::cluster::Cluster;
use crate::cluster::facts::lexicon::Class;
use crate::cluster::facts::line::{Line, before};
use crate::text::{Language, TermId};

/// How far from a number a word can say what it counts.
const ROLE_REACH: usize = 9;
/// How many content words on each side of a number are its context.
const CONTEXT_WORDS: usize = 2;
/// Converted figures are rounded twice, and a ton is not always a tonne.
const CONVERSION_SLACK: f64 = 0.04;
/// The roles whose figures count people, and those whose figures are sums of money.
const OF_PEOPLE: [&str; 10] =
    ["dead", "injured", "missing", "arrested", "displaced", "homeless", "rescued", "aboard", "ill", "crowd"];
const OF_MONEY: [&str; 6] = ["price", "worth", "cost", "damage", "award", "stolen"];

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Unit {
    People,
    /// By the start of the currency's name.
    Money([u8; 3]),
    /// A list of units in data/facts, such as "length", or else "percent".
    Measure(&'static str),
    /// Whatever the noun names.
    Count(TermId),
    /// The age of someone with this surname.
    Age(TermId),
    None,
}

pub(crate) struct Quantity {
    pub sentence: usize,
    pub bytes: Range<usize>,
    pub unit: Unit,
    /// The size of its own unit in the list's first.
    factor: f64,
    pub value: f64,
    range: Range<f64>,
    /// What is counted, such as "dead".
    pub role: Option<&'static str>,
    /// The nearest content words, other than its unit.
    pub(super) context: Vec<TermId>,
    /// What it is a rate for: the "share" of "a share".
    pub(super) per: Option<TermId>,
    /// The words that narrow what is counted: the "police" of "9,000 police officers".
    pub(super) noun: Option<TermId>,
    /// The place after "in", if one is near.
    pub(super) place: Option<TermId>,
    /// The name that follows it closely: the "Sarn" of "50 miles north of Sarn".
    pub(super) landmark: Option<TermId>,
    /// The nearest word before it that is no verb: the "sales" of "sales rose 8 percent".
    pub(super) subject: Option<TermId>,
    /// The weekday close to it, unless it is a running total.
    pub(super) day: Option<TermId>,
    /// Its sentence speaks of a toll or a total.
    pub(super) is_total: bool,
    /// It is about another time, or is a part of another figure or a step from one.
    pub(super) is_aside: bool,
}

impl Quantity {
    pub fn agrees_with(&self, other: &Self) -> bool {
        let slack = if self.factor == other.factor { 1.0 - 1e-9 } else { 1.0 + CONVERSION_SLACK };
        let holds = |a: &Self, b: &Self| a.range.start < b.value * slack && b.value < a.range.end * slack;
        let overlap = self.range.start < other.range.end * slack && other.range.start < self.range.end * slack;
        self.value == other.value
            || holds(self, other)
            || holds(other, self)
            || (overlap && self.factor != other.factor)
    }
}

/// The quantities of one sentence.
pub(super) fn read(cluster: &Cluster, sentence: usize, found: &mut Vec<Quantity>) {
    let (line, is_english) = (cluster.line(sentence), cluster.language() == Language::ENGLISH);
    let (mut at, quoting) = (0, cluster.quoting(sentence));
    while at < line.len() {
        let Some(number) = number::may_start(line, at).then(|| number::read(line, at, is_english)).flatten() else {
            at += 1;
            continue;
        };
        at = number.words.end;
        if !is_label(line, &number) && !quoting.holds(line.bytes(number.start).start) {
            let year = cluster.article_of(sentence).date.map(|date| date.year());
            found.extend(quantity(line, sentence, &number, year));
        }
    }
}

/// A date, a time, a score, a range or part of a name.
fn is_label(line: Line, number: &Number) -> bool {
    let (start, end, last) = (number.start, number.words.end, before(number.start, 1));
    let touches_number = |at: usize, other: usize| {
        line.is_digits(other) && (["-", "–", ":", "/"].contains(&line.gap(at)) || line.follows_space(at))
    };
    let is_number = |at: usize| line.is_digits(at) || line.entry(at).amount.is_some_and(|(list, _)| list == "number");
    let is_range = (line.is(end, &["to", "or", "and", "in", "out"]) && is_number(end + 1) && !line.is_year(end + 1))
        || (line.is(last, &["or", "and"]) && is_number(before(start, 2)))
        || (line.is(last, &["to"]) && is_number(before(start, 2)) && !line.is(before(start, 3), &["from"]));
    let follows_name =
        line.is_name(last) && line.is_joined(start) && !line.is_content(end) && line.entry(last).role.is_none();
    (line.is_year(start) && end == start + 1)
        || (line.has(last, Class::MONTH) && line.is_capitalised(last) && number.value <= 31.0)
        || (line.has(end, Class::MONTH) && line.is_capitalised(end))
        || line.is(end, &["a.m", "p.m", "am", "pm", "o'clock", "GMT"])
        || line.is(last, &["latitude", "longitude", "category", "age", "page", "no", "flight", "route", "highway"])
        || (line.is(start, &["one"]) && end == start + 1 && !line.has(end, Class::PEOPLE))
        || (line.gap(start) == "-" && line.entry(last).role.is_none())
        || touches_number(start, last)
        || touches_number(end, end)
        || is_range
        || follows_name
}

fn quantity(line: Line, sentence: usize, number: &Number, year: Option<u32>) -> Option<Quantity> {
    let (mut unit, factor, mut end) = unit(line, number)?;
    let is_lost_jobs = line.is(end - 1, &["jobs"]) && (end..end + 3).any(|at| line.is(at, &["go", "lost"]));
    let role = role(line, number, unit, end).or(is_lost_jobs.then_some("cut"));
    let mut noun = None;
    if role.is_some_and(|role| OF_PEOPLE.contains(&role)) {
        if let Unit::Count(term) = unit {
            noun = Some(term);
        }
        unit = Unit::People;
    } else if role == Some("magnitude") {
        (unit, end) = (Unit::None, number.words.end);
    } else if role.is_none() && matches!(unit, Unit::Count(_)) && end > number.words.end + 1 {
        noun = Some(line.term(end - 2));
    } else if line.is(end, &["of"]) && line.is_content(end + 1) {
        let words = (end + 1..end + 3).take_while(|&at| line.is_content(at) && line.follows_space(at));
        noun = words.filter(|&at| !looks_like_verb(line, at)).last().map(|at| line.term(at));
    }
    let is_context = |&at: &usize| {
        line.is_content(at)
            && !line.is_digits(at)
            && !line.has(at, Class::WEEKDAY | Class::ROUGHLY)
            && Some(line.term(at)) != noun
    };
    let sides = [0..number.words.start, end..line.len()].map(|side| side.filter(is_context));
    let [earlier, later] = sides;
    let context = earlier.rev().take(CONTEXT_WORDS).chain(later.take(CONTEXT_WORDS)).map(|at| line.term(at)).collect();
    let is_rate = line.is(end, &["per", "each", "every"])
        || (line.is(end, &["a", "an"]) && line.follows_space(end) && unit != Unit::People);
    let sign = line.gap(number.start).chars().next_back().filter(|sign| "$£€¥".contains(*sign));
    let start = line.bytes(number.words.start).start
        - sign.filter(|_| number.words.start == number.start).map_or(0, char::len_utf8);
    let is_total =
        (number.start.saturating_sub(ROLE_REACH)..number.start).any(|at| line.is(at, &["toll", "total", "altogether"]));
    let day = (number.words.start.saturating_sub(2)..end + 4)
        .take_while(|&at| at < end || line.is_joined(at))
        .find(|&at| line.has(at, Class::WEEKDAY) && !is_total);
    Some(Quantity {
        landmark: (end..end + 5)
            .take_while(|&at| line.is_joined(at))
            .find(|&at| line.is_name(at))
            .map(|at| line.term(at)),
        subject: (0..number.words.start)
            .rev()
            .take(ROLE_REACH)
            .find(|at| is_context(at) && !looks_like_verb(line, *at))
            .map(|at| line.term(at)),
        day: day.map(|at| line.term(at)),
        is_total,
        bytes: start..line.bytes(end - 1).end + usize::from(line.gap(end).starts_with('%')),
        value: number.value * factor,
        range: number.range.start * factor..number.range.end * factor,
        per: (is_rate && end + 1 < line.len()).then(|| line.term(end + 1)),
        place: place(line, number.start),
        is_aside: !matches!(unit, Unit::Age(_)) && is_aside(line, number, end, year),
        sentence,
        unit,
        factor,
        role,
        context,
        noun,
    })
}

fn looks_like_verb(line: Line, at: usize) -> bool {
    let word = line.word(at);
    word.ends_with("ed") || word.ends_with("ing") || line.has(at, Class::PAST_TENSE)
}

/// The unit, its factor, and where its words end.
fn unit(line: Line, number: &Number) -> Option<(Unit, f64, usize)> {
    let end = number.words.end;
    let money =
        |name: &str| Unit::Money(std::array::from_fn(|at| name.as_bytes().get(at).map_or(0, u8::to_ascii_lowercase)));
    let signs = [('$', "dollar"), ('£', "pound"), ('€', "euro"), ('¥', "yen")];
    if let Some((_, name)) = signs.iter().find(|(sign, _)| line.gap(number.start).trim_end().ends_with(*sign)) {
        return Some((money(name), 1.0, end));
    }
    if number.is_fraction || line.gap(end).trim_start().starts_with('%') {
        return Some((Unit::Measure("percent"), 1.0, end));
    }
    if let Some(age) = age(line, number) {
        return age.map(|(surname, end)| (Unit::Age(surname), 1.0, end));
    }
    if !line.is_joined(end) {
        return Some((Unit::None, 1.0, end));
    }
    if line.is(end, &["percent"]) || (line.is(end, &["per"]) && line.is(end + 1, &["cent"])) {
        return Some((Unit::Measure("percent"), 1.0, end + 1 + usize::from(line.is(end, &["per"]))));
    }
    if line.has(end, Class::CURRENCY) {
        return Some((money(line.word(end)), 1.0, end + 1));
    }
    let is_square = line.is(end, &["square"]);
    if let Some((list, factor)) =
        line.entry(end + usize::from(is_square) + usize::from(line.is(end, &["metric"]))).amount
    {
        let is_hourly = list == "length" && line.is(end + 1, &["per", "an"]) && line.is(end + 2, &["hour"]);
        return Some(match () {
            _ if is_square => (Unit::Measure("area"), factor * factor / 1e4, end + 2),
            _ if is_hourly => (Unit::Measure("speed"), factor / 1e3, end + 3),
            _ => (Unit::Measure(list), factor, end + 1 + usize::from(line.is(end, &["metric"]))),
        });
    }
    // The noun is the first plural, as in "9,000 police officers", or else the next word.
    let is_word = |&at: &usize| {
        line.is_joined(at)
            && !line.has(at, Class::WEEKDAY)
            && (line.is_content(at) || line.is(at, &["more", "other", "others"]))
    };
    let is_plural = |&at: &usize| {
        line.has(at, Class::PEOPLE) && !line.is(at, &["other"])
            || line.word(at).ends_with('s')
            || line.is(at, &["children", "men", "women"])
    };
    let plural = (end..end + 3).take_while(is_word).find(is_plural);
    Some(match plural.or(Some(end).filter(|&at| is_word(&at) && !looks_like_verb(line, at))) {
        Some(at) if line.has(at, Class::PEOPLE) => (Unit::People, 1.0, at + 1),
        Some(at) => (Unit::Count(line.term(at)), 1.0, at + 1),
        None => (Unit::None, 1.0, end),
    })
}

/// For "Joss Tarvin, 34," and "36-year-old Joss Tarvin": the surname, if there is one, and where the age ends.
fn age(line: Line, number: &Number) -> Option<Option<(TermId, usize)>> {
    let (end, last) = (number.words.end, before(number.start, 1));
    let is_set_off = line.gap(number.start).trim_end() == ",";
    let is_old = line.is(end, &["year", "years"]) && line.is(end + 1, &["old"]);
    if is_old {
        let name = (end + 2..end + 4).find(|&at| line.is_name(at) && (end + 2..=at).all(|at| line.follows_space(at)));
        let surname = name
            .and_then(|first| (first..line.len()).take_while(|&at| line.is_name(at) && line.follows_space(at)).last());
        // "A 36-year-old Orle man" names a place.
        let surname = surname.filter(|&at| !line.has(at + 1, Class::VAGUE | Class::TITLE));
        let is_apposed =
            line.is(last, &["a", "an"]) && line.gap(last).trim_end() == "," && line.is_name(before(last, 1));
        return Some(surname.or(is_apposed.then(|| last - 1)).map(|at| (line.term(at), end + 2)));
    }
    let is_bare = is_set_off && line.gap(end).starts_with([',', '.']) && number.value < 110.0;
    (is_bare && line.is_capitalised(last) && line.is_content(last)).then(|| Some((line.term(last), end)))
}

/// The role of the nearest word that has one which fits the unit, with no other number in between.
fn role(line: Line, number: &Number, unit: Unit, unit_end: usize) -> Option<&'static str> {
    let fits = |role: &&str| match unit {
        Unit::Money(_) => OF_MONEY.contains(role),
        _ if *role == "magnitude" => {
            number.value < 10.0 && number.value.fract() > 0.0 && matches!(unit, Unit::None | Unit::Count(_))
        }
        Unit::People | Unit::None => {
            OF_PEOPLE.contains(role) || (unit == Unit::People && matches!(*role, "cut" | "unpowered"))
        }
        Unit::Count(_) => !OF_MONEY.contains(role) && !matches!(*role, "jailed" | "wind" | "turnout"),
        Unit::Measure(list) => matches!(
            (list, *role),
            ("area", "destroyed")
                | ("mass" | "volume", "spilled")
                | ("duration", "jailed")
                | ("speed", "wind")
                | ("percent", "turnout")
        ),
        Unit::Age(_) => false,
    };
    let is_number = |at: usize| line.is_digits(at) || line.entry(at).amount.is_some_and(|(list, _)| list == "number");
    // "Killed or wounded" is neither count.
    let role_at = |at: usize| {
        line.entry(at).role.filter(fits).filter(|_| !line.is(at + 1, &["or"]) && !line.is(before(at, 1), &["or"]))
    };
    let ends_clause = |at: usize| line.is(at, &["and", "but", "when", "after", "as", "while", "that", "which", "who"]);
    // In "killed 14 and injured 22" the later verb belongs to the later number.
    let later = (number.words.end..unit_end + ROLE_REACH / 2)
        .take_while(|&at| line.is_joined(at) && !is_number(at) && !ends_clause(at))
        .find_map(|at| Some((at.saturating_sub(unit_end), role_at(at)?)));
    let is_total = |at: usize| {
        is_total(line, at) && line.is(before(number.words.start, 1), &["to", "at", "of", "is", "was", "reached"])
    };
    let earlier = (number.words.start.saturating_sub(ROLE_REACH)..number.words.start)
        .rev()
        .take_while(|&at| !line.gap(at + 1).contains([',', ';']) && !ends_clause(at))
        .take_while(|&at| !is_number(at) || line.is(before(at, 1), &["from"]))
        .find_map(|at| Some((number.words.start - at - 1, role_at(at)?, at)))
        .filter(|&(distance, role, at)| {
            distance <= if unit == Unit::None { 0 } else { 2 } || !OF_PEOPLE.contains(&role) || is_total(at)
        });
    // A deal that is "worth" a sum has that price.
    let earlier = earlier.map(|(distance, role, at)| {
        let is_price = role == "worth" && (at.saturating_sub(4)..at).any(|at| line.entry(at).role == Some("price"));
        (distance, if is_price { "price" } else { role }, at)
    });
    match (earlier, later) {
        (Some((0, role, _)), Some((_, "crowd"))) | (Some((_, role, _)), None) => Some(role),
        (Some((near, role, _)), Some((far, _))) if near + 1 < far => Some(role),
        (_, Some((_, role))) => Some(role),
        (None, None) => None,
    }
}

/// "The toll", or "the number of injured".
fn is_total(line: Line, at: usize) -> bool {
    line.is(at, &["toll", "crowd"]) || (1..4).any(|steps| line.is(before(at, steps), &["number", "total"]))
}

/// The nearest name after "in", as in "in Sarn" and "in the northern Ardesh".
fn place(line: Line, number: usize) -> Option<TermId> {
    let is_place = |&at: &usize| {
        let mut leading = (1..4)
            .map(|steps| before(at, steps))
            .skip_while(|&at| line.is(at, &["the"]) || line.has(at, Class::IMPERSONAL));
        line.is_name(at) && !line.has(at, Class::IMPERSONAL) && leading.next().is_some_and(|at| line.is(at, &["in"]))
    };
    let near = number.saturating_sub(2 * ROLE_REACH)..line.len().min(number + ROLE_REACH);
    near.filter(is_place).min_by_key(|at| at.abs_diff(number)).map(|at| line.term(at))
}

fn is_aside(line: Line, number: &Number, end: usize, year: Option<u32>) -> bool {
    let first = number.words.start;
    let is_step = line.is(
        before(first, 1),
        &["from", "including", "another", "additional", "further", "among", "of", "other", "first", "remaining", "the"],
    ) && !(line.is(before(first, 1), &["of"]) && (line.is_content(before(first, 2))));
    let is_part = line.is(number.words.end, &["of", "more"]) && !number.is_fraction;
    let is_other_time = |at: usize| {
        (line.has(at, Class::PAST) && !line.has(at + 1, Class::WEEKDAY) && !line.is(at + 1, &["night", "today"]))
            || (line.is_year(at) && line.word(at).parse().ok() != year)
            || (line.has(at, Class::MONTH) && line.is_capitalised(at) && line.is(before(at, 1), &["in"]))
    };
    // A remark on history that follows a comma, such as "the worst since 1994", leaves the figure current.
    let clause_end = (end..line.len())
        .take(2 * ROLE_REACH)
        .find(|&at| line.gap(at).contains([',', '—', ';']))
        .unwrap_or(line.len().min(end + 2 * ROLE_REACH));
    is_step
        || is_part
        || (first.saturating_sub(4 * ROLE_REACH)..clause_end).any(|at| !(first..end).contains(&at) && is_other_time(at))
}

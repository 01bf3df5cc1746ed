//! Who is named, where a name stands bare, and what its fuller form is.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::lexicon::Class;
use super::line::{Line, before};
use crate::cluster::Cluster;
use crate::text::{Language, fold_white_space};

/// The most words before a given name that are taken for its title.
const LONGEST_TITLE: usize = 4;
/// The most uses of one name that are studied.
const MOST_USES: usize = 500;

/// A surname that the articles also give with more to it.
pub(crate) struct Person {
    /// What goes before the surname, such as "Edric" and "Mayor Edric". There is none if two people share it.
    pub fuller: Option<(String, String)>,
}

/// A surname in a sentence.
#[derive(Clone)]
pub(crate) struct Mention {
    pub sentence: usize,
    /// Its first word.
    pub word: usize,
    pub person: usize,
    /// Without a given name or a title.
    pub is_bare: bool,
}

pub(crate) struct Names {
    pub people: Vec<Person>,
    /// In order.
    mentions: Vec<Mention>,
}

/// A run of capitalised words, which ends in the surname if it is a person's.
struct Use {
    sentence: usize,
    /// Where the run, the given names and the surname start, and where all end.
    start: usize,
    given: usize,
    surname: usize,
    end: usize,
}

impl Cluster {
    pub(crate) fn names(&self) -> &Names {
        self.facts.names.get_or_init(|| Names::new(self))
    }
}

impl Names {
    fn new(cluster: &Cluster) -> Self {
        let is_ordinary = ordinary_terms(cluster);
        let uses_in = |sentence: usize| {
            let line = cluster.line(sentence);
            runs(line, &is_ordinary).into_iter().filter_map(move |run| Use::new(line, sentence, run))
        };
        let all: Vec<Use> = (0..cluster.sentences().len()).flat_map(uses_in).collect();
        // By term, how much more often it ends a longer name than starts one. "Ada" is no surname beside "Ada Ash".
        let mut as_surname = vec![0; is_ordinary.len()];
        for found in all.iter().filter(|found| found.start < found.surname) {
            let line = cluster.line(found.sentence);
            as_surname[line.term(found.surname) as usize] += 1;
            as_surname[line.term(found.given) as usize] -= i32::from(found.given < found.surname);
        }
        let (mut places, mut surnames) = (FxHashMap::default(), Vec::<Vec<Use>>::new());
        for found in all {
            let line = cluster.line(found.sentence);
            if as_surname[line.term(found.surname) as usize] > 0 {
                let place = *places.entry(spelling(line, found.surname..found.end)).or_insert(surnames.len());
                surnames.resize_with(surnames.len().max(place + 1), Vec::new);
                surnames[place].push(found);
            }
        }
        let mut names = Self { people: Vec::new(), mentions: Vec::new() };
        for uses in surnames {
            let Some(person) = person(cluster, &uses[..uses.len().min(MOST_USES)], &is_ordinary) else { continue };
            names.mentions.extend(uses.iter().map(|found| Mention {
                sentence: found.sentence,
                word: found.surname,
                person: names.people.len(),
                is_bare: found.is_bare(cluster.line(found.sentence)),
            }));
            names.people.push(person);
        }
        names.mentions.sort_unstable_by_key(|mention| (mention.sentence, mention.word));
        names
    }

    pub fn of(&self, sentence: usize) -> &[Mention] {
        let start = |sentence| self.mentions.partition_point(|mention| mention.sentence < sentence);
        &self.mentions[start(sentence)..start(sentence + 1)]
    }
}

/// By term, whether it is written small more often than it is capitalised inside a sentence.
fn ordinary_terms(cluster: &Cluster) -> Vec<bool> {
    let mut balance = vec![0_i32; cluster.vocabulary().len()];
    for line in cluster.candidates().iter().map(|&sentence| cluster.line(sentence)) {
        for at in 1..line.len() {
            balance[line.term(at) as usize] += if line.is_capitalised(at) { -1 } else { 1 };
        }
    }
    balance.into_iter().map(|balance| balance > 0).collect()
}

fn spelling(line: Line, words: Range<usize>) -> String {
    let text = line.span(words);
    text.strip_suffix("'s").or(text.strip_suffix("’s")).unwrap_or(text).to_lowercase()
}

fn is_initial(line: Line, at: usize) -> bool {
    line.is_capitalised(at) && line.word(at).chars().count() == 1 && line.gap(at + 1).starts_with('.')
}

fn is_possessive(line: Line, at: usize) -> bool {
    line.word(at).ends_with("'s") || line.word(at).ends_with("’s")
}

/// Whether a word goes on the name or title before it.
fn continues(line: Line, at: usize) -> bool {
    let last = before(at, 1);
    let is_abbreviated = || {
        is_initial(line, last)
            || line.word(last).contains('.')
            || (line.has(last, Class::TITLE | Class::HONORIFIC) && line.word(last).len() <= 4)
    };
    line.is_joined(at) || (line.gap(at).trim_end() == "." && is_abbreviated())
}

fn runs(line: Line, is_ordinary: &[bool]) -> Vec<Range<usize>> {
    let capitals = (0..line.len()).filter(|&at| line.is_capitalised(at)).count();
    if line.len() >= 6 && 5 * capitals > 4 * line.len() {
        // A headline.
        return Vec::new();
    }
    let is_part = |at: usize| {
        if !line.is_capitalised(at) || line.has(at, Class::WEEKDAY) {
            return false;
        }
        let opens = at == 0 || line.gap(at).contains(['"', '“', '`', ':']);
        let looks_ordinary =
            || is_ordinary[line.term(at) as usize] || line.word(at).ends_with("ing") || line.entry(at).amount.is_some();
        line.has(at, Class::TITLE | Class::HONORIFIC)
            || is_initial(line, at)
            || (!opens && line.word(at).len() > 2)
            || (line.is_content(at) && !(opens && looks_ordinary()))
    };
    let (mut runs, mut at) = (Vec::new(), 0);
    while at < line.len() {
        if !line.is_capitalised(at) && !line.has(at, Class::PARTICLE) {
            at += 1;
            continue;
        }
        let start = at;
        let is_particle = |at: usize| {
            line.has(at, Class::PARTICLE)
                && line.is_joined(at + 1)
                && (is_part(at + 1) || line.has(at + 1, Class::PARTICLE))
        };
        while (is_part(at) || is_particle(at)) && (at == start || (continues(line, at) && !is_possessive(line, at - 1)))
        {
            at += 1;
        }
        runs.extend((at > start).then_some(start..at));
        at = at.max(start + 1);
    }
    runs
}

impl Use {
    fn new(line: Line, sentence: usize, run: Range<usize>) -> Option<Self> {
        let Range { start, mut end } = run;
        end -= usize::from(line.has(end - 1, Class::SUFFIX) && end - start > 1);
        let mut surname = end - 1;
        while surname > start && (line.gap(surname) == "-" || line.has(surname - 1, Class::PARTICLE)) {
            surname -= 1;
        }
        let ends_title = |&at: &usize| {
            line.has(at, Class::TITLE | Class::HONORIFIC)
                || (line.is(at, &["state"]) && line.is(before(at, 1), &["of"]))
        };
        let given = (start..surname).rev().find(ends_title).map_or(start, |title| title + 1);
        let is_surname = line.is_capitalised(end - 1)
            && line.word(end - 1).chars().any(char::is_lowercase)
            && !line.has(end - 1, Class::IMPERSONAL | Class::TITLE | Class::HONORIFIC | Class::MONTH);
        is_surname.then_some(Self { sentence, start, given, surname, end })
    }

    fn is_bare(&self, line: Line) -> bool {
        let last = before(self.surname, 1);
        // A capitalised word that was taken for an ordinary one may yet be a given name.
        let may_be_given = line.is_capitalised(last) && line.is_content(last) && line.follows_space(self.surname);
        let is_alone = self.start == self.surname
            && !may_be_given
            && !(line.has(last, Class::TITLE) && line.is_joined(self.surname));
        // "The Church of Ash" and "an Ash 747" are names of their own.
        let is_part = (line.is(last, &["of"]) && line.is_name(before(last, 1)))
            || (line.is_digits(self.end) && line.follows_space(self.end));
        (is_alone && !is_part) || line.has(last, Class::HONORIFIC)
    }

    /// The given names without initials.
    fn given_names(&self, line: Line) -> Vec<String> {
        (self.given..self.surname).filter(|&at| !is_initial(line, at)).map(|at| line.word(at).to_lowercase()).collect()
    }

    fn speaks(&self, line: Line) -> bool {
        let is_quoted = line.gap(before(self.start, 1)).contains([',', '"', '”']);
        (line.has(self.end, Class::REPORTING) && line.follows_space(self.end))
            || (line.has(before(self.start, 1), Class::REPORTING) && is_quoted)
    }

    /// Whether it is the subject of a verb, or owns something.
    fn acts(&self, line: Line) -> bool {
        let is_verb = line.has(self.end, Class::REPORTING | Class::PAST_TENSE)
            || line.word(self.end).ends_with("ed")
            || line.is(self.end, &["is", "was", "has", "had", "will", "would", "who"]);
        is_verb
            || is_possessive(line, self.end - 1)
            || line.has(before(self.surname, 1), Class::HONORIFIC)
            || (line.is_digits(self.end) && line.gap(self.end).starts_with(','))
    }

    fn has_title(&self, line: Line) -> bool {
        self.given > self.start || (line.has(before(self.start, 1), Class::TITLE) && line.follows_space(self.start))
    }

    /// Where its whole title starts. Half a title could mislead, so one whose start is unclear is left out.
    fn title_start(&self, line: Line) -> usize {
        if !self.has_title(line) || line.has(before(self.given, 1), Class::HONORIFIC) {
            return self.given;
        }
        let belongs = |at: usize| {
            let is_of_state = line.is(at, &["of"]) && line.is(before(at, 1), &["secretary"]);
            let is_capitalised = line.is_capitalised(at) && line.is_content(at) && !line.has(at, Class::WEEKDAY);
            (is_capitalised || is_of_state || line.has(at, Class::TITLE | Class::QUALIFIER)) && continues(line, at + 1)
        };
        let start = (0..self.given).rev().take_while(|&at| belongs(at)).last().unwrap_or(self.given);
        let outside = before(start, 1);
        let goes_on = line.is_joined(start)
            && (line.gap(start) == "-"
                || (line.is(outside, &["of", "and", "for", "in"]) && line.is_name(before(start, 2))));
        // "Secret police chief" is more than "chief".
        let lacks_qualifier = !line.is_capitalised(start)
            && line.is_joined(start)
            && line.is_content(outside)
            && !line.has(outside, Class::REPORTING | Class::PAST_TENSE)
            && !line.word(outside).ends_with("ed");
        if goes_on || lacks_qualifier || self.given - start > LONGEST_TITLE { self.given } else { start }
    }
}

/// None if the uses do not look like a person's, or never give more than the surname.
fn person(cluster: &Cluster, uses: &[Use], is_ordinary: &[bool]) -> Option<Person> {
    let line = |found: &Use| cluster.line(found.sentence);
    let (bare, full): (Vec<&Use>, Vec<&Use>) = uses.iter().partition(|found| found.is_bare(line(found)));
    let full: Vec<&Use> = full.into_iter().filter(|found| found.start < found.surname).collect();
    if bare.is_empty() || full.is_empty() {
        return None;
    }
    let follows = |found: &Use, words: &[&str]| line(found).is(before(found.start, 1), words);
    // News gives a person's full name first, and the surname alone from then on.
    let document = |found: &Use| cluster.sentences()[found.sentence].document;
    let articles = uses.chunk_by(|a, b| document(a) == document(b));
    let is_introduced_as_news_does = bare.iter().any(|bare| bare.acts(line(bare)))
        && 4 * articles.clone().filter(|uses| uses[0].start < uses[0].surname).count() >= 3 * articles.count()
        && !["ans", "ese", "ists", "ish"].iter().any(|ending| line(&uses[0]).word(uses[0].end - 1).ends_with(ending));
    let is_personal = |found: &&Use| {
        let is_ordinary = |at| line(found).has(at, Class::IMPERSONAL) || is_ordinary[line(found).term(at) as usize];
        let looks_personal =
            !(follows(found, &["the", "in", "at", "near", "a"]) || (found.given..found.end).any(is_ordinary));
        found.has_title(line(found)) || found.speaks(line(found)) || (looks_personal && is_introduced_as_news_does)
    };
    let is_place = |found: &&&Use| {
        follows(found, &["in", "near", "northern", "southern", "eastern", "western", "central", "downtown"])
            && !is_possessive(line(found), found.end - 1)
    };
    let is_person = if cluster.language() == Language::ENGLISH {
        let with_article = bare.iter().filter(|found| follows(found, &["the"]) && !line(found).is_content(found.end));
        let as_place = bare.iter().filter(is_place).count();
        // "The Huygens probe" is named for a person, and is none.
        let is_thing = 4 * bare.iter().filter(|found| follows(found, &["the", "called", "named"])).count() > bare.len()
            && !uses.iter().any(|found| found.speaks(line(found)) || found.given > found.start);
        full.iter().any(is_personal) && !is_thing && as_place < 2 && 8 * (as_place + with_article.count()) <= bare.len()
    } else {
        bare.iter().any(|found| found.speaks(line(found)))
    };
    if is_person {
        return Some(Person { fuller: fuller_form(cluster, &full, &bare) });
    }
    // A speaker whose name is also a place's or a thing's is never expanded, but still wants an introduction.
    full.iter().chain(&bare).any(|found| found.speaks(line(found))).then_some(Person { fuller: None })
}

/// "Joan Ash" and "Joan Mary Ash" are one person, and "Joan Ash" and "Tom Ash" are two.
fn fuller_form(cluster: &Cluster, full: &[&Use], bare: &[&Use]) -> Option<(String, String)> {
    let line = |found: &Use| cluster.line(found.sentence);
    let named: Vec<(&Use, Vec<String>)> = full
        .iter()
        .map(|&found| (found, found.given_names(line(found))))
        .filter(|(_, names)| !names.is_empty())
        .collect();
    let text = |found: &Use, start: usize| {
        fold_white_space(&line(found).text[line(found).bytes(start).start..line(found).bytes(found.surname).start])
    };
    let Some((shortest, names)) = named.iter().min_by_key(|(_, names)| names.len()) else {
        // Only titles are known, as in "Hurricane Ada". One that is seldom used may be a nickname, or not yet held.
        let last_title = |found: &Use| line(found).term(found.surname - 1);
        let is_usual = |found: &&&Use| {
            5 * full.iter().filter(|other| last_title(other) == last_title(found)).count() >= 4 * full.len()
        };
        let usual = full.iter().take(10).find(is_usual).filter(|_| 3 * full.len() >= bare.len())?;
        let title = text(usual, usual.title_start(line(usual)));
        return (!title.is_empty()).then(|| (title.clone(), title));
    };
    let is_same = |other: &Vec<String>| other.contains(&names[0]) && other.contains(&names[names.len() - 1]);
    let is_spouse = |found: &&Use| line(found).is(before(found.surname, 1), &["mrs"]);
    if !named.iter().all(|(_, other)| is_same(other)) || names.len() > 2 || full.iter().any(is_spouse) {
        return None;
    }
    // "President Ash" need not be the "Governor Tom Ash" of another article.
    let document = |found: &Use| cluster.sentences()[found.sentence].document;
    let title = |found: &Use| line(found).term(found.given - 1);
    let is_known = |other: &&Use| {
        let has_same_title = |found: &Use| found.given > found.start && title(found) == title(other);
        other.given < other.surname
            || named.iter().any(|(found, _)| document(found) == document(other) || has_same_title(found))
    };
    let is_far_and_lone =
        named.len() == 1 && cluster.spans_weeks() && bare.iter().any(|other| document(other) != document(shortest));
    if full.iter().filter(|other| !is_known(other)).count() > named.len()
        || is_far_and_lone
        || (names.len() > 1 && named.len() == 1 && !shortest.acts(line(shortest)))
    {
        return None;
    }
    let given = text(shortest, shortest.given);
    let titled = named.iter().find(|(found, _)| found.title_start(line(found)) < found.given);
    let with_title = titled.map_or_else(|| given.clone(), |(found, _)| text(found, found.title_start(line(found))));
    (!with_title.contains(['[', ']'])).then_some((given, with_title))
}

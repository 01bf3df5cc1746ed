//! When one sentence tells again what another has told.

use std::iter::Peekable;

use rustc_hash::FxHashMap;

use crate::cluster::Cluster;
use crate::cluster::facts::figures::Unit;
use crate::select::coverage::lists::Lists;
use crate::text::{Language, TermId};

/// Two or three shared words are a shared subject, not a shared fact.
const FEWEST_MEANINGS: usize = 4;
/// The share of the lighter sentence's weight that a close repeat has, and that a retelling has.
const CLOSE_SHARE: f64 = 0.6;
const RETOLD_SHARE: f64 = 0.45;
/// The words of the main event are common and weigh little. So two sentences also tell one thing if they
/// share this many meanings, which make this share of the shorter's. A few names count, for less. This holds
/// for English alone, since elsewhere a term may be a syllable or an unlisted function word.
const RETOLD_MEANINGS: f64 = 4.5;
const RETOLD_MEANINGS_IN_ONE_ARTICLE: f64 = 6.0;
const RETOLD_COUNT: f64 = 0.25;
const NAME_SHARE: f64 = 0.5;
const MOST_NAMES: usize = 4;
/// Leads of the same days tell the same event, however they word it, if they have this much in common.
const LEAD_SHARE: f64 = 0.12;
/// The same for the two sentences after a lead, where many articles put the news.
const NEAR_LEAD_SHARE: f64 = 0.3;
const LEAD_DAYS: i64 = 1;
/// Small numbers meet by chance.
const SMALLEST_TELLING_FIGURE: f64 = 10.0;

/// A quotation of at most this many words is known by its rarest, if that has this IDF.
const LONGEST_CATCHPHRASE: usize = 4;
const CATCHWORD_IDF: f64 = 4.0;

/// How much of a repeat is kept out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::select::coverage) enum Repeat {
    /// The same fact or figure in any words.
    Retold,
    /// Much the same words.
    Close,
    /// All of the content words.
    Copy,
}

/// The meanings that two sentences have in common.
#[derive(Clone, Copy, Default)]
pub(in crate::select::coverage) struct Shared {
    pub count: usize,
    /// How many of them are names.
    pub names: usize,
    pub weight: f64,
}

impl Repeat {
    /// Whether the first of two candidates repeats the second.
    pub fn holds(self, cluster: &Cluster, pair: [usize; 2], Shared { count, names, weight }: Shared) -> bool {
        let (matching, sentences) = (cluster.matching(), pair.map(|candidate| cluster.candidates()[candidate]));
        let [own, other] = sentences.map(|sentence| matching.meanings(sentence).len());
        let share = weight / matching.total(sentences[0]).min(matching.total(sentences[1]));
        let has_enough = count >= FEWEST_MEANINGS.min(own);
        match self {
            Self::Copy => has_enough && count == own.min(other),
            Self::Close => has_enough && share >= CLOSE_SHARE,
            Self::Retold => {
                let are_apart =
                    cluster.sentences()[sentences[0]].document != cluster.sentences()[sentences[1]].document;
                let telling = (count - names) as f64 + NAME_SHARE * names.min(MOST_NAMES) as f64;
                (has_enough && share >= RETOLD_SHARE)
                    || (cluster.language() == Language::ENGLISH
                        && telling >= if are_apart { RETOLD_MEANINGS } else { RETOLD_MEANINGS_IN_ONE_ARTICLE }
                        && count as f64 >= RETOLD_COUNT * own.min(other) as f64)
                    || (are_apart && are_rival_leads(cluster, pair, count, share))
            }
        }
    }
}

fn are_rival_leads(cluster: &Cluster, pair: [usize; 2], count: usize, share: f64) -> bool {
    let [a, b] = pair.map(|candidate| cluster.reader().standings[candidate].depth);
    let day = |candidate: usize| cluster.article_of(cluster.candidates()[candidate]).date?.days();
    let are_alike = match a.max(b) {
        0 => share >= LEAD_SHARE || (count >= FEWEST_MEANINGS && cluster.language() == Language::ENGLISH),
        1 | 2 => count >= 3 && share >= NEAR_LEAD_SHARE,
        _ => false,
    };
    are_alike && day(pair[0]).zip(day(pair[1])).is_none_or(|(a, b)| (a - b).abs() <= LEAD_DAYS)
}

/// Numbers the figures of each candidate: one number for each quantity in dispute, and one for each value. A
/// catchword counts as a figure.
pub(super) fn figures(cluster: &Cluster) -> (Lists, usize) {
    let quantities = cluster.quantities();
    let mut numbers = vec![None; quantities.all.len()];
    for (number, reports) in (0..).zip(&quantities.disputes) {
        reports.iter().for_each(|report| numbers[report.quantity] = Some(number));
    }
    let (catchwords, mut quoted) = catchwords(cluster);
    let first_value = quantities.disputes.len() + catchwords;
    let (mut values, mut lists, mut next) = (FxHashMap::default(), Lists::with_capacity(numbers.len()), 0);
    for &sentence in cluster.candidates() {
        let own = quantities.all[next..].iter().take_while(|quantity| quantity.sentence == sentence);
        let own = own.zip(&numbers[next..]).inspect(|_| next += 1).flat_map(|(quantity, &disputed)| {
            let is_telling = quantity.role.is_some() || quantity.value >= SMALLEST_TELLING_FIGURE;
            let is_fact = !matches!(quantity.unit, Unit::None | Unit::Age(_) | Unit::Measure("duration"));
            let number = (first_value + values.len()) as u32;
            let value = || *values.entry((quantity.unit, quantity.value.to_bits())).or_insert(number);
            disputed.into_iter().chain((is_telling && is_fact).then(value))
        });
        let catchwords = std::iter::from_fn(|| quoted.next_if(|&(holder, _)| holder == sentence));
        lists.push(own.chain(catchwords.map(|(_, number)| quantities.disputes.len() as u32 + number)));
    }
    (lists, first_value + values.len())
}

/// One report quotes a remark in a word or two, and another at length: “without merit”. This gives the number of such
/// words, and each sentence that quotes one, with the word's number.
fn catchwords(cluster: &Cluster) -> (usize, Peekable<impl Iterator<Item = (usize, u32)>>) {
    let (mut numbers, mut quoted) = (FxHashMap::default(), Vec::new());
    for &sentence in cluster.candidates() {
        let (line, quoting, mut at) = (cluster.line(sentence), cluster.quoting(sentence), 0);
        for span in &quoting.spans {
            let mut first_from = |offset: usize| {
                at += (at..line.len()).take_while(|&word| line.bytes(word).start < offset).count();
                at
            };
            let words = first_from(span.start)..first_from(span.end);
            let terms =
                words.clone().filter(|&at| line.is_content(at) && !line.is_capitalised(at)).map(|at| line.term(at));
            let idf = |term: &TermId| cluster.vocabulary().idf(*term);
            if words.len() <= LONGEST_CATCHPHRASE
                && let Some(rarest) =
                    terms.clone().max_by(|a, b| idf(a).total_cmp(&idf(b))).filter(|term| idf(term) >= CATCHWORD_IDF)
            {
                let next = numbers.len() as u32;
                numbers.entry(rarest).or_insert(next);
            }
            quoted.extend(terms.map(|term| (sentence, term)));
        }
    }
    (
        numbers.len(),
        quoted.into_iter().filter_map(move |(sentence, term)| Some((sentence, *numbers.get(&term)?))).peekable(),
    )
}

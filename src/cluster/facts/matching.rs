//! How far two sentences tell the same thing, by the meanings that they share.

use rustc_hash::FxHashMap;

use super::lexicon::Class;
use crate::cluster::Cluster;

/// Stems that share this many first letters count as one: "Solenia" and "Solenian".
const PREFIX: usize = 6;
/// Figures are the facts that reports share most surely.
const NUMBER_WEIGHT: f64 = 1.5;
/// A sentence is compared with at most this many others, found through its rarest meanings.
const MOST_COMPARED: usize = 2000;
/// The likeness from which two sentences tell the same fact.
const SAME_FACT: f64 = 0.425;
/// What each figure that two sentences share adds to their likeness, for at most two figures.
const SHARED_FIGURE: f64 = 0.075;

/// Each sentence as a set of meanings: its content words, with synonyms and the spellings of a number merged.
pub(crate) struct Matching {
    /// Sorted within each sentence.
    meanings: Vec<u32>,
    starts: Vec<u32>,
    /// By sentence.
    totals: Vec<f64>,
    /// The candidates that have each meaning, end to end.
    holders: Vec<u32>,
    /// By meaning.
    holder_starts: Vec<u32>,
    weights: Vec<f64>,
    is_number: Vec<bool>,
    is_name: Vec<bool>,
    pub average_weight: f64,
}

#[derive(PartialEq, Eq, Hash)]
enum Meaning<'a> {
    Stem(&'a str),
    Synonyms(&'a str),
    Number(u64),
}

impl Cluster {
    pub(crate) fn matching(&self) -> &Matching {
        self.facts.matching.get_or_init(|| Matching::new(self))
    }
}

impl Matching {
    fn new(cluster: &Cluster) -> Self {
        let (mut numbers, vocabulary) = (FxHashMap::default(), cluster.vocabulary());
        numbers.reserve(vocabulary.len());
        let mut number = |meaning| {
            let next = numbers.len() as u32;
            *numbers.entry(meaning).or_insert(next)
        };
        // In a loop of their own, the waits for the lexicon's memory overlap.
        let stems: Vec<&str> = (0..vocabulary.len() as u32).map(|term| vocabulary.stem(term)).collect();
        let of_term: Vec<u32> = stems.into_iter().map(|stem| number(Meaning::of(stem))).collect();
        let (mut meanings, mut starts) = (Vec::with_capacity(cluster.word_count() / 2), vec![0]);
        let (mut own, mut capitals) = (Vec::new(), vec![0; of_term.len()]);
        for line in (0..cluster.sentences().len()).map(|sentence| cluster.line(sentence)) {
            for at in (0..line.len()).filter(|&at| line.is_content(at) & !line.has(at, Class::REPORTING)) {
                let meaning = match (line.entry(at).synonym, line.entry(at).amount) {
                    (Some(synonym), _) => number(Meaning::Synonyms(synonym)),
                    (_, Some(("number", value))) => number(Meaning::Number(value as u64)),
                    _ => of_term[line.term(at) as usize],
                };
                capitals.resize(capitals.len().max(meaning as usize + 1), 0);
                capitals[meaning as usize] += if line.is_capitalised(at) { 1 } else { -2 };
                own.push(meaning);
            }
            own.sort_unstable();
            own.dedup();
            meanings.append(&mut own);
            starts.push(meanings.len() as u32);
        }
        let (holders, holder_starts) = holders(cluster, &meanings, &starts, numbers.len());
        // Rarity within the cluster: every sentence names the event, so its name says little about any one.
        let by_count = |holders: u32| libm::log(1.0 + cluster.candidates().len() as f64 / f64::from(holders));
        let highest = by_count(1);
        let rarity = |ends: &[u32]| if ends[1] - ends[0] > 1 { by_count(ends[1] - ends[0]) } else { highest };
        let mut weights: Vec<f64> = holder_starts.windows(2).map(rarity).collect();
        let mut is_number = vec![false; weights.len()];
        for (_, &meaning) in numbers.iter().filter(|(meaning, _)| matches!(meaning, Meaning::Number(_))) {
            weights[meaning as usize] *= NUMBER_WEIGHT;
            is_number[meaning as usize] = true;
        }
        let is_name = capitals.into_iter().map(|balance| balance > 0).collect();
        let mut matching = Self {
            meanings,
            starts,
            totals: Vec::new(),
            weights,
            holders,
            holder_starts,
            is_number,
            is_name,
            average_weight: 0.0,
        };
        let total =
            |sentence| matching.meanings(sentence).iter().fold(0.0, |sum, &meaning| sum + matching.weight(meaning));
        matching.totals = (0..cluster.sentences().len()).map(total).collect();
        matching.average_weight = matching.totals.iter().sum::<f64>() / matching.meanings.len().max(1) as f64;
        matching
    }

    pub fn meanings(&self, sentence: usize) -> &[u32] {
        &self.meanings[self.starts[sentence] as usize..self.starts[sentence + 1] as usize]
    }

    pub fn total(&self, sentence: usize) -> f64 {
        self.totals[sentence]
    }

    pub fn weight(&self, meaning: u32) -> f64 {
        self.weights[meaning as usize]
    }

    /// Whether it is nearly always capitalised.
    pub fn is_name(&self, meaning: u32) -> bool {
        self.is_name[meaning as usize]
    }

    pub fn meaning_count(&self) -> usize {
        self.weights.len()
    }

    /// What the figures that both sentences give add to a measure of their likeness.
    pub fn figure_bonus(&self, a: usize, b: usize) -> f64 {
        let is_shared_figure =
            |meaning: &&u32| self.is_number[**meaning as usize] && self.meanings(b).binary_search(meaning).is_ok();
        SHARED_FIGURE * self.meanings(a).iter().filter(is_shared_figure).take(2).count() as f64
    }

    /// The weight of the meanings that both sentences have.
    pub fn shared(&self, a: usize, b: usize) -> f64 {
        let (a, b) = (self.meanings(a), self.meanings(b));
        let (mut in_a, mut in_b, mut sum) = (0, 0, 0.0);
        while let (Some(&x), Some(&y)) = (a.get(in_a), b.get(in_b)) {
            sum += if x == y { self.weights[x as usize] } else { 0.0 };
            (in_a, in_b) = (in_a + usize::from(x <= y), in_b + usize::from(y <= x));
        }
        sum
    }

    /// From 0 to 1: the shared weight over the geometric mean of the two sentences' own.
    pub fn likeness(&self, a: usize, b: usize) -> f64 {
        self.shared(a, b) / (self.totals[a] * self.totals[b]).sqrt().max(f64::MIN_POSITIVE)
    }

    /// The other candidates that may share `needed` of a sentence's weight, in order. Each has one of its heaviest
    /// meanings, since the rest alone cannot be enough.
    pub fn neighbours(&self, sentence: usize, needed: f64, most: usize) -> Vec<usize> {
        let mut meanings = self.meanings(sentence).to_vec();
        meanings.sort_by(|&a, &b| self.weights[b as usize].total_cmp(&self.weights[a as usize]));
        let (mut found, mut remaining) = (Vec::new(), self.totals[sentence]);
        for meaning in meanings {
            let [start, end] = [meaning, meaning + 1].map(|meaning| self.holder_starts[meaning as usize] as usize);
            found.extend(self.holders[start..end].iter().take(most - found.len()).map(|&other| other as usize));
            remaining -= self.weights[meaning as usize];
            if remaining < needed {
                break;
            }
        }
        found.sort_unstable();
        found.dedup();
        found.retain(|&other| other != sentence);
        found
    }

    pub fn support(&self, cluster: &Cluster, sentence: usize) -> Vec<usize> {
        let document = |sentence: usize| cluster.sentences()[sentence].document;
        let mut others = self.neighbours(sentence, 0.0, MOST_COMPARED);
        others.retain(|&other| {
            document(other) != document(sentence)
                && self.likeness(sentence, other) + self.figure_bonus(sentence, other) >= SAME_FACT
        });
        others
    }
}

/// A counting sort of the candidates by their meanings.
fn holders(cluster: &Cluster, meanings: &[u32], starts: &[u32], meaning_count: usize) -> (Vec<u32>, Vec<u32>) {
    let own = |sentence: usize| {
        meanings[starts[sentence] as usize..starts[sentence + 1] as usize].iter().map(|&meaning| meaning as usize)
    };
    let mut ends = vec![0; meaning_count + 1];
    cluster.candidates().iter().flat_map(|&sentence| own(sentence)).for_each(|meaning| ends[meaning] += 1);
    (1..ends.len()).for_each(|meaning| ends[meaning] += ends[meaning - 1]);
    let mut holders = vec![0; ends[meaning_count] as usize];
    for &sentence in cluster.candidates().iter().rev() {
        for meaning in own(sentence) {
            ends[meaning] -= 1;
            holders[ends[meaning] as usize] = sentence as u32;
        }
    }
    (holders, ends)
}

impl<'a> Meaning<'a> {
    fn of(stem: &'a str) -> Self {
        match stem.starts_with(char::is_numeric).then(|| stem.replace(',', "").parse()) {
            Some(Ok(number)) => Self::Number(number),
            _ if stem.len() <= PREFIX => Self::Stem(stem),
            _ => Self::Stem(stem.char_indices().nth(PREFIX).map_or(stem, |(end, _)| &stem[..end])),
        }
    }
}

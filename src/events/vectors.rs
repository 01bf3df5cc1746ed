//! An article as a TF·IDF vector. The paper says only "modified TF*IDF" (§1.1); the modifications are ours.

use crate::cluster::{Article, Cluster};
use crate::text::TermId;

/// A word of sentence i counts 1 + this / √i times, since the opening names the event.
const OPENING_BONUS: f64 = 3.0;
/// The IDF among the articles is taken as if this many others lacked the word, so that it is mild for a handful.
const UNSEEN_ARTICLES: f64 = 30.0;

/// How the kinds of word count.
struct Weighting {
    /// Above this the background IDF is not trusted.
    highest_idf: f64,
    number: f64,
    /// Of a word that is mostly written with a capital.
    name: f64,
}

/// For what an article is about.
const TOPIC: Weighting = Weighting { highest_idf: 5.0, number: 0.5, name: 1.0 };
/// Two events on one topic differ in their names, places and figures.
const EVENT: Weighting = Weighting { highest_idf: 7.0, number: 1.25, name: 1.5 };

/// Terms with their values, which are above 0.
pub(super) type Vector = Vec<(TermId, f64)>;

/// TF × background IDF for each article, with length 1. It is empty for an article without a content word.
pub(super) fn of_articles<'a>(cluster: &Cluster, articles: impl Iterator<Item = &'a Article>) -> Vec<Vector> {
    weighted(cluster, articles, &TOPIC)
}

/// The places of the articles that have a content word, and the cosine of each with each other.
pub(super) fn cosines(cluster: &Cluster) -> (Vec<usize>, Vec<Vec<f64>>) {
    let all = weighted(cluster, cluster.articles().iter(), &EVENT).into_iter().enumerate();
    let (articles, mut vectors): (Vec<usize>, Vec<Vector>) = all.filter(|(_, vector)| !vector.is_empty()).unzip();
    discount_shared_terms(&mut vectors, cluster.vocabulary().len());
    // By term, the earlier articles that have it, with its value there.
    let mut holders = vec![Vec::new(); cluster.vocabulary().len()];
    let mut cosines = vec![vec![0.0; articles.len()]; articles.len()];
    for (article, vector) in vectors.iter().enumerate() {
        let (earlier, rest) = cosines.split_at_mut(article);
        for &(term, value) in vector {
            holders[term as usize].iter().for_each(|&(other, its): &(usize, f64)| rest[0][other] += value * its);
            holders[term as usize].push((article, value));
        }
        earlier.iter_mut().zip(&rest[0]).for_each(|(row, &cosine)| row[article] = cosine);
    }
    (articles, cosines)
}

fn weighted<'a>(cluster: &Cluster, articles: impl Iterator<Item = &'a Article>, weighting: &Weighting) -> Vec<Vector> {
    let weights = term_weights(cluster, weighting);
    let mut counts = vec![0.0; weights.len()];
    let to_vector = |article| {
        let mut vector = Vector::new();
        for (before, &sentence) in cluster.candidates_of(article).iter().enumerate() {
            let count = 1.0 + OPENING_BONUS / (before as f64 + 1.0).sqrt();
            for &term in cluster.terms(sentence).iter().filter(|&&term| weights[term as usize] > 0.0) {
                if counts[term as usize] == 0.0 {
                    vector.push((term, weights[term as usize]));
                }
                counts[term as usize] += count;
            }
        }
        for (term, value) in &mut vector {
            // The power ¾ keeps one much repeated name from standing for the whole article.
            let root = f64::sqrt(std::mem::take(&mut counts[*term as usize]));
            *value *= root * root.sqrt();
        }
        normalize(&mut vector);
        vector
    };
    articles.map(to_vector).collect()
}

/// Weighs down the words that many of these very articles share, such as those of one agency or one year.
fn discount_shared_terms(vectors: &mut [Vector], term_count: usize) {
    let mut holders = vec![0; term_count];
    vectors.iter().flatten().for_each(|&(term, _)| holders[term as usize] += 1);
    let articles = vectors.len() as f64 + UNSEEN_ARTICLES;
    let idf_by_holders: Vec<f64> = (1..=vectors.len()).map(|holders| libm::log(articles / holders as f64)).collect();
    for vector in vectors {
        vector.iter_mut().for_each(|(term, value)| *value *= idf_by_holders[holders[*term as usize] - 1]);
        normalize(vector);
    }
}

fn term_weights(cluster: &Cluster, weighting: &Weighting) -> Vec<f64> {
    let weight = |(term, is_content): (TermId, bool)| {
        let idf = if is_content { cluster.vocabulary().idf(term).min(weighting.highest_idf) } else { 0.0 };
        let is_name = || weighting.name != 1.0 && cluster.vocabulary().readable(term).starts_with(char::is_uppercase);
        if cluster.vocabulary().is_number(term) {
            weighting.number * idf
        } else if is_name() {
            weighting.name * idf
        } else {
            idf
        }
    };
    (0..).zip(cluster.content_terms()).map(weight).collect()
}

fn normalize(vector: &mut Vector) {
    let length = vector.iter().map(|(_, value)| value * value).sum::<f64>().sqrt().max(f64::MIN_POSITIVE);
    vector.iter_mut().for_each(|(_, value)| *value /= length);
}

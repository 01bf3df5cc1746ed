//! An article as a TF·IDF vector.

use crate::cluster::{Article, Cluster};
use crate::text::TermId;

/// Terms in ascending order, with their values.
pub(super) type Vector = Vec<(TermId, f64)>;

/// One vector of length 1 for each article, in date order.
pub(super) fn of_articles(cluster: &Cluster) -> Vec<Vector> {
    let to_vector = |article| {
        let mut vector = term_counts(cluster, [article]);
        vector.iter_mut().for_each(|(term, value)| *value *= cluster.vocabulary.idf(*term));
        let length = vector.iter().map(|(_, value)| value * value).sum::<f64>().sqrt().max(f64::MIN_POSITIVE);
        vector.iter_mut().for_each(|(_, value)| *value /= length);
        vector
    };
    cluster.articles.iter().map(to_vector).collect()
}

/// How often each content term occurs in the articles' candidates.
pub(super) fn term_counts<'a>(cluster: &Cluster, articles: impl IntoIterator<Item = &'a Article>) -> Vector {
    let sentences = articles.into_iter().flat_map(|article| cluster.candidates_of(article));
    let mut terms: Vec<TermId> = sentences.flat_map(|&sentence| cluster.terms(sentence)).copied().collect();
    terms.retain(|&term| !cluster.vocabulary.is_stop(term));
    terms.sort_unstable();
    terms.chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as f64)).collect()
}

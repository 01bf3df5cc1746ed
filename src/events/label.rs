//! Names a group of articles by its centroid.

use super::vectors::{self, Vector};
use crate::cluster::Cluster;
use crate::text::TermId;

const LABEL_WORDS: usize = 3;

impl Cluster {
    /// The leading centroid words of the documents at these input positions, such as "lava, volcano, ash".
    ///
    /// A position that holds no document is passed over. The label is empty when there is no content word.
    pub fn label(&self, documents: &[usize]) -> String {
        let articles = self.articles().iter().filter(|article| documents.contains(&article.document));
        of_vectors(self, vectors::of_articles(self, articles).iter())
    }
}

/// A word's centroid value is multiplied by the articles that hold it, so that the label fits them all.
pub(super) fn of_vectors<'a>(cluster: &Cluster, vectors: impl Iterator<Item = &'a Vector>) -> String {
    let mut held: Vector = vectors.flatten().copied().collect();
    held.sort_by_key(|&(term, _)| term);
    let total = |run: &[(TermId, f64)]| (run[0].0, run.len() as f64 * run.iter().map(|(_, value)| value).sum::<f64>());
    let mut terms: Vector = held.chunk_by(|a, b| a.0 == b.0).map(total).collect();
    let says_little =
        |term: TermId| cluster.vocabulary().is_number(term) || cluster.vocabulary().readable(term).len() == 1;
    if !terms.iter().all(|&(term, _)| says_little(term)) {
        terms.retain(|&(term, _)| !says_little(term));
    }
    terms.sort_by(|a, b| b.1.total_cmp(&a.1));
    terms.iter().take(LABEL_WORDS).map(|&(term, _)| cluster.vocabulary().readable(term)).collect::<Vec<_>>().join(", ")
}

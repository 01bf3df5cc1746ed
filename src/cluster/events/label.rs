//! Names a group of articles by its centroid.

use super::vectors::term_counts;
use crate::cluster::Cluster;

const LABEL_WORDS: usize = 3;

impl Cluster {
    /// The leading centroid words of the documents at these input positions. Other positions are passed over.
    pub fn label(&self, documents: &[usize]) -> String {
        let mut terms = term_counts(self, self.articles.iter().filter(|article| documents.contains(&article.document)));
        terms.iter_mut().for_each(|(term, value)| *value *= self.vocabulary.idf(*term));
        terms.sort_by(|a, b| b.1.total_cmp(&a.1));
        terms.iter().take(LABEL_WORDS).map(|&(term, _)| self.vocabulary.readable(term)).collect::<Vec<_>>().join(", ")
    }
}

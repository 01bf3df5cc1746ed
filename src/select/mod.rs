//! Weights and a size choose an extract (§3.3, §3.4, §5.3). This runs on every slider move.

mod baselines;
mod coverage;
mod explain;
mod focus;
mod lexrank;
mod options;
mod penalties;
mod ranking;
mod redundancy;
mod score;
mod settings;
mod size;

use serde::Serialize;

pub use coverage::Covered;
pub use explain::{Explanation, Phrase};
pub use focus::{Focus, FocusReasons, FocusWords};
pub use lexrank::{Centrality, Neighbour};
pub use options::{Method, Options, Weights};
pub use ranking::{Ranking, Round, SentenceScore};
pub use redundancy::Ending;
pub use settings::Settings;
pub use size::Size;

use crate::cluster::{AnalyzeOptions, Cluster, analyze};
use crate::text::fold_white_space;
use crate::{Document, Result};

/// An extract and its text.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Summary {
    /// The chosen sentences alone, with white space folded.
    pub text: String,
    /// Their numbers, in chronological order.
    pub extract: Vec<usize>,
}

/// Summarizes documents about one event. To try several options, or to set the language, use [`analyze`].
///
/// ```
/// use mead::{Document, Options, summarize};
///
/// let documents = [
///     Document::from_text("A storm closed the harbour on Monday. Shops stayed open."),
///     Document::from_text("Ferries waited in the rain. Tickets will be refunded."),
/// ];
/// let summary = summarize(&documents, &Options { sentences: Some(2), ..Options::default() })?;
/// assert_eq!(summary.text, "A storm closed the harbour on Monday. Ferries waited in the rain.");
/// # Ok::<(), mead::Error>(())
/// ```
pub fn summarize(documents: &[Document], options: &Options) -> Result<Summary> {
    options.check()?;
    analyze(documents, &AnalyzeOptions::default())?.summarize(options)
}

impl Cluster {
    /// Chooses an extract and joins its text.
    pub fn summarize(&self, options: &Options) -> Result<Summary> {
        self.summarize_with(&options.into())
    }

    /// [`Cluster::summarize`] with any settings.
    pub fn summarize_with(&self, settings: &Settings) -> Result<Summary> {
        let extract = self.extract_with(settings)?;
        Ok(Summary { text: self.extract_text(&extract), extract })
    }

    /// The numbers of the chosen sentences, in chronological order.
    pub fn extract(&self, options: &Options) -> Result<Vec<usize>> {
        self.extract_with(&options.into())
    }

    /// [`Cluster::extract`] with any settings.
    ///
    /// ```
    /// use mead::{AnalyzeOptions, Document, Options, Settings, analyze};
    ///
    /// let article = Document::from_sentences(["Rain fell.", "The river rose over the road.", "Shops stayed open."]);
    /// let mut settings = Settings::from(Options { sentences: Some(2), ..Options::default() });
    /// (settings.min_words, settings.keep) = (4, vec![2]);
    /// assert_eq!(analyze(&[article], &AnalyzeOptions::default())?.extract_with(&settings)?, [1, 2]);
    /// # Ok::<(), mead::Error>(())
    /// ```
    pub fn extract_with(&self, settings: &Settings) -> Result<Vec<usize>> {
        let size = settings.check_for(self)?;
        Ok(match settings.method {
            Method::Mead => redundancy::rerank(self, &self.scores(settings), size, settings, None).into_extract(),
            Method::Coverage => coverage::choose(self, settings, size),
            Method::Lead => size.take(self, settings, &baselines::lead_order(self)),
            Method::Random => size.take(self, settings, &baselines::random_order(self, settings.seed)),
        })
    }

    /// The given sentences as one text, with white space folded.
    pub fn extract_text(&self, extract: &[usize]) -> String {
        let folded = extract.iter().map(|&sentence| fold_white_space(self.text(sentence)));
        folded.filter(|sentence| !sentence.is_empty()).collect::<Vec<_>>().join(" ")
    }
}

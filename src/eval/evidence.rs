//! What people have said about a cluster.

use serde::{Deserialize, Serialize};

use super::{Panel, Subsumption};
use crate::{Cluster, Error, Result};

/// Ratings, links and reference summaries. Any of them may be empty.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
pub struct Evidence {
    /// `[judge][sentence]`: a rating from 0 to 10, or none, for every sentence of the cluster.
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null)[][]"))]
    pub utilities: Vec<Vec<Option<f64>>>,
    /// Which sentences make which redundant.
    pub subsumptions: Vec<Subsumption>,
    /// The share of its utility that a subsumed sentence keeps; 1 unless given.
    pub e: Option<f64>,
    /// Summaries to score ROUGE against.
    pub references: Vec<String>,
}

impl Evidence {
    /// The judges, once their ratings are known to fit the cluster.
    pub fn panel(&self, cluster: &Cluster) -> Result<Panel> {
        let sentences = cluster.sentences().len();
        if let Some(row) = self.utilities.first().filter(|row| row.len() != sentences) {
            let expected = format_args!("{sentences} ratings long, one for each sentence of the cluster");
            return Err(Error::argument("utilities[0]", format_args!("{} long", row.len()), expected));
        }
        Panel::new(&self.utilities, &self.subsumptions, self.e)
    }
}

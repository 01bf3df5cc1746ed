//! The methods' means and intervals, as one Markdown table.

use std::path::Path;

use mead::{Method, Summary};
use serde::Serialize;
use serde_json::Value;

use super::bootstrap::Estimate;
use crate::console::Report;
use crate::settings::method_name;

const HEADER: &str = "| corpus | clusters | method | ROUGE-1 | ROUGE-2 | ROUGE-1 over lead | ROUGE-2 over lead |";
const ALIGNMENT: &str = "|---|--:|---|--:|--:|--:|--:|";
const LEGEND: &str = "Recall × 100, with 95% bootstrap intervals. Differences from lead are paired by cluster.";

#[derive(Serialize)]
pub struct Comparison {
    pub corpora: Vec<CorpusScores>,
}

#[derive(Serialize)]
pub struct CorpusScores {
    pub file: String,
    pub methods: Vec<MethodScores>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct MethodScores {
    method: Method,
    rouge1: Estimate,
    rouge2: Estimate,
    rouge1_over_lead: Estimate,
    rouge2_over_lead: Estimate,
    clusters: Vec<ClusterScore>,
}

#[derive(Serialize)]
pub struct ClusterScore {
    pub id: Value,
    #[serde(flatten)]
    pub summary: Summary,
    pub rouge1: f64,
    pub rouge2: f64,
}

impl MethodScores {
    /// `lead` has the same clusters in the same order.
    pub fn new(method: Method, clusters: Vec<ClusterScore>, lead: &[ClusterScore]) -> Self {
        let estimate = |value: fn(&ClusterScore, &ClusterScore) -> f64| {
            Estimate::of(&clusters.iter().zip(lead).map(|(own, lead)| value(own, lead)).collect::<Vec<_>>())
        };
        Self {
            method,
            rouge1: estimate(|own, _| own.rouge1),
            rouge2: estimate(|own, _| own.rouge2),
            rouge1_over_lead: estimate(|own, lead| own.rouge1 - lead.rouge1),
            rouge2_over_lead: estimate(|own, lead| own.rouge2 - lead.rouge2),
            clusters,
        }
    }

    fn row(&self, corpus: &str) -> String {
        let points = |Estimate { mean, low, high }| [mean, low, high].map(|value| 100.0 * value);
        let scores =
            [self.rouge1, self.rouge2].map(points).map(|[mean, low, high]| format!("{mean:.2} [{low:.1}, {high:.1}]"));
        let gains = [self.rouge1_over_lead, self.rouge2_over_lead].map(points).map(|[mean, low, high]| {
            if self.method == Method::Lead { String::new() } else { format!("{mean:+.2} [{low:+.1}, {high:+.1}]") }
        });
        let (count, method) = (self.clusters.len(), method_name(self.method));
        format!("| {corpus} | {count} | {method} | {} | {} |", scores.join(" | "), gains.join(" | "))
    }
}

impl Report for Comparison {
    fn lines(&self) -> Vec<String> {
        let mut lines = vec![HEADER.into(), ALIGNMENT.into()];
        for CorpusScores { file, methods } in &self.corpora {
            let corpus = Path::new(file).file_stem().unwrap_or_default().to_string_lossy().replace('|', "\\|");
            lines.extend(methods.iter().map(|scores| scores.row(&corpus)));
        }
        lines.extend([String::new(), LEGEND.into()]);
        lines
    }
}

//! Utility-based evaluation (§4): an extract against judges who rated each sentence from 0 to 10.

mod agreement;
mod discount;
mod explain;
mod judge;
mod majority;
mod panel;

pub(super) use agreement::Agreement;
pub use majority::Majority;
pub use panel::Panel;
use serde::{Deserialize, Serialize};

use super::Subsumption;
use crate::{Error, Result};

/// The matrix of judges grows with the square of their number.
const MAX_JUDGES: usize = 1000;
/// Scores that differ by less than this differ only by rounding.
pub(super) const ROUNDING: f64 = 1e-9;

/// What [`evaluate`] needs.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct EvaluationInput {
    /// `[judge][sentence]`: a rating from 0 to 10, or none.
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null)[][]"))]
    pub utilities: Vec<Vec<Option<f64>>>,
    /// The chosen sentences, in any order.
    pub extract: Vec<usize>,
    /// Which sentences make which redundant.
    #[serde(default)]
    pub subsumptions: Vec<Subsumption>,
    /// The share of its utility that a subsumed sentence keeps: 0 gives it nothing; 1, the default, ignores links.
    #[serde(default)]
    pub e: Option<f64>,
}

/// An extract's scores. Lists by judge have an entry for every judge given, even one who is left out.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Evaluation {
    /// System performance (§4.2.3): the share of the judges' best possible utility that the extract earns.
    pub s: f64,
    /// Random performance (§4.2.2): the mean S of all extracts of this size.
    pub r: f64,
    /// Interjudge agreement (§4.2.1): the mean S of the judges' own extracts against each other.
    pub j: Option<f64>,
    /// Normalized performance (§4.2.4): 0 at R and 1 at J.
    pub d: Option<f64>,
    /// Table 6: `[i][j]` is the share of judge j's best utility that judge i's extract earns.
    pub agreement: Vec<Vec<f64>>,
    /// How many sentences each cell of `agreement` rests on. Where this is 0 the cell is a blank, not a score of 0.
    pub compared: Vec<Vec<usize>>,
    /// Table 6's "overall": the mean of each judge's row, without the diagonal.
    pub judge_means: Vec<Option<f64>>,
    /// The judge with the lowest mean, when there are three or more to compare and no tie.
    pub outlier: Option<usize>,
    /// Table 4's utility coverage: S against each judge alone.
    pub per_judge: Vec<Option<f64>>,
    /// Table 3's yes-or-no measures.
    pub majority: Majority,
    /// Why J or D is missing, and how to get it.
    pub reason: Option<String>,
    /// What was left out of the scores, and why.
    pub notes: Vec<String>,
}

/// Scores one extract. To score many against the same judges, keep a [`Panel`].
///
/// ```
/// use mead::eval::{EvaluationInput, evaluate};
///
/// // The paper's Table 5, and its system {14}.
/// let table = [[10.0, 8.0, 2.0, 5.0], [10.0, 9.0, 3.0, 6.0], [5.0, 8.0, 4.0, 9.0]];
/// let utilities = table.iter().map(|row| row.map(Some).to_vec()).collect();
/// let scores = evaluate(&EvaluationInput { utilities, extract: vec![0, 3], ..Default::default() })?;
/// assert_eq!(format!("{:.3} {:.3}", scores.s, scores.r), "0.833 0.732");
/// assert_eq!(scores.outlier, Some(2));
/// # Ok::<(), mead::Error>(())
/// ```
pub fn evaluate(input: &EvaluationInput) -> Result<Evaluation> {
    Panel::new(&input.utilities, &input.subsumptions, input.e)?.evaluate(&input.extract)
}

/// D = (S − R) / (J − R) (§4.2.4), which holds only when J > R.
pub(super) fn normalized_performance(s: f64, r: f64, j: f64) -> Option<f64> {
    (j - r > ROUNDING).then(|| (s - r) / (j - r))
}

pub(super) fn check_judge_count(field: &str, judges: usize) -> Result<()> {
    if (1..=MAX_JUDGES).contains(&judges) {
        return Ok(());
    }
    Err(Error::argument(field, format_args!("a list of {judges}"), "a list of 1 to 1,000 judges"))
}

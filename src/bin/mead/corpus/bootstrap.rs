//! A mean with its 95% interval, by the percentile bootstrap.

use serde::Serialize;

const RESAMPLES: usize = 10_000;
/// How many resampled means lie beyond each end of the interval: 2.5%.
const TAIL: usize = RESAMPLES / 40;
const SEED: u64 = 2000;

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Estimate {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

impl Estimate {
    /// Takes one value for each cluster, and at least one. Lists of one length get the same resamples.
    pub fn of(values: &[f64]) -> Self {
        let (mut random, count) = (fastrand::Rng::with_seed(SEED), values.len());
        let mut resample = || (0..count).map(|_| values[random.u32(..count as u32) as usize]).sum::<f64>();
        let mut means: Vec<f64> = (0..RESAMPLES).map(|_| resample() / count as f64).collect();
        means.sort_by(f64::total_cmp);
        Self { mean: values.iter().sum::<f64>() / count as f64, low: means[TAIL], high: means[RESAMPLES - 1 - TAIL] }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hundred_coin_tosses_get_the_binomial_interval() {
        // The 2.5% and 97.5% points of Binomial(100, 1/2) are 40 and 60.
        assert_eq!(Estimate::of(&[0.0, 1.0].repeat(50)), Estimate { mean: 0.5, low: 0.4, high: 0.6 });
    }

    #[test]
    fn one_value_is_its_own_interval() {
        assert_eq!(Estimate::of(&[0.25]), Estimate { mean: 0.25, low: 0.25, high: 0.25 });
    }
}

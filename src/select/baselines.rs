//! The orders in which the baselines offer sentences.

use crate::cluster::Cluster;

/// Lead (§5.3): every document's first sentence, then every second one, and so on.
pub(super) fn lead_order(cluster: &Cluster) -> Vec<usize> {
    let mut by_depth: Vec<(usize, usize)> = cluster
        .articles()
        .iter()
        .flat_map(|article| cluster.candidates_of(article).iter().copied().enumerate())
        .collect();
    by_depth.sort_unstable();
    by_depth.into_iter().map(|(_, sentence)| sentence).collect()
}

/// A shuffle that draws 32-bit numbers, so that it is the same native and in wasm.
pub(super) fn random_order(cluster: &Cluster, seed: u32) -> Vec<usize> {
    let mut random = fastrand::Rng::with_seed(seed.into());
    let mut order = cluster.candidates().to_vec();
    for last in (1..order.len()).rev() {
        order.swap(last, random.u32(..=last as u32) as usize);
    }
    order
}

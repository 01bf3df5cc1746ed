//! The curves and the weight map, against scoring each extract directly.

mod judged;

use fastrand::Rng;
use judged::{assert_close, links};
use mead::eval::{Evidence, Measure, Panel, RougeOptions, WeightMap, WeightMapView, rouge};
use mead::{AnalyzeOptions, Cluster, Document, Method, Options, analyze};

const ROUNDING: f64 = 1e-9;
const STEPS: usize = 6;

/// Three articles of random words, and judges who mostly prefer long sentences.
fn scene(seed: u64, judges: usize) -> (Cluster, Evidence) {
    let mut random = Rng::with_seed(seed);
    let mut sentence =
        || (0..random.usize(4..14)).map(|_| format!("w{} ", random.u8(1..9) * random.u8(1..9))).collect();
    let mut article = || (0..8).map(|_| sentence()).collect::<Vec<String>>();
    let cluster = analyze(&[(); 3].map(|()| Document::from_sentences(article())), &AnalyzeOptions::default()).unwrap();
    let references = (0..judges).map(|_| article().concat()).collect();
    let mut judge =
        |_| cluster.sentences().iter().map(|one| Some((one.words / 2) as f64 + 4.0 * random.f64())).collect();
    let utilities = (0..judges).map(&mut judge).collect();
    (cluster, Evidence { utilities, subsumptions: links(&[(0, 8), (16, 1)]), e: Some(0.5), references })
}

fn full_map(cluster: &Cluster, options: &Options, evidence: &Evidence, measure: Measure) -> WeightMapView {
    let mut map = WeightMap::new(cluster, options, evidence, measure, STEPS).unwrap();
    while !map.advance(cluster, 5).unwrap() {}
    map.view()
}

fn extract_at(cluster: &Cluster, options: &Options, view: &WeightMapView, cell: usize) -> Vec<usize> {
    cluster.extract(&Options { weights: Some(view.cells[cell].weights), ..options.clone() }).unwrap()
}

#[test]
fn each_cell_holds_the_score_of_its_own_extract() {
    use Measure::*;
    let (cluster, evidence) = scene(1, 3);
    let panel = evidence.panel(&cluster).unwrap();
    for options in [Options::default(), Options { words: Some(45), ..Options::default() }] {
        let cut = RougeOptions { words: options.words, language: None };
        for (at, measure) in [D, S, Rouge1, Rouge2, CentroidCoverage, Divergence, Redundancy].into_iter().enumerate() {
            let view = full_map(&cluster, &options, &evidence, measure);
            assert_eq!(view.cells.len(), 28);
            let best = view.cells[view.best.unwrap()].value.unwrap();
            for cell in 0..view.cells.len() {
                let extract = extract_at(&cluster, &options, &view, cell);
                let (judged, own) = (panel.evaluate(&extract).unwrap(), cluster.intrinsic(&extract).unwrap());
                let words = rouge(&cluster.extract_text(&extract), &evidence.references, &cut).unwrap();
                let (d, recall_1, recall_2) = (judged.d.unwrap(), words.rouge1.recall, words.rouge2.recall);
                let direct =
                    [d, judged.s, recall_1, recall_2, own.centroid_coverage, own.divergence, own.redundancy][at];
                assert_close(view.cells[cell].value.unwrap(), direct, ROUNDING);
                assert!(if view.lower_is_better { best <= direct + ROUNDING } else { best >= direct - ROUNDING });
            }
        }
    }
}

#[test]
fn leave_one_out_equals_refitting_without_each_judge() {
    let options = Options { words: Some(45), ..Options::default() };
    for (seed, judges) in [(1, 2), (2, 3), (3, 4), (4, 5)] {
        let (cluster, evidence) = scene(seed, judges);
        let (mut s, mut r, mut j) = (0.0, 0.0, 0.0);
        for judge in 0..judges {
            let mut rest = evidence.clone();
            let held_out = Panel::new(&[rest.utilities.remove(judge)], &rest.subsumptions, rest.e).unwrap();
            let fitted = full_map(&cluster, &options, &rest, if judges > 2 { Measure::D } else { Measure::S });
            let extract = extract_at(&cluster, &options, &fitted, fitted.best.unwrap());
            let alone = held_out.evaluate(&extract).unwrap();
            let matrix = evidence.panel(&cluster).unwrap().evaluate(&extract).unwrap().agreement;
            let others: f64 = (0..judges).filter(|&other| other != judge).map(|other| matrix[other][judge]).sum();
            (s, r, j) = (s + alone.s, r + alone.r, j + others / (judges - 1) as f64);
        }
        assert_close(
            full_map(&cluster, &options, &evidence, Measure::D).leave_one_out.unwrap(),
            (s - r) / (j - r),
            ROUNDING,
        );
    }
}

#[test]
fn leave_one_out_needs_two_sources_and_a_full_map() {
    let options = Options::default();
    for (judges, measure, expected) in [
        (1, Measure::S, false),
        (2, Measure::S, true),
        (1, Measure::Rouge1, false),
        (2, Measure::Rouge1, true),
        (2, Measure::Divergence, false),
    ] {
        let (cluster, evidence) = scene(1, judges);
        assert_eq!(full_map(&cluster, &options, &evidence, measure).leave_one_out.is_some(), expected, "{measure:?}");
    }
    let (cluster, evidence) = scene(1, 3);
    let mut map = WeightMap::new(&cluster, &options, &evidence, Measure::S, STEPS).unwrap();
    assert_eq!((map.view().cells.len(), map.view().best), (0, None));
    assert!(!map.advance(&cluster, 27).unwrap());
    assert_eq!((map.view().cells.len(), map.view().leave_one_out), (27, None));
}

#[test]
fn of_equal_cells_the_even_mix_is_best() {
    let (cluster, evidence) = scene(1, 2);
    let everything = Options { rate: Some(1.0), ..Options::default() };
    let view = full_map(&cluster, &everything, &evidence, Measure::S);
    let best = view.cells[view.best.unwrap()].weights;
    assert_eq!([best.centroid, best.position, best.first], [1.0 / 3.0; 3]);
    assert_eq!(full_map(&cluster, &everything, &evidence, Measure::D).best, None);
}

#[test]
fn a_map_refuses_what_it_cannot_score() {
    let (cluster, evidence) = scene(1, 2);
    let new =
        |evidence: &Evidence, measure, steps| WeightMap::new(&cluster, &Options::default(), evidence, measure, steps);
    let refusal = |evidence: &Evidence, measure, steps| new(evidence, measure, steps).unwrap_err().to_string();
    assert!(refusal(&evidence, Measure::S, 0).starts_with("steps must"));
    assert!(refusal(&Evidence::default(), Measure::D, 5).starts_with("utilities must"));
    assert!(refusal(&Evidence::default(), Measure::Rouge2, 5).starts_with("references must"));
    let short = Evidence { utilities: vec![vec![Some(1.0)]], ..Evidence::default() };
    assert!(refusal(&short, Measure::S, 5).starts_with("utilities[0] must be 24 ratings long"));
    assert!(new(&evidence, Measure::S, 5).unwrap().advance(&scene(2, 2).0, 1).is_err());
}

#[test]
fn curves_score_the_method_and_lead_at_nine_rates() {
    let (cluster, evidence) = scene(1, 3);
    let options = Options { words: Some(10), ..Options::default() };
    let points = cluster.curves(&options, &evidence).unwrap();
    assert_eq!(
        points.iter().map(|point| point.rate).collect::<Vec<_>>(),
        [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9]
    );
    for point in points {
        let [own, lead] = [Method::Mead, Method::Lead].map(|method| {
            let extract = cluster.extract(&Options { method, rate: Some(point.rate), ..Options::default() }).unwrap();
            evidence.panel(&cluster).unwrap().evaluate(&extract).unwrap()
        });
        assert_eq!((point.j, point.r, point.s, point.d), (own.j, Some(own.r), Some(own.s), own.d));
        assert_eq!((point.lead_s, point.lead_d), (Some(lead.s), lead.d));
    }
    assert!(cluster.curves(&options, &Evidence::default()).unwrap().is_empty());
}

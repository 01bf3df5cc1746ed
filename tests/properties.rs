//! What holds for every cluster and setting, on seeded random ones.

mod reference;

use fastrand::Rng;
use mead::select::{Ending, Size};
use mead::{AnalyzeOptions, Cluster, Document, Method, Options, Weights, analyze};

/// Skewed towards a few words, with enough rare ones to reach both halves of the overlap index.
fn word(random: &mut Rng) -> String {
    let few = ["the", "of", "storm", "storms", "harbour", "café", "🎉", "\u{7}", "4,000"];
    if random.bool() {
        few[random.usize(..few.len())].into()
    } else {
        format!("w{}", random.u32(..20) * random.u32(..20))
    }
}

fn documents(random: &mut Rng) -> Vec<Document> {
    let sentence = |random: &mut Rng| {
        (0..random.usize(0..16)).fold("Crews".to_owned(), |text, _| text + " " + &word(random)) + "."
    };
    let document = |random: &mut Rng| Document::from_sentences((0..random.usize(1..14)).map(|_| sentence(random)));
    (0..random.usize(1..7)).map(|_| document(random)).collect()
}

fn options(random: &mut Rng) -> Options {
    let mut weight = || f64::from(random.u8(..4));
    let weights = Some(Weights { centroid: weight(), position: weight(), first: weight() });
    let base = Options { weights, seed: random.u32(..), ..Options::default() };
    match random.u8(..3) {
        0 => Options { rate: Some(f64::from(random.u8(1..=100)) / 100.0), ..base },
        1 => Options { sentences: Some(random.usize(1..20)), ..base },
        _ => Options { words: Some(random.usize(1..150)), ..base },
    }
}

fn case(seed: u64) -> (Cluster, Options) {
    let mut random = Rng::with_seed(seed);
    (analyze(&documents(&mut random), &AnalyzeOptions::default()).unwrap(), options(&mut random))
}

#[test]
fn every_method_keeps_to_the_size_and_the_order_and_repeats_itself() {
    for seed in 0..200 {
        for method in [Method::Mead, Method::Lead, Method::Random] {
            let (cluster, options) = case(seed);
            let options = Options { method, ..options };
            let extract = cluster.extract(&options).unwrap();
            assert!(!extract.is_empty() && extract.is_sorted_by(|a, b| a < b), "seed {seed}");
            assert_eq!(case(seed).0.rank(&options, None).unwrap().extract(), extract, "seed {seed}");
            let words = |sentence: &usize| cluster.text(*sentence).split_whitespace().count();
            match options.check().unwrap() {
                Size::Words(budget) if cluster.candidates().iter().any(|sentence| words(sentence) <= budget) => {
                    assert!(extract.iter().map(words).sum::<usize>() <= budget, "seed {seed}");
                }
                size => assert_eq!(extract.len(), size.sentence_count(cluster.candidates().len()).unwrap_or(1)),
            }
        }
    }
}

#[test]
fn the_features_match_the_plain_reference() {
    for seed in 0..100 {
        let (cluster, options) = case(seed);
        let ranking = cluster.rank(&options, None).unwrap();
        assert!(!cluster.centroid_words(ranking.threshold).is_empty(), "seed {seed}");
        for (row, (c, f)) in ranking.sentences.iter().zip(reference::centroid_and_first(&cluster, ranking.threshold)) {
            assert!((row.centroid - c).abs() < 1e-9 && (row.first - f).abs() < 1e-9, "seed {seed}: {row:?}");
        }
    }
}

#[test]
fn the_lazy_reranking_matches_the_plain_reference_cycles_included() {
    let mut cycles = 0;
    for seed in 0..600 {
        let (cluster, options) = case(seed);
        let ranking = cluster.rank(&options, None).unwrap();
        let scores: Vec<f64> = ranking.sentences.iter().map(|row| row.score).collect();
        let expected = reference::rerank(&cluster, &scores, &options);
        assert_eq!((ranking.extract().to_vec(), ranking.ending), expected, "seed {seed}");
        cycles += usize::from(ranking.ending == Ending::Cycle);

        let before = ranking.round.checked_sub(1).map_or(&[][..], |round| &ranking.rounds[round].extract);
        let shown: Vec<f64> = ranking.sentences.iter().map(|row| row.score - row.penalty).collect();
        assert_eq!(shown, reference::penalised(&cluster, &scores, before), "seed {seed}");
    }
    assert!(cycles > 0, "no case reached the cycle rule");
}

#[test]
fn the_random_baseline_favours_no_sentence() {
    let cluster = analyze(&[Document::from_sentences(["a", "b", "c", "d"])], &AnalyzeOptions::default()).unwrap();
    let mut picks = [0; 4];
    for seed in 0..2000 {
        let options = Options { method: Method::Random, sentences: Some(1), seed, ..Options::default() };
        picks[cluster.extract(&options).unwrap()[0]] += 1;
    }
    // 500 are expected, with a standard deviation of 19.
    assert!(picks.iter().all(|count| (420..580).contains(count)), "{picks:?}");
}

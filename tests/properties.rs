//! What holds for every cluster and setting, on seeded random ones.

mod reference;

use fastrand::Rng;
use mead::select::{Centrality, Ending, Size};
use mead::{AnalyzeOptions, Cluster, Document, Method, Options, Settings, Weights, analyze};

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
        assert_eq!(cluster.extract(&options).unwrap(), expected.0, "seed {seed}");
        cycles += usize::from(ranking.ending == Ending::Cycle);

        let before = ranking.round.checked_sub(1).map_or(&[][..], |round| &ranking.rounds[round].extract);
        let shown: Vec<f64> = ranking.sentences.iter().map(|row| row.score - row.penalty).collect();
        assert_eq!(shown, reference::penalised(&cluster, &scores, before), "seed {seed}");
    }
    assert!(cycles > 0, "no case reached the cycle rule");
}

#[test]
fn lexrank_matches_the_plain_reference() {
    for seed in 0..60 {
        let (cluster, options) = case(seed);
        let mut settings = Settings::from(options);
        settings.centrality = Centrality::LexRank;
        for (row, c) in cluster.rank_with(&settings, None).unwrap().sentences.iter().zip(reference::lexrank(&cluster)) {
            assert!((row.centroid - c).abs() < 1e-6, "seed {seed}: {row:?}, not {c}");
        }
    }
}

#[test]
fn kept_sentences_are_in_and_short_ones_come_last() {
    for seed in 0..200 {
        let ((cluster, options), mut random) = (case(seed), Rng::with_seed(seed));
        let (mut settings, n) = (Settings::from(options), cluster.sentences().len());
        settings.method = [Method::Mead, Method::Lead, Method::Random][random.usize(..3)];
        settings.keep = (0..n).filter(|_| random.u8(..12) == 0).collect();
        settings.min_words = random.usize(..12);
        let extract = cluster.extract_with(&settings).unwrap();
        assert!(settings.keep.iter().all(|kept| extract.contains(kept)), "seed {seed}");
        let words = |sentence: usize| cluster.sentences()[sentence].words;
        if let Some(count) = settings.check().unwrap().sentence_count(n) {
            assert_eq!(extract.len(), count.max(settings.keep.len()), "seed {seed}");
            let took_short = extract.iter().any(|&it| words(it) < settings.min_words && !settings.keep.contains(&it));
            let left_long = (0..n).any(|it| words(it) >= settings.min_words && !extract.contains(&it));
            assert!(!(took_short && left_long), "seed {seed}");
        } else if extract.len() > settings.keep.len().max(1) {
            assert!(Some(extract.into_iter().map(words).sum()) <= settings.words, "seed {seed}");
        }
    }
}

#[test]
fn a_focus_adds_its_weighted_q_to_the_score_and_its_parts_add_up_to_q() {
    for seed in 0..100 {
        let (cluster, options) = case(seed);
        let mut settings = Settings::from(&options);
        settings.focus = Some("crews, storm, the harbour and w0".into());
        let (focus, plain) = (cluster.focus(&settings).unwrap(), cluster.rank(&options, None).unwrap());
        assert_eq!(focus.values.iter().copied().reduce(f64::max), Some(1.0), "seed {seed}");
        for (at, row) in cluster.rank_with(&settings, None).unwrap().sentences.iter().enumerate() {
            let reasons = cluster.explain_focus(&focus, at).unwrap();
            let q = reasons.article + reasons.words.iter().map(|word| word.value).sum::<f64>();
            assert!((row.score - plain.sentences[at].score - focus.weight * q).abs() < 1e-9, "seed {seed}");
        }
    }
}

#[test]
fn the_estimate_rises_from_0_to_1_as_sentences_are_added() {
    for seed in 0..100 {
        let cluster = case(seed).0;
        let mut order = cluster.candidates().to_vec();
        Rng::with_seed(seed).shuffle(&mut order);
        let estimates: Vec<f64> = (1..=order.len()).map(|size| cluster.estimate(&order[..size]).unwrap()).collect();
        assert!(estimates[0] > 0.0 && estimates.is_sorted() && estimates.last() == Some(&1.0), "seed {seed}");
    }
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

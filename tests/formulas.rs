//! Each formula of §3 against a calculation by hand.

use mead::cluster::Position;
use mead::select::{Ending, Ranking};
use mead::text::IdfTable;
use mead::{AnalyzeOptions, Cluster, Document, Method, Options, Weights, analyze, summarize};

/// Counts per document: storm 3/2, harbour 2/2, ferry 1/2, rain 1/2. Values: 3, 4, 3 and 0.5.
fn storm() -> Cluster {
    let idf = IdfTable::parse("storm 2\nharbour 4\nferry 6\nrain 1", "idf.txt").unwrap();
    let documents = [
        Document::from_sentences(["storm harbour", "the ferry", "storm storm rain"]),
        Document::from_sentences(["the harbour"]),
    ];
    analyze(&documents, &AnalyzeOptions { idf: Some(&idf), language: None }).unwrap()
}

fn of_sentences(documents: &[&[&str]]) -> Cluster {
    let documents: Vec<_> = documents.iter().map(|given| Document::from_sentences(given.iter().copied())).collect();
    analyze(&documents, &AnalyzeOptions::default()).unwrap()
}

fn weighted(centroid: f64, position: f64, first: f64) -> Options {
    Options { weights: Some(Weights { centroid, position, first }), ..Options::default() }
}

#[track_caller]
fn assert_close(actual: impl IntoIterator<Item = f64>, expected: &[f64]) {
    let actual: Vec<f64> = actual.into_iter().collect();
    assert_eq!(actual.len(), expected.len());
    assert!(actual.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-6), "{actual:?} is not {expected:?}");
}

#[test]
fn a_centroid_value_is_average_count_times_idf() {
    let words = storm().centroid_words(0.0);
    assert_eq!(words.iter().map(|row| row.word.as_str()).collect::<Vec<_>>(), ["harbour", "storm", "ferry", "rain"]);
    assert_close(words.iter().map(|row| row.count), &[1.0, 1.5, 0.5, 0.5]);
    assert_close(words.iter().map(|row| row.value), &[4.0, 3.0, 3.0, 0.5]);
}

#[test]
fn c_is_the_sum_of_centroid_values_over_the_largest_sum() {
    let c = |threshold| storm().features(Some(threshold), Position::Linear).centroid.clone();
    assert_close(c(0.0), &[1.0, 3.0 / 7.0, 3.5 / 7.0, 4.0 / 7.0]);
    assert_close(c(3.5), &[1.0, 0.0, 0.0, 1.0]);
    assert_close(c(9.0), &[0.0; 4]);
}

#[test]
fn p_falls_through_each_document() {
    let p = |position| storm().features(None, position).position.clone();
    assert_close(p(Position::Linear), &[1.0, 2.0 / 3.0, 1.0 / 3.0, 1.0]);
    assert_close(p(Position::InverseRoot), &[1.0, 0.5_f64.sqrt(), (1.0_f64 / 3.0).sqrt(), 1.0]);
}

#[test]
fn f_is_the_cosine_with_the_first_sentence() {
    // (storm 2, rain 1) · (storm 1, harbour 1) = 2, over √5 · √2.
    assert_close(storm().features(None, Position::Linear).first.clone(), &[1.0, 0.0, 2.0 / 10_f64.sqrt(), 1.0]);
}

#[test]
fn score_is_the_weighted_sum() {
    let ranking = storm().rank(&weighted(7.0, 3.0, 0.5), None).unwrap();
    assert_close(ranking.sentences.iter().map(|row| row.score), &[10.5, 5.0, 4.5 + 1.0 / 10_f64.sqrt(), 7.5]);
}

/// By position alone the scores are 1, 0.75, 0.5 and 0.25, so w_R is 1.
fn repeats() -> (Cluster, Ranking) {
    let cluster = of_sentences(&[&["rain rain rain storm", "rain rain storm storm ferry ferry", "bridge", "road"]]);
    let ranking = cluster.rank(&Options { sentences: Some(2), ..weighted(0.0, 1.0, 0.0) }, None).unwrap();
    (cluster, ranking)
}

#[test]
fn the_penalty_counts_a_repeated_word_min_m_n_times() {
    let (cluster, ranking) = repeats();
    // rain min(3, 2) + storm min(1, 2) = 3 words, and 2 · 3 / (4 + 6) = 0.6.
    assert_close(ranking.sentences.iter().map(|row| row.penalty), &[0.0, 0.6, 0.0, 0.0]);
    assert_eq!(ranking.sentences[1].penalised_by, Some(0));
    let shared = cluster.explain(&ranking, 1).unwrap().shared_words;
    let shared: Vec<_> = shared.iter().map(|word| &cluster.text(1)[word.start..word.end]).collect();
    assert_eq!(shared, ["rain", "rain", "storm"]);
}

#[test]
fn reranking_repeats_until_the_extract_stays_the_same() {
    let (_, ranking) = repeats();
    let extracts: Vec<_> = ranking.rounds.iter().map(|round| round.extract.clone()).collect();
    assert_eq!(extracts, [[0, 1], [0, 2], [0, 2]]);
    assert_eq!((&ranking.rounds[1].entered, &ranking.rounds[1].left), (&vec![2], &vec![1]));
    assert_eq!(ranking.sentences.iter().map(|row| row.rank.unwrap()).collect::<Vec<_>>(), [1, 4, 2, 3]);
    assert_eq!(ranking.ending, Ending::Stable);
}

#[test]
fn lead_deals_round_robin_past_a_short_document() {
    let cluster = of_sentences(&[&["a", "b", "c"], &["d"], &["e", "f", "g"]]);
    let lead = |count| cluster.extract(&Options { method: Method::Lead, sentences: Some(count), ..Options::default() });
    assert_eq!(lead(2).unwrap(), [0, 3]);
    assert_eq!(lead(6).unwrap(), [0, 1, 2, 3, 4, 5]);
}

#[test]
fn a_word_budget_passes_over_what_does_not_fit_but_adds_no_scraps() {
    let cluster = of_sentences(&[&["a b c d", "e f g h i j k l m", "n o", "p q r s t"]]);
    let within = |words| cluster.extract(&Options { words: Some(words), ..weighted(0.0, 1.0, 0.0) }).unwrap();
    assert_eq!(within(12), [0, 3]);
    assert_eq!(within(20), [0, 1, 2, 3]);
    assert_eq!(within(3), [2]);
    assert_eq!(within(1), [0], "when nothing fits, the best sentence stands alone");
}

#[test]
fn dated_documents_are_read_in_order_of_date() {
    let dated = |date: &str, text: &str| Document { date: Some(date.into()), ..Document::from_text(text) };
    let documents =
        [dated("2024-03-05", "It ended."), Document::from_text("It went on."), dated("4 March 2024", "It began.")];
    let summary = summarize(&documents, &Options { rate: Some(1.0), ..Options::default() }).unwrap();
    assert_eq!(summary.text, "It began. It went on. It ended.");
}

#[test]
fn a_headline_is_no_candidate_unless_the_user_says_so() {
    let article = Document::from_text("Storm shuts harbour\n\nThe harbour closed on Monday. Ferries stayed in port.");
    let cluster = analyze(std::slice::from_ref(&article), &AnalyzeOptions::default()).unwrap();
    assert_close(cluster.features(None, Position::Linear).position.clone(), &[0.0, 1.0, 0.5]);
    let overruled = Document { include: vec![0], exclude: vec![2], ..article };
    assert_eq!(analyze(&[overruled], &AnalyzeOptions::default()).unwrap().candidates(), [0, 1]);
}

#[test]
fn odd_clusters_give_a_sensible_extract() {
    let same = "The harbour closed on Monday. Ferries stayed in port.";
    let cases: [(&str, &[&str], &str); 6] = [
        ("identical articles", &[same, same, same], same),
        ("one word", &["Storm"], "Storm"),
        ("only stop words", &["It is what it is."], "It is what it is."),
        ("only capitals", &["THE DAM HAS FAILED. LEAVE AT ONCE."], "THE DAM HAS FAILED. LEAVE AT ONCE."),
        ("only punctuation", &["?!"], "?!"),
        ("an empty article among others", &["", same], same),
    ];
    for (name, texts, expected) in cases {
        let documents: Vec<_> = texts.iter().map(|&text| Document::from_text(text)).collect();
        let summary = summarize(&documents, &Options { sentences: Some(2), ..Options::default() });
        assert_eq!(summary.unwrap().text, expected, "{name}");
    }
}

#[test]
fn all_zero_weights_take_the_earliest_sentences() {
    assert_eq!(storm().extract(&Options { sentences: Some(2), ..weighted(0.0, 0.0, 0.0) }).unwrap(), [0, 1]);
}

#[test]
fn a_bad_setting_is_named_with_its_value() {
    let cases = [
        (Options { rate: Some(7.0), ..Options::default() }, "rate", "7"),
        (Options { rate: Some(0.0), ..Options::default() }, "rate", "0"),
        (Options { words: Some(0), ..Options::default() }, "words", "0"),
        (Options { rate: Some(0.5), words: Some(90), ..Options::default() }, "rate 0.5", "words 90"),
        (Options { threshold: Some(-1.0), ..Options::default() }, "threshold", "-1"),
        (weighted(f64::NAN, 1.0, 1.0), "weights.centroid", "NaN"),
        (weighted(1.0, -2.0, 1.0), "weights.position", "-2"),
    ];
    for (options, field, value) in cases {
        let message = storm().extract(&options).unwrap_err().to_string();
        assert!(message.contains(field) && message.contains(value), "{message}");
    }
}

#[test]
fn no_text_is_an_error() {
    for documents in [vec![], vec![Document::from_text(" \n")], vec![Document::from_sentences([""])]] {
        assert!(summarize(&documents, &Options::default()).unwrap_err().to_string().contains("document with text"));
    }
}

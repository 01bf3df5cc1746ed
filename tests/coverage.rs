//! The coverage method. `cargo test --test coverage -- --nocapture` prints its scores on the corpora.

mod common;

use mead::eval::{RougeOptions, rouge};
use mead::select::Phrase;
use mead::{AnalyzeOptions, Cluster, Document, Method, Options, Settings, Weights, analyze};

const FLOOD: &str = "A flood closed the harbour of Velmouth on the northern coast.";
const FLOOD_AGAIN: &str = "The northern harbour of Velmouth was closed by a sudden flood.";
const FERRIES: &str = "Six ferries waited outside the breakwater for most of the night.";
const SCHOOLS: &str = "Schools in the lower town will stay shut until next week.";

fn cluster_of(articles: &[&[&str]]) -> Cluster {
    let documents: Vec<_> = articles.iter().map(|article| Document::from_sentences(article.iter().copied())).collect();
    analyze(&documents, &AnalyzeOptions::default()).unwrap()
}

fn coverage() -> Options {
    Options { method: Method::Coverage, ..Options::default() }
}

fn sentences(count: usize) -> Options {
    Options { sentences: Some(count), ..coverage() }
}

fn words(budget: usize) -> Options {
    Options { words: Some(budget), ..coverage() }
}

#[test]
fn one_fact_is_told_once_unless_redundancy_is_off() {
    let cluster = cluster_of(&[&[FLOOD, FERRIES], &[FLOOD_AGAIN, SCHOOLS]]);
    for size in [sentences(2), words(23)] {
        let floods = cluster.extract(&size).unwrap().iter().filter(|sentence| [0, 2].contains(sentence)).count();
        assert_eq!(floods, 1);
        assert_eq!(cluster.extract(&Options { redundancy: false, ..size }).unwrap(), [0, 2]);
    }
}

#[test]
fn copies_meet_a_count_but_do_not_fill_a_budget() {
    let cluster = cluster_of(&[&[FLOOD, FERRIES], &[FLOOD, FERRIES]]);
    assert_eq!(cluster.extract(&sentences(3)).unwrap().len(), 3);
    assert_eq!(cluster.extract(&words(500)).unwrap(), [0, 1]);
}

#[test]
fn a_sentence_that_cannot_stand_alone_is_held_back_with_its_reason() {
    let cases = [
        ("The flood closed Velmouth.", "too short"),
        ("the flood that closed the harbour of Velmouth on the coast.", "not a whole sentence"),
        ("Flood closes the harbour of Velmouth on the northern coast", "not a whole sentence"),
        ("Why did the flood close the harbour of Velmouth?", "question"),
        ("She closed the harbour of Velmouth after the flood.", "pronoun"),
        ("After the flood he closed the harbour of Velmouth.", "pronoun"),
        ("But the flood closed the harbour of Velmouth for days.", "carries on"),
        ("Mayor Ito of Velmouth has firmly denied that claim.", "carries on"),
        ("Anyone with information on the flood should call the harbour.", "of the reporting"),
        ("This story was updated to correct the height of the flood.", "of the reporting"),
        ("For one thing, the flood closed the harbour of Velmouth.", "carries on"),
        ("The flood closed the harbour of Velmouth (Fig. 2) for days.", "of the reporting"),
        ("“Mayor Ito closed the harbour of Velmouth,” she declared.", "pronoun"),
        ("The flood closed the harbour of Velmouth, she said.", "who is speaking"),
        ("“The flood closed the harbour of Velmouth for days.”", "who is speaking"),
        ("Ito said: “The flood closed the harbour of Velmouth.", "part of a quotation"),
    ];
    for (sentence, reason) in cases {
        let cluster = cluster_of(&[&[SCHOOLS, FERRIES, sentence], &[FERRIES, sentence], &[FERRIES, sentence]]);
        let flaw = cluster.covered_phrases(&coverage(), &[0], 2).unwrap().flaw;
        assert!(flaw.as_ref().is_some_and(|flaw| flaw.contains(reason)), "{sentence}: {flaw:?}");
        assert_ne!(cluster.summarize(&sentences(1)).unwrap().text, sentence);
    }
}

#[test]
fn a_speaker_or_a_label_needs_the_sentence_that_introduced_it() {
    for (introduction, sentence) in [
        (
            "A harbour official counted the lost boats at dawn.",
            "“Velmouth will open its quays by spring,” the official said.",
        ),
        (
            "Two senators walked along the broken wall at dawn.",
            "“Velmouth will open its quays by spring,” the senators said.",
        ),
        (
            "A fisherman, Ulf Quenby, has sued over his lost boats.",
            "Lawyers expect the Quenby case to last until spring.",
        ),
    ] {
        let cluster = cluster_of(&[&[FLOOD, FERRIES, introduction, SCHOOLS, sentence], &[FLOOD_AGAIN]]);
        let flaw = |extract: &[usize]| cluster.covered_phrases(&coverage(), extract, 4).unwrap().flaw;
        assert!(flaw(&[0]).is_some_and(|flaw| flaw.contains("not introduced")), "{sentence}");
        assert_eq!(flaw(&[0, 2]), None, "{sentence}");
    }
}

#[test]
fn a_remark_that_one_report_quotes_in_a_word_is_not_quoted_again_at_length() {
    let (short, long) = (
        "Mayor Ito called the inquiry “preposterous”.",
        "“Blaming our engineers is preposterous and unkind,” Ito said.",
    );
    let flaw = |short: &str| {
        let cluster = cluster_of(&[&[FLOOD, short], &[FLOOD_AGAIN, long]]);
        cluster.covered_phrases(&coverage(), &[0, 1], 3).unwrap().flaw
    };
    assert!(flaw(short).is_some_and(|flaw| flaw.contains("much the same")));
    assert_eq!(flaw("Mayor Ito called the inquiry “premature”."), None);
}

#[test]
fn a_forecast_does_not_open_the_brief_once_there_are_later_reports() {
    let forecast = "The council of Velmouth is set to close the harbour over the flood.";
    let outcome = "The council of Velmouth has voted to close the harbour over the flood.";
    let dated = |date: &str, text: &str| Document { date: Some(date.into()), ..Document::from_text(text) };
    let documents = [dated("2031-03-03", forecast), dated("2031-03-04", outcome)];
    assert_eq!(mead::brief(&documents, &sentences(1).into()).unwrap().text, outcome);
}

#[test]
fn a_named_speaker_and_a_pronoun_after_its_name_are_no_flaws() {
    for sentence in ["“We closed the harbour in good time,” Ito said.", "Mayor Ito said she had closed the harbour."]
    {
        let cluster = cluster_of(&[&[SCHOOLS, FERRIES, sentence]]);
        assert_eq!(cluster.covered_phrases(&coverage(), &[0], 2).unwrap().flaw, None, "{sentence}");
    }
}

#[test]
fn a_quotation_is_taken_whole_or_not_at_all() {
    let quotation = ["“The flood closed the harbour of Velmouth.", "Nothing can sail from the coast,” Ito said."];
    let cluster = cluster_of(&[&[quotation[0], quotation[1], SCHOOLS], &[quotation[0], quotation[1], FERRIES]]);
    assert!(cluster.extract(&sentences(3)).unwrap().windows(2).any(|pair| pair == [0, 1] || pair == [3, 4]));
    assert_eq!(cluster.covered_phrases(&coverage(), &[0, 1], 0).unwrap().flaw, None);
    assert!([2, 5].contains(&cluster.extract(&sentences(1)).unwrap()[0]));
}

#[test]
fn phrases_are_fresh_until_an_earlier_chosen_sentence_has_them() {
    let cluster = cluster_of(&[&[FLOOD, FERRIES], &[FLOOD_AGAIN, SCHOOLS]]);
    let shown = |phrases: &[Phrase]| phrases.iter().map(|p| &FLOOD_AGAIN[p.start..p.end]).collect::<Vec<_>>();
    let after = cluster.covered_phrases(&coverage(), &[0, 2], 2).unwrap();
    assert_eq!(shown(&after.fresh), ["sudden"]);
    assert_eq!(shown(&after.repeated), ["northern harbour", "Velmouth", "closed", "flood"]);

    let first = cluster.covered_phrases(&coverage(), &[2, 3], 2).unwrap();
    assert_eq!(shown(&first.fresh), ["northern harbour", "Velmouth", "closed", "sudden flood"]);
    assert!(first.repeated.is_empty() && first.gain > after.gain);

    let left_out = cluster.covered_phrases(&coverage(), &[2], 0).unwrap();
    assert_eq!(left_out.flaw.as_deref(), Some("It says much the same as a chosen sentence."));
}

#[test]
fn a_number_that_is_no_sentence_is_refused_by_name() {
    let cluster = cluster_of(&[&[FLOOD]]);
    assert!(cluster.covered_phrases(&coverage(), &[], 1).unwrap_err().to_string().starts_with("sentence must"));
    assert!(cluster.covered_phrases(&coverage(), &[7], 0).unwrap_err().to_string().starts_with("extract must"));
}

#[test]
fn one_word_is_its_own_summary() {
    for text in ["Flood", "the", "!"] {
        for size in [coverage(), words(1), sentences(9)] {
            assert_eq!(cluster_of(&[&[text]]).summarize(&size).unwrap().text, text);
        }
    }
}

#[test]
fn chinese_is_covered_without_spaces() {
    let flood = "洪水周一迫使北部海岸的港口关闭。";
    let cluster = cluster_of(&[
        &[flood, "六艘渡轮整夜在防波堤外等待。"],
        &["洪水迫使北部海岸的港口暂时关闭。", "下城区的学校将停课到下周。"],
    ]);
    let summary = cluster.summarize(&sentences(3)).unwrap().text;
    assert_eq!(["洪水", "渡轮", "学校"].map(|fact| summary.matches(fact).count()), [1, 1, 1]);
}

fn random_cluster(random: &mut fastrand::Rng) -> Cluster {
    let pieces: Vec<&str> =
        "Flood harbour the of he But said “ ” \" ' ferry Ito 17 地震波 closed é - ?".split(' ').collect();
    let mut documents = vec![Document::from_text(FLOOD)];
    for _ in 0..random.usize(..4) {
        let sentence = |_| {
            let words: Vec<&str> = (0..random.usize(..16)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            ["Rain ", ""][random.usize(..4) / 3].to_owned() + &words.join(" ") + [".", ""][random.usize(..8) / 7]
        };
        let article: Vec<String> = (0..7).map(sentence).collect();
        documents.push(Document { exclude: vec![random.usize(..7)], ..Document::from_sentences(article) });
    }
    analyze(&documents, &AnalyzeOptions::default()).unwrap()
}

#[test]
fn any_text_and_any_weights_give_the_size_that_was_asked_for() {
    let mut random = fastrand::Rng::with_seed(11);
    for _ in 0..300 {
        let cluster = random_cluster(&mut random);
        let [centroid, position, first] = [(); 3].map(|()| [0.0, 1e-300, 0.05, 5.0, 1e9][random.usize(..5)]);
        let (weights, redundancy) = (Some(Weights { centroid, position, first }), random.bool());
        let (count, budget) = (random.usize(1..25), random.usize(1..120));
        let [by_count, by_words] = [sentences(count), words(budget)].map(|size| {
            let options = Options { weights, redundancy, ..size };
            let extract = cluster.extract(&options).unwrap();
            assert_eq!(extract, cluster.extract(&options).unwrap());
            assert!(extract.is_sorted_by(|a, b| a < b) && extract.iter().all(|s| cluster.candidates().contains(s)));
            extract
        });
        assert_eq!(by_count.len(), count.min(cluster.candidates().len()));
        let length = |sentence: &usize| cluster.sentences()[*sentence].words;
        if cluster.candidates().iter().any(|sentence| length(sentence) <= budget) {
            assert!(!by_words.is_empty() && by_words.iter().map(length).sum::<usize>() <= budget);
        } else {
            assert_eq!(by_words.len(), 1);
        }
    }
}

#[test]
fn phrases_slice_their_sentence_and_never_overlap() {
    let mut random = fastrand::Rng::with_seed(12);
    for _ in 0..100 {
        let cluster = random_cluster(&mut random);
        let extract = cluster.extract(&coverage()).unwrap();
        for sentence in 0..cluster.sentences().len() {
            let covered = cluster.covered_phrases(&coverage(), &extract, sentence).unwrap();
            assert!(covered.fresh.iter().map(|phrase| phrase.value).sum::<f64>() <= covered.gain + 1e-9);
            let mut phrases = [covered.fresh, covered.repeated].concat();
            phrases.sort_by_key(|phrase| phrase.start);
            assert!(phrases.windows(2).all(|pair| pair[0].end <= pair[1].start));
            assert!(phrases.iter().all(|phrase| !cluster.text(sentence)[phrase.start..phrase.end].is_empty()));
        }
    }
}

fn corpus(name: &str) -> Vec<(Cluster, serde_json::Value)> {
    let analysed = |record| (analyze(&common::documents(&record), &AnalyzeOptions::default()).unwrap(), record);
    common::json_lines(&format!("corpora/{name}.jsonl")).into_iter().map(analysed).collect()
}

/// The mean of a measure over the sentences of all extracts.
fn mean_over_extracts(name: &str, options: &Options, measure: impl Fn(&Cluster, usize) -> f64) -> f64 {
    let mut values = Vec::new();
    for (cluster, _) in corpus(name) {
        values.extend(cluster.extract(options).unwrap().into_iter().map(|sentence| measure(&cluster, sentence)));
    }
    values.iter().sum::<f64>() / values.len() as f64
}

#[test]
#[cfg_attr(not(corpora), ignore = "needs the corpora: set MEAD_DATA")]
fn each_weight_pulls_the_extract_its_way() {
    let mean = |[centroid, position, first]: [f64; 3], feature: usize| {
        let options = Options { weights: Some(Weights { centroid, position, first }), ..coverage() };
        mean_over_extracts("duc2002", &options, |cluster, sentence| {
            let features = cluster.features(None, options.position);
            [&features.position, &features.first][feature][sentence]
        })
    };
    let position = mean([2.0, 1.5, 0.5], 0);
    assert!(mean([2.0, 5.0, 0.5], 0) > position + 0.03);
    assert!(mean([5.0, 1.5, 0.5], 0) < position - 0.03);
    let [usual, raised] = [0.5, 5.0].map(|first| mean([2.0, 1.5, first], 1));
    // Less than the others, since only one lead of each day can enter.
    assert!(raised > usual + 0.02, "{usual} to {raised}");
}

#[test]
#[cfg_attr(not(corpora), ignore = "needs the corpora: set MEAD_DATA")]
fn a_count_does_not_go_to_the_longest_sentences() {
    let share_that_is_shorter = |cluster: &Cluster, sentence: usize| {
        let is_shorter = |other: &&usize| cluster.sentences()[**other].words < cluster.sentences()[sentence].words;
        cluster.candidates().iter().filter(is_shorter).count() as f64 / cluster.candidates().len() as f64
    };
    let mean = mean_over_extracts("duc2002", &sentences(6), share_that_is_shorter);
    assert!((0.4..0.8).contains(&mean), "{mean}");
}

/// ROUGE-1 and ROUGE-2 recall in per cent, at each cluster's own budget.
fn recall(name: &str, method: Method) -> [f64; 2] {
    let (clusters, mut means) = (corpus(name), [0.0; 2]);
    for (cluster, record) in &clusters {
        let words = record["words"].as_u64().map(|words| words as usize);
        let text = cluster.summarize(&Options { method, words, ..Options::default() }).unwrap().text;
        let options = RougeOptions { words, language: record["language"].as_str().map(String::from) };
        let scores = rouge(&text, &common::strings(&record["references"]), &options).unwrap();
        means[0] += 100.0 * scores.rouge1.recall / clusters.len() as f64;
        means[1] += 100.0 * scores.rouge2.recall / clusters.len() as f64;
    }
    println!("{name}, {method:?}: {means:.2?}");
    means
}

#[test]
#[cfg_attr(not(corpora), ignore = "needs the corpora: set MEAD_DATA")]
fn one_setting_serves_newswire_and_web_news() {
    for (name, floors) in [("duc2002", [44.5, 12.5]), ("multinews", [51.0, 17.8])] {
        let [one, two] = recall(name, Method::Coverage);
        assert!(one >= floors[0] && two >= floors[1], "{name}");
    }
}

#[test]
#[cfg_attr(not(corpora), ignore = "needs the corpora: set MEAD_DATA")]
fn it_beats_lead_in_portuguese() {
    let coverage = recall("cstnews", Method::Coverage);
    let lead = recall("cstnews", Method::Lead);
    assert!(coverage[0] > lead[0] && coverage[1] > lead[1]);
}

#[test]
fn kept_sentences_are_in_and_short_ones_come_last() {
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..300 {
        let (cluster, count) = (random_cluster(&mut random), random.usize(1..12));
        let length = |sentence: &usize| cluster.sentences()[*sentence].words;
        let mut settings = Settings::from(sentences(count));
        settings.min_words = random.usize(..12);
        settings.keep = (0..cluster.sentences().len()).filter(|it| length(it) > 0 && random.usize(..8) == 0).collect();
        let extract = cluster.extract_with(&settings).unwrap();
        let kept_aside = settings.keep.iter().filter(|kept| !cluster.candidates().contains(kept)).count();
        let wanted = count.max(settings.keep.len());
        assert_eq!(extract.len(), wanted.min(cluster.candidates().len() + kept_aside));
        assert!(settings.keep.iter().all(|kept| extract.contains(kept)));
        if extract.iter().any(|it| length(it) < settings.min_words && !settings.keep.contains(it)) {
            assert!(cluster.candidates().iter().all(|it| length(it) < settings.min_words || extract.contains(it)));
        }

        (settings.sentences, settings.words) = (None, Some(10 * count));
        let (extract, kept_words) = (cluster.extract_with(&settings).unwrap(), settings.keep.iter().map(length).sum());
        assert!(settings.keep.iter().all(|kept| extract.contains(kept)));
        assert!(extract.len() == 1 || extract.iter().map(length).sum::<usize>() <= (10 * count).max(kept_words));
    }
}

#[test]
fn a_stray_article_gives_no_sentence() {
    let notice = [
        "The archive stores copies of pages from many public websites.",
        "Crawlers donate their data to the archive every single day.",
    ];
    let cluster = cluster_of(&[&notice, &[FLOOD, FERRIES], &[FLOOD_AGAIN, SCHOOLS]]);
    for size in [sentences(4), words(200)] {
        assert!(cluster.extract(&size).unwrap().iter().all(|&sentence| sentence >= 2));
    }
    assert_eq!(cluster.extract(&sentences(6)).unwrap().len(), 6);
}

#[test]
fn the_brief_opens_with_the_event_though_another_article_is_older() {
    let older = "Engineers had asked for years for a higher wall at Velmouth.";
    let dated = |date: &str, text: &str| Document { date: Some(date.into()), ..Document::from_text(text) };
    let documents = [dated("2031-01-05", older), dated("2031-03-04", FLOOD), dated("2031-03-04", FLOOD_AGAIN)];
    let brief = mead::brief(&documents, &sentences(2).into()).unwrap();
    assert!(brief.items[0].text.contains("flood") && brief.items[1].text == older, "{}", brief.text);
    assert_eq!(brief.extract[0], 0);
}

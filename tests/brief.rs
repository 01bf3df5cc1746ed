//! How a brief edits its sentences. All articles are fictional.

mod common;

use mead::text::word_ranges;
use mead::{AnalyzeOptions, Cluster, Document, Method, Options, Settings, analyze};

fn cluster(date: Option<&str>, articles: &[&[&str]]) -> Cluster {
    let document = |article: &&[&str]| Document {
        date: date.map(String::from),
        ..Document::from_sentences(article.iter().copied())
    };
    analyze(&articles.iter().map(document).collect::<Vec<_>>(), &AnalyzeOptions::default()).unwrap()
}

/// The brief of exactly these sentences.
fn edited(cluster: &Cluster, sentences: &[usize]) -> String {
    let mut settings = Settings::from(Options { sentences: Some(1), ..Options::default() });
    settings.keep = sentences.to_vec();
    cluster.brief(&settings).unwrap().text
}

const PALLOW: &str = "The city council heard Mayor Edric Pallow speak on Monday.";

#[test]
fn a_bare_surname_gets_its_fuller_form_once() {
    let cluster =
        cluster(None, &[&[PALLOW, "Pallow quit.", "Critics cheered Pallow's going.", "Mr. Pallow left town."]]);
    assert_eq!(edited(&cluster, &[1, 2]), "[Mayor Edric] Pallow quit. Critics cheered Pallow's going.");
    assert_eq!(edited(&cluster, &[3]), "Mr. [Edric] Pallow left town.");
    assert_eq!(edited(&cluster, &[0, 1]), format!("{PALLOW} Pallow quit."));
}

#[test]
fn a_surname_inside_a_compound_is_left_alone() {
    let cluster = cluster(None, &[&[PALLOW, "A Pallow-era law stands.", "Pallow quit."]]);
    assert_eq!(edited(&cluster, &[1]), "A Pallow-era law stands.");
}

#[test]
fn a_name_that_the_article_has_put_in_is_not_put_in_again() {
    let quotation = "Critics said that “[Mayor Edric] Pallow failed”.";
    assert_eq!(edited(&cluster(None, &[&[PALLOW, quotation, "Pallow quit."]]), &[1]), quotation);
}

#[test]
fn a_title_comes_whole_or_not_at_all() {
    for (introduction, fuller) in [
        ("The audit named former Mayor Edric Pallow.", "[Former Mayor Edric]"),
        ("The audit named police chief Edric Pallow.", "[Police chief Edric]"),
        ("The audit named a rival of the shadow minister Edric Pallow.", "[Edric]"),
    ] {
        assert_eq!(edited(&cluster(None, &[&[introduction, "Pallow quit."]]), &[1]), format!("{fuller} Pallow quit."));
    }
}

#[test]
fn of_two_people_with_one_surname_neither_is_guessed() {
    let cluster =
        cluster(None, &[&[PALLOW, "Pallow quit."], &["The firm is owned by Greta Pallow, who said nothing."]]);
    assert_eq!(edited(&cluster, &[1]), "Pallow quit.");
}

#[test]
fn a_title_without_a_given_name_may_be_someone_else() {
    let cluster = cluster(
        None,
        &[&["President Ash left.", "Crowds booed President Ash.", "Ash said nothing."], &["Greta Ash said little."]],
    );
    assert_eq!(edited(&cluster, &[2]), "Ash said nothing.");
}

#[test]
fn a_place_is_not_taken_for_a_surname() {
    for introduction in ["Rain fell on New Orle.", "The singer Edric Orle spoke of it."] {
        let cluster = cluster(None, &[&[introduction, "Roads closed in Orle.", "Orle was flooded."]]);
        assert_eq!(edited(&cluster, &[2]), "Orle was flooded.");
    }
}

#[test]
fn the_last_word_of_another_kind_of_name_is_no_surname() {
    for sentences in [
        ["Nola died on Sunday.", "Keepers joined Team Nola.", "Nola was old."],
        ["Voters include Orlish Solenians.", "Turnout rose.", "Solenians voted early."],
        ["Divers found an Orle Air Torvane 747.", "It lay deep.", "It was a Torvane 747."],
    ] {
        assert_eq!(edited(&cluster(None, &[&sentences]), &[2]), sentences[2]);
    }
    let cluster = cluster(None, &[&["Fans cheered Edric Pallow.", "Pallow waved."]]);
    assert_eq!(edited(&cluster, &[1]), "[Edric] Pallow waved.");
}

#[test]
fn an_acronym_is_spelled_out_from_the_articles() {
    let cluster = cluster(None, &[&["Rangers sued the National Parks Agency.", "The NPA denied it.", "The NPA paid."]]);
    assert_eq!(edited(&cluster, &[1, 2]), "The NPA [National Parks Agency] denied it. The NPA paid.");
    assert!(!edited(&cluster, &[0, 1]).contains('['));
}

#[test]
fn a_relative_day_gets_its_date() {
    for (date, sentence, expected) in [
        ("2031-03-04", "The mayor quit yesterday.", "The mayor quit yesterday [3 March]."),
        ("2032-03-01", "It rained yesterday morning.", "It rained yesterday morning [29 February]."),
        ("2031-12-31", "Talks will begin tomorrow.", "Talks will begin tomorrow [1 January 2032]."),
        ("2031-03-04", "The dam burst today.", "The dam burst today [4 March]."),
        ("2031-03-04", "The dam burst last night.", "The dam burst last night [3 March]."),
    ] {
        assert_eq!(edited(&cluster(Some(date), &[&[sentence]]), &[0]), expected);
    }
}

#[test]
fn a_day_that_is_not_certain_gets_none() {
    for (date, sentence) in [
        (None, "The mayor quit yesterday."),
        (Some("2031-03"), "The mayor quit yesterday."),
        (Some("2031-03-04T02:00:00Z"), "The mayor quit yesterday."),
        (Some("2031-03-04"), "The mayor quit the day before yesterday."),
        (Some("2031-03-04"), "“I quit yesterday,” the mayor said."),
        (Some("2031-03-04"), "The dam, built long ago, is today a ruin."),
        (Some("2031-03-04"), "The mayor told Orle Today nothing."),
    ] {
        assert_eq!(edited(&cluster(date, &[&[sentence]]), &[0]), sentence);
    }
}

#[test]
fn a_linking_word_is_cut_only_when_it_links_to_nothing() {
    let cluster = cluster(
        None,
        &[&[
            "It rained.",
            "But the dam held.",
            "However, nobody slept.",
            "However hard it rains, it will hold.",
            "Nor did it leak.",
        ]],
    );
    assert_eq!(edited(&cluster, &[0, 1]), "It rained. But the dam held.");
    assert_eq!(edited(&cluster, &[1]), "The dam held.");
    assert_eq!(edited(&cluster, &[0, 2]), "It rained. Nobody slept.");
    assert_eq!(edited(&cluster, &[3]), "However hard it rains, it will hold.");
    assert_eq!(edited(&cluster, &[4]), "Nor did it leak.");
}

#[test]
fn a_straight_quotation_mark_takes_the_shape_of_its_fellow() {
    let cluster = cluster(None, &[&["\"We left,” Ito said.", "“We left,\" Ito said.", "\"We left,\" Ito said."]]);
    let texts = [0, 1, 2].map(|sentence| edited(&cluster, &[sentence]));
    assert_eq!(texts, ["“We left,” Ito said.", "“We left,” Ito said.", "\"We left,\" Ito said."]);
}

#[test]
fn wire_typography_is_mended_and_half_a_quotation_is_closed() {
    let cluster =
        cluster(None, &[&["ORLE (CP) _ The dam is ``sound'' _ for now.", "Ito said: ``We left.", "All was wet.''"]]);
    assert_eq!(edited(&cluster, &[0]), "The dam is “sound” — for now.");
    assert_eq!(edited(&cluster, &[1]), "Ito said: “We left.”");
    assert_eq!(edited(&cluster, &[2]), "“All was wet.”");
    assert_eq!(edited(&cluster, &[1, 2]), "Ito said: “We left. All was wet.”");
}

fn words(cluster: &Cluster, text: &str) -> Vec<String> {
    let ranges = word_ranges(text, cluster.language()).into_iter();
    ranges
        .flat_map(|range| text[range].split(|c: char| !c.is_alphanumeric()))
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

fn without_brackets(text: &str) -> String {
    text.split('[').map(|part| part.split_once(']').map_or(part, |(_, after)| after)).collect::<Vec<_>>().join(" ")
}

/// Outside brackets an item has the last words of its sentence, all of them and in order.
fn assert_faithful(cluster: &Cluster, settings: &Settings) {
    let brief = cluster.brief(settings).unwrap();
    assert_eq!(brief.extract, cluster.extract_with(settings).unwrap());
    let mut sentences: Vec<usize> = brief.items.iter().map(|item| item.sentence).collect();
    sentences.sort_unstable();
    assert_eq!(sentences, brief.extract);
    for item in brief.items.iter().filter(|item| !cluster.text(item.sentence).contains(['[', ']', '\u{92}'])) {
        let (own, shown) = (words(cluster, cluster.text(item.sentence)), words(cluster, &without_brackets(&item.text)));
        assert!(own.ends_with(&shown), "{} from {}", item.text, cluster.text(item.sentence));
        let cut = &own[..own.len() - shown.len()];
        assert!(
            !cut.iter().any(|word| ["not", "said", "might"].contains(&word.as_str())),
            "{}",
            cluster.text(item.sentence)
        );
    }
}

#[test]
fn a_brief_invents_no_word_and_cuts_only_the_start() {
    let pieces: Vec<&str> = "ORLE (CP) — - _ But However, Pallow Mayor Edric Mr. de NPA National Parks Agency said not might \
        yesterday today last night `` '' “ ” \" the ship killed 14 two million $ % people in of é 地震 İ ( ) , : UPDATE:"
        .split(' ')
        .collect();
    let mut random = fastrand::Rng::with_seed(5);
    for round in 0..400 {
        let mut document = |day: usize| {
            let sentence = |_| {
                (0..random.usize(1..14)).map(|_| pieces[random.usize(..pieces.len())]).collect::<Vec<_>>().join(" ")
                    + "."
            };
            Document { date: Some(format!("2031-03-0{day}")), ..Document::from_sentences((0..6).map(sentence)) }
        };
        let language = Some(mead::text::Language::ENGLISH).filter(|_| round % 5 > 0);
        let cluster = analyze(&[1, 2, 3].map(&mut document), &AnalyzeOptions { language, idf: None }).unwrap();
        let method = [Method::Mead, Method::Coverage, Method::Lead, Method::Random][round % 4];
        assert_faithful(&cluster, &Options { method, rate: Some(0.6), ..Options::default() }.into());
        for mention in cluster.figures().iter().flat_map(|figure| &figure.mentions) {
            assert!(cluster.text(mention.sentence).contains(&mention.text));
        }
    }
}

#[test]
#[cfg_attr(not(corpora), ignore = "needs the corpora: set MEAD_DATA")]
fn briefs_of_real_news_invent_no_word() {
    for corpus in ["duc2002", "multinews", "cstnews"] {
        for record in common::json_lines(&format!("corpora/{corpus}.jsonl")).iter().take(60) {
            let cluster = analyze(&common::documents(record), &AnalyzeOptions::default()).unwrap();
            assert_faithful(&cluster, &Options { method: Method::Coverage, ..Options::default() }.into());
        }
    }
}

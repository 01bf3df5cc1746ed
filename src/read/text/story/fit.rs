//! Fits the three models on copied pages, and cross-validates them. It prints the tables for `weights`.
//!
//! `cargo test --lib story::fit -- --ignored --nocapture`

use rustc_hash::FxHashSet;

use super::*;
use crate::read::read_documents;
use crate::read::text::clean;
use crate::read::text::logistic::fit::{Example, corpus, fit, print};
use crate::{AnalyzeOptions, Document, Options, analyze};

const FOLDS: usize = 5;
/// With so few pages, one way of dealing them into folds gives a noisy figure.
const DEALS: u64 = 3;
const RIDGE: f64 = 4.0;
const HEADLINE_RIDGE: f64 = 0.3;
/// A mistake at the story's start weighs this much more, since summaries favour first sentences.
const START_WEIGHT: f64 = 3.0;
const START_LINES: usize = 25;

struct Page {
    number: usize,
    /// Some programs drop the empty lines, so each page is also learnt without them.
    is_as_copied: bool,
    text: String,
    article: String,
    /// What the HTML reader finds in the saved page.
    declared: Document,
}

fn words(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

fn grams(text: &str) -> FxHashSet<String> {
    words(text).windows(4).map(|gram| gram.join(" ")).collect()
}

impl Page {
    /// Whether each text is part of the article.
    fn owns(&self) -> impl Fn(&str) -> bool {
        let (truth, all) = (grams(&self.article), words(&self.article).join(" "));
        move |text| match grams(text) {
            own if own.is_empty() => all.contains(&words(text).join(" ")),
            own => own.intersection(&truth).count() * 2 >= own.len(),
        }
    }

    fn is_title(&self, text: &str) -> bool {
        let (own, title) = (words(text), words(self.declared.title.as_deref().unwrap_or_default()));
        own.iter().filter(|word| title.contains(word)).count() * 100 > (70 * own.len()).max(56 * title.len())
    }

    fn examples(&self, lines: &[Line], inputs: Vec<Inputs>) -> Vec<Example> {
        let owns = self.owns();
        let is_long = |line: &Line| line.words().nth(3).is_some();
        let sure: Vec<bool> = lines.iter().map(|line| is_long(line) && owns(line.text)).collect();
        // A menu's word may be in the article too, so a short line must also stand within it.
        let is_within =
            |at: usize| sure[at.saturating_sub(3)..at].contains(&true) && sure[at..].iter().take(4).any(|&is| is);
        let start = (0..lines.len()).find(|&at| sure[at] && lines[at].is_prose()).unwrap_or(0);
        let story: usize = lines.iter().zip(&sure).filter(|(_, is)| **is).map(|(line, _)| size(line)).sum();
        let example = |(at, inputs): (usize, Inputs)| {
            let line = &lines[at];
            let stress = if (at..=at + START_LINES).contains(&start) { START_WEIGHT } else { 1.0 };
            let weight = stress * size(line) as f64 / (story.max(200) as f64).sqrt() / 6.0;
            Example { inputs, is_positive: sure[at] || !is_long(line) && is_within(at) && owns(line.text), weight }
        };
        inputs.into_iter().enumerate().map(example).collect()
    }
}

fn pages() -> Vec<Page> {
    let saved = corpus("pages.jsonl.gz");
    let mut pages = Vec::new();
    for (number, paste) in corpus("pastes.jsonl.gz").iter().enumerate() {
        let html = saved.iter().find(|page| page["id"] == paste["id"]).unwrap()["html"].as_str().unwrap();
        let declared = read_documents(html.as_bytes(), "page.html").unwrap().documents.remove(0);
        let text = clean(paste["text"].as_str().unwrap());
        for (is_as_copied, text) in [(false, text.replace("\n\n", "\n")), (true, text)] {
            let article = paste["article"].as_str().unwrap().into();
            pages.push(Page { number, is_as_copied, text, article, declared: declared.clone() });
        }
    }
    pages
}

fn fit_models(pages: &[&Page]) -> [Vec<(&'static str, f64)>; 3] {
    let all = pages.iter().map(|page| (page, lines(&page.text)));
    let all: Vec<_> = all.map(|(page, (lines, language))| (page, shapes(&lines, language), lines)).collect();

    let examples = all.iter().flat_map(|(page, shapes, lines)| page.examples(lines, shapes.to_vec()));
    let shape = fit(&examples.collect::<Vec<_>>(), RIDGE);

    let mut examples = Vec::new();
    for (page, shapes, lines) in all.iter().filter(|(page, ..)| page.is_as_copied) {
        let chances = chances(&shape, shapes);
        let Some((span, _)) = runs(lines, &chances).into_iter().next() else { continue };
        let example =
            |(at, inputs): (usize, Inputs)| Example { inputs, is_positive: page.is_title(lines[at].text), weight: 1.0 };
        let own: Vec<Example> = Run::new(lines, &chances, span).headlines().into_iter().map(example).collect();
        if own.iter().any(|example| example.is_positive) {
            examples.extend(own);
        }
    }
    let headline = fit(&examples, HEADLINE_RIDGE);

    let model = Model { shape: &shape, headline: &headline, line: &[] };
    let examples =
        all.iter().flat_map(|(page, shapes, lines)| page.examples(lines, describe(&model, lines, shapes, None).0));
    let line = fit(&examples.collect::<Vec<_>>(), RIDGE);
    [shape, headline, line]
}

/// F1 of the sentences that can be chosen; the foreign share of a summary of three; and whether title and day are right.
fn measure(model: &Model, page: &Page) -> [f64; 4] {
    let mut reading = Reading::default();
    if !add_by(model, &page.text, None, &mut reading) {
        add_article(&page.text, &mut reading);
    }
    let cluster = analyze(&reading.documents, &AnalyzeOptions::default()).unwrap();
    let text = |at: usize| cluster.text(at);
    let eligible = (0..cluster.sentences().len()).filter(|&at| cluster.sentences()[at].eligible);
    let (found, truth) = (grams(&eligible.map(text).collect::<Vec<_>>().join(" ")), grams(&page.article));
    let summary = cluster.extract(&Options { sentences: Some(3), ..Options::default() }).unwrap();
    let owns = page.owns();
    let day = |document: &Document| document.date.as_ref().and_then(|date| date.get(..10).map(String::from));
    let document = &reading.documents[0];
    [
        2.0 * found.intersection(&truth).count() as f64 / (found.len() + truth.len()) as f64,
        summary.iter().filter(|&&at| !owns(text(at))).count() as f64 / summary.len().max(1) as f64,
        f64::from(document.title.as_deref().is_some_and(|title| page.is_title(title))),
        f64::from(day(document).is_some() && day(document) == day(&page.declared)),
    ]
}

#[test]
#[ignore = "fits the models, and needs the corpora"]
fn fit_and_cross_validate() {
    let pages = pages();
    let mut scores = [Vec::new(), Vec::new()];
    for (deal, fold) in (0..DEALS).flat_map(|deal| (0..FOLDS).map(move |fold| (deal, fold))) {
        let mut order: Vec<usize> = (0..=pages[pages.len() - 1].number).collect();
        fastrand::Rng::with_seed(deal).shuffle(&mut order);
        let (held_out, others): (Vec<&Page>, Vec<&Page>) =
            pages.iter().partition(|page| order[page.number] % FOLDS == fold);
        let [shape, headline, line] = fit_models(&others);
        let model = Model { shape: &shape, headline: &headline, line: &line };
        held_out.iter().for_each(|page| scores[usize::from(page.is_as_copied)].push(measure(&model, page)));
    }
    for (name, scores) in ["without empty lines", "as copied"].iter().zip(&scores) {
        let [f1, foreign, title, day] =
            [0, 1, 2, 3].map(|at| scores.iter().map(|score| score[at]).sum::<f64>() / scores.len() as f64);
        println!("cross-validated, {name}: F1 {f1:.4}, foreign {foreign:.3}, title {title:.2}, day {day:.2}");
        assert!(f1 > 0.85, "{name}");
    }
    for (name, weights) in ["SHAPE", "HEADLINE", "LINE"].iter().zip(fit_models(&pages.iter().collect::<Vec<_>>())) {
        print(name, &weights);
    }
}

#[test]
fn the_weights_belong_to_todays_inputs() {
    let (lines, language) = lines("Ferry sinks off Elden\nA ferry sank off Elden on Monday, the coast guard said.");
    let (shapes, run) = (shapes(&lines, language), Run::new(&lines, &[0.0, 1.0], 1..2));
    let names = |table: &Weights| table.iter().map(|&(name, _)| name).collect::<Vec<_>>();
    assert_eq!(names(FITTED.shape), names(&shapes[0]));
    assert_eq!(names(FITTED.headline), names(&run.headlines()[0].1));
    assert_eq!(names(FITTED.line), names(&run.places(&shapes, None)[0]));
}

//! Builds a [`Cluster`] from documents. This runs once per change of text.

use std::ops::Range;

use serde::Serialize;

use super::languages::Languages;
use super::order::chronological;
use super::{Article, Centroid, Cluster, Features, Sentence};
use crate::read::{Date, parse_date};
use crate::text::{IdfTable, Language, Role, Segment, Vocabulary, count_words, segment};
use crate::{Body, Document, Error, Result, limits};

/// How to read a cluster.
#[derive(Clone, Copy, Default)]
pub struct AnalyzeOptions<'a> {
    /// Detected if absent.
    pub language: Option<Language>,
    /// Replaces the background IDF table.
    pub idf: Option<&'a IdfTable>,
}

/// A step of the analysis, in order.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Stage {
    /// Finding the language and the sentences.
    Sentences,
    /// Turning words into terms.
    Terms,
    /// Computing the centroid and C, P and F.
    Features,
}

/// Analyses documents about one event.
///
/// ```
/// use mead::{AnalyzeOptions, Document, analyze};
///
/// let documents = [Document::from_text("The dam held. Crews went home.")];
/// let cluster = analyze(&documents, &AnalyzeOptions::default())?;
/// assert_eq!(cluster.text(1), "Crews went home.");
/// # Ok::<(), mead::Error>(())
/// ```
pub fn analyze(documents: &[Document], options: &AnalyzeOptions) -> Result<Cluster> {
    analyze_with_progress(documents, options, &mut |_, _| ())
}

/// Like [`analyze`], calling `progress` with each stage and the share of it that is done.
pub fn analyze_with_progress(
    documents: &[Document],
    options: &AnalyzeOptions,
    progress: &mut dyn FnMut(Stage, f64),
) -> Result<Cluster> {
    limits::check_documents(documents)?;
    progress(Stage::Sentences, 0.0);
    let dates = documents.iter().enumerate().map(date_of).collect::<Result<Vec<_>>>()?;
    let texts: Vec<String> = documents.iter().map(|document| document.text().into_owned()).collect();
    if texts.iter().all(|text| text.trim().is_empty()) {
        return Err(no_text(documents));
    }
    let Languages { main: language, by_document, mut warnings } = Languages::of(&texts, options.language);

    let (mut articles, mut sentences) = (Vec::new(), Vec::new());
    for document in chronological(&dates) {
        let (start, language) = (sentences.len(), by_document[document]);
        sentences.extend(sentences_of(document, &documents[document], language)?);
        let id = documents[document].id.clone().unwrap_or_else(|| (document + 1).to_string());
        articles.push(Article { document, id, date: dates[document], language, sentences: start..sentences.len() });
        progress(Stage::Sentences, articles.len() as f64 / documents.len() as f64);
    }
    if sentences.iter().all(|sentence| sentence.words == 0) {
        return Err(no_text(documents));
    }
    if !sentences.iter().any(|sentence| sentence.eligible) {
        sentences.iter_mut().for_each(|sentence| sentence.eligible = sentence.words > 0);
        warnings.push("Every sentence was set aside, so all of them are used instead.".into());
    }

    progress(Stage::Terms, 0.0);
    let mut vocabulary = Vocabulary::new(language, options.idf);
    let mut terms = Vec::with_capacity(sentences.iter().map(|sentence| sentence.words + 2).sum());
    for (done, article) in articles.iter().enumerate() {
        let (own, text) = (&mut sentences[article.sentences.clone()], &texts[article.document]);
        let mut ends = Vec::with_capacity(own.len() + 1);
        ends.push(terms.len());
        let own_texts: Vec<&str> = own.iter().map(|sentence| &text[sentence.range.clone()]).collect();
        vocabulary.add_all(&own_texts, &mut terms, &mut ends);
        own.iter_mut().zip(ends.windows(2)).for_each(|(sentence, ends)| sentence.terms = ends[0]..ends[1]);
        progress(Stage::Terms, (done + 1) as f64 / articles.len() as f64);
    }

    progress(Stage::Features, 0.0);
    let mut cluster = Cluster {
        candidates: (0..sentences.len()).filter(|&sentence| sentences[sentence].eligible).collect(),
        warnings,
        centroid: Centroid::default(),
        features: Features::default(),
        facts: Default::default(),
        cache: Default::default(),
        texts,
        articles,
        sentences,
        terms,
        vocabulary,
        language,
    };
    cluster.centroid = Centroid::new(&cluster);
    cluster.features = Features::new(&cluster);
    Ok(cluster)
}

fn no_text(documents: &[Document]) -> Error {
    let value = if documents.is_empty() { "empty" } else { "without any text" };
    Error::argument("documents", value, "at least one document with text")
}

fn date_of((position, document): (usize, &Document)) -> Result<Option<Date>> {
    let written = document.date.as_deref().filter(|date| !date.trim().is_empty());
    written.map(parse_date).transpose().map_err(|error| match error {
        Error::Argument { value, expected, .. } => {
            Error::Argument { field: format!("documents[{position}].date"), value, expected }
        }
        other => other,
    })
}

fn sentences_of(position: usize, document: &Document, language: Language) -> Result<Vec<Sentence>> {
    let text = document.text();
    let segments = match &document.body {
        Body::Text(text) => segment(text, language),
        Body::Sentences(given) => joined_ranges(given).map(|range| Segment { range, role: Role::Body }).collect(),
    };
    let mut sentences: Vec<Sentence> = (segments.into_iter())
        .map(|Segment { range, role }| Sentence {
            document: position,
            words: count_words(&text[range.clone()]),
            eligible: role == Role::Body,
            terms: 0..0,
            range,
            role,
        })
        .collect();
    let count = sentences.len();
    for (field, numbers, eligible) in [("include", &document.include, true), ("exclude", &document.exclude, false)] {
        for &number in numbers {
            let sentence = sentences.get_mut(number).ok_or_else(|| {
                let expected = format!("a number below that document's {count} sentences");
                Error::argument(format!("documents[{position}].{field}"), number, expected)
            })?;
            sentence.eligible = eligible;
        }
    }
    // A blank sentence keeps its number, but has nothing to give.
    sentences.iter_mut().for_each(|sentence| sentence.eligible &= sentence.words > 0);
    Ok(sentences)
}

/// Where given sentences lie in [`Document::text`].
fn joined_ranges(sentences: &[String]) -> impl Iterator<Item = Range<usize>> {
    sentences.iter().scan(0, |next, sentence| {
        let range = *next..*next + sentence.len();
        *next = range.end + 1;
        Some(range)
    })
}

//! An article, as the engine takes it.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

/// One article.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Document {
    /// A name that is stable across runs, such as a DOCNO.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// The headline. It is never part of an extract.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub title: Option<String>,
    /// Who published it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<String>,
    /// When it was published, best as ISO 8601. Dated documents are put in order of date.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
    /// Sentences, numbered from 0 within this document, that are candidates whatever they look like.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub include: Vec<usize>,
    /// Sentences, numbered from 0 within this document, that are set aside whatever they look like.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub exclude: Vec<usize>,
    /// The words of the article.
    #[serde(flatten)]
    // Naming the type makes tsify write an intersection; an interface cannot extend a union.
    #[cfg_attr(feature = "wasm", tsify(type = "Body"))]
    pub body: Body,
}

/// The words of an article.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Body {
    /// Running text, which the engine splits into sentences.
    Text(String),
    /// Sentences that are taken one for one.
    Sentences(Vec<String>),
}

impl Document {
    /// A document of running text.
    pub fn from_text(text: impl Into<String>) -> Self {
        Self::new(Body::Text(text.into()))
    }

    /// A document that is already split into sentences.
    pub fn from_sentences<S: Into<String>>(sentences: impl IntoIterator<Item = S>) -> Self {
        Self::new(Body::Sentences(sentences.into_iter().map(Into::into).collect()))
    }

    fn new(body: Body) -> Self {
        Self { id: None, title: None, source: None, date: None, include: Vec::new(), exclude: Vec::new(), body }
    }

    /// The text that offsets point into. Given sentences are joined by one line feed.
    pub fn text(&self) -> Cow<'_, str> {
        match &self.body {
            Body::Text(text) => Cow::Borrowed(text),
            Body::Sentences(sentences) => Cow::Owned(sentences.join("\n")),
        }
    }

    /// The size of the words in bytes of UTF-8.
    pub fn text_bytes(&self) -> usize {
        match &self.body {
            Body::Text(text) => text.len(),
            Body::Sentences(sentences) => sentences.iter().map(String::len).sum(),
        }
    }
}

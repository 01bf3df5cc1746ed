//! The `documents` argument, and the options for reading it.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::access::{Key, is_array, items, length};
use super::arguments::{describe, from_json, parse, parse_object};
use crate::text::{IdfTable, Language};
use crate::{AnalyzeOptions, Body, Document, Error, Result, limits};

/// How to read documents.
#[derive(Default, Deserialize, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct ReadingOptions {
    /// An ISO 639-1 code. Detected if absent.
    language: Option<String>,
    /// The text of a table to use for IDF: a word and a number on each line.
    idf: Option<String>,
}

impl ReadingOptions {
    /// Parses an object that holds these options among others.
    pub fn split_from<Others: DeserializeOwned>(options: &JsValue) -> Result<(Self, Others)> {
        let mut others = parse_object("options", options)?;
        let own: Map<String, Value> =
            ["language", "idf"].into_iter().filter_map(|key| others.remove_entry(key)).collect();
        Ok((from_json("options", own.into())?, from_json("options", others.into())?))
    }

    pub fn apply<T>(&self, work: impl FnOnce(&AnalyzeOptions) -> Result<T>) -> Result<T> {
        let language = self.language.as_deref().map(Language::from_code).transpose()?;
        let idf = self.idf.as_deref().map(|table| IdfTable::parse(table, "idf")).transpose()?;
        work(&AnalyzeOptions { language, idf: idf.as_ref() })
    }
}

pub fn parse_documents(documents: &JsValue) -> Result<Vec<Document>> {
    if !is_array(documents) {
        return Err(Error::argument("documents", describe(documents), "an array of documents"));
    }
    let path = || "documents".to_owned();
    limits::check_totals(length(&path, documents)? as usize, 0)?;
    thread_local!(static KEYS: [Key<'static>; 8] = ["text", "sentences", "id", "title", "source", "date", "include", "exclude"].map(Key::new));
    let document = |(at, item)| KEYS.with(|keys| parse_document(&format!("documents[{at}]"), item, keys));
    items(&path, documents)?.iter().enumerate().map(document).collect()
}

/// A document is the caller's own record, so keys that the engine does not know are no error.
fn parse_document(path: &str, item: &JsValue, keys: &[Key; 8]) -> Result<Document> {
    const EXPECTED: &str = "an object with text or sentences";
    fn field<T: DeserializeOwned>(path: &str, item: &JsValue, key: &Key) -> Result<Option<T>> {
        let value = key.of(&|| path.to_owned(), item)?;
        if value.is_undefined() { Ok(None) } else { parse(&format!("{path}.{}", key.0), &value) }
    }
    if !item.is_object() {
        return Err(Error::argument(path, describe(item), EXPECTED));
    }
    let [text, sentences, id, title, source, date, include, exclude] = keys;
    let body = match (field::<String>(path, item, text)?, field::<Vec<String>>(path, item, sentences)?) {
        (None, None) => return Err(Error::argument(path, "without either", EXPECTED)),
        (Some(text), Some(sentences)) if !same_characters(&text, &sentences) => {
            return Err(Error::argument(path, "with both, and they differ", EXPECTED));
        }
        (_, Some(sentences)) => Body::Sentences(sentences),
        (Some(text), None) => Body::Text(text),
    };
    Ok(Document {
        id: field(path, item, id)?,
        title: field(path, item, title)?,
        source: field(path, item, source)?,
        date: field(path, item, date)?,
        include: field(path, item, include)?.unwrap_or_default(),
        exclude: field(path, item, exclude)?.unwrap_or_default(),
        body,
    })
}

/// Corpora often carry a text beside its sentences; taking the sentences then ignores nothing.
fn same_characters(text: &str, sentences: &[String]) -> bool {
    let visible = |character: &char| !character.is_whitespace();
    text.chars().filter(visible).eq(sentences.iter().flat_map(|sentence| sentence.chars()).filter(visible))
}

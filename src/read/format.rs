//! Tells what a file holds, by its content first and its extension second, and hands it to that reader.

use super::office::{docx, rtf};
use super::parsers::{
    binary,
    decode::{self, decode},
    json_syntax, xml,
};
use super::records::article_table::{self, Header};
use super::records::mead_xml::{self, MeadExtract};
use super::records::{article_json, feed, trec};
use super::text::markdown::is_markdown;
use super::web::url;
use super::{Reading, mail, pdf, text, web};
use crate::limits::check_documents;
use crate::ratings::is_rating_file;
use crate::{Error, Result};

pub(super) const WORKING_FILE: &str = "This is one of Perl MEAD's working files, not an article, and was passed over.";

/// What a file turned out to be.
pub(super) enum Content {
    Articles(Reading),
    /// A .cluster: the ids of its documents, in order.
    Cluster(Vec<String>),
    Extract(MeadExtract),
    Ratings,
    /// A .query, and what to tell of it.
    Query(String),
    /// Any other file of Perl MEAD's.
    WorkingFile,
}

pub(super) fn read_bytes(bytes: &[u8], file_name: &str) -> Result<Content> {
    decode::check_size(bytes.len(), file_name)?;
    if binary::is_zip(bytes) {
        return finish(docx::read(bytes, file_name), file_name);
    } else if binary::is_pdf(bytes) {
        return finish(pdf::read(bytes, file_name), file_name);
    } else if let Some(reading) = read_self_encoded(bytes, file_name) {
        return finish(reading, file_name);
    }
    let decoded = decode(bytes, file_name)?;
    let mut content = read_text(&decoded.text, file_name)?;
    if let Content::Articles(reading) = &mut content {
        reading.warnings.splice(..0, decoded.warning);
    }
    Ok(content)
}

/// Reads the formats that name the encoding of each of their parts.
fn read_self_encoded(bytes: &[u8], file_name: &str) -> Option<Result<Reading>> {
    let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start();
    if bytes.starts_with(b"{\\rtf") {
        Some(rtf::read(bytes, file_name))
    } else {
        mail::is_mail(bytes).then(|| mail::read(bytes, file_name))
    }
}

pub(super) fn read_text(text: &str, file_name: &str) -> Result<Content> {
    let refuse = |reason| Err(Error::file(file_name, reason));
    let text = without_trackers(without_fence(text));
    let opening = text.trim_start();
    if opening.is_empty() {
        return refuse("It is empty.");
    } else if url::is_bare_url(text) || opening.starts_with("[InternetShortcut]") {
        return refuse(url::ADVICE);
    } else if let Some(reading) = read_self_encoded(text.as_bytes(), file_name) {
        return finish(reading, file_name);
    } else if is_rating_file(text, file_name) {
        return Ok(Content::Ratings);
    }
    let extension = file_name.rsplit_once('.').map(|(_, extension)| extension.to_ascii_lowercase()).unwrap_or_default();
    let is_markdown_file = matches!(extension.as_str(), "md" | "markdown");
    let root = xml::root_name(opening);
    let has_docs = || ["</DOC>", "</doc>"].iter().any(|end| text.contains(end));
    let is_page = || {
        opening.get(..14).is_some_and(|start| start.eq_ignore_ascii_case("<!doctype html"))
            || root.as_deref() == Some("html")
    };
    let reading = match root.as_deref() {
        Some("cluster") => return mead_xml::read_cluster(text, file_name).map(Content::Cluster),
        Some("extract") => return mead_xml::read_extract(text, file_name).map(Content::Extract),
        Some("query") => return mead_xml::describe_query(text, file_name).map(Content::Query),
        root if mead_xml::is_working_file(text, root, &extension) => return Ok(Content::WorkingFile),
        Some("rss" | "feed" | "rdf" | "entry") => feed::read(text, file_name),
        Some("docsent") => mead_xml::read_docsent(text, file_name)
            .map(|document| Reading { documents: vec![document], ..Reading::default() }),
        _ if is_page() => web::read_page(text, file_name),
        Some(root) if root == "doc" || has_docs() => trec::read(text, file_name),
        // Text that merely opens with a bold word still has its paragraphs in its lines.
        Some("a" | "b" | "i" | "em" | "strong") if !text.contains("<p") && !text.contains("<div") => {
            text::read(text, true)
        }
        Some(root) if web::is_tag(root) && !is_markdown_file => web::read_page(text, file_name),
        Some(root) if opening.starts_with("<?xml") || extension == "xml" => {
            return refuse(&format!(
                "This is XML of an unknown kind, <{root}>. RSS, Atom, TREC's <DOC> and MEAD's files can be read."
            ));
        }
        _ => read_unmarked(text, &extension, file_name),
    };
    finish(reading, file_name)
}

/// Reads what does not begin with a tag.
fn read_unmarked(text: &str, extension: &str, file_name: &str) -> Result<Reading> {
    let start: String = text.chars().filter(|c| !c.is_whitespace()).take(2).collect();
    if start.starts_with(['{', '[']) || matches!(start.as_str(), "//" | "/*") {
        let is_meant = matches!(extension, "json" | "jsonl" | "ndjson") || matches!(start.as_str(), "{\"" | "[{");
        match json_syntax::parse_values(text, file_name) {
            Ok(values)
                if is_meant
                    || start == "[\""
                    || values.iter().any(|value| value.is_object() || value[0].is_object()) =>
            {
                return article_json::read(&values, file_name);
            }
            Err(error) if is_meant => return Err(error),
            _ => {}
        }
    }
    match extension {
        "csv" | "tsv" => article_table::read(text, file_name),
        "html" | "htm" | "xhtml" if web::has_tags(text) => web::read_page(text, file_name),
        "cluster" | "docsent" | "extract" => {
            Err(Error::file(file_name, format!("This is not the XML of a .{extension} file.")))
        }
        _ if Header::find(text).is_some_and(|header| header.is_evident()) => article_table::read(text, file_name),
        _ => text::read(text, matches!(extension, "md" | "markdown") || is_markdown(text)),
    }
}

/// What is copied from a chat or a README may come inside a code fence.
fn without_fence(text: &str) -> &str {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    let inside = inside.map(|inside| inside.trim_start_matches(char::is_alphanumeric));
    inside.filter(|inside| inside.starts_with(['\r', '\n']) && !inside.contains("\n```")).unwrap_or(text)
}

/// A page that is copied with scripts off may open with the tags of its trackers, though all the rest is plain text.
fn without_trackers(text: &str) -> &str {
    let mut rest = text;
    while let Some((line, below)) = rest.trim_start().split_once('\n')
        && ["<img ", "<iframe "].iter().any(|tag| line.starts_with(tag))
        && line.trim_end().ends_with('>')
    {
        rest = below;
    }
    if rest.len() == text.len() || rest.trim().is_empty() || web::has_tags(rest) { text } else { rest }
}

/// Checks the limits, and puts the file's name before each message.
pub(super) fn finish(reading: Result<Reading>, file_name: &str) -> Result<Content> {
    let checked = reading.and_then(|reading| check_documents(&reading.documents).map(|()| reading));
    let mut reading = checked
        .map_err(|error| if matches!(error, Error::File { .. }) { error } else { Error::file(file_name, error) })?;
    if reading.documents.iter().all(|document| document.text().trim().is_empty()) {
        return Err(Error::file(file_name, "It holds no article text."));
    }
    reading.warnings.iter_mut().for_each(|warning| *warning = format!("{file_name}: {warning}"));
    Ok(Content::Articles(reading))
}

//! The lines of a text, and what can be seen in one line alone.

use std::ops::Range;

use crate::text::characters::{is_blank, is_closer, is_dash, is_line_break, is_terminator, tail, trim};
use crate::text::scan;

/// A line that is not blank.
pub(super) struct Line {
    /// Trimmed.
    pub range: Range<usize>,
    /// The bytes of white space before it.
    pub indent: usize,
    /// A blank line, a page break or a paragraph separator comes before it.
    pub follows_gap: bool,
}

pub(super) fn lines(text: &str) -> Vec<Line> {
    let mut lines = Vec::with_capacity(text.len() / 48);
    let (mut start, mut at, mut follows_gap) = (0, 0, false);
    while start < text.len() {
        at = scan::find(text.as_bytes(), at, |block| scan::between(block, b'\n', b'\r') | scan::non_ascii(block));
        let rest = &text[at..];
        let length = match rest.chars().next() {
            Some(c) if !is_line_break(c) => {
                at += c.len_utf8();
                continue;
            }
            // A file converted twice ends its lines in "\r\r\n".
            Some('\r') => {
                ["\r\n", "\r\r\n"].iter().find(|ending| rest.starts_with(**ending)).map_or(1, |ending| ending.len())
            }
            other => other.map_or(0, char::len_utf8),
        };
        let range = trim(text, start..at);
        let is_empty = range.is_empty();
        if !is_empty {
            lines.push(Line { indent: range.start - start, range, follows_gap });
        }
        follows_gap = is_empty || rest.starts_with(['\u{C}', '\u{2029}']);
        at += length;
        start = at;
    }
    lines
}

/// Whether the text ends in a sentence's punctuation, perhaps inside quotes or before a footnote number.
pub fn is_terminated(text: &str) -> bool {
    match text.as_bytes().last() {
        Some(b'.') => return true,
        Some(byte) if byte.is_ascii_alphanumeric() => return false,
        _ => {}
    }
    let mut end = tail(text, 48);
    while let Some((rest, number)) = end.strip_suffix(']').and_then(|end| end.rsplit_once('['))
        && number.bytes().all(|byte| byte.is_ascii_digit())
    {
        end = rest;
    }
    end.trim_end_matches(|c| is_closer(c) || is_blank(c)).ends_with(is_terminator)
}

fn is_bullet(c: char) -> bool {
    matches!(c, '•' | '‣' | '⁃' | '·' | '・' | '■'..='◿' | '★' | '☐' | '✓' | '✔' | '➢' | '➤' | '→' | '\u{F0B7}')
}

/// The bullet, dash or number that makes a line an item of a list.
pub fn list_marker(line: &str) -> Option<&str> {
    let first = line.chars().next()?;
    if matches!(line.as_bytes(), [b'A'..=b'Z' | b'"' | b'`', ..]) {
        return None;
    }
    if is_bullet(first) {
        return Some(&line[..first.len_utf8()]);
    }
    let marker = &line[..line.char_indices().take(6).find(|(_, c)| is_blank(*c))?.0];
    let label = marker.strip_suffix(['.', ')']).map(|label| label.trim_start_matches('('));
    let is_label = |label: &str| matches!(label.as_bytes(), [b'0'..=b'9' | b'a'..=b'h'] | [b'1'..=b'9', b'0'..=b'9']);
    (marker.chars().all(is_dash) || matches!(marker, "*" | "+") || label.is_some_and(is_label)).then_some(marker)
}

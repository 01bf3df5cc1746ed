//! Sentence ends in scripts that have no capitals and no spaces to go by.

use super::boundary::Candidate;
use crate::text::characters::{head, is_blank, is_terminator, is_thai_or_lao, tail};

/// A quotation longer than this is split like any other text.
const QUOTATION_BYTES: usize = 300;
const SHORTEST_THAI_SENTENCE_BYTES: usize = 120;
const SHORTEST_THAI_OPENING_BYTES: usize = 30;

/// Decides for 。, the danda and the like, which only a quotation can keep from ending a sentence.
pub(super) fn ends_sentence(stop: &Candidate) -> bool {
    let is_bracket = |c: &char| matches!(c, '「' | '」' | '『' | '』' | '（' | '）' | '《' | '》');
    let opens = |c| matches!(c, '「' | '『' | '（' | '《');
    if stop.closers.is_empty() {
        let was_opened = tail(stop.before, QUOTATION_BYTES).chars().rev().find(is_bracket).is_some_and(opens);
        return !(was_opened && head(stop.after, QUOTATION_BYTES).chars().find(is_bracket).is_some_and(|c| !opens(c)));
    }
    let has_particle =
        stop.after.starts_with(['と', 'っ', 'を', 'が', 'の', 'に', 'は', '的']) || stop.after.starts_with("など");
    let clause = head(stop.after, 48).split_once(is_terminator).map_or("", |(clause, _)| clause);
    let names_speaker = !clause.contains(['“', '：', '，'])
        && ["说", "說", "道", "问", "問", "表示"].iter().any(|verb| clause.ends_with(verb));
    !has_particle && !names_speaker
}

/// Thai puts a space after a sentence, but also after a clause and around a name, so only a space between two
/// long stretches counts, and none next to a conjunction.
pub(super) fn space_ends_thai_sentence(before: &str, after: &str) -> bool {
    if before.len() < SHORTEST_THAI_SENTENCE_BYTES || !after.starts_with(' ') {
        return false;
    }
    let next = head(after, 96).trim_start_matches(is_blank);
    let opening = next.len() - next.trim_start_matches(is_thai_or_lao).len();
    opening >= SHORTEST_THAI_OPENING_BYTES
        && !["และ", "หรือ", "ที่", "ซึ่ง", "ว่า", "เพื่อ", "โดย", "ของ"].iter().any(|link| next.starts_with(link))
        && !["ว่า", "ๆ", "และ", "คือ"].iter().any(|link| before.ends_with(link))
}

//! The roles that a block's stock phrases give away.

use super::{Role, Segment, seams, shapes};
use crate::text::characters::{head, is_double_quote, is_line_break, is_small_letter, letter_runs};
use crate::text::languages::{Class, Cue, Profile};
use crate::text::scan;
use crate::text::sentences::is_terminated;

/// A longer block is more than a caption or a notice, whatever it holds.
const NOTICE_BYTES: usize = 600;
const NOTICE_SENTENCES: usize = 5;
/// "Most read" heads a list; "Related: Five dams that failed" is the whole of one.
const LIST_HEADING_BYTES: usize = 40;
/// A longer sentence in the past tense is more than a link's headline.
const LINK_BYTES: usize = 80;

/// What the wording says of a block as a whole.
pub(super) struct Found {
    /// It announces a list of links.
    pub heads_links: bool,
    /// It has a stock phrase, or the slash or bracket of a credit or an address.
    pub may_have_seam: bool,
}

/// Sets the roles of one block's sentences.
pub(super) fn judge(text: &str, sentences: &mut [Segment], profile: &Profile) -> Found {
    let block = &text.as_bytes()[sentences[0].range.start..sentences[sentences.len() - 1].range.end];
    let has_mark = scan::find(block, 0, |bytes| scan::equal(bytes, b'/') | scan::equal(bytes, b'[')) < block.len();
    let (mut heads_links, mut may_have_seam) = (false, has_mark);
    let stands_alone = sentences.len() == 1;
    for segment in sentences.iter_mut() {
        let sentence = &text[segment.range.clone()];
        let phrase = stock_phrase(sentence, profile);
        may_have_seam |= phrase.is_some() || seams::may_open_with_furniture(sentence);
        let cue = phrase.filter(|&(_, is_certain)| is_certain || !is_reported(sentence, profile)).map(|(cue, _)| cue);
        heads_links = cue == Some(Cue::Links)
            && sentence.len() < LIST_HEADING_BYTES
            && (sentence.ends_with([':', '：']) || !is_labelled(sentence));
        segment.role = match cue {
            Some(Cue::Junk | Cue::Links) => Role::Junk,
            // "[Photos: Inside the dam]" links to another page.
            Some(Cue::Caption) if sentence.starts_with('[') || sentence.contains("://") => Role::Junk,
            Some(Cue::Caption) => Role::Caption,
            Some(Cue::Byline) => Role::Byline,
            None if has_mark && shapes::is_mostly_addresses(sentence) => Role::Junk,
            None if has_mark && shapes::is_dated_caption(sentence, profile) => Role::Caption,
            None => shapes::role(sentence, stands_alone, profile),
        };
    }
    if sentences.iter().any(|segment| segment.role != Role::Body) {
        // Short paragraphs of like length can pass for wrapped lines, but no sentence of theirs crosses a break.
        let is_wrapped = sentences.iter().any(|segment| text[segment.range.clone()].contains(is_line_break));
        let go_together =
            |a: &Segment, b: &Segment| is_wrapped || !text[a.range.end..b.range.start].contains(is_line_break);
        for paragraph in sentences.chunk_by_mut(go_together) {
            let length = paragraph[paragraph.len() - 1].range.end - paragraph[0].range.start;
            if length <= NOTICE_BYTES && paragraph.len() <= NOTICE_SENTENCES {
                spread(text, paragraph, profile);
            }
        }
    }
    Found { heads_links, may_have_seam }
}

fn is_labelled(sentence: &str) -> bool {
    head(sentence, 32).contains([':', '：'])
}

/// A story about cookies or newsletters quotes someone; the page's own notices do not.
fn is_reported(sentence: &str, profile: &Profile) -> bool {
    let has_quotation = sentence.contains(is_double_quote) || sentence.contains("''");
    is_terminated(sentence) && (has_quotation || profile.has_word(sentence, Class::SPEECH))
}

/// The cue of the sentence's stock phrase, and whether no story could use the phrase in that place.
fn stock_phrase(sentence: &str, profile: &Profile) -> Option<(Cue, bool)> {
    if sentence.len() > NOTICE_BYTES {
        return None;
    }
    let phrases = profile.phrases();
    let at_start = phrases.at_start(sentence);
    let cue = at_start.or_else(|| phrases.inside(sentence))?;
    Some((cue, at_start.is_some() && (cue != Cue::Junk || is_labelled(sentence))))
}

/// A credit makes a caption of what stands before it, and a notice takes along the sentences that address the reader.
fn spread(text: &str, sentences: &mut [Segment], profile: &Profile) {
    let wording = |segment: &Segment| &text[segment.range.clone()];
    // After a paragraph that reports speech, a bare "(Reuters)" signs the article.
    let is_agency =
        |segment: &Segment| wording(segment).starts_with('(') && !wording(segment).contains([' ', '/', ':']);
    if sentences.iter().any(|segment| is_reported(wording(segment), profile))
        && let Some(last) = sentences.last_mut().filter(|last| is_agency(last))
    {
        last.role = Role::Byline;
    }
    let has_junk = sentences.iter().any(|segment| segment.role == Role::Junk);
    // A caption may go on after its label, but nothing of it follows a bare credit.
    let is_credit = |text: &str| letter_runs(text).filter(|word| word.starts_with(is_small_letter)).nth(1).is_none();
    let caption_end = sentences
        .iter()
        .rposition(|segment| segment.role == Role::Caption)
        .map_or(0, |last| if is_credit(wording(&sentences[last])) { last } else { sentences.len() });
    // "Ann Vale is a reporter in Elden. Follow her on…"
    let ends_in_contact = wording(&sentences[sentences.len() - 1]).contains('@');
    let follows_label = sentences[0].role == Role::Junk && is_labelled(wording(&sentences[0])) && sentences.len() == 2;
    for (at, segment) in sentences.iter_mut().enumerate().filter(|(_, segment)| segment.role == Role::Body) {
        let sentence = wording(segment);
        let is_pitch =
            || sentence.ends_with(['?', '!']) || !is_terminated(sentence) || profile.has_word(sentence, Class::ADDRESS);
        let is_biography = || {
            ends_in_contact && [" is a ", " is an ", " covers "].iter().any(|verb| head(sentence, 48).contains(verb))
        };
        let is_news = || {
            let is_long = sentence.len() > if follows_label { LINK_BYTES } else { LIST_HEADING_BYTES };
            let is_told = is_terminated(sentence) && shapes::is_narrative(sentence);
            is_reported(sentence, profile) || (is_long && is_told && !profile.has_word(sentence, Class::ADDRESS))
        };
        if at < caption_end {
            segment.role = Role::Caption;
        } else if has_junk && (follows_label || is_pitch() || is_biography()) && !is_news() {
            segment.role = Role::Junk;
        }
    }
}

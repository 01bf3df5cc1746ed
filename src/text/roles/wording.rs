//! The roles that a block's stock phrases give away.

use super::{Role, Segment, shapes};
use crate::text::characters::{head, is_double_quote, is_line_break};
use crate::text::languages::{Class, Cue, Profile};
use crate::text::sentences::is_terminated;

/// A longer block is more than a caption or a notice, whatever it holds.
const NOTICE_BYTES: usize = 600;
const NOTICE_SENTENCES: usize = 5;
/// "Most read" heads a list; "Related: Five dams that failed" is the whole of one.
const LIST_HEADING_BYTES: usize = 40;

/// Sets the roles of one block's sentences. Returns whether the block announces a list of links.
pub(super) fn judge(text: &str, sentences: &mut [Segment], profile: &Profile) -> bool {
    let mut heads_links = false;
    let stands_alone = sentences.len() == 1;
    for segment in sentences.iter_mut() {
        let sentence = &text[segment.range.clone()];
        let cue = phrase_cue(sentence, profile);
        heads_links = cue == Some(Cue::Links)
            && sentence.len() < LIST_HEADING_BYTES
            && (sentence.ends_with([':', '：']) || !is_labelled(sentence));
        segment.role = match cue {
            Some(Cue::Junk | Cue::Links) => Role::Junk,
            // "[Photos: Inside the dam]" links to another page.
            Some(Cue::Caption) if sentence.starts_with('[') || sentence.contains("://") => Role::Junk,
            Some(Cue::Caption) => Role::Caption,
            Some(Cue::Byline) => Role::Byline,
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
    heads_links
}

fn is_labelled(sentence: &str) -> bool {
    head(sentence, 32).contains([':', '：'])
}

/// A story about cookies or newsletters quotes someone; the page's own notices do not.
fn is_reported(sentence: &str, profile: &Profile) -> bool {
    let has_quotation = sentence.contains(is_double_quote) || sentence.contains("''");
    is_terminated(sentence) && (has_quotation || profile.has_word(sentence, Class::SPEECH))
}

fn phrase_cue(sentence: &str, profile: &Profile) -> Option<Cue> {
    if sentence.len() > NOTICE_BYTES {
        return None;
    }
    let phrases = profile.phrases();
    let at_start = phrases.at_start(sentence);
    let cue = at_start.or_else(|| phrases.inside(sentence))?;
    let is_certain = at_start.is_some() && (cue != Cue::Junk || is_labelled(sentence));
    (is_certain || !is_reported(sentence, profile)).then_some(cue)
}

/// A credit makes its whole block a caption, and a notice takes along the sentences that address the reader.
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
    let has = |role| sentences.iter().any(|segment| segment.role == role);
    let (has_caption, has_junk) = (has(Role::Caption), has(Role::Junk));
    // "Ann Vale is a reporter in Elden. Follow her on…"
    let ends_in_contact = wording(&sentences[sentences.len() - 1]).contains('@');
    let follows_label = sentences[0].role == Role::Junk && is_labelled(wording(&sentences[0])) && sentences.len() == 2;
    for segment in sentences.iter_mut().filter(|segment| segment.role == Role::Body) {
        let sentence = wording(segment);
        let is_pitch =
            || sentence.ends_with(['?', '!']) || !is_terminated(sentence) || profile.has_word(sentence, Class::ADDRESS);
        let is_biography = || {
            ends_in_contact && [" is a ", " is an ", " covers "].iter().any(|verb| head(sentence, 48).contains(verb))
        };
        if has_caption {
            segment.role = Role::Caption;
        } else if has_junk && !is_reported(sentence, profile) && (follows_label || is_pitch() || is_biography()) {
            segment.role = Role::Junk;
        }
    }
}

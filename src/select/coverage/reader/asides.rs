//! The signs that a sentence is about the page or the reporting, and not about the story.

use crate::cluster::facts::lexicon::Class;
use crate::cluster::facts::line::{Line, before};
use crate::text::marks_and_non_ascii;

/// An address, a line of a transcript, a citation, a link's "MORE", or the routine note of what could not be learned
/// and who would not be named.
pub(super) fn is_routine(line: Line, unquoted: &[usize]) -> bool {
    let is_note = |&at: &usize| {
        (at < 2 && line.is(at, &["following"]) && (at == 1 || line.is(1, &["is", "are"])) && !line.has(2, Class::TIME))
            || (line.is(at, &["anonymity"]) && (at < 16 || line.is(at + 1, &["because"])))
            || (line.is(at, &["immediately", "immediate"])
                && line.is(before(at, 1), &["no", "not", "didn't", "didn’t"]))
            || (line.is(at, &["fig", "figs", "ref", "refs"]) && line.is_digits(at + 1))
            || (line.is(at, &["more"]) && line.word(at) == "MORE" && !line.is_capitalised(at + 1))
            || (at < 4
                && line.is(at, &["declined", "refused"])
                && line.is(at + 2, &["give", "elaborate", "say", "discuss", "disclose"]))
            || (at < 7
                && line.is(at, &["updated", "corrected"])
                && (at == 0 || line.is(1, &["story", "article", "post"])))
            || (line.is(at, &["anyone"])
                && line.is(at + 1, &["with"])
                && (at + 2..at + 4).any(|at| line.is(at, &["information"])))
            || (at == 1 && line.is(1, &["com"]) && !line.word(0).contains(char::is_lowercase))
            || (line.is(at, &["comment"]) && line.is(before(at, 1), &["for", "to", "not"]))
    };
    let is_transcript = line.gap(1).starts_with(':') && !line.word(0).contains(char::is_lowercase);
    is_transcript || unquoted.iter().any(is_note) || has_address(line.text)
}

fn has_address(text: &str) -> bool {
    marks_and_non_ascii(text, *b"@:.").any(|at| {
        matches!(text.as_bytes()[..=at], [.., b'@'] | [.., b'w', b'w', b'w', b'.'])
            || text.as_bytes()[at..].starts_with(b"://")
    })
}

/// A bar, "!!", or a bracket without its fellow.
pub(super) fn has_stray_marks(text: &str) -> bool {
    let mut open = 0;
    for at in marks_and_non_ascii(text, *b"()|!") {
        match text.as_bytes()[at..] {
            [b'(', ..] => open += 1,
            [b')', ..] => open -= 1,
            [b'|', ..] | [b'!', b'!', ..] => return true,
            _ => {}
        }
    }
    open != 0
}

pub(super) fn addresses_reader(line: Line, unquoted: &[usize]) -> bool {
    let is_in_a_name = |at: usize| {
        at > 0
            && line.is_capitalised(at)
            && (line.word(at).len() > 1 || line.is_name(at - 1) || line.gap(at + 1).starts_with(['.', '-']))
    };
    unquoted.iter().any(|&at| line.has(at, Class::ADDRESS) && !is_in_a_name(at))
}

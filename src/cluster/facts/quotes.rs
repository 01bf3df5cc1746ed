//! Finds quotations, which often run over several sentences.

use std::ops::Range;

use crate::cluster::Cluster;
use crate::text::marks_and_non_ascii;

/// A quotation that has not closed after this many sentences is taken to have lost its closing mark.
const LONGEST_QUOTATION: usize = 8;

/// How one sentence lies among quotation marks.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Quoting {
    /// Its quoted bytes.
    pub spans: Vec<Range<usize>>,
    /// A quotation is open where it starts.
    pub starts_inside: bool,
    /// A quotation is open where it ends.
    pub ends_inside: bool,
}

impl Quoting {
    /// Whether the byte at an offset is quoted.
    #[inline]
    pub fn holds(&self, at: usize) -> bool {
        let next = || self.spans.get(self.spans.partition_point(|span| span.end <= at));
        !self.spans.is_empty() && next().is_some_and(|span| span.start <= at)
    }
}

impl Cluster {
    /// A sentence that is set aside has no quotations.
    pub(crate) fn quoting(&self, sentence: usize) -> &Quoting {
        let build = || {
            let mut all = vec![Quoting::default(); self.sentences().len()];
            for sentences in self.articles().iter().map(|article| self.candidates_of(article)) {
                let texts: Vec<&str> = sentences.iter().map(|&sentence| self.text(sentence)).collect();
                sentences.iter().zip(of_sentences(&texts)).for_each(|(&sentence, quoting)| all[sentence] = quoting);
            }
            all
        };
        &self.facts.quotings.get_or_init(build)[sentence]
    }
}

/// For the consecutive sentences of one article.
fn of_sentences(texts: &[&str]) -> Vec<Quoting> {
    let mut all: Vec<Quoting> = texts.iter().map(|text| of_sentence(text)).collect();
    let marked: Vec<usize> = (0..all.len()).filter(|&at| !all[at].spans.is_empty()).collect();
    for (&opening, &next) in marked.iter().zip(marked.iter().skip(1)) {
        // A quotation of several paragraphs opens each anew.
        let goes_on = all[opening].ends_inside && all[next].spans[0].start == 0;
        if goes_on && next - opening <= LONGEST_QUOTATION {
            for at in opening + 1..next {
                let whole = 0..texts[at].len();
                all[at] = Quoting { spans: vec![whole], starts_inside: true, ends_inside: true };
            }
        }
    }
    all
}

fn of_sentence(text: &str) -> Quoting {
    let mut quoting = Quoting::default();
    let mut open: Option<(usize, char)> = None;
    let marks = marks_and_non_ascii(text, *b"\"'`").filter_map(|at| Some((at, text.get(at..)?.chars().next()?)));
    for (at, mark) in marks.filter(|&(_, c)| is_mark(c)) {
        let (before, after) = (&text[..at], &text[at + mark.len_utf8()..]);
        match (opens(mark, before, after, open.map(|(_, opener)| opener)), open) {
            (Some(true), None) => open = Some((at, mark)),
            (Some(false), Some((start, _))) => {
                quoting.spans.push(start..at);
                open = None;
            }
            (Some(false), None) if quoting.spans.is_empty() => {
                quoting.spans.push(0..at);
                quoting.starts_inside = true;
            }
            _ => {}
        }
    }
    quoting.spans.extend(open.map(|(start, _)| start..text.len()));
    Quoting { ends_inside: open.is_some(), ..quoting }
}

fn is_mark(c: char) -> bool {
    matches!(c, '"' | '\'' | '`' | '‘' | '’' | '“' | '”' | '„' | '«' | '»' | '「' | '」')
}

/// Whether a mark opens or closes a quotation; `None` for an apostrophe or an inner quotation.
///
/// Languages disagree on which way the marks face, so the spaces around a mark count for more than its shape.
fn opens(mark: char, before: &str, after: &str, opener: Option<char>) -> Option<bool> {
    let starts_word = before.chars().next_back().is_none_or(|c| c.is_whitespace() || "([—:".contains(c));
    let ends_word = !after.starts_with(char::is_alphanumeric);
    match mark {
        '`' if after.starts_with('`') => Some(true),
        '\'' if after.starts_with('\'') => Some(false),
        '\'' | '`' if before.ends_with(mark) => None,
        '\'' | '`' | '‘' | '’' => match opener {
            Some('\'' | '‘') => ends_word.then_some(false),
            Some(_) => None,
            None if before.is_empty() || before.ends_with(": ") => {
                after.starts_with(char::is_uppercase).then_some(true)
            }
            None => (after.is_empty() && before.ends_with(['.', '!', '?'])).then_some(false),
        },
        '„' | '「' => Some(true),
        '」' => Some(false),
        _ if starts_word && !ends_word => Some(true),
        _ if !starts_word && ends_word => Some(false),
        '"' => Some(opener.is_none() && !after.is_empty()),
        _ => Some(matches!(mark, '“' | '«')),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quotations_are_found_in_each_style() {
        let cases = [
            ("straight", r#"Ito said "go home" twice."#),
            ("curly", "Ito said “go home” twice."),
            ("newswire", "Ito said ``go home'' twice."),
            ("German", "Ito said „go home“ twice."),
            ("reversed guillemets", "Ito said »go home« twice."),
            ("French", "Ito said « go home » twice."),
            ("unspaced", "伊藤说“go home”两次。"),
            ("Japanese", "伊藤は「go home」と言った。"),
            ("single", "'Go home,' Ito's aide said."),
        ];
        for (name, text) in cases {
            let Quoting { spans, starts_inside, ends_inside } = of_sentence(text);
            let quoted: Vec<&str> = spans.into_iter().map(|span| &text[span]).collect();
            let words: Vec<&str> = quoted.iter().map(|span| span.trim_matches(|c: char| !c.is_alphabetic())).collect();
            assert_eq!(words.concat().to_lowercase(), "go home", "{name}");
            assert!(!starts_inside && !ends_inside, "{name}");
        }
    }

    #[test]
    fn an_apostrophe_is_no_quotation() {
        assert_eq!(of_sentence("The pilots' union didn’t strike in the '90s."), Quoting::default());
    }

    #[test]
    fn a_sentence_without_marks_can_lie_inside_a_quotation() {
        let all = of_sentences(&["Ito said: \"We left.", "Nobody stayed.", "All was wet.\"", "Rain fell."]);
        let inside: Vec<_> = all.iter().map(|quoting| (quoting.starts_inside, quoting.ends_inside)).collect();
        assert_eq!(inside, [(false, true), (true, true), (true, false), (false, false)]);
    }
}

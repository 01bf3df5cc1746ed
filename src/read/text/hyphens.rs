//! Joins words that a line end cut in two, and keeps the hyphens that belong to a word.
//!
//! The text's own spelling elsewhere decides first, then the shape of the two halves, then a list of English words.

use rustc_hash::FxHashSet;

use crate::text::Language;

/// No half of a word is longer, in bytes.
const LONGEST_HALF: usize = 80;

/// A text with fewer different words may be English without a "the" or an "and".
const FEW_WORDS: usize = 20;

/// "pre- and post-war": the hyphen stays, and so does the gap.
const CONJUNCTIONS: &str = "and or und oder bzw sowie en";
/// Halves that begin a hyphenated English word, though they are too short or too rare to pass for words.
const PREFIXES: &str = "anti co ex mid multi neo no post pro semi";
/// Halves that take a hyphen whatever the other half is.
const HYPHENATED_STARTS: &str = "self non vice well recém";
const HYPHENATED_ENDS: &str = "based related called year feira même";
/// Halves that join the next without a hyphen, though both are words: "understaffed".
const CLOSED_STARTS: &str = "under over out counter inter super";
/// Endings that are listed as words, but seldom end a hyphenated one.
const ENDINGS: &str =
    "ability able age ally ant ate den ion ism ist land less line man men ness ship son ten ton tor ward wood";

#[derive(Clone, Copy, PartialEq)]
enum Hyphen {
    /// Put there by the typesetter.
    Added,
    /// Part of the word.
    Real,
    Unknown,
}

/// A line that ends in the first half of a word, and the next line, which starts with the second.
struct Cut<'a> {
    left: &'a str,
    right: &'a str,
    is_soft: bool,
}

pub(super) fn mend(text: &str) -> String {
    let lines: Vec<&str> = text.split('\n').collect();
    let cuts: Vec<(usize, Cut)> =
        lines.windows(2).enumerate().filter_map(|(index, pair)| Some((index, cut(pair[0], pair[1])?))).collect();
    if cuts.is_empty() {
        return text.to_owned();
    }
    let lower = text.to_lowercase();
    let words: FxHashSet<&str> = lower.split(|c| !in_word(c)).collect();
    let mut hyphens = vec![None; lines.len()];
    for (index, cut) in &cuts {
        hyphens[*index] = Some(judge(cut, &words));
    }
    // E-mail breaks lines only at real hyphens, whereas a typesetter adds most of its own.
    let count = |kind| hyphens.iter().filter(|hyphen| **hyphen == Some(kind)).count();
    let unknown_is_real = count(Hyphen::Added) == 0 && count(Hyphen::Real) >= count(Hyphen::Unknown).max(2);

    let mut mended = String::with_capacity(text.len());
    let mut continues_word = false;
    for (mut line, hyphen) in lines.into_iter().zip(hyphens) {
        if continues_word {
            line = line.trim_start();
            if let Some((half, rest)) = line.split_once(' ') {
                mended.extend([half, "\n"]);
                line = rest.trim_start();
            }
        }
        mended.push_str(line);
        continues_word = hyphen.is_some();
        match hyphen {
            None => mended.push('\n'),
            Some(Hyphen::Real) => {}
            Some(Hyphen::Unknown) if unknown_is_real => {}
            Some(_) => drop(mended.pop()),
        }
    }
    mended.pop();
    mended
}

fn in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '-'
}

fn listed(list: &str, word: &str) -> bool {
    list.split(' ').any(|entry| entry == word)
}

fn cut<'a>(line: &'a str, next: &'a str) -> Option<Cut<'a>> {
    let stem = line.strip_suffix(['-', '\u{AD}'])?;
    let is_soft = !line.ends_with('-');
    let in_half = |c| in_word(c) || c == '\u{AD}';
    let left = stem.rsplit(|c| !in_half(c)).next()?;
    let right = next.trim_start().split(|c| !in_half(c)).next()?;
    let is_cut = left.ends_with(char::is_alphanumeric)
        && right.starts_with(char::is_alphanumeric)
        && left.len().max(right.len()) <= LONGEST_HALF;
    // "col-" and "or" is a cut word, so a suspended hyphen must have its partner close behind.
    let partner = || {
        next.split_whitespace().nth(1).is_some_and(|word| {
            word.contains('-') || word.starts_with(char::is_uppercase) && left.starts_with(char::is_uppercase)
        })
    };
    let is_suspended =
        !is_soft && listed(CONJUNCTIONS, right) && (partner() || matches!(right, "oder" | "bzw" | "sowie"));
    (is_cut && !is_suspended).then_some(Cut { left, right, is_soft })
}

fn judge(cut: &Cut, words: &FxHashSet<&str>) -> Hyphen {
    let (left, right) = (cut.left.to_lowercase(), cut.right.to_lowercase());
    let before = left.rsplit('-').next().unwrap_or_default();
    let after = right.split('-').next().unwrap_or_default();
    let joined = [before, after].concat();
    let is_listed = |word: &str| Language::ENGLISH.lists_word(word);
    let is_word = |half: &str| half.len() > 2 && is_listed(half);
    let is_inflected =
        |word: &str| ["s", "d", "ed", "ing", "ly"].iter().filter_map(|end| word.strip_suffix(end)).any(is_word);
    let is_english = words.contains("the") || words.contains("and") || words.len() < FEW_WORDS;
    if cut.is_soft {
        Hyphen::Added
    } else if words.contains(format!("{left}-{right}").as_str()) {
        Hyphen::Real
    } else if words.contains(joined.as_str()) {
        Hyphen::Added
    } else if changes_kind(cut) {
        Hyphen::Real
    } else if is_listed(&joined) || is_inflected(&joined) && !is_word(after) {
        Hyphen::Added
    } else if listed(HYPHENATED_STARTS, before)
        || listed(HYPHENATED_ENDS, after)
        || left.contains('-')
        || right.trim_end_matches('-').contains('-') && is_listed(after)
    {
        Hyphen::Real
    } else if is_inflected(&joined) || listed(ENDINGS, after) || listed(CLOSED_STARTS, before) || !is_english {
        Hyphen::Unknown
    } else if (is_word(before) || listed(PREFIXES, before)) && (is_word(after) || is_inflected(after) || after == "up")
    {
        Hyphen::Real
    } else {
        Hyphen::Unknown
    }
}

/// No word is cut between a letter and a digit, before a capital, or after one letter: "12-day", "X-ray", "UK-based".
fn changes_kind(Cut { left, right, .. }: &Cut) -> bool {
    let in_capitals = |half: &str| half.contains(char::is_uppercase) && !half.contains(char::is_lowercase);
    left.len() == 1
        || left.contains(char::is_numeric)
        || right.starts_with(char::is_numeric)
        || in_capitals(left) != in_capitals(right)
        || right.starts_with(char::is_uppercase) && !in_capitals(right) && !matches!(*left, "Mc" | "Mac")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cut_words_are_joined_and_real_hyphens_stay() {
        let cases = [
            ("an added hyphen", "the emer-\ngency is over", "the emergency\nis over"),
            ("the last word", "an emer-\n  gency.\n\nNext", "an emergency.\n\nNext"),
            ("twice in one word", "inter-\nnation-\nal aid", "international\naid"),
            ("a usual compound", "a well-\nknown face", "a well-known\nface"),
            ("spelled so elsewhere", "oil-rich and oil-\nrich", "oil-rich and oil-rich"),
            ("a suffix", "the high-\nest peak", "the highest\npeak"),
            ("a name", "the anti-\nDorvan vote", "the anti-Dorvan\nvote"),
            ("a rare compound", "the storm-\nbattered pier", "the storm-battered\npier"),
            ("two words that make one", "the door-\nway", "the doorway"),
            ("a word that is a prefix", "the under-\nstaffing", "the understaffing"),
            ("German", "die Unter-\nsuchung läuft", "die Untersuchung\nläuft"),
            ("a number", "a 12-\nstorey block", "a 12-storey\nblock"),
            ("a chain", "state-of-\nthe-art", "state-of-the-art"),
            ("suspended", "pre-\nand post-war", "pre-\nand post-war"),
            ("a dash", "he left --\nand ran -\nfast", "he left --\nand ran -\nfast"),
            ("no hyphen was ever added", "self-\nmade, 3-\nway, dust-\ncaked", "self-made,\n3-way,\ndust-caked"),
        ];
        for (name, text, expected) in cases {
            assert_eq!(mend(text), expected, "{name}");
        }
    }
}

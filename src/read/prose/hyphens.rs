//! Joins words that a line end cut in two, and keeps the hyphens that belong to a word.
//!
//! There is no dictionary here. The text's own spelling elsewhere decides first, then the shape of the two halves.

use rustc_hash::FxHashSet;

/// No half of a word is longer, in bytes.
const LONGEST_HALF: usize = 80;

/// "pre- and post-war": the hyphen stays, and so does the gap.
const CONJUNCTIONS: &str = "and or und oder bzw sowie en";
/// Halves that begin, or end, a hyphenated compound far more often than a plain word.
const COMPOUND_STARTS: &str = "self well half non anti vice high low long short full two three four five six seven \
    eight nine twenty thirty forty fifty sixty seventy eighty ninety first second third so ill then right left \
    best world state year month day hour large small big top all one peut grand";
const COMPOUND_ENDS: &str = "based year old known term led backed owned run related called style level class \
    month week hour minute member mile foot story page largest up off free scale ranking point elect \
    controlled held born making wing profile feira même il elle ils";
/// Endings that are no words of their own.
const SUFFIXES: &str = "ing ings ed er ers est ly ty ties tion tions sion ment ments ness less ful al ally ance ence \
    ous ive teen teenth ter ble cial tic tics light lights way ways ever";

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
    let last_part = left.rsplit('-').next().unwrap_or_default();
    let first_part = right.split('-').next().unwrap_or_default();
    let all_capitals = |half: &str| !half.contains(char::is_lowercase);
    let changes_kind = left.ends_with(char::is_numeric)
        || right.starts_with(char::is_numeric)
        || (cut.right.starts_with(char::is_uppercase) && !(all_capitals(cut.left) && all_capitals(cut.right)))
        || (all_capitals(cut.left)
            && cut.left.len() > 2
            && cut.right.starts_with(char::is_lowercase)
            && cut.left.is_ascii());
    if cut.is_soft {
        Hyphen::Added
    } else if words.contains(format!("{left}-{right}").as_str()) {
        Hyphen::Real
    } else if words.contains(format!("{last_part}{first_part}").as_str()) {
        Hyphen::Added
    } else if changes_kind {
        Hyphen::Real
    } else if listed(SUFFIXES, first_part) {
        Hyphen::Added
    } else if left.contains('-')
        || right.trim_end_matches('-').contains('-') && listed("of the in to a by and year", first_part)
        || listed(COMPOUND_STARTS, last_part) && first_part.len() > 3
        || listed(COMPOUND_ENDS, first_part) && last_part.len() > 2
    {
        Hyphen::Real
    } else {
        Hyphen::Unknown
    }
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

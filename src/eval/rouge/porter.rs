//! English stems as ROUGE-1.5.5 makes them: WordNet's irregular forms, or else Porter's algorithm of 1980.
//!
//! The summarizer's own stemmer is a later design. Scores are comparable with published ones only with this one.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// Shorter words are left as they are.
const SHORTEST_STEMMED: usize = 4;

/// From a form to its base. A line of the file is a base, then its forms.
static IRREGULAR: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| {
    let lines = include_str!("../../../data/irregular-forms.txt").lines().filter_map(|line| line.split_once(' '));
    lines.flat_map(|(base, forms)| forms.split(' ').map(move |form| (form, base))).collect()
});

// Within a step the longest suffix decides, so a suffix stands before any that it ends with.
#[rustfmt::skip]
const STEP_2: &[(&str, &str)] = &[
    ("ational", "ate"), ("tional", "tion"), ("enci", "ence"), ("anci", "ance"), ("izer", "ize"), ("bli", "ble"),
    ("alli", "al"), ("entli", "ent"), ("eli", "e"), ("ousli", "ous"), ("ization", "ize"), ("ation", "ate"),
    ("ator", "ate"), ("alism", "al"), ("iveness", "ive"), ("fulness", "ful"), ("ousness", "ous"), ("aliti", "al"),
    ("iviti", "ive"), ("biliti", "ble"), ("logi", "log"),
];
const STEP_3: &[(&str, &str)] =
    &[("icate", "ic"), ("ative", ""), ("alize", "al"), ("iciti", "ic"), ("ical", "ic"), ("ful", ""), ("ness", "")];
#[rustfmt::skip]
const STEP_4: &[(&str, &str)] = &[
    ("al", ""), ("ance", ""), ("ence", ""), ("er", ""), ("ic", ""), ("able", ""), ("ible", ""), ("ant", ""),
    ("ement", ""), ("ou", ""), ("ism", ""), ("ate", ""), ("iti", ""), ("ous", ""), ("ive", ""), ("ize", ""),
];

/// Stems a word of lower-case ASCII letters and digits.
pub(super) fn stem(word: &mut String) {
    if word.len() < SHORTEST_STEMMED {
        return;
    }
    if let Some(base) = IRREGULAR.get(word.as_str()) {
        return word.replace_range(.., base);
    }
    strip_inflection(word);
    replace_suffix(word, STEP_2, 1);
    replace_suffix(word, STEP_3, 1);
    // ROUGE departs from Porter here: it tries "ment", and then "ent" or "ion", on what step 4 left.
    replace_suffix(word, STEP_4, 2);
    replace_suffix(word, &[("ment", "")], 2);
    let last = if word.ends_with("sion") || word.ends_with("tion") { "ion" } else { "ent" };
    replace_suffix(word, &[(last, "")], 2);
    if word.strip_suffix('e').is_some_and(|stem| measure(stem) > 0 && !is_short_syllable(stem)) {
        word.pop();
    }
    if word.ends_with("ll") && measure(word) > 1 {
        word.pop();
    }
}

/// Porter's step 1.
fn strip_inflection(word: &mut String) {
    replace_suffix(word, &[("sses", "ss"), ("ies", "i"), ("ss", "ss"), ("s", "")], 0);
    let has_vowel = |stem: &&str| vowels(stem).any(|vowel| vowel);
    if word.ends_with("eed") {
        replace_suffix(word, &[("eed", "ee")], 1);
    } else if let Some(stem) = word.strip_suffix("ed").or_else(|| word.strip_suffix("ing")).filter(has_vowel) {
        word.truncate(stem.len());
        if matches!(word.as_bytes(), [.., a, b] if a == b && !b"aeiouylsz".contains(b)) {
            word.pop();
        } else if ["at", "bl", "iz"].iter().any(|end| word.ends_with(end)) || is_short_syllable(word) {
            word.push('e');
        }
    }
    if word.strip_suffix('y').filter(has_vowel).is_some() {
        word.pop();
        word.push('i');
    }
}

/// Applies the first rule whose suffix fits, if the stem before it has at least that measure.
fn replace_suffix(word: &mut String, rules: &[(&str, &str)], least_measure: usize) {
    // Byte by byte from the end: nearly every rule fails at once, for less than a call to memcmp costs.
    let ends_with = |suffix: &str| word.bytes().rev().take(suffix.len()).eq(suffix.bytes().rev());
    let Some((suffix, replacement)) = rules.iter().find(|(suffix, _)| ends_with(suffix)) else { return };
    let stem = word.len() - suffix.len();
    if measure(&word[..stem]) >= least_measure {
        word.truncate(stem);
        word.push_str(replacement);
    }
}

/// Whether each letter is a vowel, which "y" is after a consonant.
fn vowels(stem: &str) -> impl Iterator<Item = bool> {
    stem.bytes().scan(true, |vowel, letter| {
        *vowel = b"aeiou".contains(&letter) || (letter == b'y' && !*vowel);
        Some(*vowel)
    })
}

/// Porter's m: how often a consonant follows a vowel.
fn measure(stem: &str) -> usize {
    vowels(stem).zip(vowels(stem).skip(1)).filter(|&(first, second)| first && !second).count()
}

/// Consonants, one vowel, and one consonant other than w, x or y: "hop", "strip".
fn is_short_syllable(stem: &str) -> bool {
    let first_vowel = vowels(stem).position(|vowel| vowel);
    first_vowel.is_some_and(|at| at > 0 && at + 2 == stem.len())
        && !stem.ends_with(['a', 'e', 'i', 'o', 'u', 'w', 'x', 'y'])
}

#[cfg(test)]
mod tests {
    #[test]
    fn stems_are_those_of_rouge_155() {
        let cases = "caresses:caress ponies:poni agreed:agre feed:feed hoping:hope falling:fall happy:happi \
            relational:relat generalizations:gener hopefulness:hope adoption:adopt controlling:control \
            government:govern agreement:agreem environmental:environ yearly:yearli 1990s:1990 was:was \
            children:child went:go taken:take";
        for (word, expected) in cases.split(' ').filter_map(|case| case.split_once(':')) {
            let mut stem = word.to_owned();
            super::stem(&mut stem);
            assert_eq!(stem, expected, "{word}");
        }
    }
}

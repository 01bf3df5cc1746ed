//! One spelling for the many ways in which a word can be typed.

/// Writes `word` without its possessive ending.
pub(super) fn tidy(word: &str, out: &mut String) {
    out.clear();
    out.extend(word.chars().map(|c| if c == '’' { '\'' } else { c }));
    if out.ends_with("'s") {
        out.truncate(out.len() - 2);
    }
}

/// Writes the lower-case form of a tidy word.
pub(super) fn fold(word: &str, out: &mut String) {
    out.clear();
    out.extend(word.chars().flat_map(char::to_lowercase));
}

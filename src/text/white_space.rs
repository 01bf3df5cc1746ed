//! White space, as the word budget and the summary's text see it.

use super::scan;

/// Whatever JavaScript's `\s` or Python's `split` takes for white space.
fn is_space(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{1C}'..='\u{1F}' | '\u{FEFF}')
}

fn pieces(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_space).filter(|piece| !piece.is_empty())
}

/// Trims the text, and makes each run of white space one space.
///
/// ```
/// assert_eq!(mead::text::fold_white_space(" hard\r\n wrapped\u{A0}text\n"), "hard wrapped text");
/// ```
pub fn fold_white_space(text: &str) -> String {
    let mut folded = String::with_capacity(text.len());
    for piece in pieces(text) {
        if !folded.is_empty() {
            folded.push(' ');
        }
        folded.push_str(piece);
    }
    folded
}

/// The number of white-space-separated words, which is what a word budget counts.
pub fn count_words(text: &str) -> usize {
    let (bytes, mut gaps_before, mut count) = (text.as_bytes(), 1, 0);
    for window in (0..bytes.len()).step_by(64) {
        if scan::bits(bytes, window, scan::non_ascii) != 0 {
            return pieces(text).count();
        }
        let gaps =
            scan::bits(bytes, window, |bytes| scan::between(bytes, b'\t', b'\r') | scan::between(bytes, 0x1C, b' '));
        let in_text = u64::MAX >> (window + 64).saturating_sub(bytes.len());
        count += ((gaps << 1 | gaps_before) & !gaps & in_text).count_ones() as usize;
        gaps_before = gaps >> 63;
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_space_separates_words() {
        for space in [" ", "\t", "\u{B}", "\r\n", "\u{1C}", "\u{1F}", "\u{85}", "\u{A0}", "\u{2028}", "\u{FEFF}"] {
            let text = format!("{space}one{space}{space}two -- three{space}");
            assert_eq!(count_words(&text), 4, "{space:?}");
            assert_eq!(fold_white_space(&text), "one two -- three", "{space:?}");
        }
    }

    #[test]
    fn counts_what_splitting_counts_across_windows() {
        let mut random = fastrand::Rng::with_seed(1);
        for length in 0..400 {
            let text: String = (0..length).map(|_| random.char('\0'..='0')).collect();
            assert_eq!(count_words(&text), pieces(&text).count(), "{text:?}");
        }
    }

    #[test]
    fn blank_text_has_no_words() {
        assert_eq!([count_words(""), count_words(" \n"), count_words("a")], [0, 0, 1]);
    }
}

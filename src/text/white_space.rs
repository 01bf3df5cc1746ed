//! White space, as the word budget and the summary's text see it.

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
    if !text.is_ascii() {
        return pieces(text).count();
    }
    // Free of branches, so that it vectorises.
    let is_gap = |byte: u8| (byte.wrapping_sub(b'\t') < 5) | (byte.wrapping_sub(0x1C) < 5);
    let bytes = text.as_bytes();
    let Some((&first, rest)) = bytes.split_first() else { return 0 };
    let later_starts = bytes.iter().zip(rest).map(|(&before, &byte)| u32::from(is_gap(before) & !is_gap(byte)));
    usize::from(!is_gap(first)) + later_starts.sum::<u32>() as usize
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
    fn blank_text_has_no_words() {
        assert_eq!([count_words(""), count_words(" \n"), count_words("a")], [0, 0, 1]);
    }
}

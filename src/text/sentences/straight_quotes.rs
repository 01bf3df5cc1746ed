//! Follows the quotations of a block, since a straight mark with no space beside it does not show which way it faces.

use crate::text::characters::{is_blank, is_word_part};

/// Reads a block only as far as it is asked about, and no part twice.
#[derive(Default)]
pub(super) struct StraightQuotes {
    read: usize,
    is_open: bool,
}

impl StraightQuotes {
    /// Whether a quotation is open at this byte of the block. Later calls must not ask about earlier bytes.
    pub fn is_open_at(&mut self, block: &str, end: usize) -> bool {
        for (offset, _) in block[self.read..end].match_indices('"') {
            let (before, after) = (&block[..self.read + offset], &block[self.read + offset + 1..]);
            let starts_words = after.starts_with(|c| is_word_part(c) || c == '\'');
            self.is_open = before.is_empty() || before.ends_with(is_blank) || (starts_words && !self.is_open);
        }
        self.read = end;
        self.is_open
    }
}

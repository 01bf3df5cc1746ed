//! Byte offsets to the UTF-16 offsets that JavaScript strings use.

/// A cursor, so that converting offsets in or near their order takes linear time.
pub struct Utf16Offsets<'a> {
    text: &'a str,
    byte: usize,
    unit: usize,
}

impl<'a> Utf16Offsets<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, byte: 0, unit: 0 }
    }

    pub fn of(&mut self, byte: usize) -> usize {
        let units = |text: &str| if text.is_ascii() { text.len() } else { text.encode_utf16().count() };
        if byte >= self.byte {
            self.unit += units(&self.text[self.byte..byte]);
        } else {
            self.unit -= units(&self.text[byte..self.byte]);
        }
        self.byte = byte;
        self.unit
    }

    /// Converts pairs of start and end in place.
    pub fn convert<'b>(text: &'a str, spans: impl IntoIterator<Item = (&'b mut usize, &'b mut usize)>) {
        let mut offsets = Self::new(text);
        for (start, end) in spans {
            (*start, *end) = (offsets.of(*start), offsets.of(*end));
        }
    }
}

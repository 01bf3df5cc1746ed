//! Text that is fit for a terminal.

/// One line without the characters that a terminal would obey, or that would reverse what it shows.
pub fn printable(text: &str) -> String {
    let shown = |c: char| match c {
        _ if c.is_control() && c.is_whitespace() => ' ',
        _ if c.is_control() || matches!(c, '\u{202D}' | '\u{202E}') => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(shown).collect()
}

/// The same JSON, with escapes for the control characters that JSON allows raw: DEL and the C1 range.
pub fn printable_json(json: &str) -> String {
    let mut escaped = String::with_capacity(json.len());
    for c in json.chars() {
        if c.is_control() { escaped += &format!("\\u{:04x}", u32::from(c)) } else { escaped.push(c) }
    }
    escaped
}

/// "1 article" or "2 articles".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Three decimals, or a dash for a score that does not exist.
pub fn decimal(value: impl Into<Option<f64>>) -> String {
    value.into().map_or_else(|| "-".into(), |value| format!("{value:.3}"))
}

/// Lines up rows of cells: the `words` columns to the left, and all others, which hold numbers, to the right.
pub fn columns(rows: &[Vec<String>], words: &[usize]) -> Vec<String> {
    let width = |at: usize| rows.iter().filter_map(|row| row.get(at)).map(|cell| cell.chars().count()).max();
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let line = |row: &Vec<String>| {
        let padded = |(at, cell): (usize, &String)| {
            let is_last = at + 1 == row.len();
            let room = || " ".repeat(widths[at] - cell.chars().count());
            match words.contains(&at) {
                true if is_last => cell.clone(),
                true => cell.clone() + &room(),
                false => room() + cell,
            }
        };
        row.iter().enumerate().map(padded).collect::<Vec<_>>().join("  ").trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_are_defused_and_other_scripts_are_kept() {
        assert_eq!(printable("a\u{1b}[2J\u{9b}b\r\nج\u{200F}"), "a\u{FFFD}[2J\u{FFFD}b  ج\u{200F}");
        assert_eq!(printable_json("\"é\u{9b}\""), r#""é\u009b""#);
    }

    #[test]
    fn words_go_left_and_numbers_right() {
        let rows = [["é", "1", "x"], ["abc", "10", ""]].map(|row| row.map(String::from).to_vec());
        assert_eq!(columns(&rows, &[0, 2]), ["é     1  x", "abc  10"]);
    }
}

//! Reads a number in digits or words, and the values that it can stand for.

use std::ops::Range;

use crate::cluster::facts::lexicon::Class;
use crate::cluster::facts::line::{Line, before};

/// How far "about" stretches a number, and the most that rounding does.
const SLACK: f64 = 0.1;
/// How far above a round number "more than" reaches.
const REACH: f64 = 0.25;

/// A number with its hedge.
pub(super) struct Number {
    pub words: Range<usize>,
    /// Where the number itself starts, after any hedge.
    pub start: usize,
    pub value: f64,
    /// The values that it agrees with.
    pub range: Range<f64>,
    /// "A quarter" is given as 25.
    pub is_fraction: bool,
}

fn listed(line: Line, at: usize, list: &str) -> Option<f64> {
    line.entry(at).amount.filter(|(own, _)| *own == list).map(|(_, value)| value)
}

/// A mark before exactly three digits groups thousands, except for the full stop in English.
fn digits(word: &str, is_english: bool) -> Option<(f64, f64)> {
    let (word, scale) = [("bn", 1e9), ("m", 1e6)]
        .into_iter()
        .find_map(|(suffix, scale)| Some((word.strip_suffix(suffix)?, scale)))
        .unwrap_or((word, 1.0));
    let decimal =
        word.rfind([',', '.']).filter(|&at| word.len() - at != 4 || (is_english && word[at..].starts_with('.')));
    let (whole, decimals) = decimal.map_or((word, ""), |at| (&word[..at], &word[at + 1..]));
    let whole = whole.replace([',', '.'], "");
    if whole.len() + decimals.len() > 15 || !whole.bytes().chain(decimals.bytes()).all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    Some((format!("{whole}.{decimals}0").parse().ok()?, scale))
}

/// The place of a number's last digit that is not 0: 100 for 4,800 and 0.1 for 6.6.
fn last_place(value: f64) -> f64 {
    let places = [1e12, 1e11, 1e10, 1e9, 1e8, 1e7, 1e6, 1e5, 1e4, 1e3, 100.0, 10.0, 1.0, 0.1, 0.01];
    let divides = |place: &f64| value >= *place && ((value / place).round() * place - value).abs() < 1e-9 * value;
    places.into_iter().find(divides).unwrap_or(0.001)
}

/// A quick test that few words pass.
#[inline]
pub(super) fn may_start(line: Line, at: usize) -> bool {
    line.is_digits(at) || line.entry(at).amount.is_some() || line.entry(at + 1).amount.is_some()
}

/// The number that starts at a word.
pub(super) fn read(line: Line, start: usize, is_english: bool) -> Option<Number> {
    let mut end = start + 1;
    let mut value = if line.is_digits(start) {
        let (value, scale) = digits(line.word(start), is_english)?;
        // "5m" is five million only after a currency's sign.
        (scale != 1e6 || line.gap(start).ends_with(['$', '£', '€'])).then_some(value * scale)?
    } else if let Some(value) = listed(line, start, "number") {
        let units = listed(line, end, "number").filter(|&units| value >= 20.0 && units < 10.0 && line.is_joined(end));
        end += usize::from(units.is_some());
        value + units.unwrap_or(0.0)
    } else if listed(line, end, "scale").or(listed(line, end, "fraction")).is_some() && line.is(start, &["a"]) {
        if line.is(before(start, 1), &["half"]) { 0.5 } else { 1.0 }
    } else {
        return None;
    };
    if let Some(parts) = listed(line, end, "fraction").filter(|_| line.is_joined(end) && value < 5.0) {
        // "A third man" is no share.
        let share = 100.0 * value / parts;
        let is_share = !line.is_content(end + 1) || !line.follows_space(end + 1);
        let range = share * (1.0 - SLACK)..share * (1.0 + SLACK);
        return is_share.then_some(Number { words: start..end + 1, start, value: share, range, is_fraction: true });
    }
    let is_dozens = line.is(end, &["dozen"]);
    while let Some(scale) = listed(line, end, "scale").filter(|_| line.is_joined(end) && end < start + 4) {
        (value, end) = (value * scale, end + 1);
        // "Two hundred and fifty".
        let next = end + usize::from(line.is(end, &["and"]));
        if let Some(tens) = listed(line, next, "number").filter(|_| scale == 100.0 && line.is_joined(next)) {
            let units = listed(line, next + 1, "number").filter(|_| line.gap(next + 1) == "-");
            (value, end) = (value + tens + units.unwrap_or(0.0), next + 1 + usize::from(units.is_some()));
        }
    }
    let (hedge_words, mut range) = hedged(line, start, value);
    if is_dozens {
        range = range.start.min(value * (1.0 - SLACK))..range.end.max(value * (1.0 + SLACK));
    }
    Some(Number { words: start - hedge_words..end, start, value, range, is_fraction: false })
}

/// How many words before the number hedge it, and the values that it then agrees with.
fn hedged(line: Line, start: usize, value: f64) -> (usize, Range<f64>) {
    let (one, two) = (before(start, 1), before(start, 2));
    let place = last_place(value);
    // Below a hundred, a bare round number is as likely a count.
    let rounding = if value < 100.0 { place.min(1.0) / 2.0 } else { (place / 2.0).min(SLACK * value) };
    let reach = place.min(REACH * value).max(SLACK * value).max(if place == 1.0 { 1.1 } else { 0.0 });
    let is_than = line.is(one, &["than"]);
    if line.is(one, &["least"]) && line.is(two, &["at"]) {
        (2, value - rounding.min(0.5)..value + rounding.max(if place >= 10.0 { reach } else { SLACK * value }))
    } else if line.is(one, &["over"]) || (is_than && line.is(two, &["more"])) {
        (1 + usize::from(is_than), value - rounding.min(0.5)..value + reach.max(place.min(value / 2.0)))
    } else if (is_than && line.is(two, &["less", "fewer"])) || (line.is(one, &["to"]) && line.is(two, &["up", "close"]))
    {
        (2, value - reach..value + rounding)
    } else if line.has(one, Class::ROUGHLY) || line.is(one, &["under"]) {
        let slack = (SLACK * value).max(rounding).max((place / 2.0).min(REACH * value));
        (1, value - slack..value + slack)
    } else {
        (0, value - rounding..value + rounding)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_are_read_in_either_style() {
        let value = |word, is_english| digits(word, is_english).map(|(value, scale)| value * scale);
        assert_eq!(
            ["4,870", "6.6", "1.125", "44bn"].map(|word| value(word, true)),
            [4870.0, 6.6, 1.125, 44e9].map(Some)
        );
        assert_eq!(["4.870", "6,6"].map(|word| value(word, false)), [4870.0, 6.6].map(Some));
        assert_eq!(["21st", "1990s", "9999999999999999"].map(|word| value(word, true)), [None; 3]);
    }
}

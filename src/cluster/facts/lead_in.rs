//! What stands before a sentence and is no part of it: a dateline, an agency's tag, a label or a bullet.

use crate::text::marks_and_non_ascii;

const LONGEST_HEAD: usize = 80;
const MOST_WORDS: usize = 9;
const DASHES: [char; 6] = ['—', '–', '-', '_', '|', '―'];
const BULLETS: [char; 6] = ['•', '*', '·', '▪', '►', '>'];

/// The bytes to cut from the start of a sentence. Weaker signs count in the sentence that `opens` an article.
pub(super) fn length(text: &str, opens: bool, is_label: impl Fn(&str) -> bool) -> usize {
    let mut rest = text;
    // Most sentences start with a plain word, and have none of the marks that end a lead-in.
    let is_plain = matches!(text.as_bytes(), [b'A'..=b'Z', b'a'..=b'z', ..] | [b'"' | b'`', ..]);
    if is_plain && marks_and_non_ascii(&text[..boundary(text, LONGEST_HEAD)], *b"-_|(:").next().is_none() {
        return 0;
    }
    // "PARIS | PARIS (Reuters) - " takes two steps.
    for _ in 0..3 {
        let next = after_bullet(rest).or_else(|| after_label(rest, &is_label)).or_else(|| after_dateline(rest, opens));
        match next.map(str::trim_start).filter(|next| starts_sentence(next)) {
            Some(next) => rest = next,
            None => break,
        }
    }
    text.len() - rest.len()
}

fn starts_sentence(text: &str) -> bool {
    let word = text.trim_start_matches(['"', '“', '‘', '\'', '`', '«', '„', '(', '$', '£', '€', '¿']);
    let has_capital = word.chars().take(2).any(char::is_uppercase);
    word.starts_with(|c: char| c.is_alphanumeric() && (has_capital || !c.is_lowercase()))
}

fn after_bullet(text: &str) -> Option<&str> {
    // The label of a video player's button.
    let rest = text.strip_prefix("CLOSE ").unwrap_or(text).trim_start_matches(DASHES).trim_start_matches(BULLETS);
    // A minus sign belongs to its number.
    (rest.len() < text.len() && !rest.starts_with(char::is_numeric)).then_some(rest)
}

/// "UPDATE:" and "Update, 3:45 p.m.:". Any other word before a colon may be the speaker's name.
fn after_label(text: &str, is_label: impl Fn(&str) -> bool) -> Option<&str> {
    let head = &text[..boundary(text, LONGEST_HEAD / 2)];
    let colon =
        head.match_indices(':').map(|(at, _)| at).find(|&at| text[at + 1..].starts_with(char::is_whitespace))?;
    let mut words = head[..colon].split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty());
    let is_stamp = |word: &str| {
        ["a", "p", "m", "am", "pm", "at", "news", "story", "post"].contains(&word.to_lowercase().as_str())
            || (word.len() <= 3 && word.ends_with('T'))
    };
    (is_label(words.next()?) && words.all(is_stamp)).then(|| &text[colon + 1..])
}

fn after_dateline(text: &str, opens: bool) -> Option<&str> {
    let head = &text[..boundary(text, LONGEST_HEAD)];
    let is_separator = |&(at, c): &(usize, char)| match c {
        // A hyphen inside a word is none.
        '-' => text[..at].ends_with(char::is_whitespace) || text[at + 1..].starts_with(['-', ' ']),
        _ => c == '(' || DASHES.contains(&c),
    };
    if let Some(rest) = after_bare_place(text) {
        return Some(rest);
    }
    let (end, separator) = head.char_indices().find(is_separator)?;
    let place = head[..end].trim_end();
    if !is_place(place) {
        return None;
    }
    let is_loud = is_in_capitals(place.split([',', ' ']).next().unwrap_or(""));
    if separator != '(' {
        let rest = text[end..].trim_start_matches(DASHES);
        // "NASA — America's space agency — said" has a second dash, and no dateline.
        let dash = &text[end..text.len() - rest.len()];
        let is_aside = is_aside(rest, dash) && !place.contains(',');
        return (!place.is_empty() && !is_aside && (is_loud || opens)).then_some(rest);
    }
    let (agency, mut rest) =
        text[end + 1..].split_once(')').filter(|(agency, _)| is_place(agency) && agency.len() < 40)?;
    // "ORLE (Solenia), March 5 (CP) -" goes on.
    if let Some((date, tag)) = rest.strip_prefix(',').filter(|_| is_loud).and_then(|more| more.split_once('(')) {
        rest = tag.split_once(')').filter(|_| is_place(date))?.1;
    }
    let undashed = rest.trim_start().trim_start_matches(DASHES).trim_start_matches(':');
    let has_dash = undashed.len() < rest.trim_start().len();
    // "Edric Pallow (R) Tuesday denied" has a name, and no dateline.
    let is_tag = agency.len() > 1 && (place.is_empty() || is_loud || (opens && is_in_capitals(agency)));
    ((has_dash && (opens || is_tag || is_in_capitals(agency))) || is_tag).then_some(undashed)
}

/// "ORLE The road closed", where a page has lost the dash, and the heading of "THE FLOOD: Roads closed".
fn after_bare_place(text: &str) -> Option<&str> {
    let end = text.find(|c: char| !c.is_uppercase() && !matches!(c, ' ' | '/'))?;
    if text.starts_with("THE ") && text[end..].starts_with(": ") {
        return Some(&text[end + 1..]);
    }
    let (place, _) = text[..end].trim_end().rsplit_once(' ')?;
    let rest = &text[place.len() + 1..];
    let has_article = ["The ", "A ", "An "].iter().any(|article| rest.starts_with(article));
    ((has_article || place.contains('/')) && place.len() > 3 && place.split(' ').count() <= 2 && place.len() < 25)
        .then_some(rest)
}

/// Whether the dash comes again within a few words.
fn is_aside(rest: &str, dash: &str) -> bool {
    let is_dash = |word: &str| word == dash || (dash != "-" && word.contains(dash));
    let mut words = rest.split_whitespace();
    let starts_with_article = words.clone().next().is_some_and(|word| ["The", "A", "An"].contains(&word));
    !starts_with_article && words.by_ref().take(4).any(is_dash)
}

/// Capitalised words and numbers, with at most a short word such as "de" between them.
fn is_place(text: &str) -> bool {
    let words: Vec<&str> = text.split([' ', '\n', ',', '/']).filter(|word| !word.is_empty()).collect();
    let fits = |(at, word): (usize, &&str)| {
        let is_between = at > 0 && at + 1 < words.len() && ["de", "do", "da", "del", "of", "the", "and"].contains(word);
        word.starts_with(|c: char| c.is_uppercase() || (at > 0 && c.is_numeric())) || is_between
    };
    words.len() <= MOST_WORDS && words.iter().enumerate().all(fits) && !text.contains([':', '?', '!', '"', '“'])
}

fn is_in_capitals(word: &str) -> bool {
    word.chars().filter(|c| c.is_uppercase()).count() >= 2 && word.chars().filter(|c| c.is_lowercase()).count() <= 1
}

fn boundary(text: &str, most: usize) -> usize {
    (0..=most.min(text.len())).rev().find(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cut(text: &str, opens: bool) -> &str {
        &text[length(text, opens, |word| word.eq_ignore_ascii_case("update"))..]
    }

    #[test]
    fn datelines_tags_labels_and_bullets_are_cut() {
        let heads = [
            "ORLE (CP) — ",
            "ORLE, Solenia (CP) _ ",
            "ORLE, March 4 (Meridian) - ",
            "Orle, 21 Jun (CP) -- ",
            "ORLE—",
            "SÃO ORLE - ",
            "NEW ORLE, Pa. - ",
            "(CP) -- ",
            "(CP)",
            "ORLE | ORLE (CP) - ",
            "UPDATE: ",
            "Update, 3:45 p.m. ET: ORLE — ",
            "• ",
            "NEW ORLE ",
            "ORLE/SARN ",
            "THE FLOOD: ",
        ];
        for head in heads {
            assert_eq!(cut(&format!("{head}A landslide closed the road."), false), "A landslide closed the road.");
        }
        assert_eq!(cut("Orle (CP) A landslide fell.", true), "A landslide fell.");
        assert_eq!(cut("Orle — A landslide fell.", true), "A landslide fell.");
    }

    #[test]
    fn subjects_speakers_and_asides_stay() {
        for text in [
            "NASA — Earth's best-known agency — said nothing.",
            "Edric Pallow — the mayor — quit.",
            "POLICE: The road is closed.",
            "Update on the flood: It is over.",
            "Edric Pallow (R) Tuesday denied it.",
            "ORLE (the town) lies low.",
            "U.S.-Solenian talks began.",
            "-40 degrees was the low.",
        ] {
            assert_eq!(cut(text, true), text);
        }
    }
}

//! Marks that wire services and old code pages spell in their own way.

const REPLACEMENTS: [(&str, &str); 13] = [
    ("```", "“‘"),
    ("'''", "’”"),
    ("``", "“"),
    ("''", "”"),
    (" `", " ‘"),
    (" _ ", " — "),
    (" -- ", " — "),
    // Windows-1252 that was read as Latin-1.
    ("\u{91}", "‘"),
    ("\u{92}", "’"),
    ("\u{93}", "“"),
    ("\u{94}", "”"),
    ("\u{96}", "–"),
    ("\u{97}", "—"),
];

pub(super) fn mend(text: &str) -> String {
    let mut text = text.to_owned();
    for (old, new) in REPLACEMENTS {
        if text.contains(old) {
            text = text.replace(old, new);
        }
    }
    // A straight mark takes the shape of its fellow.
    match ['"', '“', '”'].map(|mark| (text.find(mark), text.matches(mark).count())) {
        [(straight, 1), (_, 0), (closing, 1)] if straight < closing => text.replace('"', "“"),
        [(straight, 1), (opening, 1), (_, 0)] if opening < straight && !text.contains('„') => text.replace('"', "”"),
        _ => text,
    }
}

/// "iPhones" keeps its spelling.
pub(super) fn capitalise(text: &mut str) {
    let start = usize::from(text.starts_with('['));
    if !text[start..].chars().take(2).any(char::is_uppercase)
        && let Some(first) = text.get_mut(start..=start)
    {
        first.make_ascii_uppercase();
    }
}

/// Gives part of a quotation the marks that it lacks, so that a speaker's words do not read as the reporter's.
pub(super) fn close_quotation(text: &mut String, lacks_opening: bool, lacks_closing: bool) {
    let styles = [('"', '"'), ('„', '“'), ('«', '»'), ('「', '」'), ('“', '”')];
    let is_used = |&(open, close): &(char, char)| text.contains(open) || (close != '“' && text.contains(close));
    let Some((open, close)) =
        styles.into_iter().find(is_used).or((lacks_opening && lacks_closing).then_some(('“', '”')))
    else {
        return;
    };
    if lacks_opening {
        text.insert(0, open);
    }
    if lacks_closing {
        text.push(close);
    }
}

//! What a single line of news looks like.

use crate::text::{Language, Role, segment};

/// No headline, byline or date line is longer, in characters.
const LONGEST_HEADER_LINE: usize = 160;

const BYLINE_STARTS: [&str; 8] = ["By ", "BY ", "by ", "Por ", "Par ", "Von ", "Di ", "Door "];
/// A line that ends in one of these goes on in the next.
const UNFINISHED: &str =
    "a an the and or of that to with for by from at was were is has had said de la le der die und que";
const PUBLISHER_WORDS: &str = "reuters ap afp upi dpa efe ansa tass bbc cnn npr bloomberg xinhua news wire newswire press \
    times post herald gazette tribune journal courier guardian telegraph chronicle observer daily agency zeitung";

pub(super) fn is_short(line: &str) -> bool {
    line.chars().nth(LONGEST_HEADER_LINE).is_none()
}

pub(crate) fn ends_sentence(line: &str) -> bool {
    let bare = line.trim_end_matches(['"', '\'', '”', '’', '“', '»', '」', ')', ' ']);
    bare.ends_with(['.', '!', '?', '…', '。', '！', '？', '।', '؟'])
}

pub(crate) fn is_byline(line: &str) -> bool {
    let name = BYLINE_STARTS.iter().find_map(|start| line.strip_prefix(start));
    name.is_some_and(|name| name.starts_with(char::is_uppercase)) && is_short(line) && !ends_sentence(line)
}

/// Short, and neither a whole sentence nor the start of one.
pub(super) fn could_be_headline(line: &str) -> bool {
    let last_word = line.rsplit(' ').next().unwrap_or_default();
    is_short(line)
        && line.contains(char::is_alphabetic)
        && !line.starts_with(char::is_lowercase)
        && !line.starts_with(['•', '-', '(', '['])
        && (!ends_sentence(line) || line.ends_with('?') || last_word.matches('.').count() == 2 && last_word.len() == 4)
        && !line.ends_with([',', ';', ':', '-', ')'])
        && !UNFINISHED.split_whitespace().any(|word| word == last_word)
        && !line.contains(['@', '|'])
        && !is_byline(line)
        && dateline(line).is_none()
}

/// Whether a line without a full stop reads as the first sentence of the story that goes on below it.
pub(super) fn is_stopless_lead(line: &str, below: &str) -> bool {
    let is_body = || {
        let segments = segment(&format!("{line}\n\n{below}"), Language::ENGLISH);
        matches!(&segments[..], [lead, _, ..] if lead.role == Role::Body && lead.range.end == line.len())
    };
    // A longer line is body whatever it says.
    (9..=22).contains(&line.split(' ').count())
        && line.ends_with(char::is_alphanumeric)
        && ends_sentence(below)
        && is_body()
}

/// A few capitalised words, one of which is usual in the name of a paper or an agency.
pub(super) fn names_publisher(name: &str) -> bool {
    let mut words = name.split(' ');
    let is_usual = |word: &str| PUBLISHER_WORDS.split_whitespace().any(|usual| usual.eq_ignore_ascii_case(word));
    is_name(name) && (words.next_back().is_some_and(is_usual) || words.any(|word| word == "Daily"))
}

pub(super) fn is_name(name: &str) -> bool {
    name.split(' ').nth(5).is_none()
        && name.split(' ').all(|word| word.starts_with(char::is_uppercase) || matches!(word, "of" | "de" | "&"))
}

/// "PORT ELDEN, March 4, 2024 (Wire) — ".
pub(super) struct Dateline<'a> {
    /// All that stands before the agency.
    pub place: &'a str,
    pub agency: Option<&'a str>,
}

pub(super) fn dateline(line: &str) -> Option<Dateline<'_>> {
    let opening = &line[..line.char_indices().nth(100).map_or(line.len(), |(end, _)| end)];
    let end = ["—", "–", "--", " - ", " _ ", ")- ", ").-", "): "]
        .iter()
        .filter_map(|dash| Some(opening.find(dash)? + usize::from(dash.starts_with(')'))))
        .min()?;
    let head = opening[..end].trim_matches([' ', '*']);
    let (place, agency) = match head.strip_suffix(')').and_then(|head| head.rsplit_once('(')) {
        Some((place, agency)) => {
            (place.trim_end(), Some(agency.trim()).filter(|agency| is_name(agency) || *agency == "dpa"))
        }
        None => (head, None),
    };
    let city = place.split(',').next().unwrap_or_default();
    let in_capitals = city.chars().filter(|c| c.is_uppercase()).count() >= 3 && !city.contains(char::is_lowercase);
    let is_place =
        place.split(' ').count() <= 9 && (in_capitals || agency.is_some() && (city.is_empty() || is_name(city)));
    let story = line[end..].trim_start_matches([' ', '—', '–', '-', '_', ':', '.']);
    let has_story = story.split(' ').nth(1).is_some() && !story.starts_with(['@', '#']);
    (is_place && has_story).then_some(Dateline { place, agency })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dateline_gives_its_place_and_agency() {
        let cases = [
            ("PORT ELDEN (Coast Wire) — A ferry sank.", Some(("PORT ELDEN", Some("Coast Wire")))),
            ("FERNWICK, Calif. -- A storm came.", Some(("FERNWICK, Calif.", None))),
            ("Berlin (dpa) - Eine Fähre sank.", Some(("Berlin", Some("dpa")))),
            ("Elden (CNW) - A ferry sank.", Some(("Elden", Some("CNW")))),
            ("The mayor — who was away — said nothing.", None),
        ];
        for (line, expected) in cases {
            assert_eq!(dateline(line).map(|found| (found.place, found.agency)), expected, "{line}");
        }
    }

    #[test]
    fn sentences_and_their_beginnings_are_no_headlines() {
        assert!(["Ferry sinks off Elden", "Who pays?", "Talks move to U.S."].into_iter().all(could_be_headline));
        assert!(
            !["The ferry sank.", "The mayor said that", "By Ana Vale", "On Monday,"].into_iter().any(could_be_headline)
        );
    }
}

//! Finds the title, source and date at the top of an article.

use super::credits::{credits, day_after_comma};
use super::shapes::{self, could_be_headline, dateline, ends_sentence, is_stopless_lead};
use crate::Document;
use crate::read::parsers::date::parse_date;
use crate::read::records::fields::{Field, normalize};
use crate::read::{Reading, is_bare_url};

/// How many lines that are not empty a header can have.
const HEADER_LINES: usize = 14;
/// In bytes. Text is seldom wrapped this wide.
const SHORTEST_UNWRAPPED_LINE: usize = 100;
/// Labels of e-mail and front matter that belong to no field.
const OTHER_LABELS: &str = "from to cc bcc replyto url link author authors byline tags categories category layout slug \
    draft lang language description";

/// Words that mark a caption or a page's own notice, which stand where a headline does.
const FURNITURE_WORDS: &str = "Photo Photograph Image Images Credit Getty caption playback Javascript JavaScript Copyright \
    © Follow Subscribe Advertisement ADVERTISEMENT Skip cookies UPDATE WARNING updated ago";

/// What the lines above the first paragraph say.
#[derive(Default)]
struct Header<'a> {
    title: Option<&'a str>,
    source: Option<&'a str>,
    date: Option<&'a str>,
    /// Lines that stay in the text.
    kept: Vec<&'a str>,
    set_aside: Vec<&'a str>,
}

/// Adds one article to `reading`. Only a line that is understood in full leaves the text.
pub fn add_article(text: &str, reading: &mut Reading) {
    let mut header = Header::default();
    let mut rest = text;
    for _ in 0..HEADER_LINES {
        let (line, after) = rest.split_once('\n').unwrap_or((rest, ""));
        if after.trim_start().is_empty() || !header.take(line.trim(), after) {
            break;
        }
        rest = after.trim_start();
    }
    if let Some(found) = rest.lines().next().and_then(dateline) {
        header.source = header.source.or(found.agency);
        header.date = header.date.or_else(|| day_after_comma(found.place).map(|(_, date)| date));
    }
    let date = header.date.and_then(|date| {
        let leave_out = |error| reading.warnings.push(format!("The date was left out: {error}"));
        parse_date(date).map_err(leave_out).ok()
    });

    reading.set_aside.extend(header.set_aside.into_iter().map(String::from));
    reading.documents.push(Document {
        title: header.title.map(String::from),
        source: header.source.map(String::from),
        date: date.map(|date| date.to_string()),
        ..Document::from_text(rejoin(text, &header.kept, rest))
    });
}

/// Lines of `text` that were neighbours stay so: what looked like a byline may be the start of a wrapped sentence.
fn rejoin(text: &str, kept: &[&str], rest: &str) -> String {
    let start = |part: &str| part.as_ptr() as usize - text.as_ptr() as usize;
    let mut joined = String::new();
    for (line, next) in kept.iter().zip(kept.iter().skip(1).chain([&rest])) {
        let gap = &text[start(line) + line.len()..start(next)];
        joined.extend([*line, if gap.trim().is_empty() { gap } else { "\n\n" }]);
    }
    joined + rest
}

/// The label and value of "Source: Coast Wire". A label that belongs to no field has none.
pub(super) fn labelled(line: &str) -> Option<(Option<Field>, &str)> {
    let (label, value) = line.split_once(':').filter(|(label, _)| label.len() < 30)?;
    let label = normalize(label);
    let field = match label.as_str() {
        "title" | "headline" | "subject" | "titulo" | "titre" | "titel" | "titolo" | "заголовок" => {
            Some(Field::Title)
        }
        "source" | "publisher" | "publication" | "fuente" | "fonte" | "quelle" | "bron" | "источник" => {
            Some(Field::Source)
        }
        "date" | "published" | "pubdate" | "sent" | "fecha" | "data" | "datum" | "дата" => Some(Field::Date),
        _ if OTHER_LABELS.split_whitespace().any(|other| other == label) => None,
        _ => return None,
    };
    let value = value.trim();
    let unquoted = ['"', '\'']
        .iter()
        .find_map(|&mark| value.strip_prefix(mark)?.strip_suffix(mark).filter(|inner| !inner.contains(mark)));
    // "Source: the mayor will resign on Monday, an aide said." is news.
    (field == Some(Field::Title) || !ends_sentence(line) || value.split(' ').count() < 6)
        .then_some((field, unquoted.unwrap_or(value)))
}

impl<'a> Header<'a> {
    /// Whether the line belongs to the header.
    fn take(&mut self, line: &'a str, after: &str) -> bool {
        if !shapes::is_short(line) && !line.starts_with("# ") {
            return false;
        }
        match (labelled(line), line.strip_prefix("# ")) {
            (Some((Some(Field::Title), title)), _) | (_, Some(title))
                if self.title.is_none_or(|known| known == title) =>
            {
                let mail_prefixes = ["Fwd: ", "FW: ", "Fw: ", "Re: ", "RE: "];
                self.title = Some(mail_prefixes.iter().fold(title, |title, prefix| title.trim_start_matches(prefix)));
            }
            (_, Some(heading)) => self.kept.push(heading),
            (Some((Some(Field::Source), source)), _) if self.source.is_none() => {
                let dated = day_after_comma(source);
                self.source = Some(dated.map_or(source, |(name, _)| name));
                self.date = self.date.or(dated.map(|(_, date)| date));
            }
            (Some((Some(Field::Date), date)), _) if self.date.is_none() && !date.is_empty() => {
                self.take_date(date, line)
            }
            (Some(_), _) => self.set_aside.push(line),
            _ if is_mail_opening(line) || is_bare_url(line) => self.set_aside.push(line),
            _ if self.take_credits(line, after) => {}
            _ if self.title.is_none() && self.kept.is_empty() && is_headline(line, after) => self.title = Some(line),
            _ => return false,
        }
        true
    }

    /// A date that cannot be read is shown among what was set aside.
    fn take_date(&mut self, date: &'a str, line: &'a str) {
        self.date = Some(date);
        if parse_date(date).is_err() {
            self.set_aside.push(line);
        }
    }

    /// Reads "Coast Wire | March 4, 2024", "By Ana Vale, 4 March 2024", or one of their parts alone.
    fn take_credits(&mut self, line: &'a str, after: &str) -> bool {
        let Some(credits) = credits(line) else { return false };
        // In hard-wrapped text, "By Monday the river" and "March 4, 2024" can begin a sentence.
        if after.starts_with(char::is_lowercase) {
            return false;
        }
        let is_new =
            (credits.date.is_none() || self.date.is_none()) && (credits.source.is_none() || self.source.is_none());
        self.source = self.source.or(credits.source);
        match credits.date {
            Some(date) if is_new && credits.is_understood => self.take_date(date, line),
            None if is_new && credits.is_understood => {}
            date => {
                self.date = self.date.or(date);
                self.kept.push(line);
            }
        }
        true
    }
}

fn is_mail_opening(line: &str) -> bool {
    let bare = line.trim_matches(['-', ' ', ':']).to_lowercase();
    matches!(bare.as_str(), "original message" | "forwarded message" | "begin forwarded message")
        || (line.starts_with("On ") && line.ends_with("wrote:") && line.contains(['@', '<']))
}

/// A line is surely the headline when it stands alone, the story follows, and the story takes up one of its words.
fn is_headline(line: &str, after: &str) -> bool {
    let is_credit = |line: &str| labelled(line).is_some() || credits(line).is_some();
    let next = after.lines().next().unwrap_or_default();
    let is_furniture = line.split([' ', ':']).any(|word| FURNITURE_WORDS.split_whitespace().any(|known| known == word));
    // A wrapped line is about as long as the next.
    let is_above_paragraph = next.len() >= SHORTEST_UNWRAPPED_LINE.max(line.len() * 3 / 2) && ends_sentence(next);
    let stands_alone = next.is_empty() || is_above_paragraph || is_credit(next) || dateline(next).is_some();
    if !stands_alone || !could_be_headline(line) || is_furniture {
        return false;
    }
    let mut lines =
        after.lines().take(4 * HEADER_LINES).skip_while(|line| line.is_empty() || is_credit(line)).peekable();
    let Some(&first) = lines.peek() else { return false };
    if is_stopless_lead(line, first) && !after.lines().take(2).any(is_credit) {
        return false;
    }
    let is_story = !first.starts_with(char::is_lowercase)
        && lines.take_while(|line| !line.is_empty()).any(|line| ends_sentence(line) || !shapes::is_short(line));
    let has_credits = after.lines().find(|line| !line.is_empty()).is_some_and(is_credit);
    dateline(first).is_some()
        || (has_credits && line.split(' ').count() >= 3)
        || (is_story && (has_credits || is_taken_up(line, after)))
}

fn is_taken_up(headline: &str, story: &str) -> bool {
    let story = story.chars().take(2000).collect::<String>().to_lowercase();
    let letters: Vec<char> = headline.to_lowercase().chars().collect();
    if !headline.contains(' ') {
        // Chinese, Japanese and Thai have no spaces, so pairs of letters stand for words.
        let is_unspaced = |pair: &&[char]| pair.iter().all(|&c| c >= '\u{E00}' && c.is_alphabetic());
        return letters.len() > 4
            && letters.windows(2).filter(is_unspaced).any(|pair| story.contains(&String::from_iter(pair)));
    }
    let starts: Vec<String> =
        letters.split(|c| !c.is_alphabetic()).filter_map(|word| word.get(..4)).map(String::from_iter).collect();
    let is_shared = |start: &&String| story.split(|c: char| !c.is_alphabetic()).any(|word| word.starts_with(*start));
    starts.iter().filter(is_shared).count() * 3 >= starts.len().max(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    const STORY: &str = "The ferry sank at dawn. All were saved.";

    fn read(top: &str) -> Reading {
        let mut reading = Reading::default();
        add_article(&format!("{top}{STORY}"), &mut reading);
        reading
    }

    #[test]
    fn usual_headers_become_fields() {
        let headers = [
            "Title: Ferry sinks\nSource: Coast Wire\nDate: 4 March 2024\n\n",
            "title: \"Ferry sinks\"\nsource: Coast Wire\ndate: 2024-03-04\n# Ferry sinks\n\n",
            "Ferry sinks\nCoast Wire | March 4, 2024\n\n",
            "Ferry sinks\n\nCoast Wire\n\nPublished on Monday, March 4, 2024\n\n",
            "https://example.org/a\nFerry sinks\nSource: Coast Wire, 4 March 2024\n\n",
            "Coast Wire, 04.03.2024\n\nFerry sinks\n\n",
        ];
        let expected = Document {
            title: Some("Ferry sinks".into()),
            source: Some("Coast Wire".into()),
            date: Some("2024-03-04".into()),
            ..Document::from_text(STORY)
        };
        for header in headers {
            assert_eq!(read(header).documents, std::slice::from_ref(&expected), "{header}");
        }
    }

    #[test]
    fn bylines_and_datelines_are_read_and_stay() {
        for top in ["By Ana Vale | Coast Wire | 4 Mar 2024\n\n", "ELDEN, March 4, 2024 (Coast Wire) - "] {
            let document = &read(top).documents[0];
            assert_eq!(
                (document.source.as_deref(), document.date.as_deref()),
                (Some("Coast Wire"), Some("2024-03-04"))
            );
            assert_eq!(document.text(), format!("{top}{STORY}"));
        }
    }

    #[test]
    fn a_date_is_found_among_other_credits() {
        for credits in ["Posted on March 4, 2024 by Ana Vale", "MARCH 4, 2024 / 6:12 AM / COAST NEWS"] {
            let document = &read(&format!("Ferry sinks\n{credits}\n\n")).documents[0];
            assert_eq!(
                (document.title.as_deref(), document.date.as_deref()),
                (Some("Ferry sinks"), Some("2024-03-04"))
            );
        }
    }

    #[test]
    fn a_headline_may_stand_directly_above_a_paragraph() {
        let reading = read("Ferry sinks\nA storm struck the harbour of Elden on Monday night, the coast guard said. ");
        assert_eq!(reading.documents[0].title.as_deref(), Some("Ferry sinks"));
    }

    #[test]
    fn an_ambiguous_date_is_left_out_with_a_warning() {
        let reading = read("Date: 03/04/2024\n\n");
        assert_eq!(reading.documents[0].date, None);
        assert!(reading.warnings[0].contains("2024-04-03 for 3 April"));
    }

    #[test]
    fn what_may_be_the_story_is_left_alone() {
        let tops = [
            "Skip to main content\n\n",
            "By Monday the storm had reached\nElden. ",
            "Ferry owners blamed Captain\nVale. ",
            "On March 4, 2024, the harbour closed.\n\n",
            "Source: the ferry was forty years old, an aide said.\n\n",
            "Home\n\nFerry news\n\nSport\n\n",
        ];
        for top in tops {
            assert_eq!(read(top).documents, [Document::from_text(format!("{top}{STORY}"))], "{top}");
        }
    }
}

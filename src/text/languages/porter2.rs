//! The Snowball English stemmer, for words of plain ASCII. The library's version, which handles all other words,
//! is several times slower. build.rs stems the English table with it.

/// A word being stemmed. A "y" that acts as a consonant is held as "Y".
struct Word {
    letters: Vec<u8>,
    /// Where the algorithm's regions R1 and R2 start.
    r1: usize,
    r2: usize,
}

fn is_vowel(letter: u8) -> bool {
    matches!(letter, b'a' | b'e' | b'i' | b'o' | b'u' | b'y')
}

fn exception(word: &str) -> Option<&str> {
    Some(match word {
        "skis" => "ski",
        "skies" => "sky",
        "dying" => "die",
        "lying" => "lie",
        "tying" => "tie",
        "idly" => "idl",
        "gently" => "gentl",
        "ugly" => "ugli",
        "early" => "earli",
        "only" => "onli",
        "singly" => "singl",
        "sky" | "news" | "howe" | "atlas" | "cosmos" | "bias" | "andes" => word,
        _ if word.len() < 3 => word,
        _ => return None,
    })
}

/// Suffixes and their replacements. A suffix comes before any shorter one that it ends in.
type Step = &'static [(&'static str, &'static str)];

#[rustfmt::skip]
fn step_2(last: u8) -> Step {
    match last {
        b'i' => &[
            ("biliti", "ble"), ("lessli", "less"), ("entli", "ent"), ("aliti", "al"), ("ousli", "ous"),
            ("iviti", "ive"), ("fulli", "ful"), ("enci", "ence"), ("anci", "ance"), ("alli", "al"), ("bli", "ble"),
            ("ogi", "og"), ("li", ""),
        ],
        b'l' => &[("ational", "ate"), ("tional", "tion")],
        b'm' => &[("alism", "al")],
        b'n' => &[("ization", "ize"), ("ation", "ate")],
        b'r' => &[("izer", "ize"), ("ator", "ate")],
        b's' => &[("fulness", "ful"), ("ousness", "ous"), ("iveness", "ive")],
        _ => &[],
    }
}

fn step_3(last: u8) -> Step {
    match last {
        b'e' => &[("alize", "al"), ("icate", "ic"), ("ative", "")],
        b'i' => &[("iciti", "ic")],
        b'l' => &[("ational", "ate"), ("tional", "tion"), ("ical", "ic"), ("ful", "")],
        b's' => &[("ness", "")],
        _ => &[],
    }
}

fn step_4(last: u8) -> Step {
    match last {
        b'c' => &[("ic", "")],
        b'e' => &[("ance", ""), ("ence", ""), ("able", ""), ("ible", ""), ("ate", ""), ("ive", ""), ("ize", "")],
        b'i' => &[("iti", "")],
        b'l' => &[("al", "")],
        b'm' => &[("ism", "")],
        b'n' => &[("ion", "")],
        b'r' => &[("er", "")],
        b's' => &[("ous", "")],
        b't' => &[("ement", ""), ("ment", ""), ("ent", ""), ("ant", "")],
        _ => &[],
    }
}

/// Whether a word of small letters is its own stem because it ends as no suffix does. Most names and numbers are.
pub(super) fn keeps(word: &str) -> bool {
    !matches!(
        word.as_bytes(),
        [b'\'', ..]
            | [.., b'e' | b'i' | b's' | b'y' | b'\'']
            | [.., b'i', b'o', b'n']
            | [.., b'i', b'n', b'g']
            | [.., b't', b'o', b'r']
            | [.., b'i', b's', b'm']
            | [.., b'e', b'd' | b'r']
            | [.., b'a' | b'u' | b'l', b'l']
            | [.., b'i', b'c']
            | [.., b'n', b't']
    )
}

/// The stem of a word of small ASCII letters and digits.
pub(super) fn stem(word: &str) -> String {
    if let Some(stem) = exception(word).or(keeps(word).then_some(word)) {
        return stem.into();
    }
    let mut word = Word::new(word);
    word.drop_plural();
    let is_whole = |letters: &[u8]| {
        matches!(letters, b"inning" | b"outing" | b"canning" | b"herring" | b"earring")
            || matches!(letters, b"proceed" | b"exceed" | b"succeed")
    };
    if !is_whole(&word.letters) {
        word.drop_tense();
        if let [_, .., before, last @ (b'y' | b'Y')] = &mut word.letters[..]
            && !is_vowel(*before)
        {
            *last = b'i';
        }
        word.replace(step_2, word.r1);
        word.replace(step_3, word.r1);
        word.replace(step_4, word.r2);
        word.drop_last_letter();
    }
    word.letters.make_ascii_lowercase();
    String::from_utf8(word.letters).unwrap_or_default()
}

impl Word {
    fn new(word: &str) -> Self {
        let mut letters = word.as_bytes().to_vec();
        for at in 0..letters.len() {
            if letters[at] == b'y' && (at == 0 || is_vowel(letters[at - 1])) {
                letters[at] = b'Y';
            }
        }
        let region = |from: usize| {
            let syllable = letters[from..].windows(2).position(|pair| is_vowel(pair[0]) && !is_vowel(pair[1]));
            syllable.map_or(letters.len(), |at| from + at + 2)
        };
        let prefix = ["gener", "commun", "arsen"].into_iter().find(|prefix| word.starts_with(prefix));
        let r1 = prefix.map_or_else(|| region(0), str::len);
        Self { r1, r2: region(r1), letters }
    }

    fn ends_with(&self, suffix: &str) -> bool {
        self.letters.len() >= suffix.len() && self.letters.iter().rev().zip(suffix.bytes().rev()).all(|(a, b)| *a == b)
    }

    fn ends_in_short_syllable(&self, length: usize) -> bool {
        match self.letters[..length] {
            [vowel, last] => is_vowel(vowel) && !is_vowel(last),
            [.., first, vowel, last] => {
                !is_vowel(first) && is_vowel(vowel) && !is_vowel(last) && !b"wxY".contains(&last)
            }
            _ => false,
        }
    }

    /// Step 1a.
    fn drop_plural(&mut self) {
        let cut = match &self.letters[..] {
            [.., b's', b's', b'e', b's'] | [_, _, .., b'i', b'e', b'd' | b's'] => 2,
            [.., b'i', b'e', b'd' | b's'] => 1,
            [.., b'u' | b's', b's'] => 0,
            [rest @ .., _, b's'] => usize::from(rest.iter().copied().any(is_vowel)),
            _ => 0,
        };
        self.letters.truncate(self.letters.len() - cut);
    }

    /// Step 1b.
    fn drop_tense(&mut self) {
        let suffixes = ["eedly", "eed", "edly", "ed", "ingly", "ing"];
        let Some(suffix) = suffixes.into_iter().find(|suffix| self.ends_with(suffix)) else { return };
        let start = self.letters.len() - suffix.len();
        if suffix.starts_with("ee") {
            if start >= self.r1 {
                self.letters.truncate(start + 2);
            }
        } else if self.letters[..start].iter().copied().any(is_vowel) {
            self.letters.truncate(start);
            match self.letters[..] {
                [.., b'a', b't'] | [.., b'b', b'l'] | [.., b'i', b'z'] => self.letters.push(b'e'),
                [.., before, last] if before == last && b"bdfgmnprt".contains(&last) => {
                    self.letters.truncate(start - 1)
                }
                _ if start == self.r1 && self.ends_in_short_syllable(start) => self.letters.push(b'e'),
                _ => {}
            }
        }
    }

    /// Steps 2 to 4: replaces the step's longest suffix, if that lies in the region.
    fn replace(&mut self, step: impl Fn(u8) -> Step, region: usize) {
        let rules = step(self.letters.last().copied().unwrap_or(0));
        let Some(&(suffix, replacement)) = rules.iter().find(|(suffix, _)| self.ends_with(suffix)) else { return };
        let start = self.letters.len() - suffix.len();
        let follows = |letters: &[u8]| self.letters[..start].last().is_some_and(|before| letters.contains(before));
        let applies = match suffix {
            "ogi" => follows(b"l"),
            "li" => follows(b"cdeghkmnrt"),
            "ion" => follows(b"st"),
            "ative" => start >= self.r2,
            _ => true,
        };
        if start >= region && applies {
            self.letters.truncate(start);
            self.letters.extend(replacement.bytes());
        }
    }

    /// Step 5.
    fn drop_last_letter(&mut self) {
        let last = self.letters.len() - 1;
        let is_spare = match self.letters[..] {
            [.., b'e'] => last >= self.r2 || (last >= self.r1 && !self.ends_in_short_syllable(last)),
            [.., b'l', b'l'] => last >= self.r2,
            _ => false,
        };
        self.letters.truncate(last + usize::from(!is_spare));
    }
}

#[cfg(test)]
mod tests {
    use rust_stemmers::{Algorithm, Stemmer};

    #[test]
    fn stems_are_the_librarys_for_real_and_made_up_words() {
        let table = include_str!("../../../data/idf/en.txt").to_lowercase();
        let words: Vec<_> =
            table.split_ascii_whitespace().filter(|word| word.is_ascii() && !word.contains(['\'', '.'])).collect();
        let mut random = fastrand::Rng::with_seed(2);
        let mut splice = || {
            let [first, second] = [(); 2].map(|()| words[random.usize(..words.len())]);
            [&first[..random.usize(..=first.len())], &second[random.usize(..second.len())..]].concat()
        };
        let library = Stemmer::create(Algorithm::English);
        for word in words.iter().map(|word| word.to_string()).chain((0..100_000).map(|_| splice())) {
            assert_eq!(super::stem(&word), library.stem(&word), "{word}");
        }
    }
}

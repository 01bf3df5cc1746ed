//! Finding the articles in pastes, web pages and library exports. All the articles are fictional.

mod common;

use mead::read::{Reading, find_splits, read_documents, read_paste};
use mead::{AnalyzeOptions, analyze};
use serde_json::Value;

const LANDSLIDE: [&str; 4] = [
    "A landslide closed the only road over the Karsby pass on Tuesday, cutting off three villages in the Orle valley.",
    "Nobody was hurt, but about 900 residents can now be reached only by helicopter, the district's engineer said.",
    "Crews began to clear the rock from the road at noon, and they expect the work to take at least ten days.",
    "The slope above the pass had been weakened by a month of rain, and it was last inspected in the autumn.",
];
const STRIKE: [&str; 5] = [
    "Some 340 workers walked out of the Tessaly flour mill on Monday after talks about night pay broke down.",
    "The mill supplies most of Brannock's bakeries, which hold enough flour for roughly four days of baking.",
    "Union leader Sefa Quill said that the mill workers had waited two years for an offer, and would wait no longer.",
    "Managers of the mill called the walkout premature, and asked the union to accept an outside mediator.",
    "Bakeries in Lowmarsh began to ration loaves, and several schools said that they would serve rice at lunch.",
];
const MENU: &str = "Skip to content\nHome\nNews\nSport\nWeather\nContact\n";
const TITLE: &str = "Landslide closes the Karsby pass road";

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/pastes/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn cases() -> Vec<Value> {
    String::from_utf8(fixture("expected.jsonl"))
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

fn paste(text: &str) -> Reading {
    read_paste(text, None).unwrap()
}

fn texts(reading: &Reading) -> Vec<String> {
    reading.documents.iter().map(|document| document.text().into()).collect()
}

#[test]
fn each_sample_gives_its_articles_and_nothing_else() {
    let mut failures = Vec::new();
    for case in cases() {
        let name = case["file"].as_str().unwrap();
        let reading = read_documents(&fixture(name), name).unwrap();
        let mut check = |holds: bool, what: &str| failures.extend((!holds).then(|| format!("{name}: {what}")));
        check(case["documents"] == reading.documents.len(), "count");
        for (field, expected) in ["title", "source", "date"].map(|field| (field, &case[format!("{field}s")])) {
            let found: Vec<Value> = reading.documents.iter().map(|one| serde_json::json!(one)[field].clone()).collect();
            check(expected.as_array().is_none_or(|expected| *expected == found), &format!("{found:?}"));
        }
        let cluster = analyze(&reading.documents, &AnalyzeOptions::default()).unwrap();
        let words = cluster.candidates().iter().flat_map(|&sentence| cluster.text(sentence).split_whitespace());
        let body = words.collect::<Vec<_>>().join(" ");
        common::strings(&case["must_contain"]).iter().for_each(|text| check(body.contains(text), text));
        common::strings(&case["must_not_contain"]).iter().for_each(|text| check(!body.contains(text), text));
        let warnings = reading.warnings.concat();
        check(
            case["warning"].as_str().map_or(warnings.is_empty(), |words| warnings.contains(words)),
            &format!("warns {warnings:?}"),
        );
        check(reading.set_aside.is_empty() || reading.whole_text.is_some(), "cannot be restored");
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn other_layouts_of_the_databases_are_read() {
    let layouts = [
        (
            "Nexis in German",
            "Dokument 1 von 2|Dunmere Courier|Dienstag 12. März 2024|TITLE|AUTOR: Odile Farrant|LÄNGE: 74 Wörter|TEXT|UPDATE: 12. März 2024|SPRACHE: GERMAN",
        ),
        (
            "Nexis with an edition",
            "1 of 2 DOCUMENTS|Dunmere Courier|March 12, 2024 Tuesday|Late Edition|TITLE|LENGTH: 74 words|TEXT|URL: https://news.example|GRAPHIC: The road",
        ),
        (
            "Nexis Uni, printed",
            "Page 1 of 2|TITLE|Dunmere Courier|March 12, 2024 Tuesday|Copyright 2024 Courier|Length: 74 words|Body|TEXT|Graphic|The road on Tuesday.|End of Document",
        ),
        (
            "Factiva",
            "Valley News|TITLE|Odile Farrant|1,074 words|12 March 2024|09:14|Dunmere Courier|DUNC|English|© 2024 Courier|TEXT|Example Newspapers Ltd.|Document DUNC000020240312ek3c00001",
        ),
        (
            "Factiva with codes in cells",
            "SE|News|HD|TITLE|WC|74 mots|PD|12 mars 2024|SN|Dunmere Courier|LP|TEXT|NS|gdis : Disasters|AN|Document DUNC000020240312ek3c00001",
        ),
        (
            "Factiva with codes",
            "HD TITLE|BY Odile Farrant|PD 12 March 2024|SN Dunmere Courier|LP TEXT|RE orle : Orle|AN Document DUNC000020240312ek3c00001",
        ),
        (
            "ProQuest, printed",
            "TITLE|Farrant, Odile . Dunmere Courier ; Dunmere [Dunmere]. 12 Mar 2024: 3.|ProQuest document link|ABSTRACT|The road over the pass is shut.|FULL TEXT|TEXT|DETAILS|Subject:|Roads|Publication title:|Dunmere Courier; Dunmere|LINKS",
        ),
        (
            "ProQuest, numbered",
            "Document 1 of 2|TITLE|Author: Farrant, Odile|Publication info: Dunmere Courier [Dunmere] 12 Mar 2024: 3.|Full text: TEXT|Credit: Odile Farrant",
        ),
        (
            "Europresse",
            "Dunmere Courier, no. 4301|Région, mardi 12 mars 2024 74 mots, p. 4|TITLE|Odile Farrant|TEXT|© 2024 Courier. Tous droits réservés.|Certificat émis le 1 avril 2024 à la bibliothèque.|news·20240312·DC·4711",
        ),
    ];
    for (name, layout) in layouts {
        for gap in ["\n\n", "\r\n"] {
            let article =
                layout.replace("TITLE", TITLE).replace("FULL TEXT", "FULL_").replace("TEXT", &LANDSLIDE.join("|"));
            let export = [article.as_str(); 2].join("|").replace("FULL_", "FULL TEXT").replace('|', gap);
            let reading = paste(&export);
            assert_eq!(texts(&reading), [0; 2].map(|_| LANDSLIDE.join(&gap.replace('\r', ""))), "{name} {gap:?}");
            for document in reading.documents {
                let fields = [document.title, document.source, document.date].map(Option::unwrap_or_default);
                assert_eq!(fields, [TITLE, "Dunmere Courier", "2024-03-12"], "{name} {gap:?}");
            }
        }
    }
}

#[test]
fn an_export_says_what_it_lacks() {
    let record =
        |rest: &str| format!("{TITLE}\nPublication info: Courier [Dunmere] 12 Mar 2024: 3.\n{rest}\nDatabase: News\n");
    let export = record(&format!("Abstract: {}\nFull text: Not available.", LANDSLIDE[0]))
        + &record("Abstract: None available.");
    let reading = paste(&export);
    assert_eq!(texts(&reading), [LANDSLIDE[0]]);
    assert_eq!(
        reading.warnings,
        [
            "Pasted text: For 1 of the 2 articles, no text was found, so they were left out.",
            "Pasted text: For 1 of the 2 articles, the export has only the abstract."
        ]
    );
    let unknown = paste(&format!("{}\nEnd of Document\n{}\nEnd of Document", LANDSLIDE[0], STRIKE[0]));
    assert!(unknown.warnings[0].contains("its layout is not known"));
}

#[test]
fn a_second_story_on_a_page_is_named_and_can_be_restored() {
    let (story, other) = (LANDSLIDE.join("\n\n"), STRIKE.join("\n\n"));
    let page = format!("{MENU}{TITLE}\nBy Odile Farrant\n\n{story}\n\n4 comments\n{}{other}", MENU.repeat(4));
    let reading = paste(&page);
    assert_eq!(texts(&reading), [story]);
    assert!(
        reading.warnings[0].contains("Much prose was left out") && reading.warnings[0].contains("Some 340 workers")
    );
    assert_eq!(reading.whole_text, Some(page));
}

#[test]
fn a_long_list_below_a_story_is_kept_or_named() {
    let list: String =
        (1..=30).map(|number| format!("Relief Parcel Type {number}\nhttps://shop.example/parcel/{number}\n")).collect();
    let reading = paste(&format!("{MENU}{TITLE}\n\n{}\n\n{list}{MENU}", LANDSLIDE.join("\n\n")));
    assert!(
        texts(&reading)[0].contains("Type 30") || reading.warnings.concat().contains("Relief Parcel"),
        "{reading:?}"
    );
}

#[test]
fn a_list_that_goes_on_from_the_story_is_kept() {
    let numbered: Vec<String> = (1..=9).map(|number| format!("{number}) Relief parcel for Orle")).collect();
    let rows: Vec<String> = (1..=9).map(|number| format!("Flight {number}: Upper Karsby")).collect();
    for list in [numbered, rows] {
        let story = format!("{}\n\nWhat is planned\n\n{}", LANDSLIDE.join("\n\n"), list.join("\n\n"));
        let reading = paste(&format!("{MENU}{TITLE}\n\n{story}\n\n{MENU}"));
        assert_eq!((texts(&reading), reading.warnings), (vec![story], vec![]));
    }
}

#[test]
fn a_list_with_links_in_a_web_page_is_kept() {
    let places = ["Upper Karsby School", "Lower Karsby School", "Orle Bridge Academy", "High Farm Nursery"];
    let items = places.map(|place| format!("<li><a href=/s>{place}</a> is shut until Friday</li>")).concat();
    let paragraphs = |texts: &[&str]| texts.iter().map(|text| format!("<p>{text}</p>")).collect::<String>();
    let (above, below) = (paragraphs(&LANDSLIDE[..3]), paragraphs(&LANDSLIDE[3..]));
    let page = format!("<html><title>{TITLE}</title><article><h1>{TITLE}</h1>{above}<ul>{items}</ul>{below}</article>");
    let reading = read_documents(page.as_bytes(), "a.html").unwrap();
    let list = places.map(|place| format!("• {place} is shut until Friday")).join("\n\n");
    assert_eq!(texts(&reading), [format!("{}\n\n{list}\n\n{}", LANDSLIDE[..3].join("\n\n"), LANDSLIDE[3])]);
}

#[test]
fn a_table_that_is_left_out_of_a_page_is_named() {
    let table: String = (1..=24).map(|day| format!("Orle\nKarsby\nTarn\n{day} loads of rock removed\n")).collect();
    let page = format!("{MENU}{TITLE}\nBy Odile Farrant\n\n{table}\n{}\n\n{MENU}", LANDSLIDE.join("\n\n"));
    let reading = paste(&page);
    assert!(reading.warnings.concat().contains("loads of rock"), "{reading:?}");
    assert_eq!(reading.whole_text.as_deref(), Some(page.trim_end()));
}

#[test]
fn a_lead_without_its_full_stop_is_neither_lost_nor_the_title() {
    let story = LANDSLIDE.join("\n\n").replacen("valley.", "valley", 1);
    for (top, foot, title) in [(String::new(), "", None), (format!("{MENU}{TITLE}\n\n"), MENU, Some(TITLE))] {
        let reading = paste(&format!("{top}{story}\n\n{foot}"));
        assert_eq!((texts(&reading), reading.documents[0].title.as_deref()), (vec![story.clone()], title));
    }
}

#[test]
fn a_lead_with_a_button_glued_to_its_end_is_kept() {
    let story = LANDSLIDE.join("\n\n").replacen("valley.", "valley. Listen Now", 1);
    assert_eq!(texts(&paste(&format!("{MENU}{TITLE}\nBy Odile Farrant\n\n{story}\n\n{MENU}"))), [story]);
}

#[test]
fn a_trackers_tag_above_plain_text_does_not_make_it_html() {
    let story = LANDSLIDE.join("\n\n");
    let reading = paste(&format!("<img height=\"1\" src=\"//count.example/p\">\n\n{MENU}{TITLE}\n\n{story}"));
    assert_eq!(texts(&reading), [story]);
}

#[test]
fn stubs_and_front_pages_in_plain_text_get_a_warning() {
    let teasers =
        [LANDSLIDE[0], STRIKE[0], STRIKE[4]].map(|lead| format!("A headline of the usual length for it\n{lead}\n"));
    for (text, warning) in [
        (
            format!("{MENU}{TITLE}\n{}\n{}\nTo read the full story\nSubscribe\nSign in", LANDSLIDE[0], LANDSLIDE[1]),
            "paywall",
        ),
        (format!("{MENU}{}", teasers.concat()), "front page"),
        (format!("{} Nobody was hu… [+2210 chars]", LANDSLIDE[0]), "cut off"),
    ] {
        let reading = paste(&text);
        assert!(reading.warnings.concat().contains(warning), "{warning}: {reading:?}");
    }
}

#[test]
fn a_list_in_a_clean_article_is_no_menu() {
    let text = format!(
        "{}\n\nThe villages are:\nUpper Karsby\nLower Karsby\nOrle\nOrle Bridge\nHigh Farm\nTarn\n\n{}",
        LANDSLIDE[0], LANDSLIDE[1]
    );
    assert_eq!(texts(&paste(&text)), [text]);
}

#[test]
fn a_wide_gap_splits_only_where_an_article_may_begin() {
    let (first, second) = (LANDSLIDE.join("\n\n"), STRIKE.join("\n\n"));
    for gap in ["\n\n\n\n", "\r\n \r\n\r\n\r\n\r\n"] {
        assert_eq!(texts(&paste(&[first.as_str(), &second].join(gap))), [first.as_str(), &second]);
    }
    assert_eq!(paste(&format!("{first}\n\n\n\n{second}").replace('\n', "\r")).documents.len(), 2);
    let quotation =
        "\"We will have the road over the pass open again as soon as the rock is safe to move,\" the engineer said.";
    assert_eq!(paste(&format!("{first}\n\n\n\n{quotation}\n\n{}", LANDSLIDE[3])).documents.len(), 1);
    assert_eq!(paste(&LANDSLIDE.join("\n\n\n\n")).documents.len(), 1);
}

#[test]
fn a_split_is_offered_at_a_second_headline_but_not_at_a_subhead() {
    let first = LANDSLIDE.join("\n\n") + "\n\n";
    let two = format!("{first}Workers walk out of the Tessaly flour mill\n\n{}", STRIKE.join("\n\n"));
    assert_eq!(paste(&two).documents.len(), 1);
    assert_eq!(find_splits(&two), [first.len()]);
    let one = format!("{}\n\nWhat comes next\n\n{}", LANDSLIDE[..3].join("\n\n"), LANDSLIDE[1..].join("\n\n"));
    assert_eq!(find_splits(&one), [0; 0]);
}

#[test]
fn shuffled_and_cut_samples_never_panic_and_can_be_restored() {
    let samples: Vec<String> =
        cases().iter().filter_map(|case| String::from_utf8(fixture(case["file"].as_str()?)).ok()).collect();
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..400 {
        let mut lines: Vec<&str> = random.choice(&samples).unwrap().lines().collect();
        for _ in 0..random.usize(1..12) {
            let (at, other) = (random.usize(..lines.len()), random.usize(..lines.len()));
            match random.u8(..4) {
                0 => lines.swap(at, other),
                1 => lines[at] = "",
                2 => lines[at] = lines[at].get(..random.usize(..=lines[at].len())).unwrap_or("é"),
                _ => lines.insert(
                    at,
                    random.choice(random.clone().choice(&samples).unwrap().lines().collect::<Vec<_>>()).unwrap(),
                ),
            }
        }
        let text = lines.join("\n");
        assert!(find_splits(&text).iter().all(|&at| text.is_char_boundary(at)));
        if let Ok(reading) = read_paste(&text, None) {
            assert!(reading.set_aside.is_empty() || reading.whole_text.is_some(), "{text}");
        }
    }
}

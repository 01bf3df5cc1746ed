//! The same two fictional articles, in every format and encoding, must read the same.

use mead::Document;
use mead::read::{NamedFile, read_documents, read_files, read_paste};

const TEXT_FILES: [&str; 6] =
    ["articles.txt", "articles.md", "articles.json", "articles.jsonl", "articles.csv", "articles.sgml"];

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/fixtures/read/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn fixture_text(name: &str) -> String {
    String::from_utf8(fixture(name)).unwrap()
}

fn file(name: &str, content: impl Into<Vec<u8>>) -> NamedFile {
    NamedFile { name: name.into(), bytes: content.into() }
}

fn articles() -> [Document; 2] {
    let article = |title: &str, source: &str, date: &str, text: &str| Document {
        title: Some(title.into()),
        source: Some(source.into()),
        date: Some(date.into()),
        ..Document::from_text(text)
    };
    let first = "A ferry with 212 people aboard ran aground in fog off Port Elden on Thursday, the coastguard said.\n\n\
        Passengers were taken to a café on the well-known quay, where emergency staff handed out blankets.";
    let second = "Investigators boarded the ferry on Friday and took away its voyage recorder.\n\n\
        \"We will ask why the R&D radar was off,\" said their chief, Inés Vale.";
    [
        article("Ferry runs aground off Elden", "Coast Wire", "2024-03-14", first),
        article("Inquiry opens into ferry grounding", "Harbour Post", "2024-03-15", second),
    ]
}

#[test]
fn every_format_gives_the_same_articles_whatever_the_file_is_called() {
    for name in TEXT_FILES.into_iter().chain(["articles.docx", "articles-excel.csv"]) {
        for called in [name, "download", "NEWS.TXT"] {
            assert_eq!(read_documents(&fixture(name), called).unwrap().documents, articles(), "{name} as {called}");
        }
    }
}

#[test]
fn every_way_of_saving_gives_the_same_articles() {
    type Save = fn(&str) -> Vec<u8>;
    let ways: [(&str, Save); 9] = [
        ("a byte-order mark", |text| format!("\u{FEFF}{text}").into()),
        ("UTF-16", |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect()),
        ("unmarked UTF-16", |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        ("Latin-1", |text| text.chars().map(|c| u8::try_from(c).unwrap()).collect()),
        ("Windows lines", |text| text.replace('\n', "\r\n").into()),
        ("old Mac lines", |text| text.replace('\n', "\r").into()),
        ("trailing spaces", |text| text.replace('\n', " \n").into()),
        ("decomposed accents and no-break spaces", |text| {
            text.replace('é', "e\u{301}").replace("the ", "the\u{A0}").into()
        }),
        ("a code fence", |text| format!("```text\n{text}```\n").into()),
    ];
    for name in TEXT_FILES {
        for (way, save) in ways {
            assert_eq!(
                read_documents(&save(&fixture_text(name)), name).unwrap().documents,
                articles(),
                "{name}: {way}"
            );
        }
    }
}

#[test]
fn a_forwarded_e_mail_gives_the_article() {
    let mail = "---------- Forwarded message ---------\r\n> From: desk@example.org\r\n> Date: 14 Mar 2024\r\n\
        > Subject: Fwd: Ferry runs aground off Elden\r\n> To: class@example.org\r\n>\r\n> The pas-\r\n> sengers are safe.";
    let reading = read_paste(mail, None).unwrap();
    let expected =
        Document { source: None, body: Document::from_text("The passengers\nare safe.").body, ..articles()[0].clone() };
    assert_eq!(reading.documents, [expected]);
    assert_eq!(reading.set_aside.len(), 3);
}

#[test]
fn a_page_gives_its_story_and_shows_the_rest() {
    let html = fixture_text("page.html");
    for reading in [read_documents(html.as_bytes(), "page.html"), read_paste("Home World", Some(&html))] {
        let reading = reading.unwrap();
        assert_eq!(reading.documents, articles()[..1]);
        let rest = [
            "We use cookies to improve your visit.",
            "Home",
            "World",
            "The ferry lies on the rocks.",
            "Read more: Fog closes the harbour",
            "This article is fictional.",
        ];
        assert_eq!(reading.set_aside, rest);
        assert!(reading.whole_text.is_some_and(|whole| rest.iter().all(|block| whole.contains(block))));
    }
}

#[test]
fn a_split_can_be_undone() {
    let text = fixture_text("articles.txt");
    assert_eq!(read_paste(&text, None).unwrap().whole_text.as_deref(), Some(text.trim()));
    assert_eq!(read_paste("It sank.", Some("<p>It sank.</p>")).unwrap().whole_text, None);
}

#[test]
fn a_page_too_deep_to_parse_is_pasted_as_its_text() {
    let reading = read_paste("It sank.", Some(&"<div>".repeat(10_000))).unwrap();
    assert_eq!((reading.documents, reading.warnings.len()), (vec![Document::from_text("It sank.")], 1));
}

#[test]
fn what_cannot_be_read_is_refused_with_its_cause() {
    let docx = fixture("articles.docx");
    let mut damaged = docx.clone();
    damaged[docx.len() - 400] ^= 0x10;
    let cases = [
        (file("a.txt", " \n"), "It is empty"),
        (file("a.txt", "https://example.org/ferry\n"), "nothing is fetched"),
        (file("a.html", "<html><script>load()</script></html>"), "no article text"),
        (file("a.json", "[{\"text\": \"It sank.\"}"), "not valid JSON"),
        (file("a.csv", "title,text\n"), "no article text"),
        (file("a.xml", "<?xml version='1.0'?><svg/>"), "unknown kind"),
        (file("a.docx", &docx[..docx.len() / 2]), "cut short"),
        (file("a.docx", damaged), "damaged"),
        (file("a.txt", "It sank.\n---\n".repeat(1001)), "limit is 1,000 articles"),
        (file("a.txt", "1".repeat((5 << 20) + 1)), "limit is 5 MB"),
        (file("a.txt", vec![b' '; (30 << 20) + 1]), "limit is 30 MB"),
    ];
    for (NamedFile { name, bytes }, cause) in cases {
        let message = read_documents(&bytes, &name).unwrap_err().to_string();
        assert!(message.starts_with(&name) && message.contains(cause), "{cause}: {message}");
    }
}

#[test]
fn a_docx_that_unzips_past_the_limit_is_refused() {
    let docx = fixture("articles.docx");
    let find = |part: &[u8]| docx.windows(part.len()).position(|window| window == part).unwrap();
    let (data, directory) = (find(b"word/document.xml") + "word/document.xml".len(), find(b"PK\x01\x02"));
    let mut bomb = [&docx[..data], &miniz_oxide::deflate::compress_to_vec(&vec![b' '; 51 << 20], 1)].concat();
    let new_directory = bomb.len() as u32;
    bomb.extend(&docx[directory..docx.len() - 6]);
    bomb.extend([&new_directory.to_le_bytes()[..], &[0, 0]].concat());
    assert!(read_documents(&bomb, "a.docx").unwrap_err().to_string().contains("limit of 50 MB"));
}

#[test]
fn a_cluster_orders_its_files_and_names_the_missing() {
    let docsent =
        |id: &str| file(&format!("{id}.docsent"), fixture_text("1.docsent").replace("DID='1'", &format!("DID='{id}'")));
    let cluster = file("a.cluster", "<CLUSTER><D DID='2'/><D DID='3'/><D DID='1'/></CLUSTER>");
    let ratings = file("ana.csv", "sentence,text,Ana\n1,It sank.,9\n");
    let batch = read_files(&[
        file("b.txt", "It sank."),
        docsent("1"),
        ratings,
        file("c.pdf", "%PDF-"),
        docsent("2"),
        cluster.clone(),
    ]);
    assert_eq!(
        batch.readings.iter().map(|file| file.name.as_str()).collect::<Vec<_>>(),
        ["2.docsent", "1.docsent", "b.txt"]
    );
    assert_eq!(batch.rating_files, [2]);
    assert!(matches!(&batch.errors[..], [pdf, missing] if pdf.contains("PDF") && missing.ends_with("Add 3.docsent.")));

    let alone = read_documents(&cluster.bytes, &cluster.name).unwrap();
    assert!(alone.documents.is_empty() && alone.warnings[0].contains("2.docsent, 3.docsent, 1.docsent"));
}

#[test]
fn files_that_together_are_past_a_limit_add_nothing() {
    let many = "It sank.\n---\n".repeat(600);
    let batch = read_files(&[file("a.txt", many.clone()), file("b.txt", many)]);
    assert!(batch.readings.is_empty() && batch.errors[0].contains("1200 articles"));
}

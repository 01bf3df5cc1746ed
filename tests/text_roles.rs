//! What is set aside from a pasted page, and what is not. All the articles are fictional.

mod common;

use mead::text::{Language, Role, segment};

/// Each line of a page starts with the letter of the role that all its sentences should have.
fn check(code: &str, page: &str) {
    let lines: Vec<_> = page.lines().map(|line| line.trim().split_once(' ').unwrap()).collect();
    for separator in ["\n", "\r\n\r\n"] {
        let text = lines.iter().map(|(_, line)| *line).collect::<Vec<_>>().join(separator);
        let mut failures = Vec::new();
        for found in segment(&text, Language::from_code(code).unwrap()) {
            let sentence = &text[found.range.clone()];
            let (letter, _) = lines[text[..found.range.start].matches(separator).count()];
            let expected = match letter {
                "H" => Role::Headline,
                "Y" => Role::Byline,
                "C" => Role::Caption,
                "J" => Role::Junk,
                _ => Role::Body,
            };
            if found.role != expected || sentence.contains('\n') {
                failures.push(format!("{sentence:?} is {:?}", found.role));
            }
        }
        assert!(failures.is_empty(), "{}", failures.join("\n"));
    }
}

#[test]
fn a_whole_page_keeps_only_its_article() {
    check(
        "en",
        "J Skip to main content
         J Home
         J World
         J Business
         J News | Sport | Weather
         J We use cookies to improve your experience. You can change your settings at any time.
         H Is the Fernwick dam safe?
         Y By Ann Vale and Tom Orr, Coast Wire
         Y Updated 6:15 p.m. ET, Monday, May 18, 2015
         J Share on Facebook
         C Water pours over the dam on Monday. (Tom Orr/Getty Images)
         . FERNWICK (Wire) — Engineers drained the Fernwick dam on Monday. Nobody was hurt.
         J ADVERTISEMENT
         J Story continues below advertisement
         . The cracks were found last week.
         J READ MORE: Five dams that failed. Why they did.
         H What happens next
         C Crews inspect the wall. Photo: Ann Vale
         . Inspectors will report in June.
         J Like this story? Get the morning briefing in your inbox.
         Y Tom Orr contributed to this report.
         J Most read
         J Council approves a new flood barrier
         J Will the ferry ever run again?
         J © 2015 Coast Wire. All rights reserved.",
    );
}

#[test]
fn credits_and_notices_take_only_their_own_lines() {
    check(
        "en",
        "Y Written by Ann J. Vale.
         . Passengers rescued from a grounded ferry near Skarrow described on Wednesday how the lights failed and water flooded the car deck.
         . Tomas Eklund, 54, said he was asleep when the ferry hit the reef. He waited two hours for a place in a lifeboat.
         C A lifeboat approaches the ferry near Skarrow, March 5, 2024. REUTERS/Ann Vale
         . The coast guard said that all were ashore by dawn.
         C The ferry lies on the reef.
         C Ann Vale/Getty Images
         . Salvage experts arrived on Thursday.
         C Tom Orr/Getty Images
         . Copyright law did not apply.
         C The ferry in port. (Courtesy of the coast guard)
         C Tom Orr, left, speaks to passengers.
         C The ferry at dawn. [Ann Vale/Coast Wire]
         C An aerial view of the reef.
         J Advertisement.
         J We use some essential cookies to make this site work.
         J Page 2 of 2
         J Like this story? Share it with your friends!
         J Ann Vale is a transport reporter. Follow her on Twitter @vale.
         J Copyright 2024 Coast Wire. All rights reserved.",
    );
}

#[test]
fn headlines_and_notices_stand_apart_from_wrapped_lines() {
    let story = "Passengers rescued from a grounded ferry near Skarrow described on\n\
                 Wednesday how the lights failed and water flooded the lower car deck.";
    assert_eq!(body(&format!("Survivors Describe Night of Fear on Stricken Skarrow Ferry\n{story}")), [story]);
    for notice in ["Advertisement", "Photo: Ann Vale/Coast Wire", "Read more: Ferry firm fined over safety lapses"] {
        assert_eq!(body(&format!("{story}\n{notice}\n{story}")), [story, story], "{notice}");
    }
}

#[test]
fn sentences_that_resemble_furniture_stay() {
    check(
        "en",
        ". It rained.
         . By Monday, the river had fallen.
         . Advertisement revenue fell by half.
         . Share prices rose. Related costs did too.
         . \"We use cookies to track buyers,\" the director said.
         . Photos of the wreck spread quickly.
         . Why did it fail?
         . Help!
         . The council listed what people need:
         . • Bottled water
         . • Schools will close on Monday
         . The mayor thanked the crews (and the army).
         . The road stays shut until Friday",
    );
}

#[test]
fn news_about_the_web_is_not_taken_for_a_notice() {
    check(
        "en",
        ". A flaw lets thieves read the passwords saved in your browser.
         . The scam lands in your inbox and offers to renew your subscription.
         . By clicking on the link, victims hand over their accounts.
         . Only essential cookies may be set under the new cookie policy.
         . Traffic slows to a crawl when the archive opens.",
    );
}

#[test]
fn an_archives_note_and_a_caption_without_credit_are_set_aside() {
    check(
        "en",
        "J This page comes from a crawl of news sites. It is shown by the Wayback Machine.
         C Ann Vale speaks during a rally in Elden.
         . Ann Vale spoke during a rally in Elden.",
    );
}

/// The sentences of an English text that may be summarized.
fn body(text: &str) -> Vec<&str> {
    let body = segment(text, Language::ENGLISH).into_iter().filter(|found| found.role == Role::Body);
    body.map(|found| &text[found.range]).collect()
}

#[test]
fn a_lead_is_cut_from_the_furniture_that_is_glued_to_it() {
    let next = "She will speak on Friday.";
    for lead in [
        "Mayor Ann Vale has resigned after a week of protests!",
        "The mayor resigned after a week of protests, aides said.",
    ] {
        for furniture in [
            "Email This",
            "Share Tweet Email",
            "ADVERTISEMENT",
            "Story continues below advertisement.",
            "(Photo: Tom Orr)",
            "(Tom Orr/Getty Images)",
            "Tom Orr/AFP/Getty Images",
            "The hall on Monday. | Tom Orr/COURIER",
            "The hall on Monday. Credit: Tom Orr",
            "Photo: Tom Orr.",
            "Crowds fill the square outside the hall [Reuters]",
            "https://feed.example/a?id=1 https://feed.example/b.swf",
        ] {
            assert_eq!(body(&format!("{furniture} {lead} {next}")), [lead, next], "{furniture}");
        }
    }
    let lead = "FERNWICK (Wire) — The mayor resigned after a week of protests.";
    for furniture in ["By Ann J. Vale and Tom Orr", "Read more: Five mayors who quit", "Advertisement"] {
        assert_eq!(body(&format!("{furniture} {lead} {next}")), [lead, next], "{furniture}");
    }
}

#[test]
fn what_only_resembles_a_seam_stays_whole() {
    for sentence in [
        "The Reuters/Ipsos poll put the mayor ten points behind her rival.",
        "Coast Courier/ABC News polling put the mayor ten points behind.",
        "By Monday Ann Vale had lost the support of the whole council.",
        "Facebook CEO Ann Vale has resigned after a week of protests.",
        "She said that [Vale] Must Go was the most popular of the slogans.",
        "The council has put the engineers' whole report at https://elden.example/dam for all to read.",
    ] {
        assert_eq!(body(sentence), [sentence]);
    }
}

#[test]
fn addresses_posts_and_teasers_are_set_aside() {
    assert_eq!(body("Get the shows that you love on all your screens. Try it free! https://tv.example/a"), [""; 0]);
    check(
        "en",
        ". The mayor resigned on Monday.
         J Details on her plans after the jump!
         J https://feed.example/fetch.xml?id=691977&uts=1270675317 https://cdn.example/feed.swf Best Pics of the Week.
         J So sad to see her go and so sorry for all of us in this town, which she has served so well for so long pic.twitter.com/a1 — Tom Orr (@orr) May 1, 2020
         J .......... .......... .......... .......... .......... .......... .......... .......... ..........
         C Crowds fill the square outside the town hall in Fernwick, May 1, 2020.
         . The vote is on Friday, May 8, 2020, in Elden.
         . Tom Orr won the last one in Elden, May 2, 2016.",
    );
}

#[test]
fn a_lead_without_its_full_stop_stays_and_a_standfirst_goes() {
    let story = ["Fernwick's mayor resigned on Monday after a week of protests", "The council will meet on Friday."];
    assert_eq!(
        body(&format!("Mayor of Fernwick quits after a week of protests over the dam\n\n{}", story.join("\n\n"))),
        story
    );
    let top = "The hall on Monday. | Tom Orr/COURIER Mayor of Fernwick quits The move leaves a gap.";
    assert_eq!(body(&format!("{top}\n\n{}", story[1])), [story[1]]);
    check(
        "en",
        "H Mayor quits
         H Her office is empty for the first time in twenty years.
         Y By Tom Orr
         . The mayor resigned on Monday.
         . These seats are now vacant.
         . North ward: 2 seats
         . South ward: none
         . The council will meet on Friday.",
    );
}

#[test]
fn text_without_small_letters_or_full_stops_stays() {
    check("en", ". THE DAM HAS FAILED. RESIDENTS MUST LEAVE AT ONCE.\n. BY NOON THE ROAD WAS SHUT.");
    check("en", ". Schools will close on Monday\n. Buses will run every hour\n. The airport stays open");
    check("en", ". Flood");
    check("th", ". ฝนตกหนักในกรุงเทพมหานครตลอดทั้งคืนที่ผ่านมา");
}

#[test]
fn other_languages_have_their_own_furniture() {
    for (code, byline, body, junk, caption) in [
        ("es", "Por Ana Valle", "El puente sigue cerrado.", "Suscríbete para seguir leyendo.", "Foto: EFE"),
        ("fr", "Publié le 3 mai 2020 à 10h15", "Le pont reste fermé.", "Lire aussi : La crue.", "Crédit photo : AFP"),
        ("de", "Von Anna Thal", "Die Brücke bleibt zu.", "Wir verwenden Cookies.", "Die Brücke am Montag. Foto: dpa"),
        ("pt", "Por Ana Vale", "A ponte segue fechada.", "Continua após a publicidade", "Imagem: Arquivo"),
        ("it", "Di Anna Valle", "Il ponte resta chiuso.", "Iscriviti alla newsletter.", "Nella foto, il ponte."),
        ("nl", "Door Anna Dal", "De brug blijft dicht.", "Lees ook: De dijk brak.", "Beeld: ANP"),
        ("ru", "Автор: Анна Орлова", "Мост закрыт.", "Подписывайтесь на наш канал.", "Фото: ТАСС"),
        ("ar", "بقلم سامر", "الجسر مغلق.", "اقرأ أيضا: الفيضان.", "مصدر الصورة رويترز"),
        ("hi", "लेखक: शर्मा", "पुल बंद है।", "विज्ञापन", "फाइल फोटो"),
        ("zh", "来源：海岸报", "大桥今天关闭。", "版权所有，不得转载。", "图为大桥。"),
        ("ja", "記者：山田", "橋は閉鎖された。", "続きを読む", "写真：海岸新聞"),
    ] {
        check(code, &format!("Y {byline}\n. {body}\nJ {junk}\nC {caption}\n. {body}"));
    }
}

#[test]
#[cfg_attr(not(corpora), ignore = "needs the corpora: set MEAD_DATA")]
fn clean_news_loses_almost_nothing() {
    for (corpus, code) in [("duc2002", "en"), ("cstnews", "pt")] {
        let clusters = common::json_lines(&format!("corpora/{corpus}.jsonl"));
        let (mut aside, mut total) = (0, 0);
        for document in clusters.iter().flat_map(|cluster| cluster["documents"].as_array().unwrap()) {
            for found in segment(document["text"].as_str().unwrap(), Language::from_code(code).unwrap()) {
                total += found.range.len();
                aside += if found.role == Role::Body { 0 } else { found.range.len() };
            }
        }
        println!("{corpus}: {:.2}% of the text is set aside", 100.0 * aside as f64 / total as f64);
        assert!(aside * 200 < total, "{corpus}");
    }
}

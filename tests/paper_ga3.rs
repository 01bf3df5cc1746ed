//! GA3 and its nine judges, against the figures of Perl MEAD 3.11.

mod common;
mod judged;

use judged::assert_close;
use mead::eval::Panel;
use mead::read::ratings::{SentenceKey, read_ratings};
use mead::read::read_documents;
use mead::{AnalyzeOptions, Cluster, Document, Options, Weights, analyze};

const ARTICLES: [&str; 3] = ["41", "81", "87"];

struct Ga3 {
    cluster: Cluster,
    keys: Vec<SentenceKey>,
    panel: Panel,
}

fn file(relative: &str) -> Option<String> {
    Some(std::fs::read_to_string(common::data_path(relative)?).unwrap())
}

fn article(id: &str) -> Option<Document> {
    let path = format!("corpora/GA3/docsent/{id}.docsent");
    read_documents(file(&path)?.as_bytes(), &path).unwrap().documents.pop()
}

fn ga3() -> Option<Ga3> {
    let documents: Vec<_> = ARTICLES.into_iter().map(article).collect::<Option<_>>()?;
    let cluster = analyze(&documents, &AnalyzeOptions::default()).unwrap();
    let keys = cluster.sentence_keys();
    let import = read_ratings(file("corpora/GA3/GA3.sentjudge")?.as_bytes(), "GA3.sentjudge", &keys).unwrap();
    let utilities: Vec<_> = import.judges.into_iter().map(|judge| judge.utilities).collect();
    Some(Ga3 { cluster, keys, panel: Panel::new(&utilities, &[], None).unwrap() })
}

#[test]
fn perl_meads_extracts_get_perl_meads_scores() {
    let Some(Ga3 { keys, panel, .. }) = ga3() else { return };
    let published = [
        (10, [0.765335, 0.538102, 0.744581, 0.908667]),
        (20, [0.780340, 0.578967, 0.760428, 0.901119]),
        (30, [0.799944, 0.616065, 0.756082, 0.761462]),
    ];
    for (size, expected) in published {
        let Some(xml) = file(&format!("cases/GA3.{size}.extract")) else { return };
        let is_chosen = |key: &SentenceKey| xml.contains(&format!(r#"DID="{}" SNO="{}""#, key.document, key.number));
        let extract: Vec<usize> = (0..keys.len()).filter(|&at| is_chosen(&keys[at])).collect();
        assert_eq!(extract.len(), size);
        let scores = panel.evaluate(&extract).unwrap();
        for (found, expected) in [scores.j.unwrap(), scores.r, scores.s, scores.d.unwrap()].into_iter().zip(expected) {
            assert_close(found, expected, 5e-7);
        }
    }
}

#[test]
fn pure_centroid_does_as_well_as_perl_mead_until_repeats_are_penalised() {
    let Some(Ga3 { cluster, panel, .. }) = ga3() else { return };
    let weights = Some(Weights { centroid: 1.0, position: 0.0, first: 0.0 });
    let [plain, penalised] = [false, true].map(|redundancy| {
        let d = [10, 20, 30].map(|size| {
            let options = Options { weights, redundancy, sentences: Some(size), ..Options::default() };
            panel.evaluate(&cluster.extract(&options).unwrap()).unwrap().d.unwrap()
        });
        let mean = d.iter().sum::<f64>() / 3.0;
        println!("redundancy {redundancy}: D {d:.3?}, mean {mean:.3}");
        mean
    });
    assert!(plain >= 0.857, "{plain}");
    assert!(penalised < plain, "{penalised}");
}

//! Utility-based evaluation where the paper is silent: gaps in the ratings, tangled links and bad input.

mod judged;

use fastrand::Rng;
use judged::{TABLE_5, UNRATED, assert_close, links, panel, table_5, utilities};
use mead::eval::{EvaluationInput, Panel, Subsumption, evaluate};

const ROUNDING: f64 = 1e-12;

fn random_links(random: &mut Rng, sentences: usize) -> Vec<Subsumption> {
    let count = random.usize(0..2 * sentences);
    links(&(0..count).map(|_| (random.usize(0..sentences), random.usize(0..sentences))).collect::<Vec<_>>())
}

#[test]
fn r_is_the_mean_s_of_every_extract() {
    let mut random = Rng::with_seed(3);
    for _ in 0..400 {
        let sentences = random.usize(1..9);
        let rated: Vec<usize> = (0..sentences).filter(|&at| at == 0 || random.u8(0..5) > 0).collect();
        let mut rating = |at: usize| rated.contains(&at).then(|| f64::from(random.u8(u8::from(at == 0)..=10)));
        let table: Vec<Vec<_>> = (0..3).map(|_| (0..sentences).map(&mut rating).collect()).collect();
        let e = random.choice([0.0, 0.3, 1.0]);
        let panel = Panel::new(&table, &random_links(&mut random, sentences), e).unwrap();

        let size = random.usize(1..=rated.len());
        let subsets = (0..1u32 << rated.len()).filter(|bits| bits.count_ones() as usize == size);
        let extract =
            |bits: u32| (0..rated.len()).filter(|at| bits >> at & 1 == 1).map(|at| rated[at]).collect::<Vec<_>>();
        let all: Vec<f64> = subsets.map(|bits| panel.s(&extract(bits)).unwrap()).collect();
        assert_close(panel.evaluate(&rated[..size]).unwrap().r, all.iter().sum::<f64>() / all.len() as f64, ROUNDING);
    }
}

#[test]
fn e_spares_one_sentence_of_any_tangle() {
    let points = |pairs: &[(usize, usize)], extract: &[usize]| {
        let panel = Panel::new(&utilities(&[&[1, 2, 4, UNRATED]]), &links(pairs), Some(0.0)).unwrap();
        let best = [0.0, 4.0, 6.0, 7.0][extract.iter().filter(|&&at| at < 3).count()];
        (panel.s(extract).unwrap() * best).round()
    };
    assert_eq!(points(&[(0, 1), (1, 2)], &[0, 1, 2]), 1.0, "a chain");
    assert_eq!(points(&[(0, 1), (1, 2)], &[0, 2]), 5.0, "the ends of a chain");
    assert_eq!(points(&[(1, 2), (2, 1)], &[2, 1]), 2.0, "a class keeps its earliest");
    assert_eq!(points(&[(0, 1), (1, 2), (2, 0)], &[1, 2]), 2.0, "a ring is a class");
    assert_eq!(points(&[(0, 1), (1, 0), (2, 0)], &[0, 1, 2]), 4.0, "a class under a subsumer");
    assert_eq!(points(&[(2, 2), (2, 1), (2, 1)], &[1, 2]), 4.0, "a self-link and a repeat");
    assert_eq!(points(&[(3, 2)], &[2, 3]), 4.0, "an unrated subsumer");
}

#[test]
fn e_discounts_the_judges_own_extracts_but_not_their_best() {
    let panel = Panel::new(&utilities(TABLE_5), &links(&[(0, 1)]), Some(0.0)).unwrap();
    let agreement = panel.evaluate(&[0, 3]).unwrap().agreement;
    assert_eq!(agreement[0], [10.0 / 18.0, 10.0 / 19.0, 5.0 / 17.0]);
    assert_eq!(agreement[2], [13.0 / 18.0, 15.0 / 19.0, 1.0]);
}

#[test]
fn a_judge_breaks_ties_towards_the_earlier_sentence() {
    assert_eq!(panel(&[&[5, 5, 5], &[2, 8, 4]]).evaluate(&[2]).unwrap().agreement[0][1], 0.25);
}

#[test]
fn unrated_sentences_and_empty_judges_change_no_score() {
    let rows: &[&[i32]] =
        &[&[10, 8, 2, 5, UNRATED], &[10, 9, 3, 6, UNRATED], &[5, 8, 4, 9, UNRATED], &[0; 5], &[UNRATED; 5]];
    let found = panel(rows).with_names(["A", "B", "C", "Dee"].map(String::from).to_vec()).evaluate(&[0, 3, 4]).unwrap();
    let plain = table_5().evaluate(&[0, 3]).unwrap();
    assert_eq!((found.s, found.r, found.j, found.d), (plain.s, plain.r, plain.j, plain.d));
    assert_eq!((found.majority, found.outlier), (plain.majority, plain.outlier));
    assert_eq!(found.compared[0], [4, 4, 4, 0, 0]);
    assert_eq!((found.per_judge[3], found.judge_means[3]), (None, None));
    let starts = ["Judge 5 rated nothing", "Dee gave only zeros", "1 of the 3 chosen sentences is unrated"];
    assert_eq!(found.notes.len(), starts.len());
    found.notes.iter().zip(starts).for_each(|(note, start)| assert!(note.starts_with(start), "{note}"));
}

#[test]
fn a_partial_judge_is_met_on_shared_sentences_and_counts_in_proportion() {
    let scores = panel(&[&[10, 8, 2, 5], &[UNRATED, UNRATED, 6, 3]]).evaluate(&[0, 3]).unwrap();
    assert_close(scores.s, (4.0 * 15.0 / 18.0 + 2.0 * 3.0 / 6.0) / 6.0, ROUNDING);
    assert_close(scores.r, (4.0 * 12.5 / 18.0 + 2.0 * 4.5 / 6.0) / 6.0, ROUNDING);
    assert_eq!(scores.agreement, [[1.0, 3.0 / 6.0], [2.0 / 5.0, 1.0]]);
}

#[test]
fn a_student_who_rated_five_sentences_barely_moves_the_class() {
    let mut random = Rng::with_seed(5);
    let mut student = || (0..60).map(|at| Some(f64::from(7 - at / 8 + random.u8(0..4)))).collect::<Vec<_>>();
    let mut class: Vec<_> = (0..29).map(|_| student()).collect();
    class[11].reverse();
    let extract: Vec<usize> = (0..24).step_by(2).collect();
    let before = Panel::new(&class, &[], None).unwrap().evaluate(&extract).unwrap();
    class.push((0..60).map(|at| (at < 5).then_some(f64::from(at))).collect());
    let after = Panel::new(&class, &[], None).unwrap().evaluate(&extract).unwrap();
    assert_close(after.d.unwrap(), before.d.unwrap(), 0.01);
    assert_eq!(after.outlier, Some(11));
}

#[test]
fn a_missing_d_is_explained() {
    let reason = |rows: &[&[i32]], extract: &[usize]| {
        let scores = panel(rows).evaluate(extract).unwrap();
        assert_eq!(scores.d, None);
        scores.reason.unwrap()
    };
    assert!(reason(&[&[1, 2], &[0, 0]], &[0]).contains("second judge"));
    assert!(reason(&[&[1, UNRATED], &[UNRATED, 2]], &[0]).contains("the same sentences"));
    assert!(reason(TABLE_5, &[0, 1, 2, 3]).contains("100%"));
    assert!(reason(&[&[10, 0], &[0, 10]], &[0]).contains("J = 0.000, R = 0.500"));
    assert!(reason(&[&[7, 7, 7], &[3, 3, 3]], &[0]).contains("no better than chance"));
}

#[test]
fn bad_input_is_refused_by_field_and_value() {
    let cases = [
        (r#""utilities": [[1, 11]], "extract": [0]"#, "utilities[0][1]", "11"),
        (r#""utilities": [[1], [-1]], "extract": [0]"#, "utilities[1][0]", "-1"),
        (r#""utilities": [[1, 2], [1]], "extract": [0]"#, "utilities[1]", "1 long"),
        (r#""utilities": [], "extract": [0]"#, "utilities", "a list of 0"),
        (r#""utilities": [[0, 0]], "extract": [0]"#, "utilities", "all zero"),
        (r#""utilities": [[null]], "extract": [0]"#, "utilities", "all unrated"),
        (r#""utilities": [[1, 2]], "extract": []"#, "extract", "empty"),
        (r#""utilities": [[1, 2]], "extract": [2]"#, "extract[0]", "2"),
        (r#""utilities": [[1, 2]], "extract": [1, 1]"#, "extract[1]", "1"),
        (r#""utilities": [[1, null]], "extract": [1]"#, "extract", "[1], all unrated"),
        (r#""utilities": [[1]], "extract": [0], "e": 1.5"#, "e", "1.5"),
        (
            r#""utilities": [[1]], "extract": [0], "subsumptions": [{"subsumer": 9, "subsumed": 0}]"#,
            "subsumptions[0].subsumer",
            "9",
        ),
    ];
    for (json, field, value) in cases {
        let input: EvaluationInput = serde_json::from_str(&format!("{{{json}}}")).unwrap();
        let message = evaluate(&input).unwrap_err().to_string();
        assert!(
            message.starts_with(&format!("{field} must")) && message.ends_with(&format!("is {value}.")),
            "{message}"
        );
    }
    assert!(Panel::new(&[vec![Some(f64::NAN)]], &[], None).is_err());
    assert!(Panel::new(&[vec![Some(1.0)]], &[], Some(f64::NAN)).is_err());
}

#[test]
fn any_ratings_give_scores_from_0_to_1_or_an_error() {
    let mut random = Rng::with_seed(8);
    let mut scored = 0;
    for _ in 0..3000 {
        let (judges, sentences) = (random.usize(1..5), random.usize(1..7));
        let mut rating = |_| random.choice([None, Some(0.0), Some(-0.0), Some(5e-324), Some(0.1), Some(10.0)]).unwrap();
        let utilities = (0..judges).map(|_| (0..sentences).map(&mut rating).collect()).collect();
        let extract = (0..sentences).filter(|_| random.bool()).collect();
        let input = EvaluationInput {
            utilities,
            extract,
            subsumptions: random_links(&mut random, sentences),
            e: Some(random.f64()),
        };
        let Ok(scores) = evaluate(&input) else { continue };
        scored += 1;
        let majority = &scores.majority;
        let mut shares = vec![scores.s, scores.r, majority.precision, majority.recall, majority.agreement];
        shares.extend(scores.agreement.concat().into_iter().chain(scores.j));
        shares.extend(scores.per_judge.iter().chain(&scores.judge_means).flatten());
        assert!(shares.iter().all(|share| (0.0..=1.0).contains(share)), "{input:?} {scores:?}");
        assert!(scores.d.map_or(scores.reason.is_some(), f64::is_finite), "{input:?}");
    }
    assert!(scored > 1500);
}

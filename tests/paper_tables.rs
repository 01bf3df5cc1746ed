//! The paper's worked examples, from its own numbers. Its sentences count from 1, and ours from 0.

mod judged;

use judged::{assert_close, links, panel, table_5};
use mead::eval::{Panel, subsumption_agreement};

/// The paper prints three places, and rounds as it goes.
const PRINTED: f64 = 1e-3;
const EXACT: f64 = 1e-6;

#[test]
fn table_3_precision_recall_and_percent_agreement() {
    let ideal = panel(&[&[10, 10, 0, 0, 0, 0, 0, 0, 0, 0]]);
    for (system, precision_and_recall, agreement) in [([0, 2], 0.5, 0.8), ([2, 3], 0.0, 0.6)] {
        let majority = ideal.evaluate(&system).unwrap().majority;
        assert_eq!(majority.extract, [0, 1]);
        assert_eq!((majority.precision, majority.recall), (precision_and_recall, precision_and_recall));
        assert_eq!(majority.agreement, agreement);
    }
}

#[test]
fn table_4_utility_coverage() {
    let ideal = panel(&[&[10, 9, 8, 7]]);
    assert_close(ideal.s(&[0, 2]).unwrap(), 18.0 / 19.0, EXACT);
    assert_close(ideal.s(&[2, 3]).unwrap(), 15.0 / 19.0, EXACT);
}

#[test]
fn table_5_all_six_systems() {
    let systems =
        [([0, 1], 0.922), ([0, 2], 0.627), ([0, 3], 0.833), ([1, 2], 0.631), ([1, 3], 0.837), ([2, 3], 0.543)];
    for (system, s) in systems {
        assert_close(table_5().s(&system).unwrap(), s, PRINTED);
    }
    let per_judge = table_5().evaluate(&[0, 3]).unwrap().per_judge;
    for (found, expected) in per_judge.iter().zip([15.0 / 18.0, 16.0 / 19.0, 14.0 / 17.0]) {
        assert_close(found.unwrap(), expected, EXACT);
    }
}

#[test]
fn table_5_without_the_papers_rounding() {
    let scores = table_5().evaluate(&[0, 3]).unwrap();
    assert_close(scores.j.unwrap(), 0.840185, EXACT);
    assert_close(scores.r, 0.731997, EXACT);
    assert_close(scores.s, 0.832989, EXACT);
    assert_close(scores.d.unwrap(), 0.933492, EXACT);
    assert_close(table_5().evaluate(&[1, 3]).unwrap().d.unwrap(), 0.972708, EXACT);
    assert_eq!((scores.reason, scores.notes.len(), scores.majority.extract), (None, 0, vec![0, 1]));
}

#[test]
fn table_6_cross_judge_agreement() {
    let scores = table_5().evaluate(&[0, 3]).unwrap();
    let printed = [[1.0, 1.0, 0.765, 0.883], [1.0, 1.0, 0.765, 0.883], [0.722, 0.789, 1.0, 0.756]];
    for (i, row) in printed.iter().enumerate() {
        (0..3).for_each(|j| assert_close(scores.agreement[i][j], row[j], PRINTED));
        assert_close(scores.judge_means[i].unwrap(), row[3], PRINTED);
    }
    assert_eq!(scores.outlier, Some(2));
}

#[test]
fn table_7_e_discounts_the_subsumed_sentence() {
    let utilities = judged::utilities(&[&[10, 8, 2, 5, 10, 9, 3, 6, 5, 8, 4, 9]]);
    for (e, points) in [(1.0, 20.0), (0.5, 15.0), (0.0, 10.0)] {
        let panel = Panel::new(&utilities, &links(&[(0, 4)]), Some(e)).unwrap();
        assert_close(panel.s(&[0, 4]).unwrap(), points / 20.0, EXACT);
    }
}

#[test]
fn table_8_agreement_on_subsumption() {
    // A row for each of A1-1 to A1-7, holding each judge's sentence of A2, or 0 for none.
    let table = [
        [0, 1, 1, 0, 1],
        [5, 5, 0, 0, 5],
        [0, 0, 0, 0, 10],
        [10, 10, 10, 0, 10],
        [0, 1, 0, 2, 4],
        [0, 0, 0, 0, 7],
        [0, 0, 0, 0, 8],
    ];
    let a2 = |number: usize| table.len() - 1 + number;
    let marks_of = |judge: usize| {
        let marked = (0..table.len()).filter(|&row| table[row][judge] > 0);
        links(&marked.map(|row| (a2(table[row][judge]), row)).collect::<Vec<_>>())
    };
    let agreement = subsumption_agreement(&(0..5).map(marks_of).collect::<Vec<_>>(), 17).unwrap();

    let plus: Vec<_> = agreement.rows.iter().map(|row| row.plus).collect();
    let minus: Vec<_> = agreement.rows.iter().map(|row| row.minus).collect();
    assert_eq!(plus, [Some(3), Some(3), None, Some(4), None, None, None]);
    assert_eq!(minus, [None, None, Some(4), None, Some(2), Some(4), Some(4)]);
    assert_eq!(agreement.consensus, links(&[(a2(1), 0), (a2(5), 1), (a2(10), 3)]));
    // Those scores tallied as in Table 9, with A2's ten sentences unmarked.
    let tally: Vec<_> = agreement.tally.iter().map(|row| (row.judges, row.plus, row.minus)).collect();
    assert_eq!(tally, [(5, 0, 10), (4, 1, 3), (3, 2, 0), (2, 0, 1), (1, 0, 0)]);
}

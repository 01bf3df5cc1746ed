//! Short ways to write ratings and links.
#![allow(dead_code, reason = "each test crate uses its own part of this module")]

use mead::eval::{Panel, Subsumption};

/// Stands for a sentence that the judge did not rate.
pub const UNRATED: i32 = i32::MIN;
pub const TABLE_5: &[&[i32]] = &[&[10, 8, 2, 5], &[10, 9, 3, 6], &[5, 8, 4, 9]];

pub fn utilities(rows: &[&[i32]]) -> Vec<Vec<Option<f64>>> {
    rows.iter().map(|row| row.iter().map(|&rating| (rating != UNRATED).then_some(rating.into())).collect()).collect()
}

pub fn panel(rows: &[&[i32]]) -> Panel {
    Panel::new(&utilities(rows), &[], None).unwrap()
}

pub fn table_5() -> Panel {
    panel(TABLE_5)
}

/// Each pair is a subsumer and the sentence that it subsumes.
pub fn links(pairs: &[(usize, usize)]) -> Vec<Subsumption> {
    pairs.iter().map(|&(subsumer, subsumed)| Subsumption { subsumer, subsumed }).collect()
}

#[track_caller]
pub fn assert_close(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "found {found}, expected {expected}");
}

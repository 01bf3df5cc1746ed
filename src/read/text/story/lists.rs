//! Lists in an article, whose lines the models take for teasers.

use std::ops::Range;

use crate::read::text::lines::Line;
use crate::text::Role;

const FEWEST_ITEMS: usize = 3;
/// Lines that may stand above an item: a heading, or the address of the item before.
const MOST_BETWEEN: usize = 1;
/// In bytes, without a figure and with one.
const LONGEST_ROW: [usize; 2] = [50, 100];

/// A line with a bullet or a number.
pub(super) fn is_item(line: &Line) -> bool {
    let after_number = line.text.trim_start_matches(|c: char| c.is_ascii_digit());
    line.text.starts_with(['•', '–', '-', '*'])
        || after_number.len() < line.text.len() && [") ", ". "].iter().any(|mark| after_number.starts_with(mark))
}

/// "Stage 4: Elden"
pub(super) fn is_row(line: &Line) -> bool {
    line.text.contains(": ") && line.text.len() <= LONGEST_ROW[usize::from(line.text.contains(char::is_numeric))]
}

/// From the first item to the last of each list.
pub(super) fn find(lines: &[Line]) -> Vec<Range<usize>> {
    let is_listed = |&at: &usize| (is_item(&lines[at]) || is_row(&lines[at])) && lines[at].body > 0.5;
    let items: Vec<usize> = (0..lines.len()).filter(is_listed).collect();
    let lists = items.chunk_by(|above, below| below - above <= MOST_BETWEEN + 1);
    lists.filter(|items| items.len() >= FEWEST_ITEMS).map(|items| items[0]..items[items.len() - 1] + 1).collect()
}

/// Keeps each list that begins in the story or just below a line of it, unless "Most read" or the like heads it.
pub(super) fn keep(lines: &[Line], lists: &[Range<usize>], kept: &mut [bool]) {
    for list in lists {
        let above = list.start.saturating_sub(MOST_BETWEEN + 1)..list.start;
        let Some(last_kept) = above.rev().find(|&at| kept[at]) else { continue };
        if !lines[last_kept + 1..list.start].iter().any(|line| line.has(Role::Junk)) {
            kept[last_kept..list.end].fill(true);
        }
    }
}

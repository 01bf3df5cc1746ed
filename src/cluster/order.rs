//! Chronological order (§3.3).

/// The input positions in reading order: dated documents sort among their own places, and undated ones stay put.
pub(super) fn chronological<D: Ord + Copy>(dates: &[Option<D>]) -> Vec<usize> {
    let places: Vec<usize> = (0..dates.len()).filter(|&place| dates[place].is_some()).collect();
    let mut by_date = places.clone();
    by_date.sort_by_key(|&document| dates[document]);
    let mut order: Vec<usize> = (0..dates.len()).collect();
    for (place, document) in places.into_iter().zip(by_date) {
        order[place] = document;
    }
    order
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_undated_document_keeps_its_place() {
        assert_eq!(chronological(&[Some(9), None, Some(3), Some(5)]), [2, 1, 3, 0]);
    }

    #[test]
    fn equal_dates_keep_their_order() {
        assert_eq!(chronological(&[Some(2), Some(1), Some(2), Some(1)]), [1, 3, 0, 2]);
    }
}

//! CIDR's single pass (§3.2).

use super::vectors::Vector;

/// Each article joins the event with the nearest centroid, if that is near enough, or else starts an event.
pub(super) fn group(vectors: &[Vector], term_count: usize, threshold: f64) -> Vec<Vec<usize>> {
    let mut holders: Vec<Vec<(usize, f64)>> = vec![Vec::new(); term_count];
    let (mut events, mut squares): (Vec<Vec<usize>>, Vec<f64>) = (Vec::new(), Vec::new());
    for (article, vector) in vectors.iter().enumerate() {
        let mut dots = vec![0.0; events.len() + 1];
        for &(term, value) in vector {
            holders[term as usize].iter().for_each(|&(event, held)| dots[event] += value * held);
        }
        let cosines = squares.iter().enumerate().map(|(event, square)| (event, dots[event] / square.sqrt()));
        let nearest = cosines.rev().max_by(|a, b| a.1.total_cmp(&b.1)).filter(|&(_, cosine)| cosine >= threshold);
        let event = nearest.map_or(events.len(), |(event, _)| event);
        if event == events.len() {
            events.push(Vec::new());
            squares.push(0.0);
        }
        events[event].push(article);
        squares[event] += 1.0 + 2.0 * dots[event];
        vector.iter().for_each(|&(term, value)| holders[term as usize].push((event, value)));
    }
    events
}

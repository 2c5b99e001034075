//! The temperature that suits some sampled moves.

use crate::solve::recording::acceptance_probability;

/// The k·T at which `share` of the moves with these losses would be accepted, if there are any.
pub(super) fn tolerance_accepting(losses: &[f64], share: f64) -> Option<f64> {
    // The answer lies between those for the least and the greatest loss alone.
    let alone = losses.iter().map(|loss| -loss / share.ln());
    let (mut low, mut high) = (alone.clone().reduce(f64::min)?, alone.reduce(f64::max)?);
    for _ in 0..50 {
        let middle = (low * high).sqrt();
        let accepted: f64 = losses.iter().map(|loss| acceptance_probability(*loss, middle)).sum();
        *(if accepted < share * losses.len() as f64 { &mut low } else { &mut high }) = middle;
    }
    Some(high)
}

//! A cooling as books draw it, for any job: from where most worse moves are accepted to where none is.

use std::sync::Arc;

use super::parameters::rounded;
use super::sampling::tolerance_accepting;
use super::{Annealer, Halt, Problem};
use crate::model::ClassicSettings;

/// The shares of the worse moves that are accepted at the first level and at the last.
const SHARES: [f64; 2] = [0.8, 0.002];
const LEVELS: f64 = 29.0;

/// Geometric cooling at a constant chain. At α = 1, a state that hangs over often scores best, and a cold run stays there.
pub(crate) fn textbook(t0: f64, t_min: f64, cooling: f64, chain: f64) -> ClassicSettings {
    let [t0, t_min, cooling, chain, growth, alpha] = [t0, t_min, cooling, chain, 1.0, 2.0].map(Some);
    ClassicSettings { t0, t_min, cooling, chain, growth, alpha, ..ClassicSettings::default() }
}

/// Samples the losses of a short hot run, and then of a short cold one. The same problem gives the same schedule.
pub(crate) fn sampled_textbook(problem: &Arc<Problem>, halt: Halt) -> ClassicSettings {
    let mean = problem.mean_area();
    // A move costs about the square of the pieces on the plate.
    let moves = (2e6 / problem.pieces_on_plate().powi(2)).clamp(30.0, 400.0) as usize;
    let mut annealer = Annealer::new(Arc::clone(problem), &textbook(1.0, 0.5, 0.5, 1.0), 1, halt).ok();
    let mut losses = |temperature: f64| -> Vec<f64> {
        let Some(annealer) = &mut annealer else { return Vec::new() };
        annealer.steer(Some(temperature), true);
        // The first half only leads to the states that are usual at this temperature.
        let decisions = std::iter::from_fn(|| annealer.step()?.moment.decision).take(2 * moves).skip(moves);
        decisions.map(|decision| decision.loss).filter(|loss| *loss > 0.0).collect()
    };
    let t0 = rounded(tolerance_accepting(&losses(4.0 * mean), SHARES[0]).unwrap_or(4.0 * mean));
    let t_min = rounded(tolerance_accepting(&losses(0.0), SHARES[1]).unwrap_or(0.0).clamp(t0 / 1e4, t0 / 20.0));
    let cooling = rounded((t_min / t0).powf(LEVELS.recip()));
    textbook(t0, t_min, cooling, (10.0 * problem.copies() as f64).clamp(20.0, 350.0))
}

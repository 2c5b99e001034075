//! The temperature, the acceptance rule, and a tally of how it decided.

use crate::solve::fast::random::Random;

/// How the worsening moves fared.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub worsening: u64,
    pub accepted: u64,
    pub probability_sum: f64,
}

/// Cools geometrically. Temperatures are fractions of `unit`, the mean piece's weight.
#[derive(Clone, Copy, Debug, Default)]
pub struct Metropolis {
    pub temperature: f64,
    pub unit: f64,
    pub tally: Tally,
}

impl Metropolis {
    /// Sets the temperature for a cycle from `hot` to `cold` that has come this far, from 0 to 1.
    pub fn cool(&mut self, (hot, cold): (f64, f64), unit: f64, progress: f64) {
        self.unit = unit;
        self.temperature = hot * (cold / hot).powf(progress);
    }

    /// Draws the largest rise in energy that the next move may have. Drawing it first lets a hopeless move end early.
    pub fn draw_allowance(&self, random: &mut Random) -> f64 {
        random.exponential(self.temperature * self.unit)
    }

    /// A rise past which a move is refused, and its probability is too small to show in the tally.
    pub fn hopeless(&self, allowance: f64) -> f64 {
        allowance.max(6.0 * self.temperature * self.unit)
    }

    pub fn accepts(&mut self, rise: f64, allowance: f64) -> bool {
        let accepted = rise <= allowance;
        if rise > 1e-9 * self.unit {
            self.tally.worsening += 1;
            self.tally.accepted += u64::from(accepted);
            self.tally.probability_sum += (-rise / (self.temperature * self.unit)).max(-50.0).exp();
        }
        accepted
    }
}

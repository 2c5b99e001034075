//! The temperature and the acceptance rule.

use crate::solve::fast::random::Random;

/// Cools geometrically. Temperatures are fractions of `unit`, the mean piece's weight.
#[derive(Clone, Copy, Debug, Default)]
pub struct Metropolis {
    pub temperature: f64,
    pub unit: f64,
    /// In energy, of the last move that was judged.
    pub rise: f64,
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

    /// A rise past which a move is refused, and its probability is too small to show in a plot.
    pub fn hopeless(&self, allowance: f64) -> f64 {
        allowance.max(6.0 * self.temperature * self.unit)
    }

    pub fn accepts(&mut self, rise: f64, allowance: f64) -> bool {
        self.rise = rise;
        rise <= allowance
    }
}

//! The long cooling's temperature. Both of its ends are found from the job's own moves.

use std::collections::VecDeque;

use crate::solve::recording::{FROZEN, acceptance_probability};

/// The share of the worsening moves that the first temperature accepts.
const HOT_ACCEPTANCE: f64 = 0.55;
/// That temperature is sought over this many worsening moves, or this share of the cooling if that ends sooner.
const HEATING: (u32, f64) = (200, 0.03);
const FIRST_GUESS: f64 = 0.5;
/// How far one move pulls the logarithm of the guess.
const HEATING_RATE: f64 = 0.15;
/// The temperature heads for the rise that only this share of the latest worsening moves stay below.
const COLD_ACCEPTANCE: f64 = 0.004;
const RISES_KEPT: usize = 2000;
const COLDEST: f64 = 1e-5;
const HOTTEST: f64 = 10.0;
/// The pace of the slowest fall: to this share over the whole cooling.
const LEAST_FALL: f64 = 0.1;
/// Once it should be frozen, the temperature catches up within this share of the cooling.
const CATCH_UP: f64 = 0.05;

/// Temperatures and rises are in mean pieces.
pub struct Schedule {
    pub temperature: f64,
    /// From 0 to 1.
    pub progress: f64,
    /// The worsening moves that are left for finding the first temperature.
    heating: u32,
    rises: VecDeque<f64>,
}

impl Default for Schedule {
    fn default() -> Self {
        Self { temperature: FIRST_GUESS, progress: 0.0, heating: HEATING.0, rises: VecDeque::new() }
    }
}

impl Schedule {
    /// Whether the first temperature is found. From then on it only falls.
    pub fn is_cooling(&self) -> bool {
        self.heating == 0
    }

    /// Learns from a worsening move, and returns the probability that it had.
    pub fn observe(&mut self, rise: f64) -> f64 {
        let probability = acceptance_probability(rise, self.temperature);
        if self.heating > 0 {
            let pull = (HEATING_RATE * (HOT_ACCEPTANCE - probability)).exp();
            (self.temperature, self.heating) = ((self.temperature * pull).min(HOTTEST), self.heating - 1);
        }
        self.rises.push_front(rise);
        self.rises.truncate(RISES_KEPT);
        probability
    }

    /// Moves on by this share of what is left of the cooling.
    pub fn advance(&mut self, share: f64) {
        let step = (1.0 - self.progress) * share;
        if self.is_cooling() {
            let way = (step / (FROZEN - self.progress).max(CATCH_UP)).min(1.0);
            self.temperature *= (self.cold() / self.temperature).powf(way).min(LEAST_FALL.powf(step));
        }
        self.progress = if share < 1.0 { self.progress + step } else { 1.0 };
        if self.progress >= HEATING.1 {
            self.heating = 0;
        }
    }

    fn cold(&self) -> f64 {
        let mut rises = Vec::from(self.rises.clone());
        if rises.is_empty() {
            return self.temperature;
        }
        let rank = (COLD_ACCEPTANCE * rises.len() as f64) as usize;
        rises.select_nth_unstable_by(rank, f64::total_cmp).1.max(COLDEST)
    }
}

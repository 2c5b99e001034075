//! How much of the budget is spent.

use std::time::{Duration, Instant};

use crate::solve::{Budget, Control};

const PAUSE_POLL: Duration = Duration::from_millis(10);

/// Counts in seconds or in steps, as the budget does. Each thread has its own.
#[derive(Clone)]
pub struct Clock {
    /// The budget, in this clock's unit.
    pub total: f64,
    /// `None` with a budget of time.
    steps: Option<f64>,
    /// Moves forward over pauses.
    start: Instant,
}

impl Clock {
    /// `reserve` is the time that is needed after the search.
    pub fn new(budget: Budget, start: Instant, reserve: Duration) -> Self {
        match budget {
            Budget::Time(time) => Self { total: time.saturating_sub(reserve).as_secs_f64(), steps: None, start },
            Budget::Steps(steps) => Self { total: steps as f64, steps: Some(0.0), start },
        }
    }

    pub fn counts_steps(&self) -> bool {
        self.steps.is_some()
    }

    pub fn elapsed(&self) -> Duration {
        self.start.elapsed()
    }

    pub fn now(&self) -> f64 {
        self.steps.unwrap_or_else(|| self.elapsed().as_secs_f64())
    }

    /// A span of about this many seconds, in this clock's unit.
    pub fn span(&self, seconds: f64) -> f64 {
        const STEPS_A_SECOND: f64 = 100_000.0;
        if self.counts_steps() { seconds * STEPS_A_SECOND } else { seconds }
    }

    pub fn count_step(&mut self) {
        self.steps = self.steps.map(|steps| steps + 1.0);
    }

    /// Gives up the steps until `position`, so that all threads' clocks agree again. Time cannot be skipped.
    pub fn skip_to(&mut self, position: f64) {
        self.steps = self.steps.map(|_| position.ceil());
    }

    pub fn wait_while_paused(&mut self, control: &Control) {
        if control.is_paused() {
            let since = Instant::now();
            while control.is_paused() && !control.is_stopped() {
                std::thread::sleep(PAUSE_POLL);
            }
            self.start += since.elapsed();
        }
    }
}

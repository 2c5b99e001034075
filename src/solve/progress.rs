//! What a search tells of itself while it runs.

use std::sync::Arc;
use std::time::Duration;

use super::recording::{Frame, Recording};
use crate::model::{Job, Sheet, plan};

/// Layouts in mid-search. They have no cut sequences yet.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Snapshot {
    /// The layouts, the pinned ones first.
    pub sheets: Vec<Sheet>,
    /// As [`Plan::score`](crate::Plan::score), of these sheets.
    pub score: f64,
    /// As [`Plan::utilisation`](crate::Plan::utilisation), of these sheets.
    pub utilisation: f64,
    /// How many required copies they leave out.
    pub missing: u64,
}

impl Snapshot {
    pub(crate) fn new(job: &Job, sheets: Vec<Sheet>) -> Self {
        Self {
            score: plan::score(job, &sheets),
            utilisation: plan::utilisation(job, &sheets),
            missing: plan::missing(job, &sheets),
            sheets,
        }
    }
}

/// The best plan and the state of the search's one long cooling, up to 30 times a second and once more at the end.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Progress {
    /// How long the search has run, pauses not counted.
    pub elapsed: Duration,
    /// The share of the budget that is spent, from 0 to 1.
    pub fraction: f64,
    /// The moves tried so far, over all threads.
    pub iterations: u64,
    /// As a fraction of the mean piece's value or area. It is 0 until the cooling starts, and then falls. With several
    /// materials, one is cooled after another.
    pub temperature: f64,
    /// The mean Metropolis probability of the worsening moves since the last report, if there were any.
    pub acceptance_probability: Option<f64>,
    /// The share of those moves that was accepted.
    pub accepted_share: Option<f64>,
    /// Where the annealer stands. For `sheets` and `roll`, that is on less stock than the best, with pieces left out.
    pub current: Arc<Snapshot>,
    /// The best so far. It is the same allocation until a better one is found.
    pub best: Arc<Snapshot>,
    /// A proven limit on the score.
    pub bound: Option<f64>,
    /// The material that is cooling. The last report has a frame even if none was.
    pub(crate) frame: Option<Frame>,
}

impl Recording {
    /// Keeps what a report of the fast search shows.
    pub(crate) fn record(&mut self, progress: &Progress) {
        progress.frame.iter().for_each(|frame| self.push(frame.clone()));
    }
}

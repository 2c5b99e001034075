//! What a caller asks of a search.

use std::time::Duration;

use crate::model::Plan;

/// How long a search may go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Budget {
    /// This long, pauses not counted.
    Time(Duration),
    /// This many moves on each thread. The same job, steps, threads and seed give the same layout.
    Steps(u64),
}

/// What a run is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    AllSearches,
    CoolingOnly,
}

/// The settings of one search.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Three seconds by default.
    pub budget: Budget,
    /// All cores by default. At most 256 are used.
    pub threads: usize,
    /// 1 by default.
    pub seed: u64,
    /// A plan to keep searching from. The result is no worse. It is not used unless it is valid for the job.
    pub start: Option<Plan>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            budget: Budget::Time(Duration::from_secs(3)),
            threads: std::thread::available_parallelism().map_or(1, usize::from),
            seed: 1,
            start: None,
        }
    }
}

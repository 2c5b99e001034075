//! The searches. They do no I/O and know nothing of the window.

pub(crate) mod classic;
mod control;
mod fast;
pub(crate) mod method;
mod options;
mod progress;
pub(crate) mod recording;
pub(crate) mod study;
mod thinned;

use std::time::Instant;

pub use control::Control;
pub(crate) use fast::MOST_THREADS;
pub use options::{Budget, Options};
pub use progress::{Progress, Snapshot};

use self::options::Mode;
use crate::model::{Fault, Job, JobError, Plan};

/// Why a search gave no plan.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// The job is not valid.
    #[error(transparent)]
    Job(#[from] JobError),
    /// The search's result did not pass the checker. That is a fault of this program.
    #[error("{}", text!("search-plan-fails-check", fault = .0))]
    Check(#[from] Fault),
    /// A search thread could not start, or failed.
    #[error("{}", text!("search-thread-failed", cause = .0))]
    Thread(String),
}

/// Plans a job, and returns a plan that has passed the checker.
pub fn solve(job: &Job, options: &Options) -> Result<Plan, SolveError> {
    run(job, options, Mode::AllSearches, &Control::default(), None)
}

/// As [`solve`], but it obeys `control` and reports to `listener`.
///
/// The listener is called on the calling thread, so that a slow one never holds up the search.
pub fn solve_with_progress(
    job: &Job,
    options: &Options,
    control: &Control,
    mut listener: impl FnMut(Progress),
) -> Result<Plan, SolveError> {
    run(job, options, Mode::AllSearches, control, Some(&mut listener))
}

/// As [`solve_with_progress`], but one thread makes nothing but the long cooling, over the whole budget even if the
/// plan is proven.
#[cfg(any(test, feature = "gui"))]
pub(crate) fn cool_with_progress(
    job: &Job,
    options: &Options,
    control: &Control,
    mut listener: impl FnMut(Progress),
) -> Result<Plan, SolveError> {
    run(job, &Options { threads: 1, ..options.clone() }, Mode::CoolingOnly, control, Some(&mut listener))
}

/// Without a listener, no time goes into snapshots.
fn run(
    job: &Job,
    options: &Options,
    mode: Mode,
    control: &Control,
    listener: Option<&mut dyn FnMut(Progress)>,
) -> Result<Plan, SolveError> {
    let started = Instant::now();
    job.validate()?;
    let plan = fast::run(job, options, mode, control, listener, started)?;
    plan.check()?;
    Ok(plan)
}

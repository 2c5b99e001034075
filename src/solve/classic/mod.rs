//! The classic method: López Sepúlveda's annealing (2013) over which pieces lie on one plate.

mod annealer;
mod blocks;
mod decode;
mod kind;
mod parameters;
mod plate;
mod problem;
mod sampling;
mod schedule;
mod selection;
mod space;
#[cfg(feature = "gui")]
pub(crate) mod states;
#[cfg(test)]
mod tests;
#[cfg(feature = "gui")]
pub(crate) mod textbook;

use std::fmt;
use std::sync::Arc;
use std::time::Instant;

pub(crate) use annealer::Annealer;
pub(crate) use parameters::Parameters;
#[cfg(feature = "gui")]
pub(crate) use parameters::rounded;
pub(crate) use problem::Problem;
pub(crate) use schedule::Stop;

use super::{Budget, Control, Options, SolveError};
use crate::model::classic_settings::SettingError;
use crate::model::{ClassicSettings, JobError, Plan};
use crate::solve::recording::Frame;

/// The same numbers on every platform.
type Random = rand::rngs::Xoshiro256PlusPlus;

/// Why a run gave no plan.
#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum ClassicError {
    #[error("{}", text!("classic-unsuited", reason = .0))]
    Unsuited(String),
    #[error(transparent)]
    Setting(#[from] SettingError),
    #[error(transparent)]
    Job(#[from] JobError),
    #[error(transparent)]
    Solve(#[from] SolveError),
}

/// What may cut a run short, even within a move.
#[derive(Clone, Debug, Default)]
pub(crate) struct Halt {
    pub control: Control,
    pub deadline: Option<Instant>,
}

impl Halt {
    fn is_due(&self) -> bool {
        self.control.is_stopped() || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ending {
    pub stop: Stop,
    /// Whether a final descent followed, and reached a state that no move improves.
    pub descended: bool,
    pub moves: u64,
    /// Whether any state had no overhang.
    pub feasible: bool,
}

impl fmt::Display for Ending {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (moves, reason) = (self.moves, self.stop.reason());
        formatter.write_str(&match self.descended {
            true => text!("classic-stopped-descended", moves, reason),
            false => text!("classic-stopped", moves, reason),
        })?;
        if self.feasible { Ok(()) } else { write!(formatter, " {}", text!("classic-nothing-fitted")) }
    }
}

/// Runs the method to the end of its schedule or of the budget. The plan has passed the checker.
///
/// `observer` sees the first state and then every move.
pub(crate) fn solve(
    problem: &Arc<Problem>,
    settings: &ClassicSettings,
    options: &Options,
    control: &Control,
    mut observer: impl FnMut(&Annealer, Frame),
) -> Result<(Plan, Ending), ClassicError> {
    let started = Instant::now();
    let (deadline, most_moves) = match options.budget {
        Budget::Time(time) => (started.checked_add(time), u64::MAX),
        Budget::Steps(steps) => (None, steps),
    };
    let halt = Halt { control: control.clone(), deadline };
    let mut annealer = Annealer::new(Arc::clone(problem), settings, options.seed, halt.clone())?;
    observer(&annealer, annealer.frame());
    let ending = loop {
        match annealer.ending() {
            Some(ending) => break ending,
            None if annealer.moves() >= most_moves => break annealer.end(Stop::Steps),
            None if control.is_stopped() => break annealer.end(Stop::Interrupted),
            None if halt.is_due() => break annealer.end(Stop::Time),
            None => annealer.step().into_iter().for_each(|frame| observer(&annealer, frame)),
        }
    };
    let mut plan = problem.plan(annealer.best());
    (plan.seed, plan.iterations, plan.seconds) = (options.seed, ending.moves, started.elapsed().as_secs_f64());
    plan.check().map_err(SolveError::from)?;
    Ok((plan, ending))
}

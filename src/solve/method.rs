//! The choice between the two methods: one run of either, with its recording.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::classic::{self, ClassicError, Ending, Problem};
use super::options::Mode;
use super::recording::Recording;
use super::{Budget, Control, Options, Progress, Snapshot};
use crate::model::{ClassicSettings, Job, Method, Plan};

/// A method with its parameters.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Search {
    Fast,
    Classic(Box<ClassicSettings>),
}

/// What one run gave.
pub(crate) struct Outcome {
    pub plan: Plan,
    /// Only the classic method tells.
    pub ending: Option<Ending>,
    /// Empty unless it was asked for.
    pub recording: Recording,
}

impl Search {
    /// One run, whose plan has passed the checker.
    pub(crate) fn run(
        &self,
        job: &Arc<Job>,
        options: &Options,
        control: &Control,
        record: bool,
        mut listener: Option<&mut dyn FnMut(Progress)>,
    ) -> Result<Outcome, ClassicError> {
        if let Self::Classic(settings) = self {
            return run_classic(job, settings, options, control, record, listener);
        }
        let mut recording = Recording::new(Arc::clone(job), Method::Fast);
        let is_watched = record || listener.is_some();
        let mut report = |progress: Progress| {
            if record {
                recording.record(&progress);
            }
            listener.iter_mut().for_each(|listener| listener(progress.clone()));
        };
        let plan = super::run(job, options, Mode::AllSearches, control, is_watched.then_some(&mut report as _))?;
        Ok(Outcome { plan, ending: None, recording })
    }
}

fn run_classic(
    job: &Arc<Job>,
    settings: &ClassicSettings,
    options: &Options,
    control: &Control,
    record: bool,
    mut listener: Option<&mut dyn FnMut(Progress)>,
) -> Result<Outcome, ClassicError> {
    const REPORT_EVERY: Duration = Duration::from_millis(50);
    let problem = Arc::new(Problem::new(Arc::clone(job))?);
    let mut recording = Recording::new(Arc::clone(job), Method::Classic);
    let (started, mut reported) = (Instant::now(), Duration::ZERO);
    let (plan, ending) = classic::solve(&problem, settings, options, control, |annealer, frame| {
        if let Some(listener) = listener.as_mut().filter(|_| started.elapsed() >= reported + REPORT_EVERY) {
            reported = started.elapsed();
            let moves = annealer.moves() as f64;
            let of_schedule = annealer.parameters().planned_moves().map_or(0.0, |planned| moves / planned as f64);
            let of_budget = match options.budget {
                Budget::Time(time) => reported.div_duration_f64(time),
                Budget::Steps(steps) => moves / steps as f64,
            };
            let best = Arc::new(Snapshot::new(job, problem.plan(annealer.best()).sheets));
            let fraction = of_schedule.max(of_budget).min(1.0);
            let iterations = annealer.moves();
            listener(Progress { elapsed: reported, fraction, iterations, best, ..Progress::default() });
        }
        if record {
            recording.push(frame);
        }
    })?;
    Ok(Outcome { plan, ending: Some(ending), recording })
}

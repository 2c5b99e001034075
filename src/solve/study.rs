//! Either method, run once with a recording or repeated over many seeds.

use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use super::classic::{self, ClassicError, Ending, Problem, Stop};
use super::{Budget, Control, Options, Progress, Snapshot, SolveError};
use crate::model::recording::{Frame, Layout, Moment, Recording, Worsening};
use crate::model::{ClassicSettings, Job, Method, Plan, Sheet};

/// How many of a study's best distinct layouts are kept.
const MOST_LAYOUTS: usize = 12;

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
        listener: Option<&mut dyn FnMut(Progress)>,
    ) -> Result<Outcome, ClassicError> {
        match self {
            Self::Fast => Ok(run_fast(job, options, control, record, listener)?),
            Self::Classic(settings) => run_classic(job, settings, options, control, record, listener),
        }
    }
}

fn run_fast(
    job: &Arc<Job>,
    options: &Options,
    control: &Control,
    record: bool,
    mut listener: Option<&mut dyn FnMut(Progress)>,
) -> Result<Outcome, SolveError> {
    let mut recording = Recording::new(Arc::clone(job), Method::Fast);
    if !record {
        return Ok(Outcome { plan: super::run(job, options, control, listener)?, ending: None, recording });
    }
    let (mut worsening, mut temperature) = (Worsening::default(), 0.0);
    let mut push = |moves, temperature, worsening, current: Arc<Layout>, best: Arc<Layout>| {
        let scores = Moment { current: current.score, feasible: true, best: Some(best.score), ..Moment::default() };
        let moment = Moment { moves, temperature, worsening, ..scores };
        recording.push(Frame { moment, before: Arc::clone(&current), proposed: current, best });
    };
    let layout = |sheets: &[Sheet], objective, score| {
        Arc::new(Layout { sheets: sheets.to_vec(), objective, score, overhang: 0.0 })
    };
    let plan = super::solve_with_progress(job, options, control, |progress| {
        if let Some((probability, accepted)) = progress.acceptance_probability.zip(progress.accepted_share) {
            worsening.add(probability, accepted);
        }
        temperature = progress.temperature;
        let [current, best] =
            [&progress.current, &progress.best].map(|of| layout(&of.sheets, of.score, of.utilisation));
        push(progress.iterations, temperature, worsening, current, best);
        listener.iter_mut().for_each(|listener| listener(progress.clone()));
    })?;
    let last = layout(&plan.sheets, plan.score, plan.utilisation);
    push(plan.iterations, temperature, worsening, Arc::clone(&last), last);
    Ok(Outcome { plan, ending: None, recording })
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
            listener(Progress {
                elapsed: reported,
                fraction,
                iterations: annealer.moves(),
                best,
                ..Progress::default()
            });
        }
        if record {
            recording.push(frame);
        }
    })?;
    Ok(Outcome { plan, ending: Some(ending), recording })
}

/// The spread of some runs' utilisation.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
pub(crate) struct Statistics {
    pub max: f64,
    pub min: f64,
    pub mean: f64,
    /// The sample standard deviation; 0 for a single run.
    pub sd: f64,
}

/// One run of a study.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sample {
    pub seed: u64,
    pub utilisation: f64,
    pub iterations: u64,
    pub seconds: f64,
    /// Whether every required piece was cut.
    pub is_complete: bool,
    pub stop: Option<Stop>,
}

/// The runs of one search over consecutive seeds. Nothing in it but the seconds depends on the number of threads.
#[derive(Clone, Debug, Default)]
pub(crate) struct Study {
    /// By seed.
    pub samples: Vec<Sample>,
    /// The best distinct layouts, each from the lowest seed that found it; the fullest first.
    pub best: Vec<Arc<Plan>>,
}

impl Study {
    /// Makes `runs` runs from the options' seed on, each on one thread and with the whole budget.
    ///
    /// `listener` is called on this thread after each run. A stop leaves the runs that were finished by then.
    pub(crate) fn run(
        job: &Arc<Job>,
        search: &Search,
        options: &Options,
        runs: u32,
        control: &Control,
        mut listener: impl FnMut(&Self),
    ) -> Result<Self, ClassicError> {
        let taken = AtomicU32::new(0);
        let take =
            || taken.try_update(Ordering::Relaxed, Ordering::Relaxed, |taken| (taken < runs).then(|| taken + 1)).ok();
        std::thread::scope(|scope| {
            let (sender, receiver) = mpsc::channel();
            for _ in 0..options.threads.clamp(1, runs.max(1) as usize) {
                let (sender, take) = (sender.clone(), &take);
                let work = move || {
                    while let Some(index) = take() {
                        let options =
                            Options { seed: options.seed.wrapping_add(index.into()), threads: 1, ..options.clone() };
                        let outcome = search.run(job, &options, control, false, None);
                        if control.is_stopped() || sender.send(outcome).is_err() {
                            break;
                        }
                    }
                };
                let thread = std::thread::Builder::new().name("study".to_owned()).spawn_scoped(scope, work);
                thread.map_err(|error| SolveError::Thread(error.to_string()))?;
            }
            drop(sender);
            let mut study = Self::default();
            for outcome in receiver {
                study.add(outcome?);
                listener(&study);
            }
            Ok(study)
        })
    }

    fn add(&mut self, Outcome { mut plan, ending, .. }: Outcome) {
        let Plan { seed, utilisation, iterations, seconds, .. } = plan;
        let (is_complete, stop) = (plan.is_complete(), ending.map(|ending| ending.stop));
        let place = self.samples.partition_point(|sample| sample.seed < seed);
        self.samples.insert(place, Sample { seed, utilisation, iterations, seconds, is_complete, stop });
        plan.sheets.iter_mut().for_each(|sheet| sheet.placements.sort_unstable());
        match self.best.iter_mut().find(|kept| kept.sheets == plan.sheets) {
            Some(kept) if kept.seed < seed => {}
            Some(kept) => *kept = Arc::new(plan),
            None => self.best.push(Arc::new(plan)),
        }
        self.best.sort_by(|first, second| {
            second.utilisation.total_cmp(&first.utilisation).then(first.seed.cmp(&second.seed))
        });
        self.best.truncate(MOST_LAYOUTS);
    }

    /// The mean over the runs, of which there must be one.
    pub(crate) fn mean(&self, of: impl Fn(&Sample) -> f64) -> f64 {
        self.samples.iter().map(of).sum::<f64>() / self.samples.len() as f64
    }

    /// `None` until a run has finished.
    pub(crate) fn statistics(&self) -> Option<Statistics> {
        let values = self.samples.iter().map(|sample| sample.utilisation);
        let (max, min) = (values.clone().reduce(f64::max)?, values.clone().reduce(f64::min)?);
        let mean = self.mean(|sample| sample.utilisation).clamp(min, max);
        let squares: f64 = values.map(|value| (value - mean).powi(2)).sum();
        Some(Statistics { max, min, mean, sd: (squares / (self.samples.len() - 1).max(1) as f64).sqrt() })
    }
}

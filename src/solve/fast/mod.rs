//! The fast search. `docs/search.md` describes it.

mod anneal;
mod board;
mod bounds;
mod first_plan;
mod fold;
mod instance;
mod random;
mod restore;
mod search;
mod shapes;
mod solution;
#[cfg(test)]
mod tests;
mod workers;

use std::sync::Arc;
use std::time::{Duration, Instant};

use self::fold::Part;
use self::workers::clock::Clock;
use self::workers::reporter::{Reporter, job_bound};
use self::workers::shared::{Barrier, Shared, StepCount, Task};
use super::options::Mode;
use super::{Control, Options, Progress, SolveError};
use crate::model::{Cuts, Goal, Job, Plan};

const MOST_THREADS: usize = 256;

/// The job must be valid. The plan is not checked yet.
pub(super) fn run(
    job: &Job,
    options: &Options,
    mode: Mode,
    control: &Control,
    listener: Option<&mut dyn FnMut(Progress)>,
    started: Instant,
) -> Result<Plan, SolveError> {
    let job = Arc::new(job.clone());
    let parts = fold::fold(&job);
    let start = options.start.as_ref().and_then(|start| valid_for(&job, start));
    let threads = options.threads.clamp(1, MOST_THREADS);
    let shared = Shared {
        tasks: parts.iter().map(|part| first_task(&job, part, start.as_ref(), threads)).collect(),
        steps: (0..threads).map(|_| StepCount::default()).collect(),
        mode,
        sample: None.into(),
        barrier: Barrier::new(threads),
    };
    let clock = Clock::new(options.budget, started, time_to_finish(&job, &shared));
    let listening =
        listener.map(|listener| (Reporter::new(&job, &parts, &shared), listener as &mut dyn FnMut(Progress)));
    let elapsed = workers::run(&shared, control, clock, options.seed, listening)?;

    let solutions: Vec<_> = shared.tasks.iter().map(Task::best).collect();
    let found = Plan::new(job.clone(), restore::final_sheets(&job, &parts, solutions.iter().map(AsRef::as_ref)));
    let bound = job_bound(&job, &parts, &shared, &solutions, found.score);
    let mut plan = start.filter(|start| outscores(start, &found)).unwrap_or(found);
    plan.set_bound(bound);
    Ok(Plan {
        seed: options.seed,
        iterations: shared.iterations(),
        seconds: (elapsed.as_secs_f64() * 1e3).round() / 1e3,
        ..plan
    })
}

fn valid_for(job: &Arc<Job>, start: &Plan) -> Option<Plan> {
    crate::model::check::check_sheets(job, &start.sheets).ok()?;
    Some(Plan::new(job.clone(), start.sheets.clone())).filter(|plan| plan.check().is_ok())
}

/// For a start that the searches could not take up.
fn outscores(start: &Plan, found: &Plan) -> bool {
    let higher = if start.job.goal == Goal::Fill { start.score > found.score } else { start.score < found.score };
    start.is_complete() && (higher || !found.is_complete())
}

fn first_task<'a>(job: &Job, part: &'a Part, start: Option<&Plan>, threads: usize) -> Task<'a> {
    let greedy = first_plan::complete(&part.instance, Vec::new());
    let given = start.and_then(|start| part.solution_of(job, &start.sheets)).filter(|given| !greedy.beats(given));
    Task::new(&part.instance, bounds::least_cost(&part.instance), given.unwrap_or(greedy), threads)
}

/// About how long it takes to restore, saw and check a plan of this size.
fn time_to_finish(job: &Job, shared: &Shared) -> Duration {
    let pieces = |task: &Task| -> usize {
        let best = task.best();
        let each = |layout: &solution::Layout| {
            layout.pieces.len() * if job.goal == Goal::Roll { layout.repeat as usize } else { 1 }
        };
        best.layouts.iter().map(each).sum()
    };
    let nanoseconds_each = if job.cuts == Cuts::Guillotine { 4_000 } else { 1_000 };
    Duration::from_nanos(nanoseconds_each * (shared.tasks.iter().map(pieces).sum::<usize>() + job.pieces.len()) as u64)
}

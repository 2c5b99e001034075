mod jobs;
mod method;
mod options;
mod schedules;
#[cfg(feature = "gui")]
mod states;

use super::*;
use crate::model::{Job, Project};

const CASES: [&str; 3] = [
    include_str!("../../../../assets/examples/case1.ron"),
    include_str!("../../../../assets/examples/case2.ron"),
    include_str!("../../../../assets/examples/case3.ron"),
];

/// A published case, from 1, with its parameters.
fn case(number: usize) -> (Job, ClassicSettings) {
    let project = Project::from_text(CASES[number - 1], Default::default()).unwrap();
    (project.job, project.settings.classic.unwrap())
}

fn unlimited(seed: u64) -> Options {
    Options { budget: Budget::Steps(u64::MAX), seed, ..Options::default() }
}

struct Run {
    plan: Plan,
    ending: Ending,
    /// The first has no move.
    frames: Vec<Frame>,
}

fn run_with(job: &Job, settings: &ClassicSettings, options: &Options) -> Result<Run, ClassicError> {
    let (problem, mut frames) = (Arc::new(Problem::new(Arc::new(job.clone()))?), Vec::new());
    let (plan, ending) = solve(&problem, settings, options, &Control::default(), |_, frame| frames.push(frame))?;
    Ok(Run { plan, ending, frames })
}

fn run(job: &Job, settings: &ClassicSettings, seed: u64) -> Run {
    run_with(job, settings, &unlimited(seed)).unwrap()
}

//! Turns the threads' state into reports for a listener.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::clock::Clock;
use super::shared::{Shared, lock};
use crate::model::{Goal, Job};
use crate::solve::fast::fold::Part;
use crate::solve::fast::restore;
use crate::solve::fast::solution::Solution;
use crate::solve::{Progress, Snapshot};

/// The job's bound, from the score of these solutions and how far each is from its own bound.
pub fn job_bound(job: &Job, parts: &[Part], shared: &Shared, solutions: &[Arc<Solution>], score: f64) -> Option<f64> {
    let gaps = parts.iter().zip(&shared.tasks).zip(solutions).map(|((part, task), solution)| {
        let gap = if task.is_proven(solution) { 0.0 } else { solution.cost - task.bound? };
        let unit = if job.goal == Goal::Roll { part.scale as f64 / job.unit.nanometres() as f64 } else { 1.0 };
        solution.is_complete().then_some(gap * unit)
    });
    let gap = gaps.sum::<Option<f64>>()?;
    Some(if job.goal == Goal::Fill { score + gap } else { score - gap })
}

pub struct Reporter<'a> {
    job: &'a Job,
    parts: &'a [Part],
    shared: &'a Shared<'a>,
    solutions: Vec<Arc<Solution>>,
    last: Progress,
}

impl<'a> Reporter<'a> {
    pub fn new(job: &'a Job, parts: &'a [Part], shared: &'a Shared<'a>) -> Self {
        Self { job, parts, shared, solutions: Vec::new(), last: Progress::default() }
    }

    /// Asks the leading annealer for its state. It answers after its next step.
    pub fn ask(&self) {
        let statuses = &self.shared.statuses;
        let leader = &statuses[self.shared.leader.load(Relaxed)];
        if leader.anneals.load(Relaxed) { leader } else { &statuses[0] }.sample_wanted.store(true, Relaxed);
    }

    pub fn report(&mut self, clock: &Clock) -> Progress {
        let (job, parts, shared, last) = (self.job, self.parts, self.shared, &mut self.last);
        let solutions: Vec<Arc<Solution>> = shared.tasks.iter().map(|task| task.best()).collect();
        if last.best.sheets.is_empty() || solutions.iter().zip(&self.solutions).any(|(new, old)| !Arc::ptr_eq(new, old))
        {
            last.best =
                Arc::new(Snapshot::new(job, restore::final_sheets(job, parts, solutions.iter().map(AsRef::as_ref))));
            last.bound = job_bound(job, parts, shared, &solutions, last.best.score).filter(|_| last.best.missing == 0);
        }
        let sample = shared.statuses.iter().filter_map(|status| lock(&status.sample).take()).last();
        (last.acceptance_probability, last.accepted_share) = (None, None);
        if let Some(sample) = sample {
            let own = |task: usize| sample.layouts.as_deref().filter(|_| task == sample.task);
            let layouts = solutions.iter().enumerate().map(|(task, best)| own(task).unwrap_or(&best.layouts));
            last.current = Arc::new(Snapshot::new(job, restore::sheets(job, parts, layouts)));
            let tally = sample.metropolis.tally;
            let share = |part: f64| (tally.worsening > 0).then(|| part / tally.worsening as f64);
            (last.acceptance_probability, last.accepted_share) =
                (share(tally.probability_sum), share(tally.accepted as f64));
            last.temperature = sample.metropolis.temperature;
        } else if last.current.sheets.is_empty() {
            last.current = last.best.clone();
        }
        self.solutions = solutions;
        last.iterations = shared.iterations();
        last.elapsed = clock.elapsed();
        let spent =
            if clock.counts_steps() { last.iterations as f64 / shared.statuses.len() as f64 } else { clock.now() };
        last.fraction = if spent < clock.total { spent / clock.total } else { 1.0 };
        last.clone()
    }
}

//! A search on a background thread. It never waits for the window.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use eframe::egui::Context;

use crate::app::background::{Failed, Task};
use crate::model::{Job, Plan};
use crate::solve::recording::Frame;
use crate::solve::{Control, Progress, SolveError};

pub(crate) enum Ending {
    Finished(Plan),
    /// With the best plan that was reported, if it passes the checker.
    Failed(String, Option<Plan>),
}

/// What the window has yet to take. However far it falls behind, no frame is lost.
#[derive(Default)]
struct Reports {
    latest: Option<Progress>,
    frames: Vec<Frame>,
}

pub(crate) struct Search {
    pub job: Arc<Job>,
    pub control: Control,
    pub latest: Option<Progress>,
    /// Its plan is thrown away.
    pub is_only_watched: bool,
    stopped: Option<Instant>,
    reports: Arc<Mutex<Reports>>,
    task: Option<Task<Result<Plan, SolveError>>>,
}

impl Search {
    pub(crate) fn start(
        ctx: &Context,
        job: Arc<Job>,
        solve: impl FnOnce(&Job, &Control, &mut dyn FnMut(Progress)) -> Result<Plan, SolveError> + Send + 'static,
    ) -> Self {
        let (control, reports) = (Control::default(), Arc::<Mutex<Reports>>::default());
        let shared = (job.clone(), control.clone(), reports.clone());
        let task = Task::start(ctx, "search", move || {
            let (job, control, reports) = shared;
            solve(&job, &control, &mut |progress| {
                let mut reports = reports.lock().unwrap_or_else(PoisonError::into_inner);
                reports.frames.extend(progress.frame.clone());
                reports.latest = Some(progress);
            })
        });
        Self { job, control, latest: None, is_only_watched: false, stopped: None, reports, task: Some(task) }
    }

    pub(crate) fn stop(&mut self) {
        self.control.stop();
        self.stopped.get_or_insert_with(Instant::now);
    }

    /// Whether it stopped a while ago, and still works out and checks the cuts of its plan, as for millions of pieces.
    pub(crate) fn is_slow_to_finish(&self) -> bool {
        self.stopped.is_some_and(|when| when.elapsed() > Duration::from_millis(500))
    }

    /// The frames that have arrived, and the ending once there is one. With `ends_now`, it stops the search and waits
    /// the moment that this takes.
    pub(crate) fn poll(&mut self, ends_now: bool) -> (Vec<Frame>, Option<Ending>) {
        let result = if ends_now {
            self.control.stop();
            self.task.take().map(Task::wait)
        } else {
            self.task.as_ref().and_then(Task::finished)
        };
        let Reports { latest, frames } =
            std::mem::take(&mut *self.reports.lock().unwrap_or_else(PoisonError::into_inner));
        self.latest = latest.or(self.latest.take());
        (frames, result.map(|result| self.ending(result)))
    }

    fn ending(&self, result: Result<Result<Plan, SolveError>, Failed>) -> Ending {
        let cause = match result {
            Ok(Ok(plan)) => return Ending::Finished(plan),
            Ok(Err(error)) => error.to_string(),
            Err(failed) => failed.to_string(),
        };
        let best = self.latest.as_ref().map(|progress| Plan::new(self.job.clone(), progress.best.sheets.clone()));
        Ending::Failed(cause, best.filter(|plan| !plan.sheets.is_empty() && plan.check().is_ok()))
    }
}

impl Drop for Search {
    fn drop(&mut self) {
        self.control.stop();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Goal;
    use crate::model::testing::{piece, stock};
    use crate::solve::recording::Moment;

    #[test]
    fn a_window_that_never_reads_does_not_hold_up_the_search_and_loses_no_frame() {
        let job = Arc::new(Job::new(Goal::Fill, vec![stock(10, 10)], vec![piece(5, 5, 1)]));
        let (before, proposed, best) = Default::default();
        let frame = Frame { moment: Moment::default(), before, proposed, best, attempt: None };
        let mut search = Search::start(&Context::default(), job, move |job, _, listener| {
            (0..10_000).for_each(|_| listener(Progress { frame: Some(frame.clone()), ..Progress::default() }));
            Ok(Plan::new(Arc::new(job.clone()), Vec::new()))
        });
        assert!(matches!(search.poll(true), (frames, Some(Ending::Finished(_))) if frames.len() == 10_000));
    }
}

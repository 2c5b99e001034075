//! A search on a background thread. It never waits for the window.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, TryRecvError, sync_channel};
use std::thread::JoinHandle;

use eframe::egui::Context;

use crate::model::{Job, Plan};
use crate::solve::{Control, Options, Progress, SolveError, solve_with_progress};

/// About a second of reports. When the window falls further behind, reports are dropped.
const BACKLOG: usize = 32;

pub(crate) enum Ending {
    Finished(Plan),
    /// With the best plan that was reported, if it passes the checker.
    Failed(String, Option<Plan>),
}

pub(crate) struct Search {
    pub job: Arc<Job>,
    pub control: Control,
    pub latest: Option<Progress>,
    reports: Receiver<Progress>,
    thread: Option<JoinHandle<Result<Plan, SolveError>>>,
}

impl Search {
    pub(crate) fn start(ctx: &Context, job: Arc<Job>, options: Options) -> std::io::Result<Self> {
        Self::start_with(ctx, job, move |job, control, listener| solve_with_progress(job, &options, control, listener))
    }

    pub(crate) fn start_with(
        ctx: &Context,
        job: Arc<Job>,
        solve: impl FnOnce(&Job, &Control, &mut dyn FnMut(Progress)) -> Result<Plan, SolveError> + Send + 'static,
    ) -> std::io::Result<Self> {
        let (sender, reports) = sync_channel(BACKLOG);
        let control = Control::default();
        let (ctx, shared_job, shared_control) = (ctx.clone(), job.clone(), control.clone());
        let thread = std::thread::Builder::new().name("search".to_owned()).spawn(move || {
            let plan = solve(&shared_job, &shared_control, &mut move |progress| drop(sender.try_send(progress)));
            ctx.request_repaint();
            plan
        })?;
        Ok(Self { job, control, latest: None, reports, thread: Some(thread) })
    }

    /// Hands over the reports that have arrived, and the ending once there is one.
    pub(crate) fn poll(&mut self, mut report: impl FnMut(&Progress)) -> Option<Ending> {
        loop {
            match self.reports.try_recv() {
                Ok(progress) => report(self.latest.insert(progress)),
                Err(TryRecvError::Empty) => return None,
                Err(TryRecvError::Disconnected) => break,
            }
        }
        self.ending()
    }

    /// Stops the search, and waits the moment that this takes.
    pub(crate) fn end_now(&mut self) -> Option<Ending> {
        self.control.stop();
        self.latest = self.reports.iter().last().or(self.latest.take());
        self.ending()
    }

    fn ending(&mut self) -> Option<Ending> {
        let cause = match self.thread.take()?.join() {
            Ok(Ok(plan)) => return Some(Ending::Finished(plan)),
            Ok(Err(error)) => error.to_string(),
            Err(_) => "the search thread failed, which is a fault in platecut".to_owned(),
        };
        let best = self.latest.as_ref().map(|progress| Plan::new(self.job.clone(), progress.best.sheets.clone()));
        Some(Ending::Failed(cause, best.filter(|plan| !plan.sheets.is_empty() && plan.check().is_ok())))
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

    #[test]
    fn a_window_that_never_reads_does_not_hold_up_the_search() {
        let job = Arc::new(Job::new(Goal::Fill, vec![stock(10, 10)], vec![piece(5, 5, 1)]));
        let (done, is_done) = std::sync::mpsc::channel();
        let search = Search::start_with(&Context::default(), job, move |job, _, listener| {
            (0..10_000).for_each(|_| listener(Progress::default()));
            done.send(()).unwrap();
            Ok(Plan::new(Arc::new(job.clone()), Vec::new()))
        });
        is_done.recv().unwrap();
        assert_eq!(search.unwrap().reports.try_iter().count(), BACKLOG);
    }
}

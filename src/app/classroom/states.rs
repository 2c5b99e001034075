//! The state that is being looked into, and the map of all states. A slow rule may take a while over either.

use std::sync::Arc;
use std::time::Duration;

use eframe::egui::Context;

use super::player::Player;
use crate::app::background::Task;
use crate::model::Job;
use crate::solve::classic::Problem;
use crate::solve::classic::states::{Bit, StateMap};
use crate::solve::recording::Layout;
use crate::solve::{Budget, Options, solve};

/// A value that is worked out once, when it is first needed.
#[derive(Default)]
enum Deferred<T> {
    #[default]
    Unasked,
    Waiting(Task<T>),
    Ready(T),
}

impl<T: Send + 'static> Deferred<T> {
    /// It waits a moment, so that quick work shows in the next frame without a flicker.
    fn prepare(&mut self, ctx: &Context, work: impl FnOnce() -> T + Send + 'static) {
        if let Self::Unasked = self {
            let task = Task::start(ctx, "classroom state", work);
            *self = task
                .finished_within(Duration::from_millis(30))
                .and_then(Result::ok)
                .map_or(Self::Waiting(task), Self::Ready);
        } else if let Self::Waiting(task) = self
            && let Some(Ok(value)) = task.finished()
        {
            *self = Self::Ready(value);
            ctx.request_repaint();
        }
    }

    fn get(&self) -> Option<&T> {
        if let Self::Ready(value) = self { Some(value) } else { None }
    }
}

/// What stands beside the plate, where the problem is small enough to have a map.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Beside {
    #[default]
    Map,
    OffPlate,
    /// The fast search's layout, whose pieces are then the state that is shown.
    Plan,
}

#[derive(Default)]
pub(super) struct States {
    pub beside: Beside,
    plan: Deferred<Option<Layout>>,
    /// Whether the plan's pieces are to be chosen, once it is there.
    awaits_plan: bool,
    /// A state that was chosen by hand, which is shown in place of the run's.
    own: Option<(Vec<Bit>, Deferred<Layout>)>,
    /// How many steps of the decoding are shown, unless it is all.
    pub step: Option<usize>,
    map: Deferred<Option<StateMap>>,
}

impl States {
    pub fn follow_run(&mut self) {
        self.choose(None);
    }

    pub fn choose(&mut self, bits: Option<Vec<Bit>>) {
        (self.own, self.step) = (bits.map(|bits| (bits, Deferred::Unasked)), None);
    }

    pub fn choose_number(&mut self, problem: &Problem, number: usize) {
        self.choose(problem.bits(&Layout::default()).map(|bits| StateMap::state(bits, number)));
    }

    /// The bits that were chosen by hand, and their layout once it is there.
    pub fn own(&self) -> Option<(&[Bit], Option<&Layout>)> {
        self.own.as_ref().map(|(bits, layout)| (bits.as_slice(), layout.get()))
    }

    pub fn show_beside(&mut self, beside: Beside) {
        (self.beside, self.awaits_plan) = (beside, beside == Beside::Plan);
    }

    pub fn plan(&self) -> Option<&Layout> {
        self.plan.get()?.as_ref()
    }

    pub fn map(&self) -> Option<&StateMap> {
        self.map.get()?.as_ref()
    }

    pub fn prepare(&mut self, ctx: &Context, job: &Arc<Job>, player: &Player) {
        let (problem, parameters) = {
            let run = player.runner.lock();
            (run.problem.clone(), run.parameters.clone())
        };
        let Some(parameters) = parameters else { return };
        if self.awaits_plan {
            let job = Arc::clone(job);
            self.plan.prepare(ctx, move || fast_layout(&job));
            if let Some(bits) = self.plan().map(|plan| problem.bits(plan)) {
                self.choose(bits);
                self.awaits_plan = false;
                ctx.request_repaint();
            }
        }
        if let Some((bits, layout)) = &mut self.own {
            let (problem, parameters, bits) = (problem.clone(), parameters.clone(), bits.clone());
            layout.prepare(ctx, move || problem.decoded(&bits, &parameters));
        }
        self.map.prepare(ctx, move || problem.map(&parameters));
    }
}

fn fast_layout(job: &Job) -> Option<Layout> {
    let plan = solve(job, &Options { budget: Budget::Steps(3_000), threads: 1, ..Options::default() }).ok()?;
    Some(Layout { objective: plan.score, score: plan.utilisation, sheets: plan.sheets, ..Layout::default() })
}

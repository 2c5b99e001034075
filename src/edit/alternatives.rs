//! The last several results. They stand outside undo, so that no run or edit loses them.

use std::cmp::{Ordering, Reverse};
use std::sync::{Arc, OnceLock};

use super::history::plan_bytes;
use super::tables::RowMap;
use super::workspace::{State, admitted};
use super::{Refusal, Report, Workspace};
use crate::model::summary::headline;
use crate::model::{Goal, Job, Plan, Summary, plan};

const MOST: usize = 8;
const MOST_BYTES: usize = 256 << 20;

pub(crate) struct Alternative {
    /// Counts up from 1, and is never used again.
    pub number: u32,
    pub by_hand: bool,
    pub plan: Arc<Plan>,
    summary: OnceLock<Summary>,
}

impl Alternative {
    pub(crate) fn summary(&self) -> &Summary {
        self.summary.get_or_init(|| Summary::new(&self.plan))
    }

    /// Whether it was made for the tables that `job` has, whatever the pins.
    pub(crate) fn is_for(&self, job: &Job) -> bool {
        let own = &*self.plan.job;
        own.pieces.len() == job.pieces.len() && RowMap::by_identity(own, job).changes_nothing_to_cut(own, job)
    }
}

/// Less is better: a larger offcut, then fewer layouts, then fewer cuts.
fn untidiness(plan: &Plan) -> impl Ord + use<> {
    let summary = Summary::new(plan);
    let offcut = summary.offcuts.first().map(|largest| largest.rectangle.exact_area());
    (Reverse(offcut), plan.sheets.len(), summary.cuts)
}

/// Less is better: fewer required pieces left out, then the score, then tidiness. Both are for the same tables.
fn compare(a: &Plan, b: &Plan) -> Ordering {
    let missing = |plan: &Plan| plan::missing(&plan.job, &plan.sheets);
    let score = if a.job.unit == b.job.unit { b.score } else { b.clone().in_unit(a.job.unit).score };
    let by_score = if a.job.goal == Goal::Fill { score.total_cmp(&a.score) } else { a.score.total_cmp(&score) };
    missing(a).cmp(&missing(b)).then(by_score).then_with(|| untidiness(a).cmp(&untidiness(b)))
}

impl Workspace {
    /// Oldest first.
    pub(crate) fn alternatives(&self) -> &[Alternative] {
        &self.alternatives
    }

    /// Adds a plan to the alternatives unless it is there, and gives its number. The best for the tables never goes.
    fn keep(&mut self, plan: Arc<Plan>, by_hand: bool) -> u32 {
        let same = |kept: &&Alternative| kept.plan.sheets == plan.sheets && kept.plan.job == plan.job;
        if let Some(kept) = self.alternatives.iter().find(same) {
            return kept.number;
        }
        let number = self.alternatives.last().map_or(1, |last| last.number + 1);
        self.alternatives.push(Alternative { number, by_hand, plan, summary: OnceLock::new() });
        let too_many = |all: &[Alternative]| {
            all.len() > MOST || all.len() > 2 && all.iter().map(|it| plan_bytes(&it.plan)).sum::<usize>() > MOST_BYTES
        };
        while too_many(&self.alternatives) {
            let rivals = self.alternatives.iter().rev().filter(|rival| rival.is_for(self.job()));
            let best = rivals.min_by(|a, b| compare(&a.plan, &b.plan)).map(|best| best.number);
            let oldest_is_best = best == Some(self.alternatives[0].number);
            self.alternatives.remove(usize::from(oldest_is_best));
        }
        number
    }

    /// Keeps the plan shown among the alternatives, before something takes its place.
    pub(super) fn keep_shown(&mut self) {
        let worth_keeping = |plan: &&Arc<Plan>| plan.sheets.iter().any(|sheet| !sheet.placements.is_empty());
        if let Some(plan) = self.plan().filter(worth_keeping) {
            self.keep(plan.clone(), self.state.by_hand);
        }
    }

    /// Takes a run's result as one undo step. Where the plan shown is better, that stays.
    pub(crate) fn finish_run(&mut self, plan: Plan) -> Report {
        let plan = admitted(plan);
        self.keep_shown();
        let number = self.keep(plan.clone(), false);
        let found = headline(&plan.job, &plan.sheets);
        let fresh = plan.job == *self.job();
        if self.state.fresh_plan().is_some_and(|shown| !fresh || compare(shown, &plan).is_lt()) {
            return Report::saying(format!("The plan shown stays. The new one is kept as result {number}: {found}."));
        }
        let mut state = State::showing(plan);
        state.free_bound = state.free_bound.or(self.state.free_bound);
        if !fresh {
            state = State { job: self.job().clone(), out_of_date: true, free_bound: None, ..state };
        }
        self.advance("Run", state);
        Report::saying(format!("{found}."))
    }

    pub(super) fn restore(&mut self, number: u32) -> Result<Report, Refusal> {
        let chosen = self.alternatives.iter().find(|kept| kept.number == number).ok_or(Refusal::Gone)?;
        let tables = if chosen.is_for(self.job()) { "" } else { ", with the tables as they were then" };
        let state = State { by_hand: chosen.by_hand, ..State::showing(chosen.plan.clone()) };
        if self.state.fresh_plan() != state.plan.as_ref() {
            self.keep_shown();
            self.advance(&format!("Go back to result {number}"), state);
        }
        Ok(Report::saying(format!("Showing result {number}{tables}.")))
    }
}

//! The job, the plan shown, and the one way in which either changes.

use std::sync::{Arc, OnceLock};

use super::alternatives::Alternative;
use super::hand::PinsUnderLocks;
use super::history::{History, Origin};
use super::salvage::carry_pins;
use super::tables::{RowMap, Tables};
use crate::model::summary::counted;
use crate::model::{Job, Placement, Plan, Sheet, Unplaced};

/// What to tell the user of a change.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Report {
    /// May be empty.
    pub message: String,
    /// A line for each pin that had to go, with the reason.
    pub dropped: Vec<String>,
}

impl Report {
    pub(super) fn saying(message: String) -> Self {
        Self { message, dropped: Vec::new() }
    }
}

/// Where a hand edit left off. Pinning reorders the sheets, and a view follows them by this.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Focus {
    pub sheet: usize,
    pub pieces: Vec<Placement>,
}

/// All that undo brings back.
#[derive(Clone)]
pub(super) struct State {
    pub job: Arc<Job>,
    pub plan: Option<Arc<Plan>>,
    pub out_of_date: bool,
    pub by_hand: bool,
    /// A bound that was proven with nothing pinned, and so holds whatever is.
    pub free_bound: Option<f64>,
    pub focus: Option<Focus>,
    pub revision: u64,
}

impl State {
    pub(super) fn without_plan(job: Arc<Job>) -> Self {
        Self { job, plan: None, out_of_date: false, by_hand: false, free_bound: None, focus: None, revision: 0 }
    }

    pub(super) fn showing(plan: Arc<Plan>) -> Self {
        let free_bound = plan.bound.filter(|_| plan.job.pinned.is_empty());
        Self { free_bound, plan: Some(plan.clone()), ..Self::without_plan(plan.job.clone()) }
    }

    pub(super) fn new(job: Job, plan: Option<Arc<Plan>>) -> Self {
        match plan {
            Some(plan) if *plan.job == job => Self::showing(plan),
            plan => Self { out_of_date: plan.is_some(), plan, ..Self::without_plan(Arc::new(job)) },
        }
    }

    pub(super) fn fresh_plan(&self) -> Option<&Arc<Plan>> {
        self.plan.as_ref().filter(|_| !self.out_of_date)
    }
}

pub(crate) struct Workspace {
    pub(super) state: State,
    pub(super) history: History,
    pub(super) alternatives: Vec<Alternative>,
    pub(super) pins_under_locks: PinsUnderLocks,
    /// From the rows of an out-of-date plan to the job's.
    row_map: OnceLock<RowMap>,
    last_revision: u64,
}

impl Workspace {
    /// The plan must be valid for its own job, which may be an earlier one.
    pub(crate) fn new(job: Job, plan: Option<Plan>) -> Self {
        Self {
            state: State::new(job, plan.map(admitted)),
            history: History::default(),
            alternatives: Vec::new(),
            pins_under_locks: PinsUnderLocks::default(),
            row_map: OnceLock::new(),
            last_revision: 0,
        }
    }

    /// With its pins. It may be invalid while it is being typed.
    pub(crate) fn job(&self) -> &Arc<Job> {
        &self.state.job
    }

    pub(crate) fn plan(&self) -> Option<&Arc<Plan>> {
        self.state.plan.as_ref()
    }

    /// Whether the plan was made for other tables than the job has now.
    pub(crate) fn is_out_of_date(&self) -> bool {
        self.state.out_of_date
    }

    /// Names the state. Every change gives a new number, and undo brings the old one back.
    pub(crate) fn revision(&self) -> u64 {
        self.state.revision
    }

    pub(crate) fn focus(&self) -> Option<&Focus> {
        self.state.focus.as_ref()
    }

    pub(super) fn row_map(&self) -> Option<&RowMap> {
        let plan = self.plan().filter(|_| self.is_out_of_date())?;
        Some(self.row_map.get_or_init(|| RowMap::by_identity(&plan.job, self.job())))
    }

    /// The table row of a piece of the plan shown, which may have had other rows.
    pub(crate) fn row_of(&self, piece: usize) -> Option<usize> {
        self.row_map().map_or(Some(piece), |map| *map.pieces.get(piece)?)
    }

    pub(super) fn advance(&mut self, name: &str, next: State) {
        self.advance_from(Origin::Nowhere, name, next);
    }

    pub(super) fn advance_from(&mut self, origin: Origin, name: &str, next: State) {
        self.last_revision += 1;
        self.row_map.take();
        self.history.advance(&mut self.state, name, State { revision: self.last_revision, ..next }, origin);
    }

    /// Edits the tables as one undo step. Pins follow their rows, and those that are no longer valid are reported.
    pub(crate) fn edit(&mut self, name: &str, change: impl FnOnce(&mut Tables)) -> Report {
        let before = self.job().clone();
        let mut tables = Tables::of(&before);
        change(&mut tables);
        let (mut job, map) = tables.into_job(&before);
        let dropped;
        (job.pinned, dropped) = carry_pins(&before, &job, &map);
        if job == *before {
            return Report::default();
        }
        let next = match self.state.fresh_plan() {
            Some(plan) if map.changes_nothing_to_cut(&before, &job) => {
                let free_bound = self.state.free_bound.filter(|_| job.unit == before.unit);
                State { free_bound, ..State::showing(Arc::new(renumbered(plan, job, &map))) }
            }
            _ => State::new(job, self.state.plan.clone()),
        };
        self.advance(name, State { by_hand: self.state.by_hand, ..next });
        let message = match dropped.len() {
            0 => String::new(),
            count => format!("{} had to go.", counted(count as u64, "pin")),
        };
        Report { message, dropped }
    }

    /// Gives the name of the step undone.
    pub(crate) fn undo(&mut self) -> Option<String> {
        self.row_map.take();
        self.history.undo(&mut self.state)
    }

    pub(crate) fn redo(&mut self) -> Option<String> {
        self.row_map.take();
        self.history.redo(&mut self.state)
    }

    pub(crate) fn undo_name(&self) -> Option<&str> {
        self.history.undo_name()
    }

    pub(crate) fn redo_name(&self) -> Option<&str> {
        self.history.redo_name()
    }
}

/// A plan from outside, with its locks shown on its own sheets as on its job's.
pub(super) fn admitted(mut plan: Plan) -> Arc<Plan> {
    for (index, sheet) in plan.sheets.iter_mut().enumerate() {
        sheet.locked = plan.job.pinned.get(index).is_some_and(|pinned| pinned.locked);
    }
    Arc::new(plan)
}

/// The same plan for a job that differs only in names, unit and the order of its rows.
fn renumbered(plan: &Plan, job: Job, map: &RowMap) -> Plan {
    let moved = |entry: &Unplaced| Some(Unplaced { piece: map.pieces[entry.piece]?, ..*entry });
    let mut unplaced: Vec<_> = plan.unplaced.iter().filter_map(moved).collect();
    unplaced.sort_by_key(|entry| entry.piece);
    let mut sheets: Vec<Sheet> = plan.sheets.iter().filter_map(|sheet| map.sheet(sheet)).collect();
    let figures = plan.clone().in_unit(job.unit);
    // The least offcut has another default in inches, and the order of cuts depends on it.
    if job.least_offcut_side() != plan.job.least_offcut_side() {
        sheets = Plan::new(Arc::new(job.clone()), sheets).sheets;
    }
    Plan { job: Arc::new(job), sheets, unplaced, ..figures }
}

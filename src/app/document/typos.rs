//! Text that a cell could not take. It stays where it was typed, through sorting and undo.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::{Cell, Table};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Typo {
    pub text: String,
    pub reason: String,
}

pub(crate) type Typos = BTreeMap<Cell, Typo>;

/// Moves the typos of one table along with their rows, and drops those whose row has gone.
pub(super) fn follow_rows(typos: &mut Typos, table: Table, destination: impl Fn(usize) -> Option<usize>) {
    let moved = |(cell, typo): (Cell, Typo)| {
        let row = if cell.table == table { destination(cell.row)? } else { cell.row };
        Some((Cell { row, ..cell }, typo))
    };
    *typos = std::mem::take(typos).into_iter().filter_map(moved).collect();
}

/// A typo changes nothing in the workspace, so each of its revisions has its own steps of typing here.
#[derive(Default)]
pub(super) struct TypoHistory {
    revisions: HashMap<u64, Steps>,
    none: Arc<Typos>,
}

struct Steps {
    versions: Vec<Arc<Typos>>,
    at: usize,
}

impl TypoHistory {
    pub(super) fn at(&self, revision: u64) -> &Arc<Typos> {
        self.revisions.get(&revision).map_or(&self.none, |steps| &steps.versions[steps.at])
    }

    /// Records the typos after a change that led from one revision to another, or to the same.
    pub(super) fn record(&mut self, before: u64, after: u64, typos: Arc<Typos>) {
        if *self.at(after) == typos {
            return;
        }
        let first = if before == after { self.none.clone() } else { typos.clone() };
        let steps = self.revisions.entry(after).or_insert(Steps { versions: vec![first], at: 0 });
        if before == after {
            steps.at += 1;
            steps.versions.splice(steps.at.., [typos]);
        }
    }

    /// Whether there is a step of typing to undo (-1) or to redo (1).
    pub(super) fn can_step(&self, revision: u64, direction: isize) -> bool {
        let reaches =
            |steps: &Steps| steps.at.checked_add_signed(direction).is_some_and(|at| at < steps.versions.len());
        self.revisions.get(&revision).is_some_and(reaches)
    }

    pub(super) fn step(&mut self, revision: u64, direction: isize) -> bool {
        let possible = self.can_step(revision, direction);
        if let Some(steps) = self.revisions.get_mut(&revision).filter(|_| possible) {
            steps.at = steps.at.saturating_add_signed(direction);
        }
        possible
    }
}

//! The description of one column.

use std::any::Any;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use super::value::{Slot, Value};
use super::{Record, Table};
use crate::model::{Goal, Job, Length};
use crate::words::Phrase;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Text,
    /// A length above zero.
    Size,
    /// A length from zero up.
    Margin,
    Count,
    /// A count, or "any".
    Quantity,
    /// A cost or a value.
    Amount,
    Flag,
    /// The name of one of the job's bands.
    Band,
    /// One of these words. The first is the default.
    Choice(&'static [&'static str]),
    Defects,
}

/// What a change to a field does to a plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Affects {
    Nothing,
    /// The plan holds as long as every piece's cut size does.
    CutSize,
    Plan,
}

/// The field's place in a row, if the row is of its table.
pub(super) type Access = (fn(&dyn Any) -> Option<&dyn Slot>, fn(&mut dyn Any) -> Option<&mut dyn Slot>);

pub(crate) struct Field {
    pub table: Table,
    /// As job files name it. A field within another has a dot, as in `trims.top`.
    pub key: &'static str,
    pub kind: Kind,
    pub heading: Phrase,
    /// As a sentence names it.
    pub noun: Phrase,
    /// A line of help.
    pub hint: Phrase,
    pub affects: Affects,
    /// Few jobs use it, so it is hidden until it is asked for or holds something.
    pub is_rare: bool,
    /// Files give it even where it has its default.
    pub is_stated: bool,
    /// The first file format that has it.
    pub format: u32,
    pub(super) goals: &'static [Goal],
    pub(super) access: Access,
}

impl Field {
    /// Empty for a row of another table.
    pub(crate) fn get<'a>(&self, row: &'a dyn Record) -> Value<'a> {
        match self.access.0(row).map(Slot::get) {
            Some(Value::Empty) if self.is_stated && self.kind == Kind::Margin => Value::Length(Length::ZERO),
            value => value.unwrap_or(Value::Empty),
        }
    }

    pub(crate) fn set(&self, row: &mut dyn Record, value: Value) {
        if let Some(slot) = self.access.1(row) {
            slot.set(value);
        }
    }

    pub(crate) fn is_default(&self, row: &dyn Record) -> bool {
        self.get(row) == self.get(self.table.blank_row())
    }

    /// Whether any row of the job gives it.
    pub(crate) fn is_used(&self, job: &Job) -> bool {
        let default = self.get(self.table.blank_row());
        (0..self.table.rows(job)).any(|row| job.value_at(self, row) != default)
    }

    pub(crate) fn applies_to(&self, goal: Goal) -> bool {
        self.goals.contains(&goal)
    }

    /// Its table, and its column there.
    fn position(&self) -> (Table, Option<usize>) {
        (self.table, self.table.fields().element_offset(self))
    }
}

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for Field {}

impl Ord for Field {
    fn cmp(&self, other: &Self) -> Ordering {
        self.position().cmp(&other.position())
    }
}

impl PartialOrd for Field {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Hash for Field {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.position().hash(hasher);
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?} {}", self.table, self.key)
    }
}

//! A job's tables while they are edited, keeping track of where each row came from.

use std::collections::{HashMap, VecDeque};
use std::mem::take;
use std::ops::{Deref, Index, IndexMut};

use crate::model::{Job, Length, Piece, Placement, Sheet, Stock, material_key};

/// A row of either table.
pub(crate) trait Row: Clone {
    /// What makes it the same row in another list: its name, its size and its material.
    fn identity(&self) -> (&str, Option<Length>, Length, String);
}

impl Row for Piece {
    fn identity(&self) -> (&str, Option<Length>, Length, String) {
        (&self.name, Some(self.length), self.width, material_key(&self.material))
    }
}

impl Row for Stock {
    fn identity(&self) -> (&str, Option<Length>, Length, String) {
        (&self.name, self.length, self.width, material_key(&self.material))
    }
}

/// For each of `rows`, the row of `others` that has its identity. Twins pair off in order.
fn matches<T: Row>(rows: &[T], others: &[T]) -> Vec<Option<usize>> {
    let mut places = HashMap::<_, VecDeque<usize>>::new();
    for (index, other) in others.iter().enumerate() {
        places.entry(other.identity()).or_default().push_back(index);
    }
    rows.iter().map(|row| places.get_mut(&row.identity())?.pop_front()).collect()
}

/// One table. Rows change places only through its methods, so that their pins can follow.
pub(crate) struct Rows<T> {
    rows: Vec<T>,
    /// For each row, its index before the edit.
    origins: Vec<Option<usize>>,
    count_before: usize,
}

impl<T: Row> Rows<T> {
    fn new(rows: Vec<T>) -> Self {
        Self { origins: (0..rows.len()).map(Some).collect(), count_before: rows.len(), rows }
    }

    pub(crate) fn iter_mut(&mut self) -> std::slice::IterMut<'_, T> {
        self.rows.iter_mut()
    }

    /// Inserts new rows before row `at`, or at the end.
    pub(crate) fn splice(&mut self, at: usize, rows: Vec<T>) {
        let at = at.min(self.rows.len());
        self.origins.splice(at..at, rows.iter().map(|_| None));
        self.rows.splice(at..at, rows);
    }

    pub(crate) fn remove(&mut self, indices: &[usize]) {
        let gone: std::collections::HashSet<_> = indices.iter().collect();
        self.reorder(&(0..self.rows.len()).filter(|index| !gone.contains(index)).collect::<Vec<_>>());
    }

    /// New row `i` is old row `order[i]`. A row that `order` leaves out is deleted.
    pub(crate) fn reorder(&mut self, order: &[usize]) {
        let mut old: Vec<_> = take(&mut self.rows).into_iter().zip(take(&mut self.origins)).map(Some).collect();
        (self.rows, self.origins) = order.iter().filter_map(|&index| old.get_mut(index)?.take()).unzip();
    }

    /// Takes another list. A row with the name, size and material of an old one counts as that row.
    pub(crate) fn replace(&mut self, rows: Vec<T>) {
        self.origins = matches(&rows, &self.rows).into_iter().map(|old| self.origins[old?]).collect();
        self.rows = rows;
    }

    /// For each row before the edit, its index now.
    fn destinations(&self) -> Vec<Option<usize>> {
        let mut destinations = vec![None; self.count_before];
        for (index, origin) in self.origins.iter().enumerate() {
            if let Some(origin) = *origin {
                destinations[origin] = Some(index);
            }
        }
        destinations
    }
}

impl<T> Deref for Rows<T> {
    type Target = [T];
    fn deref(&self) -> &[T] {
        &self.rows
    }
}

impl<T> Index<usize> for Rows<T> {
    type Output = T;
    fn index(&self, index: usize) -> &T {
        &self.rows[index]
    }
}

impl<T> IndexMut<usize> for Rows<T> {
    fn index_mut(&mut self, index: usize) -> &mut T {
        &mut self.rows[index]
    }
}

/// All of a job that is typed in.
pub(crate) struct Tables {
    pub pieces: Rows<Piece>,
    pub stock: Rows<Stock>,
    /// The rest of the job. Its three lists are empty, and are not read.
    pub settings: Job,
}

impl Tables {
    pub(super) fn of(job: &Job) -> Self {
        Self { pieces: Rows::new(job.pieces.clone()), stock: Rows::new(job.stock.clone()), settings: settings_of(job) }
    }

    /// The edited job, without pins, and where the rows of the job `before` went.
    pub(super) fn into_job(self, before: &Job) -> (Job, RowMap) {
        let map = RowMap { pieces: self.pieces.destinations(), stock: self.stock.destinations() };
        let unit = self.settings.unit;
        let (pieces, stock) = (self.pieces.rows, self.stock.rows);
        (Job { pieces, stock, pinned: Vec::new(), unit: before.unit, ..self.settings }.in_unit(unit), map)
    }
}

/// The job without its lists.
pub(super) fn settings_of(job: &Job) -> Job {
    Job { matches: job.matches.clone(), ..job.settings() }
}

/// For each row of one job, its index in another.
#[derive(Debug)]
pub(super) struct RowMap {
    pub pieces: Vec<Option<usize>>,
    pub stock: Vec<Option<usize>>,
}

impl RowMap {
    /// For two jobs of which it is not known how one became the other.
    pub(super) fn by_identity(from: &Job, to: &Job) -> Self {
        Self { pieces: matches(&from.pieces, &to.pieces), stock: matches(&from.stock, &to.stock) }
    }

    /// The sheet with the other job's indices, less the pieces that have none there.
    pub(super) fn sheet(&self, sheet: &Sheet) -> Option<Sheet> {
        let moved = |placement: &Placement| Some(Placement { piece: self.pieces[placement.piece]?, ..*placement });
        let placements = sheet.placements.iter().filter_map(moved).collect();
        Some(Sheet { stock: self.stock[sheet.stock]?, placements, sequence: sheet.sequence.clone(), ..*sheet })
    }

    /// Whether the two jobs differ only in names, in their unit and in the order of their rows.
    pub(super) fn changes_nothing_to_cut(&self, from: &Job, to: &Job) -> bool {
        fn same<T>(map: &[Option<usize>], from: &[T], to: &[T], equal: impl Fn(&T, &T) -> bool) -> bool {
            let kept = |(row, index): (&T, &Option<usize>)| index.is_some_and(|index| equal(row, &to[index]));
            from.len() == to.len() && from.iter().zip(map).all(kept)
        }
        if from.unit != to.unit {
            return self.changes_nothing_to_cut(&from.clone().in_unit(to.unit), to);
        }
        Job { name: to.name.clone(), ..settings_of(from) } == settings_of(to)
            && same(&self.stock, &from.stock, &to.stock, |a, b| {
                a == b || Stock { name: b.name.clone(), ..a.clone() } == *b
            })
            && same(&self.pieces, &from.pieces, &to.pieces, |a, b| {
                a == b || Piece { name: b.name.clone(), ..a.clone() } == *b
            })
    }
}

//! Which row of one job is which row of another.

use std::collections::{HashMap, VecDeque};
use std::hash::Hash;

use super::cells::{Cell, Inputs};
use crate::model::fields::{Record, Table};
use crate::model::{Job, Length, Match, Piece, Placement, Sheet, Stock, material_key};

/// A row that a plan refers to.
pub(crate) trait Row: Record + Clone {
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

/// For each of `keys`, the index of its equal among `others`. Twins pair off in order.
fn pair_off<Key: Eq + Hash>(keys: impl Iterator<Item = Key>, others: impl Iterator<Item = Key>) -> Vec<Option<usize>> {
    let mut places = HashMap::<_, VecDeque<usize>>::new();
    for (index, other) in others.enumerate() {
        places.entry(other).or_default().push_back(index);
    }
    keys.map(|key| places.get_mut(&key)?.pop_front()).collect()
}

/// For each of `rows`, the row of `others` that has its identity.
pub(super) fn counterparts<T: Row>(rows: &[T], others: &[T]) -> Vec<Option<usize>> {
    pair_off(rows.iter().map(T::identity), others.iter().map(T::identity))
}

/// For each row of one job, its index in another.
#[derive(Debug)]
pub(super) struct RowMap {
    pub pieces: Vec<Option<usize>>,
    pub stock: Vec<Option<usize>>,
    matches: Vec<Option<usize>>,
}

impl RowMap {
    /// A match is the same where it has the same pieces, in the same order.
    pub(super) fn new(from: &Job, to: &Job, pieces: Vec<Option<usize>>, stock: Vec<Option<usize>>) -> Self {
        let moved = |each: &Match| {
            let rows = each.pieces.iter().map(|&row| *pieces.get(row)?).collect::<Option<_>>()?;
            Some(Match::new(rows, each.along))
        };
        let matches = pair_off(from.matches.iter().map(moved), to.matches.iter().cloned().map(Some));
        Self { pieces, stock, matches }
    }

    /// For two jobs of which it is not known how one became the other.
    pub(super) fn by_identity(from: &Job, to: &Job) -> Self {
        Self::new(from, to, counterparts(&from.pieces, &to.pieces), counterparts(&from.stock, &to.stock))
    }

    /// The sheet with the other job's indices, less the pieces that have none there.
    pub(super) fn sheet(&self, sheet: &Sheet) -> Option<Sheet> {
        let moved = |placement: &Placement| {
            let in_match = placement.in_match.and_then(|index| *self.matches.get(index)?);
            Some(Placement { piece: (*self.pieces.get(placement.piece)?)?, in_match, ..*placement })
        };
        let placements = sheet.placements.iter().filter_map(moved).collect();
        Some(Sheet { stock: (*self.stock.get(sheet.stock)?)?, placements, sequence: sheet.sequence.clone(), ..*sheet })
    }

    /// The inputs of the rows that the other job has too.
    pub(super) fn inputs(&self, inputs: &Inputs, to: &Job) -> Inputs {
        let row = |cell: &Cell| match cell.table {
            Table::Pieces => self.pieces[cell.row],
            Table::Stock => self.stock[cell.row],
            table => (cell.row < table.rows(to)).then_some(cell.row),
        };
        inputs.iter().filter_map(|(cell, input)| Some((Cell { row: row(cell)?, ..*cell }, input.clone()))).collect()
    }

    /// Whether the two jobs differ only in their unit, the order of their rows, and fields that no plan depends on.
    pub(super) fn changes_nothing_to_cut(&self, from: &Job, to: &Job) -> bool {
        fn same<T>(map: &[Option<usize>], from: &[T], to: &[T], equal: impl Fn(&T, &T) -> bool) -> bool {
            let kept = |(row, index): (&T, &Option<usize>)| index.is_some_and(|index| equal(row, &to[index]));
            from.len() == to.len() && from.iter().zip(map).all(kept)
        }
        if from.unit != to.unit {
            return self.changes_nothing_to_cut(&from.clone().in_unit(to.unit), to);
        }
        from.has_same_rules(to)
            && same(&self.matches, &from.matches, &to.matches, |_, _| true)
            && same(&self.stock, &from.stock, &to.stock, Stock::plans_alike)
            && same(&self.pieces, &from.pieces, &to.pieces, |a, b| from.plans_piece_alike(a, to, b))
    }
}

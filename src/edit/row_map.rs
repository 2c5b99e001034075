//! Which row of one job is which row of another.

use std::collections::{HashMap, VecDeque};

use super::cells::{Cell, Inputs};
use crate::model::fields::{Record, Table};
use crate::model::{Job, Length, Piece, Placement, Sheet, Stock, material_key};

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

/// For each of `rows`, the row of `others` that has its identity. Twins pair off in order.
pub(super) fn counterparts<T: Row>(rows: &[T], others: &[T]) -> Vec<Option<usize>> {
    let mut places = HashMap::<_, VecDeque<usize>>::new();
    for (index, other) in others.iter().enumerate() {
        places.entry(other.identity()).or_default().push_back(index);
    }
    rows.iter().map(|row| places.get_mut(&row.identity())?.pop_front()).collect()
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
        Self { pieces: counterparts(&from.pieces, &to.pieces), stock: counterparts(&from.stock, &to.stock) }
    }

    /// The sheet with the other job's indices, less the pieces that have none there.
    pub(super) fn sheet(&self, sheet: &Sheet) -> Option<Sheet> {
        let moved = |placement: &Placement| Some(Placement { piece: self.pieces[placement.piece]?, ..*placement });
        let placements = sheet.placements.iter().filter_map(moved).collect();
        Some(Sheet { stock: self.stock[sheet.stock]?, placements, sequence: sheet.sequence.clone(), ..*sheet })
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
            && same(&self.stock, &from.stock, &to.stock, Stock::plans_alike)
            && same(&self.pieces, &from.pieces, &to.pieces, |a, b| from.plans_piece_alike(a, to, b))
    }
}

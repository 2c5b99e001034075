//! What can be said of a job before it is run. It is worked out once for each change, never for each frame.

use std::collections::{BTreeMap, BTreeSet};

use super::cells::Value;
use super::typos::Typos;
use super::{Cell, Column, Table};
use crate::model::{Cause, Goal, Job, Place};

/// Something that keeps the job from being run.
#[derive(Clone, Debug)]
pub(crate) struct Problem {
    pub cell: Option<Cell>,
    pub message: String,
    /// Nothing is wrong yet: something has still to be typed.
    pub unfinished: bool,
}

#[derive(Default)]
pub(crate) struct Review {
    /// The reason for each bad cell.
    pub bad_cells: BTreeMap<Cell, String>,
    pub first_problem: Option<Problem>,
    /// By piece row; empty while the stock is not valid.
    pub hindrances: Vec<Option<Cause>>,
    pub first_hindered: Option<usize>,
    pub warnings: Vec<String>,
    /// The columns that hold something.
    pub used_columns: BTreeSet<(Table, Column)>,
    /// Whether stock with no material would serve pieces that have one.
    pub stock_lacks_materials: bool,
    pub copies: u64,
}

pub(crate) const MISSING: &str = "is missing";

impl Review {
    pub(super) fn new(job: &Job, typos: &Typos) -> Self {
        let mut review = Self { warnings: job.warnings(), ..Self::default() };
        let mut general = None;
        for error in job.errors() {
            match Cell::of_field(error.place, error.field) {
                Some(cell) => drop(review.bad_cells.insert(cell, error.cause)),
                None => general = general.or(Some(error)),
            }
        }
        for table in [Table::Stock, Table::Pieces] {
            review.look_through(job, table);
        }
        review.bad_cells.extend(typos.iter().map(|(cell, typo)| (*cell, typo.reason.clone())));

        let typed = review.bad_cells.iter().find(|(_, reason)| *reason != MISSING);
        let in_cell = typed.or(review.bad_cells.first_key_value()).map(|(cell, reason)| Problem {
            cell: Some(*cell),
            message: format!("{}: {reason}", cell.title(job)),
            unfinished: reason == MISSING,
        });
        review.first_problem = in_cell.or(general.map(|error| {
            let table = if error.field == "stock" { Table::Stock } else { Table::Pieces };
            let unfinished = error.place == Place::Settings && table.rows(job) == 0;
            let cell = unfinished.then_some(Cell { table, row: 0, column: Column::Name });
            Problem { cell, message: error.to_string(), unfinished }
        }));

        if !job.stock.is_empty() && review.bad_cells.keys().all(|cell| cell.table != Table::Stock) {
            review.hindrances = job.hindrances();
            review.first_hindered = review.hindrances.iter().position(Option::is_some);
            review.stock_lacks_materials = job.stock.iter().any(|stock| stock.material.is_empty())
                && review.hindrances.contains(&Some(Cause::NoStockOfMaterial));
        }
        review.copies = job.pieces.iter().filter_map(|piece| piece.quantity.limit()).map(u64::from).sum();
        review
    }

    fn look_through(&mut self, job: &Job, table: Table) {
        use Column::{Cost, Defects, Length, Material, MinQuantity, Quantity, Width};
        let cells = |column| (0..table.rows(job)).map(move |row| Cell { table, row, column });
        let is_empty = |cell: &Cell| matches!(cell.value(job), Value::Empty | Value::Text(""));
        for column in [Length, Quantity, MinQuantity, Column::Value, Cost, Material, Defects] {
            if !cells(column).all(|cell| is_empty(&cell)) {
                self.used_columns.insert((table, column));
            }
        }
        let has_length = table == Table::Pieces || job.goal != Goal::Roll;
        let sizes = cells(Length).filter(|_| has_length).chain(cells(Width));
        self.bad_cells.extend(sizes.filter(is_empty).map(|cell| (cell, MISSING.to_owned())));
    }

    pub(crate) fn hindrance(&self, piece: usize) -> Option<Cause> {
        self.hindrances.get(piece).copied().flatten()
    }
}

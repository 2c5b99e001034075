//! Blocks of cells: copying, clearing and filling.

use std::sync::Arc;

use eframe::egui::{Context, Id};

use super::columns::Column;
use super::{Action, Source, Spot, TableView};
use crate::edit::{Cell, Edit, edge_field};
use crate::model::Edge;
use crate::model::fields::{Field, Kind};

/// The block that was last copied. Its text has only the columns that were shown, and no unit.
struct Copied {
    text: String,
    rows: Vec<Vec<(&'static Field, String)>>,
    is_whole_rows: bool,
    is_cut: bool,
}

fn copied_id() -> Id {
    Id::unique("copied cells")
}

impl TableView {
    /// The selected cells that take text. The picture of the edges stands for four.
    pub(super) fn selected_cells(&self, rows: impl IntoIterator<Item = usize>) -> impl Iterator<Item = Cell> {
        let of = |column: &Column| match column {
            Column::Edges => Edge::ALL.map(edge_field).to_vec(),
            column => column.field().into_iter().collect(),
        };
        let fields: Vec<_> = self.columns[self.selection().1].iter().flat_map(of).collect();
        rows.into_iter().flat_map(move |row| fields.clone().into_iter().map(move |field| Cell::new(field, row)))
    }

    pub(super) fn write(&mut self, cells: Vec<(Cell, String)>) {
        if !cells.is_empty() {
            self.actions.push(Action::Edit(Edit::Write(cells)));
        }
    }

    /// Inches go as decimals, because spreadsheets turn fractions into dates.
    pub(super) fn copy(&self, ctx: &Context, source: Source, is_cut: bool) {
        let quoted = |text: String| {
            let needs_quotes = text.contains(['\t', '\n', '\r']) || text.starts_with('"');
            if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
        };
        // Beside other cells, the edges have no column in which a spreadsheet could paste them back.
        let is_written = |cell: &Cell| cell.field.kind != Kind::Band || self.selection().1.len() == 1;
        let line = |row: usize| {
            let texts =
                self.selected_cells([row]).filter(is_written).map(|cell| quoted(source.document.text(cell, false)));
            texts.collect::<Vec<_>>().join("\t")
        };
        let text = self.selected_rows(source).into_iter().map(line).collect::<Vec<_>>().join("\n");
        let is_whole_rows = self.selection().1.len() == self.columns.len();
        let fields: Vec<_> = match is_whole_rows {
            // A piece that is moved keeps its ID, and a copy gets its own.
            true => self.table.fields().iter().filter(|field| is_cut || field.key != "id").collect(),
            false => self.selected_cells(0..1).map(|cell| cell.field).collect(),
        };
        let texts =
            |row| fields.iter().map(|&field| (field, source.document.portable_text(Cell::new(field, row)))).collect();
        let copied = Copied {
            text: text.clone(),
            rows: self.selected_rows(source).into_iter().map(texts).collect(),
            is_whole_rows,
            is_cut,
        };
        ctx.data_mut(|data| data.insert_temp(copied_id(), Arc::new(copied)));
        ctx.copy_text(text);
    }

    /// Pastes what this window copied, field by field, if that is what the text is. Rows that were cut are inserted.
    pub(super) fn paste_own_copy(&mut self, ctx: &Context, source: Source, text: &str) -> bool {
        let Some(copied) = ctx.data(|data| data.get_temp::<Arc<Copied>>(copied_id())) else { return false };
        let Some(&(first, _)) = copied.rows.first().and_then(|row| row.first()) else { return false };
        let (table, (rows, columns)) = (self.table, self.selection());
        let is_in_line =
            copied.is_whole_rows || self.selected_cells(0..1).next().is_some_and(|cell| cell.field == first);
        if first.table != table || !is_in_line || !text.trim_end().lines().eq(copied.text.trim_end().lines()) {
            return false;
        }
        let at = rows.start.min(self.rows(source));
        // One row fills all that are selected.
        let fills = copied.rows.len() == 1 && !copied.is_whole_rows;
        let count = if fills { rows.len() } else { copied.rows.len() };
        let targets = if fills && !self.picked.is_empty() { self.picked.clone() } else { (at..at + count).collect() };
        if copied.is_whole_rows && copied.is_cut {
            self.actions.push(Action::Edit(Edit::Insert { table, at, rows: copied.rows.clone() }));
        } else {
            let rows = targets.into_iter().zip(copied.rows.iter().cycle());
            self.write(
                rows.flat_map(|(row, texts)| {
                    texts.iter().map(move |(field, text)| (Cell::new(field, row), text.clone()))
                })
                .collect(),
            );
        }
        let (left, right) =
            if copied.is_whole_rows { (0, self.columns.len() - 1) } else { (columns.start, columns.end - 1) };
        self.move_to(Spot { row: at, column: left }, false);
        self.anchor = Spot { row: at + count - 1, column: right };
        true
    }

    /// Whole rows go; other cells are emptied.
    pub(super) fn clear(&mut self, source: Source) {
        if self.selection().1.len() == self.columns.len() {
            return self.remove_rows(source);
        }
        self.write(self.selected_cells(self.selected_rows(source)).map(|cell| (cell, String::new())).collect());
    }

    pub(super) fn remove_rows(&mut self, source: Source) {
        let rows = self.selected_rows(source);
        self.move_to(Spot { row: rows.iter().min().copied().unwrap_or(self.cursor.row), ..self.cursor }, false);
        self.actions.push(Action::Edit(Edit::Remove { table: self.table, rows }));
    }

    /// Copies the selection's first row down, or the row above where only one is selected.
    pub(super) fn fill_down(&mut self, source: Source) {
        let mut rows = if self.picked.is_empty() { self.selection().0.collect() } else { self.picked.clone() };
        let Some(from) = (if rows.len() == 1 { rows[0].checked_sub(1) } else { Some(rows.remove(0)) }) else { return };
        let filled = |cell| (cell, source.document.portable_text(Cell { row: from, ..cell }));
        self.write(self.selected_cells(rows).map(filled).collect());
    }
}

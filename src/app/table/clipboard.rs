//! Blocks of cells: copying, clearing and filling.

use eframe::egui::Context;

use super::{Action, Source, Spot, TableView};
use crate::edit::{Cell, Edit};

impl TableView {
    /// The selected cells that take text.
    pub(super) fn selected_cells(&self, rows: std::ops::Range<usize>) -> impl Iterator<Item = Cell> {
        let spots = rows.flat_map(|row| self.selection().1.map(move |column| Spot { row, column }));
        spots.filter(|spot| self.column(*spot).is_typed()).filter_map(|spot| self.cell(spot))
    }

    pub(super) fn write(&mut self, cells: Vec<(Cell, String)>) {
        if !cells.is_empty() {
            self.actions.push(Action::Edit(Edit::Write(cells)));
        }
    }

    /// Inches go as decimals, because spreadsheets turn fractions into dates.
    pub(super) fn copy(&self, ctx: &Context, source: Source) {
        let quoted = |text: String| {
            let needs_quotes = text.contains(['\t', '\n', '\r']) || text.starts_with('"');
            if needs_quotes { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
        };
        let line = |row: usize| {
            let texts = self.selected_cells(row..row + 1).map(|cell| quoted(source.document.text(cell, false)));
            texts.collect::<Vec<_>>().join("\t")
        };
        ctx.copy_text(self.selected_rows(source).map(line).collect::<Vec<_>>().join("\n"));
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
        self.move_to(Spot { row: rows.start, ..self.cursor }, false);
        self.actions.push(Action::Edit(Edit::Remove { table: self.table, rows: rows.collect() }));
    }

    /// Copies the selection's first row down, or the row above where only one is selected.
    pub(super) fn fill_down(&mut self, source: Source) {
        let rows = self.selection().0;
        let Some(from) = (if rows.len() == 1 { rows.start.checked_sub(1) } else { Some(rows.start) }) else { return };
        let filled = |cell| (cell, source.document.text(Cell { row: from, ..cell }, false));
        self.write(self.selected_cells(from + 1..rows.end).map(filled).collect());
    }
}

//! Blocks of cells: copying, pasting, clearing and filling.

use eframe::egui::Context;

use super::{Action, Source, Spot, TableView};
use crate::app::document::{Cell, Column, Edit};
use crate::import::{self, Choices, Opened, Question};
use crate::model::Length;

impl TableView {
    /// The selected cells that take text.
    fn selected_cells(&self, rows: std::ops::Range<usize>) -> impl Iterator<Item = Cell> {
        let spots = rows.flat_map(|row| self.selection().1.map(move |column| Spot { row, column }));
        spots.map(|spot| self.cell(spot)).filter(|cell| cell.column.is_typed())
    }

    fn write(&mut self, cells: Vec<(Cell, String)>) {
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
        self.actions.push(Action::Edit(Edit::Remove { table: self.table, rows }));
    }

    /// Copies the selection's first row down, or the row above where only one is selected.
    pub(super) fn fill_down(&mut self, source: Source) {
        let rows = self.selection().0;
        let Some(from) = (if rows.len() == 1 { rows.start.checked_sub(1) } else { Some(rows.start) }) else { return };
        let filled = |cell| (cell, source.document.text(Cell { row: from, ..cell }, false));
        self.write(self.selected_cells(from + 1..rows.end).map(filled).collect());
    }

    pub(super) fn paste(&mut self, source: Source, text: &str) {
        let mut block = import::paste_cells(text);
        let (rows, columns) = self.selection();
        if rows.start >= self.rows(source) {
            block.retain(|line| line.iter().any(|text| !text.trim().is_empty()));
        }
        if self.is_unchosen && self.rows(source) == 0 && block.len() > 1 {
            return self.actions.push(Action::ReadList(None, text.to_owned()));
        }
        let width = block.iter().map(Vec::len).max().unwrap_or(0);
        if let ([line], 1) = (block.as_slice(), width) {
            return self.write(self.selected_cells(rows).map(|cell| (cell, line[0].clone())).collect());
        }
        let corner = Spot { row: rows.start, column: columns.start };
        if width == 0 || !self.lines_up(source, &block, corner) || self.needs_preview(source, &block, corner) {
            return self.actions.push(Action::ReadList(Some(self.table), text.to_owned()));
        }
        let far_corner = Spot { row: corner.row + block.len() - 1, column: corner.column + width - 1 };
        let spots = (corner.row..).zip(block).flat_map(|(row, line)| {
            let texts = line.into_iter().chain(std::iter::repeat(String::new())).take(width);
            (corner.column..).zip(texts).map(move |(column, text)| (Spot { row, column }, text))
        });
        self.write(spots.map(|(spot, text)| (self.cell(spot), text)).collect());
        self.move_to(corner, false);
        self.anchor = far_corner;
    }

    /// Whether the block can go into the cells as it stands. One with headers, or with its columns in another order,
    /// would be misread there.
    fn lines_up(&self, source: Source, block: &[Vec<String>], corner: Spot) -> bool {
        let job = source.document.job();
        let columns: Vec<_> =
            self.columns[corner.column..].iter().copied().filter(|column| column.is_typed()).collect();
        let accepts = |(&column, text): (&Column, &String)| Cell { column, ..self.cell(corner) }.accepts(job, text);
        let first_cells = || block.iter().filter_map(|line| line.first());
        let one_column = block.iter().all(|line| line.len() <= 1);
        let is_size =
            |text: &String| Length::parse(text, job.unit).is_ok() || Length::parse_size(text, job.unit).is_ok();
        let is_whole_row = |text: &String| one_column && text.matches([',', ';', '|']).count() > 1;
        let misplaced =
            columns.first() == Some(&Column::Name) && first_cells().all(|text| is_size(text) || is_whole_row(text));
        block.iter().all(|line| line.len() <= columns.len()) && columns.iter().zip(&block[0]).all(accepts) && !misplaced
    }

    /// Whether whole new rows hold a cell that their column refuses, or may well have their quantity first.
    fn needs_preview(&self, source: Source, block: &[Vec<String>], corner: Spot) -> bool {
        let job = source.document.job();
        if corner.row < self.rows(source) || block[0].len() < 2 {
            return false;
        }
        let cells = || (corner.column..self.columns.len()).map(|column| self.cell(Spot { column, ..corner }));
        if !block.iter().all(|line| cells().zip(line).all(|(cell, text)| cell.accepts(job, text))) {
            return true;
        }
        let counted = |line: &Vec<String>| {
            let is_counted = |cell: &Cell| matches!(cell.column, Column::Length | Column::Width | Column::Quantity);
            cells().zip(line).filter(|(cell, _)| is_counted(cell)).map(|(_, text)| text.clone()).collect::<Vec<_>>()
        };
        let lines: Vec<_> =
            block.iter().map(counted).filter(|line| line.len() == 3).map(|line| line.join("\t")).collect();
        let Ok(Opened::Table(list)) = import::paste(&lines.join("\n")) else { return false };
        let reading = list.read(&Choices { usual_unit: job.unit, ..Choices::default() });
        reading.is_ok_and(|reading| reading.error.is_some_and(|error| error.question == Some(Question::Columns)))
    }
}

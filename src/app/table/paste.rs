//! Pasting a block of cells.

use super::{Action, Source, Spot, TableView};
use crate::edit::Cell;
use crate::import::{self, Choices, Opened, Question};
use crate::model::Length;

impl TableView {
    /// The cells that take text, from this one to the end of its row.
    fn cells_from(&self, corner: Spot) -> impl Iterator<Item = Cell> {
        let columns = self.columns[corner.column..].iter().filter(|column| column.is_typed());
        columns.filter_map(move |column| Some(Cell::new(column.field()?, corner.row)))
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
        let cells = (corner.row..).zip(block).flat_map(|(row, line)| {
            let texts = line.into_iter().chain(std::iter::repeat(String::new())).take(width);
            self.cells_from(Spot { row, ..corner }).zip(texts)
        });
        self.write(cells.collect());
        self.move_to(corner, false);
        self.anchor = far_corner;
    }

    /// Whether the block can go into the cells as it stands. One with headers, or with its columns in another order,
    /// would be misread there.
    fn lines_up(&self, source: Source, block: &[Vec<String>], corner: Spot) -> bool {
        let job = source.document.job();
        let cells: Vec<_> = self.cells_from(corner).collect();
        let accepts = |(cell, text): (&Cell, &String)| cell.accepts(job, text);
        let first_cells = || block.iter().filter_map(|line| line.first());
        let one_column = block.iter().all(|line| line.len() <= 1);
        let is_size =
            |text: &String| Length::parse(text, job.unit).is_ok() || Length::parse_size(text, job.unit).is_ok();
        let is_whole_row = |text: &String| one_column && text.matches([',', ';', '|']).count() > 1;
        let misplaced = corner.column == 0 && first_cells().all(|text| is_size(text) || is_whole_row(text));
        block.iter().all(|line| line.len() <= cells.len()) && cells.iter().zip(&block[0]).all(accepts) && !misplaced
    }

    /// Whether whole new rows hold a cell that their column refuses, or may well have their quantity first.
    fn needs_preview(&self, source: Source, block: &[Vec<String>], corner: Spot) -> bool {
        let job = source.document.job();
        if corner.row < self.rows(source) || block[0].len() < 2 {
            return false;
        }
        let cells = || self.cells_from(corner);
        if !block.iter().all(|line| cells().zip(line).all(|(cell, text)| cell.accepts(job, text))) {
            return true;
        }
        let counted = |line: &Vec<String>| {
            let is_counted = |cell: &Cell| matches!(cell.field.key, "length" | "width" | "quantity");
            cells().zip(line).filter(|(cell, _)| is_counted(cell)).map(|(_, text)| text.clone()).collect::<Vec<_>>()
        };
        let lines: Vec<_> =
            block.iter().map(counted).filter(|line| line.len() == 3).map(|line| line.join("\t")).collect();
        let Ok(Opened::Table(list)) = import::paste(&lines.join("\n")) else { return false };
        let reading = list.read(&Choices { usual_unit: job.unit, ..Choices::default() });
        reading.is_ok_and(|reading| reading.error.is_some_and(|error| error.question == Some(Question::Columns)))
    }
}

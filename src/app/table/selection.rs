//! Which cells are selected, and selecting them with the pointer.

use std::ops::Range;

use eframe::egui::{Context, Response, Ui};

use super::columns::Column;
use super::geometry::Geometry;
use super::{Action, EdgePicture, Source, Spot, TableView};
use crate::edit::{Table, rows_of_group};
use crate::model::Job;
use crate::model::fields::Kind;

impl TableView {
    /// The rows and the columns from the cursor to the anchor.
    pub(super) fn selection(&self) -> (Range<usize>, Range<usize>) {
        let span = |a: usize, b: usize| a.min(b)..a.max(b) + 1;
        (span(self.cursor.row, self.anchor.row), span(self.cursor.column, self.anchor.column))
    }

    pub(super) fn is_selected(&self, row: usize) -> bool {
        if self.picked.is_empty() { self.selection().0.contains(&row) } else { self.picked.contains(&row) }
    }

    /// The selected rows that the job has.
    pub(super) fn selected_rows(&self, source: Source) -> Vec<usize> {
        self.rows_within(self.rows(source))
    }

    fn rows_within(&self, count: usize) -> Vec<usize> {
        let block = self.selection().0.filter(|_| self.picked.is_empty());
        block.chain(self.picked.iter().copied()).filter(|&row| row < count).collect()
    }

    pub(crate) fn has_rows_selected(&self, ctx: &Context, source: Source) -> bool {
        self.has_focus(ctx) && self.selection().0.start < self.rows(source)
    }

    /// The rows in hand: the selection here, unless `piece` was selected elsewhere since.
    pub(crate) fn rows_with(&self, job: &Job, piece: Option<usize>) -> Vec<usize> {
        if piece == Some(self.cursor.row) {
            self.rows_within(job.pieces.len())
        } else {
            piece.into_iter().filter(|&row| row < job.pieces.len()).collect()
        }
    }

    /// The rows whose pieces light up on the sheets. A group's cell stands for the whole group.
    pub(crate) fn lit_rows(&self, job: &Job, piece: Option<usize>) -> Vec<usize> {
        let rows = self.rows_with(job, piece);
        let is_on_group =
            rows == [self.cursor.row] && self.cursor == self.anchor && self.cursor_cell().field.key == "group";
        self.group(job).filter(|_| is_on_group).map_or(rows, |group| rows_of_group(job, group))
    }

    /// Of the piece at the cursor.
    pub(super) fn group<'a>(&self, job: &'a Job) -> Option<&'a str> {
        let piece = job.pieces.get(self.cursor.row).filter(|_| self.table == Table::Pieces)?;
        Some(piece.group.as_str()).filter(|group| !group.is_empty())
    }

    pub(super) fn select_group(&mut self, job: &Job) {
        if let Some(group) = self.group(job) {
            self.move_to(self.cursor, false);
            self.picked = rows_of_group(job, group);
            self.select_whole_rows();
        }
    }

    pub(super) fn select_whole_rows(&mut self) {
        (self.cursor.column, self.anchor.column) = (0, self.columns.len() - 1);
    }

    pub(super) fn move_to(&mut self, spot: Spot, extend: bool) {
        self.cursor = spot;
        self.picked.clear();
        if !extend {
            self.anchor = spot;
        }
        (self.first_tabbed, self.reveals_cursor, self.is_unchosen) = (None, true, false);
        self.actions.push(Action::SelectPiece((self.table == Table::Pieces).then_some(spot.row)));
    }

    /// Adds a row to the selection, or takes it out.
    fn pick(&mut self, source: Source, spot: Spot) {
        let is_in_hand = self.has_selection(source);
        let mut rows = if is_in_hand { self.selected_rows(source) } else { Vec::new() };
        match rows.iter().position(|&row| row == spot.row) {
            Some(index) => drop(rows.remove(index)),
            None => rows.push(spot.row),
        }
        self.move_to(Spot { row: rows.last().copied().unwrap_or(spot.row), ..spot }, false);
        self.picked = rows;
    }

    /// Whether the selection is the user's latest, and not one left from before.
    pub(super) fn has_selection(&self, source: Source) -> bool {
        self.table != Table::Pieces || source.selected_piece == Some(self.cursor.row)
    }

    pub(super) fn take_pointer(&mut self, ui: &Ui, source: Source, geometry: &Geometry, body: &Response) {
        let Some(pointer) = body.interact_pointer_pos() else { return };
        let (row, column) = (geometry.row_at(pointer.y).min(self.rows(source)), geometry.column_at(pointer.x));
        let spot = Spot { row, column: column.unwrap_or(0) };
        let (pressed, secondary, keys) =
            ui.input(|input| (input.pointer.any_pressed(), input.pointer.secondary_pressed(), input.modifiers));
        let is_edges = self.column(spot) == Column::Edges;
        self.wants_focus = true;
        if pressed {
            self.commit(ui, source);
            // A right click, or a click on an edge, is for all the selected rows.
            let keeps = (secondary || is_edges) && self.is_selected(row) && self.has_selection(source);
            self.dragging = !secondary && !keys.command && !keeps;
            if keys.command && !secondary && row < self.rows(source) {
                self.pick(source, spot);
            } else if !keeps {
                self.move_to(spot, keys.shift);
            }
            if column.is_none() && !keeps {
                self.anchor.column = self.columns.len() - 1;
            }
        } else if self.dragging && body.dragged() && spot != self.cursor {
            self.move_to(spot, true);
        }
        let is_button = matches!(self.column(spot).kind(), Some(Kind::Flag | Kind::Defects | Kind::Choice(_)));
        if column.is_none() || keys.any() {
            return;
        }
        if is_edges && body.clicked() {
            self.toggle_edges(
                source,
                self.selected_rows(source),
                &[EdgePicture::in_cell(geometry.cell(spot)).edge_at(pointer)],
            );
        } else if !is_edges && if is_button { body.clicked() } else { body.double_clicked() } {
            self.activate(source);
        }
    }
}

//! Typing into one cell.

use eframe::egui::text_edit::TextEditState;
use eframe::egui::{Align2, Context, Frame, Margin, Rect, TextEdit, Ui, UiBuilder};

use super::columns::Column;
use super::geometry::PADDING;
use super::{ALL_KEYS, Action, Source, TableView};
use crate::app::commands::Command;
use crate::app::theme;
use crate::edit::{Cell, Edit, sides_of};
use crate::model::Edge;
use crate::model::fields::{Kind, Value};

pub(super) struct Editor {
    pub cell: Cell,
    pub text: String,
    /// Where typing replaced the cell's text, the arrows leave the cell. Otherwise they move within it.
    pub replacing: bool,
}

impl TableView {
    /// What a double click, F2 or Space does to the cell under the cursor.
    pub(super) fn activate(&mut self, source: Source) {
        if self.column(self.cursor) == Column::Edges {
            return self.toggle_edges(source, self.selected_rows(source), &Edge::ALL);
        }
        let Some(cell) = self.cell(self.cursor) else { return };
        let exists = cell.row < self.rows(source);
        let (job, value) = (source.document.job(), cell.value(source.document.job()));
        let mut set_all = |value: Value| {
            let cells =
                self.selected_rows(source).into_iter().map(|row| (Cell { row, ..cell }, value.text(job.unit, false)));
            self.write(cells.collect());
        };
        match cell.field.kind {
            Kind::Flag if exists => set_all(Value::Flag(value != Value::Flag(true))),
            Kind::Choice(words) if exists => {
                let current = words.iter().position(|word| Value::Text(word) == value).unwrap_or(0);
                set_all(Value::Text(words[(current + 1) % words.len()]));
            }
            Kind::Defects if exists => self.actions.push(Action::Command(Command::EditDefects(cell.row))),
            Kind::Flag | Kind::Choice(_) | Kind::Defects => {}
            _ => self.begin_editing(source.document.text(cell, source.preferences.fractions), false),
        }
    }

    pub(super) fn begin_editing(&mut self, text: String, replacing: bool) {
        self.editor = Some(Editor { cell: self.cursor_cell(), text, replacing });
        self.picked.clear();
        (self.anchor, self.reveals_cursor) = (self.cursor, true);
    }

    pub(super) fn close_editor(&mut self, ctx: &Context) -> Option<Editor> {
        let editor = self.editor.take()?;
        ctx.data_mut(|data| data.remove::<TextEditState>(self.id()));
        Some(editor)
    }

    /// Whether what is being typed will fill both the length and the width.
    pub(super) fn is_typing_a_size(&self, source: Source) -> bool {
        let job = source.document.job();
        self.editor.as_ref().is_some_and(|Editor { cell, text, .. }| {
            let mut sizes = cell.table.fields().iter().filter(|field| field.kind == Kind::Size);
            cell.takes_size(sizes.any(|field| job.value_at(field, cell.row) != Value::Empty))
                && sides_of(text, job.unit).is_some()
        })
    }

    /// Enters what was typed. Returns whether that adds a row.
    pub(super) fn commit(&mut self, ctx: &Context, source: Source) -> bool {
        let Some(Editor { cell, text, .. }) = self.close_editor(ctx) else { return false };
        let adds_row = cell.row >= self.rows(source) && !text.trim().is_empty();
        let document = source.document;
        // Bad text may be right by now, under another unit or goal.
        if text != document.text(cell, source.preferences.fractions) || document.review().bad_cells.contains_key(&cell)
        {
            self.actions.push(Action::Edit(Edit::Write(vec![(cell, text)])));
        }
        adds_row
    }

    pub(super) fn show_editor(&mut self, ui: &mut Ui, source: Source, rect: Rect) {
        let id = self.id();
        let Some(editor) = &mut self.editor else { return };
        let frame = Frame::new().fill(theme::colours(ui).surface).inner_margin(Margin::symmetric(PADDING as i8, 0));
        let field = TextEdit::singleline(&mut editor.text)
            .id(id)
            .frame(frame)
            .event_filter(ALL_KEYS)
            .return_key(None)
            .desired_width(rect.width())
            .min_size(rect.size())
            .align(Align2::LEFT_CENTER);
        let mut ui = ui.new_child(UiBuilder::new().max_rect(rect));
        ui.spacing_mut().interact_size.y = rect.height();
        ui.add(field).accessible_name(editor.cell.title(source.document.job()));
    }
}

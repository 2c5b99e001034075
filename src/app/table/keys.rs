//! A table's keys, which are a spreadsheet's.

use eframe::egui::{Event, FocusDirection, Key, Modifiers, Ui};

use super::columns::Column;
use super::{Action, Source, Spot, TableView};
use crate::app::keyboard::is_shifted;
use crate::model::Edge;
use crate::model::fields::Kind;

/// With Alt, an arrow bands the edge that it points to.
const EDGE_KEYS: [(Key, Edge); 4] = [
    (Key::ArrowDown, Edge::Length1),
    (Key::ArrowUp, Edge::Length2),
    (Key::ArrowLeft, Edge::Width1),
    (Key::ArrowRight, Edge::Width2),
];

impl TableView {
    /// Takes the events that are the table's, and leaves the others to the cell editor.
    pub(super) fn take_keys(&mut self, ui: &Ui, source: Source) {
        let mut events = ui.input_mut(|input| std::mem::take(&mut input.events));
        let selects_rows = is_shifted(&events, Key::Space);
        events.retain(|event| !self.take(ui, source, event, selects_rows));
        ui.input_mut(|input| input.events = events);
    }

    fn take(&mut self, ui: &Ui, source: Source, event: &Event, selects_rows: bool) -> bool {
        let editing = self.editor.is_some();
        match event {
            Event::Key { key, pressed: true, modifiers, .. } => return self.take_key(ui, source, *key, *modifiers),
            Event::Paste(text) if !editing || text.trim_end().contains(['\t', '\n']) => {
                self.close_editor(ui);
                if !self.paste_own_copy(ui, source, text) {
                    self.paste(source, text);
                }
            }
            _ if editing => return false,
            Event::Copy => self.copy(ui, source, false),
            Event::Cut => {
                self.copy(ui, source, true);
                self.clear(source);
            }
            Event::Text(text) if text == " " => {
                if selects_rows {
                    self.select_whole_rows()
                } else {
                    self.activate(source)
                }
            }
            Event::Text(_) if self.column(self.cursor).kind().is_some_and(|kind| kind != Kind::Defects) => {
                self.begin_editing(String::new(), true);
                return false;
            }
            _ => return false,
        }
        true
    }

    fn take_key(&mut self, ui: &Ui, source: Source, key: Key, modifiers: Modifiers) -> bool {
        let within_text = self.editor.as_ref().is_some_and(|editor| !editor.replacing);
        let edge =
            EDGE_KEYS.iter().find(|(own, _)| *own == key && modifiers.alt && self.columns.contains(&Column::Edges));
        if let Some(&(_, edge)) = edge.filter(|_| self.editor.is_none()) {
            self.toggle_edges(source, self.selected_rows(source), &[edge]);
            return true;
        }
        match key {
            Key::Tab => self.tab(ui, source, modifiers.shift),
            Key::Enter if self.column(self.cursor).kind() == Some(Kind::Defects) => self.activate(source),
            Key::Enter => {
                let last_row = self.rows(source) + usize::from(self.commit(ui, source));
                let row = if modifiers.shift { self.cursor.row.saturating_sub(1) } else { self.cursor.row + 1 };
                let column = self.first_tabbed.unwrap_or(self.cursor.column);
                self.move_to(Spot { row: row.min(last_row), column }, false);
            }
            Key::Escape if self.close_editor(ui).is_some() => {}
            Key::Escape => self.leave(ui, FocusDirection::Next),
            Key::ArrowLeft | Key::ArrowRight | Key::Home | Key::End if within_text => return false,
            Key::ArrowLeft | Key::ArrowRight | Key::Home | Key::End => self.travel(ui, source, key, modifiers),
            Key::ArrowUp | Key::ArrowDown | Key::PageUp | Key::PageDown => self.travel(ui, source, key, modifiers),
            _ if self.editor.is_some() => return false,
            Key::F2 => self.activate(source),
            Key::A if modifiers.command => {
                self.move_to(Spot::default(), false);
                self.anchor.row = self.rows(source).saturating_sub(1);
                self.select_whole_rows();
            }
            _ => return self.take_shortcut(ui, source, key, modifiers),
        }
        true
    }

    fn leave(&mut self, ui: &Ui, direction: FocusDirection) {
        ui.memory_mut(|memory| memory.move_focus(direction));
        self.anchor = self.cursor;
        self.picked.clear();
        self.actions.push(Action::SelectPiece(None));
    }

    /// Tab runs along the rows, and out of the table at either end.
    fn tab(&mut self, ui: &Ui, source: Source, backwards: bool) {
        let Spot { row, mut column } = self.cursor;
        let first_tabbed = self.first_tabbed.unwrap_or(column);
        if !backwards && self.is_typing_a_size(source) {
            column = self.columns.iter().rposition(|column| column.kind() == Some(Kind::Size)).unwrap_or(column);
        }
        let last_row = self.rows(source) + usize::from(self.commit(ui, source));
        let last_column = self.columns.iter().rposition(|column| column.field().is_some()).unwrap_or(0);
        let spot = match (backwards, row, column) {
            (true, 0, 0) => return self.leave(ui, FocusDirection::Previous),
            (true, _, 0) => Spot { row: row - 1, column: last_column },
            (true, ..) => Spot { row, column: column - 1 },
            _ if column < last_column => {
                // What is only worked out takes no typing.
                let is_stop =
                    |&next: &usize| self.columns[next].field().is_some() || self.columns[next] == Column::Edges;
                Spot { row, column: (column + 1..last_column).find(is_stop).unwrap_or(last_column) }
            }
            _ if row < last_row => Spot { row: row + 1, column: 0 },
            _ => return self.leave(ui, FocusDirection::Next),
        };
        self.move_to(spot, false);
        self.first_tabbed = (spot.row == row).then_some(first_tabbed);
    }

    fn travel(&mut self, ui: &Ui, source: Source, key: Key, modifiers: Modifiers) {
        let rows = self.rows(source) + usize::from(self.commit(ui, source));
        let Spot { row, column } = self.cursor;
        let (last_column, far) = (self.columns.len() - 1, modifiers.command);
        let (row, column) = match key {
            Key::Home => (if far { 0 } else { row }, 0),
            Key::End => (if far { rows.saturating_sub(1) } else { row }, last_column),
            Key::ArrowLeft => (row, if far { 0 } else { column.saturating_sub(1) }),
            Key::ArrowRight => (row, if far { last_column } else { column + 1 }),
            Key::ArrowUp => (if far { 0 } else { row.saturating_sub(1) }, column),
            Key::ArrowDown if far && row + 1 < rows => (rows - 1, column),
            Key::ArrowDown => (row + 1, column),
            Key::PageUp => (row.saturating_sub(self.page_rows), column),
            _ => (row + self.page_rows, column),
        };
        self.move_to(Spot { row: row.min(rows), column: column.min(last_column) }, modifiers.shift);
    }
}

//! What can be done to the selected rows, by menu or by key.

use eframe::egui::{Context, Key, KeyboardShortcut, Modifiers, Ui, ViewportCommand};

use super::{Action, Source, Spot, TableView};
use crate::app::widgets::Menu;
use crate::edit::{Edit, Table};
use crate::model::fields::Field;
use crate::words::Phrase;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RowCommand {
    Cut,
    Copy,
    Paste,
    Clear,
    FillDown,
    Insert,
    Duplicate,
    Remove,
    Sort,
}

const COMMAND_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

const ITEMS: [(RowCommand, Phrase, Modifiers, Key); 9] = [
    (RowCommand::Cut, phrase!("rows-cut"), Modifiers::COMMAND, Key::X),
    (RowCommand::Copy, phrase!("rows-copy"), Modifiers::COMMAND, Key::C),
    (RowCommand::Paste, phrase!("rows-paste"), Modifiers::COMMAND, Key::V),
    (RowCommand::Clear, phrase!("rows-clear"), Modifiers::NONE, Key::Delete),
    (RowCommand::FillDown, phrase!("rows-fill-down"), Modifiers::COMMAND, Key::D),
    (RowCommand::Insert, phrase!("rows-insert"), Modifiers::NONE, Key::Insert),
    (RowCommand::Duplicate, phrase!("rows-duplicate"), COMMAND_SHIFT, Key::D),
    (RowCommand::Remove, phrase!("rows-delete"), Modifiers::COMMAND, Key::Delete),
    (RowCommand::Sort, phrase!("rows-sort"), Modifiers::COMMAND, Key::T),
];

impl RowCommand {
    /// The clipboard's keys arrive as events of their own.
    pub(super) fn for_key(key: Key, modifiers: Modifiers) -> Option<Self> {
        let key = if key == Key::Backspace { Key::Delete } else { key };
        let item = ITEMS.iter().find(|item| item.3 == key && modifiers.matches_exact(item.2));
        item.map(|item| item.0).filter(|command| !matches!(command, Self::Cut | Self::Copy | Self::Paste))
    }
}

impl TableView {
    /// The name and the keys of each command, for Help.
    pub(crate) fn shortcuts(ctx: &Context) -> impl Iterator<Item = (Phrase, String)> {
        ITEMS
            .iter()
            .map(|&(_, text, modifiers, key)| (text, ctx.format_shortcut(&KeyboardShortcut::new(modifiers, key))))
    }

    pub(super) fn menu(&mut self, ui: &mut Ui, source: Source) {
        let ctx = ui.ctx().clone();
        let has_rows = !self.selected_rows(source).is_empty();
        Menu::show(ui, |menu| {
            for ((command, ..), (text, keys)) in ITEMS.into_iter().zip(Self::shortcuts(&ctx)) {
                if matches!(command, RowCommand::Insert | RowCommand::Sort) {
                    menu.separator();
                }
                if menu.item(&text.to_string(), Some(keys), has_rows || command == RowCommand::Paste) {
                    self.run(&ctx, source, command);
                    self.focus();
                }
            }
            let has_moved_ids =
                self.table == Table::Pieces && source.document.job().pieces.iter().any(|piece| piece.id.is_some());
            if has_moved_ids && menu.item(&text!("rows-renumber"), None, true) {
                self.actions.push(Action::Edit(Edit::Renumber));
            }
        });
    }

    pub(super) fn run(&mut self, ctx: &Context, source: Source, command: RowCommand) {
        let (table, rows) = (self.table, self.selected_rows(source));
        match command {
            RowCommand::Cut => ctx.send_viewport_cmd(ViewportCommand::RequestCut),
            RowCommand::Copy => self.copy(ctx, source, false),
            RowCommand::Paste => ctx.send_viewport_cmd(ViewportCommand::RequestPaste),
            RowCommand::Clear => self.clear(source),
            RowCommand::FillDown => self.fill_down(source),
            RowCommand::Insert => {
                self.move_to(Spot { row: rows.start, column: 0 }, false);
                self.actions.push(Action::Edit(Edit::Insert { table, at: rows.start, rows: vec![Vec::new()] }));
            }
            RowCommand::Duplicate => {
                self.move_to(Spot { row: rows.end, ..self.cursor }, false);
                self.actions.push(Action::Edit(Edit::Duplicate { table, rows: rows.collect() }));
            }
            RowCommand::Remove => self.remove_rows(source),
            RowCommand::Sort => self.sort(self.column(self.cursor).field()),
        }
    }

    /// A second sort by the same column turns the order round.
    pub(super) fn sort(&mut self, field: Option<&'static Field>) {
        if let Some(field) = field {
            let descending = self.sorted == Some((field, false));
            self.sorted = Some((field, descending));
            self.actions.push(Action::Edit(Edit::Sort { field, descending }));
            self.actions.push(Action::SelectPiece(None));
        }
    }
}

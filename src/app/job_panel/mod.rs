//! The left of Plan: the job's settings, its stock and its pieces.

mod defects;
mod notices;
mod settings;

use eframe::egui::{Align, Context, Label, Layout, Margin, RichText, ScrollArea, Ui, vec2};
use lucide_icons::Icon;

pub(crate) use defects::defects_dialog;

use super::commands::Command;
use super::table::{Action, ROW_HEIGHT, Source, TableView, optional_fields};
use super::theme::{self, CONTROL_HEIGHT};
use super::widgets;
use crate::edit::{Cell, Table};

/// The most of the panel's height that the stock's rows take.
const STOCK_SHARE: f32 = 0.2;

pub(crate) struct JobPanel {
    settings: settings::SettingsForm,
    pub stock: TableView,
    pub pieces: TableView,
}

impl Default for JobPanel {
    fn default() -> Self {
        Self {
            settings: Default::default(),
            stock: TableView::new(Table::Stock),
            pieces: TableView::new(Table::Pieces),
        }
    }
}

impl JobPanel {
    pub(crate) fn go_to(&mut self, cell: Cell) {
        match cell.table {
            Table::Settings => self.settings.wanted = Some(cell),
            Table::Stock | Table::Bands => self.stock.go_to(cell),
            Table::Pieces => self.pieces.go_to(cell),
        }
    }

    /// The table cell that has the keyboard.
    pub(crate) fn focused_cell(&self, ctx: &Context) -> Option<Cell> {
        [&self.stock, &self.pieces].into_iter().find(|table| table.has_focus(ctx)).map(TableView::cursor_cell)
    }

    /// The cell that is being typed into, and its text so far.
    pub(crate) fn typing(&self) -> Option<(Cell, String)> {
        self.stock.typing().or_else(|| self.pieces.typing()).or_else(|| self.settings.typing.clone())
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, source: Source) -> Vec<Action> {
        let (job, review) = (source.document.job(), source.document.review());
        let height = ui.available_height();
        let mut actions = Vec::new();
        let margin = Margin { right: theme::panel_frame(ui).inner_margin.right, ..Margin::ZERO };
        ScrollArea::vertical().auto_shrink(false).animated(false).content_margin(margin).show(ui, |ui| {
            let bottom = ui.cursor().top() + height;
            actions.extend(self.settings.ui(ui, source).into_iter().map(Action::Edit));

            heading(ui, source, &mut self.stock, "", &mut actions);
            let most = (height * STOCK_SHARE / ROW_HEIGHT) as usize;
            let rows = job.stock.len().clamp(1, most.max(3));
            actions.extend(self.stock.ui(ui, source, TableView::height_for(rows)));
            // One scope, so that what follows keeps its identity as notices come and go.
            actions.extend(ui.scope(|ui| notices::show(ui, source.document)).inner.map(Action::Edit));

            let total = if review.copies > 0 { text!("pieces-in-all", count = review.copies) } else { String::new() };
            heading(ui, source, &mut self.pieces, &total, &mut actions);
            let rest = (bottom - ui.cursor().top() - 1.0).max(TableView::height_for(6).min(height));
            actions.extend(self.pieces.ui(ui, source, rest));
        });
        actions
    }
}

/// A table's title and its buttons.
fn heading(ui: &mut Ui, source: Source, view: &mut TableView, total: &str, actions: &mut Vec<Action>) {
    let table = view.table;
    let texts = [text!("table-delete"), text!("table-paste"), text!("table-import"), text!("table-columns")];
    let [about_paste, about_import, about_columns] = match table {
        Table::Pieces => [text!("pieces-paste-hint"), text!("pieces-import-hint"), text!("pieces-columns-hint")],
        _ => [text!("stock-paste-hint"), text!("stock-import-hint"), text!("stock-columns-hint")],
    };
    let mut ask = |clicked: bool, command| actions.extend(clicked.then_some(Action::Command(command)));
    ui.horizontal(|ui| {
        ui.spacing_mut().button_padding.x = 5.0;
        ui.spacing_mut().icon_spacing = 4.0;
        let widths = texts.each_ref().map(|text| widgets::button_width(ui, text));
        let can_delete = view.has_rows_selected(ui, source);
        widgets::heading(ui, &table.title().to_string());
        let buttons: f32 = widths[usize::from(!can_delete)..].iter().sum();
        let room = vec2((ui.available_width() - buttons).max(0.0), CONTROL_HEIGHT);
        ui.spacing_mut().item_spacing.x = 0.0;
        ui.allocate_ui_with_layout(room, Layout::left_to_right(Align::Center), |ui| {
            ui.set_min_size(room);
            ui.add(Label::new(RichText::new(total).color(theme::colours(ui).weak)).truncate());
        });
        let button = |ui: &mut Ui, icon, text: &str, about: String| {
            widgets::quiet_button(ui, icon, text).accessible_name(&about).on_hover_text(about)
        };
        // A scope, so that the other buttons keep their identity as this one comes and goes.
        ui.scope(|ui| {
            if can_delete && button(ui, Icon::Trash, &texts[0], text!("table-delete-hint")).clicked() {
                view.delete_selected_rows(ui, source);
            }
        });
        let paste = button(ui, Icon::ClipboardPaste, &texts[1], about_paste);
        ask(paste.clicked(), Command::PasteList(Some(table)));
        let import = button(ui, Icon::FolderInput, &texts[2], about_import);
        ask(import.clicked(), Command::Import(Some(table)));
        let more = button(ui, Icon::Columns3, &texts[3], about_columns);
        widgets::menu_under(&more, |menu| {
            for field in optional_fields(table, source.document.job().goal) {
                let used = source.document.review().used_fields.contains(field);
                let asked = source.preferences.shows(field.key);
                let clicked =
                    menu.option(&field.heading.to_string(), used.then(|| text!("column-in-use")), used || asked);
                ask(clicked && !used, Command::Column(field.key, !asked));
            }
        });
    });
}

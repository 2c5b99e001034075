//! The left of Plan: the job's settings, its stock and its pieces.

mod defects;
mod settings;

use eframe::egui::{Context, ScrollArea, Ui};
use lucide_icons::Icon;

pub(crate) use defects::defects_dialog;

use super::commands::Command;
use super::document::{Cell, Column, Edit, Table};
use super::table::{Action, Source, TableView, optional_columns};
use super::theme::{CONTROL_HEIGHT, GAP};
use super::widgets::{self, Tone};
use crate::model::summary::counted;

const MOST_STOCK_ROWS_IN_VIEW: usize = 5;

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
            Table::Settings => self.settings.wanted = Some(cell.column),
            Table::Stock => self.stock.go_to(cell),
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
        ScrollArea::vertical().auto_shrink(false).animated(false).show(ui, |ui| {
            let bottom = ui.cursor().top() + height;
            actions.extend(self.settings.ui(ui, source).into_iter().map(Action::Edit));

            heading(ui, source, Table::Stock, "", &mut actions);
            let rows = job.stock.len().clamp(1, MOST_STOCK_ROWS_IN_VIEW);
            actions.extend(self.stock.ui(ui, source, TableView::height_for(rows)));
            // One scope, so that what follows keeps its identity as notices come and go.
            ui.scope(|ui| {
                if review.stock_lacks_materials {
                    widgets::notice(ui, Tone::Warning, "The pieces have materials, but some stock has none.");
                    if ui.button("Offer that stock in every material").clicked() {
                        actions.push(Action::Edit(Edit::OfferStockInEveryMaterial));
                    }
                }
                for warning in &review.warnings {
                    let warning = warning.replace("min_quantity", Column::MinQuantity.noun());
                    widgets::notice(ui, Tone::Info, &widgets::sentence(&warning));
                }
            });

            let rows = counted(job.pieces.len() as u64, "row");
            let total = if review.copies > 0 {
                format!("{} in {rows}", widgets::grouped(review.copies))
            } else {
                String::new()
            };
            heading(ui, source, Table::Pieces, &total, &mut actions);
            let rest = (bottom - ui.cursor().top() - 1.0).max(TableView::height_for(6).min(height));
            actions.extend(self.pieces.ui(ui, source, rest));
        });
        actions
    }
}

fn heading(ui: &mut Ui, source: Source, table: Table, total: &str, actions: &mut Vec<Action>) {
    let name = table.title().to_lowercase();
    let mut ask = |clicked: bool, command| actions.extend(clicked.then_some(Action::Command(command)));
    ui.horizontal(|ui| {
        widgets::heading(ui, table.title());
        widgets::weak(ui, total);
        ui.spacing_mut().item_spacing.x = GAP / 4.0;
        ui.add_space(ui.available_width() - 3.0 * CONTROL_HEIGHT - GAP / 2.0);
        let paste = widgets::icon_button(ui, Icon::ClipboardPaste, &format!("Paste {name} from a spreadsheet"));
        ask(paste.clicked(), Command::PasteList(Some(table)));
        let import = widgets::icon_button(ui, Icon::FolderInput, &format!("Import {name} from a file"));
        ask(import.clicked(), Command::Import(Some(table)));
        let more = widgets::icon_button(ui, Icon::Columns3, &format!("More columns for the {name}"));
        widgets::menu_under(&more, |menu| {
            for &column in optional_columns(table, source.document.job().goal) {
                let used = source.document.review().used_columns.contains(&(table, column));
                let asked = source.preferences.columns.contains(&column);
                let text = widgets::sentence(column.noun());
                let clicked = menu.option(text.trim_end_matches('.'), used.then(|| "in use".to_owned()), used || asked);
                ask(clicked && !used, Command::Column(column, !asked));
            }
        });
    });
}

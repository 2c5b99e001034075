//! The left of Plan: the job's settings, its stock, its bands and its pieces.

mod banding;
mod defects;
mod heading;
mod matching;
mod notices;
mod settings;

use eframe::egui::{Context, Margin, ScrollArea, Ui};

pub(crate) use defects::defects_dialog;

use super::storage::Preferences;
use super::table::{Action, ROW_HEIGHT, Request, Source, TableView, shows_banding};
use super::{theme, widgets};
use crate::edit::{Cell, Document, Table};
pub(crate) use heading::heading;
use matching::Question;

/// The most of the panel's height that the stock's rows take.
const STOCK_SHARE: f32 = 0.2;

/// As many as the panel has room for at its usual width.
const USUAL_COLUMNS: usize = 7;

pub(crate) struct JobPanel {
    settings: settings::SettingsForm,
    pub stock: TableView,
    pub pieces: TableView,
    bands: TableView,
    /// The stock and the bands share a place.
    upper: Table,
    question: Option<Question>,
}

impl Default for JobPanel {
    fn default() -> Self {
        Self {
            settings: Default::default(),
            stock: TableView::new(Table::Stock),
            pieces: TableView::new(Table::Pieces),
            bands: TableView::new(Table::Bands),
            upper: Table::Stock,
            question: None,
        }
    }
}

impl JobPanel {
    pub(crate) fn go_to(&mut self, cell: Cell) {
        match cell.table {
            Table::Settings => self.settings.wanted = Some(cell),
            Table::Stock => self.stock.go_to(cell),
            Table::Bands => self.bands.go_to(cell),
            Table::Pieces => self.pieces.go_to(cell),
        }
    }

    /// The table cell that has the keyboard.
    pub(crate) fn focused_cell(&self, ctx: &Context) -> Option<Cell> {
        [&self.stock, &self.bands, &self.pieces]
            .into_iter()
            .find(|table| table.has_focus(ctx))
            .map(TableView::cursor_cell)
    }

    /// The cell that is being typed into, and its text so far.
    pub(crate) fn typing(&self) -> Option<(Cell, String)> {
        [&self.stock, &self.bands, &self.pieces]
            .into_iter()
            .find_map(TableView::typing)
            .or_else(|| self.settings.typing.clone())
    }

    /// How much wider than usual the panel should be, to keep the job's columns in sight.
    pub(crate) fn extra_width(&self, document: &Document, preferences: &Preferences) -> f32 {
        let source = Source { document, preferences, placed: None, selected_piece: None };
        self.pieces.column_count(source).saturating_sub(USUAL_COLUMNS) as f32 * 56.0
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, source: Source) -> Vec<Action> {
        let height = ui.available_height();
        let mut actions = Vec::new();
        let margin = Margin { right: theme::panel_frame(ui).inner_margin.right, ..Margin::ZERO };
        ScrollArea::vertical().auto_shrink(false).animated(false).content_margin(margin).show(ui, |ui| {
            let bottom = ui.cursor().top() + height;
            actions.extend(self.settings.ui(ui, source).into_iter().map(Action::Edit));
            self.stock_or_bands(ui, source, (height * STOCK_SHARE / ROW_HEIGHT) as usize, &mut actions);
            // One scope, so that what follows keeps its identity as notices come and go.
            actions.extend(ui.scope(|ui| notices::show(ui, source.document)).inner.map(Action::Edit));

            let title = |ui: &mut Ui| drop(widgets::heading(ui, &Table::Pieces.title().to_string()));
            heading(ui, source, &mut self.pieces, title, &mut actions);
            let bar = if shows_banding(source) { banding::HEIGHT + ui.spacing().item_spacing.y } else { 0.0 };
            let rest = (bottom - ui.cursor().top() - 1.0 - bar).max(TableView::height_for(5).min(height));
            actions.extend(self.pieces.ui(ui, source, rest));
            if shows_banding(source) {
                banding::bar(ui, source, &mut self.pieces);
            }
        });
        self.take_request(ui, source);
        if let Some(answer) = self.question.as_mut().and_then(|question| question.ui(ui, source.document.job())) {
            self.question = None;
            self.pieces.focus();
            actions.extend(answer.map(Action::Edit));
        }
        actions
    }

    fn stock_or_bands(&mut self, ui: &mut Ui, source: Source, most_rows: usize, actions: &mut Vec<Action>) {
        let (job, has_bands) = (source.document.job(), shows_banding(source));
        self.upper = match (self.stock.wants_focus || !has_bands, self.bands.wants_focus) {
            (true, _) => Table::Stock,
            (_, true) => Table::Bands,
            _ => self.upper,
        };
        let (shown, hidden) = if self.upper == Table::Stock {
            (&mut self.stock, &mut self.bands)
        } else {
            (&mut self.bands, &mut self.stock)
        };
        actions.extend(hidden.hide(ui, source));
        let title = |ui: &mut Ui| match has_bands {
            true => drop(widgets::segmented(
                ui,
                &mut self.upper,
                &[Table::Stock, Table::Bands].map(|table| (table, table.title())),
            )),
            false => drop(widgets::heading(ui, &Table::Stock.title().to_string())),
        };
        heading(ui, source, shown, title, actions);
        let rows = job.stock.len().max(job.bands.len()).clamp(1, most_rows.max(3));
        actions.extend(shown.ui(ui, source, TableView::height_for(rows)));
    }

    fn take_request(&mut self, ctx: &Context, source: Source) {
        let job = source.document.job();
        match self.pieces.request.take() {
            Some(Request::AddBand) => self.bands.go_to(Cell::at(Table::Bands, job.bands.len(), "name")),
            Some(Request::Match(rows)) => self.question = Some(Question::matching(job, &rows)),
            Some(Request::MultiplyGroup(group)) => self.question = Some(Question::multiplying(group)),
            None => return,
        }
        ctx.request_repaint();
    }
}

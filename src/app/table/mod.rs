//! The tables of stock, pieces and bands, which work like a spreadsheet. Only the rows in view cost any time.

mod clipboard;
mod columns;
mod edges;
mod editor;
mod geometry;
mod header;
mod keys;
mod menu;
mod paint;
mod paste;
mod selection;

use std::collections::HashMap;

use eframe::egui::{
    Context, EventFilter, Id, Rect, ScrollArea, Sense, StrokeKind, Ui, WidgetInfo, accesskit::Role, vec2,
};

use columns::Column;
pub(crate) use columns::{optional_columns, shows_banding};
pub(crate) use edges::EdgePicture;
use editor::Editor;
pub(crate) use geometry::{Geometry, ROW_HEIGHT};
pub(crate) use paint::{mark_as_bad, tooltip, write_aligned};

use super::commands::Command;
use super::storage::Preferences;
use super::theme;
use super::widgets::Menu;
use crate::edit::{Cell, Document, Edit, Table};
use crate::model::fields::Field;

/// What the settings and the tables ask for.
#[derive(Debug)]
pub(crate) enum Action {
    Edit(Edit),
    Command(Command),
    /// Pasted text that does not line up with the columns, for the importer to make sense of. With no table, the list
    /// itself says which one it is for.
    ReadList(Option<Table>, String),
    SelectPiece(Option<usize>),
}

/// What a table asks of the panel around it.
pub(crate) enum Request {
    /// In this order.
    Match(Vec<usize>),
    MultiplyGroup(String),
    /// An edge was clicked, but there is no band yet.
    AddBand,
}

#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub document: &'a Document,
    pub preferences: &'a Preferences,
    /// How many copies of each piece are cut, where that is known for the job as it stands.
    pub placed: Option<&'a [u64]>,
    pub selected_piece: Option<usize>,
}

/// A row, and an index into the columns shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Spot {
    pub row: usize,
    pub column: usize,
}

/// Below the job's rows stands one blank row. Typing there adds it.
pub(crate) struct TableView {
    pub table: Table,
    columns: Vec<Column>,
    /// Of the columns that the user has resized.
    widths: HashMap<Column, f32>,
    cursor: Spot,
    /// The corner of the selection that is opposite the cursor.
    anchor: Spot,
    /// Rows that were selected one by one or as a group, in that order. They stand in for the rows up to the anchor.
    picked: Vec<usize>,
    /// The name of the band that a click on an edge puts on.
    pub band: String,
    pub request: Option<Request>,
    /// Enter after a run of Tabs goes back to the column where they began.
    first_tabbed: Option<usize>,
    editor: Option<Editor>,
    sorted: Option<(&'static Field, bool)>,
    wanted_cell: Option<Cell>,
    pub wants_focus: bool,
    /// The keyboard is here by default, and not by the user's choice.
    is_unchosen: bool,
    reveals_cursor: bool,
    dragging: bool,
    page_rows: usize,
    actions: Vec<Action>,
}

const ALL_KEYS: EventFilter = EventFilter { tab: true, horizontal_arrows: true, vertical_arrows: true, escape: true };

impl TableView {
    pub(crate) fn new(table: Table) -> Self {
        Self {
            table,
            columns: vec![Column::Field(Cell::at(table, 0, "name").field)],
            widths: HashMap::new(),
            cursor: Spot::default(),
            anchor: Spot::default(),
            picked: Vec::new(),
            band: String::new(),
            request: None,
            first_tabbed: None,
            editor: None,
            sorted: None,
            wanted_cell: None,
            wants_focus: false,
            is_unchosen: false,
            reveals_cursor: true,
            dragging: false,
            page_rows: 1,
            actions: Vec::new(),
        }
    }

    /// The height that shows the header, these rows and the blank one.
    pub(crate) fn height_for(rows: usize) -> f32 {
        (rows + 2) as f32 * ROW_HEIGHT + 2.0
    }

    /// The table and its cell editor share this, so that the focus never has to pass between them.
    fn id(&self) -> Id {
        Id::unique(("table", self.table))
    }

    pub(crate) fn has_focus(&self, ctx: &Context) -> bool {
        ctx.memory(|memory| memory.has_focus(self.id()))
    }

    pub(crate) fn focus(&mut self) {
        (self.wants_focus, self.reveals_cursor, self.is_unchosen) = (true, true, false);
    }

    /// Takes the keyboard for typing. A list that is pasted at once may well be meant for the other table.
    pub(crate) fn focus_by_default(&mut self) {
        self.focus();
        self.is_unchosen = true;
    }

    pub(crate) fn go_to(&mut self, cell: Cell) {
        self.wanted_cell = Some(cell);
        self.focus();
    }

    /// Brings a row into view, and leaves the keyboard where it is.
    pub(crate) fn reveal(&mut self, row: usize) {
        // Under Group, the cursor would stand for the whole group.
        self.cursor = Spot { row, column: 0 };
        self.picked.clear();
        (self.anchor, self.reveals_cursor) = (self.cursor, true);
    }

    /// In a column that is worked out, the row's name stands in.
    pub(crate) fn cursor_cell(&self) -> Cell {
        self.cell(self.cursor).unwrap_or_else(|| Cell::at(self.table, self.cursor.row, "name"))
    }

    pub(crate) fn typing(&self) -> Option<(Cell, String)> {
        self.editor.as_ref().map(|editor| (editor.cell, editor.text.clone()))
    }

    fn column(&self, spot: Spot) -> Column {
        self.columns[spot.column.min(self.columns.len() - 1)]
    }

    fn cell(&self, spot: Spot) -> Option<Cell> {
        Some(Cell::new(self.column(spot).field()?, spot.row))
    }

    pub(crate) fn delete_selected_rows(&mut self, ctx: &Context, source: Source) {
        self.close_editor(ctx);
        self.remove_rows(source);
        self.focus();
    }

    fn rows(&self, source: Source) -> usize {
        self.table.rows(source.document.job())
    }

    /// The job may have lost rows or columns since the last frame.
    fn fit_to(&mut self, source: Source) {
        let held = [self.cursor, self.anchor].map(|spot| (spot.row, self.column(spot)));
        let [cursor, anchor] = self.wanted_cell.take().map_or(held, |cell| [(cell.row, Column::Field(cell.field)); 2]);
        self.columns = columns::shown(self.table, source);
        let spot = |(row, column): (usize, Column)| Spot {
            row: row.min(self.rows(source)),
            column: self.columns.iter().position(|shown| *shown == column).unwrap_or(0),
        };
        (self.cursor, self.anchor) = (spot(cursor), spot(anchor));
        if self.picked.iter().any(|&row| row >= self.table.rows(source.document.job())) {
            self.picked.clear();
        }
    }

    /// Enters what is being typed, as the table goes out of sight.
    pub(crate) fn hide(&mut self, ctx: &Context, source: Source) -> Vec<Action> {
        self.commit(ctx, source);
        std::mem::take(&mut self.actions)
    }

    /// How many columns the job needs, whether or not the table is in sight.
    pub(crate) fn column_count(&self, source: Source) -> usize {
        columns::shown(self.table, source).len()
    }

    pub(crate) fn ui(&mut self, ui: &mut Ui, source: Source, height: f32) -> Vec<Action> {
        self.fit_to(source);
        if self.has_focus(ui) {
            self.take_keys(ui, source);
        } else {
            self.commit(ui, source);
        }
        let frame = theme::card(ui).inner_margin(0.0).show(ui, |ui| {
            let geometry = Geometry::new(ui, self, source, Self::height_for(self.rows(source)) > height);
            let below_header = Rect::from_min_size(ui.cursor().min, vec2(ui.available_width(), height - 4.0));
            let below_header = below_header.with_min_y(below_header.top() + geometry.header + 2.0);
            ui.spacing_mut().scroll.fade.strength = 0.0;
            let area =
                ScrollArea::both().id_salt(self.table).auto_shrink(false).animated(false).scroll_bar_rect(below_header);
            area.min_scrolled_height(height - 2.0).max_height(height - 2.0).show_viewport(ui, |ui, viewport| {
                let origin = ui.max_rect().min;
                ui.set_min_size(vec2(geometry.width(), geometry.header + (self.rows(source) + 1) as f32 * ROW_HEIGHT));
                self.contents(ui, source, &geometry.at(origin), viewport.translate(origin.to_vec2()));
            });
        });
        if self.has_focus(ui) {
            let colours = theme::colours(ui);
            ui.painter().rect_stroke(frame.response.rect, theme::RADIUS, (1.0, colours.border), StrokeKind::Inside);
        }
        std::mem::take(&mut self.actions)
    }

    fn contents(&mut self, ui: &mut Ui, source: Source, geometry: &Geometry, view: Rect) {
        self.page_rows = ((view.height() / ROW_HEIGHT) as usize).saturating_sub(2).max(1);
        let outer_clip = ui.clip_rect();
        let body = view.with_min_y(view.top() + geometry.header).intersect(outer_clip);
        ui.set_clip_rect(body);
        let rows = geometry.row_at(body.top())..(geometry.row_at(body.bottom()) + 1).min(self.rows(source) + 1);
        let background = ui.interact(body, self.id().with("body"), Sense::CLICK | Sense::DRAG);
        self.take_pointer(ui, source, geometry, &background);
        background.context_menu(|ui| Menu::show(ui, |menu| self.menu(menu, &background.ctx, source)));
        for row in rows {
            self.paint_row(ui, source, geometry, row);
        }
        if self.table == Table::Pieces && self.rows(source) == 0 {
            paint::ways_to_fill(ui, body.with_min_y(body.top() + ROW_HEIGHT));
        }
        let cursor = geometry.cell(self.cursor);
        self.hold_focus(ui, source, cursor, body);
        ui.set_clip_rect(outer_clip);
        self.header(ui, source, geometry, view);
        if std::mem::take(&mut self.reveals_cursor) {
            let left = if self.cursor.column == 0 { geometry.gutter(0).left() } else { cursor.left() };
            ui.scroll_to_rect(cursor.with_min_x(left).with_min_y(cursor.top() - geometry.header), None);
        }
    }

    fn hold_focus(&mut self, ui: &mut Ui, source: Source, cursor: Rect, body: Rect) {
        let id = self.id();
        if self.editor.is_some() {
            self.show_editor(ui, source, cursor);
        } else {
            let response = ui.interact(body, id, Sense::focusable_noninteractive());
            let cell = self.cursor_cell();
            let value = text!(
                "cell-with-text",
                cell = cell.title(source.document.job()),
                text = source.document.text(cell, true)
            );
            let info = WidgetInfo::labeled(Role::Grid, true, text!("table-name", title = self.table.title()));
            response.widget_info(|| WidgetInfo { current_text_value: Some(value.clone()), ..info.clone() });
            self.reveals_cursor |= response.gained_focus() && !ui.input(|input| input.pointer.any_down());
        }
        // A dialog that has just closed holds on to the keyboard for one more frame.
        let is_free = ui.memory(|memory| memory.top_modal_layer().is_none());
        if is_free && std::mem::take(&mut self.wants_focus) && !self.has_focus(ui) {
            ui.memory_mut(|memory| memory.request_focus(id));
            ui.request_repaint();
        }
        ui.memory_mut(|memory| memory.set_focus_lock_filter(id, ALL_KEYS));
        if self.has_focus(ui) {
            ui.painter().rect_stroke(cursor, 2, (1.5, theme::colours(ui).accent), StrokeKind::Inside);
        } else {
            self.commit(ui, source);
        }
    }
}

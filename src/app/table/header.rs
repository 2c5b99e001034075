//! A table's headings, which sort and resize their columns.

use eframe::egui::accesskit::Role;
use eframe::egui::{Align2, CornerRadius, CursorIcon, FontId, Rect, Sense, Ui, Vec2, WidgetInfo, vec2};
use lucide_icons::Icon;

use super::columns::{Column, sizes_are_finished};
use super::geometry::{Geometry, LEAST_WIDTH, PADDING, ROW_HEIGHT};
use super::paint::{icon, write};
use super::{Source, TableView};
use crate::app::theme::{self, RADIUS};
use crate::model::fields::Kind;

impl TableView {
    pub(super) fn header(&mut self, ui: &Ui, source: Source, geometry: &Geometry, view: Rect) {
        let colours = theme::colours(ui);
        let band = view.with_max_y(view.top() + geometry.header);
        let corners = CornerRadius { nw: RADIUS, ne: RADIUS, sw: 0, se: 0 };
        ui.painter().rect_filled(band, corners, colours.surface);
        ui.painter().hline(band.x_range(), band.bottom() - 0.5, (1.0, colours.border));
        let size = self.columns.iter().position(|column| column.kind() == Some(Kind::Size));
        if let Some(length) = size.filter(|_| sizes_are_finished(&self.columns)) {
            let both = geometry.column(length).min + PADDING..=geometry.column(length + 1).max - PADDING;
            let caption = Rect::from_x_y_ranges(both, band.top() + 2.0..=band.top() + 15.0);
            ui.painter().text(
                caption.center(),
                Align2::CENTER_CENTER,
                text!("column-finished-size"),
                FontId::proportional(11.0),
                colours.weak,
            );
            ui.painter().hline(caption.x_range(), caption.bottom() + 1.5, (1.0, colours.line));
        }
        let band = band.with_min_y(band.bottom() - ROW_HEIGHT + if geometry.header > ROW_HEIGHT { 3.0 } else { 0.0 });
        for (index, column) in self.columns.clone().into_iter().enumerate() {
            let rect = Rect::from_x_y_ranges(geometry.column(index), band.y_range());
            let [title, explanation, _] = column.words().map(String::from);
            let response = ui.interact(rect, self.id().with(column), Sense::CLICK).on_hover_text(explanation);
            response.widget_info(|| {
                WidgetInfo::labeled(
                    Role::ColumnHeader,
                    true,
                    text!("column-of-table", table = self.table.title(), title),
                )
            });
            write(ui, rect, column, &title, 12.0, if response.hovered() { colours.text } else { colours.weak });
            if let Some((_, descending)) =
                self.sorted.filter(|(sorted, _)| Column::Field(sorted) == column && response.hovered())
            {
                let mark = Rect::from_center_size(rect.center_top() + vec2(0.0, 4.0), Vec2::ZERO);
                icon(ui, mark, if descending { Icon::ChevronDown } else { Icon::ChevronUp }, 10.0, colours.accent);
            }
            if response.clicked() {
                self.commit(ui, source);
                self.sort(column.field());
            }
        }
        for index in 0..self.columns.len() {
            self.resize_handle(ui, index, Rect::from_x_y_ranges(geometry.column(index), band.y_range()));
        }
        if let Some(id) = self.table.field("id") {
            let rect = Rect::from_x_y_ranges(geometry.gutter(0).x_range(), band.y_range());
            let response = ui.interact(rect, self.id().with(id), Sense::CLICK).on_hover_text(id.hint.to_string());
            let name = text!("column-of-table", table = self.table.title(), title = id.heading);
            response.widget_info(|| WidgetInfo::labeled(Role::ColumnHeader, true, &name));
            let ink = if response.hovered() { colours.text } else { colours.weak };
            ui.painter().text(
                rect.right_center() - vec2(17.0, 1.0),
                Align2::RIGHT_CENTER,
                id.heading,
                FontId::proportional(11.0),
                ink,
            );
            if response.clicked() {
                self.commit(ui, source);
                self.sort(Some(id));
            }
        }
    }

    /// Dragging a heading's right edge resizes the column, and a double click undoes that.
    fn resize_handle(&mut self, ui: &Ui, index: usize, heading: Rect) {
        let (column, colours) = (self.columns[index], theme::colours(ui));
        let handle = Rect::from_center_size(heading.right_center() - vec2(1.0, 0.0), vec2(7.0, heading.height()));
        let response = ui.interact(handle, self.id().with((column, "width")), Sense::CLICK | Sense::DRAG);
        let response = response.on_hover_and_drag_cursor(CursorIcon::ResizeColumn);
        let name = text!("column-resize", table = self.table.title(), title = column.words()[0]);
        response.widget_info(|| WidgetInfo::labeled(Role::Splitter, true, &name));
        if let Some(pointer) = response.interact_pointer_pos().filter(|_| response.dragged()) {
            self.widths.insert(column, (pointer.x - heading.left()).round().max(LEAST_WIDTH));
        } else if response.double_clicked() {
            self.widths.remove(&column);
        }
        let is_live = response.hovered() || response.dragged();
        if is_live || index + 1 < self.columns.len() {
            let ink = if is_live { colours.accent } else { colours.line };
            ui.painter().vline(heading.right() - 0.5, heading.y_range().shrink(6.0), (1.0, ink));
        }
    }
}

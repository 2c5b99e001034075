//! Typing in a sheet's defects.

use eframe::egui::{Context, Grid};
use lucide_icons::Icon;

use crate::app::document::{Cell, Column, Document, Edit, Table};
use crate::app::widgets::{self, Tone};
use crate::model::{Length, Rectangle, Unit};

const SIDES: [&str; 4] = ["From left", "From bottom", "Length", "Width"];

/// Each change takes effect at once, as one undo step. Also returns whether the dialog is closed.
pub(crate) fn defects_dialog(ctx: &Context, document: &Document, stock: usize) -> (Option<Edit>, bool) {
    let job = document.job();
    let Some(before) = job.stock.get(stock).map(|stock| &stock.defects) else { return (None, true) };
    let mut defects = before.clone();
    let (done, dismissed) = widgets::dialog(ctx, &format!("Defects of {}", job.stock_title(stock)), 400.0, |ui| {
        let unit = job.unit;
        widgets::weak(
            ui,
            format!("In {unit}, from the untrimmed lower left corner. Every sheet of this row has them."),
        );
        let mut removed = None;
        Grid::new("defects").min_col_width(26.0).show(ui, |ui| {
            for side in SIDES.into_iter().filter(|_| !defects.is_empty()) {
                widgets::weak(ui, side);
            }
            ui.end_row();
            for (number, Rectangle { x, y, length, width }) in (1..).zip(&mut defects) {
                for (side, value) in SIDES.into_iter().zip([x, y, length, width]) {
                    *value =
                        widgets::length_field(ui, &format!("Defect {number}: {side}"), *value, unit).unwrap_or(*value);
                }
                if widgets::icon_button(ui, Icon::Trash, &format!("Delete defect {number}")).clicked() {
                    removed = Some(number - 1);
                }
                ui.end_row();
            }
        });
        if let Some(index) = removed {
            defects.remove(index);
        }
        if widgets::button(ui, Icon::Plus, "Add a defect").clicked() {
            let side = if unit == Unit::Inch { Length::new(2.0, unit) } else { Length::from_millimetres(50) };
            defects.push(Rectangle::new(Length::ZERO, Length::ZERO, side, side));
        }
        let cell = Cell { table: Table::Stock, row: stock, column: Column::Defects };
        if let Some(reason) = document.review().bad_cells.get(&cell) {
            widgets::notice(ui, Tone::Error, &widgets::sentence(reason));
        }
        widgets::dialog_buttons(ui, |ui| widgets::primary_button(ui, None, "Done").clicked())
    });
    ((defects != *before).then_some(Edit::Defects { stock, defects }), done || dismissed)
}

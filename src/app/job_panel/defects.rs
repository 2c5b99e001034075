//! Typing in a sheet's defects.

use eframe::egui::{Context, Grid};
use lucide_icons::Icon;

use crate::app::widgets::{self, Name, Tone};
use crate::edit::{Cell, Document, Edit, Table};
use crate::model::{Length, Rectangle, Unit};
use crate::words::Phrase;

const SIDES: [Phrase; 4] =
    [phrase!("defect-x"), phrase!("defect-y"), phrase!("defect-length"), phrase!("defect-width")];

/// Each change takes effect at once, as one undo step. Also returns whether the dialog is closed.
pub(crate) fn defects_dialog(ctx: &Context, document: &Document, stock: usize) -> (Option<Edit>, bool) {
    let job = document.job();
    let Some(before) = job.stock.get(stock).map(|stock| &stock.defects) else { return (None, true) };
    let mut defects = before.clone();
    let title = Name::new("defects", text!("defects-title", stock = job.stock_title(stock)));
    let (done, dismissed) = widgets::dialog(ctx, title, 400.0, |ui| {
        let unit = job.unit;
        widgets::weak(ui, text!("defects-explanation", unit));
        let mut removed = None;
        Grid::new("defects").min_col_width(26.0).show(ui, |ui| {
            for side in SIDES.into_iter().filter(|_| !defects.is_empty()) {
                widgets::weak(ui, side);
            }
            ui.end_row();
            for (number, Rectangle { x, y, length, width }) in (1..).zip(&mut defects) {
                for (side, value) in SIDES.into_iter().zip([x, y, length, width]) {
                    let name = Name::new((number, side), text!("defect-side", number, side));
                    *value = widgets::length_field(ui, name, *value, unit).unwrap_or(*value);
                }
                if widgets::icon_button(ui, Icon::Trash, &text!("defect-delete", number)).clicked() {
                    removed = Some(number - 1);
                }
                ui.end_row();
            }
        });
        if let Some(index) = removed {
            defects.remove(index);
        }
        if widgets::button(ui, Icon::Plus, &text!("defect-add")).clicked() {
            let side = if unit == Unit::Inch { Length::new(2.0, unit) } else { Length::from_millimetres(50) };
            defects.push(Rectangle::new(Length::ZERO, Length::ZERO, side, side));
        }
        if let Some(error) = document.review().bad_cells.get(&Cell::at(Table::Stock, stock, "defects")) {
            widgets::notice(ui, Tone::Error, &text!("defects-error", error));
        }
        widgets::dialog_buttons(ui, |ui| widgets::primary_button(ui, None, &text!("defects-done")).clicked())
    });
    ((defects != *before).then_some(Edit::Defects { stock, defects }), done || dismissed)
}

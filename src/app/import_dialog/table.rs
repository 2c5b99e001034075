//! The list's cells under their roles, and beside each row what it was read as.

use eframe::egui::{Align, Checkbox, Color32, Label, Layout, RichText, ScrollArea, Ui};
use egui_extras::{Column, TableBuilder, TableRow};

use crate::app::theme::{self, CONTROL_HEIGHT, GAP};
use crate::app::widgets::{self, Name};
use crate::import::{Choices, ColumnName, Reading, Role, Rows, Skip, Verdict};

use crate::model::{Quantity, size_text};

const ROW_HEIGHT: f32 = 22.0;
const LINE_WIDTH: f32 = 68.0;
const RESULT_WIDTH: f32 = 270.0;
const CELL_WIDTH: f32 = 108.0;
/// What the rest of the dialog takes of the window's height.
const HEIGHT_AROUND: f32 = 370.0;
/// Columns beyond these show only if they have a role.
const MOST_COLUMNS: usize = 60;
const MOST_LETTERS: usize = 200;

pub(super) fn ui(ui: &mut Ui, reading: &Reading, choices: &mut Choices, row_to_show: Option<usize>) {
    let is_shown = |&column: &usize| column < MOST_COLUMNS || reading.columns[column].role != Role::Ignore;
    let columns: Vec<_> = (0..reading.columns.len()).filter(is_shown).collect();
    let height = (ui.ctx().content_rect().height() - HEIGHT_AROUND).clamp(4.0 * ROW_HEIGHT, 520.0);
    ScrollArea::horizontal().id_salt("columns").auto_shrink([false, true]).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut table = TableBuilder::new(ui)
            .id_salt(columns.len())
            .striped(true)
            .cell_layout(Layout::left_to_right(Align::Center))
            .min_scrolled_height(height)
            .max_scroll_height(height)
            .column(Column::exact(LINE_WIDTH))
            .column(Column::exact(RESULT_WIDTH).clip(true))
            .columns(Column::exact(CELL_WIDTH).clip(true), columns.len());
        if let Some(row) = row_to_show {
            table = table.scroll_to_row(row, None);
        }
        let table = table.header(CONTROL_HEIGHT + GAP, |mut header| {
            header.col(|ui| drop(widgets::weak(ui, text!("import-heading-line"))));
            header.col(|ui| drop(widgets::weak(ui, text!("import-heading-result", unit = reading.unit))));
            for &column in &columns {
                header.col(|ui| role(ui, reading, choices, column));
            }
        });
        // Only the rows in view are drawn, so the place of the first among those that were read is counted once.
        let mut next_read = None;
        table.body(|body| {
            body.rows(ROW_HEIGHT, reading.verdicts.len(), |mut row| {
                let count_read =
                    || reading.verdicts[..row.index()].iter().filter(|verdict| **verdict == Verdict::Read).count();
                let read = next_read.unwrap_or_else(count_read);
                next_read = Some(read + usize::from(reading.verdicts[row.index()] == Verdict::Read));
                show_row(&mut row, reading, choices, &columns, read);
            });
        });
    });
}

fn role(ui: &mut Ui, reading: &Reading, choices: &mut Choices, column: usize) {
    let label = |role: Role| {
        role.field().map_or_else(|| text!("import-role", name = role.name()), |field| field.heading.into())
    };
    let options: Vec<_> = Role::all(choices.kind).map(|role| (role, label(role))).collect();
    let mut role = reading.columns[column].role;
    ui.spacing_mut().combo_width = CELL_WIDTH - 2.0;
    if role == Role::Ignore {
        ui.visuals_mut().override_text_color = Some(theme::colours(ui).weak);
    }
    if widgets::choice(
        ui,
        Name::new(("role", column), text!("import-role-of-column", column = column + 1)),
        &mut role,
        &options,
    ) {
        let roles = &mut choices.roles;
        let others = (0..reading.columns.len()).filter(|&other| reading.columns[other].role == role);
        for other in others.filter(|_| role != Role::Ignore) {
            set_role(roles, other, if role.takes_several_columns() { role } else { Role::Ignore });
        }
        set_role(roles, column, role);
    }
}

fn set_role(roles: &mut Vec<(ColumnName, Role)>, column: usize, role: Role) {
    roles.retain(|(name, _)| *name != ColumnName::Index(column));
    roles.push((ColumnName::Index(column), role));
}

/// Makes every column's role the user's choice, which answers any question about them.
pub(super) fn keep_roles(reading: &Reading, choices: &mut Choices) {
    reading.columns.iter().enumerate().for_each(|(index, column)| set_role(&mut choices.roles, index, column.role));
}

fn show_row(shown: &mut TableRow, reading: &Reading, choices: &mut Choices, columns: &[usize], read: usize) {
    let (row, verdict) = (reading.grid.table.row(shown.index()), &reading.verdicts[shown.index()]);
    let line = row.line();
    shown.col(|ui| {
        let mut is_used = matches!(verdict, Verdict::Read | Verdict::Bad { .. } | Verdict::Skipped(Skip::Material));
        let tick = ui.add_visible(*verdict != Verdict::Header && row.width() > 0, Checkbox::without_text(&mut is_used));
        widgets::weak(ui, line.to_string());
        if tick.accessible_name(text!("import-use-line", line)).changed() {
            let (to, from) = match is_used {
                true => (&mut choices.kept_lines, &mut choices.skipped_lines),
                false => (&mut choices.skipped_lines, &mut choices.kept_lines),
            };
            // Taking a choice back leaves the row to the importer again.
            match from.iter().position(|lines| *lines.start() == line) {
                Some(choice) => drop(from.remove(choice)),
                None => to.push(line..=line),
            }
        }
    });
    shown.col(|ui| {
        let colours = theme::colours(ui);
        let is_asking = reading.error.as_ref().is_some_and(|error| error.question.is_some());
        let (text, colour) = match verdict {
            Verdict::Header => (text!("import-row-header"), colours.weak),
            Verdict::Read | Verdict::Bad { column: Some(_), .. } if !reading.has_sizes() => {
                (String::new(), colours.weak)
            }
            Verdict::Read if is_asking => (result(reading, read), colours.weak),
            Verdict::Read => (result(reading, read), colours.good),
            Verdict::Skipped(Skip::Material) => (text!("import-row-material"), colours.good),
            Verdict::Skipped(skip) => (text!("import-row-skipped", reason = skip.reason()), colours.weak),
            Verdict::Bad { cause, .. } => (cause.clone(), colours.error),
        };
        ui.add(Label::new(RichText::new(text).color(colour)).truncate().selectable(false));
    });
    for &column in columns {
        shown.col(|ui| {
            let colours = theme::colours(ui);
            let letters = row.text(column).chars().take(MOST_LETTERS);
            let text =
                RichText::new(letters.map(|letter| if letter.is_control() { ' ' } else { letter }).collect::<String>());
            let is_ignored = reading.columns[column].role == Role::Ignore;
            let (text, fill) = match verdict {
                Verdict::Header => (text.font(theme::bold(theme::TEXT_SIZE)), Color32::TRANSPARENT),
                Verdict::Bad { column: bad, .. } if *bad == Some(column) => {
                    (text.color(colours.error), colours.error_soft)
                }
                Verdict::Read | Verdict::Bad { .. } if !is_ignored => (text, Color32::TRANSPARENT),
                _ => (text.color(colours.weak), Color32::TRANSPARENT),
            };
            ui.painter().rect_filled(ui.max_rect(), 0.0, fill);
            ui.add_space(GAP);
            ui.add(Label::new(text).truncate().selectable(false));
        });
    }
}

/// As in `720 × 560, qty 4, no turning, Oak 18`.
fn result(reading: &Reading, index: usize) -> String {
    let (length, width, quantity, is_fixed, material) = match &reading.rows {
        Rows::Pieces(pieces) => {
            let piece = &pieces[index];
            (Some(piece.length), piece.width, piece.quantity, !piece.rotate, &piece.material)
        }
        Rows::Stock(stock) => {
            let stock = &stock[index];
            (stock.length, stock.width, stock.quantity.map_or(Quantity::Any, Quantity::Copies), false, &stock.material)
        }
    };
    let size = length.map_or_else(
        || text!("import-result-roll", width = width.text(reading.unit)),
        |length| size_text(length, width, reading.unit),
    );
    let quantity = quantity.limit().map(|copies| text!("import-result-quantity", copies)).unwrap_or_default();
    let turning = if is_fixed { text!("import-result-no-turning") } else { String::new() };
    let parts = [size.as_str(), &quantity, &turning, material];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
}

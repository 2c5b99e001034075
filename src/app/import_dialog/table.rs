//! The list's cells under their roles, and beside each row what it was read as.

use eframe::egui::accesskit::Role as Widget;
use eframe::egui::{Align, Checkbox, Color32, Layout, Rect, ScrollArea, Sense, Ui, UiBuilder, WidgetInfo, vec2};

use crate::app::table::{self, Geometry, ROW_HEIGHT, Spot};
use crate::app::theme::{self, CONTROL_HEIGHT, GAP, TEXT_SIZE};
use crate::app::widgets::{self, Name};
use crate::import::{Choices, ColumnName, Reading, Role, Rows, Skip, Verdict};
use crate::model::fields::Record;
use crate::model::{Job, Quantity, size_text};

const LINE_WIDTH: f32 = 68.0;
const RESULT_WIDTH: f32 = 410.0;
const CELL_WIDTH: f32 = 116.0;
/// What the rest of the dialog takes of the window's height.
const HEIGHT_AROUND: f32 = 350.0;
/// Columns beyond these show only if they have a role.
const MOST_COLUMNS: usize = 60;

pub(super) fn ui(ui: &mut Ui, reading: &Reading, choices: &mut Choices, row_to_show: Option<usize>) {
    let is_shown = |&column: &usize| column < MOST_COLUMNS || reading.columns[column].role != Role::Ignore;
    let columns: Vec<_> = (0..reading.columns.len()).filter(is_shown).collect();
    let spare = ui.available_width() - LINE_WIDTH - CELL_WIDTH * columns.len() as f32 - 2.0 * GAP;
    let result_width = if reading.banding.bands.is_empty() { spare.clamp(290.0, RESULT_WIDTH) } else { RESULT_WIDTH };
    let widths = [result_width].into_iter().chain(columns.iter().map(|_| CELL_WIDTH));
    let grid = Geometry::of_widths(LINE_WIDTH, widths, CONTROL_HEIGHT + GAP);
    let (rows, height) =
        (reading.verdicts.len(), (ui.content_rect().height() - HEIGHT_AROUND).clamp(5.0 * ROW_HEIGHT, 560.0));
    let area =
        ScrollArea::both().id_salt("list").auto_shrink([false, true]).min_scrolled_height(height).max_height(height);
    area.show_viewport(ui, |ui, viewport| {
        let origin = ui.max_rect().min;
        let (grid, view) = (grid.at(origin), viewport.translate(origin.to_vec2()));
        ui.set_min_size(vec2(grid.width(), grid.header + rows as f32 * ROW_HEIGHT + GAP));
        let header = view.with_max_y(view.top() + grid.header);
        let [line, result] = [grid.gutter(0), grid.cell(Spot::default())]
            .map(|rect| Rect::from_x_y_ranges(rect.x_range(), header.y_range()));
        label(ui, line, &text!("import-heading-line"), theme::colours(ui).weak);
        label(ui, result, &text!("import-heading-result", unit = reading.unit), theme::colours(ui).weak);
        for (index, &column) in (1..).zip(&columns) {
            role(
                &mut within(ui, ("role", column), Rect::from_x_y_ranges(grid.column(index), header.y_range())),
                reading,
                choices,
                column,
            );
        }
        row_to_show.into_iter().for_each(|row| ui.scroll_to_rect(grid.gutter(row), Some(Align::Center)));
        ui.shrink_clip_rect(view.with_min_y(header.bottom()));
        let shown = grid.row_at(header.bottom()).min(rows)..(grid.row_at(view.bottom()) + 1).min(rows);
        let mut read = reading.verdicts[..shown.start].iter().filter(|verdict| **verdict == Verdict::Read).count();
        for row in shown {
            tick(&mut within(ui, ("line", row), grid.gutter(row)), reading, choices, row);
            show_row(ui, &grid, reading, &columns, row, read);
            read += usize::from(reading.verdicts[row] == Verdict::Read);
        }
    });
}

fn within(ui: &mut Ui, identity: (&str, usize), rect: Rect) -> Ui {
    ui.new_child(
        UiBuilder::new()
            .scope_id(ui.scope_id().with(identity))
            .max_rect(rect)
            .layout(Layout::left_to_right(Align::Center)),
    )
}

fn label(ui: &Ui, rect: Rect, text: &str, ink: Color32) {
    if table::write_aligned(ui, rect, Align::Min, text, TEXT_SIZE, ink) {
        table::tooltip(ui, rect, "cell", text);
    }
    let response = ui.interact(rect, ui.scope_id().with((rect.left() as i32, rect.top() as i32)), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Widget::Cell, true, text));
}

fn role(ui: &mut Ui, reading: &Reading, choices: &mut Choices, column: usize) {
    let label = |role: Role| {
        role.field().map_or_else(|| text!("import-role", name = role.name()), |field| field.heading.into())
    };
    let options: Vec<_> = Role::all(choices.kind).map(|role| (role, label(role))).collect();
    let mut role = reading.columns[column].role;
    ui.spacing_mut().combo_width = CELL_WIDTH - 4.0;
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

fn tick(ui: &mut Ui, reading: &Reading, choices: &mut Choices, index: usize) {
    let (row, verdict) = (reading.grid.table.row(index), &reading.verdicts[index]);
    let (line, mut is_used) = (row.line(), verdict.is_used());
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
}

/// `read` counts the rows above it that were read.
fn show_row(ui: &Ui, grid: &Geometry, reading: &Reading, columns: &[usize], index: usize, read: usize) {
    let (row, verdict, colours) = (reading.grid.table.row(index), &reading.verdicts[index], theme::colours(ui));
    ui.painter().hline(grid.row(index).x_range(), grid.row(index).bottom() - 0.5, (1.0, colours.line));
    let cell = |column| grid.cell(Spot { row: index, column });
    let is_asking = reading.error.as_ref().is_some_and(|error| error.question.is_some());
    let (text, ink) = match verdict {
        Verdict::Header => (text!("import-row-header"), colours.weak),
        Verdict::Read | Verdict::Bad { column: Some(_), .. } if !reading.has_sizes() => (String::new(), colours.weak),
        Verdict::Read => (result(reading, read), if is_asking { colours.weak } else { colours.good }),
        Verdict::Skipped(Skip::Material) => (text!("import-row-material"), colours.good),
        Verdict::Skipped(Skip::Group) => (text!("import-row-group"), colours.good),
        Verdict::Skipped(skip) => (text!("import-row-skipped", reason = skip.reason()), colours.weak),
        Verdict::Bad { cause, .. } => (cause.clone(), colours.error),
    };
    label(ui, cell(0), &text, ink);
    for (place, &column) in (1..).zip(columns).filter(|(place, _)| ui.is_rect_visible(cell(*place))) {
        let ink = match verdict {
            Verdict::Bad { column: bad, .. } if *bad == Some(column) => {
                table::mark_as_bad(ui, cell(place));
                colours.error
            }
            _ if reading.columns[column].role == Role::Ignore => colours.weak,
            _ if verdict.is_used() || *verdict == Verdict::Header => colours.text,
            _ => colours.weak,
        };
        label(ui, cell(place), row.text(column), ink);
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
    let parts = [size.as_str(), &banding(reading, index), &quantity, &turning, material];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
}

/// As in `cut 716 × 558, bands 1L 2W`.
fn banding(reading: &Reading, index: usize) -> String {
    let Rows::Pieces(pieces) = &reading.rows else { return String::new() };
    let (piece, job) = (&pieces[index], Job { bands: reading.banding.bands.clone(), ..Job::blank() });
    let [lengths, widths] =
        [true, false].map(|is_length| job.bands_of(piece).filter(|(edge, _)| edge.is_length() == is_length).count());
    match job.cut_size(piece) {
        (length, width) if (length, width) != (piece.length, piece.width) => {
            text!("import-result-cut", size = size_text(length, width, reading.unit), lengths, widths)
        }
        _ if lengths + widths > 0 => text!("import-result-bands", lengths, widths),
        _ => String::new(),
    }
}

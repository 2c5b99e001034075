//! Which columns a table shows, what they are called, and where they stand.

use eframe::egui::{FontId, Pos2, Rangef, Rect, Ui, pos2};

use super::{Source, Spot};
use crate::app::document::{Cell, Column, Table};
use crate::app::theme::TEXT_SIZE;
use crate::model::{Goal, Quantity};

pub(crate) const ROW_HEIGHT: f32 = 24.0;
pub(super) const PADDING: f32 = 6.0;
const LEAST_NAME_WIDTH: f32 = 72.0;
/// Widths follow the contents of this many rows. What is longer further down is shortened, and has a tooltip.
const MEASURED_ROWS: usize = 40;

/// The columns that stay hidden until they are asked for or hold something.
pub(crate) fn optional_columns(table: Table, goal: Goal) -> &'static [Column] {
    match (table, goal) {
        (Table::Stock, Goal::Roll) => &[Column::Material, Column::Defects],
        (Table::Stock, _) => &[Column::Cost, Column::Material, Column::Defects],
        (_, Goal::Fill) => &[Column::Material, Column::MinQuantity, Column::Value],
        _ => &[Column::Material],
    }
}

pub(super) fn shown(table: Table, source: Source) -> Vec<Column> {
    use Column::*;
    let (goal, review) = (source.document.job().goal, source.document.review());
    let is_used = |table, column| review.used_columns.contains(&(table, column));
    let is_shown = |&column: &Column| match column {
        _ if is_used(table, column) => true,
        Name | Width | Rotate | Trim | Placed => true,
        Length | Quantity => table == Table::Pieces || goal != Goal::Roll,
        Material if is_used(Table::Stock, column) || is_used(Table::Pieces, column) => true,
        _ if optional_columns(table, goal).contains(&column) && source.preferences.columns.contains(&column) => true,
        _ => source.document.typos().keys().any(|cell| (cell.table, cell.column) == (table, column)),
    };
    let all: &[Column] = match table {
        Table::Stock => &[Name, Length, Width, Quantity, Trim, Cost, Material, Defects],
        _ => &[Name, Length, Width, Quantity, MinQuantity, Value, Rotate, Material, Placed],
    };
    all.iter().copied().filter(is_shown).collect()
}

/// A header, and its tooltip.
pub(super) fn header(table: Table, column: Column) -> (&'static str, &'static str) {
    match (table, column) {
        (Table::Stock, Column::Length) => ("Length", "Left to right in the drawing"),
        (Table::Stock, Column::Quantity) => ("Qty", "How many of these sheets there are"),
        (_, Column::Length) => ("Length", "Along the stock's length, unless the piece is rotated"),
        (_, Column::Width) => ("Width", "Across the length"),
        (_, Column::Quantity) => ("Qty", "How many to cut. When filling the stock: the most, or \"any\""),
        (_, Column::MinQuantity) => ("Least", "How many must be cut, whatever their value"),
        (_, Column::Value) => ("Value", "What one is worth. Empty: its area"),
        (_, Column::Rotate) => ("Rotate", "Whether it may turn by 90°. Clear this to keep the grain along its length"),
        (_, Column::Trim) => ("Trim", "The unusable margin on every edge, the trimming cut included"),
        (_, Column::Cost) => ("Cost", "Of one sheet. Empty: its area"),
        (_, Column::Material) => ("Material", "A piece goes only on stock of the same material"),
        (_, Column::Defects) => ("Defects", "Places that no piece may cover"),
        (_, Column::Placed) => ("Placed", "How many the plan cuts"),
        _ => ("Name", "Shown on the drawing and on labels"),
    }
}

/// As in `3/4`.
pub(super) fn placed_text(source: Source, row: usize) -> Option<String> {
    let placed = source.placed?.get(row)?;
    Some(match source.document.job().pieces.get(row)?.quantity {
        Quantity::Copies(wanted) => format!("{placed}/{wanted}"),
        Quantity::Any => placed.to_string(),
    })
}

fn natural_width(ui: &Ui, table: Table, column: Column, source: Source) -> f32 {
    let measure = |text: &str, size| {
        let text = text.chars().take(40).collect();
        ui.painter().layout_no_wrap(text, FontId::proportional(size), Default::default()).size().x
    };
    let shown = |row, column| source.document.text(Cell { table, row, column }, source.preferences.fractions);
    let text = |row| match column {
        // As it will be once all are placed, so that the columns stand still during a run.
        Column::Placed => format!("{0}/{0}", shown(row, Column::Quantity)),
        _ => shown(row, column),
    };
    let rows = 0..table.rows(source.document.job()).min(MEASURED_ROWS);
    let contents = measure(&rows.map(text).max_by_key(|text| text.chars().count()).unwrap_or_default(), TEXT_SIZE);
    let contents = match column {
        Column::Name => contents.max(LEAST_NAME_WIDTH),
        Column::Material => contents.min(ui.available_width() * 0.2),
        Column::Placed if source.document.review().first_hindered.is_some() => contents.max(44.0),
        Column::Length | Column::Width => contents.clamp(36.0, 96.0),
        _ => contents.clamp(20.0, 96.0),
    };
    (contents.max(measure(header(table, column).0, 12.0)) + 2.0 * PADDING).ceil()
}

pub(super) struct Geometry {
    origin: Pos2,
    /// The left edge of each column, then the right edge of the last. The gutter lies before the first.
    edges: Vec<f32>,
    margin: f32,
}

impl Geometry {
    /// A table that `scrolls` leaves room for its scroll bar.
    pub(super) fn new(ui: &Ui, table: Table, columns: &[Column], source: Source, scrolls: bool) -> Self {
        let rows = table.rows(source.document.job());
        let gutter = 23.0 + 7.0 * (rows.max(10).ilog10() + 1) as f32;
        let margin = if scrolls { 4.0 } else { 0.0 };
        let mut widths: Vec<_> = columns.iter().map(|&column| natural_width(ui, table, column, source)).collect();
        let spare = (ui.available_width() - gutter - margin - widths.iter().sum::<f32>()).floor();
        // Spare room airs the columns, and the rest is the name's. So is a lack of room, as far as that goes.
        let air = (spare / widths.len() as f32).floor().clamp(0.0, 14.0);
        widths.iter_mut().for_each(|width| *width += air);
        widths[0] = (widths[0] + spare - air * widths.len() as f32).max(LEAST_NAME_WIDTH);
        let edges = widths.iter().scan(gutter, |edge, width| {
            *edge += width;
            Some(*edge)
        });
        Self { origin: Pos2::ZERO, edges: std::iter::once(gutter).chain(edges).collect(), margin }
    }

    pub(super) fn at(self, origin: Pos2) -> Self {
        Self { origin, ..self }
    }

    pub(super) fn width(&self) -> f32 {
        self.edges[self.edges.len() - 1] + self.margin
    }

    fn part(&self, row: usize, left: f32, right: f32) -> Rect {
        let top = self.origin.y + (row + 1) as f32 * ROW_HEIGHT;
        Rect::from_min_max(pos2(self.origin.x + left, top), pos2(self.origin.x + right, top + ROW_HEIGHT))
    }

    pub(super) fn row(&self, row: usize) -> Rect {
        self.part(row, 0.0, self.width())
    }

    pub(super) fn gutter(&self, row: usize) -> Rect {
        self.part(row, 0.0, self.edges[0])
    }

    pub(super) fn cell(&self, spot: Spot) -> Rect {
        self.part(spot.row, self.edges[spot.column], self.edges[spot.column + 1])
    }

    pub(super) fn column(&self, column: usize) -> Rangef {
        self.cell(Spot { row: 0, column }).x_range()
    }

    pub(super) fn row_at(&self, y: f32) -> usize {
        ((y - self.origin.y) / ROW_HEIGHT - 1.0) as usize
    }

    /// `None` in the gutter.
    pub(super) fn column_at(&self, x: f32) -> Option<usize> {
        self.edges[..self.edges.len() - 1].iter().rposition(|edge| x - self.origin.x >= *edge)
    }
}

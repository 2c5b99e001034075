//! Which columns a table shows, what they are called, and where they stand.

use eframe::egui::{FontId, Pos2, Rangef, Rect, Ui, pos2};

use super::{Source, Spot, TableView};
use crate::app::theme::TEXT_SIZE;
use crate::edit::{Cell, Table};
use crate::model::fields::{Field, Kind};
use crate::model::{Goal, Quantity};
use crate::words::Phrase;

pub(crate) const ROW_HEIGHT: f32 = 24.0;
pub(super) const PADDING: f32 = 6.0;
/// A column of text gives up room, down to this.
const LEAST_TEXT_WIDTH: f32 = 80.0;
pub(super) const LEAST_WIDTH: f32 = 24.0;
/// Widths follow the contents of this many rows. What is longer further down is shortened, and has a tooltip.
const MEASURED_ROWS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Column {
    Field(&'static Field),
    /// How many copies the plan cuts.
    Placed,
}

impl Column {
    pub(super) fn field(self) -> Option<&'static Field> {
        if let Self::Field(field) = self { Some(field) } else { None }
    }

    pub(super) fn kind(self) -> Option<Kind> {
        self.field().map(|field| field.kind)
    }

    pub(super) fn is_typed(self) -> bool {
        self.field().is_some()
    }

    /// Its heading, its tooltip, and its name in a message.
    pub(super) fn words(self) -> [Phrase; 3] {
        match self {
            Self::Field(field) => [field.heading, field.hint, field.noun],
            Self::Placed => [phrase!("column-placed"), phrase!("column-placed-hint"), phrase!("column-placed-noun")],
        }
    }
}

/// The fields that stay hidden until they are asked for or hold something.
pub(crate) fn optional_fields(table: Table, goal: Goal) -> impl Iterator<Item = &'static Field> {
    table.fields().iter().filter(move |field| field.is_rare && field.applies_to(goal) && field.key != "id")
}

pub(super) fn shown(table: Table, source: Source) -> Vec<Column> {
    let (goal, used) = (source.document.job().goal, &source.document.review().used_fields);
    let is_shown = |field: &&'static Field| match field.key {
        "id" => false,
        "material" if used.iter().any(|used| used.key == field.key) => true,
        key => used.contains(field) || field.applies_to(goal) && (!field.is_rare || source.preferences.shows(key)),
    };
    let fields = table.fields().iter().filter(is_shown).map(Column::Field);
    fields.chain((table == Table::Pieces).then_some(Column::Placed)).collect()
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
    let shown = |cell| source.document.text(cell, source.preferences.fractions);
    let text = |row| match column {
        Column::Field(field) if field.kind == Kind::Defects => text!("cell-add-defects"),
        Column::Field(field) => shown(Cell::new(field, row)),
        // As it will be once all are placed, so that the columns stand still during a run.
        Column::Placed => format!("{0}/{0}", shown(Cell::at(table, row, "quantity"))),
    };
    let rows = 0..table.rows(source.document.job()).min(MEASURED_ROWS);
    let contents = measure(&rows.map(text).max_by_key(|text| text.chars().count()).unwrap_or_default(), TEXT_SIZE);
    let contents = match column {
        Column::Field(field) if field.key == "name" => contents.max(60.0),
        _ if column.kind() == Some(Kind::Text) => contents,
        Column::Placed if source.document.review().first_hindered.is_some() => contents.max(44.0),
        _ if column.kind() == Some(Kind::Size) => contents.clamp(36.0, 96.0),
        _ => contents.clamp(20.0, 96.0),
    };
    (contents.max(measure(&column.words()[0].to_string(), 12.0)) + 2.0 * PADDING).ceil()
}

pub(super) struct Geometry {
    origin: Pos2,
    /// The left edge of each column, then the right edge of the last. The gutter lies before the first.
    edges: Vec<f32>,
    margin: f32,
}

impl Geometry {
    /// A table that `scrolls` leaves room for its scroll bar.
    pub(super) fn new(ui: &Ui, view: &TableView, source: Source, scrolls: bool) -> Self {
        let job = source.document.job();
        let rows = view.table.rows(job);
        let ids =
            (0..rows.min(MEASURED_ROWS)).filter(|_| view.table == Table::Pieces).map(|row| job.piece_id(row) as usize);
        let gutter = 23.0 + 7.0 * (ids.fold(rows.max(10), usize::max).ilog10() + 1) as f32;
        let margin = if scrolls { 4.0 } else { 0.0 };
        let mut widths: Vec<_> =
            view.columns.iter().map(|&column| natural_width(ui, view.table, column, source)).collect();
        let spare = (ui.available_width() - gutter - margin - widths.iter().sum::<f32>()).floor();
        if spare >= 0.0 {
            // Spare room airs the columns, and the rest is the name's.
            let air = (spare / widths.len() as f32).floor().min(14.0);
            widths.iter_mut().for_each(|width| *width += air);
            widths[0] += spare - air * widths.len() as f32;
        } else {
            let slack = |(column, width): (&Column, &f32)| match column.kind() {
                Some(Kind::Text) => (width - LEAST_TEXT_WIDTH).max(0.0),
                _ => 0.0,
            };
            let slack: Vec<_> = view.columns.iter().zip(&widths).map(slack).collect();
            let share = (-spare / slack.iter().sum::<f32>()).min(1.0);
            widths.iter_mut().zip(slack).for_each(|(width, slack)| *width -= (slack * share).ceil());
        }
        for (column, width) in view.columns.iter().zip(&mut widths) {
            *width = view.widths.get(column).copied().unwrap_or(*width);
        }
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

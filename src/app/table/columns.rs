//! Which columns a table shows, and what they are called.

use super::Source;
use crate::edit::{Table, family};
use crate::model::fields::{Field, Kind};
use crate::model::{Goal, Job, Quantity, size_text};
use crate::words::Phrase;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Column {
    Field(&'static Field),
    /// A picture in place of the four fields of the edges.
    Edges,
    /// Only where some rows give their cut size as their length and width.
    FinishedSize,
    CutSize,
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

    /// Its heading, its tooltip, and its name in a message.
    pub(super) fn words(self) -> [Phrase; 3] {
        match self {
            Self::Field(field) => [field.heading, field.hint, field.noun],
            Self::Edges => [phrase!("column-edges"), phrase!("column-edges-hint"), phrase!("column-edges-noun")],
            Self::FinishedSize => [
                phrase!("column-finished-size"),
                phrase!("column-finished-size-hint"),
                phrase!("column-finished-size-noun"),
            ],
            Self::CutSize => {
                [phrase!("column-cut-size"), phrase!("column-cut-size-hint"), phrase!("column-cut-size-noun")]
            }
            Self::Placed => [phrase!("column-placed"), phrase!("column-placed-hint"), phrase!("column-placed-noun")],
        }
    }
}

/// The key and the name of each column, or set of columns, that stays hidden until it is asked for or holds something.
pub(crate) fn optional_columns(table: Table, goal: Goal) -> Vec<(&'static str, Phrase)> {
    let rare = table.fields().iter().filter(|field| field.is_rare && field.applies_to(goal) && field.key != "id");
    let named = rare.map(|field| match family(field) {
        key @ "edges" => (key, phrase!("columns-edges")),
        key @ "oversize" => (key, phrase!("columns-oversize")),
        key @ "trims" => (key, phrase!("columns-trims")),
        key @ "sizes" => (key, phrase!("columns-sizes")),
        key => (key, field.heading),
    });
    let mut columns: Vec<_> = named.collect();
    columns.dedup();
    columns
}

pub(crate) fn shows_banding(source: Source) -> bool {
    let document = source.document;
    !document.job().bands.is_empty()
        || document.review().uses(Table::Pieces, "edges")
        || source.preferences.shows("edges")
}

pub(super) fn shown(table: Table, source: Source) -> Vec<Column> {
    let (goal, review) = (source.document.job().goal, source.document.review());
    let is_shown = |field: &&'static Field| match family(field) {
        "id" | "edges" => false,
        key @ "material" if review.uses(Table::Stock, key) || review.uses(Table::Pieces, key) => true,
        key => review.uses(table, key) || field.applies_to(goal) && (!field.is_rare || source.preferences.shows(key)),
    };
    let mut columns: Vec<_> = table.fields().iter().filter(is_shown).map(Column::Field).collect();
    if table == Table::Pieces {
        let place = |key| columns.iter().position(|column| column.field().is_some_and(|field| field.key == key));
        // Beside the sizes, so that they are in sight together. A note is long, and stands last.
        let (after_sizes, note) = (place("rotate").unwrap_or(columns.len()), place("note").unwrap_or(columns.len()));
        let is_resized = shows_banding(source) || review.uses(table, "oversize");
        let worked_out = [
            shows_banding(source).then_some(Column::Edges),
            (is_resized && review.uses(table, "sizes")).then_some(Column::FinishedSize),
            is_resized.then_some(Column::CutSize),
        ];
        columns.insert(note, Column::Placed);
        columns.splice(after_sizes..after_sizes, worked_out.into_iter().flatten());
    }
    columns
}

/// Whether the length and the width are headed as the finished size.
pub(super) fn sizes_are_finished(columns: &[Column]) -> bool {
    columns.contains(&Column::CutSize) && !columns.contains(&Column::FinishedSize)
}

/// Empty until the row has both its sides.
pub(super) fn size_in(column: Column, job: &Job, row: usize) -> String {
    let piece = &job.pieces[row];
    let (length, width) = if column == Column::CutSize { job.cut_size(piece) } else { job.finished_size(piece) };
    if piece.length.min(piece.width) > Default::default() { size_text(length, width, job.unit) } else { String::new() }
}

/// As in `3/4`.
pub(super) fn placed_text(source: Source, row: usize) -> Option<String> {
    let placed = source.placed?.get(row)?;
    Some(match source.document.job().pieces.get(row)?.quantity {
        Quantity::Copies(wanted) => format!("{placed}/{wanted}"),
        Quantity::Any => placed.to_string(),
    })
}

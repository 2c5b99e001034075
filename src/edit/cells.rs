//! A job as cells of text, and what typing into one does.

use std::collections::BTreeMap;

use crate::import;
use crate::model::fields::{Field, Kind, Table, Value};
use crate::model::{Goal, Job, Length, Place, Unit, WrittenLength, quoted};

/// The job's settings count as a table of one row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Cell {
    pub table: Table,
    pub row: usize,
    pub field: &'static Field,
}

/// Text that a cell could not take. It stays where it was typed, through sorting and undo.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Input {
    pub text: String,
    pub error: String,
}

pub(crate) type Inputs = BTreeMap<Cell, Input>;

impl Cell {
    pub(crate) fn new(field: &'static Field, row: usize) -> Self {
        Self { table: field.table, row, field }
    }

    /// For a key that the code spells out.
    pub(crate) fn at(table: Table, row: usize, key: &'static str) -> Self {
        Self::new(table.field(key).expect("the key is one of the table's"), row)
    }

    pub(crate) fn setting(key: &'static str) -> Self {
        Self::at(Table::Settings, 0, key)
    }

    /// The cell of a field that a job's error names, if one shows it.
    pub(super) fn of_error(place: Place, key: &str) -> Option<Self> {
        let (table, row) = match place {
            Place::Settings => (Table::Settings, 0),
            Place::Stock(row) => (Table::Stock, row),
            Place::Piece(row) => (Table::Pieces, row),
            Place::Band(row) => (Table::Bands, row),
            _ => return None,
        };
        Some(Self::new(table.field(key)?, row))
    }

    /// As in `piece 3 "Door", length`.
    pub(crate) fn title(self, job: &Job) -> String {
        let row = match self.table {
            Table::Settings => return self.field.noun.to_string(),
            Table::Stock => job.stock_title(self.row),
            Table::Pieces => job.piece_title(self.row),
            Table::Bands => job.band_title(self.row),
        };
        text!("cell-title", row, field = self.field.noun)
    }

    pub(crate) fn value(self, job: &Job) -> Value<'_> {
        job.value_at(self.field, self.row)
    }

    /// Whether the cell could take this text.
    pub(crate) fn accepts(self, job: &Job, text: &str) -> bool {
        parse(self.field, text, job).is_ok()
    }
}

/// What a text means in this field of the job.
pub(super) fn parse<'a>(field: &Field, text: &'a str, job: &Job) -> Result<Value<'a>, String> {
    let text = text.trim();
    Ok(match field.kind {
        _ if text.is_empty() => Value::Empty,
        Kind::Text | Kind::Band | Kind::Choice(_) | Kind::Defects => Value::Text(text),
        Kind::Size => Value::Length(size(text, job.unit)?),
        Kind::Margin => Value::Length(length(text, job.unit)?),
        Kind::Quantity if import::is_unlimited(text) => Value::Any,
        Kind::Count if import::is_unlimited(text) && field.key == "quantity" && job.goal == Goal::Sheets => {
            Value::Empty
        }
        Kind::Count | Kind::Quantity => Value::Count(import::typed_count(text).map_err(|error| error.to_string())?),
        Kind::Amount => Value::Amount(import::typed_amount(text).map_err(|error| error.to_string())?),
        Kind::Flag => Value::Flag(import::typed_flag(text).map_err(|error| error.to_string())?),
    })
}

fn length(text: &str, unit: Unit) -> Result<Length, String> {
    Length::parse(text, unit).map_err(|error| error.to_string())
}

fn size(text: &str, unit: Unit) -> Result<Length, String> {
    // Much of Europe writes 1200 mm as `1.200`.
    let may_group_thousands = WrittenLength::read(text).is_some_and(|written| written.number.own_mark().is_some());
    match length(text, unit)? {
        Length::ZERO => Err(text!("cell-size-is-zero")),
        size if may_group_thousands && size < Length::from_millimetres(10) => {
            Err(text!("cell-size-is-ambiguous", text = quoted(text)))
        }
        size => Ok(size),
    }
}

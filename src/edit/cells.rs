//! A job as cells of text, and what typing into one does.

use std::collections::BTreeMap;

use crate::import;
use crate::model::fields::{Field, Kind, Record, Table, Value};
use crate::model::{Goal, Job, Length, Piece, Place, Rectangle, Unit, WrittenLength, quoted};

/// The job's settings count as a table of one row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Cell {
    pub table: Table,
    pub row: usize,
    pub field: &'static Field,
}

/// Text that a cell holds beside its value. It stays with its row, through sorting and undo.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Input {
    pub text: String,
    /// `None` for a value that the settings have no use for now, such as a sheet's length while the goal is a roll.
    pub error: Option<CellError>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum CellError {
    /// Nothing is wrong yet: it has still to be typed.
    #[error("{}", text!("cell-is-missing"))]
    Missing,
    /// It came back after a crash, and `65` may have been on its way to `650`.
    #[error("{}", text!("cell-is-half-typed"))]
    HalfTyped,
    #[error("{0}")]
    Invalid(String),
}

/// A defect's place and size as text: `400|300|60|40`. Semicolons part the defects.
pub(crate) const DEFECT_SEPARATORS: [char; 2] = ['|', ';'];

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

    /// Whether `96 x 48` in this cell means the row's two sides. In a row that has its size, `2 x 4` is a good name.
    pub(crate) fn takes_size(self, row_has_size: bool) -> bool {
        self.field.kind == Kind::Size
            || self.field.key == "name" && !row_has_size && self.table.field("width").is_some()
    }

    /// Whether the cell could take this text.
    pub(crate) fn accepts(self, job: &Job, text: &str) -> bool {
        self.refusal(job, text).is_none()
    }

    pub(crate) fn refusal(self, job: &Job, text: &str) -> Option<String> {
        write(&mut Piece::blank(), self.field, text, (job.unit, job.goal)).err()
    }
}

/// The text that gives this value when it is typed. `length` writes a length.
pub(super) fn text_of(value: Value, length: impl Fn(Length) -> String) -> String {
    match value {
        Value::Length(value) => length(value),
        Value::Defects(defects) => {
            let sides = |it: &Rectangle| [it.x, it.y, it.length, it.width].map(&length).join("|");
            defects.iter().map(sides).collect::<Vec<_>>().join(";")
        }
        value => value.text(Unit::default(), false),
    }
}

pub(super) fn write(row: &mut dyn Record, field: &Field, text: &str, (unit, goal): (Unit, Goal)) -> Result<(), String> {
    let text = text.trim();
    let defects: Vec<_>;
    let value = match field.kind {
        _ if text.is_empty() => Value::Empty,
        Kind::Text | Kind::Band => Value::Text(text),
        Kind::Choice(words) => {
            let word = words.iter().find(|word| word.eq_ignore_ascii_case(text));
            Value::Text(word.ok_or_else(|| text!("cell-is-no-choice", text = quoted(text), words = words.join(", ")))?)
        }
        Kind::Defects => {
            defects = (1..)
                .zip(text.split(';'))
                .map(|(number, text)| defect(number, text, unit))
                .collect::<Result<_, _>>()?;
            Value::Defects(&defects)
        }
        Kind::Size => Value::Length(size(text, unit)?),
        Kind::Margin => Value::Length(length(text, unit)?),
        Kind::Quantity if import::is_unlimited(text) => Value::Any,
        Kind::Count if import::is_unlimited(text) && field.key == "quantity" && goal == Goal::Sheets => Value::Empty,
        Kind::Count | Kind::Quantity => Value::Count(import::typed_count(text).map_err(|error| error.to_string())?),
        Kind::Amount => Value::Amount(import::typed_amount(text).map_err(|error| error.to_string())?),
        Kind::Flag => Value::Flag(import::typed_flag(text).map_err(|error| error.to_string())?),
    };
    field.set(row, value);
    Ok(())
}

fn defect(number: usize, text: &str, unit: Unit) -> Result<Rectangle, String> {
    let sides = || match text.split('|').collect::<Vec<_>>()[..] {
        [x, y, along, across] => {
            Ok(Rectangle::new(length(x, unit)?, length(y, unit)?, size(along, unit)?, size(across, unit)?))
        }
        _ => Err(text!("defect-lacks-sides")),
    };
    sides().map_err(|error: String| text!("defect-error", number, error))
}

fn length(text: &str, unit: Unit) -> Result<Length, String> {
    // Whoever types `23 5/8` means inches.
    if unit != Unit::Inch && WrittenLength::read(text).is_some_and(|it| it.has_fraction && it.measure.is_none()) {
        return Err(text!("cell-fraction-lacks-unit", text = quoted(text), unit));
    }
    Length::parse(text, unit).map_err(|error| error.to_string())
}

/// The two sides of a size such as `96 x 48`, each as its own cell would take it.
pub(crate) fn sides_of(text: &str, unit: Unit) -> Option<[String; 2]> {
    let (length, width) = Length::parse_size(text, unit).ok()?;
    let lacks_unit = WrittenLength::read_sides(text)?.iter().any(|side| side.has_fraction && side.measure.is_none());
    let written = |side: Length| if lacks_unit && unit != Unit::Inch { text.to_owned() } else { side.text(unit) };
    Some([length, width].map(written))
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

//! A job as cells of text: what each shows, and what typing into it does.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::model::{Goal, Job, Length, Piece, Place, Quantity, Stock, Unit, WrittenLength, quoted};

/// The job's settings count as a table of one row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Table {
    Settings,
    Stock,
    Pieces,
}

impl Table {
    pub(crate) fn rows(self, job: &Job) -> usize {
        match self {
            Self::Settings => 1,
            Self::Stock => job.stock.len(),
            Self::Pieces => job.pieces.len(),
        }
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Settings => "Settings",
            Self::Stock => "Stock",
            Self::Pieces => "Pieces",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Column {
    Name,
    Length,
    Width,
    Quantity,
    MinQuantity,
    Value,
    Rotate,
    Trim,
    Cost,
    Material,
    Defects,
    Placed,
    Kerf,
    MinOffcut,
}

impl Column {
    /// As messages name it.
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Name => "name",
            Self::Length => "length",
            Self::Width => "width",
            Self::Quantity => "quantity",
            Self::MinQuantity => "least quantity",
            Self::Value => "value",
            Self::Rotate => "rotate",
            Self::Trim => "trim",
            Self::Cost => "cost",
            Self::Material => "material",
            Self::Defects => "defects",
            Self::Placed => "placed",
            Self::Kerf => "kerf",
            Self::MinOffcut => "least offcut",
        }
    }

    pub(crate) fn is_typed(self) -> bool {
        !matches!(self, Self::Defects | Self::Placed)
    }

    pub(crate) fn is_text(self) -> bool {
        matches!(self, Self::Name | Self::Material)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct Cell {
    pub table: Table,
    pub row: usize,
    pub column: Column,
}

impl Cell {
    pub(crate) fn setting(column: Column) -> Self {
        Self { table: Table::Settings, row: 0, column }
    }

    /// The cell of a field that a job's error names, if one shows it.
    pub(super) fn of_field(place: Place, field: &str) -> Option<Self> {
        // Columns are stored under the names that job files give their fields.
        let column = serde_json::from_value(field.into()).ok()?;
        match place {
            Place::Settings => Some(Self::setting(column)),
            Place::Stock(row) => Some(Self { table: Table::Stock, row, column }),
            Place::Piece(row) => Some(Self { table: Table::Pieces, row, column }),
            _ => None,
        }
    }

    /// As in `piece 3 "Door", length`.
    pub(crate) fn title(self, job: &Job) -> String {
        match self.table {
            Table::Settings => self.column.noun().to_owned(),
            Table::Stock => format!("{}, {}", job.stock_title(self.row), self.column.noun()),
            Table::Pieces => format!("{}, {}", job.piece_title(self.row), self.column.noun()),
        }
    }

    pub(crate) fn value(self, job: &Job) -> Value<'_> {
        match self.table {
            Table::Settings => job.value(self.column),
            Table::Stock => job.stock.get(self.row).map_or(Value::Empty, |stock| stock.value(self.column)),
            Table::Pieces => job.pieces.get(self.row).map_or(Value::Empty, |piece| piece.value(self.column)),
        }
    }

    /// Whether the cell could take this text.
    pub(crate) fn accepts(self, job: &Job, text: &str) -> bool {
        let rules = (job.unit, job.goal);
        match self.table {
            Table::Settings => Job::new(job.goal, Vec::new(), Vec::new()).write(self.column, text, rules),
            Table::Stock => Stock::roll(Length::ZERO).write(self.column, text, rules),
            Table::Pieces => Piece::new(Length::ZERO, Length::ZERO).write(self.column, text, rules),
        }
        .is_ok()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum Value<'a> {
    Text(&'a str),
    Length(Length),
    Number(f64),
    Flag(bool),
    Any,
    Empty,
}

impl Value<'_> {
    pub(crate) fn text(self, unit: Unit, fractions: bool) -> String {
        match self {
            Self::Text(text) => text.to_owned(),
            Self::Length(length) if fractions => length.text(unit),
            Self::Length(length) => length.decimal(unit),
            Self::Number(number) => number.to_string(),
            Self::Flag(on) => if on { "yes" } else { "no" }.to_owned(),
            Self::Any => "any".to_owned(),
            Self::Empty => String::new(),
        }
    }

    /// Texts sort without regard to case, and `Door 2` before `Door 10`.
    pub(super) fn order(self, other: Self) -> Ordering {
        fn key(text: &str) -> (impl Iterator<Item = char>, Option<u64>) {
            let stem = text.trim_end_matches(|letter: char| letter.is_ascii_digit());
            (stem.chars().flat_map(char::to_lowercase), text[stem.len()..].parse().ok())
        }
        let (Self::Text(first), Self::Text(second)) = (self, other) else {
            return self.partial_cmp(&other).unwrap_or(Ordering::Equal);
        };
        let (first, second) = (key(first), key(second));
        first.0.cmp(second.0).then(first.1.cmp(&second.1))
    }

    /// Zero stands for a size that is not typed yet.
    fn unless_zero(length: Length) -> Self {
        if length == Length::ZERO { Self::Empty } else { Self::Length(length) }
    }
}

/// A row of cells. A column that it does not have is empty, and takes no text.
pub(super) trait Record {
    fn value(&self, column: Column) -> Value<'_>;
    fn write(&mut self, column: Column, text: &str, rules: (Unit, Goal)) -> Result<(), String>;
}

fn optional<T>(text: &str, parse: impl Fn(&str) -> Result<T, String>) -> Result<Option<T>, String> {
    Some(text.trim()).filter(|text| !text.is_empty()).map(parse).transpose()
}

fn length(text: &str, unit: Unit) -> Result<Option<Length>, String> {
    optional(text, |text| Length::parse(text, unit).map_err(|error| error.to_string()))
}

/// Much of Europe writes 1200 mm as `1.200`.
fn may_group_thousands(text: &str, size: Length) -> bool {
    let is_unclear = WrittenLength::read(text).is_some_and(|written| written.number.own_mark().is_some());
    is_unclear && size < Length::from_millimetres(10)
}

fn size(text: &str, unit: Unit) -> Result<Option<Length>, String> {
    match length(text, unit)? {
        Some(Length::ZERO) => Err("must be more than zero".to_owned()),
        Some(size) if may_group_thousands(text, size) => Err(format!(
            "{} is ambiguous; leave the point out for thousands, or add a 0 for decimals",
            quoted(text.trim())
        )),
        size => Ok(size),
    }
}

fn count(text: &str) -> Result<Option<u32>, String> {
    optional(text, crate::import::typed_count)
}

fn amount(text: &str) -> Result<Option<f64>, String> {
    optional(text, crate::import::typed_amount)
}

fn flag(text: &str) -> Result<Option<bool>, String> {
    optional(text, crate::import::typed_flag)
}

fn is_any(text: &str) -> bool {
    crate::import::is_unlimited(text.trim())
}

impl Record for Piece {
    fn value(&self, column: Column) -> Value<'_> {
        match column {
            Column::Name => Value::Text(&self.name),
            Column::Length => Value::unless_zero(self.length),
            Column::Width => Value::unless_zero(self.width),
            Column::Quantity => self.quantity.limit().map_or(Value::Any, |copies| Value::Number(copies.into())),
            Column::MinQuantity if self.min_quantity > 0 => Value::Number(self.min_quantity.into()),
            Column::Value => self.value.map_or(Value::Empty, Value::Number),
            Column::Rotate => Value::Flag(self.rotate),
            Column::Material => Value::Text(&self.material),
            _ => Value::Empty,
        }
    }

    fn write(&mut self, column: Column, text: &str, (unit, _): (Unit, Goal)) -> Result<(), String> {
        match column {
            Column::Name => self.name = text.trim().to_owned(),
            Column::Length => self.length = size(text, unit)?.unwrap_or_default(),
            Column::Width => self.width = size(text, unit)?.unwrap_or_default(),
            Column::Quantity if is_any(text) => self.quantity = Quantity::Any,
            Column::Quantity => self.quantity = Quantity::Copies(count(text)?.unwrap_or(1)),
            Column::MinQuantity => self.min_quantity = count(text)?.unwrap_or(0),
            Column::Value => self.value = amount(text)?,
            Column::Rotate => self.rotate = flag(text)?.unwrap_or(true),
            Column::Material => self.material = text.trim().to_owned(),
            _ => {}
        }
        Ok(())
    }
}

impl Record for Stock {
    fn value(&self, column: Column) -> Value<'_> {
        match column {
            Column::Name => Value::Text(&self.name),
            Column::Length => Value::unless_zero(self.length.unwrap_or_default()),
            Column::Width => Value::unless_zero(self.width),
            Column::Quantity => self.quantity.map_or(Value::Empty, |sheets| Value::Number(sheets.into())),
            Column::Cost => self.cost.map_or(Value::Empty, Value::Number),
            Column::Trim => Value::unless_zero(self.trim),
            Column::Material => Value::Text(&self.material),
            Column::Defects if !self.defects.is_empty() => Value::Number(self.defects.len() as f64),
            _ => Value::Empty,
        }
    }

    fn write(&mut self, column: Column, text: &str, (unit, goal): (Unit, Goal)) -> Result<(), String> {
        match column {
            Column::Name => self.name = text.trim().to_owned(),
            Column::Length => self.length = size(text, unit)?,
            Column::Width => self.width = size(text, unit)?.unwrap_or_default(),
            Column::Quantity if is_any(text) && goal == Goal::Sheets => self.quantity = None,
            Column::Quantity => self.quantity = count(text)?,
            Column::Cost => self.cost = amount(text)?,
            Column::Trim => self.trim = length(text, unit)?.unwrap_or_default(),
            Column::Material => self.material = text.trim().to_owned(),
            _ => {}
        }
        Ok(())
    }
}

impl Record for Job {
    fn value(&self, column: Column) -> Value<'_> {
        match column {
            Column::Name => Value::Text(&self.name),
            Column::Kerf => Value::Length(self.kerf),
            Column::MinOffcut => self.min_offcut.map_or(Value::Empty, Value::Length),
            _ => Value::Empty,
        }
    }

    fn write(&mut self, column: Column, text: &str, (unit, _): (Unit, Goal)) -> Result<(), String> {
        match column {
            Column::Name => self.name = text.trim().to_owned(),
            Column::Kerf => self.kerf = length(text, unit)?.unwrap_or_default(),
            Column::MinOffcut => self.min_offcut = length(text, unit)?,
            _ => {}
        }
        Ok(())
    }
}

//! A job as tables of fields. Files, the window, the importer, validation and CSV all walk this one description.

mod columns;
mod field;
#[cfg(test)]
mod tests;
mod value;

use std::any::Any;
use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::{Band, Goal, Job, Length, Piece, Stock};
use crate::words::Phrase;
pub(crate) use field::{Affects, Field, Kind};
pub(crate) use value::Value;

/// The job's settings count as a table of one row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Table {
    Settings,
    Stock,
    Pieces,
    Bands,
}

/// A row of a [`Table`].
pub(crate) trait Record: Any + Send + Sync {
    fn table(&self) -> Table;

    /// With every field at its default.
    fn blank() -> Self
    where
        Self: Sized;
}

macro_rules! records {
    ($($row:ty: $table:ident, $blank:expr;)*) => {
        $(impl Record for $row {
            fn table(&self) -> Table {
                Table::$table
            }

            fn blank() -> Self {
                $blank
            }
        })*

        impl Table {
            fn blank_row(self) -> &'static dyn Record {
                match self {
                    $(Self::$table => {
                        static BLANK: LazyLock<$row> = LazyLock::new(<$row>::blank);
                        &*BLANK
                    })*
                }
            }
        }
    };
}

records! {
    Job: Settings, Self::new(Goal::Sheets, Vec::new(), Vec::new());
    Stock: Stock, Self::roll(Length::ZERO);
    Piece: Pieces, Self::new(Length::ZERO, Length::ZERO);
    Band: Bands, Self::new("");
}

impl Table {
    pub(crate) const ALL: [Self; 4] = [Self::Settings, Self::Stock, Self::Pieces, Self::Bands];

    pub(crate) fn fields(self) -> &'static [Field] {
        match self {
            Self::Settings => columns::SETTINGS,
            Self::Stock => columns::STOCK,
            Self::Pieces => columns::PIECES,
            Self::Bands => columns::BANDS,
        }
    }

    pub(crate) fn field(self, key: &str) -> Option<&'static Field> {
        self.fields().iter().find(|field| field.key == key)
    }

    pub(crate) fn rows(self, job: &Job) -> usize {
        match self {
            Self::Settings => 1,
            Self::Stock => job.stock.len(),
            Self::Pieces => job.pieces.len(),
            Self::Bands => job.bands.len(),
        }
    }

    pub(crate) fn title(self) -> Phrase {
        match self {
            Self::Settings => phrase!("field-table-settings"),
            Self::Stock => phrase!("field-table-stock"),
            Self::Pieces => phrase!("field-table-pieces"),
            Self::Bands => phrase!("field-table-bands"),
        }
    }
}

/// Whether two rows agree in every field that a plan depends on, the cut size aside.
fn plan_alike(first: &dyn Record, second: &dyn Record) -> bool {
    let mut fields = first.table().fields().iter().filter(|field| field.affects == Affects::Plan);
    fields.all(|field| field.get(first) == field.get(second))
}

impl Stock {
    /// Whether a plan for this row holds for the other.
    pub(crate) fn plans_alike(&self, other: &Self) -> bool {
        plan_alike(self, other)
    }
}

impl Job {
    pub(crate) fn row(&self, table: Table, index: usize) -> Option<&dyn Record> {
        Some(match table {
            Table::Settings => self,
            Table::Stock => self.stock.get(index)?,
            Table::Pieces => self.pieces.get(index)?,
            Table::Bands => self.bands.get(index)?,
        })
    }

    /// Empty where there is no such row.
    pub(crate) fn value_at(&self, field: &Field, row: usize) -> Value<'_> {
        self.row(field.table, row).map_or(Value::Empty, |row| field.get(row))
    }

    /// Whether a plan for this job's piece holds for the other job's.
    pub(crate) fn plans_piece_alike(&self, piece: &Piece, other_job: &Self, other: &Piece) -> bool {
        self.cut_size(piece) == other_job.cut_size(other) && plan_alike(piece, other)
    }

    /// Whether the jobs agree in every setting that a plan depends on. The unit is not one.
    pub(crate) fn has_same_rules(&self, other: &Self) -> bool {
        (self.goal, self.cuts) == (other.goal, other.cuts) && plan_alike(self, other)
    }
}

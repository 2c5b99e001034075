//! Gathers the cells of a workbook, which come row by row, into a table for each worksheet.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};
use std::mem::take;
use std::sync::Arc;

use calamine::Data;

use super::table::{Cell, Table};
use super::{ImportError, limits};
use crate::model::Measure;

/// A row and a column, from 0.
pub(super) type Place = (u32, u32);

#[derive(Clone, Debug)]
pub(super) struct Worksheet {
    pub name: String,
    pub is_hidden: bool,
    pub table: Arc<Table>,
    /// Why the table is not whole. That matters only if the list is on this worksheet.
    pub fault: Option<ImportError>,
}

/// A cell as its file stores it.
pub(super) struct Stored {
    pub value: Data,
    pub formula: Option<String>,
    /// The user sees `72 cm` where 72 is stored.
    pub shown_unit: Option<Measure>,
}

/// What a workbook's formulas have as their results.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Results {
    #[default]
    None,
    /// Only what a script stores in place of a result.
    Placeholders,
    Calculated,
}

#[derive(Clone, Default)]
struct Text {
    text: String,
    is_number: bool,
    is_merged: bool,
}

#[derive(Default)]
pub(super) struct Collector {
    pub sheets: Vec<Worksheet>,
    pub results: Results,
    /// An earlier pass has found that no formula was calculated.
    pub has_placeholders: bool,
    /// In xls a placeholder may be an empty text, and not only 0.
    pub is_xls: bool,
    table: Table,
    fault: Option<ImportError>,
    row: u32,
    cells: Vec<Text>,
    /// The last row of the merged cell that starts at each place.
    merges: HashMap<Place, u32>,
    /// By column, the merged cells that have begun, and their last rows.
    merged: BTreeMap<usize, (Text, u32)>,
    /// Over all worksheets. One shared text can stand in any number of cells.
    bytes: usize,
    cell_count: usize,
}

impl Collector {
    /// A merged cell holds for every row that it spans. Across columns it is a title, and stands once.
    pub(super) fn merge(&mut self, start: Place, last_row: u32) {
        self.merges.extend((last_row > start.0).then_some((start, last_row)));
    }

    pub(super) fn add(&mut self, place: Place, cell: &Stored) -> Result<(), ImportError> {
        let text = self.text(cell);
        if text.text.is_empty() {
            return Ok(());
        }
        let column = place.1 as usize;
        if let Err(fault) = limits::COLUMNS.check(column + 1) {
            self.fault = Some(fault);
            return Ok(());
        }
        if place.0 != self.row {
            self.end_row()?;
            self.row = place.0;
        }
        if let Some(last_row) = self.merges.remove(&place) {
            self.merged.insert(column, (Text { is_merged: true, ..text.clone() }, last_row));
        }
        self.cells.resize(self.cells.len().max(column + 1), Text::default());
        self.cells[column] = text;
        Ok(())
    }

    fn text(&mut self, Stored { value, formula, shown_unit }: &Stored) -> Text {
        if let Some(formula) = formula {
            let is_blank = matches!(value, Data::String(text) if text.is_empty());
            let is_placeholder =
                matches!(value, Data::Empty | Data::Int(0) | Data::Float(0.0)) || is_blank && self.is_xls;
            self.results = self.results.max(if is_placeholder { Results::Placeholders } else { Results::Calculated });
            // No spreadsheet has worked it out. It must not pass for an empty cell, nor for 0.
            if *value == Data::Empty || self.has_placeholders {
                return Text { text: format!("={formula}"), ..Text::default() };
            }
        }
        let is_number = matches!(value, Data::Int(_) | Data::Float(_));
        let text = match shown_unit.filter(|_| is_number) {
            Some(unit) => format!("{} {}", text_of(value), unit.symbol()),
            None => text_of(value).into_owned(),
        };
        Text { text, is_number, is_merged: false }
    }

    fn end_row(&mut self) -> Result<(), ImportError> {
        self.merged.retain(|_, (_, last_row)| *last_row >= self.row);
        let is_filled = !self.cells.is_empty();
        for (&column, (text, _)) in self.merged.iter().filter(|_| is_filled) {
            self.cells.resize(self.cells.len().max(column + 1), Text::default());
            if self.cells[column].text.is_empty() {
                self.cells[column] = text.clone();
            }
        }
        self.cell_count += self.cells.len();
        self.bytes += self.cells.iter().map(|cell| cell.text.len()).sum::<usize>();
        limits::CELLS.check(self.cell_count)?;
        limits::UNPACKED_BYTES.check(self.bytes)?;
        let (line, cells) = (self.row as usize + 1, take(&mut self.cells));
        let cells =
            cells.iter().map(|cell| Cell { text: &cell.text, is_number: cell.is_number, is_merged: cell.is_merged });
        self.table.push(line..=line, cells)
    }

    pub(super) fn end_sheet(&mut self, name: String, is_hidden: bool) -> Result<(), ImportError> {
        self.end_row()?;
        (self.merges, self.merged, self.row) = Default::default();
        self.sheets.push(Worksheet { name, is_hidden, table: take(&mut self.table).into(), fault: self.fault.take() });
        Ok(())
    }
}

fn text_of(value: &Data) -> Cow<'_, str> {
    match value {
        Data::String(text) => text.into(),
        // Spreadsheets show 15 digits; what lies beyond is the noise of a formula, as in 564.0999999999999.
        Data::Float(number) if number.fract() != 0.0 => {
            format!("{number:.14e}").parse().unwrap_or(*number).to_string().into()
        }
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}").into()
        }
        other => other.to_string().into(),
    }
}

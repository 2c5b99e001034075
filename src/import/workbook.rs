//! From an xlsx, xls or ods workbook to tables.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::Cursor;
use std::panic::catch_unwind;
use std::sync::Arc;

use calamine::{Data, Ods, Reader, SheetType, SheetVisible, Xls, Xlsx};

use super::archive::{self, Packing, damaged};
use super::table::{Cell, Table};
use super::{ImportError, limits};
use crate::model::Measure;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

type Bytes<'a> = Cursor<&'a [u8]>;

#[derive(Clone, Debug)]
pub(super) struct Worksheet {
    pub name: String,
    pub is_hidden: bool,
    pub table: Arc<Table>,
}

/// By its first bytes, since a text file is often named `.xls`.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(XLS_SIGNATURE)
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Worksheet>, ImportError> {
    // The readers index into what the file says of itself, so damage can make them panic.
    let outcome =
        catch_unwind(|| match bytes.starts_with(ZIP_SIGNATURE).then(|| archive::inspect(bytes)).transpose()? {
            Some(Packing::Xlsx) => worksheets(bytes, streamed_sheet),
            Some(Packing::Ods) => worksheets(bytes, loaded_sheet::<Ods<Bytes>>),
            None => worksheets(bytes, loaded_sheet::<Xls<Bytes>>),
        });
    outcome.unwrap_or_else(|_| Err(damaged(text!("import-workbook-contradicts"))))
}

fn worksheets<'a, Book: Reader<Bytes<'a>, Error: Display>>(
    bytes: &'a [u8],
    read_sheet: fn(&mut Book, &str, &mut Collector) -> Result<(), ImportError>,
) -> Result<Vec<Worksheet>, ImportError> {
    let mut book = Book::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut collector = Collector::default();
    let sheets = book.sheets_metadata().to_vec().into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let worksheets = sheets.map(|sheet| {
        read_sheet(&mut book, &sheet.name, &mut collector)?;
        collector.end_row()?;
        let table = Arc::new(std::mem::take(&mut collector.table));
        Ok(Worksheet { name: sheet.name, is_hidden: sheet.visible != SheetVisible::Visible, table })
    });
    worksheets.collect()
}

/// Cell by cell, so that one stray cell in a far corner costs nothing.
fn streamed_sheet(book: &mut Xlsx<Bytes>, name: &str, collector: &mut Collector) -> Result<(), ImportError> {
    let mut units = shown_units(book, name)?.into_iter().peekable();
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
        let value = match (Data::from(cell.value), cell.formula) {
            // A script wrote the formula, and no spreadsheet has worked it out. It must not pass for an empty cell.
            (Data::Empty, Some(formula)) => Data::String(format!("={formula}")),
            (value, _) => value,
        };
        let unit = units.next_if(|(place, _)| *place == cell.pos).map(|(_, unit)| unit);
        collector.add(cell.pos.0 as usize, cell.pos.1 as usize, &value, unit)?;
    }
    Ok(())
}

/// A row and a column, from 0.
type Place = (u32, u32);

/// The cells whose format shows a unit after the number, in the file's order. The user sees `72 cm` where 72 is stored.
fn shown_units(book: &mut Xlsx<Bytes>, name: &str) -> Result<Vec<(Place, Measure)>, ImportError> {
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
    let by_style: Vec<_> = formats.map(|format| unit_of_format(&format?.format_code)).collect();
    let mut units = Vec::new();
    if by_style.iter().any(Option::is_some) {
        while let Some((row, column, style)) = cells.next_style_id().map_err(damaged)? {
            units.extend(by_style.get(style).copied().flatten().map(|unit| ((row, column), unit)));
        }
    }
    Ok(units)
}

/// The unit in a number format such as `0.0 "cm"` or `# ??/??\"`.
fn unit_of_format(code: &str) -> Option<Measure> {
    let positive = code.split(';').next()?.trim_start_matches("General").replace("\\\"", "in").replace("_)", "");
    let figures = positive.trim_start_matches(|letter: char| "0#?.,/ \\".contains(letter) || letter.is_ascii_digit());
    // A comma after the digits shows thousands or millions, for which `m` stands too.
    Measure::named(&figures.replace(['"', '\\'], "")).filter(|_| !positive.contains(",\""))
}

fn loaded_sheet<'a, Book: Reader<Bytes<'a>, Error: Display>>(
    book: &mut Book,
    name: &str,
    collector: &mut Collector,
) -> Result<(), ImportError> {
    let range = book.worksheet_range(name).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    range
        .used_cells()
        .try_for_each(|(row, column, value)| collector.add(top as usize + row, left as usize + column, value, None))
}

/// Gathers cells, which come row by row, into a table.
#[derive(Default)]
struct Collector {
    table: Table,
    row: usize,
    cells: Vec<(String, bool)>,
    /// Over all worksheets. One shared text can stand in any number of cells.
    bytes: usize,
    cell_count: usize,
}

impl Collector {
    fn add(&mut self, row: usize, column: usize, value: &Data, unit: Option<Measure>) -> Result<(), ImportError> {
        let is_number = matches!(value, Data::Int(_) | Data::Float(_));
        let text = match unit.filter(|_| is_number) {
            Some(unit) => format!("{} {}", text_of(value), unit.symbol()).into(),
            None => text_of(value),
        };
        if text.is_empty() {
            return Ok(());
        }
        if row != self.row {
            self.end_row()?;
            self.row = row;
        }
        self.bytes += text.len();
        limits::UNPACKED_BYTES.check(self.bytes)?;
        limits::COLUMNS.check(column + 1)?;
        self.cells.resize(self.cells.len().max(column + 1), Default::default());
        self.cells[column] = (text.into_owned(), is_number);
        Ok(())
    }

    fn end_row(&mut self) -> Result<(), ImportError> {
        self.cell_count += self.cells.len();
        limits::CELLS.check(self.cell_count)?;
        let cells = self.cells.iter().map(|(text, is_number)| Cell { text, is_number: *is_number });
        self.table.push(self.row + 1..=self.row + 1, cells)?;
        self.cells.clear();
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

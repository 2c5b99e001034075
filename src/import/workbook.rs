//! From an xlsx, xls or ods workbook to tables.

use std::fmt::Display;
use std::io::Cursor;
use std::panic::catch_unwind;

use calamine::{Reader, SheetType, SheetVisible, Xls, Xlsx};

use super::archive::{self, Packing, damaged};
use super::worksheet::{Collector, Place, Results, Stored, Worksheet};
use super::{ImportError, ods};
use crate::model::Measure;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const XLS_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

type Bytes<'a> = Cursor<&'a [u8]>;

/// By its first bytes, since a text file is often named `.xls`.
pub(super) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(XLS_SIGNATURE)
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Worksheet>, ImportError> {
    // The readers index into what the file says of itself, so damage can make them panic.
    let outcome = catch_unwind(|| {
        let packing = bytes.starts_with(ZIP_SIGNATURE).then(|| archive::inspect(bytes)).transpose()?;
        let collect = |has_placeholders| {
            let mut collector = Collector::default();
            (collector.has_placeholders, collector.is_xls) = (has_placeholders, packing.is_none());
            match packing {
                Some(Packing::Xlsx) => worksheets(bytes, &mut collector, xlsx_sheet),
                Some(Packing::Ods) => ods::read(bytes, &mut collector),
                None => worksheets(bytes, &mut collector, xls_sheet),
            }
            .map(|()| (collector.sheets, collector.results))
        };
        // Only at the end does it show whether a 0 is a formula's result.
        let (sheets, results) = collect(false)?;
        Ok(if results == Results::Placeholders { collect(true)?.0 } else { sheets })
    });
    outcome.unwrap_or_else(|_| Err(damaged(text!("import-workbook-contradicts"))))
}

fn worksheets<'a, Book: Reader<Bytes<'a>, Error: Display>>(
    bytes: &'a [u8],
    collector: &mut Collector,
    read_sheet: fn(&mut Book, &str, &mut Collector) -> Result<(), ImportError>,
) -> Result<(), ImportError> {
    let mut book = Book::new(Cursor::new(bytes)).map_err(damaged)?;
    for sheet in book.sheets_metadata().to_vec().into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        read_sheet(&mut book, &sheet.name, collector)?;
        collector.end_sheet(sheet.name, sheet.visible != SheetVisible::Visible)?;
    }
    Ok(())
}

/// Cell by cell, so that one stray cell in a far corner costs nothing.
fn xlsx_sheet(book: &mut Xlsx<Bytes>, name: &str, collector: &mut Collector) -> Result<(), ImportError> {
    for merge in book.merge_cells_by_sheet_name(name).map_err(damaged)? {
        collector.merge(merge.start, merge.end.0);
    }
    let mut units = shown_units(book, name)?.into_iter().peekable();
    let mut cells = book.worksheet_cells_reader(name).map_err(damaged)?;
    while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
        let shown_unit = units.next_if(|(place, _)| *place == cell.pos).map(|(_, unit)| unit);
        collector.add(cell.pos, &Stored { value: cell.value.into(), formula: cell.formula, shown_unit })?;
    }
    Ok(())
}

/// The cells whose format shows a unit after the number, in the file's order.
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

/// The unit in a number format such as `0.0 "cm"` or `[Red]# ??/??\"_-`: the text that follows the last digit.
pub(super) fn unit_of_format(code: &str) -> Option<Measure> {
    let code = code.replace("General", "0").replace("Standard", "0");
    let (mut letters, mut shown) = (code.chars(), String::new());
    while let Some(letter) = letters.next().filter(|letter| *letter != ';') {
        match letter {
            '"' => shown.extend(letters.by_ref().take_while(|letter| *letter != '"')),
            '\\' => shown.extend(letters.next()),
            // Padding, and a colour or a condition.
            '_' | '*' => drop(letters.next()),
            '[' => drop(letters.find(|letter| *letter == ']')),
            '0'..='9' | '#' | '?' => shown.clear(),
            // A comma after the digits stays, since it shows thousands or millions, for which `m` stands too.
            _ => shown.push(letter),
        }
    }
    Measure::named(shown.trim_matches([' ', '.', '(', ')', '[', ']']))
}

fn xls_sheet(book: &mut Xls<Bytes>, name: &str, collector: &mut Collector) -> Result<(), ImportError> {
    for merge in book.merge_cells_by_sheet_name(name).map_err(damaged)? {
        collector.merge(merge.start, merge.end.0);
    }
    let (values, formulas) =
        (book.worksheet_range(name).map_err(damaged)?, book.worksheet_formula(name).map_err(damaged)?);
    let (top, left) = values.start().unwrap_or_default();
    values.used_cells().try_for_each(|(row, column, value)| {
        let place = (top + row as u32, left + column as u32);
        let formula = formulas.get_value(place).filter(|formula| !formula.is_empty()).cloned();
        collector.add(place, &Stored { value: value.clone(), formula, shown_unit: None })
    })
}

//! Looks into a zipped workbook before it is loaded, since a small one can unpack to gigabytes.

use std::io::{self, BufRead, BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::{ImportError, limits};

pub(super) enum Packing {
    Xlsx,
    Ods,
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> ImportError {
    ImportError::new(text!("import-workbook-damaged", cause))
}

pub(super) fn inspect(bytes: &[u8]) -> Result<Packing, ImportError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut declared = 0_usize;
    for index in 0..archive.len() {
        let size = archive.by_index_raw(index).map_err(damaged)?.size();
        declared = declared.saturating_add(size.try_into().unwrap_or(usize::MAX));
    }
    limits::UNPACKED_BYTES.check(declared)?;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let size = part.size();
        if io::copy(&mut part.take(size + 1), &mut io::sink()).map_err(damaged)? > size {
            return Err(damaged(text!("import-workbook-unpacks-too-far")));
        }
    }
    if let Ok(content) = archive.by_name("content.xml") {
        return check_repeats(BufReader::new(content)).map(|()| Packing::Ods);
    }
    let is_xlsx =
        archive.index_for_name("xl/workbook.bin").is_none() && archive.index_for_name("[Content_Types].xml").is_some();
    let other = || ImportError::new(text!("import-zip-is-no-workbook"));
    is_xlsx.then_some(Packing::Xlsx).ok_or_else(other)
}

/// In ods, one attribute repeats a cell or a row any number of times, and loading fills in every one.
fn check_repeats(content: impl BufRead) -> Result<(), ImportError> {
    let repeats = |tag: &BytesStart, name: &str| {
        let attribute = tag.try_get_attribute(name).ok().flatten();
        attribute.and_then(|attribute| attribute.value.parse::<u32>().ok()).unwrap_or(1) as usize
    };
    let mut reader = quick_xml::Reader::from_reader(content);
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    // Where the reading stands, and the far corner of what the worksheet has filled so far.
    let (mut row, mut column, mut rows, mut columns) = (0_usize, 0_usize, 0_usize, 0_usize);
    let (mut row_repeats, mut cell_repeats, mut earlier_cells, mut bytes) = (1, 0, 0_usize, 0_usize);
    loop {
        buffer.clear();
        let filling = match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Eof => return Ok(()),
            Event::Start(tag) => match tag.name().0 {
                "table:table" => {
                    earlier_cells += rows * columns;
                    (row, rows, columns) = (0, 0, 0);
                    0
                }
                "table:table-row" => {
                    row_repeats = repeats(&tag, "table:number-rows-repeated");
                    (row, column) = (row.saturating_add(row_repeats), 0);
                    0
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    cell_repeats = repeats(&tag, "table:number-columns-repeated");
                    column = column.saturating_add(cell_repeats);
                    if tag.contains("value") || tag.contains("formula") { tag.len() } else { 0 }
                }
                "text:s" => repeats(&tag, "text:c"),
                _ => 0,
            },
            Event::End(tag) if tag.name().0.ends_with("table-cell") => {
                cell_repeats = 0;
                0
            }
            Event::Text(text) => text.len(),
            Event::GeneralRef(_) => 1,
            _ => 0,
        };
        if filling > 0 && cell_repeats > 0 {
            (rows, columns) = (row, columns.max(column));
            bytes = bytes.saturating_add(filling.saturating_mul(cell_repeats).saturating_mul(row_repeats));
            limits::CELLS.check(rows.saturating_mul(columns).saturating_add(earlier_cells))?;
            limits::UNPACKED_BYTES.check(bytes)?;
        }
    }
}

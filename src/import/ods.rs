//! The cells of an ods workbook. calamine would fill in every empty one, and sees neither merges nor shown units.

use std::collections::HashSet;
use std::io::{BufReader, Cursor};
use std::mem::take;

use calamine::Data;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::archive::damaged;
use super::worksheet::{Collector, Stored};
use super::{ImportError, cells, limits};
use crate::model::WrittenLength;

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(unescape(&tag.try_get_attribute(name).ok()??.value).ok()?.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> u32 {
    attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1).max(1)
}

/// A cell that may stand in several columns, and be merged with those of several rows.
struct Run {
    column: u32,
    columns: u32,
    merged_rows: u32,
    cell: Stored,
}

pub(super) fn read(bytes: &[u8], collector: &mut Collector) -> Result<(), ImportError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(archive.by_name("content.xml").map_err(damaged)?));
    reader.config_mut().expand_empty_elements = true;
    let (mut buffer, mut hidden_styles, mut style) = (Vec::new(), HashSet::new(), None);
    let (mut sheet, mut row, mut rows, mut column) = ((String::new(), false), 0_u32, 1, 0_u32);
    let (mut runs, mut cell, mut shown) = (Vec::new(), None, String::new());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => match tag.name().0 {
                "style:style" => style = attribute(&tag, "style:name"),
                "style:table-properties" if attribute(&tag, "table:display").as_deref() == Some("false") => {
                    hidden_styles.extend(style.take());
                }
                "table:table" => {
                    let is_hidden = attribute(&tag, "table:style-name").is_some_and(|own| hidden_styles.contains(&own));
                    (sheet, row) = ((attribute(&tag, "table:name").unwrap_or_default(), is_hidden), 0);
                }
                "table:table-row" => (rows, column) = (count(&tag, "table:number-rows-repeated"), 0),
                "table:table-cell" | "table:covered-table-cell" => {
                    (cell, shown) = (Some(tag.to_owned()), String::new())
                }
                "text:p" if !shown.is_empty() => shown.push('\n'),
                "text:s" | "text:tab" | "text:line-break" => shown.push(' '),
                name if name == "office:annotation" || name.starts_with("draw:") => {
                    reader.read_to_end_into(tag.name(), &mut Vec::new()).map_err(damaged)?;
                }
                _ => {}
            },
            Event::Text(text) => shown.push_str(&text.xml10_content()),
            Event::GeneralRef(name) => {
                shown.push_str(&unescape(&format!("&{};", name.xml10_content())).map_err(damaged)?)
            }
            Event::End(tag) => match (tag.name().0, cell.take_if(|cell| cell.name() == tag.name())) {
                (name, Some(tag)) => {
                    let (columns, cell) = (count(&tag, "table:number-columns-repeated"), stored(&tag, shown.trim()));
                    if name == "table:table-cell" && (cell.value != Data::Empty || cell.formula.is_some()) {
                        runs.push(Run { column, columns, merged_rows: count(&tag, "table:number-rows-spanned"), cell });
                    }
                    column = column.saturating_add(columns);
                }
                ("table:table-row", _) => {
                    add_rows(&take(&mut runs), row, rows, collector)?;
                    row = row.saturating_add(rows);
                }
                ("table:table", _) => collector.end_sheet(take(&mut sheet.0), sheet.1)?,
                _ => {}
            },
            Event::Eof if collector.sheets.is_empty() => return Err(damaged(text!("import-no-worksheet"))),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn stored(tag: &BytesStart, shown: &str) -> Stored {
    let get = |name| attribute(tag, name);
    let typed = get("office:value").and_then(|number| number.parse().ok()).map(Data::Float);
    let typed = typed
        .or_else(|| get("office:boolean-value").map(|flag| Data::Bool(flag.eq_ignore_ascii_case("true"))))
        .or_else(|| get("office:date-value").map(Data::String));
    let text = Some(shown.to_owned()).filter(|shown| !shown.is_empty()).or_else(|| get("office:string-value"));
    let value = typed.filter(|_| !cells::is_formula_error(shown)).or(text.map(Data::String)).unwrap_or_default();
    // LibreOffice saves only what it has calculated, and shows an empty result as an empty paragraph.
    let is_calculated = get("calcext:value-type").is_some() || value == Data::Empty && tag.contains("string");
    let formula = get("table:formula").filter(|_| !is_calculated);
    let formula = formula.map(|formula| formula.split_once('=').map_or(&*formula, |(_, rest)| rest).to_owned());
    Stored { value, formula, shown_unit: WrittenLength::read(shown).and_then(|length| length.measure) }
}

/// One attribute repeats a row or a cell any number of times.
fn add_rows(runs: &[Run], first: u32, rows: u32, collector: &mut Collector) -> Result<(), ImportError> {
    // One column past the limit is enough for the worksheet to be marked.
    let columns = |run: &Run| run.column..run.column.saturating_add(run.columns.min(limits::COLUMNS.most as u32 + 1));
    let cells: usize = runs.iter().map(|run| columns(run).len()).sum();
    limits::CELLS.check(cells.saturating_mul(rows as usize))?;
    for row in (first..first.saturating_add(rows)).take_while(|_| cells > 0) {
        for (run, column) in runs.iter().flat_map(|run| columns(run).map(move |column| (run, column))) {
            collector.merge((row, column), row.saturating_add(run.merged_rows - 1));
            collector.add((row, column), &run.cell)?;
        }
    }
    Ok(())
}

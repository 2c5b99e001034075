//! From text whose cells are parted by spaces to a table.

use std::ops::Range;

use super::ImportError;
use super::table::{Cell, Table};

/// A cell, and the letters of its line that it covers.
type Placed<'a> = (&'a str, Range<usize>);

pub(super) fn split(text: &str, first_line: usize) -> Result<Table, ImportError> {
    let is_rule = |line: &&str| line.chars().all(|letter| "-=_+*~ ─═".contains(letter));
    let lines = || text.lines().filter(|line| !is_rule(line));
    let is_padded = lines().filter(|line| line.trim().contains("  ")).count() * 2 > lines().count();
    let columns = if is_padded { columns(lines()) } else { None };
    let mut table = Table::starting_at(first_line);
    for (line, text) in (first_line..).zip(text.lines()).filter(|(_, text)| !is_rule(text)) {
        let joined = text.replace(" x ", "x").replace(" × ", "x");
        let in_order =
            || joined.split(if is_padded { "  " } else { " " }).filter(|text| !text.trim().is_empty()).collect();
        let cells: Vec<&str> = columns.as_ref().and_then(|columns| by_place(text, columns)).unwrap_or_else(in_order);
        table.push(line..=line, cells.into_iter().map(Cell::from))?;
    }
    Ok(table)
}

fn placed(line: &str) -> impl Iterator<Item = Placed<'_>> {
    let parts = line.split("  ").scan(0, |next, part| {
        let start = *next + usize::from(part.starts_with(' '));
        *next += part.chars().count() + 2;
        Some((part.trim(), start..start + part.trim().chars().count()))
    });
    parts.filter(|(text, _)| !text.is_empty())
}

/// Where the columns stand, if they are lined up. Only then can an empty cell be told.
fn columns<'a>(lines: impl Iterator<Item = &'a str> + Clone) -> Option<Vec<Range<usize>>> {
    let most = lines.clone().map(|line| placed(line).count()).max()?;
    let full = lines.filter(|line| placed(line).count() * 2 > most && !line.contains("  x  "));
    let mut columns: Vec<_> = full.flat_map(placed).map(|(_, letters)| letters).collect();
    columns.sort_unstable_by_key(|letters| letters.start);
    columns.dedup_by(|next, column| {
        let overlaps = next.start < column.end;
        column.end = column.end.max(if overlaps { next.end } else { 0 });
        overlaps
    });
    (columns.len() == most).then_some(columns)
}

fn by_place<'a>(line: &'a str, columns: &[Range<usize>]) -> Option<Vec<&'a str>> {
    let mut cells = vec![""; columns.len()];
    for (text, letters) in placed(line) {
        let column = columns.partition_point(|column| column.end <= letters.start);
        *cells.get_mut(column).filter(|cell| cell.is_empty())? = text;
    }
    Some(cells)
}

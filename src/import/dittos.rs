//! Cells that say "as above".

use std::borrow::Cow;

use super::table::{Cell, Row, Table};
use super::{ImportError, cells};
use crate::model::Measure;

/// Puts quotes around each `"` that is a whole cell, since two of them would swallow all that stands between.
pub(super) fn with_quoted_marks(text: &str, separator: char) -> Cow<'_, str> {
    let ends_cell =
        |rest: &str| rest.trim_start_matches(' ').chars().next().is_none_or(|next| next == separator || next == '\n');
    let (mut quoted, mut copied, mut open_until) = (String::new(), 0, 0);
    for (at, _) in text.match_indices('"') {
        let rest = &text[at + 1..];
        if at < open_until || !(at == 0 || text[..at].ends_with([separator, '\n'])) {
            continue;
        }
        // `",5"` is a half, in a file with commas for both purposes.
        let after_digits =
            rest.strip_prefix(',').map(|rest| rest.trim_start_matches(|letter: char| letter.is_ascii_digit()));
        let is_number = after_digits.is_some_and(|after| after.len() + 1 < rest.len() && after.starts_with('"'));
        if ends_cell(rest) && !is_number {
            quoted.extend([&text[copied..at], "\"\"\""]);
            copied = at;
        } else {
            open_until = at + 1 + quoted_length(rest);
        }
    }
    if quoted.is_empty() { text.into() } else { (quoted + &text[copied..]).into() }
}

/// Up to and with the closing quote. Two quotes in a row stand for one.
fn quoted_length(rest: &str) -> usize {
    let mut end = 0;
    while let Some(found) = rest[end..].find('"') {
        end += found + 1;
        if !rest[end..].starts_with('"') {
            return end;
        }
        end += 1;
    }
    rest.len()
}

/// The table with each ditto replaced by the cell of the piece above. `None` where it has none.
pub(super) fn written_out(table: &Table) -> Result<Option<Table>, ImportError> {
    if !table.rows().filter(|row| !row.is_own()).flat_map(Row::filled).any(cells::is_ditto) {
        return Ok(None);
    }
    let (mut written, mut above) = (table.emptied(), Vec::<Cell>::new());
    for row in table.rows() {
        let cell = |column| {
            // Below `mm`, a quote is the sign for inches.
            let is_meant = |above: &&Cell| !above.text.is_empty() && Measure::named(above.text).is_none();
            let meant =
                above.get(column).filter(|above| cells::is_ditto(row.text(column)) && !row.is_own() && is_meant(above));
            meant.map_or(row.cell(column), |above| Cell { is_merged: false, ..*above })
        };
        let cells: Vec<_> = (0..row.fields()).map(cell).collect();
        written.push(row.lines(), cells.iter().copied())?;
        if written.rows().next_back().is_some_and(|last| row.width() > 0 && last.count_lengths() >= 2) {
            above = cells;
        }
    }
    Ok(Some(written))
}

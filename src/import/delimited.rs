//! From text with separators to a table.

use std::borrow::Cow;

use super::heading::is_header;
use super::table::{Cell, Table};
use super::{ImportError, Question, Separator, dittos, spaced};
use crate::model::WrittenLength;

/// Enough to reach past any title.
const SAMPLE_LINES: usize = 200;
const SAMPLE_BYTES: usize = 200_000;

/// Splits `text` at the chosen separator, or the one that its first line declares, or the one that gives a list.
pub(super) fn read(text: &str, chosen: Option<Separator>) -> Result<(Table, Separator), ImportError> {
    let (first_line, rest) = text.split_once('\n').unwrap_or((text, ""));
    let declaration = first_line.trim_start_matches('"').to_ascii_lowercase();
    let declared = declaration.strip_prefix("sep=").map(|rest| rest.chars().next());
    let (body, first_line) = if declared.is_some() { (rest, 2) } else { (text, 1) };
    let declared = Separator::ALL.map(|(_, separator)| separator).into_iter().find(|separator| {
        // A spreadsheet keeps the line when it saves the list again with another separator.
        declared == Some(Some(separator.symbol())) && sample(body, *separator).is_ok_and(|table| has_header(&table))
    });
    let separator = match chosen.or(declared) {
        Some(separator) => separator,
        None => detect(body)?,
    };
    let mut table = split(body, separator, first_line)?;
    table.ends_in_line_break = body.ends_with('\n');
    refuse_open_quotes(&table, separator)?;
    Ok((table, separator))
}

pub(super) fn split(text: &str, separator: Separator, first_line: usize) -> Result<Table, ImportError> {
    if separator == Separator::Spaces {
        return spaced::split(text, first_line);
    }
    let mut table = Table::starting_at(first_line);
    let text = if separator == Separator::Bar { text.replace(['│', '║'], "|").into() } else { Cow::from(text) };
    let text = without_padding(&text, separator);
    let text = dittos::with_quoted_marks(&text, separator.symbol());
    let mut builder = csv::ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator.symbol() as u8);
    let mut reader = builder.from_reader(text.as_bytes());
    let (mut record, mut line, mut start) = (csv::StringRecord::new(), first_line, 0);
    let breaks = |bytes: &[u8]| bytes.iter().filter(|byte| **byte == b'\n').count();
    while reader.read_record(&mut record).map_err(ImportError::new)? {
        // The reader passes over empty lines without a word, so lines are counted here.
        let end = reader.position().byte() as usize;
        let raw = &text.as_bytes()[start..end];
        let first = line + raw.iter().take_while(|byte| **byte == b'\n').count();
        table.push(first..=first + breaks(record.as_slice().as_bytes()), record.iter().map(unguarded))?;
        (line, start) = (line + breaks(raw), end);
    }
    Ok(table)
}

/// `="3/4"` and `'3/4` keep a spreadsheet from changing a cell, and are no part of its text.
fn unguarded(text: &str) -> Cell<'_> {
    let in_formula =
        text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).filter(|text| !text.contains('"'));
    let is_guarded = |rest: &&str| rest.starts_with(|letter: char| letter.is_ascii_digit() || "=+-@".contains(letter));
    in_formula.or(text.strip_prefix('\'').filter(is_guarded)).unwrap_or(text).into()
}

/// In `Side, "glue, then clamp"` the quote must count, although a space stands before it.
fn without_padding(text: &str, separator: Separator) -> Cow<'_, str> {
    let symbol = separator.symbol();
    let padded = format!("{symbol} \"");
    if text.contains(&padded) && !text.contains(&format!("{symbol}\"")) {
        return text.replace(&padded, &format!("{symbol}\"")).into();
    }
    text.into()
}

fn sample(text: &str, separator: Separator) -> Result<Table, ImportError> {
    let length: usize = text.split_inclusive('\n').take(SAMPLE_LINES).map(str::len).sum();
    split(&text[..text.floor_char_boundary(length.min(SAMPLE_BYTES))], separator, 1)
}

fn has_header(table: &Table) -> bool {
    table.rows().any(|row| row.width() > 1 && is_header(row))
}

fn detect(text: &str) -> Result<Separator, ImportError> {
    let (mut has_columns, mut past_limit) = (false, None);
    let merits = Separator::ALL.map(|(_, separator)| {
        let table = sample(text, separator).map_err(|error| past_limit.get_or_insert(error)).unwrap_or_default();
        // Spaces come last, and do not part the cells of a table that has a separator in every line.
        let may_part = separator != Separator::Spaces || !has_columns;
        has_columns |= table.len() > 1 && table.rows().all(|row| row.fields() > 1);
        let sized = table.rows().filter(|row| may_part && row.count_lengths() >= 2).count();
        let splits = table.rows().any(|row| row.fields() > 1);
        // Any line of words can be split at spaces, so they count only where nothing else gives a list.
        let is_list = sized > 0 && separator != Separator::Spaces;
        let is_headed = has_header(&table) && (sized > 0 || separator != Separator::Spaces);
        (separator, (is_list, is_headed, sized), splits)
    });
    let best = merits.iter().map(|(_, merit, _)| *merit).max().unwrap_or_default();
    if let (Some(error), (false, ..)) = (past_limit, best) {
        return Err(error);
    }
    let mut equals = merits.into_iter().filter(|(_, merit, _)| *merit == best);
    let comma_splits = equals.clone().any(|(separator, _, splits)| separator == Separator::Comma && splits);
    match equals.next() {
        Some((_, (true, ..), false)) if comma_splits => {
            Err(ImportError::new(text!("import-commas-unclear")).asking(Question::Separator))
        }
        Some((separator, (true, ..), _)) => Ok(separator),
        first => Ok(first.into_iter().chain(equals).find(|(.., splits)| *splits).map_or(Separator::Tab, |best| best.0)),
    }
}

/// A quote that is never closed swallows the rows below it into one cell, where nobody would miss them.
fn refuse_open_quotes(table: &Table, separator: Separator) -> Result<(), ImportError> {
    let is_row =
        |line: &str| line.split(separator.symbol()).filter_map(WrittenLength::read_sides).flatten().count() >= 2;
    let swallows = |cell: &str| cell.lines().skip(1).any(|line| line.contains(separator.symbol()) && is_row(line));
    match table.rows().find(|row| row.lines().count() > 1 && row.filled().any(swallows)) {
        Some(row) => Err(ImportError::new(text!("import-quote-not-closed", line = row.line())).at(row.line(), None)),
        None => Ok(()),
    }
}

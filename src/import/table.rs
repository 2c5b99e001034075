//! The cells of a list, whatever file they came from.

use std::ops::{Range, RangeInclusive};

use super::{ImportError, cells, limits};
use crate::model::WrittenLength;

/// The first heading of a list that platecut wrote.
pub(super) const OWN_HEADING: &str = "platecut id";

/// One cell's text, trimmed.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cell<'a> {
    pub text: &'a str,
    /// A workbook stored it as a number, so that its point is certainly a decimal point.
    pub is_number: bool,
    /// It is part of a merged cell that begins in a row above.
    pub is_merged: bool,
}

#[derive(Clone, Debug)]
struct RowSpan {
    lines: RangeInclusive<usize>,
    cells: Range<usize>,
    fields: usize,
}

/// Rows of cells, in one allocation. A run of empty rows is one row with no cells.
#[derive(Clone, Debug, Default)]
pub(crate) struct Table {
    text: String,
    /// Where each cell ends in `text`, whether it is a number, and whether it is merged.
    cells: Vec<(u32, bool, bool)>,
    rows: Vec<RowSpan>,
    /// The lines at the top that are no part of the table, such as `sep=;`.
    lines_before: usize,
    /// Text that does not may have been cut off.
    pub(super) ends_in_line_break: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    table: &'a Table,
    span: &'a RowSpan,
}

impl Table {
    pub(super) fn starting_at(line: usize) -> Self {
        Self { lines_before: line - 1, ..Self::default() }
    }

    /// A table with no rows that starts and ends as this one does.
    pub(super) fn emptied(&self) -> Self {
        Self { lines_before: self.lines_before, ends_in_line_break: self.ends_in_line_break, ..Self::default() }
    }

    /// Adds a row that stands on these lines of the file, counted from 1. Lines that were passed over are empty.
    pub(super) fn push<'a>(
        &mut self,
        lines: RangeInclusive<usize>,
        cells: impl IntoIterator<Item = Cell<'a>>,
    ) -> Result<(), ImportError> {
        let first = self.cells.len();
        let mut fields = 0;
        for cell in cells {
            fields += 1;
            let text = cell.text.trim_matches(|letter: char| letter.is_whitespace() || letter == '\u{feff}');
            if !text.is_empty() {
                limits::COLUMNS.check(fields)?;
                limits::UNPACKED_BYTES.check(self.text.len() + text.len())?;
                self.cells.resize(first + fields - 1, (self.text.len() as u32, false, false));
                self.text.push_str(text);
                self.cells.push((self.text.len() as u32, cell.is_number, cell.is_merged));
            }
        }
        if self.cells.len() > first {
            let next_line = self.rows.last().map_or(self.lines_before, |row| *row.lines.end()) + 1;
            if next_line < *lines.start() {
                self.rows.push(RowSpan { lines: next_line..=lines.start() - 1, cells: first..first, fields: 0 });
            }
            self.rows.push(RowSpan { lines, cells: first..self.cells.len(), fields });
        }
        limits::CELLS.check(self.cells.len())?;
        limits::ROWS.check(self.rows.len())
    }

    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn row(&self, index: usize) -> Row<'_> {
        Row { table: self, span: &self.rows[index] }
    }

    pub(crate) fn rows(&self) -> impl DoubleEndedIterator<Item = Row<'_>> + ExactSizeIterator + Clone {
        self.rows_in(0..self.len())
    }

    pub(super) fn rows_in(
        &self,
        range: Range<usize>,
    ) -> impl DoubleEndedIterator<Item = Row<'_>> + ExactSizeIterator + Clone {
        self.rows[range].iter().map(|span| Row { table: self, span })
    }
}

impl<'a> Row<'a> {
    /// Its first line in the file, or its number in the worksheet.
    pub(crate) fn line(self) -> usize {
        *self.span.lines.start()
    }

    pub(crate) fn lines(self) -> RangeInclusive<usize> {
        self.span.lines.clone()
    }

    /// How many cells it has, up to the last that is filled.
    pub(crate) fn width(self) -> usize {
        self.span.cells.len()
    }

    /// How many cells the file gave it, empty ones included.
    pub(super) fn fields(self) -> usize {
        self.span.fields
    }

    pub(crate) fn cell(self, column: usize) -> Cell<'a> {
        let Some(index) = self.span.cells.clone().nth(column) else { return Cell::default() };
        let start = index.checked_sub(1).map_or(0, |before| self.table.cells[before].0);
        let (end, is_number, is_merged) = self.table.cells[index];
        Cell { text: &self.table.text[start as usize..end as usize], is_number, is_merged }
    }

    pub(crate) fn text(self, column: usize) -> &'a str {
        self.cell(column).text
    }

    pub(super) fn texts(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.text(column))
    }

    pub(super) fn filled(self) -> impl Iterator<Item = &'a str> + Clone {
        self.texts().filter(|text| !text.is_empty())
    }

    /// Its text, if that is all that it has.
    pub(super) fn only_text(self) -> Option<&'a str> {
        let mut filled = self.filled();
        filled.next().filter(|text| filled.next().is_none() && !cells::is_blank(text) && self.count_lengths() < 2)
    }

    /// How many lengths its cells hold, counting both sides of a size.
    pub(super) fn count_lengths(self) -> usize {
        self.filled().filter_map(WrittenLength::read_sides).map(|sides| sides.len()).sum()
    }

    /// Whether platecut wrote it, so that it is a piece whatever its name says.
    pub(super) fn is_own(self) -> bool {
        self.table.row(0).text(0) == OWN_HEADING && self.text(0).parse::<u32>().is_ok()
    }

    pub(super) fn is_among(self, lines: &[RangeInclusive<usize>]) -> bool {
        lines.iter().any(|lines| lines.contains(&self.line()))
    }

    /// `#3` is a part's number and `#REF!` a spreadsheet's error, but `# 3` and `#Side` start comments.
    pub(super) fn is_comment(self) -> bool {
        let text = self.text(0);
        let is_comment =
            |rest: &str| !rest.starts_with(|letter: char| letter.is_ascii_digit()) && !cells::is_formula_error(text);
        text.starts_with("//") || text.strip_prefix('#').is_some_and(is_comment)
    }
}

impl<'a> From<&'a str> for Cell<'a> {
    fn from(text: &'a str) -> Self {
        Self { text, ..Self::default() }
    }
}

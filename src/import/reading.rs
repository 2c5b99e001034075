//! A list as it was understood, with all that a preview shows.

use std::collections::BTreeMap;
use std::sync::Arc;

use encoding_rs::Encoding;

use super::banding::Banding;
use super::cells::Answers;
use super::columns::{Column, Columns};
use super::edge_reader::EdgeReader;
use super::header::Header;
use super::remarks::lines_text;
use super::row_reader::RowReader;
use super::sections::Sections;
use super::skips::RowClassifier;
use super::table::{Row, Table};
use super::units::Units;
use super::{Choices, ImportError, Kind, Remarks, Role, Separator, Skip, Verdict, decimal_marks, warnings};
use crate::model::limits::{MOST_COPIES, MOST_PIECE_ROWS, MOST_STOCK_ROWS};

use crate::model::{Piece, Stock, Unit, settle_ids};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Rows {
    Pieces(Vec<Piece>),
    Stock(Vec<Stock>),
}

/// A table, and how it was taken from its file.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub table: Arc<Table>,
    /// For text, and whether it is only a guess.
    pub encoding: Option<(&'static Encoding, bool)>,
    pub separator: Option<Separator>,
    pub worksheet: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Reading {
    pub grid: Grid,
    pub columns: Vec<Column>,
    /// One for each row of the table.
    pub verdicts: Vec<Verdict>,
    /// One for each verdict that is [`Verdict::Read`].
    pub rows: Rows,
    pub banding: Banding,
    pub unit: Unit,
    /// Whether the list itself gives the unit of every size, so that choosing one changes nothing.
    pub is_unit_named: bool,
    pub warnings: Vec<String>,
    /// While there is one, the rows must not be used.
    pub error: Option<ImportError>,
}

impl Reading {
    pub(super) fn new(grid: Grid, choices: &Choices) -> Result<Self, ImportError> {
        let table = &*grid.table;
        if table.len() == 0 {
            return Err(ImportError::new(text!("import-empty")));
        }
        let mut remarks = Remarks::default();
        let header = Header::find(table, choices)?;
        let columns = Columns::assign(table, &header, choices, &mut remarks);
        let mut verdicts = RowClassifier::new(table, &header, &columns, choices, grid.separator).classify(&mut remarks);
        let sections = Sections::find(table, &columns, choices, &mut verdicts, &mut remarks);
        let body: Vec<Row> =
            table.rows().zip(&verdicts).filter(|(_, verdict)| **verdict == Verdict::Read).map(|(row, _)| row).collect();
        let most = if choices.kind == Kind::Pieces { MOST_PIECE_ROWS } else { MOST_STOCK_ROWS };
        if body.len() > most && remarks.errors.is_empty() {
            return Err(ImportError::new(text!("import-too-many-rows", rows = body.len(), most)));
        }
        let units = Units::decide(&body, &header, &columns, choices, &mut remarks);
        let marks = match choices.decimal_mark {
            None => decimal_marks::decide(&body, &columns, &units, grid.separator, &mut remarks),
            Some(_) => Vec::new(),
        };
        let rotate_answers = Answers::of(body.iter().map(|row| columns.text(*row, Role::ROTATE)));
        let chosen_mark = choices.decimal_mark;
        let mut reader = RowReader {
            columns: &columns,
            units: &units,
            sections: &sections,
            chosen_mark,
            marks: &marks,
            rotate_answers,
            edges: EdgeReader::new(&body, &columns, units.unit, &choices.known_bands),
            remarks: &mut remarks,
        };
        let mut rows = match choices.kind {
            Kind::Pieces => Rows::Pieces(read_rows(&body, &mut verdicts, |row| reader.piece(row))),
            Kind::Stock => Rows::Stock(read_rows(&body, &mut verdicts, |row| reader.stock(row))),
        };
        let (EdgeReader { bands, is_stated, .. }, mut banding) = (reader.edges, Banding::default());
        if let Rows::Pieces(pieces) = &mut rows {
            banding = Banding::decide(bands, is_stated, &columns, choices, pieces);
            if columns.of(Role::Field("id")).is_some() {
                settle_ids(pieces, 0);
            }
            warnings::of_pieces(pieces, table, &verdicts, &mut remarks);
        }
        if let Some((encoding, true)) = grid.encoding {
            remarks.warn(super::encoding::doubt(encoding));
        }
        let warnings = remarks.warnings();
        let mut reading = Self {
            grid,
            columns: columns.0.clone(),
            verdicts,
            rows,
            banding,
            unit: units.unit,
            is_unit_named: units.is_named,
            warnings,
            error: None,
        };
        let has_question = !remarks.errors.is_empty();
        // A row whose cells have slipped can be the cause of any question.
        let slipped = reading.row_errors(&columns).find(|error| has_question && error.field().is_none());
        reading.error = slipped.or(remarks.errors.into_iter().next()).or_else(|| reading.rows_error(&columns));
        Ok(reading)
    }

    fn row_errors(&self, columns: &Columns) -> impl Iterator<Item = ImportError> {
        self.grid.table.rows().zip(&self.verdicts).filter_map(|(row, verdict)| match verdict {
            Verdict::Bad { column, cause } => Some(columns.error(row, *column, cause)),
            _ => None,
        })
    }

    fn rows_error(&self, columns: &Columns) -> Option<ImportError> {
        let mut errors = self.row_errors(columns);
        if let Some(error) = errors.next() {
            let others: Vec<_> = errors.filter_map(|other| other.line()).map(|line| line..=line).collect();
            if others.is_empty() {
                return Some(error);
            }
            return Some(error.reworded(|first| text!("import-more-bad-rows", first, lines = lines_text(others))));
        }
        if self.rows.len() == 0 {
            return Some(ImportError::new([vec![text!("import-no-usable-row")], self.skips()].concat().join("; ")));
        }
        let copies = self.rows.copies();
        (copies > MOST_COPIES).then(|| ImportError::new(text!("import-too-many-copies", copies, most = MOST_COPIES)))
    }

    /// Whether the columns' roles are enough to read a size, right or not.
    #[cfg(feature = "gui")]
    pub(crate) fn has_sizes(&self) -> bool {
        let has = |role| self.columns.iter().any(|column| column.role == role);
        has(Role::Size) || has(Role::WIDTH) && (has(Role::LENGTH) || matches!(self.rows, Rows::Stock(_)))
    }

    /// A line for each reason, as in `skipped lines 1-2: above the header`.
    pub(crate) fn skips(&self) -> Vec<String> {
        let mut by_reason = BTreeMap::<Skip, Vec<_>>::new();
        for (row, verdict) in self.grid.table.rows().zip(&self.verdicts) {
            if let Verdict::Skipped(skip) = verdict {
                by_reason.entry(*skip).or_default().push(row.lines());
            }
        }
        by_reason
            .into_iter()
            .map(|(skip, lines)| text!("import-skipped-lines", lines = lines_text(lines), reason = skip.reason()))
            .collect()
    }
}

impl Rows {
    pub(crate) fn len(&self) -> usize {
        match self {
            Self::Pieces(pieces) => pieces.len(),
            Self::Stock(stock) => stock.len(),
        }
    }

    fn copies(&self) -> u64 {
        let Self::Pieces(pieces) = self else { return 0 };
        pieces.iter().filter_map(|piece| piece.quantity.limit()).map(u64::from).sum()
    }

    /// As in `14 pieces in 4 rows`.
    pub(crate) fn count_text(&self) -> String {
        match self {
            Self::Pieces(pieces) => text!("import-count-pieces", copies = self.copies(), rows = pieces.len()),
            Self::Stock(stock) => text!("import-count-stock", rows = stock.len()),
        }
    }
}

/// Reads the rows of the body, and marks those that turn out bad.
fn read_rows<T>(body: &[Row], verdicts: &mut [Verdict], mut read: impl FnMut(Row) -> Result<T, Verdict>) -> Vec<T> {
    let open = verdicts.iter_mut().filter(|verdict| **verdict == Verdict::Read);
    body.iter().zip(open).filter_map(|(row, verdict)| read(*row).map_err(|bad| *verdict = bad).ok()).collect()
}

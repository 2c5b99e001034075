//! A list as it was understood, with all that a preview shows.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::cells::Answers;
use super::columns::{Column, Columns};
use super::header::Header;
use super::remarks::lines_text;
use super::row_reader::RowReader;
use super::skips::{Skip, Sorter};
use super::source::Grid;
use super::table::Row;
use super::units::{Units, median};
use super::{Choices, ImportError, Kind, Remarks, Role, decimal_marks, vocabulary};
use crate::model::limits::{MOST_COPIES, MOST_PIECE_ROWS, MOST_STOCK_ROWS};
use crate::model::summary::counted;
use crate::model::{Piece, Stock, Unit, material_key, quoted};

/// A size this many times above or below the list's median is probably a slip.
const OUTLIER: f64 = 50.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Rows {
    Pieces(Vec<Piece>),
    Stock(Vec<Stock>),
}

/// What became of one row of the table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Header,
    Read,
    Skipped(Skip),
    /// It looks like a piece, but cannot be read.
    Bad {
        column: Option<usize>,
        message: String,
    },
}

impl Verdict {
    pub(super) fn bad(row: Row, cause: &str) -> Self {
        Self::Bad { column: None, message: format!("line {}: {cause}", row.line()) }
    }

    pub(super) fn bad_cell(columns: &Columns, row: Row, column: usize, cause: &str) -> Self {
        Self::Bad { column: Some(column), message: format!("{}: {cause}", columns.place(row, column)) }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Reading {
    pub grid: Grid,
    pub columns: Vec<Column>,
    /// One for each row of the table.
    pub verdicts: Vec<Verdict>,
    /// One for each verdict that is [`Verdict::Read`].
    pub rows: Rows,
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
            return Err(ImportError::new("it is empty"));
        }
        let mut remarks = Remarks::default();
        let header = Header::find(table, choices)?;
        let columns = Columns::assign(table, &header, choices, &mut remarks);
        let mut verdicts = Sorter::new(table, &header, &columns, choices, grid.separator).sort(&mut remarks);
        let body: Vec<Row> =
            table.rows().zip(&verdicts).filter(|(_, verdict)| **verdict == Verdict::Read).map(|(row, _)| row).collect();
        let most = if choices.kind == Kind::Pieces { MOST_PIECE_ROWS } else { MOST_STOCK_ROWS };
        if body.len() > most && remarks.errors.is_empty() {
            return Err(ImportError::new(format!("it has {} rows, above the limit of {most}", body.len())));
        }
        let units = Units::decide(&body, &header, &columns, choices, &mut remarks);
        let marks = match choices.decimal_mark {
            None => decimal_marks::decide(&body, &columns, &units, grid.separator, &mut remarks),
            Some(_) => Vec::new(),
        };
        let rotate_answers = Answers::of(body.iter().map(|row| columns.text(*row, Role::Rotate)));
        let chosen_mark = choices.decimal_mark;
        let mut reader = RowReader {
            columns: &columns,
            units: &units,
            chosen_mark,
            marks: &marks,
            rotate_answers,
            remarks: &mut remarks,
        };
        let rows = match choices.kind {
            Kind::Pieces => Rows::Pieces(read_rows(&body, &mut verdicts, |row| reader.piece(row))),
            Kind::Stock => Rows::Stock(read_rows(&body, &mut verdicts, |row| reader.stock(row))),
        };
        if let Rows::Pieces(pieces) = &rows {
            let lines = table
                .rows()
                .zip(&verdicts)
                .filter(|(_, verdict)| **verdict == Verdict::Read)
                .map(|(row, _)| row.line());
            warn_of_odd_pieces(pieces, lines, &mut remarks);
        }
        if let Some((encoding, true)) = grid.encoding {
            remarks.warn(format!(
                "the file does not say its encoding, and is read as {}; check the names",
                encoding.name()
            ));
        }
        let warnings = remarks.warnings();
        let mut reading = Self {
            grid,
            columns: columns.0,
            verdicts,
            rows,
            unit: units.unit,
            is_unit_named: units.is_named,
            warnings,
            error: None,
        };
        reading.error = remarks.errors.into_iter().next().or_else(|| reading.row_error());
        Ok(reading)
    }

    fn row_error(&self) -> Option<ImportError> {
        let mut bad = self.grid.table.rows().zip(&self.verdicts).filter_map(|(row, verdict)| match verdict {
            Verdict::Bad { message, .. } => Some((row.line(), message)),
            _ => None,
        });
        if let Some((_, message)) = bad.next() {
            let mut others = bad.map(|(line, _)| line..=line).peekable();
            let more = if others.peek().is_some() {
                format!(" ({} cannot be read either)", lines_text(others))
            } else {
                String::new()
            };
            return Some(ImportError::new(format!("{message}{more}")));
        }
        let copies = self.rows.copies();
        if self.rows.len() == 0 {
            let skips = self.skips().into_iter().map(|skip| format!("; {skip}"));
            return Some(ImportError::new(format!(
                "no row has a length and a width to use{}",
                skips.collect::<String>()
            )));
        }
        (copies > MOST_COPIES)
            .then(|| ImportError::new(format!("it has {copies} copies, above the limit of {MOST_COPIES}")))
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
            .map(|(skip, lines)| format!("skipped {}: {}", lines_text(lines.into_iter()), skip.reason()))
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
            Self::Pieces(pieces) => {
                format!("{} in {}", counted(self.copies(), "piece"), counted(pieces.len() as u64, "row"))
            }
            Self::Stock(stock) => counted(stock.len() as u64, "stock size"),
        }
    }
}

/// Reads the rows of the body, and marks those that turn out bad.
fn read_rows<T>(body: &[Row], verdicts: &mut [Verdict], mut read: impl FnMut(Row) -> Result<T, Verdict>) -> Vec<T> {
    let open = verdicts.iter_mut().filter(|verdict| **verdict == Verdict::Read);
    body.iter().zip(open).filter_map(|(row, verdict)| read(*row).map_err(|bad| *verdict = bad).ok()).collect()
}

/// Rows that can be read, but hardly mean what they say.
fn warn_of_odd_pieces(pieces: &[Piece], lines: impl Iterator<Item = usize>, remarks: &mut Remarks) {
    let sides = |piece: &Piece| [piece.length, piece.width].map(|side| side.to(Unit::Millimetre));
    let usual = median(&mut pieces.iter().flat_map(sides).collect::<Vec<_>>()).unwrap_or_default();
    let materials: BTreeSet<&str> = pieces.iter().map(|piece| piece.material.as_str()).collect();
    let has_materials = materials.iter().any(|material| !material.is_empty());
    let mut by_letters = HashMap::new();
    let lookalikes = materials.iter().find_map(|&material| {
        let other = by_letters.insert(vocabulary::words(material), material)?;
        (material_key(other) != material_key(material)).then(|| [other, material].map(quoted))
    });
    if let Some([first, second]) = lookalikes {
        remarks.warn(format!("{first} and {second} look alike, but count as two materials"));
    }
    for (piece, line) in pieces.iter().zip(lines) {
        if sides(piece).into_iter().any(|side| side > usual * OUTLIER || side < usual / OUTLIER) {
            remarks.warn_of_line("a size is far from all the others; check its unit and its decimal mark", line);
        }
        if has_materials && piece.material.is_empty() {
            remarks.warn_of_line("the material is empty, and counts as a material of its own", line);
        }
    }
}

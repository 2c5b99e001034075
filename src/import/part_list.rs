//! Part lists for other programs.

use std::path::Path;

use super::source::Source;
use super::{Choices, ImportError, Reading, Rows, offer_stock_in_every_material};
use crate::model::{Band, Goal, Job, Piece, Stock, Unit};

/// The pieces of a CSV file, a text or a workbook, read as the `platecut` program reads them.
///
/// ```
/// use platecut::{PartList, Unit};
///
/// let list = PartList::from_text("Teil;Länge;Breite;Anzahl\nSeite;720;560,5;2", Unit::Millimetre)?;
/// assert_eq!(list.pieces[0].width.to(list.unit), 560.5);
///
/// let error = PartList::from_text("length,width\n720,39O", Unit::Millimetre).unwrap_err();
/// assert_eq!((error.line(), error.field()), (Some(2), Some("width")));
/// # Ok::<(), platecut::ImportError>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PartList {
    /// The file's name, without its folder and extension.
    pub name: String,
    /// The unit that the list is written in.
    pub unit: Unit,
    /// One for each row that is a piece.
    pub pieces: Vec<Piece>,
    /// The bands that the pieces' edges name.
    pub bands: Vec<Band>,
    /// What could be read, but may not be what was meant. Show these to the user.
    pub warnings: Vec<String>,
}

impl PartList {
    /// Reads a file. Bare numbers are in `unit`, unless the list says otherwise. A list that can be read in two ways
    /// is an error.
    pub fn read(path: impl AsRef<Path>, unit: Unit) -> Result<Self, ImportError> {
        let path = path.as_ref();
        super::load(path).and_then(|bytes| Self::of(path, bytes, unit)).map_err(|error| error.in_file(path))
    }

    /// As [`PartList::read`], for a list in a text.
    pub fn from_text(text: &str, unit: Unit) -> Result<Self, ImportError> {
        Self::of(Path::new(""), text.into(), unit)
    }

    fn of(path: &Path, bytes: Vec<u8>, usual_unit: Unit) -> Result<Self, ImportError> {
        let source = Source::new(path, bytes)?;
        let mut reading = source.read(&Choices { usual_unit, ..Choices::default() })?;
        reading.error.take().map_or_else(|| Ok(Self::from_reading(source.name, reading)), Err)
    }

    pub(crate) fn from_reading(name: String, reading: Reading) -> Self {
        let pieces = if let Rows::Pieces(pieces) = reading.rows { pieces } else { Vec::new() };
        let mut warnings = reading.warnings;
        warnings.extend(reading.banding.sentence(reading.unit).filter(|_| reading.banding.is_open));
        Self { name, unit: reading.unit, pieces, bands: reading.banding.bands, warnings }
    }

    /// A job to cut every piece from sheets. Stock that has no material is offered in each of the list's. A list names
    /// no machine, so the job has free cuts and no kerf until they are set.
    pub fn into_job(self, stock: Vec<Stock>) -> Job {
        let mut job =
            Job { name: self.name, unit: self.unit, bands: self.bands, ..Job::new(Goal::Sheets, stock, self.pieces) };
        offer_stock_in_every_material(&mut job);
        job
    }
}

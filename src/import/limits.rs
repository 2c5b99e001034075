//! The largest files that are read. The limits of a job itself are the model's.

use super::ImportError;

const MEGABYTE: usize = 1_000_000;

pub(super) struct Limit {
    pub most: usize,
    scale: usize,
    what: &'static str,
}

pub(super) const FILE_BYTES: Limit = Limit { most: 200 * MEGABYTE, scale: MEGABYTE, what: "MB for a file" };
pub(super) const LIST_BYTES: Limit = Limit { most: 64 * MEGABYTE, scale: MEGABYTE, what: "MB for a list or workbook" };
pub(super) const UNPACKED_BYTES: Limit =
    Limit { most: 256 * MEGABYTE, scale: MEGABYTE, what: "MB for what a workbook unpacks to" };
/// Room for a heading or an empty row beside every piece.
pub(super) const ROWS: Limit = Limit { most: 400_000, scale: 1, what: "rows" };
pub(super) const COLUMNS: Limit = Limit { most: 1_000, scale: 1, what: "columns" };
pub(super) const CELLS: Limit = Limit { most: 10_000_000, scale: 1, what: "cells" };

impl Limit {
    pub(super) fn check(&self, amount: usize) -> Result<(), ImportError> {
        if amount <= self.most {
            return Ok(());
        }
        Err(ImportError::new(format!("it is above the limit of {} {}", self.most / self.scale, self.what)))
    }
}

//! The largest files that are read. The limits of a job itself are the model's.

use super::ImportError;

const MEGABYTE: usize = 1_000_000;

pub(super) struct Limit {
    pub most: usize,
    scale: usize,
    /// What the catalogue knows it by.
    what: &'static str,
}

pub(super) const FILE_BYTES: Limit = Limit { most: 200 * MEGABYTE, scale: MEGABYTE, what: "file" };
pub(super) const LIST_BYTES: Limit = Limit { most: 64 * MEGABYTE, scale: MEGABYTE, what: "list" };
pub(super) const UNPACKED_BYTES: Limit = Limit { most: 256 * MEGABYTE, scale: MEGABYTE, what: "unpacked" };
/// Room for a heading or an empty row beside every piece.
pub(super) const ROWS: Limit = Limit { most: 400_000, scale: 1, what: "rows" };
pub(super) const COLUMNS: Limit = Limit { most: 1_000, scale: 1, what: "columns" };
pub(super) const CELLS: Limit = Limit { most: 10_000_000, scale: 1, what: "cells" };

impl Limit {
    pub(super) fn check(&self, amount: usize) -> Result<(), ImportError> {
        if amount <= self.most {
            return Ok(());
        }
        Err(ImportError::new(text!("import-above-limit", most = self.most / self.scale, what = self.what)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_has_these_limits() {
        let [file, list, rows, columns, cells, unpacked] =
            [FILE_BYTES, LIST_BYTES, ROWS, COLUMNS, CELLS, UNPACKED_BYTES]
                .map(|limit| crate::model::numbers::grouped((limit.most / limit.scale) as u64));
        let table = format!(
            "| A job, project or plan file | {file} MB |\n\
             | A list or workbook | {list} MB, {rows} rows, {columns} columns, {cells} cells |\n\
             | What a workbook unpacks to | {unpacked} MB |\n"
        );
        assert!(include_str!("../../docs/files.md").ends_with(&table), "the table should end in\n{table}");
    }
}

//! A list that has been loaded, and can be read again and again with other choices.

use std::path::{Path, PathBuf};

use super::delimited;
use super::heading::is_header;
use super::reading::Grid;
use super::vocabulary::speaks_of_stock;
use super::worksheet::Worksheet;
use super::{Choices, ImportError, Kind, Question, Reading, dittos, encoding, limits, workbook};
use crate::model::quoted;

/// How far down a worksheet is looked at, to tell whether it holds a list.
const TOP_ROWS: usize = 200;

#[derive(Clone, Debug)]
enum Content {
    Text(Vec<u8>),
    Workbook(Vec<Worksheet>),
}

#[derive(Clone, Debug)]
pub(crate) struct Source {
    /// Empty for pasted text.
    pub path: PathBuf,
    /// The file's name without its folder and extension.
    pub name: String,
    content: Content,
}

impl Source {
    pub(super) fn new(path: &Path, bytes: Vec<u8>) -> Result<Self, ImportError> {
        limits::LIST_BYTES.check(bytes.len())?;
        let content = if workbook::is_workbook(&bytes) {
            Content::Workbook(workbook::read(&bytes)?)
        } else {
            Content::Text(bytes)
        };
        Ok(Self { path: path.into(), name: path.file_stem().unwrap_or_default().to_string_lossy().into(), content })
    }

    /// The worksheets that are not empty; none for text.
    pub(crate) fn worksheet_names(&self) -> Vec<&str> {
        let Content::Workbook(sheets) = &self.content else { return Vec::new() };
        sheets.iter().filter(|sheet| sheet.table.len() > 0).map(|sheet| sheet.name.as_str()).collect()
    }

    /// An error here leaves nothing to preview. Otherwise, see [`Reading::error`].
    pub(crate) fn read(&self, choices: &Choices) -> Result<Reading, ImportError> {
        let mut grid = match &self.content {
            Content::Text(bytes) => {
                let decoded = encoding::decode(bytes, choices.encoding)?;
                let (table, separator) = delimited::read(&decoded.text, choices.separator)?;
                let encoding = Some((decoded.encoding, decoded.is_guess));
                Grid { table: table.into(), encoding, separator: Some(separator), worksheet: None }
            }
            Content::Workbook(sheets) => {
                let sheet = self.worksheet(sheets, choices)?;
                sheet.fault.clone().map_or(Ok(()), Err)?;
                Grid {
                    table: sheet.table.clone(),
                    encoding: None,
                    separator: None,
                    worksheet: Some(sheet.name.clone()),
                }
            }
        };
        if let Some(table) = dittos::written_out(&grid.table)? {
            grid.table = table.into();
        }
        Reading::new(grid, choices)
    }

    fn worksheet<'a>(&self, sheets: &'a [Worksheet], choices: &Choices) -> Result<&'a Worksheet, ImportError> {
        let listed = |names: Vec<&str>| Vec::from_iter(names.into_iter().map(quoted)).join(", ");
        let ask = |message| ImportError::new(message).asking(Question::Worksheet);
        if let Some(name) = &choices.worksheet {
            let named = sheets.iter().find(|sheet| sheet.name.to_lowercase() == name.to_lowercase());
            let found = named.or_else(|| sheets.get(name.parse::<usize>().ok()?.checked_sub(1)?));
            let names = listed(self.worksheet_names());
            return found.ok_or_else(|| ask(text!("import-no-such-worksheet", name = quoted(name), names)));
        }
        let merit = |sheet: &Worksheet| {
            let top = || sheet.table.rows().take(TOP_ROWS);
            let has_sizes = top().any(|row| row.count_lengths() >= 2);
            let is_of_kind = speaks_of_stock(&sheet.name) == (choices.kind == Kind::Stock);
            (has_sizes, !sheet.is_hidden, top().any(is_header), is_of_kind, sheet.table.len() > 0)
        };
        let best = sheets.iter().map(merit).max();
        match sheets.iter().filter(|sheet| Some(merit(sheet)) == best).collect::<Vec<_>>()[..] {
            [] => Err(ImportError::new(text!("import-no-worksheet"))),
            ref lists @ [_, _, ..] if best.is_some_and(|(has_sizes, ..)| has_sizes) => {
                let names = listed(lists.iter().map(|sheet| sheet.name.as_str()).collect());
                Err(ask(text!("import-several-worksheets", names)))
            }
            [first, ..] => Ok(first),
        }
    }

    /// What the list holds, as far as the name of its file or of its only worksheet says.
    #[cfg(feature = "gui")]
    pub(crate) fn likely_kind(&self) -> Kind {
        let is_stock =
            speaks_of_stock(&self.name) || matches!(self.worksheet_names()[..], [name] if speaks_of_stock(name));
        if is_stock { Kind::Stock } else { Kind::Pieces }
    }
}

//! The errors, questions and warnings that reading a list gives rise to.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use crate::words::Phrase;

const MOST_RANGES: usize = 8;

/// The choice that would settle an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Question {
    Encoding,
    Separator,
    Worksheet,
    Columns,
    Unit,
    DecimalMark,
}

/// Why a file cannot be read: the place, and the cause.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ImportError {
    message: String,
    line: Option<usize>,
    field: Option<&'static str>,
    pub(crate) question: Option<Question>,
}

impl ImportError {
    /// The line of the file, or the row of the worksheet, counted from 1. `None` where no single row is at fault.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// What the cell at fault was read as, such as `width` or `thickness`. `None` where no single cell is at fault.
    pub fn field(&self) -> Option<&'static str> {
        self.field
    }

    pub(super) fn new(message: impl ToString) -> Self {
        Self { message: message.to_string(), line: None, field: None, question: None }
    }

    pub(super) fn at(self, line: usize, field: Option<&'static str>) -> Self {
        Self { line: Some(line), field, ..self }
    }

    pub(super) fn asking(self, question: Question) -> Self {
        Self { question: Some(question), ..self }
    }

    pub(super) fn reworded(self, reword: impl FnOnce(&str) -> String) -> Self {
        Self { message: reword(&self.message), ..self }
    }

    pub(super) fn in_file(self, path: &std::path::Path) -> Self {
        self.reworded(|message| format!("{}: {message}", path.display()))
    }
}

#[derive(Debug, Default)]
pub(super) struct Remarks {
    /// Those about the list as a whole.
    pub errors: Vec<ImportError>,
    warnings: Vec<(String, Vec<usize>)>,
    /// Where the warning of each message about lines stands.
    places: HashMap<Phrase, usize>,
}

impl Remarks {
    pub(super) fn ask(&mut self, question: Question, message: String) {
        self.errors.push(ImportError::new(message).asking(question));
    }

    pub(super) fn warn(&mut self, message: String) {
        self.warnings.push((message, Vec::new()));
    }

    /// Lines with the same message share one warning.
    pub(super) fn warn_of_line(&mut self, message: Phrase, line: usize) {
        let place = *self.places.entry(message).or_insert_with(|| {
            self.warnings.push((message.into(), Vec::new()));
            self.warnings.len() - 1
        });
        self.warnings[place].1.push(line);
    }

    pub(super) fn warnings(&self) -> Vec<String> {
        let worded = |(message, lines): &(String, Vec<usize>)| match lines[..] {
            [] => message.clone(),
            _ => format!("{}: {message}", lines_text(lines.iter().map(|&line| line..=line))),
        };
        self.warnings.iter().map(worded).collect()
    }
}

/// As in `line 3` or `lines 1-4, 9 and 120 more`. The lines are in rising order.
pub(super) fn lines_text(lines: impl IntoIterator<Item = RangeInclusive<usize>>) -> String {
    let mut runs: Vec<(usize, usize)> = Vec::new();
    for (first, last) in lines.into_iter().map(RangeInclusive::into_inner) {
        match runs.last_mut() {
            Some((_, end)) if first <= *end + 1 => *end = last,
            _ => runs.push((first, last)),
        }
    }
    let text =
        |&(first, last): &(usize, usize)| if first == last { first.to_string() } else { format!("{first}-{last}") };
    let named: Vec<_> = runs.iter().take(MOST_RANGES).map(text).collect();
    let rest: usize = runs.iter().skip(MOST_RANGES).map(|(first, last)| last - first + 1).sum();
    let count: usize = runs.iter().map(|(first, last)| last - first + 1).sum();
    text!("import-lines", count, lines = named.join(", "), rest)
}

//! The errors, questions and warnings that reading a list gives rise to.

use std::ops::RangeInclusive;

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
pub(crate) struct ImportError {
    message: String,
    pub question: Option<Question>,
}

impl ImportError {
    pub(super) fn new(message: impl ToString) -> Self {
        Self { message: message.to_string(), question: None }
    }

    pub(super) fn asking(self, question: Question) -> Self {
        Self { question: Some(question), ..self }
    }

    pub(crate) fn in_file(self, name: impl std::fmt::Display) -> Self {
        Self { message: format!("{name}: {}", self.message), ..self }
    }
}

#[derive(Debug, Default)]
pub(super) struct Remarks {
    /// Those about the list as a whole.
    pub errors: Vec<ImportError>,
    warnings: Vec<(String, Vec<usize>)>,
}

impl Remarks {
    pub(super) fn ask(&mut self, question: Question, message: String) {
        self.errors.push(ImportError::new(message).asking(question));
    }

    pub(super) fn warn(&mut self, message: String) {
        self.warnings.push((message, Vec::new()));
    }

    /// Lines with the same message share one warning.
    pub(super) fn warn_of_line(&mut self, message: &str, line: usize) {
        match self.warnings.iter_mut().find(|(other, _)| other == message) {
            Some((_, lines)) => lines.push(line),
            None => self.warnings.push((message.to_owned(), vec![line])),
        }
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
pub(super) fn lines_text(lines: impl Iterator<Item = RangeInclusive<usize>>) -> String {
    let mut runs: Vec<(usize, usize)> = Vec::new();
    for (first, last) in lines.map(RangeInclusive::into_inner) {
        match runs.last_mut() {
            Some((_, end)) if first <= *end + 1 => *end = last,
            _ => runs.push((first, last)),
        }
    }
    let text =
        |&(first, last): &(usize, usize)| if first == last { first.to_string() } else { format!("{first}-{last}") };
    let named: Vec<_> = runs.iter().take(MOST_RANGES).map(text).collect();
    let rest: usize = runs.iter().skip(MOST_RANGES).map(|(first, last)| last - first + 1).sum();
    let plural = if matches!(runs[..], [(first, last)] if first == last) { "" } else { "s" };
    format!("line{plural} {}{}", named.join(", "), if rest > 0 { format!(" and {rest} more") } else { String::new() })
}

//! Tells the sums that programs and people put under a list from its pieces.

use std::collections::HashSet;

use super::columns::Columns;
use super::heading::{Heading, is_header};
use super::table::Row;
use super::vocabulary::heads_summary;
use super::{Remarks, Skip, Verdict};
use crate::model::Length;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Start {
    Title,
    /// Headings of other things than sizes.
    Headings,
}

/// Follows a list from the top down.
#[derive(Default)]
pub(super) struct Summaries {
    start: Option<Start>,
    has_rows: bool,
    /// The shortest side of the pieces so far, and the longest.
    least: Option<Length>,
    greatest: Length,
    /// The line that follows the last row of several cells.
    next_line: usize,
}

impl Summaries {
    /// `None` for a row that is no part of a summary.
    pub(super) fn verdict(
        &mut self,
        row: Row,
        columns: &Columns,
        sides: Option<[Length; 2]>,
        is_header_again: bool,
        remarks: &mut Remarks,
    ) -> Option<Verdict> {
        let shorter = sides.map(|[first, second]| first.min(second)).filter(|side| *side > Length::ZERO);
        let longer = sides.map(|[first, second]| first.max(second)).unwrap_or_default();
        let (is_alone, is_set_off) = (row.only_text().is_some(), row.line() > self.next_line);
        if !is_alone {
            self.next_line = row.lines().end() + 1;
        }
        if self.least.is_some() && row.only_text().is_some_and(heads_summary) {
            (self.start, self.has_rows) = (Some(Start::Title), false);
            return Some(Verdict::Skipped(Skip::Summary));
        }
        if is_header_again || is_alone && self.has_rows {
            self.start = None;
        }
        if self.start.is_none()
            && self.least.is_some()
            && sides.is_none()
            && has_other_headings(row, columns, is_set_off)
        {
            self.start = Some(Start::Headings);
        }
        let Some(start) = self.start else {
            self.least = shorter.into_iter().chain(self.least).min();
            self.greatest = self.greatest.max(longer);
            return None;
        };
        self.has_rows = true;
        if shorter.zip(self.least).is_some_and(|(side, least)| side * 2 >= least) {
            // Under a title, a size larger than every piece is that of the sheets needed.
            if start == Start::Headings || longer <= self.greatest {
                return Some(Verdict::bad(phrase!("import-piece-under-other-headings")));
            }
            remarks.warn_of_line(phrase!("import-sizes-in-summary"), row.line());
        }
        Some(Verdict::Skipped(Skip::Summary))
    }
}

fn has_other_headings(row: Row, columns: &Columns, is_set_off: bool) -> bool {
    if row.filled().count() < 2
        || row.count_lengths() > 0
        || row.filled().any(|text| text.ends_with(':'))
        || is_header(row)
    {
        return false;
    }
    let known = row.filled().filter(|text| Heading::read(text).is_known()).count();
    // In any language, different words over the sides head something else.
    let over_sides: HashSet<_> = columns.sides().map(|column| row.text(column)).collect();
    let are_words = over_sides.len() > 1 && over_sides.iter().all(|text| text.starts_with(char::is_alphabetic));
    known >= if is_set_off { 2 } else { 3 } && known * 2 > row.filled().count() || is_set_off && are_words
}

//! Finds a table's header, with the rows above and below that belong to it.

use super::heading::{Heading, is_header, measure_in_title};
use super::table::{Row, Table};
use super::vocabulary::has_word;
use super::{Choices, ImportError, Question};
use crate::model::{Measure, WrittenLength};

/// How far down a header is looked for.
const TOP_ROWS: usize = 200;

#[derive(Debug, Default)]
pub(super) struct Header {
    /// `None` where the table has no header.
    pub row: Option<usize>,
    /// The first row below the header and its units.
    pub body: usize,
    /// One for each cell of the header.
    pub headings: Vec<Heading>,
    /// The unit that a title or a footnote gives for the whole list.
    pub measure: Option<Measure>,
}

impl Header {
    pub(super) fn find(table: &Table, choices: &Choices) -> Result<Self, ImportError> {
        let found = match choices.header_line {
            None => detect(table, choices),
            Some(0) => None,
            Some(line) => {
                let missing = || ImportError::new(text!("import-no-header-in-line", line)).asking(Question::Columns);
                Some(table.rows().position(|row| row.lines().contains(&line) && row.width() > 0).ok_or_else(missing)?)
            }
        };
        let titles =
            table.rows().take(found.unwrap_or(TOP_ROWS)).take_while(|row| found.is_some() || row.count_lengths() < 2);
        let measure = titles.filter_map(measure_in_title).last().or_else(|| measure_in_footnote(table));
        let Some(index) = found else { return Ok(Self { measure, ..Self::default() }) };
        let mut header = Self {
            row: found,
            body: index + 1,
            headings: table.row(index).texts().map(Heading::read).collect(),
            measure,
        };
        if let Some(above) = index.checked_sub(1) {
            header.add_groups(table.row(above), table.row(index));
        }
        if let Some(units) = table.rows_in(index + 1..table.len()).next() {
            header.add_units(units);
        }
        Ok(header)
    }

    /// Takes in a row of group names, such as `Cut size (cm)` over one length and width and `Finished` over another.
    fn add_groups(&mut self, groups: Row, header: Row) {
        // A lone cell at the left edge is a title.
        if groups.width() < 2 || groups.count_lengths() > 0 {
            return;
        }
        self.headings.resize(self.headings.len().max(groups.width()), Heading::read(""));
        let repeats = |text: &str| header.texts().filter(|other| *other == text).count() > 1;
        let mut group = "";
        for (column, heading) in self.headings.iter_mut().enumerate() {
            let (above, text) = (groups.text(column), header.text(column));
            group = if above.is_empty() { group } else { above };
            let group_heading = Heading::read(group);
            if text.is_empty() {
                *heading = Heading::read(above);
            } else if repeats(text) {
                *heading = Heading::read(&format!("{text} {group}"));
            } else if heading.is_side() && (group_heading.is("size") || Measure::named(group).is_some()) {
                heading.measure = heading.measure.or(group_heading.measure);
                (heading.is_raw, heading.is_finished) =
                    (heading.is_raw || group_heading.is_raw, heading.is_finished || group_heading.is_finished);
            } else if let (Some(edge), Some(above)) = (&mut heading.edge, group_heading.edge) {
                edge.is_explicit |= above.is_explicit;
            }
        }
    }

    fn add_units(&mut self, units: Row) {
        let unit = |text: &str| Measure::named(text.trim_matches(['(', ')', '[', ']']));
        let sides = || {
            (0..self.headings.len())
                .filter(|&column| self.headings[column].is_side() || self.headings[column].is("size"))
        };
        if units.count_lengths() == 0 && sides().any(|column| unit(units.text(column)).is_some()) {
            self.body += 1;
            for (heading, text) in self.headings.iter_mut().zip(units.texts()) {
                heading.measure = heading.measure.or(unit(text));
            }
        }
    }
}

/// As in `All sizes in cm` below the last piece. Sums stand there too, so it must speak of sizes or of the unit.
fn measure_in_footnote(table: &Table) -> Option<Measure> {
    let says = |row: Row, group| row.filled().any(|text| has_word(text, group));
    let below = table.rows().rev().take(TOP_ROWS).take_while(|row| row.count_lengths() < 2);
    let notes = below.filter(|&row| row.count_lengths() == 0 && !says(row, "total") && !says(row, "unrelated"));
    notes.filter(|&row| says(row, "size") || says(row, "unit")).find_map(measure_in_title)
}

fn detect(table: &Table, choices: &Choices) -> Option<usize> {
    let rows = table.rows().enumerate().filter(|(_, row)| row.width() > 0 && !row.is_among(&choices.skipped_lines));
    let top: Vec<_> = rows.take(TOP_ROWS).collect();
    // A title or a row of group names can look like a header too, but no sizes follow it directly.
    let mut candidate = None;
    for &(index, row) in &top {
        if is_header(row) {
            candidate = Some((index, row));
        } else if candidate.is_some_and(|(_, header)| row.count_lengths() >= 2 && has_sizes_under(header, row)) {
            break;
        }
    }
    let first_sized = top.iter().position(|(_, row)| row.count_lengths() >= 2 && !row.is_comment());
    let is_title = |row: Row| row.filled().count() == 1 && !top.iter().any(|(_, below)| has_sizes_under(row, *below));
    if let Some((index, _)) = candidate.filter(|(_, row)| !is_title(*row)) {
        return Some(index);
    }
    // Headings in words that are not known here are still a header: their order must not be guessed at.
    let Some(first_sized) = first_sized else {
        return top
            .iter()
            .find(|(_, row)| row.filled().filter(|text| Heading::read(text).is_known()).count() > 1)
            .map(|found| found.0);
    };
    let (index, above) = top[first_sized.checked_sub(1)?];
    let over_sizes = above.texts().zip(top[first_sized].1.texts());
    let over_sizes =
        over_sizes.filter(|(heading, cell)| !heading.is_empty() && WrittenLength::read_sides(cell).is_some());
    (over_sizes.count() >= 2 && above.count_lengths() == 0).then_some(index)
}

fn has_sizes_under(header: Row, row: Row) -> bool {
    header.texts().zip(row.texts()).any(|(heading, cell)| {
        let sides = WrittenLength::read_sides(cell).map_or(0, |sides| sides.len());
        sides > 0 && {
            let heading = Heading::read(heading);
            heading.is_side() || heading.is("size") && (sides > 1 || header.only_text().is_none())
        }
    })
}

//! What a column holds, judged by the first rows that have sizes.

use super::Choices;
use super::table::{Row, Table};
use super::vocabulary::{is, key};
use crate::model::{DecimalMark, Unit, WrittenLength};

const MOST_ROWS: usize = 500;

pub(super) struct Sample<'a> {
    rows: Vec<Row<'a>>,
}

impl<'a> Sample<'a> {
    pub(super) fn new(table: &'a Table, body: usize, choices: &Choices) -> Self {
        let is_ordinary = |row: &Row| {
            let is_total = row.filled().next().is_some_and(|text| is(&key(text), "total"));
            row.count_lengths() >= 2 && !is_total && !row.is_comment() && !row.is_among(&choices.skipped_lines)
        };
        Self { rows: table.rows().skip(body).filter(is_ordinary).take(MOST_ROWS).collect() }
    }

    pub(super) fn width(&self) -> usize {
        self.rows.iter().map(|row| row.width()).max().unwrap_or(0)
    }

    pub(super) fn filled(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.rows.iter().map(move |row| row.text(column)).filter(|text| !text.is_empty())
    }

    /// Whether at least half of the filled cells pass, and at least one. A few slips do not change what a column is.
    pub(super) fn mostly(&self, column: usize, test: impl Fn(&str) -> bool) -> bool {
        let passing = self.filled(column).filter(|text| test(text)).count();
        passing > 0 && passing * 2 >= self.filled(column).count()
    }

    pub(super) fn has_word_of(&self, column: usize, group: &str) -> bool {
        self.filled(column).any(|text| is(&key(text), group))
    }

    pub(super) fn is_numeric(&self, column: usize) -> bool {
        self.mostly(column, |text| WrittenLength::read(text).is_some())
    }

    pub(super) fn holds_sizes(&self, column: usize) -> bool {
        self.mostly(column, |text| WrittenLength::read_sides(text).is_some_and(|sides| sides.len() > 1))
    }

    pub(super) fn is_same(&self, first: usize, second: usize) -> bool {
        self.rows.iter().all(|row| row.text(first) == row.text(second))
    }

    /// Each row's number, roughly: bare ones as they stand, the others in millimetres. Other cells give NaN.
    pub(super) fn numbers(&self, column: usize) -> impl Iterator<Item = f64> + Clone {
        self.rows.iter().map(move |row| {
            let written = WrittenLength::read(row.text(column));
            let length = written.and_then(|written| written.length(Unit::Millimetre.into(), Some(DecimalMark::Point)));
            length.map_or(f64::NAN, |length| length.to(Unit::Millimetre))
        })
    }

    /// Whether it counts the rows: 1, 2, 3, perhaps with gaps or starting again.
    pub(super) fn is_running_number(&self, column: usize) -> bool {
        let numbers: Vec<f64> = self.numbers(column).collect();
        let steps = numbers.windows(2).filter(|pair| pair[1] == pair[0] + 1.0).count();
        let rises = numbers.len() > 3 && numbers.is_sorted_by(|first, second| first < second);
        rises
            || steps * 3 >= numbers.len().saturating_sub(1) * 2 && (numbers.len() > 2 || numbers.first() <= Some(&1.0))
    }

    /// Whether it could hold quantities: small whole numbers in every row, which do not just count the rows.
    pub(super) fn is_like_quantities(&self, column: usize) -> bool {
        let is_small = |number: f64| number.fract() == 0.0 && (0.0..100.0).contains(&number);
        !self.rows.is_empty() && self.numbers(column).all(is_small) && !self.is_running_number(column)
    }

    /// Whether it holds only 0, 1 and 2, as the columns do that mark a piece's edges.
    pub(super) fn holds_marks(&self, column: usize) -> bool {
        self.filled(column).all(|text| ["0", "1", "2"].contains(&text))
    }

    /// Whether the column is the least of the three in every row, as a thickness is.
    pub(super) fn is_least(&self, column: usize, others: [usize; 2]) -> bool {
        others.into_iter().all(|other| !self.numbers(column).zip(self.numbers(other)).any(|(own, other)| own > other))
    }
}

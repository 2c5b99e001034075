//! What a column holds, judged by the first rows that have sizes.

use super::Choices;
use std::collections::{HashMap, HashSet};

use super::table::{Row, Table};
use super::vocabulary::{heads_summary, is, key};
use crate::model::{DecimalMark, Unit, WrittenLength, material_key};

const MOST_ROWS: usize = 2_000;
/// Of sheet goods, in millimetres and in inches.
const USUAL_THICKNESSES: [f64; 25] = [
    0.25, 0.375, 0.5, 0.625, 0.75, 2.5, 3.0, 3.2, 4.0, 5.0, 5.5, 6.0, 8.0, 9.0, 10.0, 12.0, 15.0, 16.0, 18.0, 19.0,
    22.0, 25.0, 28.0, 30.0, 38.0,
];

pub(super) struct Sample<'a> {
    rows: Vec<Row<'a>>,
}

impl<'a> Sample<'a> {
    pub(super) fn new(table: &'a Table, body: usize, choices: &Choices) -> Self {
        let is_ordinary = |row: &Row| {
            let is_total = row.filled().next().is_some_and(|text| is(&key(text), "total"));
            row.count_lengths() >= 2 && !is_total && !row.is_comment() && !row.is_among(&choices.skipped_lines)
        };
        let list = table.rows().skip(body).skip_while(|row| !is_ordinary(row));
        Self {
            rows: list
                .take_while(|row| !row.only_text().is_some_and(heads_summary))
                .filter(is_ordinary)
                .take(MOST_ROWS)
                .collect(),
        }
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

    /// Whether its sizes are two numbers of which neither is the `length`.
    pub(super) fn is_section(&self, column: usize, length: usize) -> bool {
        let is_section = |row: &Row| {
            let length = WrittenLength::read(row.text(length)).map(|length| length.number);
            let sides = WrittenLength::read_sides(row.text(column)).unwrap_or_default();
            sides.len() == 2 && length.is_some_and(|length| sides.iter().all(|side| side.number != length))
        };
        self.rows.iter().any(is_section)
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

    /// Whether it holds the thicknesses of sheet goods, with one among them that is rare as a quantity.
    pub(super) fn is_like_thicknesses(&self, column: usize) -> bool {
        let numbers = self.numbers(column).filter(|number| !number.is_nan());
        numbers.clone().all(|number| USUAL_THICKNESSES.contains(&number))
            && numbers.clone().any(|number| (15.0..=25.0).contains(&number) || number < 1.0)
    }

    pub(super) fn distinct(&self, column: usize) -> usize {
        self.filled(column).map(material_key).collect::<HashSet<_>>().len()
    }

    /// Whether a few values stand again and again, as kinds do and names do not.
    pub(super) fn repeats(&self, column: usize) -> bool {
        let (distinct, filled) = (self.distinct(column), self.filled(column).count());
        distinct < filled && distinct <= (filled / 2).max(4)
    }

    /// Whether it differs between rows that are alike in the `others`.
    pub(super) fn tells_apart(&self, column: usize, others: &[usize]) -> bool {
        let mut seen = HashMap::new();
        self.rows.iter().filter(|row| !row.text(column).is_empty()).any(|row| {
            let alike: Vec<_> = others.iter().map(|&other| material_key(row.text(other))).collect();
            let own = material_key(row.text(column));
            *seen.entry(alike).or_insert_with(|| own.clone()) != own
        })
    }

    /// Whether it holds only the x between two sides.
    pub(super) fn holds_times_signs(&self, column: usize) -> bool {
        let is_sign = |row: &Row| ["x", "X", "×", "*"].contains(&row.text(column));
        let mut after_number = self.rows.iter().filter(|row| column > 0 && !row.text(column - 1).is_empty()).peekable();
        after_number.peek().is_some() && after_number.all(is_sign)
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

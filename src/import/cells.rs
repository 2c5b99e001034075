//! The values in cells, and what probably went wrong with those that cannot be read.

use std::ops::RangeInclusive;

use super::vocabulary::{groups, is, key, words};
use crate::model::{Spelling, WrittenLength, plain_characters, quoted};

/// The days from 2015 to 2040, as spreadsheets count them.
pub(super) const DATE_SERIALS: RangeInclusive<f64> = 42_005.0..=51_500.0;
pub(super) const BECAME_A_DATE: &str = "it looks like a date, which a spreadsheet makes of a fraction such as 3/4; format the column as text and type it again";

const TICKS: [&str; 6] = ["x", "X", "✓", "✔", "☑", "*"];

/// Empty, or only the dashes that stand for nothing.
pub(super) fn is_blank(text: &str) -> bool {
    text.chars().all(|letter| matches!(letter, '-' | '–' | '—' | ':' | '_') || letter == '=')
}

pub(super) fn is_formula_error(text: &str) -> bool {
    let is_shouted = text.len() > 2 && !text.contains(|letter: char| letter.is_lowercase() || letter == ' ');
    text.starts_with('#') && is_shouted && (text.ends_with(['!', '?', '#']) || text.starts_with("#N/") || text == "#NV")
}

/// The number between the words and signs that `is_allowed` around it.
fn number_between(text: &str, is_allowed: impl Fn(&str) -> bool) -> Option<Spelling> {
    let text = plain_characters(text);
    let end = text.rfind(|letter: char| letter.is_ascii_digit())? + 1;
    let start = text
        .find(|letter: char| letter.is_ascii_digit() || letter == '.' || letter == ',')
        .filter(|start| *start < end)?;
    let is_around = |text: &str| text.trim().is_empty() || is_allowed(text.trim());
    Spelling::of(&text[start..end]).filter(|_| is_around(&text[..start]) && is_around(&text[end..]))
}

/// `4`, `4,00`, `4 pcs` or `x4`.
pub(super) fn count_spelling(text: &str) -> Option<Spelling> {
    number_between(text, |word| word == "×" || !word.contains('-') && is(&key(word), "each"))
}

/// `35`, `$35.50`, `35,50 EUR` or `35,-`.
pub(super) fn amount_spelling(text: &str) -> Option<Spelling> {
    let is_currency = |word: &str| is(&key(word), "currency") || word.chars().all(|sign| "$€£¥".contains(sign));
    number_between(text.trim_end_matches(",-").trim_end_matches(".-"), |word| !word.contains('-') && is_currency(word))
}

pub(super) fn is_unlimited(text: &str) -> bool {
    text == "∞" || is(&key(text), "no-limit")
}

/// Says that the text is not what is `wanted`, and why where that shows.
pub(super) fn refusal(text: &str, wanted: &str) -> String {
    if text.is_empty() {
        return format!("the cell is empty, but needs {wanted}");
    }
    let hint = likely_cause(text).map(|cause| format!("; {cause}")).unwrap_or_default();
    format!("{} is not {wanted}{hint}", quoted(text))
}

fn likely_cause(text: &str) -> Option<&'static str> {
    let words = words(text);
    let numbers = words.iter().filter(|word| word.starts_with(char::is_numeric)).count();
    let has_month = words.iter().any(|word| is(word, "month") || word.get(..3).is_some_and(|start| is(start, "month")));
    let has_three_parts = ['/', '-', '.'].iter().any(|mark| text.matches(*mark).count() == 2) && numbers >= 3;
    let digits_instead = text.replace(['O', 'o'], "0").replace(['l', 'I'], "1");
    Some(if numbers > 0 && has_month || has_three_parts {
        BECAME_A_DATE
    } else if is_formula_error(text) {
        "a formula in the spreadsheet failed"
    } else if text.starts_with('=') {
        "it is a formula with no saved result; open the file in a spreadsheet and save it again"
    } else if numbers > 0 && digits_instead != text && WrittenLength::read(&digits_instead).is_some() {
        "a letter stands in place of a digit"
    } else if WrittenLength::read_sides(text).is_some_and(|sides| sides.len() > 1) {
        "it holds several sizes"
    } else {
        return None;
    })
}

/// How a piece may lie on the stock.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Turning {
    Free,
    /// The list leaves it to the material.
    ByMaterial,
    Along,
    Across,
    Horizontal,
    Vertical,
}

/// How a column says yes and no.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Answers {
    /// Where a column only has ticks, an empty cell says no.
    has_only_ticks: bool,
}

impl Answers {
    pub(super) fn of<'a>(column: impl Iterator<Item = &'a str>) -> Self {
        let mut filled = column.filter(|text| !text.is_empty()).peekable();
        Self { has_only_ticks: filled.peek().is_some() && filled.all(|text| TICKS.contains(&text)) }
    }

    /// `None` where the cell says nothing.
    pub(super) fn yes_or_no(self, text: &str) -> Result<Option<bool>, String> {
        if is_blank(text) {
            return Ok(self.has_only_ticks.then_some(false));
        }
        let number = count_spelling(text).and_then(|spelling| spelling.number(None)).map(|number| number.to_f64());
        let groups = if text.starts_with('-') { &[] } else { groups(&key(text)) };
        if TICKS.contains(&text) || number == Some(1.0) || groups.contains(&"yes") {
            Ok(Some(true))
        } else if ["✗", "✘", "☐"].contains(&text) || number == Some(0.0) || groups.contains(&"no") {
            Ok(Some(false))
        } else {
            Err(refusal(text, "yes or no"))
        }
    }

    /// A cell of a column in which yes means that the piece `may_turn`, or that it has grain.
    pub(super) fn turning(self, text: &str, may_turn: bool) -> Result<Turning, String> {
        // Some programs write the value once for each copy, as in `L,L`.
        let first = text.split(',').next().filter(|first| text.split(',').all(|other| other == *first)).unwrap_or(text);
        let key = key(first);
        let by_group = [
            ("may-turn", Turning::Free),
            ("by-material", Turning::ByMaterial),
            ("along", Turning::Along),
            ("across", Turning::Across),
            ("horizontal", Turning::Horizontal),
            ("vertical", Turning::Vertical),
        ];
        if let Some((_, turning)) = by_group.into_iter().find(|(group, _)| is(&key, group)) {
            return Ok(turning);
        }
        match (self.yes_or_no(first), first.trim_end_matches(".0"), may_turn) {
            (Ok(answer), ..) => {
                Ok(if answer.is_none_or(|answer| answer == may_turn) { Turning::Free } else { Turning::Along })
            }
            (_, "2", true) => Ok(Turning::ByMaterial),
            (_, "90", true) => Ok(Turning::Free),
            (_, "2", false) => Ok(Turning::Across),
            _ => Err(refusal(text, "yes, no, length or width")),
        }
    }
}

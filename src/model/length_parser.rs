//! Lengths as people type them.

use super::{Length, Unit};

/// Why a text is no length.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("\"{text}\" {cause}")]
pub struct LengthError {
    text: String,
    cause: &'static str,
}

impl Length {
    /// Reads a length such as `720`, `3.2 mm` or `23 5/8 in`. A bare number is in `unit`.
    pub fn parse(text: &str, unit: Unit) -> Result<Self, LengthError> {
        let trimmed = text.trim();
        let (number, unit) = Unit::ALL
            .into_iter()
            .find_map(|unit| Some((trimmed.strip_suffix(unit.symbol())?, unit)))
            .unwrap_or((trimmed, unit));
        let term = |term: &str| match term.split_once('/') {
            Some((above, below)) => Some(above.parse::<f64>().ok()? / below.parse::<f64>().ok()?),
            None => term.parse().ok(),
        };
        number
            .split_whitespace()
            .map(term)
            .sum::<Option<f64>>()
            .filter(|sum| sum.is_finite() && !number.is_empty())
            .map(|sum| Self::new(sum, unit))
            .ok_or_else(|| LengthError { text: text.to_owned(), cause: "is not a length" })
    }
}

//! Numbers as files spell them.

use std::fmt;

use serde::de::{self, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::model::{Length, Number, Quantity, Spelling, Unit, quoted};

/// A number or a text, before it is known what it means. Whole numbers are written without a decimal point.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Scalar {
    Number(f64),
    Text(String),
}

impl Scalar {
    pub(super) fn of_length(length: Length, unit: Unit) -> Self {
        if length.is_exact_in(unit) { Self::Number(length.to(unit)) } else { Self::Text(length.decimal(unit)) }
    }

    pub(super) fn of_quantity(quantity: Quantity) -> Self {
        quantity.limit().map_or_else(|| Self::Text("any".to_owned()), |copies| Self::Number(copies.into()))
    }

    pub(super) fn length(&self, unit: Unit) -> Result<Length, String> {
        match self {
            Self::Number(number) => self.number().map(|_| Length::new(*number, unit)),
            Self::Text(text) => Length::parse(text, unit).map_err(|error| error.to_string()),
        }
    }

    pub(super) fn number(&self) -> Result<f64, String> {
        match self {
            Self::Number(number) if number.is_finite() => Ok(*number),
            Self::Number(_) => Err(format!("{self} is not a number")),
            Self::Text(text) => {
                let number = Spelling::of(text.trim()).and_then(|spelling| spelling.number(None));
                number.map(Number::to_f64).ok_or_else(|| format!("{self} is not a plain number"))
            }
        }
    }

    pub(super) fn count(&self) -> Result<u32, String> {
        match self.number()? {
            number if number < 0.0 || number.fract() != 0.0 => Err(format!("{self} is not a whole number from 0 up")),
            number if number > u32::MAX.into() => Err(format!("{self} is above the limit of {}", u32::MAX)),
            number => Ok(number as u32),
        }
    }

    pub(super) fn quantity(&self) -> Result<Quantity, String> {
        match self {
            Self::Text(text) if text.trim().eq_ignore_ascii_case("any") => Ok(Quantity::Any),
            Self::Text(_) if self.number().is_err() => Err(format!("{self} is neither a number nor \"any\"")),
            _ => self.count().map(Quantity::Copies),
        }
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(formatter, "{number}"),
            Self::Text(text) => formatter.write_str(&quoted(text)),
        }
    }
}

impl Serialize for Scalar {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Number(number) if number.fract() == 0.0 && number.abs() < 9e15 => {
                serializer.serialize_i64(*number as i64)
            }
            Self::Number(number) => serializer.serialize_f64(*number),
            Self::Text(text) => serializer.serialize_str(text),
        }
    }
}

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ScalarVisitor)
    }
}

struct ScalarVisitor;

impl Visitor<'_> for ScalarVisitor {
    type Value = Scalar;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a number, or a text in quotes")
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<Scalar, E> {
        Ok(Scalar::Number(number as f64))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<Scalar, E> {
        Ok(Scalar::Number(number as f64))
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<Scalar, E> {
        Ok(Scalar::Number(number))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Scalar, E> {
        Ok(Scalar::Text(text.to_owned()))
    }
}

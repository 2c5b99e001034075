//! Sizes, total lengths and areas as people read them.

use super::numbers::decimals_by;
use super::{Length, Unit, size_text};

/// As in `720 × 560 mm`.
pub(crate) fn size_with_unit(length: Length, width: Length, unit: Unit) -> String {
    match length.is_exact_in(unit) && width.is_exact_in(unit) {
        true => format!("{} {unit}", size_text(length, width, unit)),
        false => format!("{} × {}", length.text_with_unit(unit), width.text_with_unit(unit)),
    }
}

/// The finest step that a fence can be set to.
pub(crate) fn saw_step(unit: Unit) -> Length {
    if unit == Unit::Inch { Length::new(1.0 / 64.0, unit) } else { Length::new(0.1, Unit::Millimetre) }
}

/// A measure to set a fence to: always in `unit`, and marked where it had to be rounded, as in `≈91 49/64`.
pub(crate) fn for_saw(length: Length, unit: Unit) -> String {
    let (exact, step) = (length.nanometres(), saw_step(unit).nanometres());
    // Some rules are marked in hundredths of an inch.
    if exact % step == 0 || unit == Unit::Inch && exact % (unit.nanometres() / 100) == 0 {
        return length.text(unit);
    }
    format!("≈{}", Length::from_nanometres(exact.saturating_add(step / 2).div_euclid(step) * step).text(unit))
}

/// Two sides for the saw, as in `720 × ≈560.3`.
pub(crate) fn size_for_saw(length: Length, width: Length, unit: Unit) -> String {
    format!("{} × {}", for_saw(length, unit), for_saw(width, unit))
}

/// What bands and cuts are counted and priced by: a metre, or a foot in a job in inches.
pub(crate) fn running_unit(unit: Unit) -> (Length, &'static str) {
    if unit == Unit::Inch { (Length::new(12.0, unit), "ft") } else { (Length::new(1.0, Unit::Metre), "m") }
}

/// The length as a number of the [`running_unit`].
pub(crate) fn running(length: Length, unit: Unit) -> f64 {
    length.to(unit) / running_unit(unit).0.to(unit)
}

/// A total length: in metres or feet where it is long.
pub(crate) fn long_text(length: Length, unit: Unit) -> String {
    rounded_long_text(length, unit, 3, f64::round)
}

pub(super) fn rounded_long_text(length: Length, unit: Unit, places: i32, round: fn(f64) -> f64) -> String {
    let (least, places) = if unit == Unit::Inch { (10.0, places.min(2)) } else { (1.0, places) };
    match running(length, unit) {
        long if long >= least && unit != Unit::Metre => {
            format!("{} {}", decimals_by(long, places, round), running_unit(unit).1)
        }
        _ => format!("{} {unit}", decimals_by(length.to(unit), 3, round)),
    }
}

/// An area in the square of `unit`: in square metres or feet where it is large.
pub(crate) fn area_text(area: f64, unit: Unit) -> String {
    rounded_area_text(area, unit, f64::round)
}

pub(super) fn rounded_area_text(area: f64, unit: Unit, round: fn(f64) -> f64) -> String {
    let (side, symbol) = running_unit(unit);
    match area / side.to(unit).powi(2) {
        large if large >= 0.1 => format!("{} {symbol}²", decimals_by(large, 2, round)),
        _ => format!("{} {unit}²", decimals_by(area, if unit == Unit::Metre { 6 } else { 2 }, round)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_measure_for_the_saw_is_in_one_unit_and_marked_if_rounded() {
        for (text, unit, shown) in [
            ("34 1/2 in", Unit::Inch, "34 1/2"),
            ("2330.896875 mm", Unit::Inch, "≈91 49/64"),
            ("3.2 mm", Unit::Inch, "≈1/8"),
            ("1.3 in", Unit::Inch, "1.3"),
            ("302.4 mm", Unit::Millimetre, "302.4"),
            ("302.46 mm", Unit::Millimetre, "≈302.5"),
            ("23 5/8 in", Unit::Centimetre, "≈60.01"),
        ] {
            assert_eq!(for_saw(Length::parse(text, unit).unwrap(), unit), shown);
        }
    }
}

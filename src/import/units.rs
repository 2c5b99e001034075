//! The unit of a list's bare numbers.

use super::cells::DATE_SERIALS;
use super::columns::Columns;
use super::header::Header;
use super::table::Row;
use super::{Choices, Question, Remarks, Role};
use crate::model::{DecimalMark, Measure, Unit, WrittenLength, quoted};

/// Bare numbers are in a unit if that makes them this close to the sizes that name theirs.
const CLOSE: f64 = 3.0;
/// Hardly any sheet is longer than this many inches.
const MOST_INCHES: f64 = 250.0;
/// Hardly any list is all below this many millimetres.
const FEWEST_MILLIMETRES: f64 = 100.0;

pub(super) struct Units {
    /// The unit that the list is in, for a job made from it.
    pub unit: Unit,
    /// Whether the list itself gives the unit of every size.
    pub is_named: bool,
    bare: Measure,
}

/// The unit as a sentence names it, where `in in` would not do.
pub(crate) fn unit_name(unit: Unit) -> String {
    text!("import-unit-name", unit)
}

pub(super) fn median(numbers: &mut [f64]) -> Option<f64> {
    (!numbers.is_empty()).then(|| *numbers.select_nth_unstable_by(numbers.len() / 2, f64::total_cmp).1)
}

/// The sizes of a list whose header names no unit.
#[derive(Default)]
struct Sizes<'a> {
    bare: Vec<f64>,
    first_bare: Option<(Row<'a>, usize)>,
    /// A side without a unit, or a thickness, has a fraction.
    has_bare_fraction: bool,
    /// Those that name their unit, in millimetres.
    marked: Vec<f64>,
    units: Vec<Unit>,
}

impl Units {
    pub(super) fn decide(
        rows: &[Row],
        header: &Header,
        columns: &Columns,
        choices: &Choices,
        remarks: &mut Remarks,
    ) -> Self {
        let sides = || columns.sides().map(|column| &columns.0[column]);
        if let Some(odd) = sides().find(|column| column.heading.has_odd_unit) {
            remarks.errors.push(super::ImportError::new(text!("import-odd-unit", column = odd.title)));
        }
        let named = |measure: Measure| Self { unit: measure.unit, is_named: true, bare: measure };
        if let Some(measure) = sides().find_map(|column| column.heading.measure) {
            return named(measure);
        }
        let mut sizes = Sizes::gather(rows, columns);
        if let Some(measure) = header.measure.filter(|_| sizes.first_bare.is_some()) {
            return named(measure);
        }
        let Some((row, column)) = sizes.first_bare else {
            return match sizes.units[..] {
                [] => Self::assumed(choices.unit.unwrap_or(choices.usual_unit)),
                [unit] => named(unit.into()),
                _ => named(Unit::Millimetre.into()),
            };
        };
        if let Some(unit) = choices.unit {
            return Self::assumed(unit);
        }
        let (place, text) = (columns.place(row, column), quoted(row.text(column)));
        let usual = choices.usual_unit;
        let Some(unit) = sizes.likely_unit(usual) else {
            remarks.ask(Question::Unit, text!("import-unit-open", place, text));
            return Self::assumed(usual);
        };
        let name = unit_name(unit);
        let largest = sizes.bare.iter().copied().fold(0.0, f64::max);
        if unit != usual || sizes.units.iter().any(|marked| *marked != unit) {
            remarks.warn(text!("import-bare-sizes-read-as", text, line = row.line(), name));
        } else if unit == Unit::Millimetre && largest < FEWEST_MILLIMETRES
            || unit == Unit::Inch && largest > MOST_INCHES
        {
            remarks.warn(text!("import-unit-unlikely", name, largest));
        }
        Self::assumed(unit)
    }

    fn assumed(unit: Unit) -> Self {
        Self { unit, is_named: false, bare: unit.into() }
    }

    /// The unit of a bare number in this cell.
    pub(super) fn measure(&self, columns: &Columns, row: Row, column: usize) -> Measure {
        columns.0[column].heading.measure.or_else(|| measure_of_row(columns, row)).unwrap_or(self.bare)
    }
}

fn measure_of_row(columns: &Columns, row: Row) -> Option<Measure> {
    Measure::named(row.text(columns.of(Role::Unit)?))
}

impl<'a> Sizes<'a> {
    fn gather(rows: &[Row<'a>], columns: &Columns) -> Self {
        let mut thicknesses = rows.iter().filter_map(|&row| WrittenLength::read(columns.text(row, Role::Thickness)));
        let mut sizes = Self { has_bare_fraction: thicknesses.any(|length| length.has_fraction), ..Self::default() };
        for (row, column) in rows.iter().flat_map(|&row| columns.sides().map(move |column| (row, column))) {
            for side in WrittenLength::read_sides(row.text(column)).into_iter().flatten() {
                let measure = side.measure.or_else(|| measure_of_row(columns, row));
                // The decimal marks are not decided yet, and for a median a rough reading will do.
                let length = side.length(measure.unwrap_or(Unit::Millimetre.into()), Some(DecimalMark::Point));
                let millimetres = length.unwrap_or_default().to(Unit::Millimetre);
                if let Some(Measure { unit, .. }) = measure {
                    sizes.marked.push(millimetres);
                    sizes.units.extend((!sizes.units.contains(&unit)).then_some(unit));
                } else {
                    sizes.bare.push(millimetres);
                    sizes.first_bare = sizes.first_bare.or(Some((row, column)));
                    sizes.has_bare_fraction |= side.has_fraction;
                }
            }
        }
        sizes
    }

    /// The usual unit, unless fractions or the units of other cells speak for another. `None` where it is open.
    fn likely_unit(&mut self, usual: Unit) -> Option<Unit> {
        if self.units.iter().all(|unit| *unit == usual) {
            let fits_inches = self.bare.iter().all(|size| *size <= MOST_INCHES || DATE_SERIALS.contains(size));
            return Some(if self.has_bare_fraction && fits_inches && self.units.is_empty() {
                Unit::Inch
            } else {
                usual
            });
        }
        let (bare, marked) = (median(&mut self.bare)?, median(&mut self.marked)?);
        let distance =
            |unit: &Unit| (bare * unit.nanometres() as f64 / Unit::Millimetre.nanometres() as f64 / marked).ln().abs();
        let mut candidates = self.units.clone();
        candidates.extend((!candidates.contains(&usual)).then_some(usual));
        candidates.sort_by(|first, second| distance(first).total_cmp(&distance(second)));
        let is_clear = candidates.get(1).is_none_or(|second| distance(second) - distance(&candidates[0]) > CLOSE.ln());
        is_clear.then_some(candidates[0])
    }
}

//! The same job, counted in another unit.

use std::sync::Arc;

use super::fields::{Field, Table, Value};
use super::measures::{running, running_unit};
use super::plan::without_noise;
use super::{Goal, Job, Length, Plan, Sheet, Unit};

fn sheets_are_exact(sheets: &[Sheet], unit: Unit) -> bool {
    let mut placements = sheets.iter().flat_map(|sheet| &sheet.placements);
    let mut cuts = sheets.iter().flat_map(|sheet| &sheet.sequence);
    placements.all(|placement| placement.x.is_exact_in(unit) && placement.y.is_exact_in(unit))
        && cuts.all(|cut| [cut.at, cut.from, cut.to].iter().all(|length| length.is_exact_in(unit)))
}

impl Job {
    /// Whether bare numbers in the job's own unit say every length exactly.
    pub(super) fn is_exact(&self) -> bool {
        let is_exact = |length: Length| length.is_exact_in(self.unit);
        let column_is_exact = |field: &Field| {
            (0..field.table.rows(self)).all(|row| match self.value_at(field, row) {
                Value::Length(length) => is_exact(length),
                Value::Defects(all) => all.iter().flat_map(|it| [it.x, it.y, it.length, it.width]).all(is_exact),
                _ => true,
            })
        };
        self.unit != Unit::Inch
            || Table::ALL.into_iter().flat_map(Table::fields).all(column_is_exact)
                && sheets_are_exact(&self.pinned, self.unit)
    }

    /// No length changes, and prices by the metre or foot keep their worth. A blank cost or value stays blank, so
    /// beside given ones it changes its weight.
    pub(crate) fn shown_in(mut self, unit: Unit) -> Self {
        let factor = running(running_unit(unit).0, self.unit);
        if running_unit(unit) != running_unit(self.unit) {
            let prices = self.bands.iter_mut().map(|band| &mut band.cost).chain([&mut self.cut_length_cost]);
            prices.flatten().for_each(|price| *price = without_noise(*price * factor));
        }
        Self { unit, ..self }
    }

    /// As [`Job::shown_in`], but areas that stand beside given costs or values are written down, to keep their ratio.
    pub(crate) fn in_unit(mut self, unit: Unit) -> Self {
        if unit == self.unit {
            return self;
        }
        if self.goal == Goal::Fill && self.pieces.iter().any(|piece| piece.value.is_some()) {
            (0..self.pieces.len()).for_each(|row| self.pieces[row].value = Some(self.pieces[row].value_in(&self)));
        }
        for row in self.unpriced_stock() {
            self.stock[row].cost = Some(self.stock[row].area(self.unit));
        }
        self.shown_in(unit)
    }
}

impl Plan {
    pub(crate) fn is_exact(&self) -> bool {
        self.job.is_exact() && sheets_are_exact(&self.sheets, self.job.unit)
    }

    /// The same layouts, with the score and the bound counted in `unit`.
    pub(crate) fn in_unit(mut self, unit: Unit) -> Self {
        if unit == self.job.unit {
            return self;
        }
        self.job = Arc::new(Arc::unwrap_or_clone(self.job).in_unit(unit));
        let score = super::plan::score(&self.job, &self.sheets);
        let bound = self.bound.filter(|_| self.score > 0.0).map(|bound| bound / self.score * score);
        self.score = score;
        self.set_bound(bound);
        self
    }
}

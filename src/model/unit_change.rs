//! The same job, counted in another unit.

use std::sync::Arc;

use super::{Goal, Job, Plan, Sheet, Unit};

fn sheets_are_exact(sheets: &[Sheet], unit: Unit) -> bool {
    let mut placements = sheets.iter().flat_map(|sheet| &sheet.placements);
    let mut cuts = sheets.iter().flat_map(|sheet| &sheet.sequence);
    placements.all(|placement| placement.x.is_exact_in(unit) && placement.y.is_exact_in(unit))
        && cuts.all(|cut| [cut.at, cut.from, cut.to].iter().all(|length| length.is_exact_in(unit)))
}

impl Job {
    /// Whether bare numbers in the job's own unit say every length exactly.
    pub(super) fn is_exact(&self) -> bool {
        let stock = self.stock.iter().flat_map(|stock| {
            let defects = stock.defects.iter().flat_map(|defect| [defect.x, defect.y, defect.length, defect.width]);
            defects.chain([stock.length.unwrap_or_default(), stock.width, stock.trim])
        });
        let pieces = self.pieces.iter().flat_map(|piece| [piece.length, piece.width]);
        let mut lengths = stock.chain(pieces).chain([self.kerf, self.min_offcut.unwrap_or_default()]);
        lengths.all(|length| length.is_exact_in(self.unit)) && sheets_are_exact(&self.pinned, self.unit)
    }

    /// No length changes. Where areas stand beside given costs or values, they are written down, to keep their ratio.
    pub(crate) fn in_unit(mut self, unit: Unit) -> Self {
        let old = self.unit;
        if unit == old {
            return self;
        }
        if self.goal == Goal::Fill && self.pieces.iter().any(|piece| piece.value.is_some()) {
            self.pieces.iter_mut().for_each(|piece| piece.value = Some(piece.value_in(old)));
        }
        if self.goal == Goal::Sheets && self.stock.iter().any(|stock| stock.cost.is_some()) {
            self.stock.iter_mut().for_each(|stock| stock.cost = Some(stock.cost_in(old)));
        }
        Self { unit, ..self }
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

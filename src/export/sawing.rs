//! A sheet's cuts as the person at the saw needs them.

pub(crate) use crate::model::Step;
use crate::model::{Axis, Job, Sheet};

impl Step {
    pub(super) fn direction(&self) -> &'static str {
        if self.cut.axis == Axis::Y { "rip" } else { "cross" }
    }
}

pub(crate) fn steps(job: &Job, sheet: &Sheet) -> Vec<Step> {
    sheet.steps(job)
}

pub(super) fn cutting_order(job: &Job, sheet: &Sheet) -> Vec<usize> {
    sheet.cutting_order(job)
}

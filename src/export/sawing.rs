//! A sheet's cuts as the person at the saw needs them.

pub(crate) use crate::model::Step;
use crate::model::{Job, Sheet};

#[allow(dead_code)]
pub(crate) fn steps(job: &Job, sheet: &Sheet) -> Vec<Step> {
    sheet.steps(job)
}

//! Usual settings for common machines.

use super::{Cuts, FirstCut, Job, Length, Unit};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Preset {
    pub name: &'static str,
    pub cuts: Cuts,
    pub stages: Option<u32>,
    /// Tools come in round sizes of the shop's own unit.
    kerf_millimetres: f64,
    kerf_inches: f64,
}

pub(crate) const PRESETS: [Preset; 4] = [
    Preset { name: "Panel saw", cuts: Cuts::Guillotine, stages: Some(3), kerf_millimetres: 3.2, kerf_inches: 0.125 },
    Preset { name: "Router", cuts: Cuts::Free, stages: None, kerf_millimetres: 6.0, kerf_inches: 0.25 },
    Preset { name: "Laser", cuts: Cuts::Free, stages: None, kerf_millimetres: 0.2, kerf_inches: 0.008 },
    Preset { name: "Glass", cuts: Cuts::Guillotine, stages: Some(3), kerf_millimetres: 0.0, kerf_inches: 0.0 },
];

impl Preset {
    pub(crate) fn apply(&self, job: &mut Job) {
        (job.cuts, job.stages, job.first_cut) = (self.cuts, self.stages, FirstCut::Either);
        job.kerf = self.kerf(job.unit);
    }

    pub(crate) fn kerf(&self, unit: Unit) -> Length {
        match unit {
            Unit::Inch => Length::new(self.kerf_inches, unit),
            _ => Length::new(self.kerf_millimetres, Unit::Millimetre),
        }
    }
}

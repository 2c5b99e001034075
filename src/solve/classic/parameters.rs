//! The settings with every gap filled in from the job's scale.

use super::Problem;
use crate::model::ClassicSettings;

/// k·T at the start, in mean pieces: losing one piece is then accepted about every other time.
const FIRST_TOLERANCE: f64 = 1.5;
/// The last temperature as a share of the first.
const LAST_SHARE: f64 = 0.1;

/// The numbers that a run goes by.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Parameters {
    pub t0: f64,
    pub t_min: f64,
    pub cooling: f64,
    pub chain: f64,
    pub growth: f64,
    pub k: f64,
    pub alpha: f64,
    pub reheat_to: f64,
    /// What they were made from. The rules that are simply on or off are read there.
    pub settings: ClassicSettings,
}

impl Parameters {
    /// `sampled` is the starting temperature, where sampling has found it.
    pub(crate) fn new(problem: &Problem, settings: &ClassicSettings, sampled: Option<f64>) -> Self {
        let k = settings.k.unwrap_or(1.0);
        let natural = rounded(FIRST_TOLERANCE * problem.mean_area() / k);
        let above_t_min = settings.t_min.filter(|t_min| *t_min >= natural).map(|t_min| t_min / LAST_SHARE);
        let t0 = settings.t0.or(sampled).or(above_t_min).unwrap_or(natural);
        Self {
            t0,
            t_min: settings.t_min.unwrap_or(t0 * LAST_SHARE),
            cooling: settings.cooling.unwrap_or(0.9),
            chain: settings.chain.unwrap_or(problem.copies().clamp(20, 200) as f64),
            // Adaptive cooling may take hundreds of levels, over which a growing chain would never end.
            growth: settings.growth.unwrap_or(if settings.adaptive.is_some() { 1.0 } else { 1.1 }),
            k,
            alpha: settings.alpha.unwrap_or(1.0),
            reheat_to: settings.reheat_to.unwrap_or(0.5),
            settings: settings.clone(),
        }
    }
}

/// To two significant digits, so that a default reads as a number that someone might have typed.
pub(crate) fn rounded(number: f64) -> f64 {
    format!("{number:.1e}").parse().unwrap_or(number)
}

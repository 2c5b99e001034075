//! The parameters of the classic method.

use serde::{Deserialize, Serialize};

#[cfg(feature = "gui")]
use super::Unit;

/// The rule that turns a choice of pieces into a layout.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Decoder {
    #[default]
    Fill,
    CornerPoints,
    BottomLeft,
    DownFirst,
    Difference,
    BestFit,
    CornerOccupying,
}

impl Decoder {
    /// Each rule with its name on the command line.
    pub(crate) const NAMES: [(&str, Self); 7] = [
        ("fill", Self::Fill),
        ("corner-points", Self::CornerPoints),
        ("bottom-left", Self::BottomLeft),
        ("down-first", Self::DownFirst),
        ("difference", Self::Difference),
        ("best-fit", Self::BestFit),
        ("corner-occupying", Self::CornerOccupying),
    ];
}

/// How the pieces of the first state are drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Start {
    /// Each copy with a chance in proportion to its area.
    #[default]
    Area,
    Uniform,
}

/// When a piece that may turn draws its turn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Turns {
    /// At every decoding.
    #[default]
    Fresh,
    /// Once, when it is added.
    Kept,
}

/// What is unset follows from the job's scale, or is a rule that is off. The fields are named as the flags are.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ClassicSettings {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub t0: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub t_min: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cooling: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub chain: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub growth: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub k: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub alpha: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decoder: Option<Decoder>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start: Option<Start>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub turns: Option<Turns>,
    /// δ of adaptive cooling, which takes the place of `cooling`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub adaptive: Option<f64>,
    /// The share of worsening moves that a sampled starting temperature accepts. It takes the place of `t0`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub start_acceptance: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reheats: Option<u32>,
    /// As a share of the starting temperature.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reheat_to: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub levels: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stall_levels: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_acceptance: Option<f64>,
    /// As a share of the plate's area.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min_spread: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub descent: Option<bool>,
}

/// A parameter that makes no sense.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{field}: {cause}")]
pub(crate) struct SettingError {
    /// As a project file names it.
    pub field: &'static str,
    pub cause: String,
}

impl ClassicSettings {
    /// Finds the first parameter that is out of its range, or at odds with another.
    pub(crate) fn validate(&self) -> Result<(), SettingError> {
        type Range = (fn(f64) -> bool, &'static str);
        // The outer limits keep every product of parameters finite and above zero.
        const POSITIVE: Range = (|value| (1e-30..=1e30).contains(&value), "must be above 0, from 1e-30 to 1e30");
        const SHARE: Range = (|value| value > 0.0 && value < 1.0, "must be above 0 and below 1");
        const AT_LEAST_ONE: Range = (|value| (1.0..=1e12).contains(&value), "must be at least 1, and at most 1e12");
        const WEIGHT: Range = (|value| (0.0..=1e12).contains(&value), "must be at least 0, and at most 1e12");
        const UP_TO_ONE: Range = (|value| value > 0.0 && value <= 1.0, "must be above 0 and at most 1");
        let ranges = [
            ("t0", self.t0, POSITIVE),
            ("t_min", self.t_min, POSITIVE),
            ("cooling", self.cooling, SHARE),
            ("chain", self.chain, AT_LEAST_ONE),
            ("growth", self.growth, AT_LEAST_ONE),
            ("k", self.k, POSITIVE),
            ("alpha", self.alpha, WEIGHT),
            ("adaptive", self.adaptive, POSITIVE),
            ("start_acceptance", self.start_acceptance, SHARE),
            ("reheat_to", self.reheat_to, UP_TO_ONE),
            ("levels", self.levels.map(f64::from), AT_LEAST_ONE),
            ("stall_levels", self.stall_levels.map(f64::from), AT_LEAST_ONE),
            ("min_acceptance", self.min_acceptance, SHARE),
            ("min_spread", self.min_spread, SHARE),
        ];
        let ranges = ranges.map(|(field, value, (holds, cause))| (field, value.is_none_or(holds), cause));
        let pairs = [
            (
                "t_min",
                self.t0.zip(self.t_min).is_none_or(|(t0, t_min)| t_min < t0),
                "must be below the first temperature",
            ),
            ("adaptive", self.adaptive.and(self.cooling).is_none(), "takes the place of cooling; give only one"),
            ("start_acceptance", self.start_acceptance.and(self.t0).is_none(), "takes the place of t0; give only one"),
            ("reheat_to", self.reheat_to.is_none() || self.reheats > Some(0), "has no effect without reheats"),
        ];
        match ranges.into_iter().chain(pairs).find(|(_, holds, _)| !holds) {
            Some((field, _, cause)) => Err(SettingError { field, cause: cause.to_owned() }),
            None => Ok(()),
        }
    }

    /// The same run for a job whose unit changes from `old` to `new`: k·T is an area, so k takes up the change.
    #[cfg(feature = "gui")]
    pub(crate) fn in_unit(self, old: Unit, new: Unit) -> Self {
        if old == new || self.t0.or(self.t_min).or(self.k).is_none() {
            return self;
        }
        let ratio = old.nanometres() as f64 / new.nanometres() as f64;
        Self { k: Some(self.k.unwrap_or(1.0) * ratio * ratio), ..self }
    }
}

//! What a plan should achieve, and what the machine can cut.

use serde::{Deserialize, Serialize};

use super::Axis;

/// What a plan should achieve.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Goal {
    /// The most value from the stock at hand.
    Fill,
    /// Every piece, at the least stock cost.
    Sheets,
    /// Every piece, on the shortest length of roll.
    Roll,
}

/// What the machine can cut.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Cuts {
    /// Any layout: a router, a laser, a waterjet.
    #[default]
    Free,
    /// Edge-to-edge cuts only: a saw, a shear, a glass cutter.
    Guillotine,
}

/// The direction of a saw's first stage of cuts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum FirstCut {
    /// Whichever suits each sheet.
    #[default]
    Either,
    /// Along the stock's length: rip first.
    Along,
    /// Across the stock's length: crosscut first.
    Across,
}

impl FirstCut {
    /// The axes that the first stage may divide. A cut along the length divides y.
    pub(crate) fn axes(self) -> &'static [Axis] {
        match self {
            Self::Either => &Axis::BOTH,
            Self::Along => &[Axis::Y],
            Self::Across => &[Axis::X],
        }
    }
}

/// What decides among plans of equal score.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Prefer {
    /// The largest offcut.
    #[default]
    Offcut,
    /// The least work at the saw.
    Sawing,
}

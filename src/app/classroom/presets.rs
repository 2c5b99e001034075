//! The schedules that make a point, and how they are made from a cooling.

use crate::chart::Inks;
use crate::drawing::{Color, Style};
use crate::model::ClassicSettings;
use crate::model::numbers::readable;
use crate::solve::classic::{Parameters, rounded};

/// The ends of a temperature's range. At these, the chance of a worse move is exactly 0 and exactly 1.
pub(super) const ZERO: f64 = 1e-30;
pub(super) const INFINITE: f64 = 1e30;

pub(super) fn is_extreme(temperature: f64) -> bool {
    temperature <= ZERO || temperature >= INFINITE
}

pub(super) fn temperature_text(temperature: f64) -> String {
    match temperature {
        ..=ZERO => "0".to_owned(),
        INFINITE.. => "∞".to_owned(),
        _ => readable(temperature),
    }
}

/// From greedy descent to the quench, they make as many moves as the textbook cooling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Preset {
    Textbook,
    Greedy,
    RandomWalk,
    Constant,
    Quench,
    Reheating,
    /// What the job's file holds, and the command runs.
    Stored,
}

impl Preset {
    pub const ALL: [Self; 7] =
        [Self::Textbook, Self::Greedy, Self::RandomWalk, Self::Constant, Self::Quench, Self::Reheating, Self::Stored];

    pub fn point(self) -> String {
        match self {
            Self::Textbook => text!("preset-textbook-point"),
            Self::Greedy => text!("preset-greedy-point"),
            Self::RandomWalk => text!("preset-random-walk-point"),
            Self::Constant => text!("preset-constant-point"),
            Self::Quench => text!("preset-quench-point"),
            Self::Reheating => text!("preset-reheating-point"),
            Self::Stored => text!("preset-stored-point"),
        }
    }

    /// The same in the race, the sweep and the studies.
    pub fn color(self, style: Style) -> Color {
        let Inks { current, best, heat, earlier: [pink, grey, olive, violet], .. } = Inks::of(style);
        [current, pink, grey, heat, violet, olive, best][self as usize]
    }
}

/// A cooling whose length is known, from which the schedules that are compared with it are made.
pub(super) struct Cooling {
    pub parameters: Parameters,
    pub moves: u64,
}

impl Cooling {
    /// The same moves at one temperature.
    pub fn constant(&self, temperature: f64) -> ClassicSettings {
        let ClassicSettings { k, alpha, decoder, start, turns, weighted_moves, blocks, .. } = self.parameters.settings;
        let (t0, chain, levels) = (Some(temperature), Some(self.moves as f64), Some(1));
        ClassicSettings {
            t0,
            chain,
            levels,
            k,
            alpha,
            decoder,
            start,
            turns,
            weighted_moves,
            blocks,
            ..Default::default()
        }
    }

    /// As many levels, each half as hot as the last.
    pub fn quenched(&self) -> ClassicSettings {
        let levels = self.parameters.levels().map_or(20, |levels| levels.len().min(60)) as f64;
        let t_min = Some(rounded(self.parameters.t0 * 0.5_f64.powf(levels - 0.5)).max(ZERO));
        ClassicSettings { cooling: Some(0.5), t_min, ..self.parameters.settings.clone() }
    }

    /// Round temperatures over its whole range, from the coldest.
    pub fn temperatures(&self) -> Vec<f64> {
        const MOST: usize = 10;
        let (low, high) = (self.parameters.t_min, self.parameters.t0);
        let decades = low.log10().floor() as i32..=high.log10().ceil() as i32;
        let round = decades.flat_map(|decade| [1.0, 2.0, 5.0].map(|digit| rounded(digit * 10_f64.powi(decade))));
        let within: Vec<_> = round.filter(|temperature| (low..=high).contains(temperature)).collect();
        match within.len() {
            0..3 => vec![low, (low * high).sqrt(), high],
            count => within.into_iter().step_by(count.div_ceil(MOST)).collect(),
        }
    }

    /// The one that lies a third of the way up, where the best constant temperature tends to be.
    pub fn likely_temperature(&self) -> f64 {
        let temperatures = self.temperatures();
        temperatures[(temperatures.len() + 1) / 3]
    }
}

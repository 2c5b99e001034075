//! The classic method's parameters as flags.

use clap::Args;

use super::search::one_of;
use crate::model::classic_settings::{Decoder, Start, Turns};
use crate::model::{ClassicSettings, Method, Settings};
use crate::solve::method::Search;

#[derive(Args, Clone, Debug, Default, PartialEq)]
#[command(
    next_help_heading = "Classic method (a flag overrides the project's value; what is unset follows from the job)"
)]
pub(super) struct ClassicFlags {
    /// The first temperature [default: k·T is 1.5 mean pieces]
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    t0: Option<f64>,
    /// The run ends when the temperature falls to this [default: a tenth of the first]
    #[arg(long, value_name = "T", allow_negative_numbers = true)]
    t_min: Option<f64>,
    /// After each level, the temperature is multiplied by this [default: 0.9]
    #[arg(long, value_name = "FACTOR", allow_negative_numbers = true)]
    cooling: Option<f64>,
    /// The moves at the first level [default: one for each copy, from 20 to 200]
    #[arg(long, value_name = "MOVES", allow_negative_numbers = true)]
    chain: Option<f64>,
    /// After each level, the chain is multiplied by this [default: 1.1, or 1 with --adaptive]
    #[arg(long, value_name = "FACTOR", allow_negative_numbers = true)]
    growth: Option<f64>,
    /// A move that loses the area Δ, in the job's unit, is accepted with probability exp(-Δ/(k·T)) [default: 1]
    #[arg(long, allow_negative_numbers = true)]
    k: Option<f64>,
    /// The objective is the area inside the plate, less this times the area outside [default: 1]
    #[arg(long, value_name = "WEIGHT", allow_negative_numbers = true)]
    alpha: Option<f64>,
    /// The rule that places the chosen pieces [default: fill]
    #[arg(long, value_name = "RULE", value_parser = one_of(&Decoder::NAMES))]
    decoder: Option<Decoder>,
    /// Draw the first pieces with a chance in proportion to their area, or all alike [default: area]
    #[arg(long, value_name = "RULE", value_parser = one_of(&[("area", Start::Area), ("uniform", Start::Uniform)]))]
    start: Option<Start>,
    /// Draw every piece's turn afresh at each move, keep the one drawn when it was added, or draw one for each row at each move [default: fresh]
    #[arg(long, value_name = "RULE", value_parser = one_of(&[("fresh", Turns::Fresh), ("kept", Turns::Kept), ("by-row", Turns::ByRow)]))]
    turns: Option<Turns>,
    /// Favour adding a piece that fits the free area, and removing one that hangs over
    #[arg(long)]
    weighted_moves: bool,
    /// Before the run, join up to this many random pairs of pieces with a nearly equal side; each moves as one
    #[arg(long, value_name = "N")]
    blocks: Option<u32>,
    /// Cool by how much the objective varies at each level, instead of by --cooling; try 0.001 to 0.2
    #[arg(long, value_name = "DELTA", allow_negative_numbers = true)]
    adaptive: Option<f64>,
    /// Instead of --t0, sample the temperature at which this share of worsening moves is accepted
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true)]
    start_acceptance: Option<f64>,
    /// Where the run would stop, heat it up again, this many times
    #[arg(long, value_name = "N")]
    reheats: Option<u32>,
    /// Reheat to this share of the first temperature [default: 0.5]
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true)]
    reheat_to: Option<f64>,
    /// Stop after this many levels
    #[arg(long, value_name = "N")]
    levels: Option<u32>,
    /// Stop after this many levels in a row with no new best
    #[arg(long, value_name = "N")]
    stall_levels: Option<u32>,
    /// Stop when a level accepts less than this share of its moves
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true)]
    min_acceptance: Option<f64>,
    /// Stop when the standard deviation of a level's accepted objectives is below this share of the plate
    #[arg(long, value_name = "SHARE", allow_negative_numbers = true)]
    min_spread: Option<f64>,
    /// End with a greedy descent from the best state
    #[arg(long)]
    descent: bool,
}

impl ClassicFlags {
    /// The method with its parameters: the flags, over what the project saved. An error is wrong usage.
    pub(super) fn search(&self, method: Method, saved: &Settings) -> Result<Search, String> {
        let given = self.over(&ClassicSettings::default());
        if method == Method::Fast {
            let fields = serde_json::to_value(&given).unwrap_or_default();
            return match fields.as_object().and_then(|fields| fields.keys().next()) {
                Some(field) => Err(text!("classic-flag-alone", flag = flag(field))),
                None => Ok(Search::Fast),
            };
        }
        let saved = saved.classic.clone().unwrap_or_default();
        let settings = self.over(&saved);
        match settings.validate() {
            // A fault of the file's own is no wrong usage. The run reports it.
            Err(error) if saved.validate().as_ref() != Err(&error) => Err(error.naming(&flag(error.field))),
            _ => Ok(Search::Classic(Box::new(settings))),
        }
    }

    /// A flag also displaces the saved value of the rule that it stands in for, or that it contradicts.
    fn over(&self, saved: &ClassicSettings) -> ClassicSettings {
        let is_geometric = |_: &f64| self.adaptive.is_none();
        ClassicSettings {
            t0: self.t0.or(saved.t0.filter(|_| self.start_acceptance.is_none())),
            t_min: self.t_min.or(saved.t_min.filter(|t_min| self.t0.is_none_or(|t0| *t_min < t0))),
            cooling: self.cooling.or(saved.cooling.filter(is_geometric)),
            chain: self.chain.or(saved.chain),
            growth: self.growth.or(saved.growth.filter(|growth| is_geometric(growth) || saved.adaptive.is_some())),
            k: self.k.or(saved.k),
            alpha: self.alpha.or(saved.alpha),
            decoder: self.decoder.or(saved.decoder),
            start: self.start.or(saved.start),
            turns: self.turns.or(saved.turns),
            weighted_moves: self.weighted_moves.then_some(true).or(saved.weighted_moves),
            blocks: self.blocks.or(saved.blocks),
            adaptive: self.adaptive.or(saved.adaptive.filter(|_| self.cooling.is_none())),
            start_acceptance: self.start_acceptance.or(saved.start_acceptance.filter(|_| self.t0.is_none())),
            reheats: self.reheats.or(saved.reheats),
            reheat_to: self.reheat_to.or(saved.reheat_to.filter(|_| self.reheats != Some(0))),
            levels: self.levels.or(saved.levels),
            stall_levels: self.stall_levels.or(saved.stall_levels),
            min_acceptance: self.min_acceptance.or(saved.min_acceptance),
            min_spread: self.min_spread.or(saved.min_spread),
            descent: self.descent.then_some(true).or(saved.descent),
        }
    }
}

fn flag(field: &str) -> String {
    format!("--{}", field.replace('_', "-"))
}

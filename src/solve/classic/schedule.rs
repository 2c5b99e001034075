//! The temperature from level to level, and the rules that end a run.

use super::Parameters;

/// Why a run stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stop {
    Cold,
    Levels,
    Stalled,
    FewAccepted,
    Flat,
    Time,
    Steps,
    Interrupted,
}

impl Stop {
    pub(crate) fn reason(self) -> String {
        match self {
            Self::Cold => text!("classic-stop-cold"),
            Self::Levels => text!("classic-stop-levels"),
            Self::Stalled => text!("classic-stop-stalled"),
            Self::FewAccepted => text!("classic-stop-few-accepted"),
            Self::Flat => text!("classic-stop-flat"),
            Self::Time => text!("classic-stop-time"),
            Self::Steps => text!("classic-stop-steps"),
            Self::Interrupted => text!("classic-stop-interrupted"),
        }
    }
}

/// A standard deviation that is kept up as values come in (Welford's method).
#[derive(Clone, Copy, Debug, Default)]
struct Spread {
    count: f64,
    mean: f64,
    squares: f64,
}

impl Spread {
    fn add(&mut self, value: f64) {
        self.count += 1.0;
        let step = value - self.mean;
        self.mean += step / self.count;
        self.squares += step * (value - self.mean);
    }

    fn deviation(&self) -> f64 {
        (self.squares / self.count.max(1.0)).sqrt()
    }
}

/// What has happened at the present level.
#[derive(Clone, Copy, Debug, Default)]
struct Level {
    /// The objective after each move.
    visited: Spread,
    accepted: Spread,
    has_new_best: bool,
}

/// Where a run stands in its schedule.
#[derive(Clone, Debug)]
pub(super) struct Schedule {
    pub parameters: Parameters,
    pub temperature: f64,
    /// From 1.
    pub level: u64,
    plate_area: f64,
    /// Never rounded: only the number of moves that it gives is.
    chain: f64,
    reheats: u32,
    stalled_levels: u32,
    this_level: Level,
}

impl Schedule {
    pub fn new(parameters: Parameters, plate_area: f64) -> Self {
        let (temperature, chain) = (parameters.t0, parameters.chain);
        let this_level = Level::default();
        Self { parameters, temperature, level: 1, plate_area, chain, reheats: 0, stalled_levels: 0, this_level }
    }

    /// Counts a move that left the state at `objective`, and says if the schedule ends with it.
    pub fn count(&mut self, objective: f64, accepted: bool, is_new_best: bool) -> Option<Stop> {
        self.this_level.visited.add(objective);
        if accepted {
            self.this_level.accepted.add(objective);
        }
        self.this_level.has_new_best |= is_new_best;
        if self.this_level.visited.count < self.chain.floor() { None } else { self.end_level() }
    }

    fn end_level(&mut self) -> Option<Stop> {
        let level = std::mem::take(&mut self.this_level);
        let Parameters { t0, t_min, cooling, chain, growth, k, reheat_to, ref settings, .. } = self.parameters;
        self.stalled_levels = if level.has_new_best { 0 } else { self.stalled_levels.saturating_add(1) };
        let deviation = level.visited.deviation();
        let cooled = match settings.adaptive {
            // σ is an area, and so is k·T. A level with no spread gives no measure, and cools geometrically.
            Some(delta) if deviation > 0.0 => {
                self.temperature / (1.0 + k * self.temperature * delta.ln_1p() / (3.0 * deviation))
            }
            _ => self.temperature * cooling,
        };
        if settings.levels.is_some_and(|most| self.level >= most.into()) {
            return Some(Stop::Levels);
        }
        let rules = [
            (Stop::Cold, cooled <= t_min),
            (Stop::Stalled, settings.stall_levels.is_some_and(|most| self.stalled_levels >= most)),
            (
                Stop::FewAccepted,
                settings.min_acceptance.is_some_and(|least| level.accepted.count < least * level.visited.count),
            ),
            (Stop::Flat, settings.min_spread.is_some_and(|least| level.accepted.deviation() < least * self.plate_area)),
        ];
        match rules.into_iter().find(|(_, applies)| *applies) {
            None => (self.temperature, self.chain) = (cooled, self.chain * growth),
            Some(_) if self.reheats < settings.reheats.unwrap_or(0) => {
                (self.temperature, self.chain) = (t0 * reheat_to, chain);
                (self.reheats, self.stalled_levels) = (self.reheats + 1, 0);
            }
            Some((stop, _)) => return Some(stop),
        }
        self.level += 1;
        None
    }
}

impl Parameters {
    /// Each level's temperature and number of moves, if no rule ends the run early.
    ///
    /// `None` where that depends on the run, or where there are too many levels to list.
    pub(crate) fn levels(&self) -> Option<Vec<(f64, f64)>> {
        const MOST_LEVELS: usize = 20_000;
        let mut parameters = self.clone();
        let settings = &mut parameters.settings;
        (settings.stall_levels, settings.min_acceptance, settings.min_spread) = (None, None, None);
        let mut schedule = Schedule::new(parameters, 0.0);
        let mut levels = Vec::new();
        while self.settings.adaptive.is_none() && levels.len() < MOST_LEVELS && schedule.chain < 1e15 {
            levels.push((schedule.temperature, schedule.chain.floor()));
            if schedule.end_level().is_some() {
                return Some(levels);
            }
        }
        None
    }

    /// The sum of the moves of [`Parameters::levels`].
    pub(crate) fn planned_moves(&self) -> Option<u64> {
        self.levels().map(|levels| levels.iter().map(|(_, moves)| moves).sum::<f64>() as u64)
    }
}

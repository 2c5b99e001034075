//! Puts the most weight on the stock at hand: the goal `fill`, and any job whose stock runs short.

use super::selection::{Frozen, mean_area};
use super::{Context, Outcome, Search};
use crate::solve::fast::anneal::pool::Pool;
use crate::solve::fast::anneal::{Aim, Annealer};
use crate::solve::fast::board::{Board, Style};
use crate::solve::fast::instance::Instance;
use crate::solve::fast::random::Random;
use crate::solve::fast::solution::{Solution, copies_left};

const SCHEDULES: [(f64, f64); 2] = [(0.06, 0.01), (0.03, 0.01)];
/// Unused sheets that a cycle may start on, of each size and in all.
const SPARE_SHEETS: (u32, usize) = (4, 16);

pub(super) struct Fill<'a> {
    annealer: Annealer<'a>,
    frozen: Frozen,
    style: Style,
    schedule: (f64, f64),
    unit: f64,
    /// The highest gain of this cycle.
    record: f64,
}

impl<'a> Fill<'a> {
    pub fn new(instance: &'a Instance, style: Style) -> Self {
        let annealer = Annealer::new(instance, Aim::Choose);
        Self { annealer, frozen: Frozen::default(), style, schedule: (1.0, 1.0), unit: 1.0, record: 0.0 }
    }
}

/// Gives the annealer sheets of `best` and some spare ones, the uncut pieces and their weights. Also returns the mean
/// piece's weight.
pub(super) fn set_up(annealer: &mut Annealer, best: &Solution, style: Style, random: &mut Random) -> (Frozen, f64) {
    let instance = annealer.instance;
    let frozen = Frozen::select(annealer, best, style, false, random);
    let spare = frozen.spare_bins(annealer).into_iter().enumerate();
    let spare = spare.flat_map(|(bin, count)| std::iter::repeat_n(bin, count.min(SPARE_SHEETS.0) as usize));
    annealer.boards.extend(spare.take(SPARE_SHEETS.1).map(|bin| Board::empty(instance, bin, style)));
    annealer.pool = Pool::new(copies_left(instance, &best.layouts));

    let mean_value = Some(-best.cost / best.piece_count().max(1) as f64).filter(|value| *value > 0.0).unwrap_or(1.0);
    // A required piece outweighs any value that one move could put in its place.
    let dearest = instance.kinds.iter().map(|kind| kind.value).fold(mean_value, f64::max);
    let (penalty, mean_area) = (1e3 * dearest, mean_area(best));
    for (weight, kind) in annealer.weights.iter_mut().zip(&instance.kinds) {
        *weight = if kind.required { penalty * (0.1 + kind.area / mean_area) } else { kind.value };
    }
    (frozen, if best.is_complete() { mean_value } else { penalty })
}

impl Search for Fill<'_> {
    fn begin(&mut self, context: &mut Context) {
        (self.frozen, self.unit) = set_up(&mut self.annealer, context.best, self.style, context.random);
        self.schedule = context.random.pick(&SCHEDULES);
        self.record = 0.0;
    }

    fn follow(&mut self, context: &mut Context) {
        if context.best.is_complete() && self.unit > -context.best.cost {
            self.begin(context);
        }
    }

    fn step(&mut self, context: &mut Context) -> Outcome {
        if self.annealer.pool.is_empty() || self.annealer.boards.is_empty() {
            return Outcome::Exhausted;
        }
        context.metropolis.cool(self.schedule, self.unit, context.progress);
        if !self.annealer.step(context.metropolis, context.random)
            || self.annealer.gain <= self.record + 1e-9 * self.unit
        {
            return Outcome::Searching;
        }
        self.record = self.annealer.gain;
        Outcome::Found(self.frozen.solution(&self.annealer))
    }
}

//! Plans a large job afresh, one sheet after another, each annealed with all the pieces that are left to choose from.

use super::selection::mean_area;
use super::{Context, Outcome, Search};
use crate::solve::fast::anneal::pool::Pool;
use crate::solve::fast::anneal::{Aim, Annealer};
use crate::solve::fast::board::{Board, Style};
use crate::solve::fast::first_plan;
use crate::solve::fast::instance::Instance;
use crate::solve::fast::shapes::area;
use crate::solve::fast::solution::{Layout, Solution};

const SCHEDULE: (f64, f64) = (0.01, 0.002);
/// The steps that a sheet gets in the first pass, and how many times as many in each next one.
const FIRST_STEPS: u64 = 20;
const STEP_GROWTH: u64 = 3;
/// How much large pieces are preferred, where a sheet holds one piece.
const LARGE_FIRST: f64 = 0.5;
/// After this many passes that end behind the best plan, the other searches get the time.
const MOST_FAILURES: u32 = 3;

pub(super) struct Sequential<'a> {
    annealer: Annealer<'a>,
    /// The sheets that this pass has finished, and the copies and the stock that they leave.
    finished: Vec<Layout>,
    left: Vec<u32>,
    supply: Vec<u32>,
    /// The steps that each sheet gets in this pass.
    allowed: u64,
    /// Of the sheet in hand: its steps so far, its highest gain, and the layout that had it.
    steps: u64,
    record: f64,
    fullest: Option<Layout>,
    unit: f64,
    failures: u32,
}

impl<'a> Sequential<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let (finished, left, supply, fullest) = Default::default();
        let annealer = Annealer::new(instance, Aim::Choose);
        Self { annealer, finished, left, supply, allowed: 0, steps: 0, record: 0.0, fullest, unit: 1.0, failures: 0 }
    }

    fn start_pass(&mut self, best: &Solution) {
        let instance = self.annealer.instance;
        self.unit = mean_area(best);
        // The fewer pieces a sheet holds, the harder it is to place large ones that were left to the end.
        let power = LARGE_FIRST * best.sheet_count() as f64 / best.piece_count() as f64;
        for (weight, kind) in self.annealer.weights.iter_mut().zip(&instance.kinds) {
            *weight = kind.area * (kind.area / self.unit).powf(power);
        }
        self.left = instance.counts();
        self.supply = instance.bins.iter().map(|bin| bin.count).collect();
        self.allowed = FIRST_STEPS.max(self.allowed * STEP_GROWTH);
    }

    /// Takes the stock that is cheapest for its area. `None` once the pieces that are left would not fill it.
    fn start_sheet(&mut self) -> Option<()> {
        let instance = self.annealer.instance;
        let price = |bin: usize| instance.bins[bin].cost / area(instance.bins[bin].size).max(1.0);
        let at_hand = (0..self.supply.len()).filter(|&bin| self.supply[bin] > 0);
        let bin = at_hand.min_by(|&a, &b| price(a).total_cmp(&price(b)))?;
        let rest: f64 = instance.kinds.iter().zip(&self.left).map(|(kind, &left)| kind.area * f64::from(left)).sum();
        self.annealer.boards = vec![Board::empty(instance, bin, Style::Tree)];
        self.annealer.pool = Pool::new(self.left.clone());
        (self.annealer.gain, self.record) = (0.0, 0.0);
        (rest > area(instance.bins[bin].size)).then_some(())
    }

    /// Cuts the layout as often as the quantities allow. Stock that took nothing now will take nothing later.
    fn finish_sheet(&mut self) {
        let bin = self.annealer.boards[0].bin;
        let Some(layout) = self.fullest.take() else { return self.supply[bin] = 0 };
        let layout = layout.repeated(layout.most_repeats(&self.left, self.supply[bin]));
        layout.take_from(&mut self.left);
        self.supply[bin] -= layout.repeat;
        self.finished.push(layout);
    }
}

impl Search for Sequential<'_> {
    fn begin(&mut self, context: &mut Context) {
        if self.allowed == 0 {
            self.start_pass(context.best);
        }
    }

    fn step(&mut self, context: &mut Context) -> Outcome {
        if self.failures >= MOST_FAILURES {
            return Outcome::Exhausted;
        }
        if self.steps == 0 && self.start_sheet().is_none() {
            let solution = first_plan::complete(self.annealer.instance, std::mem::take(&mut self.finished));
            self.failures += u32::from(context.best.outscores(&solution));
            self.start_pass(context.best);
            return Outcome::Found(solution);
        }
        context.metropolis.cool(SCHEDULE, self.unit, self.steps as f64 / self.allowed as f64);
        if self.annealer.step(context.metropolis, context.random) && self.annealer.gain > self.record {
            self.record = self.annealer.gain;
            self.fullest = self.annealer.layouts().next();
        }
        self.steps += 1;
        if self.steps == self.allowed {
            self.finish_sheet();
            self.steps = 0;
        }
        Outcome::Searching
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::model::testing::{at, mm, piece, rectangle, stock};
    use crate::model::{Cuts, Goal, Job, Plan, Sheet, Stock};
    use crate::solve::fast::random::Random;
    use crate::solve::fast::{fold, restore};

    #[test]
    fn one_pass_beats_the_first_plan_around_pins_defects_and_scarce_stock() {
        let random = &mut Random::new(3, 0);
        let mut side = || 101 + random.below(500) as i32;
        let pieces = (0..300).map(|_| piece(side(), side(), 3)).collect();
        let flawed = Stock { quantity: Some(2), defects: vec![rectangle(300, 300, 50, 50)], ..stock(1200, 900) };
        let job = Job {
            cuts: Cuts::Guillotine,
            stages: Some(3),
            kerf: mm(3),
            pinned: vec![Sheet::new(0, vec![at(0, 200, 100)])],
            ..Job::new(Goal::Sheets, vec![stock(2000, 1000), Stock { cost: Some(1.0), ..flawed }], pieces)
        };
        let parts = fold::fold(&job);
        let first = first_plan::complete(&parts[0].instance, Vec::new());
        let context = &mut Context { best: &first, progress: 0.0, metropolis: &mut Default::default(), random };
        let mut search = Sequential::new(&parts[0].instance);
        search.begin(context);
        let found = loop {
            if let Outcome::Found(solution) = search.step(context) {
                break solution;
            }
        };
        assert!(found.is_complete() && found.outscores(&first), "{} against {}", found.cost, first.cost);
        let sheets = restore::final_sheets(&job, &parts, [&found].into_iter());
        Plan::new(Arc::new(job), sheets).check().unwrap();
    }
}

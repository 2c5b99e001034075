//! Recombines sheets. A linear program chooses among all patterns seen and prices the pieces; the annealer improves
//! single patterns at those prices; and a dive fixes the chosen ones, a few at a time, until all is cut.

mod program;

use self::program::Program;
use super::{Context, Outcome, Search};
use crate::solve::fast::anneal::pool::Pool;
use crate::solve::fast::anneal::{Aim, Annealer};
use crate::solve::fast::board::{Board, Style};
use crate::solve::fast::first_plan;
use crate::solve::fast::instance::Instance;
use crate::solve::fast::random::Random;
use crate::solve::fast::shapes::area;
use crate::solve::fast::solution::{Layout, Placed};

const SCHEDULE: (f64, f64) = (0.03, 0.01);
/// The steps that one pattern gets in a round: these, and so many more for each of its pieces.
const PATTERN_STEPS: f64 = 10.0;
const STEPS_PER_PIECE: f64 = 1.5;
const PATTERNS_IN_A_ROUND: usize = 7;
/// The rounds before the first dive, which start anew while the program's cost falls by `NOTABLE_FALL`.
const ROOT_ROUNDS: u32 = 4;
const NOTABLE_FALL: f64 = 0.002;
/// The rounds between two fixings, for each doubling of the number of dives.
const DIVE_ROUNDS: f64 = 0.7;
/// The share of the last round's prices that the next one keeps.
const PRICE_MEMORY: f64 = 0.75;
/// A frequency this close to a whole number is rounded up.
const NEARLY_WHOLE: f64 = 0.25;
const DIVE_NOISE: f64 = 0.3;
const KEPT_PATTERNS: usize = 3000;

pub(super) struct Patterns<'a> {
    program: Program<'a>,
    annealer: Annealer<'a>,
    /// The patterns that this round has yet to anneal.
    queue: Vec<Layout>,
    /// Of the pattern in hand: its steps so far, and its highest gain.
    steps: u32,
    record: f64,
    improved: Option<Layout>,
    unit: f64,
    /// The prices, averaged over the last rounds, since a degenerate program's swing wildly.
    smoothed_prices: Vec<f64>,
    /// The sheets that this dive has settled on.
    fixed: Vec<Layout>,
    rounds_left: u32,
    dives: u32,
    /// The program's cost before the dive, when it last fell by much.
    root_cost: f64,
    /// The tight patterns before the dive, for the next to start from.
    root: Vec<Layout>,
}

impl<'a> Patterns<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let (queue, smoothed_prices, fixed, root) = Default::default();
        let (program, annealer) = (Program::new(instance), Annealer::new(instance, Aim::Choose));
        Self {
            program,
            annealer,
            queue,
            steps: 0,
            record: 0.0,
            improved: None,
            unit: 1.0,
            smoothed_prices,
            fixed,
            rounds_left: 0,
            dives: 0,
            root_cost: f64::INFINITY,
            root,
        }
    }

    fn start_dive(&mut self, best: &[Layout]) {
        let (instance, program) = (self.annealer.instance, &mut self.program);
        program.demand = instance.counts();
        program.supply = instance.bins.iter().map(|bin| bin.count).collect();
        program.invalidate();
        best.iter().for_each(|layout| _ = program.add(layout));
        let start: Vec<u64> =
            if self.root.is_empty() { best } else { &self.root }.iter().map(|layout| layout.signature).collect();
        program.tight = (0..program.patterns.len())
            .filter(|&index| start.contains(&program.patterns[index].layout.signature))
            .collect();
        let sheet = instance.bins.iter().map(|bin| area(bin.size)).fold(1.0, f64::max);
        self.smoothed_prices = instance.kinds.iter().map(|kind| kind.area / sheet).collect();
        self.fixed.clear();
        self.queue.clear();
        self.steps = 0;
        self.dives += 1;
        self.rounds_left = ROOT_ROUNDS * self.dives.isqrt();
    }

    /// The pattern without the pieces that are no longer wanted, and what is wanted besides.
    fn trimmed(&self, layout: &Layout) -> (Vec<Placed>, Vec<u32>) {
        let mut wanted = self.program.demand.clone();
        let mut take =
            |kind: u32| wanted[kind as usize].checked_sub(1).map(|left| wanted[kind as usize] = left).is_some();
        (layout.pieces.iter().filter(|piece| take(piece.kind)).copied().collect(), wanted)
    }

    fn start_round(&mut self, random: &mut Random) {
        let (instance, program) = (self.annealer.instance, &self.program);
        for index in 0..instance.kinds.len() {
            let price = program.prices[index].min(1.0);
            self.smoothed_prices[index] = PRICE_MEMORY * self.smoothed_prices[index] + (1.0 - PRICE_MEMORY) * price;
            self.annealer.weights[index] = self.smoothed_prices[index] + 1e-9;
        }
        let mut tight = program.tight.clone();
        while !tight.is_empty() && self.queue.len() < PATTERNS_IN_A_ROUND {
            self.queue.push(program.patterns[tight.swap_remove(random.below(tight.len()))].layout.clone());
        }
        let bins = (0..instance.bins.len())
            .filter(|&bin| program.supply[bin] > 0 && random.chance(6.0 / instance.bins.len() as f64));
        self.queue.extend(bins.map(|bin| Layout::new(instance, bin, Vec::new())));
    }

    fn anneal_pattern(&mut self, context: &mut Context) {
        let (instance, Some(layout)) = (self.annealer.instance, self.queue.last()) else { return };
        if self.steps == 0 {
            let (pieces, wanted) = self.trimmed(layout);
            self.annealer.boards =
                vec![Board::new(instance, layout.bin, instance.bins[layout.bin].size, &pieces, Style::Tree)];
            self.annealer.pool = Pool::new(wanted);
            (self.annealer.gain, self.record) = (0.0, 0.0);
            self.unit = instance.bins[layout.bin].cost.max(0.1 * self.program.scale)
                / self.program.scale
                / (pieces.len() + 1) as f64;
        }
        let allowed = PATTERN_STEPS + STEPS_PER_PIECE * layout.pieces.len().min(60) as f64;
        context.metropolis.cool(SCHEDULE, self.unit, f64::from(self.steps) / allowed);
        if self.annealer.step(context.metropolis, context.random) && self.annealer.gain > self.record + 1e-9 {
            self.record = self.annealer.gain;
            self.improved = self.annealer.layouts().next();
        }
        self.steps += 1;
        if f64::from(self.steps) >= allowed {
            self.improved.take().map(|layout| self.program.add(&layout));
            self.queue.pop();
            self.steps = 0;
        }
    }

    /// Fixes the whole part of every frequency, or if there is none, one of the most frequent patterns.
    fn fix(&mut self, random: &mut Random) -> Option<()> {
        let mut frequencies = self.program.frequencies()?;
        let noise = if self.dives > 1 { DIVE_NOISE } else { 0.0 };
        frequencies.sort_by_cached_key(|(_, frequency)| (-1e6 * frequency * (1.0 + noise * random.unit())) as i64);
        let before = self.fixed.len();
        let held_back = if self.fixed.is_empty() && self.dives.is_multiple_of(2) { 1.0 } else { 0.0 };
        for (index, frequency) in frequencies {
            let layout = &self.program.patterns[index].layout;
            let wanted =
                (frequency + NEARLY_WHOLE - held_back).max(if self.fixed.len() == before { 1.0 } else { 0.0 }) as u32;
            if wanted == 0 {
                continue;
            }
            let whole = layout.pieces.len();
            let layout = Layout::new(self.annealer.instance, layout.bin, self.trimmed(layout).0);
            let Program { demand, supply, .. } = &mut self.program;
            let layout = layout.repeated(layout.most_repeats(demand, wanted.min(supply[layout.bin])));
            let kept = layout.pieces.len();
            if layout.repeat > 0 && kept > 0 && (self.fixed.len() == before || kept == whole) {
                layout.take_from(demand);
                supply[layout.bin] -= layout.repeat;
                self.fixed.push(layout);
            }
        }
        self.program.invalidate();
        self.rounds_left = (DIVE_ROUNDS * f64::from(self.dives).log2()) as u32;
        (self.fixed.len() > before).then_some(())
    }

    /// `None` when the dive is over, for good or ill.
    fn next_round(&mut self, context: &mut Context) -> Option<()> {
        let bins = &self.annealer.instance.bins;
        let spent: f64 = self.fixed.iter().map(|layout| f64::from(layout.repeat) * bins[layout.bin].cost).sum();
        if self.program.demand.iter().all(|&copies| copies == 0) {
            return None;
        }
        let rest = self.program.solve()?;
        if self.fixed.is_empty() && rest < self.root_cost * (1.0 - NOTABLE_FALL) {
            self.root_cost = rest;
            self.rounds_left = self.rounds_left.max(ROOT_ROUNDS);
        }
        if self.rounds_left > 0 {
            self.rounds_left -= 1;
            self.start_round(context.random);
            return Some(());
        }
        if self.fixed.is_empty() {
            self.program.keep_best(KEPT_PATTERNS);
            self.root = self.program.tight.iter().map(|&index| self.program.patterns[index].layout.clone()).collect();
        } else if spent + rest > context.best.cost + 0.2 * self.program.scale {
            return None;
        }
        self.fix(context.random)
    }
}

impl Search for Patterns<'_> {
    fn begin(&mut self, context: &mut Context) {
        if self.dives == 0 {
            self.start_dive(&context.best.layouts);
        }
        self.follow(context);
    }

    fn follow(&mut self, context: &mut Context) {
        context.best.layouts.iter().for_each(|layout| _ = self.program.add(layout));
    }

    fn step(&mut self, context: &mut Context) -> Outcome {
        if !self.queue.is_empty() {
            self.anneal_pattern(context);
            return Outcome::Searching;
        }
        if self.next_round(context).is_some() {
            return Outcome::Searching;
        }
        let solution = first_plan::complete(self.annealer.instance, std::mem::take(&mut self.fixed));
        self.start_dive(&context.best.layouts);
        Outcome::Found(solution)
    }
}

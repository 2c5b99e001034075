//! Makes unlike sheets alike where their pieces allow: the mean of two layouts' pieces, repeated in place of both.

use super::selection::{MOST_PIECES_ON_A_BOARD, mean_area};
use super::{Context, Outcome, Search};
use crate::model::{Goal, Prefer};
use crate::solve::fast::anneal::pool::Pool;
use crate::solve::fast::anneal::{Aim, Annealer};
use crate::solve::fast::board::{Board, Style};
use crate::solve::fast::instance::Instance;
use crate::solve::fast::solution::{Layout, Solution};

/// The steps that one pair gets in the first pass. Each later pass doubles them.
const FIRST_STEPS: u64 = 100;
const PASSES: u32 = 5;
const SCHEDULE: (f64, f64) = (0.015, 0.003);
/// Pairs are sought only among this many layouts.
const MOST_PAIRED: usize = 64;

pub struct Unite<'a> {
    annealer: Annealer<'a>,
    layouts: Vec<Layout>,
    /// Those that this pass has yet to try.
    pairs: Vec<(usize, usize)>,
    steps: u64,
    pass: u32,
    unit: f64,
}

impl<'a> Unite<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let annealer = Annealer::new(instance, Aim::FitAll);
        Self { annealer, layouts: Vec::new(), pairs: Vec::new(), steps: 0, pass: 0, unit: 1.0 }
    }

    /// The pieces of one sheet, if the two layouts with their repeats divide evenly.
    fn mean_pieces(&self, a: usize, b: usize) -> Option<Vec<(u32, u32)>> {
        let pair = [&self.layouts[a], &self.layouts[b]];
        let sheets = pair[0].repeat + pair[1].repeat;
        let mut copies: Vec<(u32, u32)> =
            pair.iter().flat_map(|layout| layout.pieces.iter().map(|piece| (piece.kind, layout.repeat))).collect();
        copies.sort_unstable();
        let totals =
            copies.chunk_by(|a, b| a.0 == b.0).map(|run| (run[0].0, run.iter().map(|copy| copy.1).sum::<u32>()));
        let alive = pair[0].bin == pair[1].bin && pair.iter().all(|layout| layout.repeat > 0);
        alive.then(|| totals.map(|(kind, total)| (total % sheets == 0).then_some((kind, total / sheets))).collect())?
    }

    fn plan_pass(&mut self, best: &Solution) {
        let instance = self.annealer.instance;
        let may_unite = |&index: &usize| {
            let layout = &self.layouts[index];
            layout.repeat > 0
                && layout.pieces.len() <= MOST_PIECES_ON_A_BOARD / 10
                && instance.bins[layout.bin].is_clear()
                && instance.goal != Goal::Roll
                // The sheet with the largest offcut stays as it is, unless the work comes first.
                && (instance.prefer == Prefer::Sawing || layout.offcut(instance) < best.offcut.max(1.0))
        };
        let plain: Vec<usize> = (0..self.layouts.len()).filter(may_unite).take(MOST_PAIRED).collect();
        let pairs = plain.iter().enumerate().flat_map(|(position, &a)| plain[..position].iter().map(move |&b| (a, b)));
        self.pairs = pairs.filter(|&(a, b)| self.mean_pieces(a, b).is_some()).collect();
    }
}

impl Search for Unite<'_> {
    fn begin(&mut self, context: &mut Context) {
        self.layouts.clone_from(&context.best.layouts);
        self.unit = mean_area(context.best);
        self.plan_pass(context.best);
    }

    fn step(&mut self, context: &mut Context) -> Outcome {
        let instance = self.annealer.instance;
        let Some(&(a, b)) = self.pairs.last() else {
            self.pass += 1;
            self.plan_pass(context.best);
            return if self.pass >= PASSES { Outcome::Exhausted } else { Outcome::Searching };
        };
        if self.steps == 0 {
            let Some(pieces) = self.mean_pieces(a, b) else {
                self.pairs.pop();
                return Outcome::Searching;
            };
            let mut pool = vec![0; instance.kinds.len()];
            pieces.into_iter().for_each(|(kind, copies)| pool[kind as usize] = copies);
            self.annealer.boards = vec![Board::empty(instance, self.layouts[a].bin, Style::Tree)];
            self.annealer.pool = Pool::new(pool);
        }
        let allowed = FIRST_STEPS << self.pass;
        context.metropolis.cool(SCHEDULE, self.unit, self.steps as f64 / allowed as f64);
        self.annealer.step(context.metropolis, context.random);
        self.steps += 1;
        if self.steps == allowed || self.annealer.pool.is_empty() {
            self.pairs.pop();
            self.steps = 0;
        }
        if !self.annealer.pool.is_empty() {
            return Outcome::Searching;
        }
        let repeat = self.layouts[a].repeat + std::mem::take(&mut self.layouts[b].repeat);
        self.layouts[a] = self.annealer.boards[0].layout(instance).repeated(repeat);
        Outcome::Found(Solution::new(instance, self.layouts.iter().cloned()))
    }
}

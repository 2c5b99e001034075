//! The last touch: makes unlike sheets alike where their pieces allow, then lays each out with fewer cuts.

use super::selection::{MOST_PIECES_ON_A_BOARD, mean_area};
use super::{Context, Outcome, Search};
use crate::model::Goal;
use crate::solve::fast::anneal::pool::Pool;
use crate::solve::fast::anneal::{Aim, Annealer};
use crate::solve::fast::board::{Board, Style};
use crate::solve::fast::instance::Instance;
use crate::solve::fast::solution::{Layout, Solution};

/// The steps that one task gets in the first pass. Each later pass doubles them.
const FIRST_STEPS: u64 = 100;
const PASSES: u32 = 5;
const SCHEDULE: (f64, f64) = (0.015, 0.003);
/// Pairs are sought only among this many layouts.
const MOST_PAIRED: usize = 64;

enum Task {
    /// Put the mean of two layouts' pieces on one sheet, to repeat in place of both.
    Unite(usize, usize),
    /// Lay one layout's pieces out anew.
    Relay(usize),
}

pub struct Neaten<'a> {
    annealer: Annealer<'a>,
    layouts: Vec<Layout>,
    /// For each layout, its cuts if they were counted.
    cuts: Vec<u64>,
    tasks: Vec<Task>,
    steps: u64,
    pass: u32,
    unit: f64,
}

impl<'a> Neaten<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let annealer = Annealer::new(instance, Aim::FewCuts);
        Self { annealer, layouts: Vec::new(), cuts: Vec::new(), tasks: Vec::new(), steps: 0, pass: 0, unit: 1.0 }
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
        let workable = |index: &usize| {
            let layout = &self.layouts[*index];
            layout.repeat > 0
                && layout.pieces.len() <= MOST_PIECES_ON_A_BOARD / 10
                && instance.bins[layout.bin].is_clear()
        };
        let all: Vec<usize> = (0..self.layouts.len()).filter(workable).collect();
        self.tasks = all.iter().filter(|_| instance.saw.is_some()).map(|&index| Task::Relay(index)).collect();
        // The sheet with the largest offcut stays as it is, unless an equal one is left.
        let may_unite = |index: &&usize| {
            instance.goal != Goal::Roll && self.layouts[**index].offcut(instance) < best.offcut.max(1.0)
        };
        let plain: Vec<usize> = all.iter().filter(may_unite).take(MOST_PAIRED).copied().collect();
        for (position, &a) in plain.iter().enumerate() {
            let partners = plain[..position].iter().filter(|&&b| self.mean_pieces(a, b).is_some());
            let unions: Vec<Task> = partners.map(|&b| Task::Unite(a, b)).collect();
            self.tasks.extend(unions);
        }
        self.steps = 0;
    }

    /// Sets the annealer up, and says whether the task still stands.
    fn start_task(&mut self) -> bool {
        let instance = self.annealer.instance;
        let mut pool = vec![0; instance.kinds.len()];
        let board = match self.tasks.last() {
            Some(&Task::Unite(a, b)) => {
                let Some(pieces) = self.mean_pieces(a, b) else { return false };
                pieces.into_iter().for_each(|(kind, copies)| pool[kind as usize] = copies);
                self.annealer.aim = Aim::FitAll;
                Board::empty(instance, self.layouts[a].bin, Style::Tree)
            }
            Some(&Task::Relay(index)) if self.layouts[index].repeat > 0 => {
                // Within its present reach on the axis of its offcut, which therefore cannot shrink.
                let layout = &self.layouts[index];
                let along =
                    instance.goal == Goal::Roll || layout.end_offcut(instance, 0) >= layout.end_offcut(instance, 1);
                let (mut size, axis) = (instance.bins[layout.bin].size, usize::from(!along));
                if instance.goal == Goal::Roll || layout.offcut(instance) >= 1.0 {
                    size[axis] = layout.extent[axis];
                }
                self.annealer.aim = Aim::FewCuts;
                Board::new(instance, layout.bin, size, &layout.pieces, Style::Tree)
            }
            _ => return false,
        };
        self.annealer.boards = vec![board];
        self.annealer.pool = Pool::new(pool);
        true
    }

    fn solution(&self) -> Solution {
        let cuts = self.layouts.iter().zip(&self.cuts).map(|(layout, cuts)| u64::from(layout.repeat) * cuts).sum();
        let mut solution = Solution::new(self.annealer.instance, self.layouts.iter().cloned());
        solution.cuts = Some(cuts);
        solution
    }
}

impl Search for Neaten<'_> {
    fn begin(&mut self, context: &mut Context) {
        let instance = self.annealer.instance;
        self.layouts.clone_from(&context.best.layouts);
        self.unit = mean_area(context.best);
        self.pass = 0;
        self.plan_pass(context.best);
        // Each is counted when its turn comes. Until then it counts as worse than any count.
        self.cuts = self
            .layouts
            .iter()
            .map(|layout| 4 * layout.pieces.len() as u64 * u64::from(instance.saw.is_some()))
            .collect();
    }

    fn step(&mut self, context: &mut Context) -> Outcome {
        if self.tasks.is_empty() {
            self.pass += 1;
            self.plan_pass(context.best);
            return if self.pass >= PASSES { Outcome::Exhausted } else { Outcome::Searching };
        }
        if self.steps == 0 && !self.start_task() {
            self.tasks.pop();
            return Outcome::Searching;
        }
        let allowed = FIRST_STEPS << self.pass;
        context.metropolis.cool(SCHEDULE, self.unit, self.steps as f64 / allowed as f64);
        if self.steps > 0 {
            self.annealer.step(context.metropolis, context.random);
        }
        self.steps += 1;
        let board = &self.annealer.boards[0];
        let mut done = self.steps >= allowed;
        match self.tasks[self.tasks.len() - 1] {
            Task::Unite(a, b) if self.annealer.pool.is_empty() => {
                let repeat = self.layouts[a].repeat + std::mem::take(&mut self.layouts[b].repeat);
                (self.layouts[a], self.cuts[a]) = (board.layout(self.annealer.instance).repeated(repeat), board.cuts());
                done = true;
            }
            Task::Relay(index) if board.cuts() < self.cuts[index] => {
                self.layouts[index] = board.layout(self.annealer.instance).repeated(self.layouts[index].repeat);
                self.cuts[index] = board.cuts();
            }
            _ => {}
        }
        if !done {
            return Outcome::Searching;
        }
        self.tasks.pop();
        self.steps = 0;
        Outcome::Found(self.solution())
    }
}
